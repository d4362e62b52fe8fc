/* Finds a recording's levels and noise. */
#include "check/bench/recording.h"

#include "model/text.h"

#define BINS 1024
#define MOST_SMOOTHING 64
#define WANTED_NOISE                                                                               \
  0.015 /* of the swing; with more, slow edges cross the thresholds many times                     \
         */
#define LEAST_RAIL_SWING_V 0.8
#define LEAST_SWING_V 0.08
#define NEAR 0.02 /* of the swing: what counts as being at a level */
#define OFF_SHARE 0.1

void
ps_recording_clear(PsRecording *recording)
{
  g_free(recording->copy);
}

double
ps_recording_resolution_ms(const PsRecording *recording, gsize index)
{
  gsize before = index, after = index;

  if (recording->wave->held)
    return 1000 * recording->wave->resolution_s;
  /* Rounded stamps repeat, so go on to the next that differs. */
  while (ps_recording_ms(recording, before) == ps_recording_ms(recording, after) &&
         (after + 1 < recording->end || before > recording->first)) {
    if (after + 1 < recording->end)
      after++;
    else
      before--;
  }
  return (ps_recording_ms(recording, after) - ps_recording_ms(recording, before)) *
         recording->smoothing;
}

/* An undriven logic line counts as low; a gap in analog data holds the last value. */
static void
fill_gaps(PsRecording *r)
{
  const PsWave *wave = r->wave;

  while (wave->kind == PS_CHANNEL_ANALOG && r->first < r->end && isnan(wave->values[r->first]))
    r->first++;
  while (wave->kind == PS_CHANNEL_ANALOG && r->first < r->end && isnan(wave->values[r->end - 1]))
    r->end--;
  for (gsize i = r->first; i < r->end; i++) {
    if (!isnan(wave->values[i]))
      continue;
    if (!r->copy)
      r->values = r->copy = g_memdup2(wave->values, wave->length * sizeof(float));
    r->copy[i] = wave->kind == PS_CHANNEL_ANALOG ? r->copy[i - 1] : 0;
  }
}

static void
smooth(PsRecording *r, int width)
{
  float *smoothed = g_new0(float, r->end);
  gsize half = width / 2, from = r->first, to = r->first;
  double sum = 0;

  for (gsize i = r->first; i < r->end; i++) {
    for (; to < MIN(r->end, i + half + 1); to++)
      sum += r->values[to];
    for (; from + half < i; from++)
      sum -= r->values[from];
    smoothed[i] = (float) (sum / (double) (to - from));
  }
  g_free(r->copy);
  r->values = r->copy = smoothed;
  r->smoothing = 2 * (int) half + 1;
  r->noise /= sqrt(r->smoothing);
}

/* The time spent at each value. A simulator's steps are uneven, so samples cannot be counted. */
typedef struct {
  double min, max;
  double weight[BINS], sum[BINS];
} Histogram;

static int
bin_of(const Histogram *h, double value)
{
  return (int) CLAMP((value - h->min) / (h->max - h->min) * BINS, 0, BINS - 1);
}

static double
weight_of(const PsRecording *r, gsize i)
{
  if (!r->wave->times->blocks)
    return 1;
  /* The last value of held data lasts to the capture's end, which is not known here. */
  gsize next = MIN(i + 1, r->end - 1), own = next - 1;
  return MAX(ps_recording_ms(r, next) - ps_recording_ms(r, own), 1e-15);
}

/* Its range leaves lone spikes out, unless values are held, when a single one may last for long. */
static void
fill_histogram(Histogram *h, const PsRecording *r)
{
  const float *v = r->values;
  gboolean despike = !r->wave->held && r->end - r->first > 16;

  h->min = INFINITY;
  h->max = -INFINITY;
  for (gsize i = r->first + despike; i < r->end; i++) {
    h->min = MIN(h->min, despike ? MAX(v[i - 1], v[i]) : v[i]);
    h->max = MAX(h->max, despike ? MIN(v[i - 1], v[i]) : v[i]);
  }
  /* A signal that changes with every sample is nothing but spikes. */
  if (!(h->max - h->min > (r->wave->max - r->wave->min) / 20)) {
    h->min = r->wave->min;
    h->max = r->wave->max;
  }
  for (gsize i = r->first; h->max > h->min && i < r->end; i++) {
    double weight = weight_of(r, i);
    h->weight[bin_of(h, v[i])] += weight;
    h->sum[bin_of(h, v[i])] += weight * v[i];
  }
}

