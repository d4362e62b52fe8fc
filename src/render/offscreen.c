#include "render/offscreen.h"

#include <epoxy/egl.h>
#include <glib/gi18n.h>

#include "model/error.h"
#include "render/light-gl.h"

struct PsOffscreen {
  EGLDisplay display;
  EGLContext context;
  PsLightGl *gl;
  int width, height; /* of the framebuffer, which goes with the context */
};

static EGLDisplay
open_display(void)
{
  if (!epoxy_has_egl() || !epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless"))
    return EGL_NO_DISPLAY;

  EGLDisplay display =
      eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
  return eglInitialize(display, NULL, NULL) ? display : EGL_NO_DISPLAY;
}

static EGLContext
create_context(EGLDisplay display, PsGlApi apis)
{
  static const EGLint desktop[] = { EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                    EGL_NONE };
  static const EGLint es[] = { EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE };
  EGLContext context = EGL_NO_CONTEXT;

  if (apis & PS_GL_DESKTOP && eglBindAPI(EGL_OPENGL_API))
    context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, desktop);
  if (!context && apis & PS_GL_ES && eglBindAPI(EGL_OPENGL_ES_API))
    context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, es);
  return context;
}

/* GL gives RGBA bytes from the bottom row up. */
static cairo_surface_t *
read_back(int width, int height)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  g_autofree guint8 *bytes = g_malloc_n((gsize) width * height, 4);
  const guint8 *rgba = bytes;

  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
  for (int y = height - 1; y >= 0; y--) {
    guint32 *row = (guint32 *) (cairo_image_surface_get_data(surface) +
                                (gsize) y * cairo_image_surface_get_stride(surface));

    for (int x = 0; x < width; x++, rgba += 4)
      row[x] = (guint32) rgba[3] << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2];
  }
  cairo_surface_mark_dirty(surface);
  return surface;
}

PsOffscreen *
ps_offscreen_new(PsGlApi apis, GError **error)
{
  g_autoptr(PsOffscreen) self = g_new0(PsOffscreen, 1);
  GLuint framebuffer, pixels;

  self->display = open_display();
  self->context = self->display ? create_context(self->display, apis) : EGL_NO_CONTEXT;
  if (!self->context ||
      !eglMakeCurrent(self->display, EGL_NO_SURFACE, EGL_NO_SURFACE, self->context)) {
    g_set_error_literal(
        error, PS_ERROR, PS_ERROR_UNSUPPORTED,
        _("this machine has no OpenGL without a display (surfaceless EGL); use the CPU back end"));
    return NULL;
  }
  self->gl = ps_light_gl_new(error);
  if (!self->gl)
    return NULL;
  glGenRenderbuffers(1, &pixels);
  glBindRenderbuffer(GL_RENDERBUFFER, pixels);
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels);
  return g_steal_pointer(&self);
}

void
ps_offscreen_free(PsOffscreen *self)
{
  g_clear_pointer(&self->gl, ps_light_gl_free);
  if (self->context) {
    eglMakeCurrent(self->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(self->display, self->context);
  }
  g_free(self);
}

cairo_surface_t *
ps_offscreen_draw(PsOffscreen *self,
                  const PsOptics *optics,
                  const PsDrives *drives,
                  const PsCamera *camera,
                  GError **error)
{
  if (self->width != camera->width || self->height != camera->height)
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, camera->width, camera->height);
  self->width = camera->width;
  self->height = camera->height;
  if (!ps_light_gl_load(self->gl, optics, drives, error))
    return NULL;
  ps_light_gl_draw(self->gl, camera);
  return read_back(camera->width, camera->height);
}
