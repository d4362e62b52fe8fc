/* The inner loops. kernels.c is compiled once for each PsCpuPath. */
#pragma once

#include "render/camera.h"
#include "render/drives.h"

/* The light is shaded in tiles of this size, between optical terms worked out at their corners. */
#define PS_TILE_WIDTH 16
#define PS_TILE_HEIGHT 8

typedef struct {
  float terms[4];
} PsCorner;

/* One row of tiles, from the left of the camera's bounds. */
typedef struct {
  const PsOptics *optics;
  const PsDrives *drives;
  const PsCamera *camera;
  int top, n_tiles;
  const PsCorner *above, *below; /* one more of each than there are tiles */
} PsTileRow;

typedef struct {
  /* Adds @even and @odd to alternate values and keeps the top @bits bits. */
  void (*quantise)(const guint8 *values, guint8 *codes, int width, int even, int odd, int bits);
  /* Adds one channel of a row of texels to @columns, and returns its sum. */
  int (*sum)(const guint32 *texels, int channel, int *columns, int width);
  /* Turns row @y from what its codes ask for into what the cells do. */
  void (*drive)(const PsDrives *drives, const PsOptics *optics, int y, gboolean settled);
  /* Writes whole tiles' worth of the output row @y. */
  void (*shade)(const PsTileRow *tiles, int y, guint32 *pixels);
} PsKernels;

extern const PsKernels ps_kernels_plain, ps_kernels_portable, ps_kernels_avx2;

/* Those of the path that cpu.h has chosen. */
const PsKernels *ps_kernels_get(void);
