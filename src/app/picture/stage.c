#include "app/picture/stage.h"

#include <glib/gi18n.h>

#include "app/widgets/canvas.h"
#include "app/widgets/label.h"
#include "draw/optics/loupe.h"
#include "model/text.h"
#include "render/probe.h"

/* Readings of a moving picture change no faster than they can be read. */
#define READING_INTERVAL_US 250000

struct _PsStage {
  AdwBin parent_instance;

  PsBench *bench;
  PsPanelView *view;
  GtkLabel *title, *hint, *assumption, *notice, *left_tag, *right_tag, *frame;
  GtkLabel *contrast, *luminance, *colour, *pixel_title, *pixel, *sent, *received;
  GtkWidget *transport, *step_back;
  GtkToggleButton *pause;
  GtkDrawingArea *loupe;

  int pointed_x, pointed_y; /* negative while the pointer is off the picture */
  PsLoupe magnified;
  gint64 read_at_us;
};

G_DEFINE_FINAL_TYPE(PsStage, ps_stage, ADW_TYPE_BIN)

G_GNUC_PRINTF(2, 3)
static void
set_printf(GtkLabel *label, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  gtk_label_set_text(label, text);
}

static void
set_codes(GtkLabel *label, const guint8 codes[3], int bits)
{
  /* Translators: red, green and blue, and the highest code. */
  set_printf(label, _("%d, %d, %d of %d"), codes[0], codes[1], codes[2], (1 << bits) - 1);
}

static void
describe(PsStage *self)
{
  PsView view = ps_panel_view_get_view(self->view);
  g_autofree char *text = g_strdup_printf(
      _("%s, seen from %d° to the right and %d° above, at a contrast of %s. The arrow keys move "
        "the eye, Home centres it, and Shift with an arrow key picks a pixel."),
      gtk_label_get_text(self->title), (int) lround(view.h_deg), (int) lround(view.v_deg),
      gtk_label_get_text(self->contrast));

  ps_canvas_describe(GTK_WIDGET(self->view), _("Simulated panel"), text);
}

/* Reads the pixel from where the eye is, half-way through the frame. */
static void
show_light(PsStage *self, PsSimulation *simulation, const PsFrame *codes, int x, int y)
{
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  PsPoint eye = ps_view_eye(ps_panel_view_get_view(self->view), &optics->outline);
  double right = eye.x - ((x + 0.5) / codes->width - 0.5) * optics->outline.active_width_mm;
  double up = eye.y + ((y + 0.5) / codes->height - 0.5) * optics->outline.active_height_mm;
  PsView view = { atan2(right, eye.z) * 180 / G_PI, atan2(up, hypot(right, eye.z)) * 180 / G_PI };
  double xyz[3];
  PsShort cie[2];

  ps_probe_read(simulation,
                &(PsProbe){ x, y, view, ps_panel_view_get_frame(self->view), optics->frame_ms / 2 },
                xyz);
  for (int i = 0; i < 2; i++)
    g_ascii_formatd(cie[i].str, sizeof cie[i].str, "%.3f",
                    xyz[i] / fmax(xyz[0] + xyz[1] + xyz[2], G_MINDOUBLE));
  set_printf(self->contrast, "%s:1", ps_digits(ps_optics_contrast(optics, &eye), 2).str);
  set_printf(self->luminance, "%s cd/m²", ps_digits(xyz[1], 3).str);
  set_printf(self->colour, "%s, %s", cie[0].str, cie[1].str);
}

static void
show_loupe(PsStage *self, const PsFrame *codes, int x, int y)
{
  if (!gtk_widget_get_visible(GTK_WIDGET(self->loupe)))
    return;

  gboolean in_the_way = x > codes->width / 2 && y > codes->height / 2;

  gtk_widget_set_halign(GTK_WIDGET(self->loupe), in_the_way ? GTK_ALIGN_START : GTK_ALIGN_END);
  gtk_widget_queue_allocate(gtk_widget_get_parent(GTK_WIDGET(self->loupe)));
  self->magnified = ps_loupe_take(codes, x, y);
  g_autofree char *text = ps_loupe_describe(&self->magnified);
  ps_canvas_describe(GTK_WIDGET(self->loupe), _("Loupe"), text);
  gtk_widget_queue_draw(GTK_WIDGET(self->loupe));
}

