#pragma once

#include <gio/gio.h>

/* Writes @path whole or not at all: a failure or a kill leaves the old file as it was. Keeps the
 * file's owner and permissions and follows a symbolic link. "-" is standard output; a pipe, a
 * device or /dev/fd/N is written in place. A negative @size means a string. The error names the
 * file. */
gboolean ps_output_write(const char *path, gconstpointer data, gssize size, GError **error);
gboolean ps_output_write_bytes(const char *path, GBytes *bytes, GError **error);
