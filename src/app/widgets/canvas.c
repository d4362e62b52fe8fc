#include "app/widgets/canvas.h"

typedef struct {
  PsCanvasFunc draw;
  gpointer data;
} Canvas;

static void
draw_canvas(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Canvas *canvas = data;
  gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());

  canvas->draw(cr, width, height, dark ? &ps_palette_dark : &ps_palette_light, canvas->data);
}

void
ps_canvas_attach(GtkDrawingArea *area, PsCanvasFunc draw, gpointer data)
{
  gtk_drawing_area_set_draw_func(area, draw_canvas,
                                 g_memdup2(&(Canvas){ draw, data }, sizeof(Canvas)), g_free);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                          G_CALLBACK(gtk_widget_queue_draw), area, G_CONNECT_SWAPPED);
}

void
ps_canvas_describe(GtkWidget *canvas, const char *label, const char *description)
{
  gtk_accessible_update_property(GTK_ACCESSIBLE(canvas), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
}
