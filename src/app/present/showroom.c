#include "app/present/showroom.h"

#include <glib/gi18n.h>

#include "app/picture/light-area.h"
#include "app/present/backdrop.h"
#include "app/present/exhibit.h"
#include "model/text.h"

#define LARGE_WIDTH 1700 /* from which the lettering grows */
#define LARGE_HEIGHT 900

struct _PsShowroom {
  GtkWidget parent_instance;

  GtkWidget *content;
  GtkLabel *heading, *caption, *footnote;
  PsExhibit *left, *right;
  char *names;

  double daylight;
  PsBackdrop backdrop; /* as it stands in the node */
  GskRenderNode *backdrop_node;
  guint restyle;
};

G_DEFINE_FINAL_TYPE(PsShowroom, ps_showroom, GTK_TYPE_WIDGET)

static int
count_exhibits(const PsShowroom *self)
{
  return gtk_widget_get_visible(GTK_WIDGET(self->right)) ? 2 : 1;
}

static PsExhibit *
exhibit(const PsShowroom *self, int index)
{
  return index == 0 ? self->left : self->right;
}

static void
share_scale(PsShowroom *self)
{
  double scale = INFINITY;

  for (int i = 0; i < count_exhibits(self); i++)
    scale = fmin(scale, ps_panel_view_get_fitting_scale(ps_exhibit_get_view(exhibit(self, i))));
  for (int i = 0; i < count_exhibits(self); i++)
    ps_panel_view_set_scale(ps_exhibit_get_view(exhibit(self, i)), scale);
}

static gboolean
is_large(GtkWidget *widget)
{
  return gtk_widget_get_width(widget) >= LARGE_WIDTH &&
         gtk_widget_get_height(widget) >= LARGE_HEIGHT;
}

static void
restyle(gpointer widget)
{
  PS_SHOWROOM(widget)->restyle = 0;
  (is_large(widget) ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, "large");
}

static void
ps_showroom_measure(GtkWidget *widget,
                    GtkOrientation orientation,
                    int for_size,
                    int *minimum,
                    int *natural,
                    int *minimum_baseline,
                    int *natural_baseline)
{
  gtk_widget_measure(PS_SHOWROOM(widget)->content, orientation, for_size, minimum, natural,
                     minimum_baseline, natural_baseline);
}

static void
ps_showroom_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  PsShowroom *self = PS_SHOWROOM(widget);

  gtk_widget_allocate(self->content, width, height, baseline, NULL);
  share_scale(self);
  /* A style must not change while sizes are being handed out. */
  if (!self->restyle && is_large(widget) != gtk_widget_has_css_class(widget, "large"))
    self->restyle = g_idle_add_once(restyle, self);
}

static void
ps_showroom_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsShowroom *self = PS_SHOWROOM(widget);
  PsBackdrop backdrop = { .width = gtk_widget_get_width(widget),
                          .height = gtk_widget_get_height(widget),
                          .daylight = (float) self->daylight };

  if (backdrop.width <= 0 || backdrop.height <= 0)
    return;
  for (int i = 0; i < count_exhibits(self); i++) {
    PsLamp *lamp = &backdrop.lamps[i];

    lamp->colour = ps_exhibit_get_glow(exhibit(self, i));
    if (gtk_widget_compute_bounds(GTK_WIDGET(ps_exhibit_get_view(exhibit(self, i))), widget,
                                  &lamp->place))
      graphene_rect_scale(&lamp->place, 1 / (float) backdrop.width, 1 / (float) backdrop.height,
                          &lamp->place);
  }
  if (!self->backdrop_node || !ps_backdrop_equal(&backdrop, &self->backdrop)) {
    g_clear_pointer(&self->backdrop_node, gsk_render_node_unref);
    self->backdrop = backdrop;
    self->backdrop_node = ps_surface_node_new(widget, ps_backdrop_draw(&backdrop));
  }
  gtk_snapshot_append_node(snapshot, self->backdrop_node);
  gtk_widget_snapshot_child(widget, self->content, snapshot);
}

static gboolean
ps_showroom_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(ps_exhibit_get_view(PS_SHOWROOM(widget)->left)));
}

static void
ps_showroom_dispose(GObject *object)
{
  PsShowroom *self = PS_SHOWROOM(object);

  g_clear_handle_id(&self->restyle, g_source_remove);
  g_clear_pointer(&self->backdrop_node, gsk_render_node_unref);
  g_clear_pointer(&self->names, g_free);
  gtk_widget_dispose_template(GTK_WIDGET(self), PS_TYPE_SHOWROOM);
  G_OBJECT_CLASS(ps_showroom_parent_class)->dispose(object);
}

