#include "render/light-cpu.h"

#include <math.h>

#define SRGB_STEPS 16384

/* All that a row needs. It is only read, so rows can be shared out in any way. */
typedef struct {
  const PsOptics *optics;
  const PsFrame *codes;
  const PsCamera *camera;
  const guint8 *srgb;
  float drives[256];
} Job;

static gpointer
build_srgb(gpointer data)
{
  static guint8 table[SRGB_STEPS + 1];

  for (int i = 0; i <= SRGB_STEPS; i++) {
    double light = (double) i / SRGB_STEPS;

    table[i] = (guint8) lround(
        255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
  }
  return table;
}

/* Sums the light of the samples in an output pixel. Returns how many fell on the panel. */
static inline int
gather(const Job *job, int x, int y, float light[3])
{
  const PsCamera *camera = job->camera;
  const PsFrame *codes = job->codes;
  float step = 1.0F / (float) camera->samples, terms[4], u, v;
  int hits = 0;

  for (int j = 0; j < camera->samples; j++)
    for (int i = 0; i < camera->samples; i++) {
      if (!ps_camera_locate(camera, (float) x + ((float) i + 0.5F) * step,
                            (float) y + ((float) j + 0.5F) * step, &u, &v))
        continue;
      if (hits++ == 0)
        ps_optics_terms(job->optics, &camera->eye, u, v, terms);

      int column = MIN((int) (u * (float) codes->width), codes->width - 1);
      int row = MIN((int) (v * (float) codes->height), codes->height - 1);
      for (int c = 0; c < 3; c++)
        light[c] += ps_optics_pass(terms, job->drives[ps_frame_row(codes, c, row)[column]]);
    }
  return hits;
}

static void
shade_row(const Job *job, int y, guint32 *row)
{
  const PsCamera *camera = job->camera;
  int all = camera->samples * camera->samples;

  for (int x = camera->bounds.x; x < camera->bounds.x + camera->bounds.width; x++) {
    float light[3] = { 0 };
    int hits = gather(job, x, y, light);

    if (hits == 0)
      continue;
    row[x] = hits == all ? 255 : 255 * hits / all;
    for (int c = 0; c < 3; c++) {
      const float *mix = job->optics->to_srgb[c];
      float linear = (mix[0] * light[0] + mix[1] * light[1] + mix[2] * light[2]) / (float) hits;
      int value = job->srgb[lrintf(CLAMP(linear, 0, 1) * SRGB_STEPS)];

      row[x] = row[x] << 8 | (hits == all ? value : value * hits / all);
    }
  }
}

cairo_surface_t *
ps_light_cpu(const PsOptics *optics, const PsFrame *codes, const PsCamera *camera)
{
  static GOnce srgb = G_ONCE_INIT;
  cairo_surface_t *surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, camera->width, camera->height);
  guint8 *pixels = cairo_image_surface_get_data(surface);
  gsize stride = cairo_image_surface_get_stride(surface);
  Job job = { optics, codes, camera, g_once(&srgb, build_srgb, NULL) };

  ps_optics_drives(optics, codes->bits, job.drives);
  for (int y = camera->bounds.y; y < camera->bounds.y + camera->bounds.height; y++)
    shade_row(&job, y, (guint32 *) (pixels + y * stride));
  cairo_surface_mark_dirty(surface);
  return surface;
}
