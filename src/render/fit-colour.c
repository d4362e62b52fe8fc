/* The colour filters and the white point, as matrices. */
#include "render/fit.h"

typedef struct {
  double x, y;
} Chroma;

enum {
  WHITE = 3
};

/* Red, green, blue and white (IEC 61966-2-1). */
static const Chroma srgb[4] = {
  { 0.64, 0.33 }, { 0.30, 0.60 }, { 0.15, 0.06 }, { 0.3127, 0.3290 }
};
#define SRGB_NTSC_PCT 70.8

static const double xyz_to_srgb[3][3] = {
  { 3.2406, -1.5372, -0.4986 },
  { -0.9689, 1.8758, 0.0415 },
  { 0.0557, -0.2040, 1.0570 },
};

static double
area(Chroma a, Chroma b, Chroma c)
{
  return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
}

/* Mixes the primaries so that they sum to the white. FALSE if that lies outside their triangle. */
static gboolean
mix(const Chroma points[4], double to_xyz[3][3])
{
  for (int c = 0; c < 3; c++) {
    Chroma primary = points[c], next = points[(c + 1) % 3], last = points[(c + 2) % 3];
    double share = area(points[WHITE], next, last) / area(primary, next, last) / points[WHITE].y;

    if (!isfinite(share) || share <= 0)
      return FALSE;
    to_xyz[0][c] = share * primary.x;
    to_xyz[1][c] = share * primary.y;
    to_xyz[2][c] = share * (1 - primary.x - primary.y);
  }
  return TRUE;
}

/* A primary that is not stated is sRGB's, moved towards white to give the stated gamut. */
static void
read_points(const PsPanel *panel, Chroma points[4])
{
  static const PsQuantity figures[4][2] = { { PS_Q_RED_X, PS_Q_RED_Y },
                                            { PS_Q_GREEN_X, PS_Q_GREEN_Y },
                                            { PS_Q_BLUE_X, PS_Q_BLUE_Y },
                                            { PS_Q_WHITE_X, PS_Q_WHITE_Y } };
  double size = sqrt(ps_fit_figure(panel, PS_Q_GAMUT, SRGB_NTSC_PCT, 5, 100) / SRGB_NTSC_PCT);

  for (int i = 0; i < 4; i++) {
    points[i].x = ps_fit_figure(panel, figures[i][0],
                                srgb[WHITE].x + size * (srgb[i].x - srgb[WHITE].x), 0, 1);
    points[i].y = ps_fit_figure(panel, figures[i][1],
                                srgb[WHITE].y + size * (srgb[i].y - srgb[WHITE].y), 0, 1);
  }
}

/* A datasheet's primaries are measured with the other two subpixels closed, yet leaking. So the
 * filters themselves are a little purer. */
static void
remove_leak(double to_xyz[3][3], double leak)
{
  for (int k = 0; k < 3; k++) {
    double white = to_xyz[k][0] + to_xyz[k][1] + to_xyz[k][2];
    for (int c = 0; c < 3; c++)
      to_xyz[k][c] = ((1 + 2 * leak) * to_xyz[k][c] - leak * white) / (1 - leak);
  }
}

void
ps_fit_colour(PsOptics *optics, const PsPanel *panel)
{
  Chroma points[4];
  double to_srgb[3][3] = { { 0 } }, brightest = 0;

  read_points(panel, points);
  if (!mix(points, optics->to_xyz))
    mix(srgb, optics->to_xyz);
  remove_leak(optics->to_xyz, 1 / ps_fit_figure(panel, PS_Q_CONTRAST, 1000, 50, 1e6));

  for (int out = 0; out < 3; out++) {
    for (int c = 0; c < 3; c++)
      for (int k = 0; k < 3; k++)
        to_srgb[out][c] += xyz_to_srgb[out][k] * optics->to_xyz[k][c];
    brightest = fmax(brightest, to_srgb[out][0] + to_srgb[out][1] + to_srgb[out][2]);
  }
  brightest *=
      fmax(optics->conditions.adapted_cd_m2, ps_optics_adapted_cd_m2(optics)) / optics->peak_cd_m2;
  for (int out = 0; out < 3; out++)
    for (int c = 0; c < 3; c++)
      optics->to_srgb[out][c] = (float) (to_srgb[out][c] / brightest);
}
