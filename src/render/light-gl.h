/* Codes to light in OpenGL 3.3 or OpenGL ES 3.0, from the same tables as light-cpu.h. Every call
 * needs the context in which the PsLightGl was made to be current. */
#pragma once

#include "render/camera.h"
#include "render/drives.h"

typedef struct PsLightGl PsLightGl;

/* Whether the CPU stands in for a graphics chip, in which case light-cpu.h is much faster. */
gboolean ps_light_gl_is_software(void);

PsLightGl *ps_light_gl_new(GError **error);
void ps_light_gl_free(PsLightGl *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsLightGl, ps_light_gl_free)

/* Uploads what to draw. Fails where the driver cannot hold it. */
gboolean
ps_light_gl_load(PsLightGl *self, const PsOptics *optics, const PsDrives *drives, GError **error);

/* Fills the bound framebuffer with what ps_light_cpu_draw() would return. */
void ps_light_gl_draw(PsLightGl *self, const PsCamera *camera);
