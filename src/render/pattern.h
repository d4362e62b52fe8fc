/* The test patterns. Each is generated at the panel's resolution, in 8 bits. */
#pragma once

#include <cairo.h>

#include "render/frame.h"

typedef struct {
  int x, y, width, height;
  int level;
} PsPatternSpot;

typedef struct {
  const char *name;
  const char *label, *hint; /* not yet translated; the hint says what to look for */
  /* One of the two: the 0xRRGGBB of each pixel, or a drawing. */
  guint32 (*shade)(const PsPatternSpot *at);
  void (*draw)(cairo_t *cr, int width, int height);
  gboolean has_level; /* takes a grey level, as in "gray:128" */
  int scroll_px;      /* how far the picture moves right each frame, wrapping round */
} PsPattern;

#define PS_PATTERN_DEFAULT_LEVEL 128

/* Ends with a NULL name. The first is the demo scene. */
extern const PsPattern ps_patterns[];

/* Reads "ramp" or "gray:N". @level is set for every pattern. */
const PsPattern *ps_pattern_parse(const char *text, int *level, GError **error);

PsFrame *ps_pattern_generate(const PsPattern *pattern, int level, int width, int height);
