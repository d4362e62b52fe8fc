/* The light of a simulation through a camera: in GL, or on the CPU once GL has failed. */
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
