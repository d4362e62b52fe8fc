#include "app/picture/fault-controls.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/picture/bench.h"

/* Each row owns some bytes of PsFaults, and offers a few settings of them. */
typedef struct {
  PsBench *bench;
  gsize offset, size;
  GArray *choices; /* PsFaults */
  GtkStringList *labels;
  gboolean busy;
} Row;

static void
row_free(gpointer data)
{
  Row *row = data;

  g_object_unref(row->bench);
  g_array_unref(row->choices);
  g_free(row);
}

static void
update_row(AdwComboRow *widget)
{
  Row *row = g_object_get_data(G_OBJECT(widget), "row");
  const guint8 *current = (const guint8 *) ps_bench_get_faults(row->bench) + row->offset;

  row->busy = TRUE;
  for (guint i = 0; i < row->choices->len; i++)
    if (memcmp((guint8 *) &g_array_index(row->choices, PsFaults, i) + row->offset, current,
               row->size) == 0)
      adw_combo_row_set_selected(widget, i);
  row->busy = FALSE;
}

static void
on_selected(AdwComboRow *widget, GParamSpec *spec, Row *row)
{
  PsFaults faults = *ps_bench_get_faults(row->bench);
  guint selected = adw_combo_row_get_selected(widget);

  if (row->busy || selected >= row->choices->len)
    return;
  memcpy((guint8 *) &faults + row->offset,
         (guint8 *) &g_array_index(row->choices, PsFaults, selected) + row->offset, row->size);
  ps_bench_set_faults(row->bench, &faults);
}

/* Takes @label. */
static PsFaults *
offer(Row *row, char *label)
{
  row->busy = TRUE;
  gtk_string_list_take(row->labels, label);
  row->busy = FALSE;
  g_array_set_size(row->choices, row->choices->len + 1);
  return &g_array_index(row->choices, PsFaults, row->choices->len - 1);
}

static Row *
add_row(AdwExpanderRow *expander, PsBench *bench, const char *title, gsize offset, gsize size)
{
  g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
  GtkWidget *widget = g_object_new(ADW_TYPE_COMBO_ROW, "title", title, "model", labels, NULL);
  Row *row = g_memdup2(&(Row){ g_object_ref(bench), offset, size,
                               g_array_new(FALSE, TRUE, sizeof(PsFaults)), labels, FALSE },
                       sizeof *row);

  offer(row, g_strdup(C_("fault", "None")));
  g_object_set_data_full(G_OBJECT(widget), "row", row, row_free);
  g_signal_connect(widget, "notify::selected", G_CALLBACK(on_selected), row);
  g_signal_connect(widget, "map", G_CALLBACK(update_row), NULL);
  g_signal_connect_object(bench, "changed", G_CALLBACK(update_row), widget, G_CONNECT_SWAPPED);
  adw_expander_row_add_row(expander, widget);
  return row;
}

static void
add_rows(AdwExpanderRow *expander, PsBench *bench)
{
  Row *crossed = add_row(expander, bench, _("Crossed pair"), offsetof(PsFaults, inverted), 1);
  Row *dead = add_row(expander, bench, _("Dead lane"), offsetof(PsFaults, dead), 1);
  Row *swapped = add_row(expander, bench, _("Swapped lanes"), offsetof(PsFaults, swap), 2);
  Row *stuck = add_row(expander, bench, _("Stuck bit"), offsetof(PsFaults, stuck_high), 6);
  Row *slip = add_row(expander, bench, _("Slot slip"), offsetof(PsFaults, slip), 1);
  Row *order = add_row(expander, bench, _("Reversed bits"), offsetof(PsFaults, reversed), 1);

  for (int lane = 0; lane < PS_LVDS_LANES; lane++) {
    offer(crossed, g_strdup_printf(_("Lane %d"), lane))->inverted = 1 << lane;
    offer(dead, g_strdup_printf(_("Lane %d"), lane))->dead = 1 << lane;
    for (int other = lane + 1; other < PS_LVDS_LANES; other++)
      memcpy(offer(swapped, g_strdup_printf("%d ↔ %d", lane, other))->swap,
             (guint8[]){ lane, other }, 2);
  }
  for (int bit = 0; bit < 3 * 8; bit++) {
    offer(stuck, g_strdup_printf("%c%d = 1", "RGB"[bit / 8], bit % 8))->stuck_high[bit / 8] =
        1 << bit % 8;
    offer(stuck, g_strdup_printf("%c%d = 0", "RGB"[bit / 8], bit % 8))->stuck_low[bit / 8] =
        1 << bit % 8;
  }
  for (int slots = -3; slots <= 3; slots++)
    if (slots)
      offer(slip, g_strdup_printf("%+d", slots))->slip = (gint8) slots;
  offer(order, g_strdup(_("All lanes")))->reversed = TRUE;
}

static void
update_summary(AdwExpanderRow *expander, PsBench *bench)
{
  gboolean faulty = ps_faults_any(ps_bench_get_faults(bench));

  adw_expander_row_set_subtitle(expander,
                                faulty ? _("Simulated; not in the verdict") : C_("fault", "None"));
  if (faulty)
    adw_expander_row_set_expanded(expander, TRUE);
}

GtkWidget *
ps_faults_group_new(PsSession *session)
{
  PsBench *bench = ps_bench_get(session);
  GtkWidget *group = adw_preferences_group_new();
  AdwExpanderRow *expander =
      g_object_new(ADW_TYPE_EXPANDER_ROW, "name", "faults", "title", _("Wiring faults"), NULL);

  add_rows(expander, bench);
  adw_preferences_group_add(ADW_PREFERENCES_GROUP(group), GTK_WIDGET(expander));
  g_signal_connect_object(bench, "changed", G_CALLBACK(update_summary), expander,
                          G_CONNECT_SWAPPED);
  update_summary(expander, bench);
  return group;
}
