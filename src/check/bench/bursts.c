/* Signals that are on while they toggle: PWM and video. */
#include <stdlib.h>

#include "check/bench/recording.h"
#include "model/array.h"
#include "model/text.h"

#define LONGEST_PERIOD_MS 50.0 /* slower pulses are power cycles, not PWM or frames */
#define LEAST_PULSES 4
#define PWM_GAP_PERIODS 3
#define LEAST_SAMPLES_PER_PERIOD 3.5
#define DUTY_PERIODS 8 /* averaged, so that one odd period does not set the lowest duty */

#define BLOCKS 128
#define LEAST_EVENTS 50
#define VIDEO_GAP_MS 3.0 /* longer than a vertical blanking */
#define VIDEO_GAP_SPACINGS 30

static double
edge_ms(const PsTrack *track, guint i)
{
  return ps_track_edge(track, i)->at_ms.nominal;
}

/* The median time from an edge to the next in the same direction; NAN where there are too few, or
 * they are too far apart, to make a train. */
static double
usual_period_ms(const PsTrack *track)
{
  guint count = track->edges->len < 2 * LEAST_PULSES ? 0 : track->edges->len - 2,
        stride = 1 + count / 10000, kept = 0;
  g_autofree double *periods = g_new0(double, count / stride + 1);

  for (guint i = 0; i < count; i += stride)
    periods[kept++] = edge_ms(track, i + 2) - edge_ms(track, i);
  qsort(periods, kept, sizeof *periods, ps_compare_doubles);
  return kept && periods[kept / 2] <= LONGEST_PERIOD_MS ? periods[kept / 2] : NAN;
}

/* Drops every low stretch shorter than @gap_ms, those at the ends of the track too. */
static void
close_gaps(PsTrack *track, double gap_ms)
{
  guint kept = 0, count = track->edges->len;

  for (guint i = 0; i < count; i++) {
    PsEdge edge = *ps_track_edge(track, i);
    double low_from_ms = kept ? edge_ms(track, kept - 1) : track->first_ms;
    if (!edge.rising || edge.at_ms.nominal - low_from_ms >= gap_ms)
      *ps_track_edge(track, kept++) = edge;
    else if (kept)
      kept--;
    else
      track->starts_high = TRUE;
  }
  if (kept && !ps_track_edge(track, kept - 1)->rising &&
      track->last_ms - edge_ms(track, kept - 1) < gap_ms)
    kept--;
  g_array_set_size(track->edges, kept);
}

static PsPwm
measure_pwm(const PsTrack *track, double period_ms)
{
  double total_ms = 0, periods = 0, high_ms = 0, span_ms = 0, resolution_ms = 0, least = NAN;
  int run = 0;

  /* The first and last pulses of a train may be cut short, so each counted one has neighbours. */
  for (guint i = 2 + !ps_track_edge(track, 0)->rising; i + 2 < track->edges->len; i += 2) {
    double one_ms = edge_ms(track, i + 2) - edge_ms(track, i);
    if (MAX(fabs(one_ms - period_ms), fabs(edge_ms(track, i) - edge_ms(track, i - 2) - period_ms)) >
        0.4 * period_ms)
      continue;
    total_ms += one_ms;
    periods++;
    span_ms += one_ms;
    high_ms += edge_ms(track, i + 1) - edge_ms(track, i);
    resolution_ms = MAX(resolution_ms, ps_track_edge(track, i)->resolution_ms);
    if (++run == DUTY_PERIODS) {
      least = fmin(least, high_ms / span_ms);
      high_ms = span_ms = run = 0;
    }
  }
  if (periods == 0 || period_ms < LEAST_SAMPLES_PER_PERIOD * resolution_ms)
    return (PsPwm){ NAN, NAN, NAN };
  return (PsPwm){ 1000 * periods / total_ms, 100 * ps_or(least, high_ms / span_ms),
                  100 * resolution_ms / period_ms };
}

PsPwm
ps_find_pwm(const PsRecording *recording, PsTrack *track, GArray *oddities)
{
  ps_find_switchings(recording, track);

  double period_ms = usual_period_ms(track);
  if (!ps_known(period_ms)) {
    g_array_set_size(track->edges, 0);
    ps_find_edges(recording, FALSE, track, oddities);
    return (PsPwm){ NAN, NAN, NAN };
  }

  PsPwm pwm = measure_pwm(track, period_ms);
  double resolution_ms = ps_track_edge(track, 0)->resolution_ms;
  /* Sampled too slowly, pulses go missing at random, and the ends are only known to a gap. */
  double gap_ms = period_ms * (ps_known(pwm.frequency_hz) ? PWM_GAP_PERIODS : VIDEO_GAP_SPACINGS);
  close_gaps(track, MIN(gap_ms, PWM_GAP_PERIODS * LONGEST_PERIOD_MS));
  for (guint i = 0; !ps_known(pwm.frequency_hz) && i < track->edges->len; i++)
    ps_track_edge(track, i)->resolution_ms = MAX(resolution_ms, PWM_GAP_PERIODS * period_ms);
  return pwm;
}

