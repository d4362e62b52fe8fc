#include <glib/gi18n.h>

#include "draw/optics/axes.h"
#include "draw/optics/charts.h"
#include "model/text.h"

#define LEGEND_COLUMNS 2
#define LEGEND_ROWS 3

static char *
name_view(PsView view)
{
  if (view.v_deg != 0)
    return g_strdup_printf(view.v_deg > 0 ? _("%s° above") : _("%s° below"),
                           PS_NUM(fabs(view.v_deg)));
  return view.h_deg != 0 ? g_strdup_printf(_("%s° sideways"), PS_NUM(fabs(view.h_deg)))
                         : g_strdup(_("Head-on"));
}

/* CIE 1976 L*, on which an inversion among the dark greys is as plain as it is to the eye. */
static double
lightness(const PsPhotometry *reading, double cd_m2)
{
  double white = 0;

  for (int code = 0; code < reading->n_codes; code++)
    white = fmax(white, reading->curves[0].cd_m2[code]);

  double share = white > 0 ? cd_m2 / white : 0;
  return share > 216 / 24389.0 ? 116 * cbrt(share) - 16 : share * 24389 / 27;
}

/* Colour tells the side and dashes tell the angle, so that the curves survive a grey print. */
static PsStroke
stroke_for(const PsPalette *palette, PsView view)
{
  if (view.v_deg > 0)
    return (PsStroke){ palette->trace[5], 1.8, 6 };
  if (view.v_deg < 0)
    return (PsStroke){ palette->accent, 1.8, view.v_deg < -30 ? 0 : 3.5 };
  return view.h_deg != 0 ? (PsStroke){ palette->trace[4], 1.8, 1.8 }
                         : (PsStroke){ palette->text, 2.4 };
}

static void
draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsPhotometry *reading)
{
  double legend_top = height - LEGEND_ROWS * PS_LEGEND_LINE;
  PsAxes axes = { 28, 7, width - 40, legend_top - 30, reading->n_codes - 1, 100 };

  ps_axes_draw(cr, &axes, palette, axes.x_max / 3, 25);
  for (int i = PS_METER_CURVES - 1; i >= 0; i--) {
    const PsMeterCurve *curve = &reading->curves[i];
    PsStroke stroke = stroke_for(palette, curve->view);
    g_autofree char *name = name_view(curve->view);
    int row = i / LEGEND_COLUMNS, column = i % LEGEND_COLUMNS;

    cairo_new_path(cr);
    for (int code = 0; code < reading->n_codes; code++)
      cairo_line_to(cr, ps_axes_x(&axes, code),
                    ps_axes_y(&axes, fmin(lightness(reading, curve->cd_m2[code]), 102)));
    ps_stroke_path(cr, &stroke);
    ps_legend_entry(cr, 2 + width * column / LEGEND_COLUMNS,
                    legend_top + (row + 0.5) * PS_LEGEND_LINE, &stroke, palette, name);
  }
}

static char *
describe(const PsPhotometry *reading)
{
  GString *text = g_string_new(NULL);

  for (int i = 0; i < PS_METER_CURVES; i++) {
    const double *cd_m2 = reading->curves[i].cd_m2;
    g_autofree char *name = name_view(reading->curves[i].view);

    g_string_append(text, i ? " " : "");
    g_string_append_printf(text, _("%s: black is %s, mid grey %s and white %s cd/m²."), name,
                           ps_digits(cd_m2[0], 2).str,
                           ps_digits(cd_m2[reading->n_codes / 2], 2).str,
                           ps_digits(cd_m2[reading->n_codes - 1], 2).str);
  }
  return g_string_free(text, FALSE);
}

const PsOpticsChart ps_chart_greys = { N_("Lightness L* by grey code"), draw, describe };
