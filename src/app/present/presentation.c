#include "app/present/presentation.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/picture/bench.h"
#include "app/present/showroom.h"
#include "app/present/tour.h"
#include "app/widgets/menus.h"
#include "formats/output.h"
#include "formats/panel-store.h"
#include "model/error.h"
#include "model/text.h"

static const char *const depth_names[] = { "six", "dithered", "eight", NULL };
static const char *const pattern_names[] = { "demo", "color-bars", "color-ramps", "ramp",
                                             "text", "white",      "black" };

struct _PsPresentation {
  GtkBox parent_instance;

  PsSession *session;
  GSimpleActionGroup *actions;
  GPtrArray *panels;
  PsPanel *followed; /* the design's panel when last looked at; @panels owns it */
  GdkPixbuf *image;  /* the user's, or NULL */
  PsShot shot;       /* the presenter's own, which the tour leaves as it is */

  guint tour_tick, inhibit_cookie;
  gint64 tour_start_us;
  PsView view_before_tour;

  PsShowroom *showroom;
  GtkRevealer *bar;
  GtkAdjustment *daylight;
  GMenu *panels_menu, *pictures_menu;
};

G_DEFINE_FINAL_TYPE(PsPresentation, ps_presentation, GTK_TYPE_BOX)

static char *
dup_state(PsPresentation *self, const char *action)
{
  g_autoptr(GVariant) state =
      g_action_group_get_action_state(G_ACTION_GROUP(self->actions), action);

  return g_variant_dup_string(state, NULL);
}

static void
set_state(PsPresentation *self, const char *action, const char *state)
{
  g_simple_action_set_state(
      G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), action)),
      g_variant_new_string(state));
}

static PsPanel *
chosen_panel(PsPresentation *self, const char *side)
{
  g_autofree char *id = dup_state(self, side);

  /* From the end, where a design's own panel stands if it borrows a built-in id. */
  for (guint i = self->panels->len; i-- > 0;)
    if (g_str_equal(((PsPanel *) self->panels->pdata[i])->id, id))
      return self->panels->pdata[i];
  return NULL;
}

static void
show(PsPresentation *self)
{
  g_autofree char *picture = dup_state(self, "picture");
  g_autofree char *depth = dup_state(self, "depth");
  const PsPattern *pattern = ps_pattern_parse(picture, &(int){ 0 }, NULL);
  PsPanel *left = chosen_panel(self, "left");

  self->shot = (PsShot){ .pattern = pattern ? pattern : ps_patterns,
                         .image = pattern ? NULL : self->image,
                         .depth = (PsDepth) MAX(ps_name_index(depth, depth_names), 0),
                         .daylight = gtk_adjustment_get_value(self->daylight),
                         .power_on = NAN };
  ps_showroom_set_panels(self->showroom, left ? left : self->followed, chosen_panel(self, "right"));
  ps_showroom_show(self->showroom, &self->shot);
}

static void
on_chosen(GSimpleAction *action, GVariant *state, gpointer self)
{
  g_simple_action_set_state(action, state);
  show(self);
}

/* The panel that sets @panel off best: the one whose brightness differs most. */
static const PsPanel *
pick_rival(const GPtrArray *panels, const PsPanel *panel)
{
  const PsPanel *rival = NULL;
  double widest = -1;

  for (guint i = 0; i < panels->len; i++) {
    double gap = ps_or(fabs(ps_panel_nominal(panels->pdata[i], PS_Q_LUMINANCE) -
                            ps_panel_nominal(panel, PS_Q_LUMINANCE)),
                       0);
    if (panels->pdata[i] != panel && gap > widest) {
      rival = panels->pdata[i];
      widest = gap;
    }
  }
  return rival;
}

