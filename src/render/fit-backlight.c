/* An edge-lit backlight with its LEDs along the bottom. Places run from -1 to 1, with y down. */
#include "render/fit.h"

#define INSET_MM 10.0

typedef struct {
  double dome, rim; /* how much of each loss there is */
} Losses;

/* The dome dims the whole guide away from a point a little towards the LEDs. The rim dims only what
 * lies outside the five points, so the two can be fitted one after the other. */
static double
brightness(const Losses *losses, double x, double y)
{
  double dome = 1 - exp(-1.5 * (x * x + (y - 0.15) * (y - 0.15)));
  double rim = pow(fmax(fabs(x) - 0.5, 0), 2) + pow(fmax(fabs(y) - 0.5, 0), 2);

  return exp(-losses->dome * dome - losses->rim * rim);
}

/* The loss that makes the centre @ratio times as bright as the top corner at @x, @y, given @with
 * and adding @unit. The logarithm of that ratio is linear in each loss. */
static double
solve(const Losses *with, const Losses *unit, double x, double y, double ratio)
{
  double have = log(brightness(with, 0, 0) / brightness(with, x, y));
  double each = log(brightness(unit, 0, 0) / brightness(unit, x, y));

  return fmax((log(ratio) - have) / each, 0);
}

void
ps_fit_backlight(PsOptics *optics, const PsPanel *panel)
{
  double ratio_13 = ps_fit_within(ps_fit_flaw(optics, panel, PS_Q_UNIFORMITY_13, 1), 1.24, 1, 4);
  double ratio_5 =
      ps_fit_within(ps_fit_flaw(optics, panel, PS_Q_UNIFORMITY_5, 1), pow(ratio_13, 0.45), 1, 4);
  double corner_x = fmax(1 - 2 * INSET_MM / optics->outline.active_width_mm, 0.75);
  double corner_y = fmax(1 - 2 * INSET_MM / optics->outline.active_height_mm, 0.75);
  Losses losses = { 0 };

  losses.dome = solve(&losses, &(Losses){ .dome = 1 }, 0.5, -0.5, ratio_5);
  losses.rim = solve(&losses, &(Losses){ .rim = 1 }, corner_x, -corner_y, ratio_13);
  for (int row = 0; row < PS_BACKLIGHT_GRID; row++)
    for (int column = 0; column < PS_BACKLIGHT_GRID; column++)
      optics->backlight[row][column] =
          (float) brightness(&losses, 2.0 * column / (PS_BACKLIGHT_GRID - 1) - 1,
                             2.0 * row / (PS_BACKLIGHT_GRID - 1) - 1);

  double stated = brightness(&losses, 0, 0);
  if (!panel->luminance_at_centre)
    stated = (stated + 2 * brightness(&losses, 0.5, -0.5) + 2 * brightness(&losses, 0.5, 0.5)) / 5;
  double cd_m2 = ps_fit_within(ps_fit_at_least(optics, panel, PS_Q_LUMINANCE), 250, 1, 1e5);
  optics->peak_cd_m2 = cd_m2 / stated;
  optics->of_typical = cd_m2 / ps_fit_figure(panel, PS_Q_LUMINANCE, 250, cd_m2, 1e5);
}
