/* The Picture page's instrument: the bench's panel on a dark stage, with what to look for above it
 * and readings below. */
#pragma once

#include "app/picture/bench.h"
#include "app/picture/panel-view.h"

#define PS_TYPE_STAGE (ps_stage_get_type())
G_DECLARE_FINAL_TYPE(PsStage, ps_stage, PS, STAGE, AdwBin)

/* Call it once. */
void ps_stage_set_bench(PsStage *self, PsBench *bench);

PsPanelView *ps_stage_get_view(PsStage *self);
