/* Fill the Datasheet page's boxes with cards about one panel. */
#pragma once

#include <adwaita.h>

#include "model/panel.h"

void ps_figures_fill(GtkBox *left, GtkBox *right, const PsPanel *panel);
void ps_pins_fill(GtkBox *left, GtkBox *right, const PsPanel *panel);
void ps_remarks_fill(GtkBox *box, const PsPanel *panel, PsRemarkKind kind, const char *title);

void ps_contradictions_fill(GtkBox *box, const PsPanel *panel, const char *title);
