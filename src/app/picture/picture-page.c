#include "app/picture/picture-page.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs.h"
#include "app/picture/fault-controls.h"
#include "app/picture/fault-gallery.h"
#include "app/picture/photometer-sheet.h"
#include "app/picture/stage.h"
#include "app/widgets/key-row.h"
#include "app/widgets/page-layout.h"
#include "model/text.h"

static const struct {
  const char *label;
  double lux;
} rooms[] = {
  { N_("Dark"), 0 },
  { N_("Home, 100 lx"), 100 },
  { N_("Office, 500 lx"), 500 },
  { N_("Shop, 2000 lx"), 2000 },
  { N_("Shade, 10 000 lx"), 10000 },
  { N_("Sun, 100 000 lx"), PS_AMBIENT_MAX_LUX },
};

struct _PsPicturePage {
  AdwBin parent_instance;

  PsBench *bench;
  GdkPixbuf *image; /* the last one opened, which is the entry after the patterns */
  guint n_patterns;
  gboolean updating;

  PsStage *stage;
  GtkBox *picture_inputs;
  AdwPreferencesGroup *host_group;
  AdwComboRow *pattern_row, *dither_row, *unit_row, *ambient_row;
  GtkStringList *patterns, *dithers, *rooms;
  GtkStack *sheets;
  GtkSwitch *split;
  GtkWidget *picture_group, *view_group, *conditions_group, *faults_group;
  GtkWidget *level_row, *split_row, *duty_row;
  GtkAdjustment *level, *duty_pct, *h_deg, *v_deg;
};

G_DEFINE_FINAL_TYPE(PsPicturePage, ps_picture_page, ADW_TYPE_BIN)

/* The sidebar holds only what bears on the sheet in view. */
static void
on_sheet_changed(PsPicturePage *self)
{
  if (!self->bench)
    return;

  const char *sheet = gtk_stack_get_visible_child_name(self->sheets);
  gboolean panel = g_strcmp0(sheet, "panel") == 0, meter = g_strcmp0(sheet, "photometer") == 0;

  gtk_widget_set_visible(self->picture_group, !meter);
  gtk_widget_set_visible(self->faults_group, !meter);
  gtk_widget_set_visible(self->conditions_group, panel || meter);
  gtk_widget_set_visible(self->view_group, panel);
  gtk_widget_set_visible(self->split_row, panel);
  gtk_widget_set_visible(self->duty_row, panel);
  gtk_widget_set_visible(GTK_WIDGET(self->ambient_row), panel);
}

static void
show_conditions(PsPicturePage *self, const PsScene *scene)
{
  guint room = 0;

  while (room + 1 < G_N_ELEMENTS(rooms) && rooms[room].lux < scene->ambient_lux)
    room++;
  adw_combo_row_set_selected(self->ambient_row, room);
  adw_combo_row_set_selected(self->unit_row, scene->unit);
  gtk_adjustment_set_value(self->duty_pct, scene->duty_pct > 0 ? scene->duty_pct : 100);
}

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
  gtk_switch_set_active(self->split, scene->split > 0);
  show_conditions(self, scene);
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
  scene.split = gtk_switch_get_active(self->split) ? 0.5 : 0;
  scene.unit = (PsGrade) adw_combo_row_get_selected(self->unit_row);
  scene.ambient_lux = rooms[adw_combo_row_get_selected(self->ambient_row)].lux;
  scene.duty_pct = gtk_adjustment_get_value(self->duty_pct);
  ps_bench_set_scene(self->bench, &scene);
}

gboolean
ps_picture_page_open_image(PsPicturePage *self, const char *path, GError **error)
{
  return ps_bench_open_image(self->bench, path, error);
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
  ps_dialog_open(page, _("Open a Picture"), PS_IMAGE_PATTERNS, on_image_chosen);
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

static char *
format_percent(GObject *page, double percent)
{
  return g_strdup(PS_AMOUNT(round(percent), "%"));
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
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, sheets);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, picture_group);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, view_group);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, conditions_group);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, split_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, split);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, unit_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, ambient_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, rooms);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, duty_row);
  gtk_widget_class_bind_template_child(widget_class, PsPicturePage, duty_pct);
  gtk_widget_class_bind_template_callback(widget_class, on_scene_edited);
  gtk_widget_class_bind_template_callback(widget_class, on_open_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_face_clicked);
  gtk_widget_class_bind_template_callback(widget_class, format_angle);
  gtk_widget_class_bind_template_callback(widget_class, format_percent);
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
  for (gsize i = 0; i < G_N_ELEMENTS(rooms); i++)
    gtk_string_list_append(self->rooms, _(rooms[i].label));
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
  self->faults_group = ps_faults_group_new(session);
  gtk_box_append(self->picture_inputs, self->faults_group);
  gtk_stack_add_titled(self->sheets, ps_photometer_sheet_new(session), "photometer",
                       _("Photometer"));
  gtk_stack_add_titled(self->sheets, ps_fault_gallery_new(session), "faults", _("Faults"));
  g_signal_connect_object(self->sheets, "notify::visible-child", G_CALLBACK(on_sheet_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->bench, "changed", G_CALLBACK(show_scene), self, G_CONNECT_SWAPPED);
  show_scene(self);
  return GTK_WIDGET(self);
}
