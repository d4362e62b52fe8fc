/* Reads and measures captures on another thread, commits the result to the session, and remembers
 * which bench gave which result, so that undo and redo bring the files back too.
 *
 * Signals:
 *   "changed" ()   the bench, the problem or the question changed, or work began or ended */
#pragma once

#include "app/power/bench.h"
#include "app/session.h"
#include "formats/capture/capture-file.h"

#define PS_TYPE_BENCH_LOADER (ps_bench_loader_get_type())
G_DECLARE_FINAL_TYPE(PsBenchLoader, ps_bench_loader, PS, BENCH_LOADER, GObject)

PsBenchLoader *ps_bench_loader_new(PsSession *session);

/* A copy of the bench, for the design's panel. It is empty where the design came from its file. */
PsBench *ps_bench_loader_draft(PsBenchLoader *self);

/* Takes @draft and measures it. One that cannot be measured stays, with a problem, until it is put
 * right, and meanwhile the design keeps what it had. */
void ps_bench_loader_submit(PsBenchLoader *self, PsBench *draft);

void ps_bench_loader_open(PsBenchLoader *self, const char *const *paths);
void ps_bench_loader_cancel(PsBenchLoader *self);

/* From 0 to 1 while files are read, 1 while they are measured, and NAN when there is no work. */
double ps_bench_loader_get_progress(PsBenchLoader *self);

/* What went wrong in the latest work, or NULL. */
const char *ps_bench_loader_get_problem(PsBenchLoader *self);

/* The path of a file that waits to be told its time base, or NULL. */
const char *ps_bench_loader_get_question(PsBenchLoader *self);

/* Reads that file with the time base in @answer, or for NULL leaves it out. */
void ps_bench_loader_answer(PsBenchLoader *self, const PsCaptureOptions *answer);
