#include "config.h"

#include "app/desktop/about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static void
on_about(GtkWidget *window, const char *action, GVariant *parameter)
{
  adw_show_about_window(GTK_WINDOW(window), "application-name", "Panelscope", "application-icon",
                        PS_APP_ID, "version", PS_VERSION, "developer-name",
                        _("The Panelscope developers"), "license-type", GTK_LICENSE_MIT_X11,
                        "comments",
                        _("Checks that a board drives its LVDS panel within the datasheet, and "
                          "shows what the picture will look like."),
                        /* Translators: say who or what made the translation. */
                        "translator-credits", _("translator-credits"), NULL);
}

static void
on_shortcuts(GtkWidget *window, const char *action, GVariant *parameter)
{
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource("/org/panelscope/Panelscope/ui/shell/shortcuts.ui");
  GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

  gtk_window_set_transient_for(shortcuts, GTK_WINDOW(window));
  gtk_window_present(shortcuts);
}

void
ps_about_install_actions(GtkWidgetClass *window_class)
{
  gtk_widget_class_install_action(window_class, "win.about", NULL, on_about);
  gtk_widget_class_install_action(window_class, "win.shortcuts", NULL, on_shortcuts);
}
