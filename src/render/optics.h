/* A panel's optics as tables, fitted to its datasheet figures. Back ends only look these up; the
 * model is described in docs/optics.md.
 *
 * A subpixel with drive d, seen from a direction whose entry in `cell` is c, passes
 *
 *     (c[0] + d·c[1] + d²·c[2])² + c[3]
 *
 * of the `backlight` behind it: 1 for white, head-on, at the brightest place. */
#pragma once

#include "model/panel.h"

#define PS_CELL_GRID 129
#define PS_BACKLIGHT_GRID 65

/* In millimetres from the centre of the active area: x to the right, y up, z towards the viewer. */
typedef struct {
  double x, y, z;
} PsPoint;

typedef struct {
  double active_width_mm, active_height_mm;
  double left_mm, right_mm, top_mm, bottom_mm; /* the outline's edges, as PsPoint coordinates */
  double thickness_mm;
} PsOutline;

typedef struct {
  PsOutline outline;
  double gamma;
  double peak_cd_m2;
  double to_xyz[3][3]; /* from the light passed by red, green and blue; white has Y = 1 */
  float to_srgb[3][3]; /* to linear sRGB, exposed so that white just fits */

  /* By the unit vector to the eye: rows follow y / (1 + z), columns x / (1 + z), from -1 to 1. */
  float cell[PS_CELL_GRID][PS_CELL_GRID][4];
  /* From the top left corner of the active area to its bottom right. */
  float backlight[PS_BACKLIGHT_GRID][PS_BACKLIGHT_GRID];
} PsOptics;

/* Figures that @panel lacks are taken from an ordinary panel with its kind of cell. Free with
 * g_free(). */
PsOptics *ps_optics_new(const PsPanel *panel);

/* The drive, from 0 to 1, of each code of @bits bits. */
void ps_optics_drives(const PsOptics *optics, int bits, float drives[256]);

/* The terms of the formula above with the backlight folded in, at a place @u across and @v down the
 * active area, each from 0 to 1. */
void ps_optics_terms(const PsOptics *optics, const PsPoint *eye, float u, float v, float terms[4]);

static inline float
ps_optics_pass(const float terms[4], float drive)
{
  float amplitude = terms[0] + drive * (terms[1] + drive * terms[2]);

  return amplitude * amplitude + terms[3];
}

/* The luminance of a pixel there whose red, green and blue have @drives. */
double ps_optics_luminance_cd_m2(
    const PsOptics *optics, const PsPoint *eye, float u, float v, const float drives[3]);

/* White over black at the centre. */
double ps_optics_contrast(const PsOptics *optics, const PsPoint *eye);
