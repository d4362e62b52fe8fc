#include "app/editor/panel-preview.h"

#include <glib/gi18n.h>

#include "app/picture/panel-view.h"
#include "app/widgets/canvas.h"
#include "app/widgets/status.h"
#include "app/widgets/table-card.h"
#include "check/audit.h"
#include "check/check.h"
#include "draw/scope/figure.h"

#define PICTURE_DELAY_MS 200 /* a new fit of the optics is not worth making at each key */

struct _PsPanelPreview {
  GtkBox parent_instance;

  PsDesign *design;
  GPtrArray *findings;
  guint picture_timeout;

  GtkStack *instruments;
  PsPanelView *view;
  GtkDrawingArea *scope;
  GtkImage *status;
  GtkLabel *verdict;
  GtkBox *cards;
};

G_DEFINE_FINAL_TYPE(PsPanelPreview, ps_panel_preview, GTK_TYPE_BOX)

static void
draw_scope(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const PsPanelPreview *self = data;

  if (self->design)
    ps_scope_draw_finding(cr, width, height, &ps_palette_instrument, self->design, self->findings,
                          NULL);
}

static void
show_picture(gpointer data)
{
  PsPanelPreview *self = data;
  g_autoptr(PsDesign) suited = ps_design_new(self->design->panel);
  g_autoptr(PsSimulation) simulation =
      ps_simulation_new(suited, &(PsScene){ .pattern = ps_patterns, .dither = PS_DITHER_BAYER });

  self->picture_timeout = 0;
  ps_panel_view_show(self->view, simulation);
}

static void
add_entry(PsTableCard *card, const char *style, const char *title, const char *text)
{
  ps_table_card_add(card, style, (const char *[]){ title });
  ps_table_card_add_note(card, text);
}

static void
show_findings(PsPanelPreview *self)
{
  g_autofree char *summary = ps_findings_summary(self->findings);
  g_autoptr(GArray) contradictions = ps_audit(self->design->panel);
  PsTableCard *problems = ps_table_card_new(_("Problems on the Open Board"), "w");
  PsTableCard *audit = ps_table_card_new(_("Contradictions"), "w");

  ps_status_show(self->status, ps_findings_mark(self->findings));
  gtk_label_set_text(self->verdict, summary);
  for (PsStatus status = PS_STATUS_FAIL; status >= PS_STATUS_WARN; status--)
    for (guint i = 0; i < self->findings->len; i++) {
      const PsFinding *finding = ps_findings_at(self->findings, i);
      if (finding->status != status)
        continue;
      g_autofree char *title = g_strdup_printf("%s %s", ps_status_symbol(status), finding->title);
      g_autofree char *gist = ps_finding_gist(finding);
      add_entry(problems, status == PS_STATUS_FAIL ? "error" : "warning", title, gist);
    }
  for (guint i = 0; i < contradictions->len; i++)
    add_entry(audit, NULL, ps_contradiction(contradictions, i)->topic,
              ps_contradiction(contradictions, i)->text);
  ps_box_clear(self->cards);
  ps_table_card_place(problems, self->cards, 0);
  ps_table_card_place(audit, self->cards, 0);
}

static void
forget(PsPanelPreview *self)
{
  g_clear_handle_id(&self->picture_timeout, g_source_remove);
  g_clear_pointer(&self->findings, g_ptr_array_unref);
  g_clear_pointer(&self->design, ps_design_free);
}

void
ps_panel_preview_show(PsPanelPreview *self,
                      const PsDesign *design,
                      PsPanel *panel,
                      gboolean on_scope)
{
  forget(self);
  self->design = ps_design_copy(design);
  ps_design_set_panel(self->design, panel);
  self->findings = ps_check(self->design);
  show_findings(self);
  gtk_stack_set_visible_child(self->instruments,
                              on_scope ? GTK_WIDGET(self->scope) : GTK_WIDGET(self->view));
  gtk_widget_queue_draw(GTK_WIDGET(self->scope));
  if (!on_scope)
    self->picture_timeout = g_timeout_add_once(PICTURE_DELAY_MS, show_picture, self);
}

static void
ps_panel_preview_dispose(GObject *object)
{
  forget(PS_PANEL_PREVIEW(object));
  G_OBJECT_CLASS(ps_panel_preview_parent_class)->dispose(object);
}

static void
ps_panel_preview_class_init(PsPanelPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_panel_preview_dispose;
  g_type_ensure(PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/editor/panel-preview.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, instruments);
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, view);
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, scope);
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, status);
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, verdict);
  gtk_widget_class_bind_template_child(widget_class, PsPanelPreview, cards);
}

static void
ps_panel_preview_init(PsPanelPreview *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_panel_view_set_view(self->view, (PsView){ -14, 0 });
  ps_canvas_attach(self->scope, draw_scope, self);
  ps_canvas_describe(GTK_WIDGET(self->view), _("Simulated panel"),
                     _("The demo scene on the panel as it is now described."));
  ps_canvas_describe(GTK_WIDGET(self->scope), _("Power Sequence"),
                     _("The intervals that break a limit are listed below."));
}
