/* The window's size and page, kept from one start to the next in $XDG_STATE_HOME/panelscope. A key
 * file, unlike GSettings, needs no schema installed, so this also works from a build folder. */
#pragma once

#include "app/window.h"

/* Applies what was kept, and keeps what @window is like when it goes. */
void ps_window_state_attach(PsWindow *window);
