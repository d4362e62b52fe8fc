#include "app/picture/picture-page.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs.h"
#include "app/picture/stage.h"
#include "app/widgets/key-row.h"
#include "app/widgets/page-layout.h"
#include "formats/input.h"

struct _PsPicturePage {
  AdwBin parent_instance;

  PsBench *bench;
  GdkPixbuf *image; /* the last one opened, which is the entry after the patterns */
  guint n_patterns;
  gboolean updating;

  PsStage *stage;
  GtkBox *picture_inputs;
  AdwPreferencesGroup *host_group;
  AdwComboRow *pattern_row, *dither_row;
  GtkStringList *patterns, *dithers;
  GtkWidget *level_row;
  GtkAdjustment *level, *h_deg, *v_deg;
};

G_DEFINE_FINAL_TYPE(PsPicturePage, ps_picture_page, ADW_TYPE_BIN)

static void
show_scene(PsPicturePage *self)
{
  const PsScene *scene = ps_bench_get_scene(self->bench);
  gboolean idle = ps_simulation_get_dither(ps_bench_get_simulation(self->bench)) != scene->dither;

  self->updating = TRUE;
  if (scene->image && !self->image)
    gtk_string_list_append(self->patterns, _("Your picture"));
  if (scene->image)
    g_set_object(&self->image, scene->image);
  adw_combo_row_set_selected(
      self->pattern_row, scene->image ? self->n_patterns : (guint) (scene->pattern - ps_patterns));
  adw_combo_row_set_selected(self->dither_row, scene->dither);
  adw_action_row_set_subtitle(ADW_ACTION_ROW(self->dither_row),
                              idle ? _("Unused with 8 bits") : "");
  gtk_adjustment_set_value(self->level, scene->level);
  gtk_widget_set_visible(self->level_row, !scene->image && scene->pattern->has_level);
  self->updating = FALSE;
}

static void
on_scene_edited(PsPicturePage *self)
{
  if (!self->bench || self->updating)
    return;

  PsScene scene = *ps_bench_get_scene(self->bench);
  guint selected = adw_combo_row_get_selected(self->pattern_row);

  scene.image = selected < self->n_patterns ? NULL : self->image;
  if (selected < self->n_patterns)
    scene.pattern = &ps_patterns[selected];
  scene.level = (int) gtk_adjustment_get_value(self->level);
  scene.dither = (PsDither) adw_combo_row_get_selected(self->dither_row);
  ps_bench_set_scene(self->bench, &scene);
}

gboolean
ps_picture_page_open_image(PsPicturePage *self, const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = ps_input_read(path, PS_IMAGE_MAX_BYTES, error);
  g_autofree char *name = ps_input_name(path);

  if (!bytes)
    return FALSE;
  g_autoptr(GdkPixbuf) image = ps_image_decode(bytes, error);
  if (!image) {
    g_prefix_error(error, "%s: ", name);
    return FALSE;
  }
  PsScene scene = *ps_bench_get_scene(self->bench);
  scene.image = image;
  ps_bench_set_scene(self->bench, &scene);
  return TRUE;
}

static void
on_image_chosen(GtkWidget *page, const char *path)
{
  g_autoptr(GError) error = NULL;

  if (!ps_picture_page_open_image(PS_PICTURE_PAGE(page), path, &error))
    ps_dialog_error(page, _("Cannot Show the Picture"), error);
}

static void
on_open_clicked(GtkWidget *page)
{
  ps_dialog_open(page, _("Open a Picture"), "*.png;*.jpg;*.jpeg;*.PNG;*.JPG;*.JPEG",
                 on_image_chosen);
}

static void
on_face_clicked(PsPicturePage *self)
{
  ps_panel_view_set_view(ps_stage_get_view(self->stage), (PsView){ 0 });
}

static char *
format_angle(GObject *page, double degrees)
{
  return g_strdup_printf("%d°", (int) lround(degrees));
}

static void
ps_picture_page_dispose(GObject *object)
{
  PsPicturePage *self = PS_PICTURE_PAGE(object);

  g_clear_object(&self->bench);
  g_clear_object(&self->image);
  G_OBJECT_CLASS(ps_picture_page_parent_class)->dispose(object);
}

static void
ps_picture_page_class_init(PsPicturePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_picture_page_dispose;
  g_type_ensure(PS_TYPE_PAGE_LAYOUT);
  g_type_ensure(PS_TYPE_STAGE);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/picture/picture-page.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, stage);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, picture_inputs);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, host_group);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, pattern_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, dither_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, patterns);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, dithers);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, level_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, level);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, h_deg);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, v_deg);
  gtk_widget_class_bind_template_callback(widget_class, on_scene_edited);
  gtk_widget_class_bind_template_callback(widget_class, on_open_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_face_clicked);
  gtk_widget_class_bind_template_callback(widget_class, format_angle);
}

static void
ps_picture_page_init(PsPicturePage *self)
{
  const GBindingFlags both_ways = G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE;

  gtk_widget_init_template(GTK_WIDGET(self));
  for (; ps_patterns[self->n_patterns].name; self->n_patterns++)
    gtk_string_list_append(self->patterns, _(ps_patterns[self->n_patterns].label));
  for (PsDither dither = 0; dither < PS_N_DITHERS; dither++)
    gtk_string_list_append(self->dithers, ps_dither_label(dither));
  g_object_bind_property(ps_stage_get_view(self->stage), "h-deg", self->h_deg, "value", both_ways);
  g_object_bind_property(ps_stage_get_view(self->stage), "v-deg", self->v_deg, "value", both_ways);
}

GtkWidget *
ps_picture_page_new(PsSession *session)
{
  PsPicturePage *self = g_object_new(PS_TYPE_PICTURE_PAGE, NULL);

  self->bench = g_object_ref(ps_bench_get(session));
  ps_stage_set_bench(self->stage, self->bench);
  adw_preferences_group_add(self->host_group, ps_key_row_new(session, "link.format", NULL));
  gtk_box_append(self->picture_inputs, ps_straps_group_new(session));
  g_signal_connect_object(self->bench, "changed", G_CALLBACK(show_scene), self, G_CONNECT_SWAPPED);
  show_scene(self);
  return GTK_WIDGET(self);
}
