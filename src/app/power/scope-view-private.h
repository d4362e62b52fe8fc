/* The state that scope-view.c draws, scope-input.c changes and scope-export.c saves. */
#pragma once

#include "app/power/scope-view.h"

typedef enum {
  PS_DRAG_NONE,
  PS_DRAG_EDGE,
  PS_DRAG_RAMP,
  PS_DRAG_PLAYHEAD,
  PS_DRAG_CURSOR,
  PS_DRAG_PAN,
} PsDragKind;

struct _PsScopeView {
  GtkDrawingArea parent_instance;

  PsSession *session;
  PsScopeScene *scene;
  PsViewport *viewport;
  cairo_surface_t *backdrop; /* all but the markers; NULL when out of date */
  double playhead_ms;
  gboolean playhead_set;
  PsEdgeRef selected;
  int take, takes;
  PsCursors cursors;
  const char *export_format; /* interned; that of the file being asked for */

  double pointer_x;
  struct {
    PsDragKind kind; /* while there is a drag, the axis holds still under the pointer */
    gboolean moved;
    double start_x, last_x;
    double grip_x;   /* where the dragged point of the edge was at the start */
    double shift_ms; /* the design's at the start: dragging VDD's rise changes it */
  } drag;
};

void ps_scope_view_add_controllers(PsScopeView *self);

/* To be called after changing the viewport. */
void ps_scope_view_moved(PsScopeView *self);

/* Makes cursor @index the active one, puts it at @time_ms and pans to it if it is out of view. */
void ps_scope_view_move_cursor(PsScopeView *self, int index, double time_ms);

void ps_scope_view_scrub(PsScopeView *self, double time_ms);
