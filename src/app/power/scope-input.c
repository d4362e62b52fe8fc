/* The scope's pointer and keyboard handling. */
#include "app/power/scope-view-private.h"
#include "app/power/sequence-edit.h"
#include "draw/paint.h"
#include "model/text.h"

#define DRAG_THRESHOLD 3.0
#define PLAYHEAD_REACH 5.0
#define KEY_PIXELS 4.0
#define PAN_STEP 0.1
#define WHEEL_ZOOM 1.25
#define KEY_ZOOM 1.5
#define FINEST_MS 0.001
#define TOUCHPAD_PIXELS_PER_CLICK 30.0

/* The round amount of time that about @pixels stand for at @x. */
static double
grain_ms(const PsScope *scope, double x, double pixels)
{
  return ps_round_step(
      MAX(fabs(ps_scope_time(scope, x + pixels) - ps_scope_time(scope, x)), FINEST_MS));
}

static double
snap(double time_ms, double grain)
{
  /* Adding zero turns -0 into 0. */
  return round(round(time_ms / grain) * grain / FINEST_MS) / (1 / FINEST_MS) + 0.0;
}

static void
commit_edge(PsScopeView *self, gboolean ramp, double value_ms)
{
  PsDesign *draft = ps_session_draft(self->session);

  (ramp ? ps_edit_ramp : ps_edit_move)(draft, self->selected, value_ms);
  ps_session_commit(self->session, draft, "scope");
}

static PsDragKind
drag_kind_at(PsScopeView *self, const PsScope *scope, double x, double y)
{
  PsScopeHit hit = ps_scope_hit(scope, x, y);

  if (ps_cursors_hit(&self->cursors, scope, x) >= 0)
    return PS_DRAG_CURSOR;
  if (hit.edge.signal >= 0)
    return hit.ramp ? PS_DRAG_RAMP : PS_DRAG_EDGE;
  if (y < scope->lanes_top || fabs(x - ps_scope_x(scope, self->playhead_ms)) <= PLAYHEAD_REACH)
    return PS_DRAG_PLAYHEAD;
  return PS_DRAG_PAN;
}

static void
on_motion(PsScopeView *self, double x, double y)
{
  static const char *const cursors[] = {
    [PS_DRAG_EDGE] = "ew-resize",    [PS_DRAG_RAMP] = "e-resize", [PS_DRAG_PLAYHEAD] = "col-resize",
    [PS_DRAG_CURSOR] = "col-resize", [PS_DRAG_PAN] = NULL,
  };
  PsScope scope = ps_scope_view_get_scope(self);

  self->pointer_x = x;
  if (self->drag.kind == PS_DRAG_NONE)
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursors[drag_kind_at(self, &scope, x, y)]);
}

static void
on_drag_begin(PsScopeView *self, double x, double y)
{
  PsScope scope = ps_scope_view_get_scope(self);
  PsEdgeRef ref = ps_scope_hit(&scope, x, y).edge;
  const PsEdge *edge = ps_scope_scene_edge(self->scene, ref);

  gtk_widget_grab_focus(GTK_WIDGET(self));
  ps_session_end_gesture(self->session);
  self->drag.kind = drag_kind_at(self, &scope, x, y);
  self->drag.moved = FALSE;
  self->drag.start_x = self->drag.last_x = x;
  self->drag.shift_ms = self->scene->design_shift_ms;
  if (self->drag.kind == PS_DRAG_CURSOR) {
    int index = ps_cursors_hit(&self->cursors, &scope, x);
    ps_scope_view_move_cursor(self, index, self->cursors.at_ms[index]);
  } else if (edge) {
    PsEdgePoint point = self->drag.kind == PS_DRAG_RAMP ? PS_AT_END : PS_AT_START;
    self->drag.grip_x = ps_scope_x(&scope, ps_scope_scene_edge_ms(self->scene, edge, point));
    ps_scope_view_select(self, ref);
  }
}

static void
drag_edge(PsScopeView *self, const PsScope *scope, double x)
{
  const PsEdge *edge = ps_scope_scene_edge(self->scene, self->selected);
  gboolean ramp = self->drag.kind == PS_DRAG_RAMP;

  if (edge)
    commit_edge(
        self, ramp,
        snap(ps_scope_time(scope, x) - self->drag.shift_ms - (ramp ? edge->at_ms.nominal : 0),
             grain_ms(scope, x, 1)));
}

static void
on_drag_update(PsScopeView *self, double offset_x)
{
  PsScope scope = ps_scope_view_get_scope(self);
  double x = self->drag.start_x + offset_x;

  self->drag.moved |= fabs(offset_x) >= DRAG_THRESHOLD;
  if (!self->drag.moved)
    return;
  if (self->drag.kind == PS_DRAG_PLAYHEAD) {
    ps_scope_view_scrub(self, ps_scope_time(&scope, x));
  } else if (self->drag.kind == PS_DRAG_CURSOR) {
    if (self->cursors.active >= 0)
      ps_scope_view_move_cursor(self, self->cursors.active, ps_cursors_snap(&scope, x));
  } else if (self->drag.kind == PS_DRAG_PAN) {
    ps_viewport_pan(self->viewport,
                    ps_scope_place(&scope, self->drag.last_x) - ps_scope_place(&scope, x));
    ps_scope_view_moved(self);
  } else {
    drag_edge(self, &scope, self->drag.grip_x + offset_x);
  }
  self->drag.last_x = x;
}

