#include "draw/report/mark.h"

#include "draw/paint.h"

static void
dot(cairo_t *cr, double x, double y)
{
  cairo_arc(cr, x, y, 1.1, 0, 2 * G_PI);
  cairo_fill(cr);
}

static void
ring(cairo_t *cr)
{
  cairo_set_line_width(cr, 1.3);
  cairo_arc(cr, 8, 8, 7, 0, 2 * G_PI);
  cairo_stroke(cr);
}

static void
draw_tick(cairo_t *cr)
{
  cairo_set_line_width(cr, 2.4);
  cairo_move_to(cr, 2.5, 8.5);
  cairo_line_to(cr, 6.5, 12.5);
  cairo_line_to(cr, 13.5, 3.5);
  cairo_stroke(cr);
}

static void
draw_dash(cairo_t *cr)
{
  ring(cr);
  ps_paint_line(cr, 5, 8, 11, 8, 1.6);
}

static void
draw_question(cairo_t *cr)
{
  ring(cr);
  cairo_set_line_width(cr, 1.5);
  cairo_arc(cr, 8, 6.1, 2.1, G_PI, 2.35 * G_PI);
  cairo_line_to(cr, 8, 9);
  cairo_stroke(cr);
  dot(cr, 8, 11.8);
}

static void
draw_triangle(cairo_t *cr)
{
  cairo_set_line_width(cr, 2);
  cairo_move_to(cr, 8, 1.7);
  cairo_line_to(cr, 15, 14);
  cairo_line_to(cr, 1, 14);
  cairo_close_path(cr);
  cairo_fill_preserve(cr);
  cairo_stroke(cr);
  ps_paint_colour(cr, ps_palette_print.background, 1);
  ps_paint_line(cr, 8, 5.5, 8, 9.3, 1.8);
  dot(cr, 8, 12.3);
}

static void
draw_cross(cairo_t *cr)
{
  ps_paint_rounded(cr, 0.5, 0.5, 15, 15, 2.5);
  cairo_fill(cr);
  ps_paint_colour(cr, ps_palette_print.background, 1);
  ps_paint_line(cr, 4.8, 4.8, 11.2, 11.2, 2);
  ps_paint_line(cr, 11.2, 4.8, 4.8, 11.2, 2);
}

void
ps_draw_mark(cairo_t *cr, PsStatus status)
{
  static void (*const shapes[PS_N_STATUSES])(cairo_t *) = { draw_tick, draw_dash, draw_question,
                                                            draw_triangle, draw_cross };

  cairo_save(cr);
  cairo_new_path(cr);
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  ps_paint_colour(cr, ps_palette_print.status[status], 1);
  shapes[status](cr);
  cairo_restore(cr);
}
