#include "app/window.h"

#include <glib/gi18n.h>

#include "app/datasheet/datasheet-page.h"
#include "app/desktop/about.h"
#include "app/desktop/recent.h"
#include "app/document.h"
#include "app/edid/edid-page.h"
#include "app/editor/panel-actions.h"
#include "app/intake.h"
#include "app/link/link-page.h"
#include "app/picture/picture-page.h"
#include "app/power/power-page.h"
#include "app/present/presentation.h"
#include "app/report-export.h"
#include "app/timing/timing-page.h"
#include "app/widgets/page-layout.h"
#include "app/widgets/panel-picker.h"
#include "app/widgets/status.h"
#include "app/widgets/verdict-button.h"
#include "model/text.h"

#define WIDE_WIDTH 1200 /* below which the pages' names go under their icons */

struct _PsWindow {
  AdwApplicationWindow parent;

  PsSession *session;
  AdwToastOverlay *toasts;
  GtkStack *modes;
  GtkWidget *work, *presentation; /* the second is NULL until it is first shown */
  AdwViewSwitcher *switcher;
  guint refit;
  AdwViewStack *stack;
  AdwBin *picker_slot, *verdict_slot;
  GtkWidget *save_button;
  GMenu *examples_menu, *recent_menu;
};

G_DEFINE_FINAL_TYPE(PsWindow, ps_window, ADW_TYPE_APPLICATION_WINDOW)

const char *const ps_page_names[] = { "timing", "power",     "picture", "link",
                                      "edid",   "datasheet", NULL };

static GtkWidget *(*const page_makers[])(PsSession *) = {
  ps_timing_page_new, ps_power_page_new, ps_picture_page_new,
  ps_link_page_new,   ps_edid_page_new,  ps_datasheet_page_new,
};

/* A page is built when it is first shown, which keeps the start quick. */
static void
build_visible_page(PsWindow *self)
{
  const char *name = adw_view_stack_get_visible_child_name(self->stack);

  if (!self->session || !name)
    return;
  AdwBin *slot = ADW_BIN(adw_view_stack_get_visible_child(self->stack));
  if (!adw_bin_get_child(slot))
    adw_bin_set_child(slot, page_makers[ps_name_index(name, ps_page_names)](self->session));
}

GtkWidget *
ps_window_show_page(PsWindow *self, const char *name)
{
  adw_view_stack_set_visible_child_name(self->stack, name);
  build_visible_page(self);
  return adw_bin_get_child(ADW_BIN(adw_view_stack_get_visible_child(self->stack)));
}

const char *
ps_window_get_page(PsWindow *self)
{
  return adw_view_stack_get_visible_child_name(self->stack);
}

static void
mark_pages(PsWindow *self)
{
  const GPtrArray *findings = ps_session_get_findings(self->session);

  for (int p = 0; ps_page_names[p]; p++) {
    AdwViewStackPage *page = adw_view_stack_get_page(
        self->stack, adw_view_stack_get_child_by_name(self->stack, ps_page_names[p]));
    guint problems = 0;
    for (guint i = 0; i < findings->len; i++)
      problems += ps_status_is_problem(ps_findings_at(findings, i)->status) &&
                  g_str_equal(ps_finding_page(findings->pdata[i]), ps_page_names[p]);
    adw_view_stack_page_set_badge_number(page, problems);
    adw_view_stack_page_set_needs_attention(page, problems > 0);
  }
}

static void
update(PsWindow *self)
{
  gboolean modified = ps_session_is_modified(self->session);
  g_autofree char *name = ps_document_name(self->session);
  g_autofree char *title = g_strdup_printf("%s%s – Panelscope", modified ? "• " : "", name);
  g_autofree char *tooltip = g_strdup_printf(_("Save “%s”"), name);

  gtk_window_set_title(GTK_WINDOW(self), title);
  gtk_widget_set_tooltip_text(self->save_button, tooltip);
  (modified ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(self->save_button, "accent");
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.undo", ps_session_can_undo(self->session));
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.redo", ps_session_can_redo(self->session));
  ps_panel_actions_update(self);
  mark_pages(self);
}

static void
on_focus_finding(PsWindow *self, const PsFinding *finding)
{
  const char *name = ps_finding_page(finding);
  gboolean was_built =
      adw_bin_get_child(ADW_BIN(adw_view_stack_get_child_by_name(self->stack, name))) != NULL;

  ps_window_show_page(self, name);
  /* A page built just now has missed this emission. */
  if (!was_built)
    ps_session_focus_finding(self->session, finding);
}

static void
on_message(PsWindow *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text(text, -1);

  adw_toast_overlay_add_toast(self->toasts, adw_toast_new(markup));
}

static void
on_history(GtkWidget *widget, const char *action, GVariant *parameter)
{
  (g_str_equal(action, "win.undo") ? ps_session_undo : ps_session_redo)(PS_WINDOW(widget)->session);
}

static void
on_page(GtkWidget *widget, const char *action, GVariant *parameter)
{
  int page = ps_name_index(g_variant_get_string(parameter, NULL), ps_page_names);

  if (page >= 0)
    ps_window_show_page(PS_WINDOW(widget), ps_page_names[page]);
}

void
ps_window_set_presenting(PsWindow *self, gboolean presenting)
{
  if (presenting && !self->presentation) {
    self->presentation = ps_presentation_new(self->session);
    gtk_stack_add_child(self->modes, self->presentation);
  }
  gtk_stack_set_visible_child(self->modes, presenting ? self->presentation : self->work);
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                     presenting ? ADW_COLOR_SCHEME_FORCE_DARK
                                                : ADW_COLOR_SCHEME_DEFAULT);
  (presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(self));
  if (presenting)
    gtk_widget_grab_focus(self->presentation);
}