static void
update_readings(PsStage *self)
{
  if (!self->bench || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;

  PsSimulation *simulation = ps_bench_get_simulation(self->bench);
  guint frame = ps_panel_view_get_frame(self->view);
  const PsFrame *codes = ps_simulation_get_codes(simulation, frame);
  gboolean pointed =
      self->pointed_x >= 0 && self->pointed_x < codes->width && self->pointed_y < codes->height;
  guint8 received[3];
  int x, y;

  ps_bench_get_pick(self->bench, &x, &y);
  ps_panel_view_set_mark(self->view, x, y);
  if (pointed) {
    x = self->pointed_x;
    y = self->pointed_y;
  }
  for (int c = 0; c < 3; c++)
    received[c] = ps_frame_row(codes, c, y)[x];
  PsPixel sent = ps_simulation_host_pixel(simulation, x, y, frame);

  gtk_label_set_text(self->pixel_title, pointed ? _("Under the pointer") : _("Picked pixel"));
  set_printf(self->pixel, "%d, %d", x, y);
  set_printf(self->frame, _("Frame %u"), frame);
  set_codes(self->sent, sent.code,
            ps_format_bits(ps_simulation_get_wiring(simulation)->host_format));
  set_codes(self->received, received, codes->bits);
  show_loupe(self, codes, x, y);
  show_light(self, simulation, codes, x, y);
  describe(self);
  self->read_at_us = g_get_monotonic_time();
}

static void
on_pointed(PsStage *self, int x, int y)
{
  self->pointed_x = x;
  self->pointed_y = y;
  update_readings(self);
}

static void
on_frame_changed(PsStage *self)
{
  if (ps_panel_view_get_paused(self->view) ||
      g_get_monotonic_time() - self->read_at_us > READING_INTERVAL_US)
    update_readings(self);
}

static void
on_pause_toggled(PsStage *self)
{
  ps_panel_view_set_paused(self->view, gtk_toggle_button_get_active(self->pause));
  update_readings(self);
}

static void
on_step_clicked(PsStage *self, GtkWidget *button)
{
  gtk_toggle_button_set_active(self->pause, TRUE);
  ps_panel_view_step(self->view, button == self->step_back ? -1 : 1);
}

static void
draw_loupe(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const PsStage *self = data;

  ps_loupe_draw(cr, width, height, &ps_palette_instrument, &self->magnified);
}

static void
show_split(PsStage *self, PsSimulation *simulation, gboolean split)
{
  /* Translators: a depth such as 6, and a kind of dither. */
  set_printf(self->left_tag, _("Left half: this panel, %d bits. Dither: %s"),
             ps_format_bits(ps_simulation_get_wiring(simulation)->panel_format),
             ps_dither_label(ps_simulation_get_dither(simulation)));
  gtk_widget_set_visible(GTK_WIDGET(self->left_tag), split);
  gtk_widget_set_visible(GTK_WIDGET(self->right_tag), split);
}

/* Why the picture is not what the host meant, or NULL. */
static char *
explain_damage(PsSimulation *simulation, guint frame)
{
  const PsWiring *wiring = ps_simulation_get_wiring(simulation);
  gboolean top_bits_fit =
      wiring->host_format != PS_FORMAT_VESA_24 && wiring->panel_format != PS_FORMAT_VESA_24;

  if (wiring->host_links != wiring->panel_links)
    return g_strdup(_("The host and the panel differ in their number of LVDS channels."));
  if (ps_simulation_count_lost(simulation, frame) > 0)
    return g_strdup(_("A wiring fault breaks DE. A real panel may lose the whole picture."));
  if (wiring->host_format != wiring->panel_format && !top_bits_fit)
    return g_strdup_printf(_("The host sends %s, but the panel reads %s."),
                           ps_format_names[wiring->host_format],
                           ps_format_names[wiring->panel_format]);
  if (ps_faults_any(&wiring->faults))
    return g_strdup(_("A wiring fault is set."));
  return NULL;
}

static void
update(PsStage *self)
{
  /* While another page is up, a whole frame is not worth computing. */
  if (!self->bench || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;

  const PsScene *scene = ps_bench_get_scene(self->bench);
  PsSimulation *simulation = ps_bench_get_simulation(self->bench);
  const char *assumption = ps_bench_get_assumption(self->bench);
  g_autofree char *damage = explain_damage(simulation, ps_panel_view_get_frame(self->view));

  gtk_label_set_text(self->title, scene->image ? _("Your picture") : _(scene->pattern->label));
  gtk_label_set_text(
      self->hint, scene->image ? _("Scaled to fit, and sent through the same lanes as a pattern.")
                               : _(scene->pattern->hint));
  ps_label_show(self->assumption, assumption);
  ps_label_show(self->notice, damage);
  gtk_widget_set_visible(self->transport, ps_simulation_moves(simulation));
  show_split(self, simulation, scene->split > 0);
  ps_panel_view_show(self->view, simulation);
  update_readings(self);
}

static void
ps_stage_dispose(GObject *object)
{
  g_clear_object(&PS_STAGE(object)->bench);
  G_OBJECT_CLASS(ps_stage_parent_class)->dispose(object);
}

static void
ps_stage_class_init(PsStageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_stage_dispose;
  g_type_ensure(PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/picture/stage.ui");
  gtk_widget_class_bind_template_child(widget_class, PsStage, view);
  gtk_widget_class_bind_template_child(widget_class, PsStage, title);
  gtk_widget_class_bind_template_child(widget_class, PsStage, hint);
  gtk_widget_class_bind_template_child(widget_class, PsStage, assumption);
  gtk_widget_class_bind_template_child(widget_class, PsStage, notice);
  gtk_widget_class_bind_template_child(widget_class, PsStage, contrast);
  gtk_widget_class_bind_template_child(widget_class, PsStage, luminance);
  gtk_widget_class_bind_template_child(widget_class, PsStage, pixel);
  gtk_widget_class_bind_template_child(widget_class, PsStage, sent);
  gtk_widget_class_bind_template_child(widget_class, PsStage, received);
  gtk_widget_class_bind_template_child(widget_class, PsStage, colour);
  gtk_widget_class_bind_template_child(widget_class, PsStage, pixel_title);
  gtk_widget_class_bind_template_child(widget_class, PsStage, left_tag);
  gtk_widget_class_bind_template_child(widget_class, PsStage, right_tag);
  gtk_widget_class_bind_template_child(widget_class, PsStage, transport);
  gtk_widget_class_bind_template_child(widget_class, PsStage, frame);
  gtk_widget_class_bind_template_child(widget_class, PsStage, step_back);
  gtk_widget_class_bind_template_child(widget_class, PsStage, pause);
  gtk_widget_class_bind_template_child(widget_class, PsStage, loupe);
  gtk_widget_class_bind_template_callback(widget_class, on_step_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_pause_toggled);
}

static void
ps_stage_init(PsStage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->pointed_x = -1;
  ps_canvas_attach(self->loupe, draw_loupe, self);
  g_signal_connect_swapped(self->loupe, "notify::visible", G_CALLBACK(update_readings), self);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

void
ps_stage_set_bench(PsStage *self, PsBench *bench)
{
  self->bench = g_object_ref(bench);
  g_signal_connect_object(bench, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self->view, "picked", G_CALLBACK(ps_bench_set_pick), bench,
                          G_CONNECT_SWAPPED);
  g_signal_connect_swapped(self->view, "pointed", G_CALLBACK(on_pointed), self);
  g_signal_connect_swapped(self->view, "frame-changed", G_CALLBACK(on_frame_changed), self);
  g_signal_connect_swapped(self->view, "notify::h-deg", G_CALLBACK(update_readings), self);
  g_signal_connect_swapped(self->view, "notify::v-deg", G_CALLBACK(update_readings), self);
  update(self);
}

PsPanelView *
ps_stage_get_view(PsStage *self)
{
  return self->view;
}
