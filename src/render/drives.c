#include "render/drives.h"

#include "render/cpu.h"
#include "render/kernels.h"

typedef struct {
  PsDrives *drives;
  const PsOptics *optics;
  const PsTarget *target;
  gboolean settled;
  guint32 code_texels[3][256], ideal_texels[3][256];
  int *band_sums; /* by band, channel and column; whole numbers, so their order cannot matter */
} Job;

/* A kernel may read up to a tile past the last texel. */
static guint32 *
new_texels(const PsDrives *self)
{
  return g_new0(guint32, (gsize) self->width * self->height + PS_TILE_WIDTH);
}

PsDrives *
ps_drives_new(int width, int height)
{
  PsDrives *self = g_new(PsDrives, 1);

  *self = (PsDrives){ width, height, .row_means = g_new0(float, 3 * (gsize) height),
                      .column_means = g_new0(float, 3 * (gsize) width) };
  self->mean = new_texels(self);
  return self;
}

void
ps_drives_free(PsDrives *self)
{
  g_free(self->mean);
  g_free(self->start);
  g_free(self->end);
  g_free(self->row_means);
  g_free(self->column_means);
  g_free(self);
}

static void
fill_texels(const PsOptics *optics, int bits, guint32 texels[3][256])
{
  float drives[256];

  ps_optics_drives(optics, bits, drives);
  for (int code = 0; code < 256; code++) {
    guint32 steps = (guint32) lrintf(drives[code] * PS_DRIVE_STEPS);

    for (int c = 0; c < 3; c++)
      texels[c][code] = steps << (PS_DRIVE_BITS * c);
  }
}

static void
pack(guint32 table[3][256], const PsFrame *frame, int x, int y, int count, guint32 *texels)
{
  const guint8 *red = ps_frame_row(frame, 0, y) + x, *green = ps_frame_row(frame, 1, y) + x,
               *blue = ps_frame_row(frame, 2, y) + x;

  for (int i = 0; i < count; i++)
    texels[i] = table[0][red[i]] | table[1][green[i]] | table[2][blue[i]];
}

static void
pack_row(Job *job, int y, guint32 *texels)
{
  const PsTarget *target = job->target;
  int width = job->drives->width, x = target->ideal ? target->split_x : width;

  pack(job->code_texels, target->codes, 0, y, x, texels);
  while (x < width) {
    int from = ps_frame_unscroll(target->ideal, x, target->scroll_px), count = width - MAX(x, from);

    pack(job->ideal_texels, target->ideal, from, y, count, texels + x);
    x += count;
  }
}

static void
aim_band(gpointer data, int band)
{
  Job *job = data;
  const PsDrives *drives = job->drives;
  const gsize width = drives->width;

  for (int y = band * PS_BAND_ROWS; y < ps_band_end(band, drives->height); y++) {
    guint32 *texels = drives->mean + y * width;

    pack_row(job, y, texels);
    for (int c = 0; c < 3; c++) {
      int sum =
          ps_kernels_get()->sum(texels, c, job->band_sums + (3 * band + c) * width, drives->width);

      drives->row_means[3 * y + c] = (float) sum / (float) (width * PS_DRIVE_STEPS);
    }
  }
}

static void
drive_band(gpointer data, int band)
{
  const Job *job = data;

  for (int y = band * PS_BAND_ROWS; y < ps_band_end(band, job->drives->height); y++)
    ps_kernels_get()->drive(job->drives, job->optics, y, job->settled);
}

static void
run(PsDrives *self, const PsOptics *optics, const PsTarget *target, gboolean settled)
{
  const int bands = ps_band_count(self->height);
  const gsize columns = 3 * (gsize) self->width;
  g_autofree int *sums = g_new0(int, bands *columns);
  Job job = { self, optics, target, settled, .band_sums = sums };

  fill_texels(optics, target->codes->bits, job.code_texels);
  if (target->ideal)
    fill_texels(optics, target->ideal->bits, job.ideal_texels);
  ps_cpu_share(bands, aim_band, &job);
  for (int band = 1; band < bands; band++)
    for (gsize i = 0; i < columns; i++)
      sums[i] += sums[band * columns + i];
  for (gsize i = 0; i < columns; i++)
    self->column_means[i] = (float) sums[i] / (float) (self->height * PS_DRIVE_STEPS);
  ps_cpu_share(bands, drive_band, &job);
}

void
ps_drives_settle(PsDrives *self, const PsOptics *optics, const PsTarget *target)
{
  g_clear_pointer(&self->start, g_free);
  g_clear_pointer(&self->end, g_free);
  run(self, optics, target, TRUE);
}

void
ps_drives_step(PsDrives *self, const PsOptics *optics, const PsTarget *target)
{
  guint32 *spare = self->start ? self->start : new_texels(self);

  self->start = self->end ? self->end
                          : g_memdup2(self->mean, sizeof *self->mean * self->width * self->height);
  self->end = spare;
  run(self, optics, target, FALSE);
}

float
ps_drives_goal(
    const PsDrives *self, const PsOptics *optics, const PsTarget *target, int channel, int x, int y)
{
  gboolean ideal = target->ideal && x >= target->split_x;
  const PsFrame *frame = ideal ? target->ideal : target->codes;
  int code =
      ps_frame_row(frame, channel, y)[ideal ? ps_frame_unscroll(frame, x, target->scroll_px) : x];

  return ps_optics_couple(optics->coupling, ps_optics_drive(optics, frame->bits, code),
                          self->row_means[3 * y + channel],
                          self->column_means[channel * self->width + x]);
}
