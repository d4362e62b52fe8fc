#include "app/power/bench.h"

static void
copy_assignment(GArray *mapping, const PsAssignment *one, int signal)
{
  ps_mapping_set(mapping, one->capture, signal, one->channel, one->match);
}

PsBench *
ps_bench_copy(const PsBench *bench, PsPanel *panel)
{
  PsBench *copy = g_new0(PsBench, 1);

  *copy = (PsBench){ ps_panel_ref(panel),
                     g_ptr_array_new_with_free_func((GDestroyNotify) ps_capture_unref),
                     ps_mapping_new() };
  if (!bench)
    return copy;
  for (guint c = 0; c < bench->captures->len; c++)
    g_ptr_array_add(copy->captures, ps_capture_ref(bench->captures->pdata[c]));
  for (guint i = 0; i < bench->mapping->len; i++) {
    const PsAssignment *one = ps_mapping_at(bench->mapping, i);
    int signal = ps_panel_find_signal(panel, ps_panel_signal(bench->panel, one->signal)->id, NULL);
    if (signal >= 0)
      copy_assignment(copy->mapping, one, signal);
  }
  return copy;
}

void
ps_bench_free(PsBench *bench)
{
  ps_panel_unref(bench->panel);
  g_ptr_array_unref(bench->captures);
  g_array_unref(bench->mapping);
  g_free(bench);
}

static gboolean
same_name(gconstpointer a, gconstpointer b)
{
  return g_str_equal(((const PsCapture *) a)->name, ((const PsCapture *) b)->name);
}

void
ps_bench_add(PsBench *bench, const GPtrArray *captures)
{
  guint index = 0;

  if (captures->len == 0)
    return;
  for (guint c = 0; c < captures->len; c++)
    if (g_ptr_array_find_with_equal_func(bench->captures, captures->pdata[c], same_name, &index))
      ps_bench_remove(bench, index);
  guint first_new = bench->captures->len;
  for (guint c = 0; c < captures->len; c++)
    g_ptr_array_add(bench->captures, ps_capture_ref(captures->pdata[c]));

  /* A channel that the user left out of an earlier file stays out. */
  g_autoptr(PsBench) guessed = ps_bench_copy(bench, bench->panel);
  ps_mapping_complete(guessed->mapping, guessed->captures, guessed->panel, TRUE);
  for (guint i = 0; i < guessed->mapping->len; i++) {
    const PsAssignment *one = ps_mapping_at(guessed->mapping, i);
    if (one->capture >= first_new)
      copy_assignment(bench->mapping, one, one->signal);
  }
}

void
ps_bench_remove(PsBench *bench, guint capture)
{
  g_ptr_array_remove_index(bench->captures, capture);
  for (guint i = bench->mapping->len; i-- > 0;) {
    PsAssignment *one = ps_mapping_at(bench->mapping, i);
    if (one->capture == capture)
      g_array_remove_index(bench->mapping, i);
    else if (one->capture > capture)
      one->capture--;
  }
}

const PsAssignment *
ps_bench_find(const PsBench *bench, guint capture, int signal)
{
  for (guint i = 0; i < bench->mapping->len; i++) {
    const PsAssignment *one = ps_mapping_at(bench->mapping, i);
    if (one->capture == capture && one->signal == signal)
      return one;
  }
  return NULL;
}

void
ps_bench_assign(PsBench *bench, guint capture, int signal, const char *channel, int holder)
{
  const PsAssignment *old = ps_bench_find(bench, capture, signal);

  /* The exchange is this program's idea, so it is a guess until the user confirms it. */
  if (holder >= 0)
    ps_mapping_set(bench->mapping, capture, holder, old ? old->channel : NULL, PS_MATCH_GUESSED);
  ps_mapping_set(bench->mapping, capture, signal, channel, PS_MATCH_GIVEN);
}

gboolean
ps_bench_has_guess(const PsBench *bench)
{
  for (guint i = 0; i < bench->mapping->len; i++)
    if (ps_mapping_at(bench->mapping, i)->match == PS_MATCH_GUESSED)
      return TRUE;
  return FALSE;
}

void
ps_bench_confirm(PsBench *bench)
{
  for (guint i = 0; i < bench->mapping->len; i++)
    if (ps_mapping_at(bench->mapping, i)->match == PS_MATCH_GUESSED)
      ps_mapping_at(bench->mapping, i)->match = PS_MATCH_GIVEN;
}
