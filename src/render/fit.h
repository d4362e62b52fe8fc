/* The parts of ps_optics_new(). Each fills its own fields; the conditions, the outline and
 * the gamma are there before them. */
#pragma once

#include "model/text.h"
#include "render/optics.h"

/* @figure, or @fallback, kept within what the model can represent. */
static inline double
ps_fit_within(double figure, double fallback, double least, double most)
{
  return fmin(fmax(ps_or(figure, fallback), least), most);
}

/* The same for the panel's typical figure. */
static inline double
ps_fit_figure(const PsPanel *panel, PsQuantity quantity, double fallback, double least, double most)
{
  return ps_fit_within(ps_panel_nominal(panel, quantity), fallback, least, most);
}

#define PS_FIT_TYPICAL_SHARE 0.4 /* of a flaw for which a datasheet gives only a limit */

/* A figure of which less is worse, for the unit in hand; NAN where it is not stated. */
static inline double
ps_fit_at_least(const PsOptics *optics, const PsPanel *panel, PsQuantity quantity)
{
  double least =
      optics->conditions.unit == PS_GRADE_WORST ? ps_panel_range(panel, quantity, NULL).min : NAN;

  return ps_or(least, ps_panel_nominal(panel, quantity));
}

/* Likewise where more is worse. */
static inline double
ps_fit_at_most(const PsOptics *optics, const PsPanel *panel, PsQuantity quantity)
{
  double most =
      optics->conditions.unit == PS_GRADE_WORST ? ps_panel_range(panel, quantity, NULL).max : NAN;

  return ps_or(most, ps_panel_nominal(panel, quantity));
}

/* Likewise for a flaw, which a perfect panel would have at @perfect. */
static inline double
ps_fit_flaw(const PsOptics *optics, const PsPanel *panel, PsQuantity quantity, double perfect)
{
  PsRange range = ps_panel_range(panel, quantity, NULL);

  if (optics->conditions.unit == PS_GRADE_WORST)
    return ps_or(range.max, range.typ);
  return ps_or(range.typ, perfect + PS_FIT_TYPICAL_SHARE * (range.max - perfect));
}

/* The direction of an entry in the cell's table: its angle from the normal, split by bearing. */
static inline void
ps_fit_direction(int row, int column, double *h_deg, double *v_deg)
{
  double x = 2.0 * column / (PS_CELL_GRID - 1) - 1, y = 2.0 * row / (PS_CELL_GRID - 1) - 1;
  double radius = hypot(x, y), to_deg = radius > 0 ? 2 * atan(radius) * 180 / G_PI / radius : 0;

  *h_deg = x * to_deg;
  *v_deg = y * to_deg;
}

void ps_fit_cell(PsOptics *optics, const PsPanel *panel);
void ps_fit_backlight(PsOptics *optics, const PsPanel *panel);
void ps_fit_surface(PsOptics *optics, const PsPanel *panel); /* after the backlight */
void ps_fit_colour(PsOptics *optics, const PsPanel *panel);  /* after the surface */
void ps_fit_motion(PsOptics *optics, const PsPanel *panel);
