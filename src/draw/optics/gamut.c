#include <glib/gi18n.h>

#include "draw/optics/axes.h"
#include "draw/optics/charts.h"
#include "model/text.h"

/* The spectrum's chromaticities for the CIE 1931 2° observer: 380 nm, 440 nm, every 5 or 10 nm from
 * 460 to 620 nm, and 700 nm. */
static const PsChromaticity locus[] = {
  { 0.1741, 0.0050 }, { 0.1644, 0.0109 }, { 0.1440, 0.0297 }, { 0.1241, 0.0578 },
  { 0.1096, 0.0868 }, { 0.0913, 0.1327 }, { 0.0687, 0.2007 }, { 0.0454, 0.2950 },
  { 0.0235, 0.4127 }, { 0.0082, 0.5384 }, { 0.0039, 0.6548 }, { 0.0139, 0.7502 },
  { 0.0389, 0.8120 }, { 0.0743, 0.8338 }, { 0.1142, 0.8262 }, { 0.1547, 0.8059 },
  { 0.2296, 0.7543 }, { 0.3016, 0.6923 }, { 0.3731, 0.6245 }, { 0.4441, 0.5547 },
  { 0.5125, 0.4866 }, { 0.5752, 0.4242 }, { 0.6270, 0.3725 }, { 0.6658, 0.3340 },
  { 0.6915, 0.3083 }, { 0.7347, 0.2653 },
};

/* IEC 61966-2-1 */
static const PsChromaticity srgb[3] = { { 0.64, 0.33 }, { 0.30, 0.60 }, { 0.15, 0.06 } };

static void
trace(cairo_t *cr, const PsAxes *axes, const PsChromaticity *points, gsize n_points)
{
  cairo_new_path(cr);
  for (gsize i = 0; i < n_points; i++)
    cairo_line_to(cr, ps_axes_x(axes, points[i].x), ps_axes_y(axes, points[i].y));
  cairo_close_path(cr);
}

/* The colours only say which corner is which. */
static void
fill_triangle(cairo_t *cr,
              const PsAxes *axes,
              const PsChromaticity corners[3],
              PsChromaticity white)
{
  cairo_pattern_t *mesh = cairo_pattern_create_mesh();

  for (int side = 0; side < 3; side++) {
    cairo_mesh_pattern_begin_patch(mesh);
    cairo_mesh_pattern_move_to(mesh, ps_axes_x(axes, white.x), ps_axes_y(axes, white.y));
    cairo_mesh_pattern_set_corner_color_rgb(mesh, 0, 1, 1, 1);
    cairo_mesh_pattern_set_corner_color_rgb(mesh, 3, 1, 1, 1);
    for (int end = 0; end < 2; end++) {
      int c = (side + end) % 3;

      cairo_mesh_pattern_line_to(mesh, ps_axes_x(axes, corners[c].x),
                                 ps_axes_y(axes, corners[c].y));
      cairo_mesh_pattern_set_corner_color_rgb(mesh, 1 + end, c == 0 ? 1 : 0.3, c == 1 ? 0.95 : 0.35,
                                              c == 2 ? 1 : 0.3);
    }
    cairo_mesh_pattern_end_patch(mesh);
  }
  trace(cr, axes, corners, 3);
  cairo_set_source(cr, mesh);
  cairo_fill(cr);
  cairo_pattern_destroy(mesh);
}

static void
draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsPhotometry *reading)
{
  double scale = fmax(fmin((width - 36) / 0.8, (height - 26) / 0.9), 1);
  PsAxes axes = { 26 + (width - 36 - 0.8 * scale) / 2, 6, 0.8 * scale, 0.9 * scale, 0.8, 0.9 };
  PsChromaticity panel[4];
  const struct {
    const PsChromaticity *corners;
    PsStroke stroke;
    const char *name;
  } triangles[] = {
    { ps_ntsc_primaries, { palette->dim, 1.2, 1.5 }, "NTSC" },
    { srgb, { palette->accent, 1.2, 4 }, "sRGB" },
    { panel, { palette->text, 1.6 }, _("Panel") },
  };

  ps_photometry_get_colours(reading, panel);
  ps_axes_draw(cr, &axes, palette, 0.2, 0.2);
  trace(cr, &axes, locus, G_N_ELEMENTS(locus));
  ps_paint_colour(cr, palette->dim, 0.12);
  cairo_fill_preserve(cr);
  ps_stroke_path(cr, &(PsStroke){ palette->dim, 0.8 });
  fill_triangle(cr, &axes, panel, panel[3]);
  for (guint i = 0; i < G_N_ELEMENTS(triangles); i++) {
    trace(cr, &axes, triangles[i].corners, 3);
    ps_stroke_path(cr, &triangles[i].stroke);
    ps_legend_entry(cr, axes.left + axes.width - 56, axes.top + (i + 0.5) * PS_LEGEND_LINE,
                    &triangles[i].stroke, palette, triangles[i].name);
  }
  cairo_new_path(cr);
  cairo_arc(cr, ps_axes_x(&axes, panel[3].x), ps_axes_y(&axes, panel[3].y), 2.5, 0, 2 * G_PI);
  ps_stroke_path(cr, &(PsStroke){ { 0, 0, 0 }, 1 });
}

static char *
describe(const PsPhotometry *reading)
{
  return g_strdup_printf(
      _("The panel’s triangle has %s of the area of NTSC’s, and white is at x = %s, y = %s."),
      ps_amount(round(reading->figures[PS_Q_GAMUT]), "%").str,
      ps_digits(reading->figures[PS_Q_WHITE_X], 3).str,
      ps_digits(reading->figures[PS_Q_WHITE_Y], 3).str);
}

const PsOpticsChart ps_chart_gamut = { N_("Gamut, CIE 1931 x and y"), draw, describe };
