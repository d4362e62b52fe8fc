/* The panel's connector, pin by pin. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "model/panel.h"

#define PS_CONNECTOR_HEIGHT 190

void ps_draw_connector(
    cairo_t *cr, double width, double height, const PsPanel *panel, const PsPalette *palette);

/* The index of the pin drawn at @x, or -1. */
int ps_connector_pin_at(const PsPanel *panel, double width, double x);

/* "Pin 27, SEL68: Strap. High: 8 bits." */
char *ps_pin_describe(const PsPanel *panel, int index);
