/* One video frame: the active area with its porches and syncs. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "model/timing.h"

/* @findings colour the dimensions that break a limit. */
void ps_draw_frame_diagram(cairo_t *cr,
                           double width,
                           double height,
                           const PsTiming *timing,
                           const GPtrArray *findings,
                           const PsPalette *palette);

/* The same in words. */
char *ps_frame_diagram_describe(const PsTiming *timing);
