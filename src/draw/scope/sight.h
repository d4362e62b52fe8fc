/* What someone looking at the panel would see at one instant of a power sequence. It illustrates
 * the usual symptom of each fault, timed by the panel's own limits; no verdict rests on it. */
#pragma once

#include <cairo.h>

#include "draw/scope/scene.h"

/* In order of rising interest. */
typedef enum {
  PS_SIGHT_UNKNOWN, /* a signal that decides it is not given */
  PS_SIGHT_DARK,
  PS_SIGHT_UNLIT, /* a picture without backlight */
  PS_SIGHT_PICTURE,
  PS_SIGHT_GHOST,    /* powered without video for longer than the panel allows */
  PS_SIGHT_RETAINED, /* the picture in the cycle after that */
  PS_SIGHT_GARBAGE,  /* lit before the panel has had its time to lock on to the video */
  PS_SIGHT_FLASH,    /* lit without video: white, or a grey glow on a normally black panel */
  PS_N_SIGHTS,
} PsSight;

PsSight ps_sight_at(const PsScopeScene *scene, double time_ms);

/* A few words, and a sentence on the cause. */
const char *ps_sight_title(PsSight sight, const PsPanel *panel);
const char *ps_sight_cause(PsSight sight);

static inline gboolean
ps_sight_is_fault(PsSight sight)
{
  return sight > PS_SIGHT_PICTURE;
}

/* Draws @panel in its bezel, as large as fits, showing @sight. */
void ps_sight_draw(cairo_t *cr, double width, double height, const PsPanel *panel, PsSight sight);
