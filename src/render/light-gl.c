#include "render/light-gl.h"

#include <epoxy/gl.h>
#include <glib/gi18n.h>
#include <math.h>

#include "model/error.h"

enum {
  DRIVES,
  CELL,
  BACKLIGHT,
  REFLECTION,
  N_TEXTURES
};

struct PsLightGl {
  GLuint program, vertices, textures[N_TEXTURES];
};

/* One triangle that covers the output. */
static const char vertex_source[] = "void main() {\n"
                                    "  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, "
                                    "gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);\n"
                                    "}\n";

/* ps_camera_locate(), ps_optics_terms() and ps_optics_pass(). */
static const char fragment_source[] =
    "uniform sampler2D drives, cell, backlight, reflection;\n"
    "uniform mat3 to_panel, to_srgb;\n"
    "uniform vec3 eye;\n"
    "uniform vec2 active_mm;\n"
    "uniform float duty;\n"
    "uniform int height, samples;\n"
    "out vec4 colour;\n"
    "vec4 look_up(sampler2D table, vec2 at) {\n"
    "  vec2 size = vec2(textureSize(table, 0));\n"
    "  return textureLod(table, (at * (size - 1.0) + 0.5) / size, 0.0);\n"
    "}\n"
    "void main() {\n"
    "  vec2 centre = vec2(gl_FragCoord.x, float(height) - gl_FragCoord.y);\n"
    "  vec3 place = to_panel * vec3(centre, 1.0);\n"
    "  vec2 at = clamp(place.xy / place.z, 0.0, 1.0);\n"
    "  vec3 ray = eye - vec3((at - 0.5) * active_mm * vec2(1.0, -1.0), 0.0);\n"
    "  vec2 direction = 0.5 + 0.5 * ray.xy / (length(ray) + ray.z);\n"
    "  vec4 terms = look_up(cell, direction);\n"
    "  float n = float(samples);\n"
    "  vec4 sum = vec4(0.0);\n"
    "  for (int j = 0; j < samples; j++)\n"
    "    for (int i = 0; i < samples; i++) {\n"
    "      place = to_panel * vec3(centre + (vec2(i, j) + 0.5) / n - 0.5, 1.0);\n"
    "      vec2 uv = place.xy / place.z;\n"
    "      vec3 drive = textureLod(drives, uv, 0.0).rgb;\n"
    "      vec3 amplitude = terms.x + drive * (terms.y + drive * terms.z);\n"
    "      if (place.z > 0.0 && min(uv.x, uv.y) >= 0.0 && max(uv.x, uv.y) < 1.0)\n"
    "        sum += vec4(amplitude * amplitude + terms.w, 1.0);\n"
    "    }\n"
    "  vec3 light = sum.rgb * duty * look_up(backlight, at).r / max(sum.a, 1.0);\n"
    "  light = clamp(to_srgb * (light + look_up(reflection, direction).r), 0.0, 1.0);\n"
    "  vec3 curve = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;\n"
    "  vec3 srgb = mix(12.92 * light, curve, step(0.0031308, light));\n"
    "  colour = vec4(srgb, 1.0) * sum.a / (n * n);\n"
    "}\n";

