/* What one rule has to say about a design. */
#pragma once

#include "model/limit.h"

/* In order of rising concern. */
typedef enum {
  PS_STATUS_PASS,
  PS_STATUS_UNSPECIFIED, /* the datasheet has no limit */
  PS_STATUS_UNMEASURED,  /* the design has no value */
  PS_STATUS_WARN,
  PS_STATUS_FAIL,
  PS_N_STATUSES,
} PsStatus;

extern const char *const ps_status_names[];
const char *ps_status_label(PsStatus status);
const char *ps_status_symbol(PsStatus status);

typedef struct {
  char *id;    /* stable: "timing.clock", "sequence.T3" */
  char *title; /* "Pixel clock", "T3  LVDS on → LED_EN on" */
  PsStatus status;

  double value;
  PsRange range;
  double margin; /* the distance to the nearest limit; negative past it */
  const char *unit;
  PsBasis basis;
  char *source; /* NULL where the datasheet is silent; basis then means nothing */

  char *message; /* what is wrong and what the user would see; never NULL */
  char *fix;     /* what to change, with the number; or NULL */
  double target; /* a value that would pass with some margin, or NAN */

  const char *key;       /* the design key that is the likeliest cause, or NULL */
  char *origin;          /* "file:line" where that key was imported, or NULL */
  double from_ms, to_ms; /* where in the sequence, or NAN */
  int take;              /* which of the design's measured takes showed it, or -1 */
} PsFinding;

/* An array of PsFinding that owns them. */
GPtrArray *ps_findings_new(void);

/* Appends an unmeasured finding with no figures. */
PsFinding *
ps_findings_add(GPtrArray *findings, const char *id, const char *title, const char *unit);

#define ps_findings_at(findings, i) ((PsFinding *) g_ptr_array_index(findings, i))

PsFinding *ps_findings_find(const GPtrArray *findings, const char *id);
guint ps_findings_count(const GPtrArray *findings, PsStatus status);

/* Those that pass, warn or fail. */
guint ps_findings_count_checked(const GPtrArray *findings);

/* PS_STATUS_FAIL, PS_STATUS_WARN or PS_STATUS_PASS. */
PsStatus ps_findings_verdict(const GPtrArray *findings);

/* The verdict as people are shown it: where nothing was checked, there is no tick. */
PsStatus ps_findings_mark(const GPtrArray *findings);

/* "no failures in 6 checks, 31 not measured, 4 not specified" */
char *ps_findings_summary(const GPtrArray *findings);

/* Adds a sentence to the message, or replaces the fix. */
void ps_finding_say(PsFinding *finding, const char *format, ...) G_GNUC_PRINTF(2, 3);
void ps_finding_advise(PsFinding *finding, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* "120 ms, needs ≥ 200 ms"; the message where there are no figures. */
char *ps_finding_gist(const PsFinding *finding);

/* "§6.5.1, reconstructed"; empty where the datasheet is silent. */
char *ps_finding_cite(const PsFinding *finding);

static inline gboolean
ps_status_is_problem(PsStatus status)
{
  return status >= PS_STATUS_WARN;
}
