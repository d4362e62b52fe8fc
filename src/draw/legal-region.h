/* The pixel clocks and totals that a panel takes, with a timing as a dot among them. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "model/design.h"

void ps_draw_legal_region(cairo_t *cr,
                          double width,
                          double height,
                          const PsDesign *design,
                          const GPtrArray *findings,
                          const PsPalette *palette);

/* The same in words. */
char *ps_legal_region_describe(const PsDesign *design);
