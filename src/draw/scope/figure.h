/* The scope away from the window: in a report, or as an image file. */
#pragma once

#include "draw/scope/cursors.h"

/* The take that showed @finding, framed on it and with it alone shaded. A finding with no place in
 * time gets the whole take; NULL gets the whole of the first take, or of the design where there is
 * none. */
void ps_scope_draw_finding(cairo_t *cr,
                           double width,
                           double height,
                           const PsPalette *palette,
                           const PsDesign *design,
                           const GPtrArray *findings,
                           const PsFinding *finding);

typedef enum {
  PS_FIGURE_PNG, /* two pixels to each of the scope's units */
  PS_FIGURE_SVG,
} PsFigureFormat;

GBytes *ps_scope_encode(const PsScope *scope,
                        const PsPalette *palette,
                        const PsCursors *cursors,
                        PsFigureFormat format,
                        GError **error);
