#include <glib/gi18n.h>

#include "draw/optics/axes.h"
#include "draw/optics/charts.h"
#include "model/text.h"

#define RING_DEG 30
#define SWATCH 10.0

typedef struct {
  double x, y, radius; /* the rim is 90° off-axis */
} Dial;

static double
band_alpha(int contour)
{
  return 0.14 + 0.07 * contour * (contour + 1);
}

static void
draw_dial(cairo_t *cr, const Dial *dial, const PsPalette *palette)
{
  ps_paint_colour(cr, palette->dim, 0.35);
  ps_paint_line(cr, dial->x - dial->radius, dial->y, dial->x + dial->radius, dial->y, 1);
  ps_paint_line(cr, dial->x, dial->y - dial->radius, dial->x, dial->y + dial->radius, 1);
  for (int degrees = RING_DEG; degrees <= 90; degrees += RING_DEG) {
    double radius = dial->radius * degrees / 90;
    g_autofree char *label = g_strdup_printf("%d°", degrees);

    cairo_new_path(cr);
    cairo_arc(cr, dial->x, dial->y, radius, 0, 2 * G_PI);
    ps_paint_colour(cr, palette->dim, 0.35);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    ps_paint_colour(cr, palette->text, 0.75);
    ps_paint_text(cr, dial->x + 0.71 * radius + 2, dial->y - 0.71 * radius - 5, PS_CHART_TEXT - 1,
                  PS_TEXT_LEFT, label);
  }
  ps_paint_colour(cr, palette->dim, 1);
  ps_paint_text(cr, dial->x, dial->y - dial->radius - 8, PS_CHART_TEXT, PS_TEXT_CENTRE,
                _("From above"));
  ps_paint_text(cr, dial->x, dial->y + dial->radius + 8, PS_CHART_TEXT, PS_TEXT_CENTRE,
                _("From below"));
}

static void
trace(cairo_t *cr, const Dial *dial, const PsMeterContour *contour)
{
  cairo_new_path(cr);
  for (int i = 0; i < PS_METER_AZIMUTHS; i++) {
    double azimuth = 2 * G_PI * i / PS_METER_AZIMUTHS,
           radius = dial->radius * contour->off_axis_deg[i] / 90;

    cairo_line_to(cr, dial->x + radius * cos(azimuth), dial->y - radius * sin(azimuth));
  }
  cairo_close_path(cr);
}

/* Fills the current path with a band's colour, which does not depend on what lies under it. */
static void
fill_band(cairo_t *cr, const PsPalette *palette, const PsPhotometry *reading, int contour)
{
  ps_paint_colour(cr, palette->background, 1);
  cairo_fill_preserve(cr);
  ps_paint_colour(cr, palette->accent, band_alpha(contour));
  cairo_fill_preserve(cr);
  if (reading->contours[contour].contrast == PS_METER_ANGLE_CONTRAST)
    ps_stroke_path(cr, &(PsStroke){ palette->text, 1.5 });
  cairo_new_path(cr);
}

static void
draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsPhotometry *reading)
{
  double plot_height = height - PS_LEGEND_LINE - 4, y = height - PS_LEGEND_LINE / 2;
  Dial dial = { width / 2, plot_height / 2, fmax(fmin(width / 2 - 4, plot_height / 2 - 16), 1) };

  for (int i = 0; i < PS_METER_CONTOURS; i++) {
    double x = 2 + width * i / PS_METER_CONTOURS;
    g_autofree char *label = g_strdup_printf("≥ %s", PS_NUM(reading->contours[i].contrast));

    trace(cr, &dial, &reading->contours[i]);
    fill_band(cr, palette, reading, i);
    ps_paint_rounded(cr, x, y - SWATCH / 2, SWATCH, SWATCH, 2);
    fill_band(cr, palette, reading, i);
    ps_paint_colour(cr, palette->text, 1);
    ps_paint_text(cr, x + SWATCH + 5, y, PS_CHART_TEXT, PS_TEXT_LEFT, label);
  }
  draw_dial(cr, &dial, palette);
}

static char *
describe(const PsPhotometry *reading)
{
  const double *figures = reading->figures;

  return g_strdup_printf(
      _("The contrast holds 10:1 to %s° on the left, %s° on the right, %s° above and %s° below."),
      ps_digits(figures[PS_Q_ANGLE_LEFT], 2).str, ps_digits(figures[PS_Q_ANGLE_RIGHT], 2).str,
      ps_digits(figures[PS_Q_ANGLE_UP], 2).str, ps_digits(figures[PS_Q_ANGLE_DOWN], 2).str);
}

const PsOpticsChart ps_chart_polar = { N_("Contrast by direction"), draw, describe };
