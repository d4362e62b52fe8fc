/* A scene's first switch-on in a few lines, for people who do not read a scope. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "draw/scope/scene.h"

/* The time at @progress, from 0 (shortly before the first signal rises) to 1 (well after the last).
 */
double ps_power_on_time_ms(const PsScopeScene *scene, double progress);

/* Each signal's trace as far as @progress, with the time at which it came on. */
void ps_power_on_draw(cairo_t *cr,
                      double width,
                      double height,
                      const PsPalette *palette,
                      const PsScopeScene *scene,
                      double progress);
