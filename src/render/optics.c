#include "render/optics.h"

#include "render/fit.h"

#define FALLBACK_PITCH_MM 0.2
#define FALLBACK_BEZEL_MM 6.0

const char *const ps_grade_names[] = { "typical", "worst", NULL };

static double
active_mm(
    const PsPanel *panel, PsQuantity size, PsQuantity pitch, int pixels, double fallback_pitch_mm)
{
  return ps_fit_figure(panel, size,
                       pixels * ps_fit_figure(panel, pitch, fallback_pitch_mm, 0.01, 10), 1, 1e4);
}

static PsOutline
fit_outline(const PsPanel *panel)
{
  int columns = ps_panel_width(panel), rows = ps_panel_height(panel);
  double pitch_mm =
      ps_or(ps_panel_nominal(panel, PS_Q_DIAGONAL) / hypot(columns, rows), FALLBACK_PITCH_MM);
  double w = active_mm(panel, PS_Q_ACTIVE_WIDTH, PS_Q_PITCH_H, columns, pitch_mm);
  double h = active_mm(panel, PS_Q_ACTIVE_HEIGHT, PS_Q_PITCH_V, rows, w / columns);
  double outer_w = ps_fit_figure(panel, PS_Q_WIDTH, w + 2 * FALLBACK_BEZEL_MM, w, 2 * w);
  double outer_h = ps_fit_figure(panel, PS_Q_HEIGHT, h + 2 * FALLBACK_BEZEL_MM, h, 2 * h);
  /* Panel files do not place the active area. Spare height goes below it, where the LEDs are. */
  double top = h / 2 + fmin(outer_w - w, outer_h - h) / 2;

  return (PsOutline){ w,
                      h,
                      -outer_w / 2,
                      outer_w / 2,
                      top,
                      top - outer_h,
                      ps_fit_figure(panel, PS_Q_THICKNESS, 5, 0, h) };
}

static void
set_conditions(PsOptics *optics, const PsConditions *conditions)
{
  optics->conditions = *conditions;
  optics->duty = conditions->duty_pct > 0 ? fmin(conditions->duty_pct / 100, 1) : 1;
}

PsOptics *
ps_optics_new(const PsPanel *panel)
{
  return ps_optics_new_in(panel, &(PsConditions){ 0 });
}

PsOptics *
ps_optics_new_in(const PsPanel *panel, const PsConditions *conditions)
{
  PsOptics *optics = g_new0(PsOptics, 1);

  set_conditions(optics, conditions);
  optics->outline = fit_outline(panel);
  optics->gamma = ps_fit_figure(panel, PS_Q_GAMMA, 2.2, 1, 4);
  ps_fit_cell(optics, panel);
  ps_fit_backlight(optics, panel);
  ps_fit_surface(optics, panel);
  ps_fit_colour(optics, panel);
  ps_fit_motion(optics, panel);
  return optics;
}

void
ps_optics_relight(PsOptics *optics, const PsPanel *panel, const PsConditions *conditions)
{
  gboolean same_room = conditions->ambient_lux == optics->conditions.ambient_lux;

  set_conditions(optics, conditions);
  if (!same_room)
    ps_fit_surface(optics, panel);
  ps_fit_colour(optics, panel);
}

double
ps_optics_adapted_cd_m2(const PsOptics *optics)
{
  return optics->peak_cd_m2 *
         (1 / optics->of_typical + optics->reflection[PS_CELL_GRID / 2][PS_CELL_GRID / 2]);
}

float
ps_optics_drive(const PsOptics *optics, int bits, int code)
{
  return (float) pow(fmin(code / (ldexp(1, bits) - 1), 1), optics->gamma / 2);
}

void
ps_optics_drives(const PsOptics *optics, int bits, float drives[256])
{
  for (int code = 0; code < 256; code++)
    drives[code] = ps_optics_drive(optics, bits, code);
}

/* Interpolates a square table of @size entries a side, each of @n numbers, at 0 ≤ @s, @t ≤ 1. */
static inline void
look_up(const float *table, int size, int n, float s, float t, float *out)
{
  float x = CLAMP(s, 0, 1) * (float) (size - 1), y = CLAMP(t, 0, 1) * (float) (size - 1);
  int column = MIN((int) x, size - 2), row = MIN((int) y, size - 2);
  const float *above = table + (row * size + column) * n, *below = above + size * n;

  x -= (float) column;
  y -= (float) row;
  for (int i = 0; i < n; i++)
    out[i] = (above[i] + x * (above[n + i] - above[i])) * (1 - y) +
             (below[i] + x * (below[n + i] - below[i])) * y;
}

float
ps_optics_terms(const PsOptics *optics, const PsPoint *eye, float u, float v, float terms[4])
{
  float x = (float) (eye->x - (u - 0.5) * optics->outline.active_width_mm);
  float y = (float) (eye->y + (v - 0.5) * optics->outline.active_height_mm);
  float z = (float) eye->z, scale = 0.5F / (sqrtf(x * x + y * y + z * z) + z), light, reflected = 0;

  look_up((const float *) optics->cell, PS_CELL_GRID, 4, 0.5F + x * scale, 0.5F + y * scale, terms);
  look_up((const float *) optics->backlight, PS_BACKLIGHT_GRID, 1, u, v, &light);
  if (optics->conditions.ambient_lux > 0)
    look_up((const float *) optics->reflection, PS_CELL_GRID, 1, 0.5F + x * scale, 0.5F + y * scale,
            &reflected);
  light *= (float) optics->duty;
  for (int i = 0; i < 3; i++)
    terms[i] *= sqrtf(light);
  terms[3] = terms[3] * light + reflected;
  return reflected;
}

double
ps_optics_luminance_cd_m2(
    const PsOptics *optics, const PsPoint *eye, float u, float v, const float drives[3])
{
  float terms[4];
  double sum = 0;

  ps_optics_terms(optics, eye, u, v, terms);
  for (int c = 0; c < 3; c++)
    sum += optics->to_xyz[1][c] * ps_optics_pass(terms, drives[c]);
  return sum * optics->peak_cd_m2;
}

double
ps_optics_contrast(const PsOptics *optics, const PsPoint *eye)
{
  float terms[4];

  ps_optics_terms(optics, eye, 0.5F, 0.5F, terms);
  return ps_optics_pass(terms, 1) / ps_optics_pass(terms, 0);
}
