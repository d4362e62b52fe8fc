/* The oscilloscope: a time ruler, a lane for each signal, and rows of T arrows below them.
 *
 * ps_scope_draw() paints what only changes with the design or the viewport. Markers are painted
 * over it by calls of their own, so that a caller can keep the rest while they move. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "draw/scope/scene.h"
#include "draw/scope/viewport.h"

/* A scene seen through a viewport at one size. It owns nothing. */
typedef struct {
  const PsScopeScene *scene;
  const PsViewport *viewport;
  double width, height;
  double left, right; /* of the plot */
  double lanes_top, lane_height, arrows_top;
  int arrow_rows;
} PsScope;

PsScope ps_scope_lay_out(const PsScopeScene *scene,
                         const PsViewport *viewport,
                         double width,
                         double height);

double ps_scope_x(const PsScope *scope, double time_ms);
double ps_scope_place(const PsScope *scope, double x);
double ps_scope_time(const PsScope *scope, double x);

/* Where @signal is drawn at @level, from 0 (off) to 1 (on). */
double ps_scope_y(const PsScope *scope, int signal, double level);

void ps_scope_draw(cairo_t *cr, const PsScope *scope, const PsPalette *palette);
void
ps_scope_draw_playhead(cairo_t *cr, const PsScope *scope, const PsPalette *palette, double time_ms);

/* Marks @ref, if there is such an edge, as the one being edited. */
void
ps_scope_draw_selection(cairo_t *cr, const PsScope *scope, const PsPalette *palette, PsEdgeRef ref);

typedef struct {
  PsEdgeRef edge; /* PS_NO_EDGE for a miss */
  gboolean ramp;  /* the end of the edge's ramp was hit, rather than the edge as a whole */
} PsScopeHit;

PsScopeHit ps_scope_hit(const PsScope *scope, double x, double y);

/* An arrow and the room that it takes up together with its label. */
typedef struct {
  const PsArrow *arrow;
  int row;
  double left, right, label_x, label_width;
} PsPlacedArrow;

/* The arrows in view as PsPlacedArrow, no two of a row overlapping. Those that find no room, the
 * least grave ones, are counted in @left_out. */
GArray *ps_scope_place_arrows(cairo_t *cr, const PsScope *scope, guint *left_out);
