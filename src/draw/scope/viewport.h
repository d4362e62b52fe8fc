/* Which time lies where on a scope. Places are shares of the plot's width, 0 at its left edge and 1
 * at its right, so that one viewport serves a window and a printed page alike. */
#pragma once

#include "model/trace.h"

typedef enum {
  PS_AXIS_COMPRESSED, /* as in a datasheet: every gap between edges gets room, whatever its length
                       */
  PS_AXIS_TRUE,
} PsTimeAxis;

/* The axis is straight from one knot to the next, and beyond the outer ones. */
typedef struct {
  double time_ms, along;
} PsKnot;

typedef struct {
  PsTimeAxis axis;
  GArray *knots;         /* PsKnot, at least two; the outer ones bound what can be shown */
  double from_ms, to_ms; /* what is shown */
} PsViewport;

#define ps_viewport_knot(viewport, i) (&g_array_index((viewport)->knots, PsKnot, i))

/* Shows the whole of @trace, with a margin. */
PsViewport *ps_viewport_new(const PsTrace *trace, PsTimeAxis axis);
void ps_viewport_free(PsViewport *viewport);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsViewport, ps_viewport_free)

/* Lays the axis out anew. A viewport that showed everything still does; any other keeps its span.
 */
void ps_viewport_lay_out(PsViewport *viewport, const PsTrace *trace, PsTimeAxis axis);

/* Each is the other's inverse, and both rise strictly, also outside the plot. */
double ps_viewport_place(const PsViewport *viewport, double time_ms);
double ps_viewport_time(const PsViewport *viewport, double place);

void ps_viewport_fit(PsViewport *viewport);
gboolean ps_viewport_is_fitted(const PsViewport *viewport);

/* Magnifies by @factor, keeping the time at @place where it is as far as the bounds allow. */
void ps_viewport_zoom(PsViewport *viewport, double factor, double place);

/* Moves on to later times by @widths of the plot. */
void ps_viewport_pan(PsViewport *viewport, double widths);

/* Shows a span, given in either order, with some of its surroundings. */
void ps_viewport_frame(PsViewport *viewport, double from_ms, double to_ms);
