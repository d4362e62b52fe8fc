/* A finding's value on a bar from its minimum over typical to its maximum. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"

/* Whether there is a range to draw: not so for a limit that is absent or one exact number. */
gboolean ps_gauge_has_scale(const PsFinding *finding);

/* Needs a height of about 24. */
void ps_draw_gauge(
    cairo_t *cr, double width, double height, const PsFinding *finding, const PsPalette *palette);
