/* What the charts share: a pair of axes from zero, and a legend. */
#pragma once

#include "draw/paint.h"

#define PS_CHART_TEXT 11.0
#define PS_LEGEND_LINE 16.0

typedef struct {
  double left, top, width, height;
  double x_max, y_max;
} PsAxes;

static inline double
ps_axes_x(const PsAxes *axes, double value)
{
  return axes->left + axes->width * value / axes->x_max;
}

static inline double
ps_axes_y(const PsAxes *axes, double value)
{
  return axes->top + axes->height * (1 - value / axes->y_max);
}

/* Numbered grid lines. */
void ps_axes_draw(
    cairo_t *cr, const PsAxes *axes, const PsPalette *palette, double x_step, double y_step);

typedef struct {
  PsColour colour;
  double width;
  double dash; /* 0 for a solid line */
} PsStroke;

/* Strokes the current path. */
void ps_stroke_path(cairo_t *cr, const PsStroke *stroke);

/* A sample of @stroke with @label after it. */
void ps_legend_entry(cairo_t *cr,
                     double x,
                     double y,
                     const PsStroke *stroke,
                     const PsPalette *palette,
                     const char *label);