/* What tells a busy sample from an idle one. */
typedef struct {
  double idle; /* the level at rest, or NAN where only steps count */
  double threshold;
  double spacing_ms; /* the mean time between neighbouring busy samples in a burst */
  gboolean dense;    /* there are bursts at all */
} Activity;

static gboolean
is_busy(const PsRecording *r, const Activity *activity, gsize i)
{
  return fabsf(r->values[i] - r->values[i - 1]) > activity->threshold ||
         fabs(r->values[i] - activity->idle) > activity->threshold;
}

/* The quietest stretch shows the idle level and its noise. */
static Activity
assess(const PsRecording *r)
{
  gsize block = (r->end - r->first) / BLOCKS, events = 0, close = 0, latest = 0;
  double quietest = INFINITY, idle = NAN, span = r->wave->max - r->wave->min, close_ms = 0;

  if (r->wave->held || block < 4)
    return (Activity){ 0 };
  for (gsize start = r->first; start + block <= r->end; start += block) {
    PsExtremes extremes = ps_wave_extremes(r->wave, start, start + block);
    if (extremes.max - extremes.min < quietest) {
      quietest = extremes.max - extremes.min;
      idle = (extremes.max + extremes.min) / 2;
    }
  }
  gboolean centred =
      fabs(idle - (r->wave->min + r->wave->max) / 2) < span / 4 && quietest < span / 3;
  Activity activity = { centred ? idle : NAN,
                        MAX(span * (centred ? 0.25 : 0.12), centred ? quietest : 2 * quietest) };
  for (gsize i = r->first + 1; i < r->end; i++) {
    if (!is_busy(r, &activity, i))
      continue;
    if (events++ && i - latest <= 4) {
      close++;
      close_ms += ps_recording_ms(r, i) - ps_recording_ms(r, latest);
    }
    latest = i;
  }
  /* Ringing is dense too, but brief. */
  activity.dense = close >= LEAST_EVENTS && 2 * close > events &&
                   (close_ms > VIDEO_GAP_MS || 10 * close > r->end - r->first);
  activity.spacing_ms = close ? close_ms / (double) close : NAN;
  return activity;
}

gboolean
ps_recording_is_busy(const PsRecording *recording)
{
  return assess(recording).dense;
}

static void
add_burst(const PsRecording *r, PsTrack *track, gsize first, gsize last)
{
  double resolution_ms = ps_recording_resolution_ms(r, first);

  /* A lone step is the driver switching on or off, with no video. */
  if (last - first < 3)
    return;
  *(PsEdge *) ps_array_add(track->edges) =
      (PsEdge){ TRUE, ps_spread_exact(ps_recording_ms(r, first) - resolution_ms / 2),
                ps_spread_exact(0), 0.5, resolution_ms };
  *(PsEdge *) ps_array_add(track->edges) =
      (PsEdge){ FALSE, ps_spread_exact(ps_recording_ms(r, last) - resolution_ms / 2),
                ps_spread_exact(0), 0.5, resolution_ms };
}

static void
find_bursts(const PsRecording *r, const Activity *activity, PsTrack *track)
{
  double gap_ms = MAX(VIDEO_GAP_MS, VIDEO_GAP_SPACINGS * activity->spacing_ms);

  gsize first = 0, last = 0;

  for (gsize i = r->first + 1; i < r->end; i++) {
    if (!is_busy(r, activity, i))
      continue;
    if (first && ps_recording_ms(r, i) - ps_recording_ms(r, last) >= gap_ms) {
      add_burst(r, track, first, last);
      first = 0;
    }
    first = first ? first : i;
    last = i;
  }
  if (first)
    add_burst(r, track, first, last);
  track->starts_high = FALSE;
  close_gaps(track, VIDEO_GAP_SPACINGS * activity->spacing_ms);
}

void
ps_find_activity(const PsRecording *recording, PsTrack *track, GArray *oddities)
{
  Activity activity = assess(recording);

  if (activity.dense) {
    find_bursts(recording, &activity, track);
    return;
  }
  ps_find_switchings(recording, track);

  double period_ms = usual_period_ms(track);
  if (!ps_known(period_ms)) {
    g_array_set_size(track->edges, 0);
    ps_find_edges(recording, FALSE, track, oddities);
    return;
  }
  /* A clock that stops while high has stopped all the same. */
  double gap_ms = CLAMP(VIDEO_GAP_SPACINGS * period_ms, VIDEO_GAP_MS,
                        MAX(LONGEST_PERIOD_MS / 2, PWM_GAP_PERIODS * period_ms));
  guint kept = 0, count = track->edges->len;
  for (guint i = 0, start = 0; i < count; i++) {
    if (i + 1 < count && edge_ms(track, i + 1) - edge_ms(track, i) < gap_ms)
      continue;
    PsEdge on = *ps_track_edge(track, start), off = *ps_track_edge(track, i);
    on.rising = TRUE;
    off.rising = FALSE;
    if (i > start) {
      *ps_track_edge(track, kept++) = on;
      *ps_track_edge(track, kept++) = off;
    }
    start = i + 1;
  }
  g_array_set_size(track->edges, kept);
  track->starts_high = FALSE;
  close_gaps(track, MIN(gap_ms, VIDEO_GAP_SPACINGS * period_ms));
}
