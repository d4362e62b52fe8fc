/* Declared in capture.h. */
#include <math.h>

#include "model/capture.h"

/* Each summary entry stands for this many of the level below. */
#define FAN 64

PsWave *
ps_wave_new(PsChannelKind kind, PsTimes *times)
{
  PsWave *wave = g_atomic_rc_box_new0(PsWave);

  wave->kind = kind;
  wave->held = kind != PS_CHANNEL_ANALOG;
  wave->times = times ? ps_times_ref(times) : ps_times_new();
  wave->min = wave->max = NAN;
  return wave;
}

PsWave *
ps_wave_ref(PsWave *wave)
{
  return g_atomic_rc_box_acquire(wave);
}

static void
wave_clear(gpointer data)
{
  PsWave *wave = data;

  ps_times_unref(wave->times);
  g_free(wave->values);
  g_clear_pointer(&wave->summaries, g_ptr_array_unref);
}

void
ps_wave_unref(PsWave *wave)
{
  g_atomic_rc_box_release_full(wave, wave_clear);
}

float *
ps_wave_extend(PsWave *wave, gsize count)
{
  if (wave->length + count > wave->room) {
    /* Pages that are never touched cost no memory, and large blocks grow without a copy. */
    wave->room = MAX(8, MAX(2 * wave->room, wave->length + count));
    wave->values = g_renew(float, wave->values, wave->room);
  }
  wave->length += count;
  return wave->values + wave->length - count;
}

/* Comparisons with NAN are false, so unknown values drop out; with none known, min > max. */
static const PsExtremes nothing = { INFINITY, -INFINITY };

static PsExtremes
merge(PsExtremes a, PsExtremes b)
{
  return (PsExtremes){ b.min < a.min ? b.min : a.min, b.max > a.max ? b.max : a.max };
}

/* Level 0 is the samples themselves. */
static PsExtremes
scan(const PsWave *wave, guint level, gsize first, gsize end)
{
  PsExtremes found = nothing;

  if (level == 0)
    for (gsize i = first; i < end; i++)
      found = merge(found, (PsExtremes){ wave->values[i], wave->values[i] });
  else
    for (gsize i = first; i < end; i++)
      found = merge(found, ((const PsExtremes *) wave->summaries->pdata[level - 1])[i]);
  return found;
}

static void
summarise(PsWave *wave)
{
  g_ptr_array_set_size(wave->summaries, 0);
  for (gsize count = wave->length / FAN; count > 0; count /= FAN) {
    PsExtremes *entries = g_new(PsExtremes, count);
    for (gsize i = 0; i < count; i++)
      entries[i] = scan(wave, wave->summaries->len, i * FAN, (i + 1) * FAN);
    g_ptr_array_add(wave->summaries, entries);
  }
  PsExtremes all = ps_wave_extremes(wave, 0, wave->length);
  wave->min = all.min;
  wave->max = all.max;
}

static void
replace_clipped(PsWave *wave)
{
  PsExtremes finite = nothing;

  for (gsize i = 0; i < wave->length; i++)
    if (isfinite(wave->values[i]))
      finite = merge(finite, (PsExtremes){ wave->values[i], wave->values[i] });
  for (gsize i = 0; i < wave->length; i++) {
    if (!isinf(wave->values[i]))
      continue;
    gboolean high = wave->values[i] > 0;
    ++*(high ? &wave->clipped_high : &wave->clipped_low);
    wave->values[i] = finite.min > finite.max ? NAN : high ? finite.max : finite.min;
  }
}

void
ps_wave_finish(PsWave *wave)
{
  if (wave->summaries)
    return;
  wave->summaries = g_ptr_array_new_with_free_func(g_free);
  summarise(wave);
  if (isinf(wave->min) || isinf(wave->max)) {
    replace_clipped(wave);
    summarise(wave);
  }
}

PsExtremes
ps_wave_extremes(const PsWave *wave, gsize first, gsize end)
{
  PsExtremes found = nothing;

  end = MIN(end, wave->length);
  for (guint level = 0; first < end; level++) {
    gsize whole_first = (first + FAN - 1) / FAN, whole_end = end / FAN;
    if (whole_first >= whole_end) {
      found = merge(found, scan(wave, level, first, end));
      break;
    }
    found = merge(found, merge(scan(wave, level, first, whole_first * FAN),
                               scan(wave, level, whole_end * FAN, end)));
    first = whole_first;
    end = whole_end;
  }
  return found.min > found.max ? (PsExtremes){ NAN, NAN } : found;
}

double
ps_wave_value_at(const PsWave *wave, double time_s)
{
  gsize count = MIN(ps_times_count_until(wave->times, time_s), wave->length);

  if (count == 0)
    return NAN;
  if (wave->held || count == wave->length)
    return wave->values[count - 1];

  double before_s = ps_times_get(wave->times, count - 1);
  double share = (time_s - before_s) / (ps_times_get(wave->times, count) - before_s);
  return wave->values[count - 1] + share * (wave->values[count] - wave->values[count - 1]);
}

PsWave *
ps_wave_bit(const PsWave *bus, int bit)
{
  PsWave *wave = ps_wave_new(PS_CHANNEL_LOGIC, bus->times);
  float *values = ps_wave_extend(wave, bus->length);

  for (gsize i = 0; i < bus->length; i++)
    values[i] = bus->values[i] >= 0 && bus->values[i] < 0x1p24F
                    ? (float) (((guint32) bus->values[i] >> bit) & 1)
                    : NAN;
  wave->resolution_s = bus->resolution_s;
  ps_wave_finish(wave);
  return wave;
}
