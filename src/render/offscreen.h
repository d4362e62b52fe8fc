/* The GL back end with no display, through surfaceless EGL. */
#pragma once

#include "render/camera.h"

typedef enum {
  PS_GL_DESKTOP = 1 << 0,
  PS_GL_ES = 1 << 1,
  PS_GL_ANY = PS_GL_DESKTOP | PS_GL_ES,
} PsGlApi;

/* Like ps_light_cpu(), in a context of its own. Fails where none of @apis is to be had. */
cairo_surface_t *ps_light_offscreen(const PsOptics *optics,
                                    const PsFrame *codes,
                                    const PsCamera *camera,
                                    PsGlApi apis,
                                    GError **error);
