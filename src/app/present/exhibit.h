/* One panel on show, above a card of its key figures. */
#pragma once

#include "app/picture/panel-view.h"
#include "app/present/shot.h"

#define PS_TYPE_EXHIBIT (ps_exhibit_get_type())
G_DECLARE_FINAL_TYPE(PsExhibit, ps_exhibit, PS, EXHIBIT, GtkBox)

/* The figures in which @panel beats @rival, which may be NULL, are marked. Follow it with
 * ps_exhibit_show(). */
void ps_exhibit_set_panel(PsExhibit *self, PsPanel *panel, const PsPanel *rival);

/* What an eye that saw only this panel in @shot would adapt to. */
double ps_exhibit_adapted_cd_m2(PsExhibit *self, const PsShot *shot);

void ps_exhibit_show(PsExhibit *self, const PsShot *shot, double adapted_cd_m2);

PsPanelView *ps_exhibit_get_view(PsExhibit *self);

/* The light that the panel throws on the wall. */
GdkRGBA ps_exhibit_get_glow(PsExhibit *self);

/* The light that falls on the panels: none, then rising by equal ratios to a bright day's shade. */
double ps_daylight_lux(double share);
