/* Holds the checker against limits that were read from the datasheets, not from the panel files. */
#pragma once

#include <math.h>

#include "support/support.h"

#define AW02 "B101AW02-V0"
#define EW01 "B101EW01-V0"
#define XTN04 "B156XTN04.3"
#define STN01 "G101STN01.C"

#define NONE NAN

/* A limit as the datasheet gives it, and what the verdict rules make of a breach. */
typedef struct {
  double min, typ, max;
  const char *section; /* how the finding's source starts; NULL for a borrowed limit */
  PsBasis basis;
  gboolean soft;      /* a breach is a warning */
  gboolean exclusive; /* a value on the limit breaks it */
} Expected;

/* Puts @value into the design under test and gives the finding, or NULL where it cannot be set. */
typedef const PsFinding *(*ProbeFunc)(gconstpointer row, double value);

/* Tries @step inside each bound, on it, and @step outside it. */
void probe_bounds(const Expected *expected, double step, ProbeFunc probe, gconstpointer row);

/* The finding of rule @id, which lasts until the next call. */
const PsFinding *probe_finding(const PsDesign *design, const char *id);

/* The typical design for @panel_id, changed by the space-separated KEY=VALUE pairs of @settings. */
PsDesign *probe_design(const char *panel_id, const char *settings);

/* Replaces the sequence by @edges: "vdd+0/2 lvds+20 lvds-900" is a rise of VDD at 0 with a ramp of
 * 2 ms, and video from 20 to 900 ms. */
void probe_set_sequence(PsDesign *design, const char *edges);

void probe_assert_status(const PsFinding *finding, PsStatus status);
void probe_assert_figure(const PsFinding *finding, double actual, double expected);
