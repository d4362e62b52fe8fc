#include "app/picture/photometer-sheet.h"

#include <glib/gi18n.h>

#include "app/picture/bench.h"
#include "app/widgets/canvas.h"
#include "app/widgets/table-card.h"
#include "draw/optics/charts.h"
#include "render/photometer-table.h"

#define N_CHARTS 4

typedef struct {
  PsPhotometerSheet *sheet;
  const PsOpticsChart *kind;
  GtkWidget *canvas;
} Chart;

typedef struct {
  PsDesign *design;
  PsGrade unit;
  PsWiring wiring;
} Request;

struct _PsPhotometerSheet {
  AdwBin parent_instance;

  PsSession *session;
  Request *request; /* the latest, whether or not it has been answered */
  GCancellable *cancellable;
  PsPhotometry *reading;
  Chart charts[N_CHARTS];

  GtkStack *progress;
  GtkBox *figures;
  GtkGrid *chart_grid;
  GtkLabel *method;
};

G_DEFINE_FINAL_TYPE(PsPhotometerSheet, ps_photometer_sheet, ADW_TYPE_BIN)

static void
request_clear(gpointer request)
{
  ps_design_free(((Request *) request)->design);
}

static void
request_unref(gpointer request)
{
  g_atomic_rc_box_release_full(request, request_clear);
}

static void
show_figures(PsPhotometerSheet *self)
{
  PsTableCard *card = ps_table_card_new(_("Datasheet against simulation"), "wrrrrd");
  PsMeterRow row;

  ps_table_card_add(card, "small-print",
                    (const char *[]){ NULL, _("Min"), _("Typ"), _("Max"), _("Simulated"), NULL });
  for (PsQuantity quantity = 0; quantity < PS_N_QUANTITIES; quantity++)
    if (ps_photometry_get_row(self->reading, quantity, &row))
      ps_table_card_add(card, NULL,
                        (const char *[]){ row.label, row.min.str, row.typ.str, row.max.str,
                                          row.simulated.str, row.unit });
  ps_box_clear(self->figures);
  ps_table_card_place(card, self->figures, 1);
}

static void
show_reading(PsPhotometerSheet *self)
{
  g_autofree char *method = ps_photometry_describe(self->reading);

  gtk_label_set_text(self->method, method);
  show_figures(self);
  for (const Chart *chart = self->charts; chart < self->charts + N_CHARTS; chart++) {
    g_autofree char *text = chart->kind->describe(self->reading);

    ps_canvas_describe(chart->canvas, _(chart->kind->title), text);
    gtk_widget_queue_draw(chart->canvas);
  }
  gtk_stack_set_visible_child_name(self->progress, "done");
}

static void
measure(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;

  g_task_return_pointer(
      task, ps_photometer_measure(request->design, request->unit, (PsView){ 0 }, cancellable),
      (GDestroyNotify) ps_photometry_free);
}

/* A cancelled task gives nothing, and by then the sheet may be gone. */
static void
on_measured(GObject *source, GAsyncResult *result, gpointer data)
{
  PsPhotometry *reading = g_task_propagate_pointer(G_TASK(result), NULL);
  PsPhotometerSheet *self = data;

  if (!reading)
    return;
  ps_photometry_free(self->reading);
  self->reading = reading;
  show_reading(self);
}

static gboolean
asks_the_same(const Request *a, const Request *b)
{
  return a->design->panel == b->design->panel && a->unit == b->unit &&
         a->wiring.host_format == b->wiring.host_format &&
         a->wiring.panel_format == b->wiring.panel_format &&
         a->wiring.host_links == b->wiring.host_links;
}

static void
drop_request(PsPhotometerSheet *self)
{
  g_cancellable_cancel(self->cancellable);
  g_clear_object(&self->cancellable);
  g_clear_pointer(&self->request, request_unref);
}

static void
update(PsPhotometerSheet *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;

  PsBench *bench = ps_bench_get(self->session);
  Request request = { ps_session_draft(self->session), ps_bench_get_scene(bench)->unit,
                      *ps_simulation_get_wiring(ps_bench_get_simulation(bench)) };

  if (self->request && asks_the_same(self->request, &request)) {
    request_clear(&request);
    return;
  }
  drop_request(self);
  self->request = g_atomic_rc_box_dup(sizeof request, &request);
  self->cancellable = g_cancellable_new();
  gtk_stack_set_visible_child_name(self->progress, "busy");

  g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_measured, self);
  g_task_set_task_data(task, g_atomic_rc_box_acquire(self->request), request_unref);
  g_task_run_in_thread(task, measure);
}

static void
draw_chart(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const Chart *chart = data;

  if (chart->sheet->reading)
    chart->kind->draw(cr, width, height, palette, chart->sheet->reading);
}

static void
add_chart(PsPhotometerSheet *self, int index, const PsOpticsChart *kind)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
  GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", _(kind->title), "xalign", 0.0,
                                  "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  GtkWidget *canvas =
      g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                   "content-width", 200, "content-height", 190, "vexpand", TRUE, NULL);

  self->charts[index] = (Chart){ self, kind, canvas };
  ps_canvas_attach(GTK_DRAWING_AREA(canvas), draw_chart, &self->charts[index]);
  gtk_widget_add_css_class(title, "heading");
  gtk_widget_add_css_class(canvas, "card");
  gtk_box_append(GTK_BOX(box), title);
  gtk_box_append(GTK_BOX(box), canvas);
  gtk_grid_attach(self->chart_grid, box, index % 2, index / 2, 1, 1);
}

static void
ps_photometer_sheet_dispose(GObject *object)
{
  PsPhotometerSheet *self = PS_PHOTOMETER_SHEET(object);

  drop_request(self);
  g_clear_pointer(&self->reading, ps_photometry_free);
  g_clear_object(&self->session);
  G_OBJECT_CLASS(ps_photometer_sheet_parent_class)->dispose(object);
}

static void
ps_photometer_sheet_class_init(PsPhotometerSheetClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_photometer_sheet_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/picture/photometer-sheet.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPhotometerSheet, progress);
  gtk_widget_class_bind_template_child(widget_class, PsPhotometerSheet, figures);
  gtk_widget_class_bind_template_child(widget_class, PsPhotometerSheet, chart_grid);
  gtk_widget_class_bind_template_child(widget_class, PsPhotometerSheet, method);
}

static void
ps_photometer_sheet_init(PsPhotometerSheet *self)
{
  static const PsOpticsChart *const kinds[N_CHARTS] = { &ps_chart_polar, &ps_chart_greys,
                                                        &ps_chart_spots, &ps_chart_gamut };

  gtk_widget_init_template(GTK_WIDGET(self));
  for (int i = 0; i < N_CHARTS; i++)
    add_chart(self, i, kinds[i]);
}

GtkWidget *
ps_photometer_sheet_new(PsSession *session)
{
  PsPhotometerSheet *self = g_object_new(PS_TYPE_PHOTOMETER_SHEET, NULL);

  self->session = g_object_ref(session);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
  g_signal_connect_object(ps_bench_get(session), "changed", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
