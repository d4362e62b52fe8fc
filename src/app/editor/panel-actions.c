#include "app/editor/panel-actions.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/editor/panel-editor.h"
#include "edid/to-panel.h"
#include "formats/edid/edid-file.h"

static PsSession *
session_of(GtkWidget *window)
{
  return ps_window_get_session(PS_WINDOW(window));
}

static const PsDesign *
design_of(GtkWidget *window)
{
  return ps_session_get_design(session_of(window));
}

static void
on_edit(GtkWidget *window, const char *action, GVariant *parameter)
{
  ps_panel_editor_open(GTK_WINDOW(window), session_of(window), design_of(window)->panel,
                       g_str_equal(action, "win.edit-panel"));
}

static void
start_from_edid(GtkWidget *window, GBytes *bytes)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
  g_autoptr(PsPanel) panel = ps_edid_to_panel(edid, &error);

  if (panel)
    ps_panel_editor_open(GTK_WINDOW(window), session_of(window), panel, FALSE);
  else
    ps_dialog_error(window, _("Could Not Import"), error);
}

static void
on_edid_chosen(GtkWidget *window, const char *path)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = ps_edid_file_load(path, &error);

  if (bytes)
    start_from_edid(window, bytes);
  else
    ps_dialog_error(window, _("Could Not Open"), error);
}

static void
on_from_edid_file(GtkWidget *window, const char *action, GVariant *parameter)
{
  ps_dialog_open(window, _("Start a Panel from an EDID"), NULL, on_edid_chosen);
}

static void
on_from_edid(GtkWidget *window, const char *action, GVariant *parameter)
{
  start_from_edid(window, ps_design_get_edid(design_of(window)));
}

static void
state_pixels(PsPanel *panel, PsQuantity quantity, int pixels)
{
  PsLimit *limit = ps_limits_add(panel->limits[quantity]);

  limit->min = limit->typ = limit->max = pixels;
}

/* Every panel has a resolution, so a blank one starts with the open design's. */
static void
on_blank(GtkWidget *window, const char *action, GVariant *parameter)
{
  g_autoptr(PsPanel) panel = ps_panel_new();

  panel->id = g_strdup("my-panel");
  panel->name = g_strdup(_("My panel"));
  state_pixels(panel, PS_Q_H_ACTIVE, ps_panel_width(design_of(window)->panel));
  state_pixels(panel, PS_Q_V_ACTIVE, ps_panel_height(design_of(window)->panel));
  ps_panel_editor_open(GTK_WINDOW(window), session_of(window), panel, FALSE);
}

void
ps_panel_actions_install(GtkWidgetClass *window_class)
{
  gtk_widget_class_install_action(window_class, "win.edit-panel", NULL, on_edit);
  gtk_widget_class_install_action(window_class, "win.copy-panel", NULL, on_edit);
  gtk_widget_class_install_action(window_class, "win.panel-from-edid", NULL, on_from_edid);
  gtk_widget_class_install_action(window_class, "win.panel-from-edid-file", NULL,
                                  on_from_edid_file);
  gtk_widget_class_install_action(window_class, "win.blank-panel", NULL, on_blank);
}

void
ps_panel_actions_update(PsWindow *window)
{
  GtkWidget *widget = GTK_WIDGET(window);

  gtk_widget_action_set_enabled(widget, "win.edit-panel", !design_of(widget)->panel->built_in);
  gtk_widget_action_set_enabled(widget, "win.panel-from-edid",
                                ps_design_get_edid(design_of(widget)) != NULL);
}