static double
weight_between(const Histogram *h, double from, double to)
{
  double weight = 0;

  for (int b = bin_of(h, from); b <= bin_of(h, to); b++)
    weight += h->weight[b];
  return weight;
}

static double
median_between(const Histogram *h, double from, double to)
{
  double left = weight_between(h, from, to) / 2;

  for (int b = bin_of(h, from); b <= bin_of(h, to); b++)
    if (h->weight[b] > 0 && (left -= h->weight[b]) <= 0)
      return h->sum[b] / h->weight[b];
  return (from + to) / 2;
}

/* From the steps between neighbours that are near one level, so that edges and drift do not count.
 */
static double
noise_near(const PsRecording *r, double level, double reach)
{
  double sum = 0, count = 0;

  for (gsize i = r->first + 1; i < r->end; i++)
    if (fabs(r->values[i] - level) < reach && fabs(r->values[i - 1] - level) < reach) {
      sum += fabsf(r->values[i] - r->values[i - 1]);
      count++;
    }
  return count > 8 && !r->wave->held ? sum / count * sqrt(G_PI) / 2 : 0;
}

/* Whether the signal rests at @level, rather than passing through it on a slow discharge. */
static gboolean
rests_at(const PsRecording *r, double level, double reach)
{
  double weights[2] = { 0 }, sums[2] = { 0 }, total = 0;

  for (gsize i = r->first; i < r->end; i++)
    total += fabs(r->values[i] - level) <= reach ? weight_of(r, i) : 0;
  for (gsize i = r->first; i < r->end; i++)
    if (fabs(r->values[i] - level) <= reach) {
      int half = weights[0] >= total / 2;
      weights[half] += weight_of(r, i);
      sums[half] += weight_of(r, i) * r->values[i];
    }
  return weights[1] == 0 || fabs(sums[0] / weights[0] - sums[1] / weights[1]) < reach / 5;
}

/* A rail's thresholds are shares of its on level, from 0 V. A scope's offset shifts both, so they
 * are counted from the lowest level at which the rail rests, where there is one. */
static void
find_floor(PsRecording *r, const Histogram *h)
{
  double reach = MAX(NEAR * (r->high - r->low), 3 * r->noise);
  double enough = MIN(weight_between(h, h->min, h->max) / 200,
                      weight_between(h, h->min, (r->low + r->high) / 2) / 20);
  double floor_v = h->min;

  while (floor_v < r->low && weight_between(h, floor_v, floor_v + reach) < enough)
    floor_v += reach / 4;
  floor_v = median_between(h, floor_v, floor_v + 1.5 * reach);
  r->low = floor_v <= 0 || (floor_v < 0.35 * r->high && rests_at(r, floor_v, reach)) ? floor_v : 0;
  r->floor_in_doubt = r->low > OFF_SHARE * r->high;
}

static void
find_levels(PsRecording *r, gboolean rail)
{
  g_autofree Histogram *h = g_new0(Histogram, 1);

  fill_histogram(h, r);
  r->low = r->high = h->max;
  if (!(h->max > h->min))
    return;

  double middle = (h->min + h->max) / 2, span = h->max - h->min;
  r->low = median_between(h, h->min, middle - span / BINS);
  r->high = median_between(h, middle + span / BINS, h->max);
  /* A rail that rests halfway for long must not pull the on level down. */
  if (rail && weight_between(h, h->max - span / 5, h->max) > weight_between(h, middle, h->max) / 10)
    r->high = median_between(h, h->max - span / 5 - span / 10, h->max);
  r->noise = MAX(noise_near(r, r->low, span / 4), noise_near(r, r->high, span / 4));

  /* Noise or ripple alone has two halves as well. */
  double least = rail ? MAX(LEAST_RAIL_SWING_V, 0.3 * fabs(r->high)) : LEAST_SWING_V;
  if (r->high - r->low < MAX(least, 4 * noise_near(r, r->low, span / 2)))
    r->low = r->high = median_between(h, h->min, h->max);
  else if (rail)
    find_floor(r, h);
}

void
ps_recording_init(PsRecording *r, const PsWave *wave, gboolean rail)
{
  *r = (PsRecording){ wave, wave->values, .end = wave->length, .smoothing = 1, .high = 1 };
  fill_gaps(r);
  if (wave->kind != PS_CHANNEL_ANALOG || r->first == r->end)
    return;
  find_levels(r, rail);

  double excess = r->high > r->low ? r->noise / (WANTED_NOISE * (r->high - r->low)) : 0;
  if (rail && excess > 1.3)
    smooth(r, (int) MIN(excess * excess, MOST_SMOOTHING));
}
