#include "app/present/exhibit.h"

#include <glib/gi18n.h>

#include "app/picture/glow.h"
#include "app/present/key-figures.h"
#include "app/widgets/canvas.h"
#include "check/check.h"
#include "check/typical.h"
#include "draw/scope/power-on.h"
#include "draw/scope/sight.h"

#define COLUMNS 4
#define DAYLIGHT_LUX 20000
#define UNLIT_DUTY_PCT 1e-6 /* a scene's 0 stands for 100 */

struct _PsExhibit {
  GtkBox parent_instance;

  PsDesign *design; /* a board that suits the panel */
  PsScopeScene *sequence;
  PsSimulation *simulation;
  PsScene scene;
  double power_on;
  gboolean unseen; /* the simulation has changed since the view was told */

  PsPanelView *view;
  GtkLabel *name, *kind, *contrast;
  GtkLabel *values[PS_N_KEY_FIGURES];
  GtkStack *pages;
  GtkGrid *figures;
  GtkDrawingArea *power;
};

G_DEFINE_FINAL_TYPE(PsExhibit, ps_exhibit, GTK_TYPE_BOX)

double
ps_daylight_lux(double share)
{
  const double ratio = 400;

  return DAYLIGHT_LUX * (pow(ratio, share) - 1) / (ratio - 1);
}

static gboolean
is_lit(const PsExhibit *self)
{
  return self->scene.duty_pct != UNLIT_DUTY_PCT;
}

static void
show_contrast(PsExhibit *self)
{
  if (!self->simulation)
    return;

  const PsOptics *optics = ps_simulation_get_optics(self->simulation);
  PsView view = ps_panel_view_get_view(self->view);
  PsPoint eye = ps_view_eye(view, &optics->outline);
  double contrast = ps_optics_contrast(optics, &eye);
  g_autofree char *ratio =
      g_strdup_printf("%s:1", ps_digits(contrast < 10 ? contrast : round(contrast), 2).str);
  g_autofree char *text = g_strdup_printf(_("Seen from %d° to the right and %d° above. The arrow "
                                            "keys move the eye, and Home centres it."),
                                          (int) lround(view.h_deg), (int) lround(view.v_deg));

  gtk_label_set_text(self->contrast, is_lit(self) ? ratio : PS_NUM(NAN));
  ps_canvas_describe(GTK_WIDGET(self->view), self->design->panel->name, text);
}

static void
show_kind(PsExhibit *self)
{
  const PsPanel *panel = self->design->panel;
  g_autofree char *cell = g_ascii_strup(ps_cell_names[panel->cell], -1);
  g_autoptr(GString) text = g_string_new(NULL);

  if (ps_known(ps_panel_inches(panel)))
    g_string_append_printf(text, "%s″ · ", PS_NUM(ps_panel_inches(panel)));
  g_string_append_printf(text, "%d × %d · %s · %s", ps_panel_width(panel), ps_panel_height(panel),
                         cell, panel->anti_glare ? _("anti-glare") : _("glare"));
  if (self->scene.bits == 8 && ps_panel_bits(panel) == 6)
    g_string_append_printf(text, " · %s", _("shown as if it took 8 bits"));
  gtk_label_set_text(self->kind, text->str);
}

static void
draw_power(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const PsExhibit *self = data;

  if (self->sequence)
    ps_power_on_draw(cr, width, height, &ps_palette_instrument, self->sequence, self->power_on);
}

static void
forget_panel(PsExhibit *self)
{
  g_clear_pointer(&self->design, ps_design_free);
  g_clear_pointer(&self->sequence, ps_scope_scene_free);
  g_clear_pointer(&self->simulation, ps_simulation_unref);
}

static void
ps_exhibit_dispose(GObject *object)
{
  forget_panel(PS_EXHIBIT(object));
  G_OBJECT_CLASS(ps_exhibit_parent_class)->dispose(object);
}

static void
ps_exhibit_class_init(PsExhibitClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_exhibit_dispose;
  g_type_ensure(PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/present/exhibit.ui");
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, view);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, name);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, kind);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, contrast);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, pages);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, figures);
  gtk_widget_class_bind_template_child(widget_class, PsExhibit, power);
}

static void
ps_exhibit_init(PsExhibit *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  ps_panel_view_hide_glow(self->view);
  ps_canvas_attach(self->power, draw_power, self);
  g_signal_connect_swapped(self->view, "notify::h-deg", G_CALLBACK(show_contrast), self);
  g_signal_connect_swapped(self->view, "notify::v-deg", G_CALLBACK(show_contrast), self);
}

