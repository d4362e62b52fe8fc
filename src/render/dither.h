/* The host's side: 8-bit pictures become the codes that its transmitter is given. */
#pragma once

#include "render/frame.h"

typedef enum {
  PS_DITHER_NONE, /* keeps the top bits */
  PS_DITHER_BAYER,
  PS_DITHER_FRC,
  PS_DITHER_DIFFUSION, /* Floyd and Steinberg's error diffusion */
  PS_N_DITHERS,
} PsDither;

/* Frame rate control repeats after this many frames. */
#define PS_DITHER_FRAMES 4

extern const char *const ps_dither_names[];
const char *ps_dither_label(PsDither dither);

/* The code of @bits bits for the 8-bit @value at a pixel. The top six bits carry the dither.
 * Error diffusion needs the whole frame: see ps_dither_diffuse(). */
guint8 ps_dither_code(PsDither dither, int bits, guint8 value, int x, int y, guint frame);

/* ps_dither_code() along the row @y. */
void ps_dither_row(
    PsDither dither, int bits, const guint8 *values, guint8 *codes, int width, int y, guint frame);

/* Replaces each 8-bit value by one that six bits can hold, passing the error on to its neighbours.
 * ps_dither_code() and ps_dither_row() then only keep the top bits. */
void ps_dither_diffuse(PsFrame *frame);
