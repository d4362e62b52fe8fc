/* The panel's body in perspective, to be drawn under its light. */
#pragma once

#include "render/camera.h"

void ps_housing_draw(cairo_t *cr, const PsOutline *outline, const PsCamera *camera);
