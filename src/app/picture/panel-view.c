#include "app/picture/panel-view.h"

#include <math.h>

#include "app/picture/glow.h"
#include "app/picture/light-area.h"
#include "render/housing.h"

#define DEG_PER_PIXEL 0.2
#define DEG_PER_KEY 5
#define CLICK_PIXELS 4
#define RING_PIXELS 9
#define FRAME_US 15000 /* frames step no faster than a 60 Hz panel, whatever the monitor does */
#define STILL_SAMPLES 4
#define REST_MS 250 /* after which an eye that has not moved counts as still */

struct _PsPanelView {
  GtkWidget parent_instance;

  PsLightArea *light;
  PsSimulation *simulation;
  PsOutline outline;
  int columns, rows;
  GdkRGBA glow;
  GskRenderNode *glow_node; /* kept, since a gradient costs more than the panel itself */

  PsView view, drag_start;
  PsCamera camera; /* in the widget's coordinates */
  double fixed_scale;
  gboolean turning, paused, no_glow;
  int mark_x, mark_y;

  guint tick, frame, rest_timeout;
  gint64 frame_time_us;
};

G_DEFINE_FINAL_TYPE(PsPanelView, ps_panel_view, GTK_TYPE_WIDGET)

enum {
  PROP_H_DEG = 1,
  PROP_V_DEG,
  N_PROPS
};

static GParamSpec *props[N_PROPS];
static guint picked_signal, pointed_signal, frame_signal;

double
ps_panel_view_get_fitting_scale(PsPanelView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);

  return self->simulation
             ? ps_camera_fitting_scale(&self->outline, self->view, gtk_widget_get_width(widget),
                                       gtk_widget_get_height(widget))
             : 0;
}

static void
aim(PsPanelView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  int factor = gtk_widget_get_scale_factor(widget);

  if (!self->simulation || width <= 0 || height <= 0)
    return;
  double scale = self->fixed_scale > 0 ? self->fixed_scale : ps_panel_view_get_fitting_scale(self);
  PsCamera device = ps_camera_perspective(&self->outline, self->view, width * factor,
                                          height * factor, scale * factor);

  /* A still picture is worth more samples: fine patterns then show no moiré. */
  if (!self->rest_timeout && !self->tick)
    device.samples = STILL_SAMPLES;
  self->camera = ps_camera_perspective(&self->outline, self->view, width, height, scale);
  ps_light_area_set_camera(self->light, &device);
  gtk_widget_queue_draw(widget);
}

static void
on_rest(gpointer data)
{
  PsPanelView *self = data;

  self->rest_timeout = 0;
  aim(self);
}

static void
show_frame(PsPanelView *self, guint frame)
{
  self->frame = frame;
  if (self->simulation)
    ps_light_area_set_picture(self->light, self->simulation, frame);
  g_signal_emit(self, frame_signal, 0);
}

static gboolean
on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsPanelView *self = PS_PANEL_VIEW(widget);
  gint64 now_us = gdk_frame_clock_get_frame_time(clock);

  if (now_us - self->frame_time_us >= FRAME_US) {
    self->frame_time_us = now_us;
    show_frame(self, self->frame + 1);
  }
  return G_SOURCE_CONTINUE;
}

static void
update_ticking(PsPanelView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  gboolean moves = self->simulation && gtk_widget_get_mapped(widget) && !self->paused &&
                   ps_simulation_moves(self->simulation);

  if (moves && !self->tick) {
    self->tick = gtk_widget_add_tick_callback(widget, on_tick, NULL, NULL);
  } else if (!moves && self->tick) {
    gtk_widget_remove_tick_callback(widget, self->tick);
    self->tick = 0;
  }
  aim(self);
}

static void
snapshot_glow(PsPanelView *self, GtkSnapshot *snapshot)
{
  if (!self->glow_node)
    self->glow_node = ps_surface_node_new(
        GTK_WIDGET(self), ps_glow_draw(&self->glow, self->camera.width, self->camera.height));
  gtk_snapshot_append_node(snapshot, self->glow_node);
}

static void
snapshot_mark(PsPanelView *self, GtkSnapshot *snapshot)
{
  PsPoint place = { ((self->mark_x + 0.5) / self->columns - 0.5) * self->outline.active_width_mm,
                    (0.5 - (self->mark_y + 0.5) / self->rows) * self->outline.active_height_mm };
  double x, y;

  ps_camera_project(&self->camera, place, &x, &y);
  cairo_t *cr = gtk_snapshot_append_cairo(
      snapshot, &GRAPHENE_RECT_INIT(floor(x) - RING_PIXELS, floor(y) - RING_PIXELS,
                                    2 * RING_PIXELS + 1, 2 * RING_PIXELS + 1));
  cairo_arc(cr, x, y, RING_PIXELS - 3, 0, 2 * G_PI);
  cairo_set_source_rgba(cr, 0, 0, 0, 0.55);
  cairo_set_line_width(cr, 3.5);
  cairo_stroke_preserve(cr);
  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_set_line_width(cr, 1.5);
  cairo_stroke(cr);
  cairo_destroy(cr);
}

