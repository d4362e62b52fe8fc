/* Panel + design → findings. */
#pragma once

#include "check/finding.h"
#include "model/design.h"

/* One PsFinding for every rule, passes included, in a fixed order. */
GPtrArray *ps_check(const PsDesign *design);

/* The trace of the designed sequence. For captured ones, see ps_measured_trace(). */
PsTrace *ps_check_trace(const PsDesign *design);

/* Only the rules on @timing. */
GPtrArray *ps_check_timing(PsPanel *panel, const PsTiming *timing);
