#include "draw/legal-region.h"

#include <glib/gi18n.h>

#include "check/solve/solve.h"
#include "draw/paint.h"
#include "edid/design-timing.h"
#include "model/text.h"

#define LEFT 52.0
#define RIGHT 22.0
#define TOP 40.0
#define BOTTOM 58.0
#define LABEL 11.0

/* Totals are in millions of clocks a frame, so that clock = rate × total. */
typedef struct {
  PsWindow clock, rate;
  double least_total, most_total;
} Region;

typedef struct {
  double x0, x1, y0, y1; /* what is shown */
  double width, height;
} Plot;

static void
total_bounds(const PsTarget *target, gboolean horizontal, double *least, double *most)
{
  double active = horizontal ? ps_panel_width(target->panel) : ps_panel_height(target->panel);
  PsWindow total = ps_window_of(target, 1, horizontal ? PS_Q_H_TOTAL : PS_Q_V_TOTAL, NAN);
  PsWindow blanking = ps_window_of(target, 1, horizontal ? PS_Q_H_BLANKING : PS_Q_V_BLANKING, NAN);

  *least *= MAX(total.min, active + MAX(0, blanking.min));
  *most *= MIN(total.max, active + blanking.max);
}

static Region
region_of(const PsDesign *design)
{
  PsTarget target = { design->panel, design->variant };
  Region region = { ps_window_of(&target, 1, PS_Q_CLOCK, NAN),
                    ps_window_of(&target, 1, PS_Q_FRAME_RATE, NAN), 1e-6, 1e-6 };

  total_bounds(&target, TRUE, &region.least_total, &region.most_total);
  total_bounds(&target, FALSE, &region.least_total, &region.most_total);
  region.most_total =
      MIN(region.most_total, ps_window_of(&target, 1, PS_Q_FRAME_TOTAL, NAN).max / 1e6);
  return region;
}

static double
x_of(const Plot *plot, double total)
{
  return LEFT +
         CLAMP((total - plot->x0) / (plot->x1 - plot->x0), -50, 50) * (plot->width - LEFT - RIGHT);
}

static double
y_of(const Plot *plot, double clock)
{
  return plot->height - BOTTOM -
         CLAMP((clock - plot->y0) / (plot->y1 - plot->y0), -50, 50) * (plot->height - TOP - BOTTOM);
}

static void
take_in(double *low, double *high, double value)
{
  if (isfinite(value)) {
    *low = fmin(*low, value);
    *high = fmax(*high, value);
  }
}

static Plot
plot_of(const Region *region, double total, double clock, double width, double height)
{
  Plot plot = { NAN, NAN, NAN, NAN, width, height };
  double reach = fmin(region->most_total,
                      region->rate.min > 0 ? 1.1 * region->clock.max / region->rate.min : NAN);

  take_in(&plot.x0, &plot.x1, region->least_total);
  take_in(&plot.x0, &plot.x1, isfinite(reach) ? reach : 1.5 * region->least_total);
  take_in(&plot.x0, &plot.x1, total);
  take_in(&plot.y0, &plot.y1, isfinite(region->clock.min) ? region->clock.min : 50 * plot.x0);
  take_in(&plot.y0, &plot.y1, isfinite(region->clock.max) ? region->clock.max : 70 * plot.x1);
  take_in(&plot.y0, &plot.y1, clock);

  double x_pad = MAX(0.14 * (plot.x1 - plot.x0), 0.01 * fabs(plot.x1) + 1e-9),
         y_pad = MAX(0.16 * (plot.y1 - plot.y0), 0.01 * fabs(plot.y1) + 1e-9);
  return (
      Plot){ plot.x0 - x_pad, plot.x1 + x_pad, plot.y0 - y_pad, plot.y1 + y_pad, width, height };
}

static void
draw_axes(cairo_t *cr, const Plot *plot, const PsPalette *palette)
{
  double x_step = ps_round_step((plot->x1 - plot->x0) * 56 / (plot->width - LEFT - RIGHT)),
         y_step = ps_round_step((plot->y1 - plot->y0) * 36 / (plot->height - TOP - BOTTOM));
  double bottom = plot->height - BOTTOM, right = plot->width - RIGHT;

  for (int i = (int) ceil(plot->x0 / x_step); i * x_step <= plot->x1; i++) {
    double x = floor(x_of(plot, i * x_step)) + 0.5;
    ps_paint_colour(cr, palette->grid, 0.7);
    ps_paint_line(cr, x, TOP, x, bottom, 1);
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_text(cr, x, bottom + 11, LABEL, PS_TEXT_CENTRE, PS_NUM(i * x_step));
  }
  for (int i = (int) ceil(plot->y0 / y_step); i * y_step <= plot->y1; i++) {
    double y = floor(y_of(plot, i * y_step)) + 0.5;
    ps_paint_colour(cr, palette->grid, 0.7);
    ps_paint_line(cr, LEFT, y, right, y, 1);
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_text(cr, LEFT - 6, y, LABEL, PS_TEXT_RIGHT, PS_NUM(i * y_step));
  }
  ps_paint_text(cr, LEFT - 28, TOP - 16, LABEL, 0, _("Pixel clock, MHz"));
  ps_paint_text_within(cr, (LEFT + right) / 2, bottom + 30, right - LEFT, LABEL, PS_TEXT_CENTRE,
                       _("Horizontal × vertical total, millions"));
}