static void
ps_panel_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsPanelView *self = PS_PANEL_VIEW(widget);

  if (self->camera.width <= 0)
    return;
  if (!self->no_glow)
    snapshot_glow(self, snapshot);
  cairo_t *cr = gtk_snapshot_append_cairo(
      snapshot, &GRAPHENE_RECT_INIT(0, 0, self->camera.width, self->camera.height));
  ps_housing_draw(cr, &self->outline, &self->camera);
  cairo_destroy(cr);
  gtk_widget_snapshot_child(widget, GTK_WIDGET(self->light), snapshot);
  if (self->mark_x >= 0)
    snapshot_mark(self, snapshot);
}

static void
ps_panel_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  PsPanelView *self = PS_PANEL_VIEW(widget);

  if (width != self->camera.width || height != self->camera.height)
    g_clear_pointer(&self->glow_node, gsk_render_node_unref);
  gtk_widget_measure(GTK_WIDGET(self->light), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL,
                     NULL);
  gtk_widget_allocate(GTK_WIDGET(self->light), width, height, baseline, NULL);
  aim(self);
}

static void
on_drag_begin(PsPanelView *self)
{
  self->drag_start = self->view;
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

/* The panel follows the hand, so the eye goes the other way. */
static void
on_drag_update(PsPanelView *self, double dx, double dy)
{
  self->turning |= hypot(dx, dy) > CLICK_PIXELS;
  if (self->turning)
    ps_panel_view_set_view(self, (PsView){ self->drag_start.h_deg - dx * DEG_PER_PIXEL,
                                           self->drag_start.v_deg + dy * DEG_PER_PIXEL });
}

/* Emits @signal with the panel's pixel at @x, @y, if there is one. */
static gboolean
emit_pixel(PsPanelView *self, guint signal, double x, double y)
{
  float u, v;

  if (!ps_camera_locate(&self->camera, (float) x, (float) y, &u, &v))
    return FALSE;
  g_signal_emit(self, signal, 0, MIN((int) (u * (float) self->columns), self->columns - 1),
                MIN((int) (v * (float) self->rows), self->rows - 1));
  return TRUE;
}

static void
on_drag_end(PsPanelView *self, double dx, double dy, GtkGestureDrag *drag)
{
  double x, y;

  if (self->turning) {
    self->turning = FALSE;
  } else if (gtk_gesture_drag_get_start_point(drag, &x, &y)) {
    emit_pixel(self, picked_signal, x, y);
  }
}

static void
on_leave(PsPanelView *self)
{
  g_signal_emit(self, pointed_signal, 0, -1, -1);
}

static void
on_motion(PsPanelView *self, double x, double y)
{
  if (!self->turning && !emit_pixel(self, pointed_signal, x, y))
    on_leave(self);
}

static gboolean
on_key(PsPanelView *self, guint key, guint code, GdkModifierType state)
{
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
      dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  int stride = state & GDK_CONTROL_MASK ? 32 : 1;

  if (key == GDK_KEY_Home)
    ps_panel_view_set_view(self, (PsView){ 0 });
  else if ((!dx && !dy) || state & GDK_ALT_MASK)
    return GDK_EVENT_PROPAGATE;
  else if (state & GDK_SHIFT_MASK)
    g_signal_emit(self, picked_signal, 0, CLAMP(self->mark_x + dx * stride, 0, self->columns - 1),
                  CLAMP(self->mark_y + dy * stride, 0, self->rows - 1));
  else
    ps_panel_view_set_view(
        self, (PsView){ self->view.h_deg + dx * DEG_PER_KEY, self->view.v_deg - dy * DEG_PER_KEY });
  return GDK_EVENT_STOP;
}

static void
ps_panel_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  PsView view = PS_PANEL_VIEW(object)->view;

  g_value_set_double(value, id == PROP_H_DEG ? view.h_deg : view.v_deg);
}

static void
ps_panel_view_set_property(GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  PsView view = PS_PANEL_VIEW(object)->view;

  *(id == PROP_H_DEG ? &view.h_deg : &view.v_deg) = g_value_get_double(value);
  ps_panel_view_set_view(PS_PANEL_VIEW(object), view);
}

static void
ps_panel_view_dispose(GObject *object)
{
  PsPanelView *self = PS_PANEL_VIEW(object);

  g_clear_pointer(&self->simulation, ps_simulation_unref);
  g_clear_handle_id(&self->rest_timeout, g_source_remove);
  g_clear_pointer(&self->glow_node, gsk_render_node_unref);
  if (self->light)
    gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->light)));
  G_OBJECT_CLASS(ps_panel_view_parent_class)->dispose(object);
}

