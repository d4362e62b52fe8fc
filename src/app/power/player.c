#include "app/power/player.h"

#include <glib/gi18n.h>

#include "model/text.h"

#define SWEEP_MS 8000.0

/* In the order of the speed list. The first crosses the screen evenly, whatever the axis. */
static const double speeds[] = { NAN, 1, 0.1, 0.01 };

struct _PsPlayer {
  GtkBox parent_instance;

  GtkButton *play;
  GtkRange *scrubber;
  GtkDropDown *speed;

  PsScopeView *view;
  guint tick;
  gint64 last_frame_us;
};

G_DEFINE_FINAL_TYPE(PsPlayer, ps_player, GTK_TYPE_BOX)

static gboolean
advance(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsPlayer *self = PS_PLAYER(widget);
  const PsViewport *viewport = ps_scope_view_get_scope(self->view).viewport;
  gint64 now_us = gdk_frame_clock_get_frame_time(clock);
  double elapsed_ms = self->last_frame_us ? (now_us - self->last_frame_us) / 1000.0 : 0;
  double speed = speeds[gtk_drop_down_get_selected(self->speed)];
  double time_ms = ps_scope_view_get_playhead(self->view);

  self->last_frame_us = now_us;
  if (ps_known(speed))
    time_ms += elapsed_ms * speed;
  else
    time_ms =
        ps_viewport_time(viewport, ps_viewport_place(viewport, time_ms) + elapsed_ms / SWEEP_MS);
  ps_scope_view_set_playhead(self->view, time_ms > viewport->to_ms ? viewport->from_ms : time_ms);
  return G_SOURCE_CONTINUE;
}

void
ps_player_toggle(PsPlayer *self)
{
  if (self->tick)
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
  self->tick = self->tick ? 0 : gtk_widget_add_tick_callback(GTK_WIDGET(self), advance, NULL, NULL);
  self->last_frame_us = 0;

  const char *label = self->tick ? _("Pause") : _("Play");
  gtk_button_set_icon_name(self->play, self->tick ? "media-playback-pause-symbolic"
                                                  : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), label);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->play), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                 -1);
}

static void
stop(PsPlayer *self)
{
  if (self->tick)
    ps_player_toggle(self);
}

static gboolean
on_scrub(PsPlayer *self, GtkScrollType scroll, double place)
{
  stop(self);
  ps_scope_view_set_playhead(self->view,
                             ps_viewport_time(ps_scope_view_get_scope(self->view).viewport, place));
  return TRUE;
}

static void
follow(PsPlayer *self)
{
  double time_ms = ps_scope_view_get_playhead(self->view);

  gtk_range_set_value(self->scrubber,
                      ps_viewport_place(ps_scope_view_get_scope(self->view).viewport, time_ms));
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->scrubber), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                 PS_AMOUNT(time_ms, "ms"), -1);
}

void
ps_player_set_view(PsPlayer *self, PsScopeView *view)
{
  self->view = view;
  g_signal_connect_object(view, "moved", G_CALLBACK(follow), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(view, "scrubbed", G_CALLBACK(stop), self, G_CONNECT_SWAPPED);
  follow(self);
}

static void
ps_player_class_init(PsPlayerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/power/player.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPlayer, play);
  gtk_widget_class_bind_template_child(widget_class, PsPlayer, scrubber);
  gtk_widget_class_bind_template_child(widget_class, PsPlayer, speed);
  gtk_widget_class_bind_template_callback(widget_class, ps_player_toggle);
  gtk_widget_class_bind_template_callback(widget_class, on_scrub);
}

static void
ps_player_init(PsPlayer *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}
