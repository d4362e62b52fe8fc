#include "formats/capture/sigrok-track.h"

#include <math.h>
#include <string.h>

/* Idle stretches are passed over this many samples at a time. */
#define STRIDE 64

static gsize
feed_analog(PsSigrokTrack *track, const guint8 *data, gsize count)
{
  float *values = ps_wave_extend(track->waves[0], count);

  for (gsize i = 0; i < count; i++) {
    guint32 bits;
    memcpy(&bits, data + i * sizeof bits, sizeof bits);
    bits = GUINT32_FROM_LE(bits);
    memcpy(&values[i], &bits, sizeof bits);
  }
  track->waves[0]->times->length = track->waves[0]->length;
  return count;
}

static gsize
feed_logic(PsSigrokTrack *track, const guint8 *data, gsize count)
{
  gsize unit = track->unit_size, stored = 0;

  for (gsize i = 0; i < count; i++) {
    const guint8 *sample = data + i * unit;
    guint64 levels = 0, tick = track->samples + i;
    for (gsize byte = 0; byte < unit; byte++)
      levels |= (guint64) sample[byte] << (8 * byte);
    for (guint64 changed = track->mask & (tick ? levels ^ track->levels : G_MAXUINT64); changed;
         changed &= changed - 1, stored++) {
      int bit = __builtin_ctzll(changed);
      ps_times_append_tick(track->waves[bit]->times, tick, track->step_s);
      *ps_wave_extend(track->waves[bit], 1) = (float) (levels >> bit & 1);
    }
    track->levels = levels;
    while (i % STRIDE == 0 && i + STRIDE < count &&
           memcmp(data + i * unit, data + (i + 1) * unit, STRIDE * unit) == 0)
      i += STRIDE;
  }
  return stored;
}

static gsize
feed_samples(PsSigrokTrack *track, const guint8 *data, gsize count)
{
  gsize stored = count ? (track->analog ? feed_analog : feed_logic)(track, data, count) : 0;

  track->samples += count;
  return stored;
}

gsize
ps_sigrok_track_feed(PsSigrokTrack *track, const guint8 *data, gsize size)
{
  gsize stored = 0;

  if (track->partial_size) {
    guint taken = (guint) MIN(size, track->unit_size - track->partial_size);
    memcpy(track->partial + track->partial_size, data, taken);
    track->partial_size += taken;
    if (track->partial_size < track->unit_size)
      return 0;
    stored = feed_samples(track, track->partial, 1);
    data += taken;
    size -= taken;
  }
  track->partial_size = size % track->unit_size;
  memcpy(track->partial, data + size - track->partial_size, track->partial_size);
  return stored + feed_samples(track, data, size / track->unit_size);
}
