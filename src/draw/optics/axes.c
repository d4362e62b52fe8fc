#include "draw/optics/axes.h"

#include "model/text.h"

void
ps_axes_draw(
    cairo_t *cr, const PsAxes *axes, const PsPalette *palette, double x_step, double y_step)
{
  double bottom = axes->top + axes->height;

  for (int i = 0; i * x_step <= axes->x_max * 1.001; i++) {
    double x = round(ps_axes_x(axes, i * x_step)) + 0.5;

    ps_paint_colour(cr, palette->grid, 1);
    ps_paint_line(cr, x, axes->top, x, bottom, 1);
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_text(cr, x, bottom + 10, PS_CHART_TEXT, PS_TEXT_CENTRE, PS_NUM(i * x_step));
  }
  for (int i = 0; i * y_step <= axes->y_max * 1.001; i++) {
    double y = round(ps_axes_y(axes, i * y_step)) + 0.5;

    ps_paint_colour(cr, palette->grid, 1);
    ps_paint_line(cr, axes->left, y, axes->left + axes->width, y, 1);
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_text(cr, axes->left - 5, y, PS_CHART_TEXT, PS_TEXT_RIGHT, PS_NUM(i * y_step));
  }
}

void
ps_stroke_path(cairo_t *cr, const PsStroke *stroke)
{
  cairo_save(cr);
  ps_paint_colour(cr, stroke->colour, 1);
  cairo_set_line_width(cr, stroke->width);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash(cr, &stroke->dash, stroke->dash > 0, 0);
  cairo_stroke(cr);
  cairo_restore(cr);
}

void
ps_legend_entry(cairo_t *cr,
                double x,
                double y,
                const PsStroke *stroke,
                const PsPalette *palette,
                const char *label)
{
  cairo_move_to(cr, x, y);
  cairo_line_to(cr, x + 15, y);
  ps_stroke_path(cr, stroke);
  ps_paint_colour(cr, palette->text, 1);
  ps_paint_text(cr, x + 20, y, PS_CHART_TEXT, PS_TEXT_LEFT, label);
}
