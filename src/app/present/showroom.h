/* One or two panels in a room, at one scale, one exposure and one angle: all that a saved view
 * holds. */
#pragma once

#include <gtk/gtk.h>

#include "app/present/shot.h"

#define PS_TYPE_SHOWROOM (ps_showroom_get_type())
G_DECLARE_FINAL_TYPE(PsShowroom, ps_showroom, PS, SHOWROOM, GtkWidget)

/* @right may be NULL. Follow it with ps_showroom_show(). */
void ps_showroom_set_panels(PsShowroom *self, PsPanel *left, PsPanel *right);
void ps_showroom_show(PsShowroom *self, const PsShot *shot);

PsView ps_showroom_get_view(PsShowroom *self);
void ps_showroom_set_view(PsShowroom *self, PsView view);

/* What was last drawn, as a PNG in the screen's own pixels; NULL if nothing was. */
GBytes *ps_showroom_to_png(PsShowroom *self);
