#include "render/pattern-text.h"

#define MARGIN 16
#define SAMPLE "Il1| O0 rn m  Jived fox nymph grabs quick waltz 0123456789"

static void
draw_half(cairo_t *cr, double left, double width, double height, double paper)
{
  cairo_save(cr);
  cairo_rectangle(cr, left, 0, width, height);
  cairo_clip(cr);
  cairo_set_source_rgb(cr, paper, paper, paper);
  cairo_paint(cr);
  cairo_set_source_rgb(cr, 1 - paper, 1 - paper, 1 - paper);
  for (int size = 8, y = MARGIN + size; y < height; size += 1 + size / 10, y += size * 5 / 4) {
    cairo_set_font_size(cr, size);
    cairo_move_to(cr, left + MARGIN, y);
    cairo_show_text(cr, SAMPLE);
  }
  cairo_restore(cr);
}

void
ps_pattern_draw_text(cairo_t *cr, int width, int height)
{
  cairo_font_options_t *options = cairo_font_options_create();
  int half = width / 2;

  /* Subpixel smoothing would add the very colour fringes that this pattern is there to reveal. */
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  cairo_set_font_options(cr, options);
  cairo_font_options_destroy(options);
  cairo_select_font_face(cr, "sans-serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
  draw_half(cr, 0, half, height, 1);
  draw_half(cr, half, width - half, height, 0);
}
