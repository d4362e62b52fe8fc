/* A track seen as the stretches for which its signal is on. Private to src/check. */
#pragma once

#include "model/trace.h"

typedef struct {
  const PsEdge *rise, *fall; /* NULL where that lies outside the track */
  double start_ms, end_ms; /* from the start of the rise to the end of the fall, or of the track */
} PsPulse;

#define ps_pulse_at(pulses, i) (&g_array_index(pulses, PsPulse, i))

/* PsPulse, in time order; they point into @track. */
GArray *ps_track_pulses(const PsTrack *track);

/* Finds the pulses that overlap @other: indices *@first to *@end - 1. Where there are none, both
 * are the index of the first pulse after it. */
void ps_pulses_overlapping(const GArray *pulses, const PsPulse *other, guint *first, guint *end);
