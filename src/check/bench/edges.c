/* Finds where a recording crosses its thresholds. */
#include "check/bench/recording.h"
#include "model/array.h"
#include "model/text.h"

/* A signal has switched once it has passed both, as shares of its swing. */
#define HYSTERESIS_LOW 0.35
#define HYSTERESIS_HIGH 0.65
#define GLITCH_SAMPLES 2.5
#define LEAST_DIP 0.05
#define SETTLED 0.97
#define ON_FROM_V 0.8 /* for a signal that never switches */

typedef struct {
  gsize enter, leave; /* the last sample on the old side, and the first on the new */
  gboolean rising;
} Switching;

/* One edge seen as a rise from 0 to 1, between the samples of its neighbours. */
typedef struct {
  const PsRecording *recording;
  Switching at;
  gsize from, to; /* inclusive */
} Slope;

static double
share(const PsRecording *r, gsize i)
{
  return (r->values[i] - r->low) / (r->high - r->low);
}

static double
progress(const Slope *slope, gsize i)
{
  return slope->at.rising ? share(slope->recording, i) : 1 - share(slope->recording, i);
}

/* The start plus the time spent under @threshold. Noise that crosses early is then made up for by
 * noise that crosses back, where the first or the last crossing would be biased. */
static double
crossing_ms(const Slope *slope, gsize from, gsize to, double threshold)
{
  const PsRecording *r = slope->recording;
  double time_ms = ps_recording_ms(r, from);

  for (gsize i = from; i < to; i++) {
    double a = progress(slope, i), b = r->wave->held ? a : progress(slope, i + 1);
    double under = a == b ? a < threshold : CLAMP((threshold - MIN(a, b)) / fabs(b - a), 0, 1);
    time_ms += under * (ps_recording_ms(r, i + 1) - ps_recording_ms(r, i));
  }
  return time_ms;
}

/* The nearest sample from @start, forwards or backwards, that is past @limit that way; or -1. */
static gssize
seek(const Slope *slope, gsize start, int direction, double limit)
{
  for (gssize i = (gssize) start; i >= (gssize) slope->from && i <= (gssize) slope->to;
       i += direction)
    if (direction * progress(slope, i) >= direction * limit)
      return i;
  return -1;
}

/* The crossing of an outer threshold, which lies in @direction from the edge's middle; or NAN. */
static double
outer_crossing_ms(const Slope *slope, int direction, double threshold)
{
  const PsRecording *r = slope->recording;
  double band = direction * CLAMP(3 * r->noise / (r->high - r->low), 0.02, 0.07);
  gsize start = direction > 0 ? slope->at.leave : slope->at.enter;
  gssize outer = seek(slope, start, direction, threshold + band);

  if (outer < 0)
    outer = seek(slope, start, direction, threshold);
  if (outer < 0)
    return NAN;
  gssize inner = seek(slope, outer, -direction, threshold - band);
  inner = inner < 0 ? (gssize) start : inner;
  return crossing_ms(slope, MIN(outer, inner), MAX(outer, inner), threshold);
}

/* Where an edge that never passed its first threshold leaves the level that it came from. */
static double
departure_ms(const Slope *slope)
{
  double least = INFINITY;

  for (gsize i = slope->from; i <= slope->at.enter; i++)
    least = MIN(least, progress(slope, i));
  return ps_recording_ms(slope->recording,
                         MAX(seek(slope, slope->at.enter, -1, least + 0.05), (gssize) slope->from));
}

static PsEdge
instant_edge(const Slope *slope)
{
  double at_ms = crossing_ms(slope, slope->at.enter, slope->at.leave, 0.5);
  gsize near = slope->at.enter;

  while (near + 1 < slope->at.leave && ps_recording_ms(slope->recording, near + 1) < at_ms)
    near++;
  return (PsEdge){ slope->at.rising, ps_spread_exact(at_ms), ps_spread_exact(0), 0.5,
                   ps_recording_resolution_ms(slope->recording, near) };
}

static PsEdge
rail_edge(const Slope *slope)
{
  const PsRecording *r = slope->recording;
  PsEdge edge = instant_edge(slope);
  double middle_ms = edge.at_ms.nominal;
  double start_ms = outer_crossing_ms(slope, -1, 0.1), end_ms = outer_crossing_ms(slope, 1, 0.9);

  if (r->wave->held && start_ms == end_ms) {
    edge.doubt = PS_DOUBT_NO_RAMP;
    return edge;
  }
  edge.no_start = !ps_known(start_ms);
  edge.no_end = !ps_known(end_ms);
  edge.doubt = r->floor_in_doubt ? PS_DOUBT_FLOOR : PS_DOUBT_NONE;
  start_ms = MIN(middle_ms, edge.no_start ? departure_ms(slope) : start_ms);
  end_ms = MAX(middle_ms, edge.no_end ? ps_recording_ms(r, slope->to) : end_ms);
  edge.at_ms = ps_spread_exact(start_ms);
  edge.ramp_ms = ps_spread_exact(end_ms - start_ms);
  edge.middle = end_ms > start_ms ? (middle_ms - start_ms) / (end_ms - start_ms) : 0.5;
  return edge;
}

