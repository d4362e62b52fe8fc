#include "model/trace.h"

#include "model/array.h"
#include "model/text.h"

PsTrace *
ps_trace_new(void)
{
  PsTrace *trace = g_atomic_rc_box_new0(PsTrace);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    trace->tracks[s].edges = ps_array_new(sizeof(PsEdge), NULL);
  return trace;
}

PsTrace *
ps_trace_ref(PsTrace *trace)
{
  return g_atomic_rc_box_acquire(trace);
}

static void
trace_clear(gpointer data)
{
  PsTrace *trace = data;

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    g_array_unref(trace->tracks[s].edges);
}

void
ps_trace_unref(PsTrace *trace)
{
  g_atomic_rc_box_release_full(trace, trace_clear);
}

gboolean
ps_trace_extent(const PsTrace *trace, double *first_ms, double *last_ms)
{
  *first_ms = *last_ms = NAN;
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    if (trace->tracks[s].present) {
      *first_ms = fmin(*first_ms, trace->tracks[s].first_ms);
      *last_ms = fmax(*last_ms, trace->tracks[s].last_ms);
    }
  return ps_known(*first_ms);
}

PsSpread
ps_edge_time(const PsEdge *edge, PsEdgePoint point)
{
  double share = point == PS_AT_START ? 0 : point == PS_AT_END ? 1 : edge->middle;

  return (PsSpread){ edge->at_ms.nominal + share * edge->ramp_ms.nominal,
                     edge->at_ms.min + share * edge->ramp_ms.min,
                     edge->at_ms.max + share * edge->ramp_ms.max };
}

double
ps_track_level(const PsTrack *track, double time_ms)
{
  double level = track->starts_high ? 1 : 0;

  for (guint i = 0; i < track->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(track, i);
    double elapsed = time_ms - edge->at_ms.nominal;
    double done =
        edge->ramp_ms.nominal > 0 ? 0.1 + 0.8 * elapsed / edge->ramp_ms.nominal : elapsed >= 0;
    if (done <= 0)
      break;
    level = edge->rising ? MIN(done, 1) : 1 - MIN(done, 1);
  }
  return level;
}
