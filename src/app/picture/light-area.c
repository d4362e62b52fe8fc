#include "app/picture/light-area.h"

#include "render/light-cpu.h"
#include "render/light-gl.h"

struct _PsLightArea {
  GtkWidget parent_instance;

  PsSimulation *simulation;
  guint frame;
  PsCamera camera;

  GtkGLArea *area;
  PsLightGl *gl;
  gboolean gl_loaded, gl_failed;
};

G_DEFINE_FINAL_TYPE(PsLightArea, ps_light_area, GTK_TYPE_WIDGET)

static void
give_up_gl(PsLightArea *self, const GError *error)
{
  g_debug("Drawing the picture on the CPU: %s", error->message);
  self->gl_failed = TRUE;
}

static void
on_gl_realize(PsLightArea *self)
{
  g_autoptr(GError) error = NULL;

  gtk_gl_area_make_current(self->area);
  if (gtk_gl_area_get_error(self->area))
    error = g_error_copy(gtk_gl_area_get_error(self->area));
  else
    self->gl = ps_light_gl_new(&error);
  self->gl_loaded = FALSE;
  if (error)
    give_up_gl(self, error);
}

static void
on_gl_unrealize(PsLightArea *self, GtkGLArea *area)
{
  gtk_gl_area_make_current(area);
  g_clear_pointer(&self->gl, ps_light_gl_free);
}

static gboolean
on_gl_render(PsLightArea *self)
{
  g_autoptr(GError) error = NULL;

  if (!self->gl_loaded)
    self->gl_loaded =
        ps_light_gl_load(self->gl, ps_simulation_get_optics(self->simulation),
                         ps_simulation_get_drives(self->simulation, self->frame), &error);
  if (error)
    give_up_gl(self, error);
  else
    ps_light_gl_draw(self->gl, &self->camera);
  return TRUE;
}

static void
snapshot_cpu(PsLightArea *self, GtkSnapshot *snapshot)
{
  GtkWidget *widget = GTK_WIDGET(self);
  const PsCamera *camera = &self->camera;
  cairo_surface_t *surface =
      ps_light_cpu_draw(ps_simulation_get_optics(self->simulation),
                        ps_simulation_get_drives(self->simulation, self->frame), camera);
  gsize stride = cairo_image_surface_get_stride(surface);
  g_autoptr(GBytes) bytes =
      g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), stride * camera->height,
                                 (GDestroyNotify) cairo_surface_destroy, surface);
  g_autoptr(GdkTexture) texture =
      gdk_memory_texture_new(camera->width, camera->height, GDK_MEMORY_DEFAULT, bytes, stride);

  gtk_snapshot_append_texture(
      snapshot, texture,
      &GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)));
}

static void
ps_light_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsLightArea *self = PS_LIGHT_AREA(widget);

  if (!self->simulation || self->camera.width <= 0 || self->camera.height <= 0)
    return;
  if (!self->gl_failed)
    gtk_widget_snapshot_child(widget, GTK_WIDGET(self->area), snapshot);
  /* GL can fail during that very call. */
  if (self->gl_failed)
    snapshot_cpu(self, snapshot);
}

static void
ps_light_area_dispose(GObject *object)
{
  PsLightArea *self = PS_LIGHT_AREA(object);

  if (self->area)
    gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->area)));
  g_clear_pointer(&self->simulation, ps_simulation_unref);
  G_OBJECT_CLASS(ps_light_area_parent_class)->dispose(object);
}

static void
ps_light_area_class_init(PsLightAreaClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_light_area_dispose;
  widget_class->snapshot = ps_light_area_snapshot;
  gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
ps_light_area_init(PsLightArea *self)
{
  self->area = GTK_GL_AREA(gtk_gl_area_new());
  gtk_gl_area_set_auto_render(self->area, FALSE);
  gtk_widget_set_parent(GTK_WIDGET(self->area), GTK_WIDGET(self));
  g_signal_connect_swapped(self->area, "realize", G_CALLBACK(on_gl_realize), self);
  g_signal_connect_swapped(self->area, "unrealize", G_CALLBACK(on_gl_unrealize), self);
  g_signal_connect_swapped(self->area, "render", G_CALLBACK(on_gl_render), self);
}

static void
redraw(PsLightArea *self)
{
  gtk_gl_area_queue_render(self->area);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
ps_light_area_set_picture(PsLightArea *self, PsSimulation *simulation, guint frame)
{
  ps_simulation_ref(simulation);
  g_clear_pointer(&self->simulation, ps_simulation_unref);
  self->simulation = simulation;
  self->frame = frame;
  self->gl_loaded = FALSE;
  redraw(self);
}

void
ps_light_area_set_camera(PsLightArea *self, const PsCamera *camera)
{
  self->camera = *camera;
  redraw(self);
}

gboolean
ps_light_area_uses_gl(PsLightArea *self)
{
  return !self->gl_failed;
}
