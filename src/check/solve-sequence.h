/* Finds a power sequence that several panels accept, under every reading of their intervals. */
#pragma once

#include "model/sequence.h"

/* A panel, and which of its variants; NULL means that all of them must fit. */
typedef struct {
  PsPanel *panel;
  const char *variant;
} PsTarget;

/* One power cycle and the next rise of VDD, as PsStep, with margin wherever the limits leave room.
 * Where there is none, returns NULL and adds a sentence on each limit in the conflict to
 * @conflicts, which may be NULL. */
GArray *ps_solve_sequence(const PsTarget *targets, guint n_targets, GPtrArray *conflicts);
