#include "model/times.h"

#include <math.h>

#include "model/array.h"

/* A float offset may be off by this share of the step that leads to it. */
#define BLUR 1e-3
#define FIRST_ROOM 8
/* Ticks finer than this may be rounded down to it, so that a block's offsets fit 32 bits. */
#define FINEST_S 1.1e-12

static void
block_clear(gpointer data)
{
  g_free(((PsTimesBlock *) data)->narrow);
  g_free(((PsTimesBlock *) data)->wide);
  g_free(((PsTimesBlock *) data)->ticks);
}

PsTimes *
ps_times_new_even(double start_s, double step_s, gsize length)
{
  PsTimes times = { length, start_s, step_s, NULL };

  return g_atomic_rc_box_dup(sizeof times, &times);
}

PsTimes *
ps_times_new(void)
{
  PsTimes *times = ps_times_new_even(NAN, NAN, 0);

  times->blocks = ps_array_new(sizeof(PsTimesBlock), block_clear);
  return times;
}

PsTimes *
ps_times_ref(PsTimes *times)
{
  return g_atomic_rc_box_acquire(times);
}

static void
times_clear(gpointer data)
{
  g_clear_pointer(&((PsTimes *) data)->blocks, g_array_unref);
}

void
ps_times_unref(PsTimes *times)
{
  g_atomic_rc_box_release_full(times, times_clear);
}

/* The latest stamp is still known exactly. Rounded, it might lie after the one that comes next. */
static void
widen(PsTimesBlock *block, gsize count, double latest_s)
{
  block->wide = g_new(double, PS_TIMES_BLOCK);
  for (gsize i = 0; i < count; i++)
    block->wide[i] =
        block->narrow[i] == block->narrow[count - 1] ? latest_s : block->first_s + block->narrow[i];
  g_clear_pointer(&block->narrow, g_free);
}

void
ps_times_append(PsTimes *times, double time_s)
{
  gsize slot = times->length++ % PS_TIMES_BLOCK;

  /* The first block starts small: a simulation has thousands of signals that barely change. */
  if (slot == 0)
    *(PsTimesBlock *) ps_array_add(times->blocks) =
        (PsTimesBlock){ time_s, g_new(float, times->length == 1 ? FIRST_ROOM : PS_TIMES_BLOCK),
                        NULL };

  PsTimesBlock *block = &g_array_index(times->blocks, PsTimesBlock, times->blocks->len - 1);
  if (block->narrow) {
    if (times->length == FIRST_ROOM + 1)
      block->narrow = g_renew(float, block->narrow, PS_TIMES_BLOCK);
    double exact = time_s - block->first_s;
    float offset = block->narrow[slot] = (float) exact;
    float step = slot ? offset - block->narrow[slot - 1] : 0;
    /* A repeated stamp is the same float again; a distinct one that rounds to it is lost. */
    if (fabs(offset - exact) > BLUR * fabsf(step) && (step != 0 || time_s != times->latest_s))
      widen(block, slot, times->latest_s);
  }
  if (block->wide)
    block->wide[slot] = time_s;
  times->latest_s = time_s;
}

/* Makes a block of @count stamps reach @tick: by a coarser unit, or else as doubles. */
static void
stretch(PsTimesBlock *block, gsize count, guint64 tick, double tick_s)
{
  guint more = 0;

  while ((tick - block->first_tick) >> (block->shift + more) > G_MAXUINT32)
    more++;
  if (ldexp(tick_s, (int) (block->shift + more)) <= FINEST_S) {
    for (gsize i = 0; i < count; i++)
      block->ticks[i] = (guint32) ((guint64) block->ticks[i] >> more);
    block->shift += more;
    return;
  }
  block->wide = g_new(double, PS_TIMES_BLOCK);
  for (gsize i = 0; i < count; i++)
    block->wide[i] =
        (double) (block->first_tick + ((guint64) block->ticks[i] << block->shift)) * tick_s;
  g_clear_pointer(&block->ticks, g_free);
}

void
ps_times_append_tick(PsTimes *times, guint64 tick, double tick_s)
{
  gsize index = times->length++, slot = index % PS_TIMES_BLOCK;

  if (slot == 0) {
    *(PsTimesBlock *) ps_array_add(times->blocks) =
        (PsTimesBlock){ .ticks = g_new(guint32, index ? PS_TIMES_BLOCK : FIRST_ROOM),
                        .first_tick = tick };
    times->tick_s = tick_s;
  }

  PsTimesBlock *block = &g_array_index(times->blocks, PsTimesBlock, times->blocks->len - 1);
  if (block->ticks && (tick - block->first_tick) >> block->shift > G_MAXUINT32)
    stretch(block, slot, tick, tick_s);
  if (!block->ticks) {
    block->wide[slot] = (double) tick * tick_s;
    return;
  }
  if (index < PS_TIMES_BLOCK && index >= FIRST_ROOM && (index & (index - 1)) == 0)
    block->ticks = g_renew(guint32, block->ticks, 2 * index);
  block->ticks[slot] = (guint32) ((tick - block->first_tick) >> block->shift);
}

gsize
ps_times_count_until(const PsTimes *times, double time_s)
{
  gsize low = 0, high = times->length;

  while (low < high) {
    gsize middle = low + (high - low) / 2;
    if (ps_times_get(times, middle) <= time_s)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}
