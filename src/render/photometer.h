/* Measures the simulated light as a datasheet's author measures a real unit: it shows patterns
 * through the lanes, in the dark and at full backlight, and reads what the renderer emits. The
 * methods are in docs/photometer.md. */
#pragma once

#include <gio/gio.h>

#include "render/camera.h"
#include "render/simulation.h"

#define PS_METER_SPOTS 13
#define PS_METER_INNER_SPOTS 5
#define PS_METER_AZIMUTHS 72
#define PS_METER_CONTOURS 4
#define PS_METER_CURVES 5

/* The contrast that defines a viewing angle. */
#define PS_METER_ANGLE_CONTRAST 10

typedef struct {
  double x, y; /* CIE 1931 */
} PsChromaticity;

/* Red, green and blue of NTSC 1953, against which datasheets state a gamut. */
extern const PsChromaticity ps_ntsc_primaries[3];

typedef struct {
  double u, v; /* across and down the active area, from 0 to 1 */
  double cd_m2;
} PsMeterSpot;

/* How far off-axis the contrast first falls below `contrast`; PS_VIEW_MAX_DEG where it never does.
 * Azimuths start at the right and turn towards the top. */
typedef struct {
  double contrast;
  double off_axis_deg[PS_METER_AZIMUTHS];
} PsMeterContour;

typedef struct {
  PsView view;
  double cd_m2[256]; /* by code */
} PsMeterCurve;

typedef struct {
  /* What was measured */
  PsPanel *panel;
  PsGrade unit;
  PsWiring wiring;
  PsOutline outline;

  /* The optical quantities as the panel file defines them; NAN where there is no reading. */
  double figures[PS_N_QUANTITIES];
  PsMeterSpot spots[PS_METER_SPOTS]; /* of white: the centre, the rest of the five, the rim */
  PsMeterContour contours[PS_METER_CONTOURS]; /* the lowest contrast first */
  int n_codes;
  PsMeterCurve greys;                   /* from the view that was asked for */
  PsMeterCurve curves[PS_METER_CURVES]; /* head-on, then from fixed angles */
} PsPhotometry;

/* Measures a @unit of @design's panel with the meter pointing from @view. Viewing angles, response,
 * contours and `curves` do not depend on @view. It shares nothing with other simulations, and so
 * may run in any thread. Returns NULL only when cancelled. */
PsPhotometry *
ps_photometer_measure(const PsDesign *design, PsGrade unit, PsView view, GCancellable *cancellable);

/* The figures for red, green, blue and white, as points. */
void ps_photometry_get_colours(const PsPhotometry *self, PsChromaticity colours[4]);

void ps_photometry_free(PsPhotometry *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsPhotometry, ps_photometry_free)
