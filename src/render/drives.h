/* How far each cell of a panel is open: its codes after the gamma curve, cross-talk and the lag of
 * the liquid crystal. Both back ends draw from this. */
#pragma once

#include "render/frame.h"
#include "render/optics.h"

/* A texel holds a pixel's three drives, red in the lowest bits. */
#define PS_DRIVE_BITS 10
#define PS_DRIVE_STEPS 1023

typedef struct {
  int width, height;
  guint32 *mean;        /* texels, over the whole frame: what a picture shows */
  guint32 *start, *end; /* as the frame starts and ends; NULL until the cells have had to move */
  /* Of the drives that the codes ask for: by row and channel, and by channel and column. */
  float *row_means, *column_means;
} PsDrives;

/* What the cells are asked to show. */
typedef struct {
  const PsFrame *codes;
  /* If not NULL, shown in place of the codes from column @split_x on, moved right by @scroll_px. */
  const PsFrame *ideal;
  int split_x, scroll_px;
} PsTarget;

PsDrives *ps_drives_new(int width, int height);
void ps_drives_free(PsDrives *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsDrives, ps_drives_free)

/* The cells have shown @target for a long time. */
void ps_drives_settle(PsDrives *self, const PsOptics *optics, const PsTarget *target);

/* The cells move towards @target for one frame. */
void ps_drives_step(PsDrives *self, const PsOptics *optics, const PsTarget *target);

/* Where a cell ends up under the latest target, not rounded to a texel's steps. */
float ps_drives_goal(const PsDrives *self,
                     const PsOptics *optics,
                     const PsTarget *target,
                     int channel,
                     int x,
                     int y);

static inline int
ps_texel_steps(guint32 texel, int channel)
{
  return (int) (texel >> (PS_DRIVE_BITS * channel) & PS_DRIVE_STEPS);
}

static inline float
ps_texel_drive(guint32 texel, int channel)
{
  return (float) ps_texel_steps(texel, channel) * (1.0F / PS_DRIVE_STEPS);
}
