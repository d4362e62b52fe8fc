/* Where the eye is, and which place on the panel each pixel of an output image shows. */
#pragma once

#include <cairo.h>

#include "render/frame.h"
#include "render/optics.h"

#define PS_VIEW_MAX_DEG 89.0

/* The eye's direction from the screen's centre: positive to the right, and from above. */
typedef struct {
  double h_deg, v_deg;
} PsView;

typedef struct {
  PsPoint eye;
  int width, height;            /* of the output */
  cairo_rectangle_int_t bounds; /* the part of the output that the active area may touch */
  int samples;                  /* each output pixel is the mean of samples × samples */
  float to_panel[3][3];         /* output (x, y, 1) → (u, v, 1) times a positive number */

  /* In perspective only: the output's axes, and pixels per millimetre at the screen's centre. */
  PsPoint right, up;
  double scale;
} PsCamera;

/* The eye is half a metre from the screen's centre, or further from a large panel. */
PsPoint ps_view_eye(PsView view, const PsOutline *outline);

/* One output pixel for each of @codes, with the light that it sends towards the eye. */
PsCamera ps_camera_flat(const PsOutline *outline, PsView view, const PsFrame *codes);

/* The panel as that eye sees it, centred in an output of @width × @height. */
PsCamera
ps_camera_perspective(const PsOutline *outline, PsView view, int width, int height, double scale);

/* The largest scale at which the outline stays within such an output, with a margin. */
double ps_camera_fitting_scale(const PsOutline *outline, PsView view, int width, int height);

/* Where a perspective camera shows @point. */
void ps_camera_project(const PsCamera *camera, PsPoint point, double *x, double *y);

/* The place that the output shows at @x, @y. Returns whether it is in the active area. */
static inline gboolean
ps_camera_locate(const PsCamera *camera, float x, float y, float *u, float *v)
{
  const float(*m)[3] = camera->to_panel;
  float w = m[2][0] * x + m[2][1] * y + m[2][2];

  *u = (m[0][0] * x + m[0][1] * y + m[0][2]) / w;
  *v = (m[1][0] * x + m[1][1] * y + m[1][2]) / w;
  /* Without branches, so that loops over it can be vectorised. */
  return (w > 0) & (*u >= 0) & (*u < 1) & (*v >= 0) & (*v < 1);
}
