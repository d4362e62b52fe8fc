/* The About window and the list of shortcuts. */
#pragma once

#include <gtk/gtk.h>

/* Installs win.about and win.shortcuts. */
void ps_about_install_actions(GtkWidgetClass *window_class);
