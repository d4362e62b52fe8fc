/* What a scope shows of a design, worked out once so that drawing only has to place it. */
#pragma once

#include "check/interval.h"
#include "model/design.h"

/* One occurrence of a datasheet interval. */
typedef struct {
  const PsInterval *interval;
  PsMeasurement measured; /* its status is never worse than the interval's finding */
} PsArrow;

/* A stretch of time in which a rule is broken. */
typedef struct {
  double from_ms, to_ms;
  PsStatus status;
} PsBreach;

typedef struct {
  PsPanel *panel;
  char *variant;
  PsTrace *trace;   /* the one that the checker judged: the take's, or else the design's */
  GArray *arrows;   /* PsArrow, the gravest first */
  GArray *breaches; /* PsBreach */

  int take; /* of @measured, or -1 for the design alone */
  PsMeasured *measured;
  PsTrace *designed;      /* in the design's own time */
  double design_shift_ms; /* added to that time, it lines the design up with the take */
  PsTrace *lined_up;      /* the design as it is drawn */
  PsTrace *axis;          /* what a viewport is laid out on: @trace, with room for the design */
} PsScopeScene;

#define ps_scope_scene_arrow(scene, i) (&g_array_index((scene)->arrows, PsArrow, i))

/* @findings are those of ps_check(@design). The scene outlives both. */
PsScopeScene *ps_scope_scene_new(const PsDesign *design, const GPtrArray *findings);
/* The same for one of the design's measured takes; -1 is the design alone. */
PsScopeScene *
ps_scope_scene_new_for_take(const PsDesign *design, const GPtrArray *findings, int take);
void ps_scope_scene_free(PsScopeScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsScopeScene, ps_scope_scene_free)

/* Where the take recorded @signal; NULL where there are no samples of it. */
const PsBenchProbe *ps_scope_scene_probe(const PsScopeScene *scene, int signal);

/* Names a designed edge in a way that lasts while edges are moved. A negative signal names none. */
typedef struct {
  int signal;
  guint index; /* within the signal's track */
} PsEdgeRef;

#define PS_NO_EDGE ((PsEdgeRef){ -1, 0 })

/* NULL where @scene has no such edge. */
const PsEdge *ps_scope_scene_edge(const PsScopeScene *scene, PsEdgeRef ref);

/* When a designed @edge passes @point, on the scope's time axis. */
static inline double
ps_scope_scene_edge_ms(const PsScopeScene *scene, const PsEdge *edge, PsEdgePoint point)
{
  return ps_edge_time(edge, point).nominal + scene->design_shift_ms;
}

/* Every edge as a PsEdgeRef, in time order. */
GArray *ps_scope_scene_list_edges(const PsScopeScene *scene);

/* Where @ref is in such a list, or -1. */
int ps_edge_list_find(const GArray *edges, PsEdgeRef ref);

/* "VDD rises at 0 ms" */
char *ps_scope_scene_describe_edge(const PsScopeScene *scene, PsEdgeRef ref);

/* "T3: 220 ms", led by the status symbol where it is a problem. */
char *ps_arrow_label(const PsArrow *arrow);

/* The intervals in words, for those who cannot see the drawing. */
char *ps_scope_scene_describe(const PsScopeScene *scene);
