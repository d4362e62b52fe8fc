/* A few pixels, enlarged until their red, green and blue stripes show, each with its code. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "render/frame.h"

#define PS_LOUPE_COLUMNS 5
#define PS_LOUPE_ROWS 3

typedef struct {
  int x, y; /* of the middle pixel */
  int bits;
  int codes[PS_LOUPE_ROWS][PS_LOUPE_COLUMNS][3]; /* -1 beyond the panel's edge */
} PsLoupe;

PsLoupe ps_loupe_take(const PsFrame *codes, int x, int y);

void ps_loupe_draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsLoupe *loupe);

/* The codes as text, a row of pixels a line. */
char *ps_loupe_describe(const PsLoupe *loupe);
