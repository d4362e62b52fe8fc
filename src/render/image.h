/* Frames to and from image files. */
#pragma once

#include <cairo.h>
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "render/frame.h"

#define PS_IMAGE_MAX_BYTES ((gsize) 256 << 20)
#define PS_IMAGE_MAX_MEGAPIXELS 128
#define PS_IMAGE_PATTERNS "*.png;*.jpg;*.jpeg"

/* Decodes a PNG or a JPEG and turns it upright. The error does not name the file. */
GdkPixbuf *ps_image_decode(GBytes *bytes, GError **error);

/* @image as large as fits, centred on black. One of exactly that size keeps every code. */
PsFrame *ps_image_fit(GdkPixbuf *image, int width, int height);

/* The colours of an RGB24 or ARGB32 image surface. */
PsFrame *ps_image_from_surface(cairo_surface_t *surface);

GdkPixbuf *ps_image_to_pixbuf(const PsFrame *frame);

/* An 8-bit RGB PNG that holds the frame's codes as they are. */
GBytes *ps_image_encode_png(const PsFrame *frame, GError **error);
