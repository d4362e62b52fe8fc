/* The scope as a widget: it shows the session's sequence and edits it by pointer and keyboard.
 *
 * Signals:
 *   "changed" ()    the scene or the selected edge changed, or the cursors came or went
 *   "moved" ()      the playhead or the viewport moved, or the scene changed under them
 *   "scrubbed" ()   the user put the playhead somewhere */
#pragma once

#include <adwaita.h>

#include "app/session.h"
#include "draw/scope/cursors.h"

#define PS_TYPE_SCOPE_VIEW (ps_scope_view_get_type())
G_DECLARE_FINAL_TYPE(PsScopeView, ps_scope_view, PS, SCOPE_VIEW, GtkDrawingArea)

/* To be called once, before anything else. */
void ps_scope_view_set_session(PsScopeView *self, PsSession *session);

/* The scene, viewport and size now shown. It lasts until the next "changed". */
PsScope ps_scope_view_get_scope(PsScopeView *self);

/* Shows one of the design's measured takes, or for -1 the design alone. */
void ps_scope_view_set_take(PsScopeView *self, int take);

const PsCursors *ps_scope_view_get_cursors(PsScopeView *self);
void ps_scope_view_show_cursors(PsScopeView *self, gboolean shown);

void ps_scope_view_set_axis(PsScopeView *self, PsTimeAxis axis);
void ps_scope_view_zoom(PsScopeView *self, double factor);
void ps_scope_view_fit(PsScopeView *self);

/* Frames a span and puts the playhead in it. */
void ps_scope_view_frame(PsScopeView *self, double from_ms, double to_ms);

/* Until it is first set, the playhead rests where there is most to see. */
double ps_scope_view_get_playhead(PsScopeView *self);
void ps_scope_view_set_playhead(PsScopeView *self, double time_ms);

PsEdgeRef ps_scope_view_get_selected(PsScopeView *self);

/* Also pans to the edge if it is out of view. */
void ps_scope_view_select(PsScopeView *self, PsEdgeRef ref);