static void
rate_line_to(cairo_t *cr, const Plot *plot, double total, double rate)
{
  cairo_line_to(cr, x_of(plot, total), y_of(plot, isinf(rate) ? rate : rate * total));
}

/* The box of clock and totals, cut by the wedge of frame rates. */
static void
draw_region(cairo_t *cr, const Plot *plot, const Region *region, const PsPalette *palette)
{
  double left = x_of(plot, region->least_total), top = y_of(plot, region->clock.max);
  double box_width = x_of(plot, region->most_total) - left,
         box_height = y_of(plot, region->clock.min) - top;

  if (box_width < 0 || box_height < 0)
    return;
  cairo_save(cr);
  cairo_rectangle(cr, left, top, box_width, box_height);
  ps_paint_colour(cr, palette->dim, 0.7);
  cairo_set_line_width(cr, 1);
  cairo_set_dash(cr, (double[]){ 4, 3 }, 2, 0);
  cairo_stroke_preserve(cr);
  cairo_clip(cr);
  rate_line_to(cr, plot, plot->x0, region->rate.min);
  rate_line_to(cr, plot, plot->x1, region->rate.min);
  rate_line_to(cr, plot, plot->x1, region->rate.max);
  rate_line_to(cr, plot, plot->x0, region->rate.max);
  ps_paint_colour(cr, palette->status[PS_STATUS_PASS], 0.32);
  cairo_fill(cr);
  cairo_restore(cr);
}

static void
draw_rate(cairo_t *cr, const Plot *plot, double rate, gboolean above, const PsPalette *palette)
{
  if (!isfinite(rate) || rate <= 0)
    return;
  double total = MIN(plot->x1, (plot->y1 - (plot->y1 - plot->y0) * (above ? 0.06 : 0.1)) / rate);
  gboolean at_side = total == plot->x1;

  ps_paint_colour(cr, palette->status[PS_STATUS_PASS], 0.8);
  ps_paint_line(cr, x_of(plot, plot->x0), y_of(plot, rate * plot->x0), x_of(plot, plot->x1),
                y_of(plot, rate * plot->x1), 1);
  ps_paint_text(cr, x_of(plot, total) + (above || at_side ? -6 : 8),
                y_of(plot, rate * total) + (at_side ? (above ? -8 : 26) : 0), LABEL,
                above || at_side ? PS_TEXT_RIGHT : 0, PS_AMOUNT(rate, "Hz"));
}

static void
draw_dot(cairo_t *cr,
         const Plot *plot,
         double total,
         double clock,
         PsColour colour,
         const PsPalette *palette)
{
  double x = x_of(plot, total), y = y_of(plot, clock);
  gboolean on_left = x > plot->width * 0.6;

  ps_paint_colour(cr, palette->background, 1);
  cairo_arc(cr, x, y, 7.5, 0, 2 * G_PI);
  cairo_fill(cr);
  ps_paint_colour(cr, colour, 1);
  cairo_arc(cr, x, y, 5.5, 0, 2 * G_PI);
  cairo_fill(cr);
  ps_paint_text(cr, x + (on_left ? -11 : 11), y + (on_left ? -11 : 11), 12,
                PS_TEXT_BOLD | (on_left ? PS_TEXT_RIGHT : 0), _("This design"));
}

void
ps_draw_legal_region(cairo_t *cr,
                     double width,
                     double height,
                     const PsDesign *design,
                     const GPtrArray *findings,
                     const PsPalette *palette)
{
  Region region = region_of(design);
  PsTiming timing = ps_design_timing(design);
  double total = ps_axis_total(&timing.h) * ps_axis_total(&timing.v) / 1e6,
         clock = timing.clock_hz / 1e6;
  Plot plot = plot_of(&region, total, clock, width, height);
  PsStatus worst = PS_STATUS_PASS;

  if (width < LEFT + RIGHT + 60 || height < TOP + BOTTOM + 40)
    return;
  for (guint i = 0; i < findings->len; i++)
    if (g_str_has_prefix(ps_findings_at(findings, i)->id, "timing."))
      worst = MAX(worst, ps_findings_at(findings, i)->status);
  draw_axes(cr, &plot, palette);
  cairo_save(cr);
  cairo_rectangle(cr, LEFT, TOP, width - LEFT - RIGHT, height - TOP - BOTTOM);
  cairo_clip(cr);
  draw_region(cr, &plot, &region, palette);
  draw_rate(cr, &plot, region.rate.max, TRUE, palette);
  draw_rate(cr, &plot, region.rate.min, FALSE, palette);
  cairo_restore(cr);
  if (ps_known(total + clock))
    draw_dot(cr, &plot, total, clock,
             ps_status_is_problem(worst) ? palette->status[worst] : palette->accent, palette);
}

char *
ps_legal_region_describe(const PsDesign *design)
{
  Region region = region_of(design);
  PsRange totals = { region.least_total, NAN, isinf(region.most_total) ? NAN : region.most_total };
  g_autofree char *clock = ps_window_describe(&region.clock);
  g_autofree char *rate = ps_window_describe(&region.rate);
  g_autofree char *total = ps_range_describe(&totals, "");

  return g_strdup_printf(_("Pixel clock %s, frame rate %s, and %s million clocks a frame."), clock,
                         rate, total);
}