/* Ringing after the rail has arrived is overshoot; only a setback on the way up counts here. */
static void
find_dip(const Slope *slope, GArray *oddities)
{
  const PsRecording *r = slope->recording;
  gssize start = seek(slope, slope->at.enter, -1, 0.1),
         end = seek(slope, slope->at.leave, 1, SETTLED);
  PsOddity dip = { PS_ODDITY_DIP, -1, NAN, 0 };
  double peak = 0;

  for (gssize i = start; start >= 0 && i < end; i++) {
    peak = MAX(peak, progress(slope, i));
    if (100 * (peak - progress(slope, i)) > dip.amount) {
      dip.amount = 100 * (peak - progress(slope, i));
      dip.at_ms = ps_recording_ms(r, i);
    }
  }
  /* The widest gap between noisy samples grows with their number. */
  double noise_gap =
      2 * r->noise / (r->high - r->low) * (1 + sqrt(2 * log(MAX(2, (double) (end - start)))));
  if (dip.amount / 100 > MAX(LEAST_DIP, noise_gap))
    g_array_append_val(oddities, dip);
}

/* Also sets the track's first state. */
static GArray *
find_switchings(const PsRecording *r, PsTrack *track)
{
  GArray *found = ps_array_new(sizeof(Switching), NULL);
  gboolean high = track->starts_high =
      r->first < r->end && (r->high > r->low ? share(r, r->first) > 0.5 : r->high > ON_FROM_V);
  const float lower = (float) (r->low + HYSTERESIS_LOW * (r->high - r->low)),
              upper = (float) (r->low + HYSTERESIS_HIGH * (r->high - r->low));
  gsize settled = r->first;

  for (gsize i = r->first; r->high > r->low && i < r->end; i++) {
    if (high ? r->values[i] <= lower : r->values[i] >= upper) {
      high = !high;
      *(Switching *) ps_array_add(found) = (Switching){ settled, i, high };
    }
    if (high ? r->values[i] >= upper : r->values[i] <= lower)
      settled = i;
  }
  return found;
}

#define switching_at(found, i) g_array_index(found, Switching, i)

void
ps_find_switchings(const PsRecording *r, PsTrack *track)
{
  g_autoptr(GArray) found = find_switchings(r, track);

  for (guint i = 0; i < found->len; i++)
    *(PsEdge *) ps_array_add(track->edges) = instant_edge(&(Slope){ r, switching_at(found, i) });
}

/* A pulse of a sample or two is more likely the probe's doing than the board's. */
static void
drop_glitches(const PsRecording *r, GArray *found, GArray *oddities)
{
  PsOddity glitch = { PS_ODDITY_GLITCH, -1, NAN, 0 };
  guint kept = 0;

  for (guint i = 0; i < found->len; i++) {
    Switching next = switching_at(found, i);
    double since_ms = kept ? ps_recording_ms(r, switching_at(found, kept - 1).leave) : NAN;
    if (!(ps_recording_ms(r, next.leave) - since_ms <
          GLITCH_SAMPLES * ps_recording_resolution_ms(r, next.enter))) {
      switching_at(found, kept++) = next;
      continue;
    }
    kept--;
    /* Where a real edge follows at once, this was that edge ringing. */
    if (i + 1 < found->len && switching_at(found, i + 1).enter <= next.leave + 2)
      continue;
    glitch.at_ms = ps_or(glitch.at_ms, since_ms);
    glitch.amount++;
  }
  g_array_set_size(found, kept);
  if (glitch.amount > 0)
    g_array_append_val(oddities, glitch);
}

void
ps_find_edges(const PsRecording *r, gboolean rail, PsTrack *track, GArray *oddities)
{
  g_autoptr(GArray) found = find_switchings(r, track);

  drop_glitches(r, found, oddities);
  for (guint i = 0; i < found->len; i++) {
    Slope slope = { r, switching_at(found, i), i ? switching_at(found, i - 1).leave : r->first,
                    i + 1 < found->len ? switching_at(found, i + 1).enter : r->end - 1 };
    PsEdge edge = rail ? rail_edge(&slope) : instant_edge(&slope);
    PsEdge *before = i ? ps_track_edge(track, i - 1) : NULL;

    /* An edge that never arrived ends where the next one sets off. */
    if (before && ps_edge_time(before, PS_AT_END).nominal > edge.at_ms.nominal) {
      double middle_ms = before->middle * before->ramp_ms.nominal;
      before->ramp_ms = ps_spread_exact(MAX(0, edge.at_ms.nominal - before->at_ms.nominal));
      before->middle =
          middle_ms < before->ramp_ms.nominal ? middle_ms / before->ramp_ms.nominal : 1;
    }
    g_array_append_val(track->edges, edge);
    if (rail && edge.rising)
      find_dip(&slope, oddities);
  }
}
