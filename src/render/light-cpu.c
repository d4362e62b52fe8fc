#include "render/light-cpu.h"

#include <string.h>

#include "render/cpu.h"
#include "render/kernels.h"

#define SRGB_STEPS 16384
/* With fewer tiles than this each way, the optics change too much across one to be interpolated. */
#define LEAST_TILES 24

/* All that a row needs. It is only read, so rows can be shared out in any way. */
typedef struct {
  const PsOptics *optics;
  const PsDrives *drives;
  const PsCamera *camera;
  guint8 *pixels;
  gsize stride;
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
  const PsDrives *drives = job->drives;
  float step = 1.0F / (float) camera->samples, terms[4], u, v;
  int hits = 0;

  for (int j = 0; j < camera->samples; j++)
    for (int i = 0; i < camera->samples; i++) {
      if (!ps_camera_locate(camera, (float) x + ((float) i + 0.5F) * step,
                            (float) y + ((float) j + 0.5F) * step, &u, &v))
        continue;
      if (hits++ == 0)
        ps_optics_terms(job->optics, &camera->eye, u, v, terms);

      int column = MIN((int) (u * (float) drives->width), drives->width - 1);
      int row = MIN((int) (v * (float) drives->height), drives->height - 1);
      for (int c = 0; c < 3; c++)
        light[c] +=
            ps_optics_pass(terms, ps_texel_drive(drives->mean[row * drives->width + column], c));
    }
  return hits;
}

static void
shade_row(const Job *job, int y, guint32 *row)
{
  static GOnce once = G_ONCE_INIT;
  const guint8 *srgb = g_once(&once, build_srgb, NULL);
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
      int value = srgb[lrintf(CLAMP(linear, 0, 1) * SRGB_STEPS)];

      row[x] = row[x] << 8 | (hits == all ? value : value * hits / all);
    }
  }
}

static guint32 *
output_row(const Job *job, int y)
{
  return (guint32 *) (job->pixels + y * job->stride);
}

static void
shade_band_plainly(gpointer data, int band)
{
  const Job *job = data;
  const cairo_rectangle_int_t *bounds = &job->camera->bounds;

  for (int y = bounds->y + band * PS_BAND_ROWS; y < bounds->y + ps_band_end(band, bounds->height);
       y++)
    shade_row(job, y, output_row(job, y));
}

static void
find_corners(const Job *job, int y, int n_tiles, PsCorner *corners)
{
  const PsCamera *camera = job->camera;
  float u, v;

  for (int i = 0; i <= n_tiles; i++) {
    ps_camera_locate(camera, (float) (camera->bounds.x + i * PS_TILE_WIDTH) + 0.5F,
                     (float) y + 0.5F, &u, &v);
    /* Beyond the panel's horizon there is no such place, and nothing is drawn. */
    ps_optics_terms(job->optics, &camera->eye, fabsf(u) < 2 ? u : 0, fabsf(v) < 2 ? v : 0,
                    corners[i].terms);
  }
}

static void
shade_band_in_tiles(gpointer data, int band)
{
  const Job *job = data;
  const cairo_rectangle_int_t *bounds = &job->camera->bounds;
  const int n_tiles = (bounds->width + PS_TILE_WIDTH - 1) / PS_TILE_WIDTH;
  const int top = bounds->y + band * PS_BAND_ROWS,
            end = bounds->y + ps_band_end(band, bounds->height);
  g_autofree PsCorner *corners = g_new(PsCorner, 2 * ((gsize) n_tiles + 1));
  g_autofree guint32 *row = g_new(guint32, (gsize) n_tiles * PS_TILE_WIDTH);
  PsCorner *below = corners + n_tiles + 1;
  PsTileRow tiles = { job->optics, job->drives, job->camera, top, n_tiles, corners, below };

  find_corners(job, top, n_tiles, below);
  for (; tiles.top < end; tiles.top += PS_TILE_HEIGHT) {
    memcpy(corners, below, sizeof *corners * (n_tiles + 1));
    find_corners(job, tiles.top + PS_TILE_HEIGHT, n_tiles, below);
    for (int y = tiles.top; y < MIN(tiles.top + PS_TILE_HEIGHT, end); y++) {
      ps_kernels_get()->shade(&tiles, y, row);
      memcpy(output_row(job, y) + bounds->x, row, sizeof *row * bounds->width);
    }
  }
}

cairo_surface_t *
ps_light_cpu_draw(const PsOptics *optics, const PsDrives *drives, const PsCamera *camera)
{
  cairo_surface_t *surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, camera->width, camera->height);
  Job job = { optics, drives, camera, cairo_image_surface_get_data(surface),
              cairo_image_surface_get_stride(surface) };
  gboolean tiled = ps_cpu_get().path != PS_CPU_PLAIN &&
                   camera->bounds.width >= LEAST_TILES * PS_TILE_WIDTH &&
                   camera->bounds.height >= LEAST_TILES * PS_TILE_HEIGHT;

  ps_cpu_share(ps_band_count(camera->bounds.height),
               tiled ? shade_band_in_tiles : shade_band_plainly, &job);
  cairo_surface_mark_dirty(surface);
  return surface;
}

cairo_surface_t *
ps_light_cpu(const PsOptics *optics, const PsFrame *codes, const PsCamera *camera)
{
  g_autoptr(PsDrives) drives = ps_drives_new(codes->width, codes->height);

  ps_drives_settle(drives, optics, &(PsTarget){ codes });
  return ps_light_cpu_draw(optics, drives, camera);
}
