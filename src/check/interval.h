/* Measures the time between two events on a trace. */
#pragma once

#include "check/judge.h"
#include "model/trace.h"

/* One occurrence of an interval. */
typedef struct {
  PsReading reading;
  double from_ms, to_ms; /* where its arrow starts and ends */
  PsSpread length_ms;    /* negative where the edges come in the wrong order */
  double resolution_ms;
  /* An edge lies outside the trace, so the true length may be any amount shorter or longer. */
  gboolean may_be_shorter, may_be_longer;
  PsDoubt doubt;   /* one that bears on these very points */
  PsStatus status; /* against the interval's limits */
} PsMeasurement;

/* Every occurrence of @reading in @trace, as PsMeasurement, not yet judged. */
GArray *ps_reading_measure(const PsReading *reading, const PsTrace *trace);

/* The same for reading @index of @interval, each with its status. PS_STATUS_UNMEASURED marks those
 * that lack an edge and prove nothing. */
GArray *ps_interval_measure(const PsInterval *interval,
                            guint index,
                            const char *variant,
                            const PsTrace *trace);

/* The judgement behind a measurement's status. @too_close is set where the margin is smaller than
 * the sample period, or the measurement is in doubt, which makes it a warning whichever side of the
 * limit it lies. */
PsJudgement ps_measurement_judge(const PsMeasurement *one,
                                 const GArray *limits,
                                 const char *variant,
                                 gboolean *too_close);
