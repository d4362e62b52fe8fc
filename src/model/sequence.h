/* A designed power sequence: a list of edges with ramps, over one or more power cycles. */
#pragma once

#include "model/trace.h"

#define PS_SEQUENCE_MAX_EDGES 4096
#define PS_SEQUENCE_MAX_MS 1e9

typedef struct {
  char signal[32]; /* an id, not an index, so that it outlives a change of panel */
  gboolean rising;
  PsSpread at_ms; /* see PsEdge */
  PsSpread ramp_ms;
} PsStep;

#define ps_sequence_step(steps, i) (&g_array_index(steps, PsStep, i))

/* An empty array of PsStep, in no particular order. */
GArray *ps_sequence_new(void);
PsStep *
ps_sequence_add(GArray *steps, const char *signal, gboolean rising, double at_ms, double ramp_ms);

/* Puts @steps in time order. Steps at one time keep their order. */
void ps_sequence_sort(GArray *steps);

/* Fails unless each signal rises and falls in turn, without its ramps overlapping. */
gboolean ps_sequence_validate(const GArray *steps, GError **error);

/* Moves step @index to @at_ms, tolerance and all, as far as that signal's other edges allow. */
void ps_sequence_move(GArray *steps, guint index, double at_ms);

/* Steps of signals that @panel lacks are left out. */
PsTrace *ps_sequence_to_trace(const GArray *steps, const PsPanel *panel);
