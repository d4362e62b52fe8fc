/* Captures → the edges and levels that the rules judge. */
#pragma once

#include "check/bench/mapping.h"
#include "model/measured.h"

/* Files are taken in order. One that brings new signals joins the take before it: lined up on a
 * signal that both have, or else on its own time stamps. One that brings none starts a new take.
 * Fails where nothing is mapped, or a channel cannot be the signal that it is mapped to. */
PsMeasured *
ps_measure(const GPtrArray *captures, const GArray *mapping, const PsPanel *panel, GError **error);
