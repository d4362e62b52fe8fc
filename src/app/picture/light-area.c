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
  gboolean gl_loaded, on_cpu;
};

G_DEFINE_FINAL_TYPE(PsLightArea, ps_light_area, GTK_TYPE_WIDGET)

static void
give_up_gl(PsLightArea *self, const GError *error)
{
  g_debug("Drawing the picture on the CPU: %s", error->message);
  self->on_cpu = TRUE;
}

static gboolean
cpu_is_faster(void)
{
  return ps_light_gl_is_software() && !g_getenv("PANELSCOPE_SOFTWARE_GL");
}

void
ps_light_area_choose_renderer(GdkDisplay *display)
{
  if (g_getenv("GSK_RENDERER"))
    return;

  g_autoptr(GdkGLContext) context = gdk_display_create_gl_context(display, NULL);
  if (!context || !gdk_gl_context_realize(context, NULL))
    return;
  gdk_gl_context_make_current(context);
  /* GSK looks here first. Unlike the environment, it is not passed on to other programs. */
  if (cpu_is_faster())
    g_object_set_data_full(G_OBJECT(display), "gsk-renderer", g_strdup("cairo"), g_free);
  gdk_gl_context_clear_current();
}

static GdkTexture *
texture_of(cairo_surface_t *surface)
{
  int width = cairo_image_surface_get_width(surface),
      height = cairo_image_surface_get_height(surface);
  gsize stride = cairo_image_surface_get_stride(surface);

  cairo_surface_flush(surface);
  g_autoptr(GBytes) bytes =
      g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), stride * height,
                                 (GDestroyNotify) cairo_surface_destroy, surface);
  return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

GskRenderNode *
ps_surface_node_new(GtkWidget *widget, cairo_surface_t *surface)
{
  const graphene_rect_t bounds =
      GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget));

  if (!GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)))) {
    g_autoptr(GdkTexture) texture = texture_of(surface);

    return gsk_texture_node_new(texture, &bounds);
  }

  /* That renderer would convert a texture, pixel by pixel, each time that it draws it. */
  GskRenderNode *node = gsk_cairo_node_new(&bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context(node);

  cairo_scale(cr, (double) bounds.size.width / cairo_image_surface_get_width(surface),
              (double) bounds.size.height / cairo_image_surface_get_height(surface));
  cairo_set_source_surface(cr, surface, 0, 0);
  cairo_paint(cr);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  return node;
}

static void
on_gl_realize(PsLightArea *self)
{
  g_autoptr(GError) error = NULL;

  gtk_gl_area_make_current(self->area);
  if (gtk_gl_area_get_error(self->area))
    error = g_error_copy(gtk_gl_area_get_error(self->area));
  else if (cpu_is_faster())
    self->on_cpu = TRUE;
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
  g_autoptr(GskRenderNode) node = ps_surface_node_new(
      GTK_WIDGET(self),
      ps_light_cpu_draw(ps_simulation_get_optics(self->simulation),
                        ps_simulation_get_drives(self->simulation, self->frame), &self->camera));

  gtk_snapshot_append_node(snapshot, node);
}

static void
ps_light_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsLightArea *self = PS_LIGHT_AREA(widget);

  if (!self->simulation || self->camera.width <= 0 || self->camera.height <= 0)
    return;
  if (!self->on_cpu)
    gtk_widget_snapshot_child(widget, GTK_WIDGET(self->area), snapshot);
  /* GL can fail during that very call. */
  if (self->on_cpu)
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
  return !self->on_cpu;
}
