#pragma once

#include <gio/gio.h>

/* Appends an item that activates @action with the string @target. @text is shown as it is: an
 * underscore in it marks no mnemonic. */
void ps_menu_add(GMenu *menu, const char *text, const char *action, const char *target);
