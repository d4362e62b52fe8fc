#include "model/sequence.h"

#include <glib/gi18n.h>

#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

/* Keeps two edges of one signal apart, so that their order is never in doubt. */
#define LEAST_GAP_MS 0.001

GArray *
ps_sequence_new(void)
{
  return ps_array_new(sizeof(PsStep), NULL);
}

PsStep *
ps_sequence_add(GArray *steps, const char *signal, gboolean rising, double at_ms, double ramp_ms)
{
  PsStep *step = ps_array_add(steps);

  g_strlcpy(step->signal, signal, sizeof step->signal);
  step->rising = rising;
  step->at_ms = ps_spread_exact(at_ms);
  step->ramp_ms = ps_spread_exact(ramp_ms);
  return step;
}

static int
compare_steps(gconstpointer a, gconstpointer b)
{
  return ps_compare_doubles(&((const PsStep *) a)->at_ms.nominal,
                            &((const PsStep *) b)->at_ms.nominal);
}

void
ps_sequence_sort(GArray *steps)
{
  g_array_sort(steps, compare_steps);
}

static GArray *
sorted_copy(const GArray *steps)
{
  GArray *sorted = g_array_append_vals(ps_sequence_new(), steps->data, steps->len);

  ps_sequence_sort(sorted);
  return sorted;
}

static double
step_end(const PsStep *step)
{
  return step->at_ms.nominal + step->ramp_ms.nominal;
}

static gboolean
spread_is_ordered(const PsSpread *spread)
{
  return spread->min <= spread->nominal && spread->nominal <= spread->max;
}

gboolean
ps_sequence_validate(const GArray *steps, GError **error)
{
  g_autoptr(GArray) sorted = sorted_copy(steps);
  g_autoptr(GHashTable) latest = g_hash_table_new(g_str_hash, g_str_equal);

  for (guint i = 0; i < sorted->len; i++) {
    PsStep *step = ps_sequence_step(sorted, i);
    const PsStep *before = g_hash_table_lookup(latest, step->signal);
    PsShort at = ps_amount(step->at_ms.nominal, "ms");

    if (!spread_is_ordered(&step->at_ms) || !spread_is_ordered(&step->ramp_ms))
      return ps_fail(error, _("the edge of %s at %s lies outside its own min and max"),
                     step->signal, at.str);
    if (step->ramp_ms.min < 0)
      return ps_fail(error, _("the edge of %s at %s has a negative ramp"), step->signal, at.str);
    if (before && before->rising == step->rising)
      return ps_fail(error, _("%s has two edges in the same direction in a row, at %s and %s"),
                     step->signal, PS_AMOUNT(before->at_ms.nominal, "ms"), at.str);
    if (before && step_end(before) > step->at_ms.nominal + 1e-9)
      return ps_fail(error, _("the edge of %s at %s starts before the one before it has ended"),
                     step->signal, at.str);
    g_hash_table_insert(latest, step->signal, step);
  }
  return TRUE;
}

void
ps_sequence_move(GArray *steps, guint index, double at_ms)
{
  PsStep *step = ps_sequence_step(steps, index);
  double earliest = -PS_SEQUENCE_MAX_MS, latest = PS_SEQUENCE_MAX_MS;

  for (guint i = 0; i < steps->len; i++) {
    const PsStep *other = ps_sequence_step(steps, i);
    if (i == index || !g_str_equal(other->signal, step->signal))
      continue;
    if (other->at_ms.nominal < step->at_ms.nominal ||
        (other->at_ms.nominal == step->at_ms.nominal && i < index))
      earliest = MAX(earliest, step_end(other) + LEAST_GAP_MS);
    else
      latest = MIN(latest, other->at_ms.nominal - step->ramp_ms.nominal - LEAST_GAP_MS);
  }
  if (earliest > latest)
    return;
  at_ms = CLAMP(at_ms, earliest, latest);
  step->at_ms = (PsSpread){ at_ms, at_ms - (step->at_ms.nominal - step->at_ms.min),
                            at_ms + (step->at_ms.max - step->at_ms.nominal) };
}

PsTrace *
ps_sequence_to_trace(const GArray *steps, const PsPanel *panel)
{
  g_autoptr(GArray) sorted = sorted_copy(steps);
  PsTrace *trace = ps_trace_new();
  double first_ms = INFINITY, last_ms = -INFINITY;

  for (guint i = 0; i < sorted->len; i++) {
    const PsStep *step = ps_sequence_step(sorted, i);
    int signal = ps_panel_find_signal(panel, step->signal, NULL);
    if (signal < 0)
      continue;
    PsTrack *track = &trace->tracks[signal];
    if (!track->present)
      track->starts_high = !step->rising;
    track->present = TRUE;
    PsEdge edge = {
      .rising = step->rising, .at_ms = step->at_ms, .ramp_ms = step->ramp_ms, .middle = 0.5
    };
    g_array_append_val(track->edges, edge);
    first_ms = MIN(first_ms, step->at_ms.nominal);
    last_ms = MAX(last_ms, step_end(step));
  }
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    trace->tracks[s].first_ms = first_ms;
    trace->tracks[s].last_ms = last_ms;
  }
  return trace;
}
