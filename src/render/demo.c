#include "render/demo.h"

#include <glib.h>
#include <math.h>

/* The scene is drawn on a sheet of this size, which is scaled to cover the panel. */
#define WIDTH 1600.0
#define HEIGHT 900.0
#define SHORE 620.0
#define SUN_X 640.0
#define SUN_Y 440.0

typedef struct {
  double offset;
  guint32 rgb;
  double alpha;
} Stop;

static void
set_colour(cairo_t *cr, guint32 rgb, double alpha)
{
  cairo_set_source_rgba(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                        alpha);
}

/* Takes @gradient. The last of @stops has the offset 1. */
static void
set_gradient(cairo_t *cr, cairo_pattern_t *gradient, const Stop *stops)
{
  do
    cairo_pattern_add_color_stop_rgba(gradient, stops->offset, (stops->rgb >> 16) / 255.0,
                                      (stops->rgb >> 8 & 0xff) / 255.0, (stops->rgb & 0xff) / 255.0,
                                      stops->alpha);
  while (stops++->offset < 1);
  cairo_set_source(cr, gradient);
  cairo_pattern_destroy(gradient);
}

/* A fixed number from 0 to 1 for each @seed. */
static double
chance(guint32 seed)
{
  seed = (seed ^ seed >> 15) * 0x2c1b3c6dU + 0x9e3779b9U;
  seed = (seed ^ seed >> 12) * 0x297a2d39U;
  return (seed ^ seed >> 15) / (double) G_MAXUINT32;
}

/* A jagged line between about 0 and 1. */
static double
crags(double x, guint32 seed)
{
  double sum = 0;

  for (int octave = 0; octave < 6; octave++) {
    double at = ldexp(x, octave), part = at - floor(at);
    guint32 cell = seed * 7919 + octave * 1009 + (guint32) at;

    sum += ldexp(chance(cell) * (1 - part) + chance(cell + 1) * part, -octave - 1);
  }
  return sum;
}

static void
draw_sky(cairo_t *cr)
{
  static const Stop sky[] = { { 0, 0x0b1f7a, 1 },
                              { 0.28, 0x4534b8, 1 },
                              { 0.52, 0xd8409a, 1 },
                              { 0.72, 0xff7a3c, 1 },
                              { 1, 0xffd040, 1 } };
  static const Stop sun[] = { { 0, 0xffffff, 1 },        { 0.105, 0xfffbe0, 1 },
                              { 0.115, 0xffe680, 0.85 }, { 0.3, 0xffb040, 0.45 },
                              { 0.6, 0xff7050, 0.14 },   { 1, 0xff6060, 0 } };

  set_gradient(cr, cairo_pattern_create_linear(0, 0, 0, SHORE - 40), sky);
  cairo_paint(cr);
  for (guint32 star = 0; star < 420; star += 3) {
    double y = chance(star + 1) * 230;

    set_colour(cr, 0xffffff, (1 - y / 230) * 0.9);
    cairo_arc(cr, chance(star) * WIDTH, y, 0.6 + 1.2 * pow(chance(star + 2), 3), 0, 2 * G_PI);
    cairo_fill(cr);
  }
  set_gradient(cr, cairo_pattern_create_radial(SUN_X, SUN_Y, 0, SUN_X, SUN_Y, 520), sun);
  cairo_paint(cr);
}

/* Ranges that part round the sun, each nearer one darker, with mist at its foot. */
static void
draw_mountains(cairo_t *cr)
{
  static const Stop ranges[][2] = {
    { { 0, 0xb04898, 1 }, { 1, 0xff9868, 1 } },
    { { 0, 0x6a2c94, 1 }, { 1, 0xe0608a, 1 } },
    { { 0, 0x321c74, 1 }, { 1, 0x84389a, 1 } },
    { { 0, 0x0e1040, 1 }, { 1, 0x2c1c66, 1 } },
  };

  for (guint32 i = 0; i < G_N_ELEMENTS(ranges); i++) {
    double height = 340 - 66.0 * i;

    cairo_move_to(cr, 0, SHORE + 1);
    for (int x = 0; x <= WIDTH; x += 4) {
      double valley = 1 - (0.5 + 0.15 * i) * exp(-pow((x - SUN_X) / 380, 2));

      cairo_line_to(cr, x, SHORE - height * valley * (0.3 + 0.8 * crags(x / 230.0, i + 3)));
    }
    cairo_line_to(cr, WIDTH, SHORE + 1);
    set_gradient(cr, cairo_pattern_create_linear(0, SHORE - height * 0.8, 0, SHORE), ranges[i]);
    cairo_fill(cr);
  }
}

