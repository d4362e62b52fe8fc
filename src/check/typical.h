/* Set-ups that work. */
#pragma once

#include "model/design.h"

/* A complete design with no failure and no warning, as far as @panel's limits allow one.
 * @variant may be NULL for the first. */
PsDesign *ps_design_typical(PsPanel *panel, const char *variant);

/* Fills what @design leaves unknown with a set-up that works. For rendering, never for a verdict.
 */
void ps_design_fill(PsDesign *design);
