/* The photometer's readings as charts. Each draws on whatever is there, within @width × @height,
 * and each has a text equivalent. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "render/photometer.h"

typedef struct {
  const char *title; /* not yet translated */
  void (*draw)(cairo_t *cr,
               double width,
               double height,
               const PsPalette *palette,
               const PsPhotometry *reading);
  char *(*describe)(const PsPhotometry *reading);
} PsOpticsChart;

extern const PsOpticsChart ps_chart_spots; /* white at the 5 and 13 points */
extern const PsOpticsChart ps_chart_polar; /* lines of equal contrast, by direction */
extern const PsOpticsChart ps_chart_greys; /* luminance against code, from several angles */
extern const PsOpticsChart ps_chart_gamut; /* CIE 1931, against sRGB and NTSC */