static void
attach_shader(GLuint program, GLenum kind, const char *body)
{
  const char *sources[] = { epoxy_is_desktop_gl()
                                ? "#version 330 core\n"
                                : "#version 300 es\nprecision highp float;\nprecision highp "
                                  "int;\nprecision highp sampler2D;\n",
                            body };
  GLuint shader = glCreateShader(kind);

  glShaderSource(shader, G_N_ELEMENTS(sources), sources, NULL);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

gboolean
ps_light_gl_is_software(void)
{
  const char *name = (const char *) glGetString(GL_RENDERER);

  return name &&
         g_regex_match_simple("llvmpipe|softpipe|swiftshader|software", name, G_REGEX_CASELESS, 0);
}

PsLightGl *
ps_light_gl_new(GError **error)
{
  if (epoxy_gl_version() < (epoxy_is_desktop_gl() ? 33 : 30)) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_UNSUPPORTED,
                        _("the driver offers neither OpenGL 3.3 nor OpenGL ES 3.0"));
    return NULL;
  }

  g_autoptr(PsLightGl) self = g_new0(PsLightGl, 1);
  GLint linked;

  self->program = glCreateProgram();
  glGenVertexArrays(1, &self->vertices);
  glGenTextures(N_TEXTURES, self->textures);
  attach_shader(self->program, GL_VERTEX_SHADER, vertex_source);
  attach_shader(self->program, GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(self->program);
  glGetProgramiv(self->program, GL_LINK_STATUS, &linked);
  if (!linked) {
    char log[512] = "";

    glGetProgramInfoLog(self->program, sizeof log, NULL, log);
    g_set_error(error, PS_ERROR, PS_ERROR_UNSUPPORTED,
                _("the OpenGL driver refused the shaders: %s"), log);
    return NULL;
  }
  return g_steal_pointer(&self);
}

void
ps_light_gl_free(PsLightGl *self)
{
  glDeleteTextures(N_TEXTURES, self->textures);
  glDeleteVertexArrays(1, &self->vertices);
  glDeleteProgram(self->program);
  g_free(self);
}

static GLint
uniform(PsLightGl *self, const char *name)
{
  return glGetUniformLocation(self->program, name);
}

static void
bind_texture(PsLightGl *self, int unit)
{
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, self->textures[unit]);
}

static void
prepare_texture(PsLightGl *self, int unit, const char *name, GLint filter)
{
  bind_texture(self, unit);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glUniform1i(uniform(self, name), unit);
}

gboolean
ps_light_gl_load(PsLightGl *self, const PsOptics *optics, const PsDrives *drives, GError **error)
{
  glUseProgram(self->program);
  prepare_texture(self, DRIVES, "drives", GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB10_A2, drives->width, drives->height, 0, GL_RGBA,
               GL_UNSIGNED_INT_2_10_10_10_REV, drives->mean);
  prepare_texture(self, CELL, "cell", GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, PS_CELL_GRID, PS_CELL_GRID, 0, GL_RGBA, GL_FLOAT,
               optics->cell);
  prepare_texture(self, BACKLIGHT, "backlight", GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, PS_BACKLIGHT_GRID, PS_BACKLIGHT_GRID, 0, GL_RED, GL_FLOAT,
               optics->backlight);
  prepare_texture(self, REFLECTION, "reflection", GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, PS_CELL_GRID, PS_CELL_GRID, 0, GL_RED, GL_FLOAT,
               optics->reflection);
  glUniform1f(uniform(self, "duty"), (float) optics->duty);
  glUniformMatrix3fv(uniform(self, "to_srgb"), 1, GL_TRUE, &optics->to_srgb[0][0]);
  glUniform2f(uniform(self, "active_mm"), (float) optics->outline.active_width_mm,
              (float) optics->outline.active_height_mm);
  if (glGetError() != GL_NO_ERROR)
    return ps_fail_as(error, PS_ERROR_UNSUPPORTED,
                      _("the OpenGL driver cannot hold a picture of %d×%d"), drives->width,
                      drives->height);
  return TRUE;
}

void
ps_light_gl_draw(PsLightGl *self, const PsCamera *camera)
{
  const cairo_rectangle_int_t *bounds = &camera->bounds;

  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  glViewport(bounds->x, camera->height - bounds->y - bounds->height, bounds->width, bounds->height);
  glUseProgram(self->program);
  for (int unit = N_TEXTURES - 1; unit >= 0; unit--)
    bind_texture(self, unit);
  glUniformMatrix3fv(uniform(self, "to_panel"), 1, GL_TRUE, &camera->to_panel[0][0]);
  glUniform3f(uniform(self, "eye"), (float) camera->eye.x, (float) camera->eye.y,
              (float) camera->eye.z);
  glUniform1i(uniform(self, "height"), camera->height);
  glUniform1i(uniform(self, "samples"), camera->samples);
  glBindVertexArray(self->vertices);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}
