#include "app/link/link-page.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/link/recording-group.h"
#include "app/picture/bench.h"
#include "app/picture/fault-controls.h"
#include "app/widgets/canvas.h"
#include "app/widgets/key-row.h"
#include "app/widgets/label.h"
#include "app/widgets/page-layout.h"
#include "check/typical.h"
#include "draw/link/lanes.h"
#include "edid/design-timing.h"
#include "formats/output.h"

struct _PsLinkPage {
  AdwBin parent;

  PsSession *session;
  PsBench *bench;
  PsLaneView view;
  int pick_x, pick_y; /* the bench's picked pixel when it was last followed */
  gboolean busy;      /* the page itself is moving the controls */
  guint tick;
  gint64 tick_us;

  PsPageLayout *layout;
  GtkBox *inputs;
  PsRecordingGroup *recording;
  AdwPreferencesGroup *host_group, *levels_group;
  GtkDrawingArea *lanes;
  GtkLabel *assumption;
  GtkToggleButton *scan;
  GtkAdjustment *speed;
  GtkSpinButton *column, *row;
};

G_DEFINE_FINAL_TYPE(PsLinkPage, ps_link_page, ADW_TYPE_BIN)

static void
draw(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  ps_draw_lanes(cr, width, height, &PS_LINK_PAGE(data)->view, &ps_palette_instrument);
}

static void
move_to(PsLinkPage *self, double position)
{
  double line = ps_axis_total(&self->view.timing.h),
         frame = line * ps_axis_total(&self->view.timing.v);

  self->view.position = fmod(position + frame, frame);
  self->busy = TRUE;
  gtk_spin_button_set_range(self->column, 0, line - 1);
  gtk_spin_button_set_range(self->row, 0, frame / line - 1);
  gtk_spin_button_set_value(self->column, floor(fmod(self->view.position, line)));
  gtk_spin_button_set_value(self->row, floor(self->view.position / line));
  self->busy = FALSE;
  gtk_widget_queue_draw(GTK_WIDGET(self->lanes));
  if (!self->tick) {
    g_autofree char *text = ps_lanes_describe(&self->view);
    ps_canvas_describe(GTK_WIDGET(self->lanes), _("LVDS lanes"), text);
  }
}

static void
on_place_changed(PsLinkPage *self)
{
  int x = gtk_spin_button_get_value_as_int(self->column),
      y = gtk_spin_button_get_value_as_int(self->row);

  if (self->busy)
    return;
  move_to(self, y * ps_axis_total(&self->view.timing.h) + x);
  const PsPanel *panel = ps_session_get_design(self->session)->panel;
  if (x < ps_panel_width(panel) && y < ps_panel_height(panel))
    ps_bench_set_pick(self->bench, x, y);
}

static gboolean
on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsLinkPage *self = PS_LINK_PAGE(widget);
  gint64 now_us = gdk_frame_clock_get_frame_time(clock);
  double elapsed_s =
      self->tick_us ? MIN(0.2, (double) (now_us - self->tick_us) / G_USEC_PER_SEC) : 0;
  double before = self->view.position,
         after = before + elapsed_s * pow(10, gtk_adjustment_get_value(self->speed));

  self->tick_us = now_us;
  /* On dual link the scan stays on one link, so it steps two pixels at a time. */
  move_to(self, after + (floor(after) - floor(before)) * (self->view.wiring.host_links - 1));
  return G_SOURCE_CONTINUE;
}

static void
on_scan_toggled(PsLinkPage *self)
{
  gboolean active = gtk_toggle_button_get_active(self->scan);

  gtk_button_set_icon_name(GTK_BUTTON(self->scan), active ? "media-playback-pause-symbolic"
                                                          : "media-playback-start-symbolic");
  if (active) {
    self->tick_us = 0;
    self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
  } else {
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
    move_to(self, floor(self->view.position));
  }
}

static void
on_unmap(PsLinkPage *self)
{
  gtk_toggle_button_set_active(self->scan, FALSE);
}

static void
on_jump(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsLinkPage *self = PS_LINK_PAGE(widget);
  const PsTiming *timing = &self->view.timing;
  const char *target = g_variant_get_string(parameter, NULL);
  double line = ps_axis_total(&timing->h), line_start = floor(self->view.position / line) * line;

  if (g_str_equal(target, "pick"))
    move_to(self, self->pick_y * line + self->pick_x);
  else if (g_str_equal(target, "line-end"))
    move_to(self, line_start + timing->h.active - 1);
  else if (g_str_equal(target, "hs"))
    move_to(self, line_start + timing->h.active + timing->h.front);
  else
    move_to(self, (timing->v.active + timing->v.front) * line);
}

