/* Codes to light on the CPU. light-gl.h does the same in GL. */
#pragma once

#include "render/camera.h"

/* What @camera sees of a panel that holds @codes: a new ARGB32 surface in sRGB, transparent outside
 * the active area. */
cairo_surface_t *ps_light_cpu(const PsOptics *optics, const PsFrame *codes, const PsCamera *camera);
