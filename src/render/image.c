#include "render/image.h"

#include <glib/gi18n.h>
#include <math.h>
#include <png.h>
#include <string.h>

#include "model/error.h"

static const char *
image_type(const guint8 *data, gsize size)
{
  if (size >= 4 && memcmp(data, "\x89PNG", 4) == 0)
    return "png";
  if (size >= 2 && memcmp(data, "\xff\xd8", 2) == 0)
    return "jpeg";
  return NULL;
}

static void
refuse_huge(GdkPixbufLoader *loader, int width, int height, gboolean *too_large)
{
  *too_large = (double) width * height > PS_IMAGE_MAX_MEGAPIXELS * 1e6;
  if (*too_large)
    gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* The loaders fill the missing rows of a file that was cut short without a word. A JPEG's last scan
 * is followed by an end marker, and a PNG has an end chunk. */
static gboolean
is_whole(const char *type, const guint8 *data, gsize size)
{
  if (g_str_equal(type, "png"))
    return memmem(data, size, "IEND", 4) != NULL;

  for (gsize at = 2; at + 4 <= size && data[at] == 0xff;) {
    if (data[at + 1] == 0xda)
      return memmem(data + at, size - at, "\xff\xd9", 2) != NULL;
    at += data[at + 1] == 0xff ? 1 : 2 + (data[at + 2] << 8 | data[at + 3]);
  }
  return FALSE;
}

static gboolean
load(GdkPixbufLoader *loader, GBytes *bytes, GError **error)
{
  g_autoptr(GError) cause = NULL;
  gboolean too_large = FALSE;
  gulong handler = g_signal_connect(loader, "size-prepared", G_CALLBACK(refuse_huge), &too_large);
  gboolean loaded = gdk_pixbuf_loader_write_bytes(loader, bytes, &cause) &&
                    gdk_pixbuf_loader_close(loader, &cause);

  g_signal_handler_disconnect(loader, handler);
  if (too_large)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("the image has more than %d million pixels"),
                      PS_IMAGE_MAX_MEGAPIXELS);
  if (!loaded || !gdk_pixbuf_loader_get_pixbuf(loader))
    return ps_fail(error, _("the image is damaged: %s"),
                   cause ? cause->message : _("it holds no picture"));
  return TRUE;
}

GdkPixbuf *
ps_image_decode(GBytes *bytes, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  const char *type = image_type(data, size);

  if (!type || !is_whole(type, data, size)) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        type ? _("the image file is cut short")
                             : _("this is neither a PNG nor a JPEG image"));
    return NULL;
  }
  g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(type, error);
  if (!loader || !load(loader, bytes, error))
    return NULL;
  return gdk_pixbuf_apply_embedded_orientation(gdk_pixbuf_loader_get_pixbuf(loader));
}

PsFrame *
ps_image_fit(GdkPixbuf *image, int width, int height)
{
  double scale = fmin((double) width / gdk_pixbuf_get_width(image),
                      (double) height / gdk_pixbuf_get_height(image));
  int w = CLAMP((int) lround(gdk_pixbuf_get_width(image) * scale), 1, width);
  int h = CLAMP((int) lround(gdk_pixbuf_get_height(image) * scale), 1, height);
  g_autoptr(GdkPixbuf) fitted = gdk_pixbuf_scale_simple(image, w, h, GDK_INTERP_BILINEAR);
  PsFrame *frame = ps_frame_new(width, height, 8);
  int channels = gdk_pixbuf_get_n_channels(fitted);

  for (int y = 0; y < h; y++) {
    const guint8 *pixel =
        gdk_pixbuf_read_pixels(fitted) + (gsize) y * gdk_pixbuf_get_rowstride(fitted);

    for (int x = 0; x < w; x++, pixel += channels)
      for (int c = 0; c < 3; c++)
        ps_frame_row(frame, c, y + (height - h) / 2)[x + (width - w) / 2] =
            channels == 4 ? (pixel[c] * pixel[3] + 127) / 255 : pixel[c];
  }
  return frame;
}

PsFrame *
ps_image_from_surface(cairo_surface_t *surface)
{
  PsFrame *frame = ps_frame_new(cairo_image_surface_get_width(surface),
                                cairo_image_surface_get_height(surface), 8);

  cairo_surface_flush(surface);
  for (int y = 0; y < frame->height; y++) {
    const guint32 *row = (const guint32 *) (cairo_image_surface_get_data(surface) +
                                            (gsize) y * cairo_image_surface_get_stride(surface));

    for (int x = 0; x < frame->width; x++)
      ps_frame_set(frame, x, y, row[x]);
  }
  return frame;
}

GdkPixbuf *
ps_image_to_pixbuf(const PsFrame *frame)
{
  GdkPixbuf *pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, frame->width, frame->height);
  gsize stride = gdk_pixbuf_get_rowstride(pixbuf);
  guint8 *pixels = gdk_pixbuf_get_pixels(pixbuf);

  for (int y = 0; y < frame->height; y++)
    for (int c = 0; c < 3; c++)
      for (int x = 0; x < frame->width; x++)
        pixels[y * stride + 3 * x + c] = ps_frame_row(frame, c, y)[x];

  return pixbuf;
}

/* Newer gdk-pixbuf saves through another process, which a Flatpak can start only over a session
 * bus. A CI job has none. */
GBytes *
ps_image_encode_png(const PsFrame *frame, GError **error)
{
  g_autoptr(GdkPixbuf) pixbuf = ps_image_to_pixbuf(frame);
  png_image image = { .version = PNG_IMAGE_VERSION,
                      .width = frame->width,
                      .height = frame->height,
                      .format = PNG_FORMAT_RGB,
                      .flags = PNG_IMAGE_FLAG_FAST };
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  g_autofree void *data = g_malloc(size);

  if (png_image_write_to_memory(&image, data, &size, FALSE, gdk_pixbuf_read_pixels(pixbuf),
                                gdk_pixbuf_get_rowstride(pixbuf), NULL))
    return g_bytes_new(data, size);
  g_set_error_literal(error, PS_ERROR, PS_ERROR_UNSUPPORTED, image.message);
  return NULL;
}
