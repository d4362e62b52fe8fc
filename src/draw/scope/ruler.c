/* The time ruler and the graticule. */
#include "draw/scope/layers.h"
#include "model/text.h"

#define TICK_SPACING 72.0
#define LABEL_GAP 9.0
#define LEAST_LINE_GAP 3.0
#define BREAK_ROOM 30.0

typedef struct {
  cairo_t *cr;
  const PsScope *scope;
  const PsPalette *palette;
  double line_x, label_end_x; /* of the latest ones drawn */
} Ruler;

static void
draw_tick(Ruler *ruler, double time_ms)
{
  const PsScope *scope = ruler->scope;
  double x = floor(ps_scope_x(scope, time_ms)) + 0.5;

  if (x < scope->left || x > scope->right || x < ruler->line_x + LEAST_LINE_GAP)
    return;
  ruler->line_x = x;
  ps_paint_colour(ruler->cr, ruler->palette->grid, 0.8);
  ps_paint_line(ruler->cr, x, scope->lanes_top, x, scope->arrows_top, 1);
  if (x < ruler->label_end_x + LABEL_GAP)
    return;

  PsShort label = ps_digits(time_ms, 10);
  double half = ps_text_width(ruler->cr, PS_SCOPE_TEXT - 1, 0, label.str) / 2;
  if (x - half < ruler->label_end_x + LABEL_GAP || x + half > scope->width)
    return;
  ruler->label_end_x = x + half;
  ps_paint_colour(ruler->cr, ruler->palette->dim, 1);
  ps_paint_line(ruler->cr, x, scope->lanes_top - 5, x, scope->lanes_top, 1);
  ps_paint_text(ruler->cr, x, scope->lanes_top - 15, PS_SCOPE_TEXT - 1, PS_TEXT_CENTRE, label.str);
}

/* The two slashes with which a datasheet marks time left out. */
static void
draw_break(const Ruler *ruler, double x)
{
  double y = ruler->scope->lanes_top;

  ps_paint_colour(ruler->cr, ruler->palette->dim, 0.9);
  ps_paint_line(ruler->cr, x - 4, y + 4, x, y - 4, 1);
  ps_paint_line(ruler->cr, x, y + 4, x + 4, y - 4, 1);
}

/* The visible part of the axis between two knots. */
static void
draw_stretch(Ruler *ruler, double from_ms, double to_ms, gboolean between_edges)
{
  const PsScope *scope = ruler->scope;
  const PsViewport *viewport = scope->viewport;
  double x0 = ps_scope_x(scope, from_ms), x1 = ps_scope_x(scope, to_ms);
  double ms_per_pixel = (to_ms - from_ms) / (x1 - x0);
  double mean_ms_per_pixel = (viewport->to_ms - viewport->from_ms) / (scope->right - scope->left);

  if (between_edges && x1 - x0 > BREAK_ROOM && ms_per_pixel > 1.2 * mean_ms_per_pixel)
    draw_break(ruler, (x0 + x1) / 2);
  if (x1 - x0 < 3 * TICK_SPACING)
    return;
  double step_ms = ps_round_step(ms_per_pixel * TICK_SPACING);
  double first = ceil(from_ms / step_ms);
  /* A round time gives way to the edge that ends the stretch. */
  double last_ms = to_ms < viewport->to_ms ? to_ms - step_ms / 2 : to_ms;
  for (int i = 0; (first + i) * step_ms <= last_ms; i++)
    draw_tick(ruler, (first + i) * step_ms);
}

void
ps_scope_draw_ruler(cairo_t *cr, const PsScope *scope, const PsPalette *palette)
{
  const PsViewport *viewport = scope->viewport;
  Ruler ruler = { cr, scope, palette, -INFINITY, scope->left - 2 * LABEL_GAP };

  ps_paint_colour(cr, palette->dim, 1);
  ps_paint_text(cr, scope->left / 2, scope->lanes_top - 15, PS_SCOPE_TEXT - 1, PS_TEXT_CENTRE,
                "ms");
  ps_paint_colour(cr, palette->dim, 0.5);
  ps_paint_line(cr, scope->left, scope->lanes_top + 0.5, scope->right, scope->lanes_top + 0.5, 1);

  for (guint i = 0; i + 1 < viewport->knots->len; i++) {
    double knot_ms = ps_viewport_knot(viewport, i)->time_ms;
    double from_ms = MAX(knot_ms, viewport->from_ms);
    double to_ms = MIN(ps_viewport_knot(viewport, i + 1)->time_ms, viewport->to_ms);
    if (from_ms >= to_ms)
      continue;
    if (i > 0)
      draw_tick(&ruler, knot_ms);
    draw_stretch(&ruler, from_ms, to_ms, i > 0 && i + 2 < viewport->knots->len);
  }
}
