/* The edges of a power sequence over time. A designed sequence and a capture both become a trace,
 * and only traces are measured, so that both are judged by the same code. */
#pragma once

#include "model/panel.h"

/* A nominal value and the worst corners around it. Without a tolerance all three are equal. */
typedef struct {
  double nominal, min, max;
} PsSpread;

static inline PsSpread
ps_spread_exact(double value)
{
  return (PsSpread){ value, value, value };
}

/* Why a captured rail's edge is less sure than its sample period says. */
typedef enum {
  PS_DOUBT_NONE,
  PS_DOUBT_NO_RAMP, /* a logic probe, or clipping: only one instant on the ramp is known */
  PS_DOUBT_FLOOR,   /* the rail rests above 10 %, and was measured from where it rests */
} PsDoubt;

typedef struct {
  gboolean rising;
  PsSpread at_ms;       /* when it passes its first threshold: 10 % rising, 90 % falling */
  PsSpread ramp_ms;     /* from there to its last threshold */
  double middle;        /* how much of the ramp has gone by at 50 %; 0.5 on a straight one */
  double resolution_ms; /* how well the times are known: the sample period; 0 when designed */
  gboolean no_start;    /* it began past its first threshold: at_ms is where it was first seen */
  gboolean no_end; /* it never reached its last threshold: the ramp ends where it was last seen */
  PsDoubt doubt;
} PsEdge;

typedef struct {
  gboolean present;         /* FALSE: nothing is known of this signal */
  gboolean starts_high;     /* its state at first_ms */
  double first_ms, last_ms; /* the time over which it was watched */
  GArray *edges;            /* PsEdge, in time order, rises and falls in turn */
} PsTrack;

typedef struct {
  PsTrack tracks[PS_PANEL_MAX_SIGNALS]; /* indexed like the panel's signals */
} PsTrace;

#define ps_track_edge(track, i) (&g_array_index((track)->edges, PsEdge, i))

PsTrace *ps_trace_new(void);
PsTrace *ps_trace_ref(PsTrace *trace);
void ps_trace_unref(PsTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsTrace, ps_trace_unref)

/* The time that any track covers. FALSE when no track is present. */
gboolean ps_trace_extent(const PsTrace *trace, double *first_ms, double *last_ms);

/* When @edge passes @point. */
PsSpread ps_edge_time(const PsEdge *edge, PsEdgePoint point);

/* The nominal level at @time_ms, from 0 (off) to 1 (on), taking ramps to be straight. */
double ps_track_level(const PsTrack *track, double time_ms);
