/* Unsaved work outlives a crash. While a design has changes, a copy of it stands in
 * $XDG_STATE_HOME/panelscope/unsaved, beside a file that names where it belongs and that its window
 * holds locked. The kernel drops the lock when the process dies, so a copy with no lock is an
 * orphan. */
#pragma once

#include "app/window.h"

/* Keeps such a copy of @window's design until the window is closed. With @adopt it first brings an
 * orphan's work into @window, if there is one, and returns whether it did. */
gboolean ps_recovery_attach(PsWindow *window, gboolean adopt);

gboolean ps_recovery_has_orphan(void);
