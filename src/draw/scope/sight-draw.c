/* The small live panel. Declared in sight.h. */
#include "draw/paint.h"
#include "draw/scope/sight.h"
#include "render/demo.h"

#define BEZEL 6.0
#define GARBAGE_BANDS 28
#define GARBAGE_SEED 7

static void
wash(cairo_t *cr, double grey, double alpha)
{
  cairo_set_source_rgba(cr, grey, grey, grey * 1.04, alpha);
  cairo_paint(cr);
}

static void
draw_picture(cairo_t *cr, int width, int height, double shift, double alpha)
{
  cairo_push_group(cr);
  cairo_translate(cr, shift * width, -shift * height);
  ps_demo_draw(cr, width, height);
  cairo_pop_group_to_source(cr);
  cairo_paint_with_alpha(cr, alpha);
}

/* Streaks of whatever the column drivers happened to hold. */
static void
draw_garbage(cairo_t *cr, int width, int height)
{
  GRand *random = g_rand_new_with_seed(GARBAGE_SEED);

  for (int band = 0; band < GARBAGE_BANDS; band++)
    for (int x = g_rand_int_range(random, -40, 0); x < width;
         x += g_rand_int_range(random, 8, 120)) {
      guint32 bits = g_rand_int(random);
      cairo_set_source_rgba(cr, bits & 1, bits >> 1 & 1, bits >> 2 & 1, 0.8);
      cairo_rectangle(cr, x, (double) band * height / GARBAGE_BANDS, 120,
                      (double) height / GARBAGE_BANDS + 1);
      cairo_fill(cr);
    }
  g_rand_free(random);
}

static void
draw_screen(cairo_t *cr, int width, int height, const PsPanel *panel, PsSight sight)
{
  wash(cr, 0.02, 1);
  switch (sight) {
  case PS_SIGHT_UNKNOWN:
    cairo_set_source_rgb(cr, 0.5, 0.5, 0.52);
    ps_paint_text(cr, width / 2.0, height / 2.0, height / 3.0, PS_TEXT_CENTRE | PS_TEXT_BOLD, "?");
    break;
  case PS_SIGHT_UNLIT:
    draw_picture(cr, width, height, 0, 0.12);
    break;
  case PS_SIGHT_PICTURE:
    draw_picture(cr, width, height, 0, 1);
    break;
  case PS_SIGHT_GHOST:
    draw_picture(cr, width, height, 0, 0.4);
    cairo_set_operator(cr, CAIRO_OPERATOR_HSL_SATURATION);
    wash(cr, 0, 1);
    break;
  case PS_SIGHT_RETAINED:
    draw_picture(cr, width, height, 0, 1);
    draw_picture(cr, width, height, 0.08, 0.35);
    break;
  case PS_SIGHT_GARBAGE:
    draw_picture(cr, width, height, 0, 1);
    draw_garbage(cr, width, height);
    break;
  case PS_SIGHT_FLASH:
    wash(cr, panel->normally_black ? 0.2 : 1, 1);
    break;
  default:
    break;
  }
}

void
ps_sight_draw(cairo_t *cr, double width, double height, const PsPanel *panel, PsSight sight)
{
  double scale = MIN((width - 2 * BEZEL) / ps_panel_width(panel),
                     (height - 2 * BEZEL) / ps_panel_height(panel));
  int screen_width = (int) (scale * ps_panel_width(panel)),
      screen_height = (int) (scale * ps_panel_height(panel));

  if (screen_width < 1 || screen_height < 1)
    return;
  cairo_save(cr);
  cairo_translate(cr, (int) (width - screen_width) >> 1, (int) (height - screen_height) >> 1);
  cairo_set_source_rgb(cr, 0.24, 0.24, 0.27);
  ps_paint_rounded(cr, -BEZEL, -BEZEL, screen_width + 2 * BEZEL, screen_height + 2 * BEZEL,
                   BEZEL + 1);
  cairo_fill(cr);
  cairo_rectangle(cr, 0, 0, screen_width, screen_height);
  cairo_clip(cr);
  draw_screen(cr, screen_width, screen_height, panel, sight);
  cairo_restore(cr);
}
