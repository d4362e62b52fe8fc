#include "app/picture/glow.h"

#include <math.h>

GdkRGBA
ps_glow_colour(const PsFrame *codes)
{
  const int grid = 16;
  const float most = 0.45F, full = (float) (grid * grid * ((1 << codes->bits) - 1));
  float mean[3] = { 0 };

  for (int i = 0; i < grid * grid; i++) {
    int x = (2 * (i % grid) + 1) * codes->width / (2 * grid);
    int y = (2 * (i / grid) + 1) * codes->height / (2 * grid);

    for (int c = 0; c < 3; c++)
      mean[c] += (float) ps_frame_row(codes, c, y)[x] / full;
  }
  float peak = fmaxf(mean[0], fmaxf(mean[1], mean[2]));
  for (int c = 0; c < 3; c++)
    mean[c] = (0.8F * mean[c] + 0.2F * peak) * most / fmaxf(peak, most);
  return (GdkRGBA){ mean[0], mean[1], mean[2], 1 };
}

cairo_surface_t *
ps_glow_draw(const GdkRGBA *colour, int width, int height)
{
  static const double stops[][2] = { { 0, 0.7 }, { 0.5, 0.42 }, { 0.75, 0.15 }, { 1, 0 } };
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  cairo_pattern_t *gradient = cairo_pattern_create_radial(0, 0, 0, 0, 0, 1);
  cairo_t *cr = cairo_create(surface);

  for (gsize i = 0; i < G_N_ELEMENTS(stops); i++)
    cairo_pattern_add_color_stop_rgba(gradient, stops[i][0], colour->red, colour->green,
                                      colour->blue, stops[i][1]);
  cairo_translate(cr, width / 2.0, height / 2.0);
  cairo_scale(cr, width * 0.66, height * 0.72);
  cairo_set_source(cr, gradient);
  cairo_paint(cr);
  cairo_pattern_destroy(gradient);
  cairo_destroy(cr);
  return surface;
}
