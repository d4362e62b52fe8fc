/* The light of a simulation through a camera: in GL, or on the CPU where GL fails or is itself
 * software. PANELSCOPE_SOFTWARE_GL=1 in the environment keeps a software GL in use. */
#pragma once

#include <adwaita.h>

#include "render/camera.h"
#include "render/simulation.h"

#define PS_TYPE_LIGHT_AREA (ps_light_area_get_type())
G_DECLARE_FINAL_TYPE(PsLightArea, ps_light_area, PS, LIGHT_AREA, GtkWidget)

/* Call it whenever the codes change. */
void ps_light_area_set_picture(PsLightArea *self, PsSimulation *simulation, guint frame);

/* The camera's output is the widget's size in device pixels. */
void ps_light_area_set_camera(PsLightArea *self, const PsCamera *camera);

gboolean ps_light_area_uses_gl(PsLightArea *self);

/* Has GTK draw windows with cairo where its GL is software, which is several times slower. Call it
 * before the first window is shown. GSK_RENDERER still has the last word. */
void ps_light_area_choose_renderer(GdkDisplay *display);

/* A node that fills @widget with an ARGB32 image surface, which it takes. */
GskRenderNode *ps_surface_node_new(GtkWidget *widget, cairo_surface_t *surface);
