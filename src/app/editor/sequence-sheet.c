/* The power sequence's intervals: which edges each runs between, and its limits. */
#include <glib/gi18n.h>

#include "app/editor/sheets.h"
#include "model/array.h"

#define EVENTS_PER_SIGNAL 6

/* Every edge that an interval can run from or to, in the order of the choices. */
static GArray *
list_events(const PsPanel *draft, const PsEvent *current)
{
  GArray *events = g_array_new(FALSE, FALSE, sizeof(PsEvent));

  for (int i = 0; i < EVENTS_PER_SIGNAL * (int) draft->signals->len; i++) {
    PsEvent event = { i / EVENTS_PER_SIGNAL, i % EVENTS_PER_SIGNAL < 3, (PsEdgePoint) (i % 3) };
    if (ps_panel_signal(draft, event.signal)->rail || event.point == PS_AT_MIDDLE ||
        (current && ps_event_equal(&event, current)))
      g_array_append_val(events, event);
  }
  return events;
}

/* A supply's edges are named by their thresholds, as a datasheet's figure marks them. */
static char *
name_event(const PsPanel *draft, const PsEvent *event)
{
  static const int rising_pct[] = { 10, 50, 90 };
  const PsSignal *signal = ps_panel_signal(draft, event->signal);

  if (!signal->rail && event->point == PS_AT_MIDDLE)
    return ps_event_describe(draft, event);
  /* Translators: a supply such as VDD, and a share of its voltage. */
  return g_strdup_printf(event->rising ? _("%s rises to %d %%") : _("%s falls to %d %%"),
                         signal->label,
                         event->rising ? rising_pct[event->point] : 100 - rising_pct[event->point]);
}

typedef struct {
  PsEvent *event;
  GArray *choices;
} EventField;

static void
event_field_free(gpointer data)
{
  g_array_unref(((EventField *) data)->choices);
  g_free(data);
}

static void
store_event(PsPanel *draft, gpointer target, guint index)
{
  const EventField *field = target;

  *field->event = g_array_index(field->choices, PsEvent, index);
}

static GtkWidget *
event_field_new(const PsForm *form, PsEvent *event, const char *interval, const char *role)
{
  EventField *field =
      g_memdup2(&(EventField){ event, list_events(form->draft, event) }, sizeof(EventField));
  g_auto(GStrv) names = g_new0(char *, field->choices->len + 1);
  g_autofree char *label = g_strdup_printf("%s: %s", interval, role);
  guint selected = 0;

  for (guint i = 0; i < field->choices->len; i++) {
    names[i] = name_event(form->draft, &g_array_index(field->choices, PsEvent, i));
    if (ps_event_equal(event, &g_array_index(field->choices, PsEvent, i)))
      selected = i;
  }
  GtkWidget *widget =
      ps_form_pick(form, store_event, field, selected, (const char *const *) names, label);
  g_object_set_data_full(G_OBJECT(widget), "event-field", field, event_field_free);
  gtk_widget_set_hexpand(widget, TRUE);
  return widget;
}

static void
add_reading(PsPanel *draft, gpointer readings, guint index)
{
  *(PsReading *) ps_array_add(readings) =
      (PsReading){ { PS_SIGNAL_VDD, TRUE, PS_AT_END }, { PS_SIGNAL_LVDS, TRUE, PS_AT_MIDDLE } };
}

static gboolean
has_interval(const PsPanel *draft, const char *name)
{
  for (guint i = 0; i < draft->intervals->len; i++)
    if (g_strcmp0(ps_panel_interval(draft, i)->name, name) == 0)
      return TRUE;
  return FALSE;
}

static void
add_interval(PsPanel *draft, gpointer target, guint index)
{
  char name[16];

  do
    g_snprintf(name, sizeof name, "T%u", ++index);
  while (has_interval(draft, name));
  add_reading(draft, ps_panel_add_interval(draft, name)->readings, 0);
}

static void
fill_readings(GtkGrid *grid, const PsForm *form, GArray *readings, const char *name)
{
  for (guint r = 0; r < readings->len; r++) {
    PsReading *reading = &g_array_index(readings, PsReading, r);
    GtkBox *line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
    int row = ps_form_next_row(grid);

    if (r > 0)
      gtk_box_append(line, ps_form_label(_("or"), "dim-label"));
    gtk_box_append(line, event_field_new(form, &reading->from, name, _("From")));
    gtk_box_append(line, gtk_label_new("→"));
    gtk_box_append(line, event_field_new(form, &reading->to, name, _("To")));
    gtk_grid_attach(grid, GTK_WIDGET(line), 0, row, 5, 1);
    if (readings->len > 1)
      gtk_grid_attach(grid, ps_form_remove(form, readings, r, _("Remove This Reading")), 5, row, 1,
                      1);
  }
}

static void
fill_interval(GtkBox *sheet, const PsForm *form, guint index)
{
  PsInterval *interval = ps_panel_interval(form->draft, index);
  GtkGrid *grid = ps_form_card(sheet, NULL, NULL);
  GtkBox *heading = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
  GtkWidget *name_field = ps_form_text(form, &interval->name, _("Interval name"));
  const char *name = interval->name ? interval->name : "";

  gtk_widget_set_halign(name_field, GTK_ALIGN_START);
  gtk_editable_set_max_width_chars(GTK_EDITABLE(name_field), 10);
  gtk_widget_add_css_class(name_field, "heading");
  gtk_widget_set_hexpand(name_field, TRUE);
  gtk_box_append(heading, name_field);
  gtk_box_append(heading,
                 ps_form_step(form, add_reading, interval->readings, 0, "list-add-symbolic",
                              _("Add Another Way to Read the Figure")));
  gtk_box_append(heading,
                 ps_form_remove(form, form->draft->intervals, index, _("Remove This Interval")));
  gtk_grid_attach(grid, GTK_WIDGET(heading), 0, 0, 6, 1);
  fill_readings(grid, form, interval->readings, name);
  ps_limit_rows_add_headings(grid);
  ps_limit_rows_add(grid, form, interval->limits, name, "ms");
}

void
ps_sequence_sheet_fill(GtkBox *sheet, const PsForm *form)
{
  gtk_box_append(sheet, ps_form_label(_("Power Sequence"), "heading"));
  gtk_box_append(
      sheet,
      ps_form_label(_("Each interval runs from one edge to another. Where the datasheet’s figure "
                      "was not to be had, an interval may have several readings: if you have the "
                      "figure, keep the right one and set the basis to “datasheet”."),
                    "small-print"));
  for (guint i = 0; i < form->draft->intervals->len; i++)
    fill_interval(sheet, form, i);
  gtk_box_append(sheet, ps_form_step(form, add_interval, NULL, 0, NULL, _("Add an Interval")));
  ps_form_add_text(ps_form_card(sheet, _("Inputs While Off"),
                                _("Name the section that wants the inputs idle while VDD is off. "
                                  "Leave it empty if none does.")),
                   form, &form->draft->inputs_off_source, _("Datasheet section"));
}