static void
on_drag_end(PsScopeView *self)
{
  PsScope scope = ps_scope_view_get_scope(self);
  gboolean on_edge = self->drag.kind == PS_DRAG_EDGE || self->drag.kind == PS_DRAG_RAMP;
  gboolean on_cursor = self->drag.kind == PS_DRAG_CURSOR;

  self->drag.kind = PS_DRAG_NONE;
  ps_session_end_gesture(self->session);
  if (on_edge)
    ps_scope_view_set_axis(self, self->viewport->axis);
  else if (!self->drag.moved && !on_cursor)
    ps_scope_view_scrub(self, ps_scope_time(&scope, self->drag.start_x));
}

static gboolean
on_scroll(PsScopeView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  PsScope scope = ps_scope_view_get_scope(self);
  gboolean shift = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) &
                   GDK_SHIFT_MASK;
  double click = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                     ? 1
                     : TOUCHPAD_PIXELS_PER_CLICK;

  if (self->drag.kind != PS_DRAG_NONE)
    return TRUE;
  if (shift || fabs(dx) > fabs(dy))
    ps_viewport_pan(self->viewport, (dx + dy) / click * PAN_STEP);
  else
    ps_viewport_zoom(self->viewport, pow(WHEEL_ZOOM, -dy / click),
                     fmax(ps_scope_place(&scope, self->pointer_x), 0));
  ps_scope_view_moved(self);
  return TRUE;
}

static void
select_neighbour(PsScopeView *self, int direction)
{
  g_autoptr(GArray) edges = ps_scope_scene_list_edges(self->scene);
  int count = (int) edges->len, now = ps_edge_list_find(edges, self->selected);

  if (count == 0)
    return;
  int next = now < 0 && direction < 0 ? count - 1 : (now + direction + count) % count;
  ps_session_end_gesture(self->session);
  ps_scope_view_select(self, g_array_index(edges, PsEdgeRef, next));
}

/* Moves the selected edge or changes its ramp; with no edge selected, pans. */
static void
nudge(PsScopeView *self, int direction, gboolean ramp)
{
  const PsEdge *edge = ps_scope_scene_edge(self->scene, self->selected);
  PsScope scope = ps_scope_view_get_scope(self);

  if (!edge) {
    ps_viewport_pan(self->viewport, direction * PAN_STEP);
    ps_scope_view_moved(self);
    return;
  }
  double x =
      ps_scope_x(&scope, ps_scope_scene_edge_ms(self->scene, edge, ramp ? PS_AT_END : PS_AT_START));
  double now_ms = ramp ? edge->ramp_ms.nominal : edge->at_ms.nominal;
  commit_edge(self, ramp,
              snap(now_ms + direction * grain_ms(&scope, x, direction * KEY_PIXELS), FINEST_MS));
  ps_scope_view_select(self, self->selected);
}

/* Moves the active cursor to the next edge, or if @fine by a pixel. */
static void
step_cursor(PsScopeView *self, int direction, gboolean fine)
{
  PsScope scope = ps_scope_view_get_scope(self);
  double now_ms = self->cursors.at_ms[self->cursors.active];

  ps_scope_view_move_cursor(self, self->cursors.active,
                            fine ? ps_scope_time(&scope, ps_scope_x(&scope, now_ms) + direction)
                                 : ps_cursors_next_stop(self->scene, now_ms, direction));
}

static gboolean
on_cursor_key(PsScopeView *self, guint key)
{
  int index = key == GDK_KEY_b;

  if (key != GDK_KEY_a && key != GDK_KEY_b && key != GDK_KEY_c)
    return FALSE;
  ps_scope_view_show_cursors(self, key != GDK_KEY_c || !self->cursors.shown);
  if (self->cursors.shown)
    ps_scope_view_move_cursor(self, index, self->cursors.at_ms[index]);
  return TRUE;
}

static gboolean
on_key(PsScopeView *self, guint key, guint code, GdkModifierType state)
{
  if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  switch (key) {
  case GDK_KEY_Left:
  case GDK_KEY_Right:
    (self->cursors.active >= 0 ? step_cursor : nudge)(self, key == GDK_KEY_Left ? -1 : 1,
                                                      (state & GDK_SHIFT_MASK) != 0);
    return TRUE;
  case GDK_KEY_Up:
  case GDK_KEY_Down:
    select_neighbour(self, key == GDK_KEY_Up ? -1 : 1);
    return TRUE;
  case GDK_KEY_Escape:
    ps_scope_view_select(self, PS_NO_EDGE);
    return TRUE;
  case GDK_KEY_plus:
  case GDK_KEY_equal:
  case GDK_KEY_KP_Add:
    ps_scope_view_zoom(self, KEY_ZOOM);
    return TRUE;
  case GDK_KEY_minus:
  case GDK_KEY_KP_Subtract:
    ps_scope_view_zoom(self, 1 / KEY_ZOOM);
    return TRUE;
  case GDK_KEY_0:
  case GDK_KEY_Home:
    ps_scope_view_fit(self);
    return TRUE;
  case GDK_KEY_space:
    return gtk_widget_activate_action(GTK_WIDGET(self), "power.play", NULL);
  default:
    return on_cursor_key(self, gdk_keyval_to_lower(key));
  }
}

void
ps_scope_view_add_controllers(PsScopeView *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new();
  GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
  GtkEventController *scroll =
      gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkEventController *keys = gtk_event_controller_key_new();

  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), motion);
  gtk_widget_add_controller(GTK_WIDGET(self), drag);
  gtk_widget_add_controller(GTK_WIDGET(self), scroll);
  gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
