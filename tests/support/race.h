/* Times whole commands, for benchmarks that set Panelscope beside another tool in one run. */
#pragma once

#include <glib.h>

typedef struct {
  double seconds, peak_mib;
} RaceResult;

/* The quickest of @runs runs of a NULL-terminated command, with its output dropped. */
RaceResult race(int runs, const char *program, ...) G_GNUC_NULL_TERMINATED;

/* Prints a figure against its target, and marks the benchmark as failed where it misses. */
void race_at_least(const char *what, double figure, double target);
void race_at_most(const char *what, double figure, double target);