static void
ps_panel_view_class_init(PsPanelViewClass *klass)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS(klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  object_class->get_property = ps_panel_view_get_property;
  object_class->set_property = ps_panel_view_set_property;
  object_class->dispose = ps_panel_view_dispose;
  widget_class->snapshot = ps_panel_view_snapshot;
  widget_class->size_allocate = ps_panel_view_size_allocate;
  gtk_widget_class_set_css_name(widget_class, "panelview");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  props[PROP_H_DEG] =
      g_param_spec_double("h-deg", NULL, NULL, -PS_VIEW_MAX_DEG, PS_VIEW_MAX_DEG, 0, flags);
  props[PROP_V_DEG] =
      g_param_spec_double("v-deg", NULL, NULL, -PS_VIEW_MAX_DEG, PS_VIEW_MAX_DEG, 0, flags);
  g_object_class_install_properties(object_class, N_PROPS, props);
  picked_signal = g_signal_new("picked", PS_TYPE_PANEL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
  pointed_signal = g_signal_new("pointed", PS_TYPE_PANEL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
  frame_signal = g_signal_new("frame-changed", PS_TYPE_PANEL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 0);
}

static void
ps_panel_view_init(PsPanelView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkGesture *drag = gtk_gesture_drag_new();
  GtkEventController *keys = gtk_event_controller_key_new();
  GtkEventController *motion = gtk_event_controller_motion_new();

  self->mark_x = -1;
  self->light = g_object_new(PS_TYPE_LIGHT_AREA, NULL);
  gtk_widget_set_parent(GTK_WIDGET(self->light), widget);
  gtk_widget_set_focusable(widget, TRUE);
  gtk_widget_set_cursor_from_name(widget, "grab");

  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
  gtk_widget_add_controller(widget, keys);
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  gtk_widget_add_controller(widget, motion);
  g_signal_connect_after(self, "map", G_CALLBACK(update_ticking), NULL);
  g_signal_connect_after(self, "unmap", G_CALLBACK(update_ticking), NULL);
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(aim), NULL);
}

void
ps_panel_view_show(PsPanelView *self, PsSimulation *simulation)
{
  const PsFrame *codes = ps_simulation_get_codes(simulation, 0);
  GdkRGBA glow = ps_glow_colour(codes);

  ps_simulation_ref(simulation);
  g_clear_pointer(&self->simulation, ps_simulation_unref);
  self->simulation = simulation;
  self->outline = ps_simulation_get_optics(simulation)->outline;
  self->columns = codes->width;
  self->rows = codes->height;
  if (!gdk_rgba_equal(&glow, &self->glow))
    g_clear_pointer(&self->glow_node, gsk_render_node_unref);
  self->glow = glow;
  show_frame(self, ps_simulation_moves(simulation) ? self->frame : 0);
  update_ticking(self);
}

PsView
ps_panel_view_get_view(PsPanelView *self)
{
  return self->view;
}

void
ps_panel_view_set_view(PsPanelView *self, PsView view)
{
  PsView old = self->view;

  self->view.h_deg = CLAMP(view.h_deg, -PS_VIEW_MAX_DEG, PS_VIEW_MAX_DEG);
  self->view.v_deg = CLAMP(view.v_deg, -PS_VIEW_MAX_DEG, PS_VIEW_MAX_DEG);
  g_clear_handle_id(&self->rest_timeout, g_source_remove);
  self->rest_timeout = g_timeout_add_once(REST_MS, on_rest, self);
  aim(self);
  if (self->view.h_deg != old.h_deg)
    g_object_notify_by_pspec(G_OBJECT(self), props[PROP_H_DEG]);
  if (self->view.v_deg != old.v_deg)
    g_object_notify_by_pspec(G_OBJECT(self), props[PROP_V_DEG]);
}

void
ps_panel_view_hide_glow(PsPanelView *self)
{
  self->no_glow = TRUE;
}

void
ps_panel_view_set_mark(PsPanelView *self, int x, int y)
{
  self->mark_x = x;
  self->mark_y = y;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
ps_panel_view_set_paused(PsPanelView *self, gboolean paused)
{
  self->paused = paused;
  update_ticking(self);
}

gboolean
ps_panel_view_get_paused(PsPanelView *self)
{
  return self->paused;
}

void
ps_panel_view_step(PsPanelView *self, int frames)
{
  ps_panel_view_set_paused(self, TRUE);
  show_frame(self, (guint) MAX((gint64) self->frame + frames, 0));
}

guint
ps_panel_view_get_frame(PsPanelView *self)
{
  return self->frame;
}

void
ps_panel_view_set_scale(PsPanelView *self, double px_per_mm)
{
  if (self->fixed_scale == px_per_mm)
    return;
  self->fixed_scale = px_per_mm;
  aim(self);
}