static void
add_figure(PsExhibit *self, int index, const char *label)
{
  GtkWidget *cell = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0F, "ellipsize",
                                  PANGO_ELLIPSIZE_END, NULL);

  self->values[index] =
      g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class(title, "exhibit-quiet");
  gtk_box_append(GTK_BOX(cell), title);
  gtk_box_append(GTK_BOX(cell), GTK_WIDGET(self->values[index]));
  gtk_grid_attach(self->figures, cell, index % COLUMNS, index / COLUMNS, 1, 1);
}

void
ps_exhibit_set_panel(PsExhibit *self, PsPanel *panel, const PsPanel *rival)
{
  if (!self->design || self->design->panel != panel) {
    forget_panel(self);
    self->design = ps_design_typical(panel, NULL);

    g_autoptr(GPtrArray) findings = ps_check(self->design);
    self->sequence = ps_scope_scene_new(self->design, findings);
    g_autofree char *intervals = ps_scope_scene_describe(self->sequence);
    ps_canvas_describe(GTK_WIDGET(self->power), _("Switching on"), intervals);
  }
  gtk_label_set_text(self->name, panel->name);
  for (int i = 0; i < PS_N_KEY_FIGURES; i++) {
    PsKeyFigure figure = ps_key_figure(i, panel, rival);
    g_autofree char *text = g_strconcat(figure.text.str, figure.leads ? " •" : "", NULL);

    if (!self->values[i])
      add_figure(self, i, figure.label);
    gtk_label_set_text(self->values[i], text);
    (figure.leads ? gtk_widget_add_css_class
                  : gtk_widget_remove_css_class)(GTK_WIDGET(self->values[i]), "leads");
  }
}

static void
simulate(PsExhibit *self, const PsShot *shot, double adapted_cd_m2)
{
  gboolean lit = !ps_known(shot->power_on) ||
                 ps_sight_at(self->sequence, ps_power_on_time_ms(self->sequence, shot->power_on)) >=
                     PS_SIGHT_PICTURE;

  self->scene =
      (PsScene){ .pattern = shot->pattern,
                 .level = PS_PATTERN_DEFAULT_LEVEL,
                 .image = shot->image,
                 .dither = shot->depth == PS_DEPTH_DITHERED ? PS_DITHER_BAYER : PS_DITHER_NONE,
                 .ambient_lux = ps_daylight_lux(shot->daylight),
                 .duty_pct = lit ? 100 : UNLIT_DUTY_PCT,
                 .adapted_cd_m2 = adapted_cd_m2,
                 .bits = shot->depth == PS_DEPTH_EIGHT ? 8 : 6 };
  self->unseen |=
      !self->simulation || ps_simulation_update(self->simulation, self->design, &self->scene);
  if (!self->simulation)
    self->simulation = ps_simulation_new(self->design, &self->scene);
}

double
ps_exhibit_adapted_cd_m2(PsExhibit *self, const PsShot *shot)
{
  simulate(self, shot, self->scene.adapted_cd_m2);
  return ps_optics_adapted_cd_m2(ps_simulation_get_optics(self->simulation));
}

void
ps_exhibit_show(PsExhibit *self, const PsShot *shot, double adapted_cd_m2)
{
  gboolean switching_on = ps_known(shot->power_on);

  simulate(self, shot, adapted_cd_m2);
  gtk_stack_set_visible_child(self->pages,
                              switching_on ? GTK_WIDGET(self->power) : GTK_WIDGET(self->figures));
  if (switching_on) {
    self->power_on = shot->power_on;
    gtk_widget_queue_draw(GTK_WIDGET(self->power));
  }
  if (!self->unseen)
    return;
  self->unseen = FALSE;
  ps_panel_view_show(self->view, self->simulation);
  show_kind(self);
  show_contrast(self);
}

PsPanelView *
ps_exhibit_get_view(PsExhibit *self)
{
  return self->view;
}

GdkRGBA
ps_exhibit_get_glow(PsExhibit *self)
{
  if (!self->simulation || !is_lit(self))
    return (GdkRGBA){ 0 };

  GdkRGBA glow = ps_glow_colour(ps_simulation_get_codes(self->simulation, 0));
  float share = (float) sqrt(ps_simulation_get_optics(self->simulation)->peak_cd_m2 /
                             self->scene.adapted_cd_m2);

  return (GdkRGBA){ glow.red * share, glow.green * share, glow.blue * share, 1 };
}
