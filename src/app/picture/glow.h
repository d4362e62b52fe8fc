/* The light that a panel throws on the stage round it. */
#pragma once

#include <gtk/gtk.h>

#include "render/frame.h"

/* The picture's mean colour: paler and dimmer, so as not to compete with it. */
GdkRGBA ps_glow_colour(const PsFrame *codes);

/* A new ARGB32 surface on which @colour fades from the centre. */
cairo_surface_t *ps_glow_draw(const GdkRGBA *colour, int width, int height);