static void
on_present(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsWindow *self = PS_WINDOW(widget);

  ps_window_set_presenting(self, gtk_stack_get_visible_child(self->modes) == self->work);
}

static AdwViewSwitcherPolicy
fitting_policy(PsWindow *self)
{
  return gtk_widget_get_width(GTK_WIDGET(self)) < WIDE_WIDTH ? ADW_VIEW_SWITCHER_POLICY_NARROW
                                                             : ADW_VIEW_SWITCHER_POLICY_WIDE;
}

static void
refit_switcher(gpointer window)
{
  PsWindow *self = window;

  self->refit = 0;
  adw_view_switcher_set_policy(self->switcher, fitting_policy(self));
}

static void
ps_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  PsWindow *self = PS_WINDOW(widget);

  GTK_WIDGET_CLASS(ps_window_parent_class)->size_allocate(widget, width, height, baseline);
  if (!self->refit && fitting_policy(self) != adw_view_switcher_get_policy(self->switcher))
    self->refit = g_idle_add_once(refit_switcher, self);
}

static gboolean
ps_window_close_request(GtkWindow *window)
{
  ps_document_close(PS_WINDOW(window));
  return GDK_EVENT_STOP;
}

static void
ps_window_dispose(GObject *object)
{
  PsWindow *self = PS_WINDOW(object);

  if (self->session)
    g_signal_handlers_disconnect_by_data(self->session, self);
  g_clear_object(&self->session);
  g_clear_handle_id(&self->refit, g_source_remove);
  G_OBJECT_CLASS(ps_window_parent_class)->dispose(object);
}

static void
ps_window_class_init(PsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_window_dispose;
  GTK_WINDOW_CLASS(klass)->close_request = ps_window_close_request;

  widget_class->size_allocate = ps_window_size_allocate;

  g_type_ensure(PS_TYPE_PAGE_LAYOUT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/shell/window.ui");
  gtk_widget_class_bind_template_child(widget_class, PsWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, modes);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, work);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, switcher);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, stack);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, picker_slot);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, verdict_slot);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, save_button);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, examples_menu);
  gtk_widget_class_bind_template_child(widget_class, PsWindow, recent_menu);
  gtk_widget_class_bind_template_callback(widget_class, build_visible_page);

  ps_about_install_actions(widget_class);
  ps_document_install_actions(widget_class);
  ps_intake_install_actions(widget_class);
  ps_report_export_install_action(widget_class);
  ps_panel_actions_install(widget_class);
  gtk_widget_class_install_action(widget_class, "win.undo", NULL, on_history);
  gtk_widget_class_install_action(widget_class, "win.redo", NULL, on_history);
  gtk_widget_class_install_action(widget_class, "win.page", "s", on_page);
  gtk_widget_class_install_action(widget_class, "win.present", NULL, on_present);
}

static void
ps_window_init(PsWindow *self)
{
  g_autoptr(GMenuModel) examples = ps_document_examples_menu();

  gtk_widget_init_template(GTK_WIDGET(self));
  g_menu_append_section(self->examples_menu, NULL, examples);
  ps_recent_bind_menu(self->recent_menu);
  ps_intake_accept_drops(self);
}

PsWindow *
ps_window_new(GtkApplication *application, PsDesign *design)
{
  PsWindow *self = g_object_new(PS_TYPE_WINDOW, "application", application, NULL);

  self->session = ps_session_new(design);
  adw_bin_set_child(self->picker_slot, ps_panel_picker_new(self->session));
  adw_bin_set_child(self->verdict_slot, ps_verdict_button_new(self->session));
  g_signal_connect_swapped(self->session, "focus-finding", G_CALLBACK(on_focus_finding), self);
  g_signal_connect_swapped(self->session, "message", G_CALLBACK(on_message), self);
  ps_session_watch(self->session, G_CALLBACK(update), self);
  build_visible_page(self);
  return self;
}

PsSession *
ps_window_get_session(PsWindow *self)
{
  return self->session;
}
