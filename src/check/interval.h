/* Measures the time between two events on a trace. */
#pragma once

#include "check/finding.h"
#include "model/trace.h"

/* One occurrence of an interval. */
typedef struct {
  PsReading reading;
  double from_ms, to_ms; /* where its arrow starts and ends */
  PsSpread length_ms;    /* negative where the edges come in the wrong order */
  double resolution_ms;
  /* An edge lies outside the trace, so the true length may be any amount shorter or longer. */
  gboolean may_be_shorter, may_be_longer;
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
