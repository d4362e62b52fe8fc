/* Can this board take that panel instead? */
#pragma once

#include "check/finding.h"
#include "model/design.h"

/* In order of rising concern. */
typedef enum {
  PS_RISK_HARMLESS,
  PS_RISK_CHECK,     /* it may not work */
  PS_RISK_DANGEROUS, /* it may do damage */
} PsRisk;

extern const char *const ps_risk_names[];
const char *ps_risk_label(PsRisk risk);

/* Neighbouring pins that differ in the same way. */
typedef struct {
  PsRisk risk;
  guint first, last;         /* counted from 1 */
  const char *ours, *theirs; /* the first pin's names; the panels own them */
  char *text;
} PsPinDifference;

/* "Pin 38–40: LED_VCCS → VLED" */
char *ps_pin_difference_title(const PsPinDifference *difference);

typedef struct {
  PsPanel *panel;
  const char *variant; /* or NULL */
  char *title;
  gboolean is_own;     /* the design's own panel and variant */
  GPtrArray *findings; /* of the same board with this panel */
  GArray *pins;        /* PsPinDifference, the gravest first */
  char *outline;       /* how its outline differs, in a sentence */
  PsStatus verdict;    /* of the findings and the pins together */
} PsCandidate;

#define ps_candidate_at(candidates, i) (&g_array_index(candidates, PsCandidate, i))

/* A PsCandidate for the design's own panel, then for each variant of each other one in @panels. */
GArray *ps_compare(const PsDesign *design, const GPtrArray *panels);

/* A figure as a comparison shows it: the typical value, else the limits. */
char *ps_candidate_figure(const PsCandidate *candidate, PsQuantity quantity);

/* The figures worth setting side by side. */
extern const PsQuantity ps_compared_quantities[];
extern const guint ps_n_compared_quantities;
