#include "app/picture/fault-gallery.h"

#include <glib/gi18n.h>

#include "app/picture/bench.h"
#include "check/suspects.h"

#define THUMBNAIL_WIDTH 184

struct _PsFaultGallery {
  AdwBin parent;

  PsSession *session;
  PsSimulation *simulation; /* the gallery's own, so that the bench keeps its picture */
  GArray *suspects;
  guint next, idle; /* thumbnails are made one at a time, between events */

  GtkFlowBox *tiles;
  GtkLabel *title, *cause, *cure;
};

G_DEFINE_FINAL_TYPE(PsFaultGallery, ps_fault_gallery, ADW_TYPE_BIN)

/* The codes as they would look head-on, each pixel the mean of those that it covers. */
static GdkTexture *
thumbnail_of(const PsFrame *codes)
{
  int width = MIN(THUMBNAIL_WIDTH, codes->width),
      height = CLAMP(width * codes->height / codes->width, 1, MIN(THUMBNAIL_WIDTH, codes->height));
  gsize size = (gsize) 3 * width * height;
  guint8 *pixels = g_malloc(size);

  for (gsize i = 0; i < size; i++) {
    int column = (int) (i / 3) % width, row = (int) (i / 3) / width;
    guint64 sum = 0, count = 0;
    for (int y = row * codes->height / height; y < (row + 1) * codes->height / height; y++)
      for (int x = column * codes->width / width; x < (column + 1) * codes->width / width;
           x++, count++)
        sum += ps_frame_row(codes, (int) (i % 3), y)[x];
    pixels[i] = (guint8) (255 * sum / MAX(1, count * ((1U << codes->bits) - 1)));
  }
  g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, size);
  return gdk_memory_texture_new(width, height, GDK_MEMORY_R8G8B8, bytes, (gsize) 3 * width);
}

static gboolean
make_next_thumbnail(gpointer data)
{
  PsFaultGallery *self = data;
  const PsSuspect *suspect = ps_suspects_at(self->suspects, self->next);
  GtkWidget *tile =
      gtk_flow_box_child_get_child(gtk_flow_box_get_child_at_index(self->tiles, (int) self->next));
  g_autoptr(PsDesign) design = ps_session_draft(self->session);
  const PsScene *shown = ps_bench_get_scene(ps_bench_get(self->session));
  PsScene scene = { .pattern = shown->pattern,
                    .level = shown->level,
                    .image = shown->image,
                    .faults = suspect->faults };

  ps_suspect_apply(suspect, design);
  if (self->simulation)
    ps_simulation_update(self->simulation, design, &scene);
  else
    self->simulation = ps_simulation_new(design, &scene);

  g_autoptr(GdkTexture) texture = thumbnail_of(ps_simulation_get_codes(self->simulation, 0));
  gtk_picture_set_paintable(GTK_PICTURE(gtk_widget_get_first_child(tile)), GDK_PAINTABLE(texture));
  if (++self->next < self->suspects->len)
    return G_SOURCE_CONTINUE;
  self->idle = 0;
  return G_SOURCE_REMOVE;
}

static const PsSuspect *
selected_suspect(PsFaultGallery *self)
{
  g_autoptr(GList) selected = gtk_flow_box_get_selected_children(self->tiles);

  return ps_suspects_at(self->suspects, selected
                                            ? CLAMP(gtk_flow_box_child_get_index(selected->data), 0,
                                                    (int) self->suspects->len - 1)
                                            : 0);
}

static void
show_diagnosis(PsFaultGallery *self)
{
  if (!self->session)
    return;
  const PsSuspect *suspect = selected_suspect(self);
  gtk_label_set_label(self->title, suspect->title);
  gtk_label_set_label(self->cause, suspect->cause);
  gtk_label_set_label(self->cure, suspect->cure);
}

