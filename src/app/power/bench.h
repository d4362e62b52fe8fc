/* The captures that are open, and which of their channels is which signal. */
#pragma once

#include "check/bench/mapping.h"

typedef struct {
  PsPanel *panel;      /* whose signals the mapping counts */
  GPtrArray *captures; /* PsCapture */
  GArray *mapping;     /* PsAssignment */
} PsBench;

/* For @panel: a copy of @bench, or for NULL an empty one. Signals that @panel lacks drop out. */
PsBench *ps_bench_copy(const PsBench *bench, PsPanel *panel);
void ps_bench_free(PsBench *bench);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsBench, ps_bench_free)

/* Adds @captures (PsCapture) and guesses their channels. Each replaces one of the same name. */
void ps_bench_add(PsBench *bench, const GPtrArray *captures);
void ps_bench_remove(PsBench *bench, guint capture);

/* NULL where @signal has no channel in that capture. */
const PsAssignment *ps_bench_find(const PsBench *bench, guint capture, int signal);

/* Gives @signal the @channel, or none for NULL. Signal @holder, unless it is -1, had that channel
 * and gets @signal's in exchange. */
void ps_bench_assign(PsBench *bench, guint capture, int signal, const char *channel, int holder);

gboolean ps_bench_has_guess(const PsBench *bench);
void ps_bench_confirm(PsBench *bench);
