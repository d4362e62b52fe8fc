#include <glib/gi18n.h>

#include "draw/optics/axes.h"
#include "draw/optics/charts.h"
#include "model/text.h"

#define RADIUS 14.5
#define FOOT (2 * PS_LEGEND_LINE + 6)

static void
draw_disc(cairo_t *cr, double x, double y, double radius, const PsPalette *palette, gboolean inner)
{
  cairo_new_path(cr);
  cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
  ps_paint_colour(cr, inner ? palette->accent : palette->background, 1);
  cairo_fill_preserve(cr);
  ps_stroke_path(cr, &(PsStroke){ palette->accent, 1.2 });
}

static void
draw_key(
    cairo_t *cr, double y, const PsPalette *palette, const PsPhotometry *reading, gboolean inner)
{
  double ratio = reading->figures[inner ? PS_Q_UNIFORMITY_5 : PS_Q_UNIFORMITY_13];
  g_autofree char *text = g_strdup_printf(
      inner ? _("5 points: max/min %s") : _("All 13 points: max/min %s"), ps_digits(ratio, 3).str);

  draw_disc(cr, 8, y, 4.5, palette, inner);
  ps_paint_colour(cr, palette->text, 1);
  ps_paint_text(cr, 20, y, PS_CHART_TEXT, PS_TEXT_LEFT, text);
}

static void
draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsPhotometry *reading)
{
  double aspect = reading->outline.active_width_mm / reading->outline.active_height_mm;
  double w = fmin(width - 1.6 * RADIUS, (height - FOOT - 1.6 * RADIUS) * aspect), h = w / aspect;
  double left = (width - w) / 2, top = (height - FOOT - h) / 2;

  ps_paint_rounded(cr, left, top, w, h, 3);
  ps_paint_colour(cr, palette->accent, 0.1);
  cairo_fill_preserve(cr);
  ps_stroke_path(cr, &(PsStroke){ palette->grid, 1 });
  for (int i = PS_METER_SPOTS - 1; i >= 0; i--) {
    const PsMeterSpot *spot = &reading->spots[i];
    gboolean inner = i < PS_METER_INNER_SPOTS;
    double x = left + spot->u * w, y = top + spot->v * h;

    draw_disc(cr, x, y, RADIUS, palette, inner);
    ps_paint_colour(cr, inner ? palette->background : palette->text, 1);
    ps_paint_text(cr, x, y, PS_CHART_TEXT, PS_TEXT_CENTRE | (inner ? PS_TEXT_BOLD : 0),
                  ps_digits(spot->cd_m2, 2).str);
  }
  draw_key(cr, height - 1.5 * PS_LEGEND_LINE, palette, reading, TRUE);
  draw_key(cr, height - 0.5 * PS_LEGEND_LINE, palette, reading, FALSE);
}

static char *
describe(const PsPhotometry *reading)
{
  double least = INFINITY, most = 0;

  for (int i = 0; i < PS_METER_SPOTS; i++) {
    least = fmin(least, reading->spots[i].cd_m2);
    most = fmax(most, reading->spots[i].cd_m2);
  }
  return g_strdup_printf(
      _("White is %s cd/m² at the centre, and from %s to %s cd/m² over the 13 points."),
      ps_digits(reading->spots[0].cd_m2, 3).str, ps_digits(least, 3).str, ps_digits(most, 3).str);
}

const PsOpticsChart ps_chart_spots = { N_("White, in cd/m²"), draw, describe };
