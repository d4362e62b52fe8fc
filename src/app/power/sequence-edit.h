/* The changes that the Power page makes to a draft's sequence. */
#pragma once

#include "draw/scope/scene.h"

/* Sorts the sequence and returns the step behind @ref, or NULL. */
PsStep *ps_edit_find_step(PsDesign *draft, PsEdgeRef ref);

/* Each keeps the tolerance around the new value, and goes only as far as that signal's other edges
 * allow. It returns the value reached, or NAN where there is no such edge. */
double ps_edit_move(PsDesign *draft, PsEdgeRef ref, double at_ms);
double ps_edit_ramp(PsDesign *draft, PsEdgeRef ref, double ramp_ms);

/* A last rise of VDD that only ends the off time is no cycle of its own. It stays last when cycles
 * are added or removed. */
guint ps_edit_count_cycles(const PsDesign *design);

/* Repeats the last power cycle after a legal off time. */
gboolean ps_edit_add_cycle(PsDesign *draft, GError **error);
void ps_edit_remove_cycle(PsDesign *draft);

/* Replaces the sequence by one that meets the panel's limits. */
void ps_edit_use_typical(PsDesign *draft);
