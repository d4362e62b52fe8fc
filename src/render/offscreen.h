/* The GL back end with no display, through surfaceless EGL. */
#pragma once

#include "render/camera.h"
#include "render/drives.h"

typedef enum {
  PS_GL_DESKTOP = 1 << 0,
  PS_GL_ES = 1 << 1,
  PS_GL_ANY = PS_GL_DESKTOP | PS_GL_ES,
} PsGlApi;

/* A context of its own, which is current for as long as it lasts: keep one at a time. */
typedef struct PsOffscreen PsOffscreen;

/* Fails where none of @apis is to be had. */
PsOffscreen *ps_offscreen_new(PsGlApi apis, GError **error);
void ps_offscreen_free(PsOffscreen *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsOffscreen, ps_offscreen_free)

/* Like ps_light_cpu_draw(). */
cairo_surface_t *ps_offscreen_draw(PsOffscreen *self,
                                   const PsOptics *optics,
                                   const PsDrives *drives,
                                   const PsCamera *camera,
                                   GError **error);
