/* What the presentation shows at one moment, whether the presenter or the tour chose it. */
#pragma once

#include "render/camera.h"
#include "render/simulation.h"

typedef enum {
  PS_DEPTH_SIX,
  PS_DEPTH_DITHERED,
  PS_DEPTH_EIGHT
} PsDepth;

typedef struct {
  const char *heading, *caption; /* translated; NULL names the panels and the conditions */
  const PsPattern *pattern;
  GdkPixbuf *image; /* shown in place of the pattern, or NULL */
  PsDepth depth;
  double daylight; /* from 0, a dark room, to 1 */
  double power_on; /* how far the panels are through switching on, from 0 to 1; NAN once they run */
} PsShot;
