#include "model/times.h"

#include <math.h>

#include "model/array.h"

/* A float offset may be off by this share of the step that leads to it. */
#define BLUR 1e-3
#define FIRST_ROOM 8

static void
block_clear(gpointer data)
{
  g_free(((PsTimesBlock *) data)->narrow);
  g_free(((PsTimesBlock *) data)->wide);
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

static void
widen(PsTimesBlock *block, gsize count)
{
  block->wide = g_new(double, PS_TIMES_BLOCK);
  for (gsize i = 0; i < count; i++)
    block->wide[i] = block->first_s + block->narrow[i];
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
      widen(block, slot);
  }
  if (block->wide)
    block->wide[slot] = time_s;
  times->latest_s = time_s;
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
