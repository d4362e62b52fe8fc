/* Keeps a safe copy of a window's design, and brings it back after a crash. */
#pragma once

#include "app/window.h"

/* Keeps such a copy of @window's design until the window is closed. With @adopt it first brings an
 * orphan's work into @window, if there is one, and returns whether it did. */
gboolean ps_recovery_attach(PsWindow *window, gboolean adopt);

gboolean ps_recovery_has_orphan(void);
