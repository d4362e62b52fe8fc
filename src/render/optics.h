/* A panel's optics as tables, fitted to its datasheet figures. Back ends only look these up; the
 * model is described in docs/optics.md.
 *
 * A subpixel with drive d, seen from a direction whose entry in `cell` is c, passes
 *
 *     (c[0] + d·c[1] + d²·c[2])² + c[3]
 *
 * of the `backlight` behind it: 1 for white, head-on, at the brightest place. */
#pragma once

#include <math.h>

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

typedef enum {
  PS_GRADE_TYPICAL,
  PS_GRADE_WORST, /* the worst that the datasheet still allows */
} PsGrade;

extern const char *const ps_grade_names[];

#define PS_AMBIENT_MAX_LUX 100000.0

/* All zero is a typical unit at full brightness in the dark. */
typedef struct {
  PsGrade unit;
  double ambient_lux; /* falling on the screen */
  double duty_pct;    /* of the backlight's PWM; 0 stands for 100 */
  /* What the eye is adapted to, for panels that stand side by side; 0 stands for this one's own
   * ps_optics_adapted_cd_m2(). It sets the exposure of pictures, and changes no reading. */
  double adapted_cd_m2;
} PsConditions;

/* A drive closes on its goal exponentially. */
typedef struct {
  double tau_ms;
  float end_left, mean_left; /* the share of the gap that is left after a frame, and over one */
} PsLag;

typedef struct {
  PsConditions conditions;
  PsOutline outline;
  double gamma;
  double peak_cd_m2; /* at full duty */
  double of_typical; /* this unit's luminance over a typical one's */
  double duty;       /* from 0 to 1 */
  double frame_ms;
  PsLag to_black, to_white;
  float coupling;      /* see ps_optics_couple() */
  double to_xyz[3][3]; /* from the light passed by red, green and blue; white has Y = 1 */
  float to_srgb[3][3]; /* to linear sRGB, exposed so that a typical white just fits */

  /* By the unit vector to the eye: rows follow y / (1 + z), columns x / (1 + z), from -1 to 1. */
  float cell[PS_CELL_GRID][PS_CELL_GRID][4];
  /* The room's light that comes back, by the same directions, over peak_cd_m2. */
  float reflection[PS_CELL_GRID][PS_CELL_GRID];
  /* From the top left corner of the active area to its bottom right. */
  float backlight[PS_BACKLIGHT_GRID][PS_BACKLIGHT_GRID];
} PsOptics;

/* Figures that @panel lacks are taken from an ordinary panel with its kind of cell. Free with
 * g_free(). */
PsOptics *ps_optics_new(const PsPanel *panel);
PsOptics *ps_optics_new_in(const PsPanel *panel, const PsConditions *conditions);

/* Puts the same unit of @panel into other @conditions, which is far quicker than a new fit. */
void ps_optics_relight(PsOptics *optics, const PsPanel *panel, const PsConditions *conditions);

/* A typical unit's white with the room's light on it. The eye adapts to the room, but a weak unit
 * and a dimmed backlight are meant to look dim. */
double ps_optics_adapted_cd_m2(const PsOptics *optics);

/* The drive, from 0 to 1, of a code of @bits bits. */
float ps_optics_drive(const PsOptics *optics, int bits, int code);
void ps_optics_drives(const PsOptics *optics, int bits, float drives[256]);

/* Cross-talk: a grey is pulled towards the mean drives of its row and its column. */
static inline float
ps_optics_couple(float coupling, float drive, float row_mean, float column_mean)
{
  return drive + coupling * drive * (1 - drive) * (row_mean + column_mean - 2 * drive);
}

/* The terms of the formula above with the backlight, its duty and the room folded in, at a place @u
 * across and @v down the active area, each from 0 to 1. Returns the room's part of the last term.
 */
float ps_optics_terms(const PsOptics *optics, const PsPoint *eye, float u, float v, float terms[4]);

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