void
ps_link_page_export_line(GtkWidget *page, const char *path)
{
  PsLinkPage *self = PS_LINK_PAGE(page);
  PsLaneVector vector = ps_lane_view_vector(&self->view);
  g_autofree char *name = g_filename_display_basename(path);
  g_autoptr(GError) error = NULL;

  vector.first_line = vector.last_line = gtk_spin_button_get_value_as_int(self->row);
  g_autoptr(GBytes) bytes = ps_export_lanes(&vector, &error);
  if (bytes && ps_output_write_bytes(path, bytes, &error))
    ps_session_message(self->session, _("Exported “%s”"), name);
  else
    ps_dialog_error(page, _("Could Not Export"), error);
}

static void
on_export(GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_toggle_button_set_active(PS_LINK_PAGE(widget)->scan, FALSE);
  ps_dialog_save(widget, _("Export This Line as a Test Vector"), "lanes.vcd",
                 ps_link_page_export_line);
}

static void
update(PsLinkPage *self)
{
  const PsDesign *design = ps_session_get_design(self->session);
  double position = self->view.position, old_line = ps_axis_total(&self->view.timing.h);
  const char *assumption = ps_bench_get_assumption(self->bench);
  int x = 0, y = 0;

  ps_label_show(self->assumption, assumption);
  self->view.wiring = *ps_simulation_get_wiring(ps_bench_get_simulation(self->bench));
  self->view.timing = ps_design_timing(design);
  if (!ps_timing_is_complete(&self->view.timing)) {
    g_autoptr(PsDesign) typical = ps_design_typical(design->panel, NULL);
    self->view.timing = typical->timing;
  }
  ps_bench_get_pick(self->bench, &x, &y);
  if (x != self->pick_x || y != self->pick_y || old_line != ps_axis_total(&self->view.timing.h))
    position = y * ps_axis_total(&self->view.timing.h) + x;
  self->pick_x = x;
  self->pick_y = y;
  move_to(self, position);
}

static void
ps_link_page_dispose(GObject *object)
{
  g_clear_object(&PS_LINK_PAGE(object)->session);
  G_OBJECT_CLASS(ps_link_page_parent_class)->dispose(object);
}

static void
ps_link_page_class_init(PsLinkPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_link_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/link/link-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, layout);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, inputs);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, host_group);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, levels_group);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, lanes);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, assumption);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, scan);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, speed);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, column);
  gtk_widget_class_bind_template_child(widget_class, PsLinkPage, row);
  gtk_widget_class_bind_template_callback(widget_class, on_place_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_scan_toggled);
  gtk_widget_class_bind_template_callback(widget_class, on_unmap);
  gtk_widget_class_install_action(widget_class, "link.jump", "s", on_jump);
  gtk_widget_class_install_action(widget_class, "link.export", NULL, on_export);
}

static void
ps_link_page_init(PsLinkPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_canvas_attach(self->lanes, draw, self);
}

static PsPixel
bench_pixel(gpointer bench, int x, int y)
{
  return ps_bench_host_pixel(bench, x, y);
}

GtkWidget *
ps_link_page_new(PsSession *session)
{
  static const PsRowSpec host[] = { { "link.format" },
                                    { "link.channels", "link.channels" },
                                    { 0 } };
  static const PsRowSpec levels[] = {
    { "link.vid_mv", "link.vid" },
    { "link.vcm_v", "link.vcm" },
    { "link.skew_ns", "link.skew" },
    { "link.transition_ns", "link.transition" },
    { "link.imbalance_mv", "link.imbalance" },
    { 0 },
  };
  PsLinkPage *self = g_object_new(PS_TYPE_LINK_PAGE, NULL);

  self->session = g_object_ref(session);
  self->bench = ps_bench_get(session);
  self->view.pixel = bench_pixel;
  self->view.pixel_data = self->bench;
  ps_add_rows(self->host_group, session, host);
  ps_add_rows(self->levels_group, session, levels);
  gtk_box_insert_child_after(self->inputs, ps_straps_group_new(session),
                             GTK_WIDGET(self->host_group));
  gtk_box_append(self->inputs, ps_faults_group_new(session));
  self->recording = ps_recording_group_new(session);
  gtk_box_prepend(self->inputs, GTK_WIDGET(self->recording));
  ps_page_layout_show_findings(self->layout, session, "link");
  g_signal_connect_object(self->bench, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}

void
ps_link_page_open(PsLinkPage *self, const char *path)
{
  ps_recording_group_open(self->recording, path);
}
