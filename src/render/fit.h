/* The parts of ps_optics_new(). Each fills its own fields; the outline is there before them. */
#pragma once

#include "model/text.h"
#include "render/optics.h"

/* The panel's figure, or @fallback, kept within what the model can represent. */
static inline double
ps_fit_figure(const PsPanel *panel, PsQuantity quantity, double fallback, double least, double most)
{
  return fmin(fmax(ps_or(ps_panel_nominal(panel, quantity), fallback), least), most);
}

void ps_fit_cell(PsOptics *optics, const PsPanel *panel);
void ps_fit_backlight(PsOptics *optics, const PsPanel *panel);
void ps_fit_colour(PsOptics *optics, const PsPanel *panel);
