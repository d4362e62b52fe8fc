#include "app/datasheet/datasheet-page.h"

#include <glib/gi18n.h>

#include "app/datasheet/comparison.h"
#include "app/datasheet/figures.h"
#include "app/widgets/canvas.h"
#include "app/widgets/table-card.h"
#include "draw/connector.h"
#include "model/text.h"

struct _PsDatasheetPage {
  AdwBin parent;

  PsSession *session;
  PsPanel *panel; /* the one that is shown */

  GtkLabel *name, *summary, *parts;
  GtkDrawingArea *connector;
  GtkBox *figures_left, *figures_right, *pins_left, *pins_right, *caveats, *comparison;
};

G_DEFINE_FINAL_TYPE(PsDatasheetPage, ps_datasheet_page, ADW_TYPE_BIN)

static void
draw_connector(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  ps_draw_connector(cr, width, height, PS_DATASHEET_PAGE(data)->panel, palette);
}

static gboolean
on_connector_tooltip(PsDatasheetPage *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  int pin = ps_connector_pin_at(self->panel, gtk_widget_get_width(GTK_WIDGET(self->connector)), x);
  g_autofree char *text = pin < 0 ? NULL : ps_pin_describe(self->panel, pin);

  gtk_tooltip_set_text(tooltip, text);
  return pin >= 0;
}

static void
show_heading(PsDatasheetPage *self)
{
  const PsPanel *panel = self->panel;
  g_autofree char *cell = g_ascii_strup(ps_cell_names[panel->cell], -1);
  g_autofree char *summary = g_strdup_printf(
      "%s%s%d × %d · %s, %s · %s%s%s", panel->manufacturer ? panel->manufacturer : "",
      panel->manufacturer ? " · " : "", ps_panel_width(panel), ps_panel_height(panel), cell,
      panel->normally_black ? _("normally black") : _("normally white"),
      panel->anti_glare ? _("anti-glare") : _("glare"), panel->datasheet ? " · " : "",
      panel->datasheet ? panel->datasheet : "");
  g_autofree char *parts =
      g_strdup_printf(_("%s, mates with %s"), panel->connector ? panel->connector : "?",
                      panel->plug ? panel->plug : "?");

  gtk_label_set_label(self->name, panel->name);
  gtk_label_set_label(self->summary, summary);
  gtk_label_set_label(self->parts, panel->pins->len ? parts : _("The panel file lists no pins."));
  gtk_widget_set_visible(GTK_WIDGET(self->connector), panel->pins->len > 0);
  ps_canvas_describe(GTK_WIDGET(self->connector), _("Connector"),
                     _("The tables below list the same pins."));
  gtk_widget_queue_draw(GTK_WIDGET(self->connector));
}

/* Unlike the other sheets it follows the whole design, so it is only filled while it is in view. */
static void
show_comparison(PsDatasheetPage *self)
{
  if (!self->session || !gtk_widget_get_mapped(gtk_widget_get_parent(GTK_WIDGET(self->comparison))))
    return;
  ps_box_clear(self->comparison);
  ps_comparison_fill(self->comparison, ps_session_get_design(self->session));
}

static void
update(PsDatasheetPage *self)
{
  PsPanel *panel = ps_session_get_design(self->session)->panel;
  GtkBox *boxes[] = { self->figures_left, self->figures_right, self->pins_left, self->pins_right,
                      self->caveats };

  show_comparison(self);
  if (panel == self->panel)
    return;
  g_clear_pointer(&self->panel, ps_panel_unref);
  self->panel = ps_panel_ref(panel);
  for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++)
    ps_box_clear(boxes[i]);
  show_heading(self);
  ps_figures_fill(self->figures_left, self->figures_right, panel);
  ps_pins_fill(self->pins_left, self->pins_right, panel);
  ps_contradictions_fill(self->caveats, panel, _("Contradictions"));
  ps_remarks_fill(self->caveats, panel, PS_REMARK_ASSUMPTION, _("Assumptions"));
}

static void
ps_datasheet_page_dispose(GObject *object)
{
  PsDatasheetPage *self = PS_DATASHEET_PAGE(object);

  g_clear_object(&self->session);
  g_clear_pointer(&self->panel, ps_panel_unref);
  G_OBJECT_CLASS(ps_datasheet_page_parent_class)->dispose(object);
}

static void
ps_datasheet_page_class_init(PsDatasheetPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_datasheet_page_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/datasheet/datasheet-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, name);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, summary);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, parts);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, connector);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, figures_left);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, figures_right);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, pins_left);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, pins_right);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, caveats);
  gtk_widget_class_bind_template_child(widget_class, PsDatasheetPage, comparison);
  gtk_widget_class_bind_template_callback(widget_class, show_comparison);
  gtk_widget_class_bind_template_callback(widget_class, on_connector_tooltip);
}

static void
ps_datasheet_page_init(PsDatasheetPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drawing_area_set_content_height(self->connector, PS_CONNECTOR_HEIGHT);
  ps_canvas_attach(self->connector, draw_connector, self);
}

GtkWidget *
ps_datasheet_page_new(PsSession *session)
{
  PsDatasheetPage *self = g_object_new(PS_TYPE_DATASHEET_PAGE, NULL);

  self->session = g_object_ref(session);
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}