static void
list_panels(PsPresentation *self)
{
  PsPanel *own = ps_session_get_design(self->session)->panel;
  g_autoptr(GMenu) left = g_menu_new();
  g_autoptr(GMenu) right = g_menu_new();

  if (own == self->followed)
    return;
  g_clear_pointer(&self->panels, g_ptr_array_unref);
  self->panels = ps_panel_store_list_with(own);
  self->followed = own;
  for (guint i = 0; i < self->panels->len; i++) {
    const PsPanel *panel = self->panels->pdata[i];
    ps_menu_add(left, panel->name, "present.left", panel->id);
    ps_menu_add(right, panel->name, "present.right", panel->id);
  }
  ps_menu_add(right, _("No second panel"), "present.right", "");
  g_menu_remove_all(self->panels_menu);
  g_menu_append_section(self->panels_menu, _("Left"), G_MENU_MODEL(left));
  g_menu_append_section(self->panels_menu, _("Right"), G_MENU_MODEL(right));

  const PsPanel *rival = pick_rival(self->panels, own);
  set_state(self, "left", own->id);
  set_state(self, "right", rival ? rival->id : "");
}

static void
list_pictures(PsPresentation *self)
{
  g_autoptr(GMenu) own = g_menu_new();

  g_menu_remove_all(self->pictures_menu);
  for (gsize i = 0; i < G_N_ELEMENTS(pattern_names); i++)
    ps_menu_add(self->pictures_menu,
                _(ps_pattern_parse(pattern_names[i], &(int){ 0 }, NULL)->label), "present.picture",
                pattern_names[i]);
  if (self->image)
    ps_menu_add(own, _("Your picture"), "present.picture", "");
  g_menu_append(own, _("Open a Picture…"), "present.open");
  g_menu_append_section(self->pictures_menu, NULL, G_MENU_MODEL(own));
}

static void
follow_session(PsPresentation *self)
{
  if (!self->session || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;

  GdkPixbuf *image = ps_bench_get_scene(ps_bench_get(self->session))->image;
  if (image && g_set_object(&self->image, image)) {
    set_state(self, "picture", "");
    list_pictures(self);
  }
  list_panels(self);
  show(self);
}

static void
on_picture_chosen(GtkWidget *widget, const char *path)
{
  g_autoptr(GError) error = NULL;

  if (!ps_bench_open_image(ps_bench_get(PS_PRESENTATION(widget)->session), path, &error))
    ps_dialog_error(widget, _("Cannot Show the Picture"), error);
}

static void
on_open(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  ps_dialog_open(self, _("Open a Picture"), PS_IMAGE_PATTERNS, on_picture_chosen);
}

gboolean
ps_presentation_save(PsPresentation *self, const char *path, GError **error)
{
  g_autoptr(GBytes) png = ps_showroom_to_png(self->showroom);

  if (!png)
    return ps_fail(error, _("The view has not been drawn yet."));
  return ps_output_write_bytes(path, png, error);
}

static void
on_save_chosen(GtkWidget *widget, const char *path)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *name = g_filename_display_basename(path);

  if (ps_presentation_save(PS_PRESENTATION(widget), path, &error))
    ps_session_message(PS_PRESENTATION(widget)->session, _("Saved “%s”"), name);
  else
    ps_dialog_error(widget, _("Could Not Save"), error);
}

static void
on_save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  ps_dialog_save(self, _("Save This View"), "panels.png", on_save_chosen);
}

static gboolean
on_tour_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsPresentation *self = PS_PRESENTATION(widget);
  PsShot shot = self->shot;
  PsView view = { 0 };

  ps_tour_direct((double) MAX(gdk_frame_clock_get_frame_time(clock) - self->tour_start_us, 0) /
                     G_USEC_PER_SEC,
                 &shot, &view);
  ps_showroom_set_view(self->showroom, view);
  ps_showroom_show(self->showroom, &shot);
  return G_SOURCE_CONTINUE;
}

