#include "draw/stream.h"

#include <glib/gi18n.h>

#include "model/error.h"

cairo_status_t
ps_stream_append(void *string, const unsigned char *data, unsigned int length)
{
  g_string_append_len(string, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

gboolean
ps_stream_finish(cairo_t *cr, GError **error)
{
  cairo_surface_t *surface = cairo_get_target(cr);
  cairo_status_t status = cairo_status(cr);

  cairo_surface_finish(surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status(surface);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  return status == CAIRO_STATUS_SUCCESS ||
         ps_fail_as(error, PS_ERROR_UNSUPPORTED, _("Drawing failed: %s"),
                    cairo_status_to_string(status));
}
