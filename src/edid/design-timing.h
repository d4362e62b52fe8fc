#pragma once

#include "model/design.h"

/* The timing that the board sends: the design's own, or where the board takes it from the panel's
 * EDID, the first one there. Unknown where that has none. */
PsTiming ps_design_timing(const PsDesign *design);