static void
set_touring(PsPresentation *self, gboolean touring)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkApplication *application = GTK_APPLICATION(g_application_get_default());

  if (touring == (self->tour_tick != 0))
    return;
  gtk_revealer_set_reveal_child(self->bar, !touring);
  gtk_widget_set_can_target(GTK_WIDGET(self->showroom), !touring);
  gtk_widget_set_cursor_from_name(widget, touring ? "none" : NULL);
  gtk_widget_grab_focus(GTK_WIDGET(self->showroom));
  if (touring) {
    self->view_before_tour = ps_showroom_get_view(self->showroom);
    self->tour_start_us = g_get_monotonic_time();
    self->tour_tick = gtk_widget_add_tick_callback(widget, on_tour_tick, NULL, NULL);
    self->inhibit_cookie =
        gtk_application_inhibit(application, GTK_WINDOW(gtk_widget_get_root(widget)),
                                GTK_APPLICATION_INHIBIT_IDLE, _("The tour is running"));
    return;
  }
  gtk_widget_remove_tick_callback(widget, self->tour_tick);
  if (self->inhibit_cookie)
    gtk_application_uninhibit(application, self->inhibit_cookie);
  self->tour_tick = self->inhibit_cookie = 0;
  ps_showroom_set_view(self->showroom, self->view_before_tour);
  ps_showroom_show(self->showroom, &self->shot);
}

static void
on_tour(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  set_touring(self, TRUE);
}

static void
stop_tour(PsPresentation *self)
{
  set_touring(self, FALSE);
}

/* The key that stops the tour does nothing else. */
static gboolean
on_any_key(PsPresentation *self)
{
  gboolean touring = self->tour_tick != 0;

  stop_tour(self);
  return touring;
}

static void
ps_presentation_dispose(GObject *object)
{
  PsPresentation *self = PS_PRESENTATION(object);

  g_clear_object(&self->session);
  g_clear_object(&self->actions);
  g_clear_object(&self->image);
  g_clear_pointer(&self->panels, g_ptr_array_unref);
  G_OBJECT_CLASS(ps_presentation_parent_class)->dispose(object);
}

static gboolean
ps_presentation_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(PS_PRESENTATION(widget)->showroom));
}

static void
ps_presentation_class_init(PsPresentationClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_presentation_dispose;
  widget_class->grab_focus = ps_presentation_grab_focus;
  g_type_ensure(PS_TYPE_SHOWROOM);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/present/presentation.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPresentation, showroom);
  gtk_widget_class_bind_template_child(widget_class, PsPresentation, bar);
  gtk_widget_class_bind_template_child(widget_class, PsPresentation, daylight);
  gtk_widget_class_bind_template_child(widget_class, PsPresentation, panels_menu);
  gtk_widget_class_bind_template_child(widget_class, PsPresentation, pictures_menu);
  gtk_widget_class_bind_template_callback_full(widget_class, "on_daylight_changed",
                                               G_CALLBACK(show));
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "win.present", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_t, 0, "present.tour", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_s, 0, "present.save", NULL);
}

static void
ps_presentation_init(PsPresentation *self)
{
  static const GActionEntry entries[] = {
    { "left", NULL, "s", "''", on_chosen },
    { "right", NULL, "s", "''", on_chosen },
    { "picture", NULL, "s", "'demo'", on_chosen },
    { "depth", NULL, "s", "'dithered'", on_chosen },
    { "open", on_open },
    { "save", on_save },
    { "tour", on_tour },
  };
  GtkWidget *widget = GTK_WIDGET(self);
  GtkEventController *keys = gtk_event_controller_key_new();
  GtkGesture *click = gtk_gesture_click_new();

  self->actions = g_simple_action_group_new();
  g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                  self);
  gtk_widget_insert_action_group(widget, "present", G_ACTION_GROUP(self->actions));
  gtk_widget_init_template(widget);
  list_pictures(self);
  ps_showroom_set_view(self->showroom, (PsView){ -16, 0 });

  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_any_key), self);
  gtk_widget_add_controller(widget, keys);
  g_signal_connect_swapped(click, "pressed", G_CALLBACK(stop_tour), self);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
  g_signal_connect(self, "unmap", G_CALLBACK(stop_tour), NULL);
  g_signal_connect_after(self, "map", G_CALLBACK(follow_session), NULL);
}

GtkWidget *
ps_presentation_new(PsSession *session)
{
  PsPresentation *self = g_object_new(PS_TYPE_PRESENTATION, NULL);

  self->session = g_object_ref(session);
  g_signal_connect_object(ps_bench_get(session), "changed", G_CALLBACK(follow_session), self,
                          G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
