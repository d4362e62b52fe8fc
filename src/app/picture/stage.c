#include "app/picture/stage.h"

#include <glib/gi18n.h>

#include "app/widgets/canvas.h"
#include "model/text.h"

struct _PsStage {
  AdwBin parent_instance;

  PsBench *bench;
  PsPanelView *view;
  GtkLabel *title, *hint, *notice;
  GtkLabel *contrast, *luminance, *pixel, *sent, *received;
};

G_DEFINE_FINAL_TYPE(PsStage, ps_stage, ADW_TYPE_BIN)

static void
set_codes(GtkLabel *label, const guint8 codes[3], int bits)
{
  /* Translators: red, green and blue, and the highest code. */
  g_autofree char *text =
      g_strdup_printf(_("%d, %d, %d of %d"), codes[0], codes[1], codes[2], (1 << bits) - 1);

  gtk_label_set_text(label, text);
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

static void
update_readings(PsStage *self)
{
  PsSimulation *simulation = ps_bench_get_simulation(self->bench);
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  const PsFrame *codes = ps_simulation_get_codes(simulation, 0);
  PsPoint eye = ps_view_eye(ps_panel_view_get_view(self->view), &optics->outline);
  float drive_of[256], drives[3];
  guint8 received[3];
  int x, y;

  ps_bench_get_pick(self->bench, &x, &y);
  ps_optics_drives(optics, codes->bits, drive_of);
  for (int c = 0; c < 3; c++) {
    received[c] = ps_frame_row(codes, c, y)[x];
    drives[c] = drive_of[received[c]];
  }
  double cd_m2 = ps_optics_luminance_cd_m2(optics, &eye, ((float) x + 0.5F) / (float) codes->width,
                                           ((float) y + 0.5F) / (float) codes->height, drives);
  g_autofree char *contrast =
      g_strdup_printf("%s:1", ps_digits(ps_optics_contrast(optics, &eye), 2).str);
  g_autofree char *luminance = g_strdup_printf("%s cd/m²", ps_digits(cd_m2, 2).str);
  g_autofree char *pixel = g_strdup_printf("%d, %d", x, y);
  PsPixel sent = ps_bench_host_pixel(self->bench, x, y);

  gtk_label_set_text(self->contrast, contrast);
  gtk_label_set_text(self->luminance, luminance);
  gtk_label_set_text(self->pixel, pixel);
  set_codes(self->sent, sent.code,
            ps_format_bits(ps_simulation_get_wiring(simulation)->host_format));
  set_codes(self->received, received, codes->bits);
  ps_panel_view_set_mark(self->view, x, y);
  describe(self);
}

/* Why the picture is not what the host meant, or NULL. */
static char *
explain_damage(PsSimulation *simulation)
{
  const PsWiring *wiring = ps_simulation_get_wiring(simulation);
  gboolean top_bits_fit =
      wiring->host_format != PS_FORMAT_VESA_24 && wiring->panel_format != PS_FORMAT_VESA_24;

  if (wiring->host_links != wiring->panel_links)
    return g_strdup(_("The host and the panel differ in their number of LVDS channels."));
  if (ps_simulation_count_lost(simulation, 0) > 0)
    return g_strdup(_("A wiring fault breaks DE. A real panel may lose the whole picture."));
  if (wiring->host_format != wiring->panel_format && !top_bits_fit)
    return g_strdup_printf(_("The host sends %s, but the panel reads %s."),
                           ps_format_names[wiring->host_format],
                           ps_format_names[wiring->panel_format]);
  if (ps_faults_any(&wiring->faults))
    return g_strdup(_("A wiring fault is set on the Link page."));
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
  g_autofree char *damage = explain_damage(simulation);

  gtk_label_set_text(self->title, scene->image ? _("Your picture") : _(scene->pattern->label));
  gtk_label_set_text(
      self->hint, scene->image ? _("Scaled to fit, and sent through the same lanes as a pattern.")
                               : _(scene->pattern->hint));
  gtk_label_set_text(self->notice, damage ? damage : "");
  gtk_widget_set_visible(GTK_WIDGET(self->notice), damage != NULL);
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
  gtk_widget_class_bind_template_child(widget_class, PsStage, notice);
  gtk_widget_class_bind_template_child(widget_class, PsStage, contrast);
  gtk_widget_class_bind_template_child(widget_class, PsStage, luminance);
  gtk_widget_class_bind_template_child(widget_class, PsStage, pixel);
  gtk_widget_class_bind_template_child(widget_class, PsStage, sent);
  gtk_widget_class_bind_template_child(widget_class, PsStage, received);
}

static void
ps_stage_init(PsStage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

void
ps_stage_set_bench(PsStage *self, PsBench *bench)
{
  self->bench = g_object_ref(bench);
  g_signal_connect_object(bench, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self->view, "picked", G_CALLBACK(ps_bench_set_pick), bench,
                          G_CONNECT_SWAPPED);
  g_signal_connect_swapped(self->view, "notify::h-deg", G_CALLBACK(update_readings), self);
  g_signal_connect_swapped(self->view, "notify::v-deg", G_CALLBACK(update_readings), self);
  update(self);
}

PsPanelView *
ps_stage_get_view(PsStage *self)
{
  return self->view;
}
