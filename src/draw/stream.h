/* Drawing into memory, as a PDF, SVG or PNG file. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* A cairo_write_func_t that appends to a GString. */
cairo_status_t ps_stream_append(void *string, const unsigned char *data, unsigned int length);

/* Completes the file that @cr draws, and destroys @cr and its surface. */
gboolean ps_stream_finish(cairo_t *cr, GError **error);