static void
on_simulate(PsFaultGallery *self)
{
  const PsSuspect *suspect = selected_suspect(self);
  PsFaults faults = suspect->faults;
  g_autoptr(PsDesign) draft = ps_session_draft(self->session);
  const PsDesign *design = ps_session_get_design(self->session);

  ps_suspect_apply(suspect, draft);
  if (draft->link.format != design->link.format ||
      ps_design_panel_format(draft) != ps_design_panel_format(design)) {
    ps_session_message(self->session, _("The design now sends %s. Undo takes that back."),
                       ps_format_names[draft->link.format]);
    ps_session_commit(self->session, g_steal_pointer(&draft), NULL);
  } else {
    ps_session_message(self->session, _("The panel and the Link page now show: %s"),
                       suspect->title);
  }
  ps_bench_set_faults(ps_bench_get(self->session), &faults);
}

static GtkWidget *
tile_new(void)
{
  GtkWidget *tile = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);

  gtk_box_append(GTK_BOX(tile),
                 g_object_new(GTK_TYPE_PICTURE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                              "css-classes", (const char *[]){ "frame", NULL }, "width-request",
                              THUMBNAIL_WIDTH, "height-request", THUMBNAIL_WIDTH * 9 / 16, NULL));
  gtk_box_append(GTK_BOX(tile),
                 g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                              8, "css-classes", (const char *[]){ "caption", NULL }, NULL));
  return tile;
}

static void
update(PsFaultGallery *self)
{
  g_clear_handle_id(&self->idle, g_source_remove);
  if (!self->session || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_clear_pointer(&self->suspects, g_array_unref);
  self->suspects = ps_suspects_list(ps_session_get_design(self->session));

  for (int i = 0; i < (int) self->suspects->len; i++) {
    const char *title = ps_suspects_at(self->suspects, i)->title;
    if (!gtk_flow_box_get_child_at_index(self->tiles, i))
      gtk_flow_box_append(self->tiles, tile_new());
    GtkFlowBoxChild *child = gtk_flow_box_get_child_at_index(self->tiles, i);
    gtk_label_set_label(GTK_LABEL(gtk_widget_get_last_child(gtk_flow_box_child_get_child(child))),
                        title);
    gtk_accessible_update_property(GTK_ACCESSIBLE(child), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  }
  for (GtkFlowBoxChild *spare = NULL;
       (spare = gtk_flow_box_get_child_at_index(self->tiles, (int) self->suspects->len));)
    gtk_flow_box_remove(self->tiles, GTK_WIDGET(spare));
  show_diagnosis(self);
  self->next = 0;
  self->idle = g_idle_add(make_next_thumbnail, self);
}

static void
ps_fault_gallery_dispose(GObject *object)
{
  PsFaultGallery *self = PS_FAULT_GALLERY(object);

  g_clear_handle_id(&self->idle, g_source_remove);
  g_clear_object(&self->session);
  g_clear_pointer(&self->simulation, ps_simulation_unref);
  g_clear_pointer(&self->suspects, g_array_unref);
  G_OBJECT_CLASS(ps_fault_gallery_parent_class)->dispose(object);
}

static void
ps_fault_gallery_class_init(PsFaultGalleryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_fault_gallery_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/picture/fault-gallery.ui");
  gtk_widget_class_bind_template_child(widget_class, PsFaultGallery, tiles);
  gtk_widget_class_bind_template_child(widget_class, PsFaultGallery, title);
  gtk_widget_class_bind_template_child(widget_class, PsFaultGallery, cause);
  gtk_widget_class_bind_template_child(widget_class, PsFaultGallery, cure);
  gtk_widget_class_bind_template_callback(widget_class, show_diagnosis);
  gtk_widget_class_bind_template_callback(widget_class, on_simulate);
}

static void
ps_fault_gallery_init(PsFaultGallery *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *
ps_fault_gallery_new(PsSession *session)
{
  PsFaultGallery *self = g_object_new(PS_TYPE_FAULT_GALLERY, NULL);

  self->session = g_object_ref(session);
  g_signal_connect_object(ps_bench_get(session), "changed", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