static void
ps_showroom_class_init(PsShowroomClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_showroom_dispose;
  widget_class->measure = ps_showroom_measure;
  widget_class->size_allocate = ps_showroom_size_allocate;
  widget_class->snapshot = ps_showroom_snapshot;
  widget_class->grab_focus = ps_showroom_grab_focus;
  g_type_ensure(PS_TYPE_EXHIBIT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/present/showroom.ui");
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, content);
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, heading);
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, caption);
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, footnote);
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, left);
  gtk_widget_class_bind_template_child(widget_class, PsShowroom, right);
}

static void
ps_showroom_init(PsShowroom *self)
{
  static const char *const angles[] = { "h-deg", "v-deg" };

  gtk_widget_init_template(GTK_WIDGET(self));
  for (gsize i = 0; i < G_N_ELEMENTS(angles); i++) {
    g_autofree char *signal = g_strconcat("notify::", angles[i], NULL);

    g_object_bind_property(ps_exhibit_get_view(self->left), angles[i],
                           ps_exhibit_get_view(self->right), angles[i], G_BINDING_BIDIRECTIONAL);
    g_signal_connect_swapped(ps_exhibit_get_view(self->left), signal, G_CALLBACK(share_scale),
                             self);
  }
}

void
ps_showroom_set_panels(PsShowroom *self, PsPanel *left, PsPanel *right)
{
  ps_exhibit_set_panel(self->left, left, right);
  if (right)
    ps_exhibit_set_panel(self->right, right, left);
  gtk_widget_set_visible(GTK_WIDGET(self->right), right != NULL);
  gtk_label_set_text(
      self->footnote,
      right ? _("Simulated from the datasheets, at true relative size "
                "and brightness; reflections are estimates. A dot marks the better figure.")
            : _("Simulated from the datasheet; reflections are estimates."));
  g_free(self->names);
  /* Translators: the names of two panels. */
  self->names =
      right ? g_strdup_printf(_("%s beside %s"), left->name, right->name) : g_strdup(left->name);
  gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static char *
describe_conditions(const PsShot *shot)
{
  static const char *const depths[] = { N_("6 bits"), N_("6 bits, dithered"), N_("8 bits") };
  static const struct {
    double below_lux;
    const char *label;
  } rooms[] = { { 20, N_("A dark room") },
                { 300, N_("A living room") },
                { 1000, N_("An office") },
                { 5000, N_("A shop window") },
                { INFINITY, N_("Daylight") } };
  double lux = ps_daylight_lux(shot->daylight), step = pow(10, fmax(floor(log10(lux)) - 1, 0));
  gsize room = 0;

  while (lux >= rooms[room].below_lux)
    room++;
  return g_strdup_printf("%s, %s · %s", _(rooms[room].label),
                         PS_AMOUNT(round(lux / step) * step, "lx"), _(depths[shot->depth]));
}

void
ps_showroom_show(PsShowroom *self, const PsShot *shot)
{
  g_autofree char *conditions = describe_conditions(shot);
  double adapted_cd_m2 = 0;

  for (int i = 0; i < count_exhibits(self); i++)
    adapted_cd_m2 = fmax(adapted_cd_m2, ps_exhibit_adapted_cd_m2(exhibit(self, i), shot));
  for (int i = 0; i < count_exhibits(self); i++)
    ps_exhibit_show(exhibit(self, i), shot, adapted_cd_m2);
  gtk_label_set_text(self->heading, shot->heading ? shot->heading : self->names);
  gtk_label_set_text(self->caption, shot->caption ? shot->caption : conditions);
  self->daylight = shot->daylight;
  share_scale(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

PsView
ps_showroom_get_view(PsShowroom *self)
{
  return ps_panel_view_get_view(ps_exhibit_get_view(self->left));
}

void
ps_showroom_set_view(PsShowroom *self, PsView view)
{
  PsView old = ps_showroom_get_view(self);

  if (view.h_deg != old.h_deg || view.v_deg != old.v_deg)
    ps_panel_view_set_view(ps_exhibit_get_view(self->left), view);
}

GBytes *
ps_showroom_to_png(PsShowroom *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  int factor = gtk_widget_get_scale_factor(widget);
  int width = gtk_widget_get_width(widget) * factor,
      height = gtk_widget_get_height(widget) * factor;
  g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
  GtkSnapshot *snapshot = gtk_snapshot_new();

  gdk_paintable_snapshot(paintable, snapshot, width, height);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  if (!node)
    return NULL;
  g_autoptr(GdkTexture) texture =
      gsk_renderer_render_texture(gtk_native_get_renderer(gtk_widget_get_native(widget)), node,
                                  &GRAPHENE_RECT_INIT(0, 0, width, height));
  return gdk_texture_save_to_png_bytes(texture);
}
