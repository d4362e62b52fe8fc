/* The demo scene: balloons over a lake at sunset. Its long gradients show banding, its dark hills
 * show inversion and its balloons show the gamut. */
#pragma once

#include <cairo.h>

void ps_demo_draw(cairo_t *cr, int width, int height);
