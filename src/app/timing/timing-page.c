#include "app/timing/timing-page.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/timing/solver-form.h"
#include "app/widgets/canvas.h"
#include "app/widgets/key-row.h"
#include "app/widgets/page-layout.h"
#include "check/typical.h"
#include "draw/frame-diagram.h"
#include "draw/legal-region.h"
#include "edid/design-timing.h"
#include "formats/export/export.h"
#include "formats/input.h"

struct _PsTimingPage {
  AdwBin parent;

  PsSession *session;
  PsPageLayout *layout;
  AdwPreferencesGroup *clock_group, *horizontal_group, *vertical_group, *flags_group;
  GtkDrawingArea *frame, *region;
  GtkMenuButton *solver;

  PsImport *import; /* the last one, or NULL */
  gboolean busy;    /* the page itself is changing the list of choices */
  GtkWidget *source_bar;
  GtkLabel *source, *notes;
  GtkDropDown *choices;
};

G_DEFINE_FINAL_TYPE(PsTimingPage, ps_timing_page, ADW_TYPE_BIN)

static void
draw_frame(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  PsSession *session = PS_TIMING_PAGE(data)->session;
  PsTiming timing = ps_design_timing(ps_session_get_design(session));

  ps_draw_frame_diagram(cr, width, height, &timing, ps_session_get_findings(session), palette);
}

static void
draw_region(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  PsSession *session = PS_TIMING_PAGE(data)->session;

  ps_draw_legal_region(cr, width, height, ps_session_get_design(session),
                       ps_session_get_findings(session), palette);
}

/* The bar stays for as long as the design holds one of the file's timings. */
static void
show_source(PsTimingPage *self, const PsTiming *timing)
{
  gboolean current = FALSE;

  self->busy = TRUE;
  for (guint i = 0; self->import && i < self->import->timings->len; i++)
    if (ps_timing_equal(&ps_import_timing(self->import, i)->timing, timing)) {
      gtk_drop_down_set_selected(self->choices, i);
      current = TRUE;
    }
  self->busy = FALSE;
  gtk_widget_set_visible(self->source_bar, current);
}

static void
update(PsTimingPage *self)
{
  const PsDesign *design = ps_session_get_design(self->session);
  PsTiming timing = ps_design_timing(design);
  g_autofree char *frame = ps_frame_diagram_describe(&timing);
  g_autofree char *region = ps_legal_region_describe(design);
  AdwPreferencesGroup *typed[] = { self->clock_group, self->horizontal_group,
                                   self->vertical_group };

  for (gsize i = 0; i < G_N_ELEMENTS(typed); i++)
    gtk_widget_set_sensitive(GTK_WIDGET(typed[i]), !design->timing_from_edid);
  show_source(self, &timing);
  ps_canvas_describe(GTK_WIDGET(self->frame), _("Frame diagram"), frame);
  ps_canvas_describe(GTK_WIDGET(self->region), _("Legal region"), region);
  gtk_widget_queue_draw(GTK_WIDGET(self->frame));
  gtk_widget_queue_draw(GTK_WIDGET(self->region));
}

static void
use_imported(PsTimingPage *self, guint index)
{
  PsDesign *draft = ps_session_draft(self->session);

  ps_import_apply(self->import, index, draft);
  ps_session_commit(self->session, draft, NULL);
}

static void
on_choice(PsTimingPage *self)
{
  if (!self->busy && self->import)
    use_imported(self, gtk_drop_down_get_selected(self->choices));
}

void
ps_timing_page_import(PsTimingPage *self, PsImport *import)
{
  g_autoptr(GtkStringList) choices = gtk_string_list_new(NULL);
  g_autoptr(GString) notes = g_string_new(NULL);
  g_autofree char *base = g_path_get_basename(import->name);

  ps_import_free(self->import);
  self->import = import;
  for (guint i = 0; i < import->timings->len; i++)
    gtk_string_list_take(choices, ps_timing_describe(&ps_import_timing(import, i)->timing));
  for (guint i = 0; i < import->notes->len; i++)
    g_string_append_printf(notes, "%s%s", i ? "\n" : "", (char *) import->notes->pdata[i]);
  self->busy = TRUE;
  gtk_drop_down_set_model(self->choices, G_LIST_MODEL(choices));
  self->busy = FALSE;
  gtk_widget_set_visible(GTK_WIDGET(self->choices), import->timings->len > 1);
  gtk_label_set_label(self->source, base);
  gtk_label_set_label(self->notes, notes->str);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->notes), notes->len ? notes->str : NULL);
  use_imported(self, 0);
  if (import->timings->len == 0)
    ps_session_message(self->session, _("%s holds no timing; its other settings were taken."),
                       base);
  else if (import->settings->len)
    ps_session_message(self->session,
                       ngettext("Took the timing and %u other setting from %s.",
                                "Took the timing and %u other settings from %s.",
                                import->settings->len),
                       import->settings->len, base);
}

static void
on_copy(GtkWidget *widget, const char *action, GVariant *name)
{
  PsSession *session = PS_TIMING_PAGE(widget)->session;
  const PsExporter *exporter = ps_exporter_find(g_variant_get_string(name, NULL), NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = exporter->write(ps_session_get_design(session), &error);

  if (!bytes) {
    ps_dialog_error(widget, _("Could Not Export"), error);
    return;
  }
  g_auto(GStrv) rows = exporter->is_text ? NULL : ps_hex_rows(bytes);
  g_autofree char *text = rows ? g_strjoinv("\n", rows)
                               : g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
  ps_session_message(session, _("Copied: %s"), _(exporter->label));
}

static void
on_typical(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsSession *session = PS_TIMING_PAGE(widget)->session;
  PsDesign *draft = ps_session_draft(session);
  g_autoptr(PsDesign) typical = ps_design_typical(draft->panel, draft->variant);

  ps_design_set_timing(draft, &typical->timing);
  ps_session_commit(session, draft, NULL);
}

static void
ps_timing_page_dispose(GObject *object)
{
  g_clear_object(&PS_TIMING_PAGE(object)->session);
  g_clear_pointer(&PS_TIMING_PAGE(object)->import, ps_import_free);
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
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, region);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, solver);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, source_bar);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, source);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, notes);
  gtk_widget_class_bind_template_child(widget_class, PsTimingPage, choices);
  gtk_widget_class_bind_template_callback(widget_class, on_choice);
  gtk_widget_class_install_action(widget_class, "timing.copy", "s", on_copy);
  gtk_widget_class_install_action(widget_class, "timing.typical", NULL, on_typical);
}

static void
ps_timing_page_init(PsTimingPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_canvas_attach(self->frame, draw_frame, self);
  ps_canvas_attach(self->region, draw_region, self);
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
  static const PsRowSpec flags[] = { { "timing.h_sync_positive" },
                                     { "timing.v_sync_positive" },
                                     { "timing.interlaced" },
                                     { "timing.from_edid" },
                                     { 0 } };
  PsTimingPage *self = g_object_new(PS_TYPE_TIMING_PAGE, NULL);

  self->session = g_object_ref(session);
  ps_add_rows(self->clock_group, session, clock);
  ps_add_rows(self->horizontal_group, session, horizontal);
  ps_add_rows(self->vertical_group, session, vertical);
  ps_add_rows(self->flags_group, session, flags);
  gtk_menu_button_set_popover(self->solver, ps_solver_form_new(session));
  ps_page_layout_show_findings(self->layout, session, "timing");
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}
