#pragma once

#include <adwaita.h>

#include "model/design.h"

/* Fills @box with the figures of every panel side by side, then what stands in the way of each. */
void ps_comparison_fill(GtkBox *box, const PsDesign *design);
