/* Recently used designs. They live in the desktop's own list, so its privacy settings apply. */
#pragma once

#include <gtk/gtk.h>

void ps_recent_add(const char *path);

/* Keeps @menu filled with win.open-recent items, the newest first. */
void ps_recent_bind_menu(GMenu *menu);
