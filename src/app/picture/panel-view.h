/* A simulated panel in its outline, in perspective, on a transparent background. Dragging and the
 * arrow keys move the eye; a click and Shift with the arrow keys pick a pixel. It draws with GL, or
 * on the CPU where that fails.
 *
 * Properties:
 *   "h-deg", "v-deg"  the eye's direction, as in PsView; bind them to turn several views at once
 * Signals:
 *   "picked" (int x, int y)  the user asks for that pixel */
#pragma once

#include <adwaita.h>

#include "render/camera.h"
#include "render/simulation.h"

#define PS_TYPE_PANEL_VIEW (ps_panel_view_get_type())
G_DECLARE_FINAL_TYPE(PsPanelView, ps_panel_view, PS, PANEL_VIEW, GtkWidget)

/* Shows @simulation. Call it again after each ps_simulation_update() that changes something. */
void ps_panel_view_show(PsPanelView *self, PsSimulation *simulation);

PsView ps_panel_view_get_view(PsPanelView *self);
void ps_panel_view_set_view(PsPanelView *self, PsView view);

/* Rings a pixel. A negative @x removes the ring. */
void ps_panel_view_set_mark(PsPanelView *self, int x, int y);
