#include <glib/gi18n.h>

#include "app/power/scope-view-private.h"
#include "app/widgets/canvas.h"
#include "draw/scope/sight.h"
#include "model/text.h"

#define SIGHT_SAMPLES 240

G_DEFINE_FINAL_TYPE(PsScopeView, ps_scope_view, GTK_TYPE_DRAWING_AREA)

enum {
  CHANGED,
  MOVED,
  SCRUBBED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

PsScope
ps_scope_view_get_scope(PsScopeView *self)
{
  return ps_scope_lay_out(self->scene, self->viewport, gtk_widget_get_width(GTK_WIDGET(self)),
                          gtk_widget_get_height(GTK_WIDGET(self)));
}

static void
drop_backdrop(PsScopeView *self)
{
  g_clear_pointer(&self->backdrop, cairo_surface_destroy);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static cairo_surface_t *
backdrop_new(const PsScope *scope, int scale)
{
  cairo_surface_t *surface = cairo_image_surface_create(
      CAIRO_FORMAT_RGB24, (int) scope->width * scale, (int) scope->height * scale);

  cairo_surface_set_device_scale(surface, scale, scale);
  cairo_t *cr = cairo_create(surface);
  ps_scope_draw(cr, scope, &ps_palette_instrument);
  cairo_destroy(cr);
  return surface;
}

static void
draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  PsScopeView *self = PS_SCOPE_VIEW(area);
  PsScope scope = ps_scope_view_get_scope(self);

  if (!self->backdrop)
    self->backdrop = backdrop_new(&scope, gtk_widget_get_scale_factor(GTK_WIDGET(self)));
  cairo_set_source_surface(cr, self->backdrop, 0, 0);
  cairo_paint(cr);
  ps_scope_draw_selection(cr, &scope, &ps_palette_instrument, self->selected);
  ps_scope_draw_playhead(cr, &scope, &ps_palette_instrument, self->playhead_ms);
  ps_cursors_draw(cr, &scope, &ps_palette_instrument, &self->cursors);
}

/* The middle of the first stretch of the most interesting sight between two times. */
static double
most_telling_time(PsScopeView *self, double from_ms, double to_ms)
{
  double from = ps_viewport_place(self->viewport, from_ms);
  double step = (ps_viewport_place(self->viewport, to_ms) - from) / SIGHT_SAMPLES;
  PsSight best = PS_SIGHT_UNKNOWN;
  int first = 0, last = -1;

  for (int i = 0; i <= SIGHT_SAMPLES; i++) {
    PsSight sight = ps_sight_at(self->scene, ps_viewport_time(self->viewport, from + i * step));
    if (sight > best) {
      best = sight;
      first = last = i;
    } else if (sight == best && last == i - 1) {
      last = i;
    }
  }
  return ps_viewport_time(self->viewport, from + (first + last) * step / 2);
}

void
ps_scope_view_moved(PsScopeView *self)
{
  drop_backdrop(self);
  g_signal_emit(self, signals[MOVED], 0);
}

static void
describe(PsScopeView *self)
{
  g_autofree char *description = ps_scope_scene_describe(self->scene);
  g_autofree char *edge =
      self->selected.signal < 0 ? NULL : ps_scope_scene_describe_edge(self->scene, self->selected);
  g_autofree char *cursors =
      self->cursors.shown ? ps_cursors_describe(&self->cursors, self->scene) : NULL;
  const char *label = edge ? edge : cursors;

  ps_canvas_describe(GTK_WIDGET(self), label ? label : _("Power sequence"), description);
}

/* A first capture is shown as it arrives, and a take that is gone gives way. */
static void
settle_take(PsScopeView *self)
{
  const PsMeasured *measured = ps_session_get_design(self->session)->measured;
  int takes = measured ? (int) measured->takes->len : 0;

  if (takes != self->takes) {
    self->take = takes > 0 ? 0 : -1;
    self->playhead_set = FALSE;
    self->cursors = (PsCursors){ .active = -1 };
    if (self->viewport)
      ps_viewport_fit(self->viewport);
  }
  self->takes = takes;
}

static void
update(PsScopeView *self)
{
  settle_take(self);
  g_clear_pointer(&self->scene, ps_scope_scene_free);
  self->scene = ps_scope_scene_new_for_take(ps_session_get_design(self->session),
                                            ps_session_get_findings(self->session), self->take);
  if (!self->viewport)
    self->viewport = ps_viewport_new(self->scene->axis, PS_AXIS_COMPRESSED);
  else if (self->drag.kind == PS_DRAG_NONE)
    ps_viewport_lay_out(self->viewport, self->scene->axis, self->viewport->axis);

  if (!ps_scope_scene_edge(self->scene, self->selected))
    self->selected = PS_NO_EDGE;
  double place = ps_viewport_place(self->viewport, self->playhead_ms);
  if (!self->playhead_set || (ps_viewport_is_fitted(self->viewport) && (place < 0 || place > 1)))
    self->playhead_ms = most_telling_time(self, self->viewport->from_ms, self->viewport->to_ms);
  describe(self);
  g_signal_emit(self, signals[CHANGED], 0);
  ps_scope_view_moved(self);
}

void
ps_scope_view_set_session(PsScopeView *self, PsSession *session)
{
  self->session = g_object_ref(session);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
  ps_scope_view_add_controllers(self);
  ps_session_watch(session, G_CALLBACK(update), self);
}

void
ps_scope_view_set_take(PsScopeView *self, int take)
{
  if (take == self->take || take >= self->takes)
    return;
  self->take = take;
  update(self);
}

static void
bring_into_view(PsScopeView *self, double time_ms)
{
  double place = ps_viewport_place(self->viewport, time_ms);

  if (self->drag.kind == PS_DRAG_NONE && (place < 0 || place > 1)) {
    ps_viewport_pan(self->viewport, place - 0.5);
    ps_scope_view_moved(self);
  }
}

static void
markers_changed(PsScopeView *self)
{
  describe(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, signals[CHANGED], 0);
}

const PsCursors *
ps_scope_view_get_cursors(PsScopeView *self)
{
  return &self->cursors;
}

void
ps_scope_view_show_cursors(PsScopeView *self, gboolean shown)
{
  PsScope scope = ps_scope_view_get_scope(self);

  if (shown == self->cursors.shown)
    return;
  self->cursors = shown ? ps_cursors_place(&scope) : (PsCursors){ .active = -1 };
  if (shown)
    self->selected = PS_NO_EDGE;
  markers_changed(self);
}

void
ps_scope_view_move_cursor(PsScopeView *self, int index, double time_ms)
{
  self->cursors.active = index;
  self->cursors.at_ms[index] = time_ms;
  self->selected = PS_NO_EDGE;
  bring_into_view(self, time_ms);
  markers_changed(self);
}

void
ps_scope_view_set_axis(PsScopeView *self, PsTimeAxis axis)
{
  ps_viewport_lay_out(self->viewport, self->scene->axis, axis);
  ps_scope_view_moved(self);
}

void
ps_scope_view_zoom(PsScopeView *self, double factor)
{
  const PsEdge *edge = ps_scope_scene_edge(self->scene, self->selected);
  double time_ms =
      edge ? ps_scope_scene_edge_ms(self->scene, edge, PS_AT_START) : self->playhead_ms;

  if (self->cursors.active >= 0)
    time_ms = self->cursors.at_ms[self->cursors.active];
  double place = ps_viewport_place(self->viewport, time_ms);
  ps_viewport_zoom(self->viewport, factor, place >= 0 && place <= 1 ? place : 0.5);
  ps_scope_view_moved(self);
}

void
ps_scope_view_fit(PsScopeView *self)
{
  ps_viewport_fit(self->viewport);
  ps_scope_view_moved(self);
}

void
ps_scope_view_frame(PsScopeView *self, double from_ms, double to_ms)
{
  ps_viewport_frame(self->viewport, from_ms, to_ms);
  drop_backdrop(self);
  double time_ms = most_telling_time(self, from_ms, to_ms);
  /* A fault can show just after the interval that causes it. */
  if (!ps_sight_is_fault(ps_sight_at(self->scene, time_ms))) {
    double nearby_ms = most_telling_time(self, self->viewport->from_ms, self->viewport->to_ms);
    time_ms =
        ps_sight_is_fault(ps_sight_at(self->scene, nearby_ms)) ? nearby_ms : (from_ms + to_ms) / 2;
  }
  ps_scope_view_scrub(self, time_ms);
}

double
ps_scope_view_get_playhead(PsScopeView *self)
{
  return self->playhead_ms;
}

void
ps_scope_view_set_playhead(PsScopeView *self, double time_ms)
{
  self->playhead_ms = CLAMP(time_ms, self->viewport->from_ms, self->viewport->to_ms);
  self->playhead_set = TRUE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, signals[MOVED], 0);
}

