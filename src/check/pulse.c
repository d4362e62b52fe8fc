#include "check/pulse.h"

GArray *
ps_track_pulses(const PsTrack *track)
{
  GArray *pulses = g_array_new(FALSE, FALSE, sizeof(PsPulse));
  PsPulse pulse = { NULL, NULL, track->first_ms, track->last_ms };
  gboolean high = track->present && track->starts_high;

  for (guint i = 0; i < track->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(track, i);
    high = edge->rising;
    if (edge->rising) {
      pulse = (PsPulse){ edge, NULL, edge->at_ms.nominal, track->last_ms };
    } else {
      pulse.fall = edge;
      pulse.end_ms = ps_edge_time(edge, PS_AT_END).nominal;
      g_array_append_val(pulses, pulse);
    }
  }
  if (high)
    g_array_append_val(pulses, pulse);
  return pulses;
}

void
ps_pulses_overlapping(const GArray *pulses, const PsPulse *other, guint *first, guint *end)
{
  guint low = 0, high = pulses->len;

  while (low < high) {
    guint middle = (low + high) / 2;
    if (ps_pulse_at(pulses, middle)->end_ms < other->start_ms)
      low = middle + 1;
    else
      high = middle;
  }
  *first = low;
  while (low < pulses->len && ps_pulse_at(pulses, low)->start_ms <= other->end_ms)
    low++;
  *end = low;
}
