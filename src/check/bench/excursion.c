/* Where a signal strays from its level between two edges. Declared in recording.h. */
#include "check/bench/recording.h"
#include "model/text.h"

#define SETTLED_SHARE 0.02 /* of the swing */
#define LEAST_SHARE 0.03

/* How far the signal gets from @level towards the other one, for three samples together. The ends
 * of the stretch belong to the edges' ramps until they reach the level. */
static double
stray_within(const PsRecording *r, gsize first, gsize end, double level, double settled_v)
{
  const float *v = r->values;
  double towards = level == r->high ? -1 : 1, furthest = 0;

  while (first < end && !(towards * (v[first] - level) < settled_v))
    first++;
  while (end > first && !(towards * (v[end - 1] - level) < settled_v))
    end--;
  for (gsize i = first; i + 2 < end; i++)
    if (towards * (v[i] - level) > furthest)
      furthest = fmax(furthest, fmin(towards * (v[i] - level), fmin(towards * (v[i + 1] - level),
                                                                    towards * (v[i + 2] - level))));
  return furthest;
}

double
ps_find_excursion(const PsRecording *r, const PsTrack *track, gboolean high)
{
  double level = high ? r->high : r->low,
         swing = r->high > r->low ? r->high - r->low : fabs(r->high), furthest = 0;
  gsize first = r->first;

  if (r->wave->kind != PS_CHANNEL_ANALOG || (!high && r->high == r->low))
    return NAN;
  for (guint i = 0; i <= track->edges->len; i++) {
    gsize end = i < track->edges->len
                    ? ps_times_count_until(
                          r->wave->times,
                          ps_edge_time(ps_track_edge(track, i), PS_AT_MIDDLE).nominal / 1000)
                    : r->end;

    end = CLAMP(end, first, r->end);
    if ((i % 2 == 0) == (!track->starts_high == !high))
      furthest = fmax(furthest, stray_within(r, first, end, level, SETTLED_SHARE * swing));
    first = end;
  }
  return furthest > LEAST_SHARE * swing + 4 * r->noise ? level + (high ? -furthest : furthest)
                                                       : NAN;
}
