#include "render/housing.h"

#include <math.h>

#define CORNER_MM 1.8
#define CORNER_POINTS 6
#define OUTLINE_POINTS (4 * CORNER_POINTS)

/* A point of the rounded outline, anticlockwise from the right edge's top, @depth_mm behind the
 * glass. */
static PsPoint
outline_point(const PsOutline *outline, int index, double depth_mm)
{
  int corner = index / CORNER_POINTS % 4;
  double angle = (corner + (double) (index % CORNER_POINTS) / (CORNER_POINTS - 1)) * G_PI_2;
  double x =
      corner == 0 || corner == 3 ? outline->right_mm - CORNER_MM : outline->left_mm + CORNER_MM;
  double y = corner < 2 ? outline->top_mm - CORNER_MM : outline->bottom_mm + CORNER_MM;

  return (PsPoint){ x + CORNER_MM * cos(angle), y + CORNER_MM * sin(angle), -depth_mm };
}

static void
line_to(cairo_t *cr, const PsCamera *camera, PsPoint point)
{
  double x, y;

  ps_camera_project(camera, point, &x, &y);
  cairo_line_to(cr, x, y);
}

/* The metal edge, lit from above. Those parts that face away end up behind the front. */
static void
draw_sides(cairo_t *cr, const PsOutline *outline, const PsCamera *camera)
{
  for (int i = 0; i < OUTLINE_POINTS; i++) {
    PsPoint from = outline_point(outline, i, 0), to = outline_point(outline, i + 1, 0);
    double grey = 0.34 + 0.14 * (from.x - to.x) / fmax(hypot(to.x - from.x, to.y - from.y), 1e-6);

    line_to(cr, camera, from);
    line_to(cr, camera, to);
    line_to(cr, camera, outline_point(outline, i + 1, outline->thickness_mm));
    line_to(cr, camera, outline_point(outline, i, outline->thickness_mm));
    cairo_set_source_rgb(cr, grey, grey + 0.01, grey + 0.04);
    cairo_fill(cr);
  }
}

void
ps_housing_draw(cairo_t *cr, const PsOutline *outline, const PsCamera *camera)
{
  cairo_save(cr);
  draw_sides(cr, outline, camera);
  for (int i = 0; i < OUTLINE_POINTS; i++)
    line_to(cr, camera, outline_point(outline, i, 0));
  cairo_close_path(cr);
  cairo_set_source_rgb(cr, 0.035, 0.037, 0.045);
  cairo_fill_preserve(cr);
  cairo_set_source_rgb(cr, 0.42, 0.44, 0.49);
  cairo_set_line_width(cr, fmax(1, 0.35 * camera->scale));
  cairo_stroke(cr);
  cairo_restore(cr);
}
