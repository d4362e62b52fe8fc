/* The time stamps of a capture's samples, in seconds, never falling. Even ones take no memory and
 * others about four bytes each, so that a sample with its value stays within eight. */
#pragma once

#include <glib.h>

#define PS_TIMES_BLOCK 1024

/* Stamps as offsets from their block's first; as doubles where floats would blur them. Stamps that
 * count ticks have whole offsets instead, in units of 2^shift ticks. */
typedef struct {
  double first_s;
  float *narrow;
  double *wide;
  guint32 *ticks;
  guint64 first_tick;
  guint shift;
} PsTimesBlock;

typedef struct {
  gsize length;
  double start_s, step_s; /* of even stamps; step_s is NAN for listed ones */
  GArray *blocks;         /* PsTimesBlock */
  double latest_s;        /* the last one appended, before rounding */
  double tick_s;          /* of stamps that count ticks */
} PsTimes;

PsTimes *ps_times_new_even(double start_s, double step_s, gsize length);
PsTimes *ps_times_new(void);
PsTimes *ps_times_ref(PsTimes *times);
void ps_times_unref(PsTimes *times);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsTimes, ps_times_unref)

/* Only for ps_times_new(). */
void ps_times_append(PsTimes *times, double time_s);

/* The same for a file that counts ticks of @tick_s, which stay right to within a picosecond however
 * far apart they are. A list takes one kind of stamp, and one @tick_s. */
void ps_times_append_tick(PsTimes *times, guint64 tick, double tick_s);

static inline double
ps_times_get(const PsTimes *times, gsize index)
{
  if (!times->blocks)
    return times->start_s + times->step_s * (double) index;

  const PsTimesBlock *block = &g_array_index(times->blocks, PsTimesBlock, index / PS_TIMES_BLOCK);
  if (block->ticks)
    return (double) (block->first_tick +
                     ((guint64) block->ticks[index % PS_TIMES_BLOCK] << block->shift)) *
           times->tick_s;
  return block->wide ? block->wide[index % PS_TIMES_BLOCK]
                     : block->first_s + block->narrow[index % PS_TIMES_BLOCK];
}

/* How many stamps are at or before @time_s. */
gsize ps_times_count_until(const PsTimes *times, double time_s);
