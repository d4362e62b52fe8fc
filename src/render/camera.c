#include "render/camera.h"

#include <math.h>

#define DISTANCE_MM 500.0
#define RADIANS(degrees) ((degrees) * (G_PI / 180))

static double
dot(PsPoint a, PsPoint b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static PsPoint
times(PsPoint a, double factor)
{
  return (PsPoint){ a.x * factor, a.y * factor, a.z * factor };
}

PsPoint
ps_view_eye(PsView view, const PsOutline *outline)
{
  double h = RADIANS(view.h_deg), v = RADIANS(view.v_deg);
  double distance_mm =
      fmax(DISTANCE_MM, 1.25 * hypot(outline->active_width_mm, outline->active_height_mm));

  return times((PsPoint){ sin(h) * cos(v), sin(v), cos(h) * cos(v) }, distance_mm);
}

PsCamera
ps_camera_flat(const PsOutline *outline, PsView view, const PsFrame *codes)
{
  return (PsCamera){
    .eye = ps_view_eye(view, outline),
    .width = codes->width,
    .height = codes->height,
    .bounds = { 0, 0, codes->width, codes->height },
    .samples = 1,
    .to_panel = { { 1.0F / (float) codes->width, 0, 0 },
                  { 0, 1.0F / (float) codes->height, 0 },
                  { 0, 0, 1 } },
  };
}

/* The ray through an output pixel is linear in (x, y, 1), and so, but for one division, is the
 * place where it meets the panel. */
static void
aim(PsCamera *camera, const PsOutline *outline)
{
  PsPoint eye = camera->eye, across = times(camera->right, 1 / camera->scale),
          down = times(camera->up, -1 / camera->scale);
  double x = -camera->width / 2.0, y = -camera->height / 2.0;
  PsPoint rays[3] = { across,
                      down,
                      { x * across.x + y * down.x - eye.x, x * across.y + y * down.y - eye.y,
                        x * across.z + y * down.z - eye.z } };

  for (int i = 0; i < 3; i++) {
    double w = -rays[i].z;

    camera->to_panel[0][i] =
        (float) (w / 2 + (eye.x * w + eye.z * rays[i].x) / outline->active_width_mm);
    camera->to_panel[1][i] =
        (float) (w / 2 - (eye.y * w + eye.z * rays[i].y) / outline->active_height_mm);
    camera->to_panel[2][i] = (float) w;
  }
}

static void
bound(PsCamera *camera, const PsOutline *outline)
{
  double left = camera->width, right = 0, top = camera->height, bottom = 0, x, y;

  for (int corner = 0; corner < 4; corner++) {
    ps_camera_project(camera,
                      (PsPoint){ (corner & 1 ? 0.5 : -0.5) * outline->active_width_mm,
                                 (corner & 2 ? 0.5 : -0.5) * outline->active_height_mm },
                      &x, &y);
    left = fmax(fmin(left, floor(x)), 0);
    top = fmax(fmin(top, floor(y)), 0);
    right = fmin(fmax(right, ceil(x)), camera->width);
    bottom = fmin(fmax(bottom, ceil(y)), camera->height);
  }
  camera->bounds =
      (cairo_rectangle_int_t){ (int) left, (int) top, (int) (right - left), (int) (bottom - top) };
}

PsCamera
ps_camera_perspective(const PsOutline *outline, PsView view, int width, int height, double scale)
{
  double h = RADIANS(view.h_deg), v = RADIANS(view.v_deg);
  PsCamera camera = {
    .eye = ps_view_eye(view, outline),
    .width = width,
    .height = height,
    .samples = 2,
    .right = { cos(h), 0, -sin(h) },
    .up = { -sin(h) * sin(v), cos(v), -cos(h) * sin(v) },
    .scale = scale,
  };

  aim(&camera, outline);
  bound(&camera, outline);
  return camera;
}

double
ps_camera_fitting_scale(const PsOutline *outline, PsView view, int width, int height)
{
  PsCamera unit = ps_camera_perspective(outline, view, 0, 0, 1);
  /* The scale holds through small tilts, and gives way only when a corner nears the edge. */
  double scale = 0.43 * fmin(width / outline->right_mm, height / -outline->bottom_mm), x, y;

  for (int corner = 0; corner < 4; corner++) {
    ps_camera_project(&unit,
                      (PsPoint){ corner & 1 ? outline->right_mm : outline->left_mm,
                                 corner & 2 ? outline->top_mm : outline->bottom_mm },
                      &x, &y);
    scale = fmin(scale, 0.475 * fmin(width / fabs(x), height / fabs(y)));
  }
  return scale;
}

void
ps_camera_project(const PsCamera *camera, PsPoint point, double *x, double *y)
{
  double scale = camera->scale / (1 - dot(point, camera->eye) / dot(camera->eye, camera->eye));

  *x = camera->width / 2.0 + scale * dot(point, camera->right);
  *y = camera->height / 2.0 - scale * dot(point, camera->up);
}
