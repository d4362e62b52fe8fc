/* What a cell's past and its neighbours do to it: response time and cross-talk. */
#include "render/fit.h"

#define FALLBACK_CROSSTALK_PCT 1.0

static const double ordinary_response_ms[] = {
  [PS_CELL_TN] = 16, [PS_CELL_IPS] = 25, [PS_CELL_VA] = 25
};

/* A field turns a TN cell faster than it relaxes, and darkens it if it is normally white. */
static double
black_share(const PsPanel *panel)
{
  if (panel->cell == PS_CELL_TN)
    return panel->normally_black ? 0.72 : 0.28;
  return panel->cell == PS_CELL_VA ? 0.3 : 0.5;
}

static PsLag
lag_of(double response_ms, double time_constants, double frame_ms)
{
  double tau_ms = fmin(fmax(response_ms, 0.1), 200) / time_constants,
         left = exp(-frame_ms / tau_ms);

  return (PsLag){ tau_ms, (float) left, (float) ((1 - left) * tau_ms / frame_ms) };
}

static void
fit_response(PsOptics *optics, const PsPanel *panel)
{
  double black = ps_fit_at_most(optics, panel, PS_Q_TO_BLACK),
         white = ps_fit_at_most(optics, panel, PS_Q_TO_WHITE);
  double share = black_share(panel), stated = ps_fit_at_most(optics, panel, PS_Q_RESPONSE);
  double sum = ps_or(
      stated, ps_or(black / share, ps_or(white / (1 - share), ordinary_response_ms[panel->cell])));

  black = ps_or(black, ps_or(sum - white, share * sum));
  white = ps_or(white, sum - black);
  /* The worst unit takes all the time that the sum allows, and no more. */
  double stretch = optics->conditions.unit == PS_GRADE_WORST
                       ? ps_or(ps_panel_range(panel, PS_Q_RESPONSE, NULL).max / (black + white), 1)
                       : 1;

  /* Light is the square of the drive, so 10 % to 90 % takes longer on the way up. */
  optics->frame_ms = 1000 / ps_fit_figure(panel, PS_Q_FRAME_RATE, 60, 10, 500);
  optics->to_black = lag_of(black * stretch, log(3), optics->frame_ms);
  optics->to_white =
      lag_of(white * stretch, log((1 - sqrt(0.1)) / (1 - sqrt(0.9))), optics->frame_ms);
}

/* The stated figure is how much a mid grey dims when half of its row or column turns black. */
static void
fit_crosstalk(PsOptics *optics, const PsPanel *panel)
{
  double pct = ps_or(ps_fit_flaw(optics, panel, PS_Q_CROSSTALK, 0), FALLBACK_CROSSTALK_PCT);
  double grey = pow(0.5, optics->gamma / 2), lost = 1 - sqrt(1 - fmin(fmax(pct, 0), 15) / 100);

  optics->coupling = (float) fmin(2 * lost / (grey * (1 - grey)), 0.5);
}

void
ps_fit_motion(PsOptics *optics, const PsPanel *panel)
{
  fit_response(optics, panel);
  fit_crosstalk(optics, panel);
}