static void
draw_water(cairo_t *cr)
{
  static const Stop depth[] = { { 0, 0x802080, 0.1 },
                                { 0.45, 0x701880, 0.32 },
                                { 1, 0x0c1460, 0.92 } };

  cairo_save(cr);
  cairo_rectangle(cr, 0, SHORE, WIDTH, HEIGHT - SHORE);
  cairo_clip(cr);
  cairo_save(cr);
  cairo_translate(cr, 0, SHORE * 1.7);
  cairo_scale(cr, 1, -0.7);
  draw_sky(cr);
  draw_mountains(cr);
  cairo_restore(cr);
  set_gradient(cr, cairo_pattern_create_linear(0, SHORE, 0, HEIGHT), depth);
  cairo_paint(cr);

  for (guint32 glint = 1000; glint < 1800; glint += 4) {
    double near = chance(glint), off = chance(glint + 1) - chance(glint + 2);

    cairo_save(cr);
    cairo_translate(cr, SUN_X + off * (70 + 230 * near), SHORE + 4 + near * (HEIGHT - SHORE));
    cairo_scale(cr, (10 + 50 * near) * (0.4 + chance(glint + 3)), 0.6 + 1.1 * near);
    cairo_arc(cr, 0, 0, 1, 0, 2 * G_PI);
    cairo_restore(cr);
    set_colour(cr, 0xffdc90, 0.8 * (1 - fabs(off)) * (1 - 0.85 * near));
    cairo_fill(cr);
  }
  cairo_restore(cr);
}

/* The envelope from its left edge to the seam at @right, which runs from -1 to 1. */
static void
trace_envelope(cairo_t *cr, double right)
{
  cairo_move_to(cr, 0, -1);
  cairo_curve_to(cr, -0.6, -1, -1, -0.58, -1, -0.05);
  cairo_curve_to(cr, -1, 0.5, -0.45, 0.9, -0.2, 1.3);
  cairo_line_to(cr, 0.2 * right, 1.3);
  cairo_curve_to(cr, 0.45 * right, 0.9, right, 0.5, right, -0.05);
  cairo_curve_to(cr, right, -0.58, 0.6 * right, -1, 0, -1);
}

static void
draw_balloon(cairo_t *cr, double x, double y, double radius, const guint32 *gores, int n_gores)
{
  static const Stop shade[] = { { 0, 0xfff0c0, 0.35 }, { 0.4, 0xffe0a0, 0 }, { 1, 0x100838, 0.6 } };

  cairo_save(cr);
  cairo_translate(cr, x, y);
  cairo_scale(cr, radius, radius);
  for (int gore = 0; gore < 8; gore++) {
    trace_envelope(cr, cos((gore ? gore + 0.5 : 0) * G_PI / 9));
    set_colour(cr, gores[gore % n_gores], 1);
    cairo_fill(cr);
  }
  trace_envelope(cr, 1);
  set_gradient(cr, cairo_pattern_create_radial(-0.45, -0.1, 0, -0.3, 0, 1.5), shade);
  cairo_fill(cr);

  set_colour(cr, 0x24122c, 1);
  cairo_set_line_width(cr, 0.018);
  for (int side = -1; side <= 1; side += 2) {
    cairo_move_to(cr, 0.19 * side, 1.3);
    cairo_line_to(cr, 0.1 * side, 1.52);
  }
  cairo_stroke(cr);
  cairo_rectangle(cr, -0.12, 1.5, 0.24, 0.17);
  cairo_fill(cr);
  cairo_restore(cr);
}

void
ps_demo_draw(cairo_t *cr, int width, int height)
{
  static const guint32 rainbow[] = { 0x8020e0, 0x1050ff, 0x00c0f0, 0x00d040,
                                     0xffe800, 0xff8800, 0xff1818, 0xe00080 };
  static const guint32 teal[] = { 0x00b8b0, 0xffffff }, red[] = { 0xf01020, 0xffd820 };
  double scale = fmax(width / WIDTH, height / HEIGHT);

  cairo_translate(cr, (width - WIDTH * scale) / 2, (height - HEIGHT * scale) / 2);
  cairo_scale(cr, scale, scale);
  cairo_save(cr);
  cairo_rectangle(cr, 0, 0, WIDTH, SHORE + 1);
  cairo_clip(cr);
  draw_sky(cr);
  draw_mountains(cr);
  cairo_restore(cr);
  draw_water(cr);
  draw_balloon(cr, 1130, 195, 112, rainbow, G_N_ELEMENTS(rainbow));
  draw_balloon(cr, 330, 240, 50, teal, G_N_ELEMENTS(teal));
  draw_balloon(cr, 900, 330, 26, red, G_N_ELEMENTS(red));
}
