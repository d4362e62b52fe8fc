#include <glib/gi18n.h>

#include "check/check.h"
#include "formats/export/sequence.h"
#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

#define RAMP_STEPS 100
#define MARGIN_MS 10
#define TICKS_PER_MS 1e6

typedef struct {
  double time_ms; /* first, so that changes sort like doubles */
  int signal;
  double level;
} Change;

PsTrace *
ps_export_trace(const PsDesign *design, GError **error)
{
  g_autoptr(PsTrace) trace = design->measured
                                 ? ps_measured_trace(design->measured, 0, design->panel)
                                 : ps_check_trace(design);
  double first_ms = 0, last_ms = 0;

  if (ps_trace_extent(trace, &first_ms, &last_ms))
    return g_steal_pointer(&trace);
  g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                      _("the design has no power sequence to export"));
  return NULL;
}

/* A VCD holds each value, so a ramp is a staircase that passes 10 % and 90 % on time. */
static void
add_edge(GArray *changes, int signal, const PsEdge *edge, gboolean rail, double after_ms)
{
  int steps = rail && edge->ramp_ms.nominal > 0 ? RAMP_STEPS : 0;

  for (int step = 0; step <= steps; step++) {
    double done = steps ? MIN(1, (step + 0.5) / steps) : 1;
    double time_ms =
        steps ? edge->at_ms.nominal + edge->ramp_ms.nominal * ((double) step / steps - 0.1) / 0.8
              : ps_edge_time(edge, PS_AT_MIDDLE).nominal;
    *(Change *) ps_array_add(changes) =
        (Change){ MAX(time_ms, after_ms), signal, edge->rising ? done : 1 - done };
  }
}

static double
volts_of(const PsDesign *design, int signal)
{
  if (signal == PS_SIGNAL_VLED)
    return ps_or(design->vled.volts,
                 ps_or(ps_panel_range(design->panel, PS_Q_VLED, design->variant).typ, 12));
  return signal == PS_SIGNAL_VDD ? ps_or(design->vdd.volts, 3.3) : 3.3;
}

static void
append_change(GString *text, const PsDesign *design, const Change *change)
{
  if (ps_panel_signal(design->panel, change->signal)->rail)
    g_string_append_printf(text, "r%s %c\n",
                           ps_digits(change->level * volts_of(design, change->signal), 6).str,
                           'a' + change->signal);
  else
    g_string_append_printf(text, "%d%c\n", change->level > 0.5, 'a' + change->signal);
}

GBytes *
ps_export_vcd(const PsDesign *design, GError **error)
{
  g_autoptr(PsTrace) trace = ps_export_trace(design, error);
  g_autoptr(GArray) changes = ps_array_new(sizeof(Change), NULL);
  double first_ms = 0, last_ms = 0, tick = -1;

  if (!trace)
    return NULL;
  ps_trace_extent(trace, &first_ms, &last_ms);
  first_ms -= MARGIN_MS + (last_ms - first_ms) / 20;

  GString *text =
      g_string_new("$version Panelscope $end\n$timescale 1 ns $end\n$scope module panel $end\n");
  for (int s = 0; s < (int) design->panel->signals->len; s++) {
    const PsSignal *signal = ps_panel_signal(design->panel, s);
    const PsTrack *track = &trace->tracks[s];
    if (!track->present)
      continue;
    g_string_append_printf(text, "$var %s %c %s $end\n", signal->rail ? "real 64" : "wire 1",
                           'a' + s, signal->id);
    *(Change *) ps_array_add(changes) = (Change){ first_ms, s, track->starts_high };
    for (guint e = 0; e < track->edges->len; e++)
      add_edge(changes, s, ps_track_edge(track, e), signal->rail,
               g_array_index(changes, Change, changes->len - 1).time_ms);
  }
  g_string_append(text, "$upscope $end\n$enddefinitions $end\n");

  g_array_sort(changes, ps_compare_doubles);
  for (guint i = 0; i < changes->len; i++) {
    const Change *change = &g_array_index(changes, Change, i);
    double now = round((change->time_ms - first_ms) * TICKS_PER_MS);
    if (now > tick)
      g_string_append_printf(text, "#%" G_GINT64_FORMAT "\n", (gint64) (tick = now));
    append_change(text, design, change);
  }
  g_string_append_printf(
      text, "#%" G_GINT64_FORMAT "\n",
      (gint64) (MAX(tick, (last_ms - first_ms) * TICKS_PER_MS) + MARGIN_MS * TICKS_PER_MS));
  return g_string_free_to_bytes(text);
}
