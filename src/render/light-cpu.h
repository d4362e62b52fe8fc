/* Codes to light on the CPU. light-gl.h does the same in GL. */
#pragma once

#include "render/camera.h"
#include "render/drives.h"

/* What @camera sees of a panel whose cells are at @drives: a new ARGB32 surface in sRGB,
 * transparent outside the active area. */
cairo_surface_t *
ps_light_cpu_draw(const PsOptics *optics, const PsDrives *drives, const PsCamera *camera);

/* The same for a panel that has settled on @codes. */
cairo_surface_t *ps_light_cpu(const PsOptics *optics, const PsFrame *codes, const PsCamera *camera);
