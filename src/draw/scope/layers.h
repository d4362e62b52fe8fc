/* The parts of ps_scope_draw(), from back to front. Private to this folder. */
#pragma once

#include <math.h>

#include "draw/paint.h"
#include "draw/scope/scope.h"

#define PS_SCOPE_TEXT 11.0
#define PS_SCOPE_ARROW_ROW 25.0

void ps_scope_draw_ruler(cairo_t *cr, const PsScope *scope, const PsPalette *palette);
void ps_scope_draw_track(
    cairo_t *cr, const PsScope *scope, PsColour colour, int signal, const PsTrack *track);

/* The same, dim and dashed. */
void ps_scope_draw_outline(
    cairo_t *cr, const PsScope *scope, PsColour colour, int signal, const PsTrack *track);

/* The samples of a signal that has a ps_scope_scene_probe(). */
void ps_scope_draw_wave(cairo_t *cr, const PsScope *scope, PsColour colour, int signal);

/* @signal's sample value at @time_ms; NAN where it was not recorded. */
double ps_scope_value_at(const PsScopeScene *scene, int signal, double time_ms);

/* Returns how many found no room. */
guint ps_scope_draw_arrows(cairo_t *cr, const PsScope *scope, const PsPalette *palette);

/* ps_scope_x(), but never far outside the plot: cairo's coordinates overflow at a deep zoom. */
static inline double
ps_scope_near_x(const PsScope *scope, double time_ms)
{
  return fmin(fmax(ps_scope_x(scope, time_ms), scope->left - 16), scope->right + 16);
}

static inline PsColour
ps_scope_colour(const PsPalette *palette, int signal)
{
  return palette->trace[signal % PS_PALETTE_TRACES];
}
