/* A rail's level, ripple and overshoot. */
#include "check/bench/recording.h"
#include "check/pulse.h"
#include "model/text.h"

#define LEAST_SAMPLES 20
#define SETTLING_RAMPS 3
#define LONGEST_SETTLING_MS 20

typedef struct {
  double count, variance, span;
} Spread;

static Spread
spread_of(const PsWave *wave, double from_ms, double to_ms)
{
  gsize first = ps_times_count_until(wave->times, from_ms / 1000),
        end = MIN(wave->length, ps_times_count_until(wave->times, to_ms / 1000));
  PsExtremes extremes = ps_wave_extremes(wave, first, end);
  Spread spread = { .span = extremes.max - extremes.min };
  double sum = 0, squares = 0;

  for (gsize i = first; i < end; i++) {
    double above = wave->values[i] - extremes.min;
    if (!ps_known(above))
      continue;
    spread.count++;
    sum += above;
    squares += above * above;
  }
  if (spread.count > 0) {
    spread.variance = MAX(0, squares / spread.count - pow(sum / spread.count, 2));
  }
  return spread;
}

/* The scope's own noise, seen while the rail is off. While it is on, noise and ripple are one. */
static double
scope_noise_v(const PsRecording *r)
{
  const float *values = r->wave->values;
  double off_v = r->low + 0.1 * (r->high - r->low), squares = 0, count = 0;

  for (gsize i = r->first + 2; r->high > r->low && i + 1 < r->end; i++)
    if (r->values[i - 2] < off_v && r->values[i + 1] < off_v && r->values[i] < off_v &&
        ps_known(values[i] - values[i - 1])) {
      squares += pow(values[i] - values[i - 1], 2);
      count++;
    }
  return count >= LEAST_SAMPLES ? sqrt(squares / count / 2) : 0;
}

/* How far the greatest of @count noisy samples lies from their mean. */
static double
noise_peak_v(double noise_v, double count)
{
  return noise_v * sqrt(2 * log(MAX(count, 2)));
}

static Spread
settled_part(const PsWave *wave, const PsPulse *on)
{
  double from_ms = on->start_ms, to_ms = on->end_ms;

  if (on->fall)
    to_ms = on->fall->at_ms.nominal - MIN(on->fall->ramp_ms.nominal, LONGEST_SETTLING_MS) -
            3 * on->fall->resolution_ms;
  if (on->rise) {
    from_ms = ps_edge_time(on->rise, PS_AT_END).nominal;
    from_ms += MAX(SETTLING_RAMPS * on->rise->ramp_ms.nominal,
                   MIN((to_ms - from_ms) / 2, LONGEST_SETTLING_MS));
  }
  return spread_of(wave, from_ms, to_ms);
}

PsRailLevels
ps_measure_rail(const PsRecording *r, const PsTrack *track)
{
  g_autoptr(GArray) pulses = ps_track_pulses(track);
  PsRailLevels levels = { NAN, NAN, NAN };
  double noise_v = scope_noise_v(r), count = 0;

  if (r->wave->kind != PS_CHANNEL_ANALOG || pulses->len == 0)
    return levels;
  for (guint i = 0; i < pulses->len; i++) {
    Spread on = settled_part(r->wave, ps_pulse_at(pulses, i));
    if (on.count < LEAST_SAMPLES)
      continue;
    /* A steady ripple shows in the variance, taken as a sine's; a lone droop only in the span. */
    double steady_v = 2 * G_SQRT2 * sqrt(MAX(0, on.variance - noise_v * noise_v));
    levels.ripple_mv =
        fmax(levels.ripple_mv,
             1000 * MAX(MIN(steady_v, on.span), on.span - 2 * noise_peak_v(noise_v, on.count)));
    count += on.count;
  }
  levels.volts = r->high;
  levels.overshoot_mv = 1000 * MAX(0, r->wave->max - r->high - noise_peak_v(noise_v, count));
  if (r->wave->clipped_high)
    levels.overshoot_mv = levels.ripple_mv = NAN;
  return levels;
}
