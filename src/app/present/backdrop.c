#include "app/present/backdrop.h"

#include <math.h>

#include "render/cpu.h"
#include "render/frame.h"

/* The wall's top, its foot and the floor's near edge, by night and by day. */
static const float shades[2][3][3] = {
  { { 7, 8, 14 }, { 20, 21, 33 }, { 8, 9, 14 } },
  { { 58, 92, 140 }, { 176, 190, 204 }, { 62, 70, 86 } },
};

#define HORIZON 0.62F

typedef struct {
  const PsBackdrop *backdrop;
  float *across[2]; /* each lamp's fall-off by column */
  guchar *data;
  gsize stride;
} Job;

static float
fall_off(float at, float start, float size)
{
  float distance = (at - start - size / 2) / (0.56F * size);

  return size > 0 ? expf(-distance * distance) : 0;
}

static float
wall(int channel, float down, float day_share)
{
  int from = down < HORIZON ? 0 : 1;
  float share = from == 0 ? down / HORIZON : (down - HORIZON) / (1 - HORIZON), by_time[2];

  share = share * share * (3 - 2 * share);
  for (int day = 0; day < 2; day++)
    by_time[day] =
        shades[day][from][channel] * (1 - share) + shades[day][from + 1][channel] * share;
  return by_time[0] + (by_time[1] - by_time[0]) * day_share * day_share;
}

static void
draw_band(gpointer data, int band)
{
  /* Such dark, slow gradients show bands unless they are dithered. */
  static const float offsets[2][2] = { { 0.125F, 0.625F }, { 0.875F, 0.375F } };
  const Job *job = data;
  const PsBackdrop *backdrop = job->backdrop;

  for (int y = band * PS_BAND_ROWS; y < ps_band_end(band, backdrop->height); y++) {
    guint32 *row = (guint32 *) (job->data + y * job->stride);
    float down = (float) y / (float) backdrop->height, base[3], light[2][3];

    for (int c = 0; c < 3; c++)
      base[c] = wall(c, down, backdrop->daylight);
    for (int l = 0; l < 2; l++) {
      const PsLamp *lamp = &backdrop->lamps[l];
      float strength = 210 * (1 - 0.9F * backdrop->daylight) *
                       fall_off(down, lamp->place.origin.y, lamp->place.size.height);

      light[l][0] = strength * lamp->colour.red;
      light[l][1] = strength * lamp->colour.green;
      light[l][2] = strength * lamp->colour.blue;
    }
    for (int x = 0; x < backdrop->width; x++) {
      guint32 pixel = 0xFF;

      for (int c = 0; c < 3; c++) {
        int code = (int) (base[c] + light[0][c] * job->across[0][x] +
                          light[1][c] * job->across[1][x] + offsets[y & 1][x & 1]);
        pixel = pixel << 8 | MIN(code, 255);
      }
      row[x] = pixel;
    }
  }
}

cairo_surface_t *
ps_backdrop_draw(const PsBackdrop *backdrop)
{
  cairo_surface_t *surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, backdrop->width, backdrop->height);
  g_autofree float *across = g_new(float, 2 * (gsize) backdrop->width);
  Job job = { backdrop,
              { across, across + backdrop->width },
              cairo_image_surface_get_data(surface),
              cairo_image_surface_get_stride(surface) };

  for (int l = 0; l < 2; l++)
    for (int x = 0; x < backdrop->width; x++)
      job.across[l][x] =
          fall_off((float) x / (float) backdrop->width, backdrop->lamps[l].place.origin.x,
                   backdrop->lamps[l].place.size.width);
  ps_cpu_share(ps_band_count(backdrop->height), draw_band, &job);
  cairo_surface_mark_dirty(surface);
  return surface;
}

gboolean
ps_backdrop_equal(const PsBackdrop *a, const PsBackdrop *b)
{
  for (int l = 0; l < 2; l++)
    if (!graphene_rect_equal(&a->lamps[l].place, &b->lamps[l].place) ||
        !gdk_rgba_equal(&a->lamps[l].colour, &b->lamps[l].colour))
      return FALSE;
  return a->width == b->width && a->height == b->height && a->daylight == b->daylight;
}