void
ps_scope_view_scrub(PsScopeView *self, double time_ms)
{
  g_signal_emit(self, signals[SCRUBBED], 0);
  ps_scope_view_set_playhead(self, time_ms);
}

PsEdgeRef
ps_scope_view_get_selected(PsScopeView *self)
{
  return self->selected;
}

void
ps_scope_view_select(PsScopeView *self, PsEdgeRef ref)
{
  const PsEdge *edge = ps_scope_scene_edge(self->scene, ref);

  self->selected = edge ? ref : PS_NO_EDGE;
  self->cursors.active = -1;
  if (edge)
    bring_into_view(self, ps_scope_scene_edge_ms(self->scene, edge, PS_AT_START));
  markers_changed(self);
}

static void
ps_scope_view_finalize(GObject *object)
{
  PsScopeView *self = PS_SCOPE_VIEW(object);

  g_clear_object(&self->session);
  g_clear_pointer(&self->scene, ps_scope_scene_free);
  g_clear_pointer(&self->viewport, ps_viewport_free);
  g_clear_pointer(&self->backdrop, cairo_surface_destroy);
  G_OBJECT_CLASS(ps_scope_view_parent_class)->finalize(object);
}

static void
ps_scope_view_class_init(PsScopeViewClass *klass)
{
  static const char *const names[N_SIGNALS] = { "changed", "moved", "scrubbed" };

  G_OBJECT_CLASS(klass)->finalize = ps_scope_view_finalize;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "scope");
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], PS_TYPE_SCOPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
}

static void
ps_scope_view_init(PsScopeView *self)
{
  self->selected = PS_NO_EDGE;
  self->take = self->cursors.active = -1;
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  g_signal_connect(self, "resize", G_CALLBACK(drop_backdrop), NULL);
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(drop_backdrop), NULL);
}
