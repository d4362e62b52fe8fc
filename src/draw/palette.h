/* Colours, so that the window, a report and a test can share one drawing. */
#pragma once

#include "check/finding.h"

#define PS_PALETTE_TRACES 8

typedef struct {
  double red, green, blue;
} PsColour;

typedef struct {
  PsColour background, grid, text, dim, accent;
  PsColour status[PS_N_STATUSES];
  PsColour channel[3];               /* red, green and blue data */
  PsColour trace[PS_PALETTE_TRACES]; /* by signal index, modulo */
  gboolean dark;
} PsPalette;

extern const PsPalette ps_palette_light, ps_palette_dark;
extern const PsPalette ps_palette_instrument; /* the dark screen of a bench instrument */
extern const PsPalette ps_palette_print;      /* stays legible in black and white */
