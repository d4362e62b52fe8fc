#include "app/timing/timing-page.h"

#include <glib/gi18n.h>

#include "app/widgets/canvas.h"
#include "app/widgets/key-row.h"
#include "app/widgets/page-layout.h"
#include "check/typical.h"
#include "draw/frame-diagram.h"

struct _PsTimingPage {
  AdwBin parent;

  PsSession *session;
  PsPageLayout *layout;
  AdwPreferencesGroup *clock_group, *horizontal_group, *vertical_group, *flags_group;
  GtkDrawingArea *frame;
};

G_DEFINE_FINAL_TYPE(PsTimingPage, ps_timing_page, ADW_TYPE_BIN)

static void
draw_frame(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  PsSession *session = PS_TIMING_PAGE(data)->session;

  ps_draw_frame_diagram(cr, width, height, &ps_session_get_design(session)->timing,
                        ps_session_get_findings(session), palette);
}

static void
update(PsTimingPage *self)
{
  g_autofree char *text = ps_frame_diagram_describe(&ps_session_get_design(self->session)->timing);

  ps_canvas_describe(GTK_WIDGET(self->frame), _("Frame diagram"), text);
  gtk_widget_queue_draw(GTK_WIDGET(self->frame));
}

static void
on_typical(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsSession *session = PS_TIMING_PAGE(widget)->session;
  PsDesign *draft = ps_session_draft(session);
  g_autoptr(PsDesign) typical = ps_design_typical(draft->panel, draft->variant);

  draft->timing = typical->timing;
  ps_session_commit(session, draft, NULL);
}

static void
ps_timing_page_dispose(GObject *object)
{
  g_clear_object(&PS_TIMING_PAGE(object)->session);
  G_OBJECT_CLASS(ps_timing_page_parent_class)->dispose(object);
}

static void
ps_timing_page_class_init(PsTimingPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_timing_page_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/timing/timing-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, layout);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, clock_group);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, horizontal_group);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, vertical_group);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, flags_group);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, frame);
  gtk_widget_class_install_action(widget_class, "timing.typical", NULL, on_typical);
}

static void
ps_timing_page_init(PsTimingPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_canvas_attach(self->frame, draw_frame, self);
}

GtkWidget *
ps_timing_page_new(PsSession *session)
{
  static const PsRowSpec clock[] = { { "timing.clock_hz", "timing.clock" },
                                     { NULL, "timing.frame_rate" },
                                     { 0 } };
  static const PsRowSpec horizontal[] = { { "timing.h_active", "timing.h_active" },
                                          { "timing.h_front" },
                                          { "timing.h_sync" },
                                          { "timing.h_back" },
                                          { NULL, "timing.h_total" },
                                          { 0 } };
  static const PsRowSpec vertical[] = { { "timing.v_active", "timing.v_active" },
                                        { "timing.v_front" },
                                        { "timing.v_sync" },
                                        { "timing.v_back" },
                                        { NULL, "timing.v_total" },
                                        { 0 } };
  static const PsRowSpec flags[] = {
    { "timing.h_sync_positive" }, { "timing.v_sync_positive" }, { "timing.interlaced" }, { 0 }
  };
  PsTimingPage *self = g_object_new(PS_TYPE_TIMING_PAGE, NULL);

  self->session = g_object_ref(session);
  ps_add_rows(self->clock_group, session, clock);
  ps_add_rows(self->horizontal_group, session, horizontal);
  ps_add_rows(self->vertical_group, session, vertical);
  ps_add_rows(self->flags_group, session, flags);
  ps_page_layout_show_findings(self->layout, session, "timing");
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}
