/* Whatever is opened, dropped or pasted goes to the page that can use it, told by its content. */
#pragma once

#include "app/window.h"

/* @paths ends with NULL. Errors are shown. */
void ps_intake_files(PsWindow *window, const char *const *paths);

/* Installs the action win.paste. */
void ps_intake_install_actions(GtkWidgetClass *window_class);

void ps_intake_accept_drops(PsWindow *window);
