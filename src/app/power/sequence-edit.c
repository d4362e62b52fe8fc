#include "app/power/sequence-edit.h"

#include <glib/gi18n.h>

#include "check/typical.h"
#include "model/error.h"
#include "model/text.h"

#define USUAL_OFF_MS 500.0
#define OFF_MARGIN 1.2

static int
step_signal(const PsDesign *design, guint index)
{
  return ps_panel_find_signal(design->panel, ps_sequence_step(design->sequence, index)->signal,
                              NULL);
}

PsStep *
ps_edit_find_step(PsDesign *draft, PsEdgeRef ref)
{
  guint seen = 0;

  ps_sequence_sort(draft->sequence);
  for (guint i = 0; ref.signal >= 0 && i < draft->sequence->len; i++)
    if (step_signal(draft, i) == ref.signal && seen++ == ref.index)
      return ps_sequence_step(draft->sequence, i);
  return NULL;
}

double
ps_edit_move(PsDesign *draft, PsEdgeRef ref, double at_ms)
{
  PsStep *step = ps_edit_find_step(draft, ref);

  if (!step)
    return NAN;
  ps_sequence_move(draft->sequence, step - ps_sequence_step(draft->sequence, 0), at_ms);
  at_ms = step->at_ms.nominal;
  ps_sequence_sort(draft->sequence);
  return at_ms;
}

double
ps_edit_ramp(PsDesign *draft, PsEdgeRef ref, double ramp_ms)
{
  const PsStep *next = ps_edit_find_step(draft, (PsEdgeRef){ ref.signal, ref.index + 1 });
  PsStep *step = ps_edit_find_step(draft, ref);

  if (!step)
    return NAN;
  PsSpread old = step->ramp_ms;
  ramp_ms =
      CLAMP(ramp_ms, 0, next ? next->at_ms.nominal - step->at_ms.nominal : PS_SEQUENCE_MAX_MS);
  step->ramp_ms = (PsSpread){ ramp_ms, MAX(0, ramp_ms - (old.nominal - old.min)),
                              ramp_ms + (old.max - old.nominal) };
  return ramp_ms;
}

static gboolean
starts_cycle(const PsDesign *design, guint index)
{
  return step_signal(design, index) == PS_SIGNAL_VDD &&
         ps_sequence_step(design->sequence, index)->rising;
}

/* The first step of the last cycle before step @end: VDD's rise, or the earliest of the rises that
 * lead up to it. */
static guint
cycle_start(const PsDesign *design, guint end)
{
  guint start = 0;

  for (guint i = 0; i < end; i++)
    if (starts_cycle(design, i))
      start = i;
  while (start > 0 && ps_sequence_step(design->sequence, start - 1)->rising)
    start--;
  return start;
}

/* Sorts the sequence and returns where its restart begins: the rises after the last fall, which
 * are there to time the off interval. Without a restart this is the sequence's length. */
static guint
find_restart(PsDesign *draft)
{
  guint restart = draft->sequence->len;

  ps_sequence_sort(draft->sequence);
  while (restart > 0 && ps_sequence_step(draft->sequence, restart - 1)->rising)
    restart--;
  return restart > 0 ? restart : draft->sequence->len;
}

guint
ps_edit_count_cycles(const PsDesign *design)
{
  guint rises = 0, falls = 0;

  for (guint i = 0; i < design->sequence->len; i++)
    if (step_signal(design, i) == PS_SIGNAL_VDD)
      ++*(starts_cycle(design, i) ? &rises : &falls);
  return MIN(rises, MAX(falls, 1));
}

static void
shift_steps(GArray *steps, guint from, double shift_ms)
{
  for (guint i = from; i < steps->len; i++) {
    PsSpread *at = &ps_sequence_step(steps, i)->at_ms;
    *at = (PsSpread){ at->nominal + shift_ms, at->min + shift_ms, at->max + shift_ms };
  }
}

static double
time_between_ms(const GArray *steps, guint from, guint to)
{
  return ps_sequence_step(steps, to)->at_ms.nominal - ps_sequence_step(steps, from)->at_ms.nominal;
}

static double
off_time_ms(const PsDesign *design)
{
  double least_ms = NAN;

  for (guint i = 0; i < design->panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(design->panel, i);
    if (interval->readings->len > 0 && ps_reading_is_off_time(ps_interval_reading(interval, 0)))
      least_ms = fmax(least_ms, ps_limits_range(interval->limits, design->variant, NAN).min);
  }
  return ps_or(least_ms * OFF_MARGIN, USUAL_OFF_MS);
}

gboolean
ps_edit_add_cycle(PsDesign *draft, GError **error)
{
  GArray *steps = draft->sequence;
  guint restart = find_restart(draft), start = cycle_start(draft, restart);
  double first_ms = INFINITY, last_ms = -INFINITY;

  for (guint i = start; i < steps->len; i++) {
    const PsStep *step = ps_sequence_step(steps, i);
    first_ms = MIN(first_ms, step->at_ms.min);
    last_ms = MAX(last_ms, step->at_ms.max + step->ramp_ms.max);
  }
  double shift_ms = restart < steps->len ? time_between_ms(steps, start, restart)
                                         : ceil(last_ms - first_ms + off_time_ms(draft));
  if (restart + steps->len - start > PS_SEQUENCE_MAX_EDGES ||
      last_ms + shift_ms > PS_SEQUENCE_MAX_MS)
    return ps_fail(error, _("The sequence is too long for another cycle"));

  g_autoptr(GArray) longer = g_array_append_vals(ps_sequence_new(), steps->data, restart);
  g_array_append_vals(longer, ps_sequence_step(steps, start), steps->len - start);
  shift_steps(longer, restart, shift_ms);
  if (!ps_sequence_validate(longer, NULL))
    return ps_fail(error,
                   _("Only a cycle that turns every signal on and off again can be repeated"));
  g_array_unref(draft->sequence);
  draft->sequence = g_steal_pointer(&longer);
  return TRUE;
}

void
ps_edit_remove_cycle(PsDesign *draft)
{
  GArray *steps = draft->sequence;
  guint restart = find_restart(draft), start = cycle_start(draft, restart);

  if (restart < steps->len)
    shift_steps(steps, restart, -time_between_ms(steps, start, restart));
  g_array_remove_range(steps, start, restart - start);
}

void
ps_edit_use_typical(PsDesign *draft)
{
  g_autoptr(PsDesign) typical = ps_design_typical(draft->panel, draft->variant);

  g_array_set_size(draft->sequence, 0);
  g_array_append_vals(draft->sequence, typical->sequence->data, typical->sequence->len);
}
