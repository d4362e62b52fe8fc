/* The exporters for the power sequence. Private to this folder. */
#pragma once

#include "model/design.h"

GBytes *ps_export_vcd(const PsDesign *design, GError **error);
GBytes *ps_export_wavedrom(const PsDesign *design, GError **error);

/* The first captured take if there is one, else the designed sequence; fails with neither. */
PsTrace *ps_export_trace(const PsDesign *design, GError **error);
