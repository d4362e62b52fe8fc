/* The window's ways into the panel editor. */
#pragma once

#include "app/window.h"

/* Installs win.edit-panel, win.copy-panel, win.panel-from-edid, win.panel-from-edid-file and
 * win.blank-panel. */
void ps_panel_actions_install(GtkWidgetClass *window_class);

/* Enables those that suit the design. */
void ps_panel_actions_update(PsWindow *window);
