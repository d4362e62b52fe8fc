/* The liquid-crystal cell: grey scale and contrast against the direction of view. */
#include "render/fit.h"

#define EDGE_BLACK 0.1 /* black over white at the stated viewing angles: CR = 10 */
#define FAR_BLACK 0.6  /* and far beyond them */

typedef struct {
  double contrast, left_deg, right_deg, up_deg, down_deg;
  double steepness; /* how suddenly contrast is lost towards those angles */
} Figures;

static const Figures ordinary[] = {
  [PS_CELL_TN] = { 500, 45, 45, 15, 35, 3 },
  [PS_CELL_IPS] = { 800, 85, 85, 85, 85, 5 },
  [PS_CELL_VA] = { 2000, 85, 85, 85, 85, 4 },
};

/* An angle that is missing is taken from the opposite side, where that is stated. */
static double
angle_deg(const PsOptics *optics,
          const PsPanel *panel,
          PsQuantity side,
          PsQuantity opposite,
          double fallback)
{
  return ps_fit_within(ps_fit_at_least(optics, panel, side),
                       ps_or(ps_fit_at_least(optics, panel, opposite), fallback), 5, 90);
}

static Figures
read_figures(const PsOptics *optics, const PsPanel *panel)
{
  const Figures *usual = &ordinary[panel->cell];

  return (Figures){
    ps_fit_within(ps_fit_at_least(optics, panel, PS_Q_CONTRAST), usual->contrast, 11, 1e6),
    angle_deg(optics, panel, PS_Q_ANGLE_LEFT, PS_Q_ANGLE_RIGHT, usual->left_deg),
    angle_deg(optics, panel, PS_Q_ANGLE_RIGHT, PS_Q_ANGLE_LEFT, usual->right_deg),
    angle_deg(optics, panel, PS_Q_ANGLE_UP, PS_Q_ANGLE_DOWN, usual->up_deg),
    angle_deg(optics, panel, PS_Q_ANGLE_DOWN, PS_Q_ANGLE_UP, usual->down_deg),
    usual->steepness,
  };
}

/* How far black has risen from its head-on level, over white. @reach is 1 where CR = 10. */
static double
black_rise(const Figures *figures, double reach)
{
  double floor = 1 / figures->contrast, grown = pow(reach, figures->steepness);

  return (FAR_BLACK - floor) * grown / (grown + (FAR_BLACK - EDGE_BLACK) / (EDGE_BLACK - floor));
}

/* How mid greys move while black and white stay: a TN cell's lighten from above and darken from
 * below, and a VA cell's lighten from any side. */
static double
grey_bend(PsCell cell, const Figures *figures, double v_deg, double reach)
{
  double tilt = 2 * v_deg / (figures->up_deg + figures->down_deg), most = tilt > 0 ? 0.4 : 1.1;

  if (cell == PS_CELL_TN)
    return most * tanh(tilt / most);
  return cell == PS_CELL_VA ? 0.5 * tanh(2 * reach * reach) : 0;
}

static void
fit_direction(PsCell cell, const Figures *figures, double h_deg, double v_deg, float terms[4])
{
  double across = h_deg / (h_deg > 0 ? figures->right_deg : figures->left_deg);
  double upward = v_deg / (v_deg > 0 ? figures->up_deg : figures->down_deg);
  double reach = hypot(across, upward), rise = black_rise(figures, reach);
  double half_bright_deg = fmax(52, 0.45 * (figures->left_deg + figures->right_deg));
  double white = 1 / (1 + pow(hypot(h_deg, v_deg) / half_bright_deg, 3));

  /* A TN cell's black rises vertically because its tilted molecules no longer cancel. From below
   * that amplitude is negative, so some dark grey passes through zero and is darker than black.
   * Any other rise is light that leaks whatever the drive. */
  double offset = cell == PS_CELL_TN && reach > 0 ? sqrt(rise) * upward / reach : 0;
  double leak = (1 / figures->contrast + rise - offset * offset) / (1 - offset * offset);
  double bend = grey_bend(cell, figures, v_deg, reach), scale = sqrt(white * (1 - leak));

  terms[0] = (float) (scale * offset);
  terms[1] = (float) (scale * (1 - offset + bend));
  terms[2] = (float) (scale * -bend);
  terms[3] = (float) (white * leak);
}

void
ps_fit_cell(PsOptics *optics, const PsPanel *panel)
{
  Figures figures = read_figures(optics, panel);

  for (int row = 0; row < PS_CELL_GRID; row++)
    for (int column = 0; column < PS_CELL_GRID; column++) {
      double h_deg, v_deg;

      ps_fit_direction(row, column, &h_deg, &v_deg);
      fit_direction(panel->cell, &figures, h_deg, v_deg, optics->cell[row][column]);
    }
}
