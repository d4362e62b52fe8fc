/* The Flatpak is given no file system. These keep that from passing for something else. */
#pragma once

#include <gio/gio.h>

/* Inside the Flatpak, adds the likely cause and its cure to an error that a file is not there. */
void ps_sandbox_explain(GError **error);

/* Fails inside the Flatpak where @path is in a folder that only the sandbox has. Writing there
 * would succeed, and the user would never find the file. */
gboolean ps_sandbox_check_output(const char *path, GError **error);
