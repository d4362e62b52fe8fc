/* A simulated panel in its outline, in perspective, on a transparent background. Dragging and the
 * arrow keys move the eye; a click and Shift with the arrow keys pick a pixel. It draws with GL, or
 * on the CPU where that fails.
 *
 * Properties:
 *   "h-deg", "v-deg"  the eye's direction, as in PsView; bind them to turn several views at once
 * Signals:
 *   "picked" (int x, int y)  the user asks for that pixel
 *   "pointed" (int x, int y)  the pointer is over that pixel, or over none: -1, -1
 *   "frame-changed" ()  another frame is shown */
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

/* Leaves out the glow round the panel, for a stage that has its own lighting. */
void ps_panel_view_hide_glow(PsPanelView *self);

/* Rings a pixel. A negative @x removes the ring. */
void ps_panel_view_set_mark(PsPanelView *self, int x, int y);

/* A picture that moves stands still while it is paused. */
void ps_panel_view_set_paused(PsPanelView *self, gboolean paused);
gboolean ps_panel_view_get_paused(PsPanelView *self);

/* Pauses, and goes @frames on or back, though not before frame 0. */
void ps_panel_view_step(PsPanelView *self, int frames);
guint ps_panel_view_get_frame(PsPanelView *self);

/* Fixes the size, in the widget's pixels per millimetre at the screen's centre; 0 fits the widget.
 */
void ps_panel_view_set_scale(PsPanelView *self, double px_per_mm);

/* The scale at which the panel just fits now, or 0 while there is no panel or no room. */
double ps_panel_view_get_fitting_scale(PsPanelView *self);
