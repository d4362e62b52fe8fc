/* Two time cursors, A and B. They stop where the intervals are timed: at the 10 % and 90 % points
 * of a supply's ramp, and in the middle of any other edge. */
#pragma once

#include "draw/scope/scope.h"

typedef struct {
  gboolean shown;
  int active; /* the one that is being moved, or -1 */
  double at_ms[2];
} PsCursors;

/* Both in view, with A active. */
PsCursors ps_cursors_place(const PsScope *scope);

/* The time of the stop within a few pixels of @x, or else of @x, held to the plot. */
double ps_cursors_snap(const PsScope *scope, double x);

/* The next stop after (@direction 1) or before (-1) @time_ms; @time_ms where there is none. */
double ps_cursors_next_stop(const PsScopeScene *scene, double time_ms, int direction);

/* The cursor at @x, or -1. */
int ps_cursors_hit(const PsCursors *cursors, const PsScope *scope, double x);

/* With their times, their difference and the volts under them. */
void ps_cursors_draw(cairo_t *cr,
                     const PsScope *scope,
                     const PsPalette *palette,
                     const PsCursors *cursors);

/* The same in words. */
char *ps_cursors_describe(const PsCursors *cursors, const PsScopeScene *scene);
