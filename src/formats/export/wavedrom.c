/* WaveJSON, drawn as a datasheet does: a column for each moment at which something happens. */
#include <string.h>

#include "check/interval.h"
#include "formats/export/sequence.h"
#include "formats/json-writer.h"
#include "model/array.h"
#include "model/text.h"

#define COLUMN 3 /* WaveDrom periods from one moment to the next */
/* WaveDrom hides the names of nodes that are capitals; these have two for each arrow. */
#define NODE_NAMES "ABCDEFGHIJKLMNOPQRSTUVWXYZАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"

static GArray *
list_moments(const PsTrace *trace)
{
  g_autoptr(GArray) all = ps_array_new(sizeof(double), NULL);
  GArray *moments = ps_array_new(sizeof(double), NULL);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    for (guint e = 0; e < trace->tracks[s].edges->len; e++) {
      *(double *) ps_array_add(all) =
          ps_edge_time(ps_track_edge(&trace->tracks[s], e), PS_AT_START).nominal;
      *(double *) ps_array_add(all) =
          ps_edge_time(ps_track_edge(&trace->tracks[s], e), PS_AT_END).nominal;
    }
  g_array_sort(all, ps_compare_doubles);
  for (guint i = 0; i < all->len; i++)
    if (i == 0 || g_array_index(all, double, i) > g_array_index(all, double, i - 1))
      g_array_append_val(moments, g_array_index(all, double, i));
  return moments;
}

static guint
period_of(const GArray *moments, double time_ms)
{
  guint index = 0;

  while (index + 1 < moments->len && g_array_index(moments, double, index) < time_ms)
    index++;
  return COLUMN * (index + 1);
}

/* WaveDrom reads tags in its labels. */
static char *
label_of(const char *text)
{
  return g_strdelimit(ps_text_plain(text, 80), "<>&", ' ');
}

static void
write_signal(
    PsJsonWriter *w, const PsSignal *signal, int index, const PsTrack *track, const GArray *moments)
{
  char on = index == PS_SIGNAL_LVDS ? 'x' : index == PS_SIGNAL_PWM ? 'p' : '1';
  g_autofree char *wave = g_strnfill((gsize) COLUMN * (moments->len + 1), '.');
  g_autofree char *name = label_of(signal->label);

  wave[0] = track->starts_high ? on : '0';
  for (guint e = 0; e < track->edges->len; e++) {
    const PsEdge *edge = ps_track_edge(track, e);
    if (signal->rail)
      wave[period_of(moments, edge->at_ms.nominal)] = edge->rising ? 'u' : 'd';
    wave[period_of(moments, ps_edge_time(edge, signal->rail ? PS_AT_END : PS_AT_MIDDLE).nominal)] =
        edge->rising ? on : '0';
  }
  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "name", name);
  ps_json_string(w, "wave", wave);
  ps_json_end(w);
}

/* Writes a row of two nodes, and returns the edge between them. */
static char *
write_arrow(PsJsonWriter *w,
            const PsInterval *interval,
            const PsMeasurement *one,
            const GArray *moments,
            guint number)
{
  g_autofree char *first = g_utf8_substring(NODE_NAMES, 2L * number, 2L * number + 1);
  g_autofree char *second = g_utf8_substring(NODE_NAMES, 2L * number + 1, 2L * number + 2);
  guint from = period_of(moments, MIN(one->from_ms, one->to_ms)),
        to = period_of(moments, MAX(one->from_ms, one->to_ms));
  g_autofree char *lead = g_strnfill(from, '.');
  g_autofree char *gap = g_strnfill(MAX(to - from, 1) - 1, '.');
  g_autofree char *nodes = g_strconcat(lead, first, gap, second, NULL);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "node", nodes);
  ps_json_end(w);
  return g_strdup_printf("%s<->%s %s%s %s", first, second,
                         ps_status_is_problem(one->status) ? "(!) " : "", interval->name,
                         PS_AMOUNT(one->length_ms.nominal, "ms"));
}

static GPtrArray *
write_arrows(PsJsonWriter *w, const PsDesign *design, const PsTrace *trace, const GArray *moments)
{
  GPtrArray *edges = g_ptr_array_new_with_free_func(g_free);

  for (guint i = 0;
       i < design->panel->intervals->len && 2L * edges->len < g_utf8_strlen(NODE_NAMES, -1); i++) {
    const PsInterval *interval = ps_panel_interval(design->panel, i);
    g_autoptr(GArray) found = ps_interval_measure(interval, 0, design->variant, trace);
    const PsMeasurement *worst = NULL;
    for (guint m = 0; m < found->len; m++) {
      const PsMeasurement *one = &g_array_index(found, PsMeasurement, m);
      if (one->status != PS_STATUS_UNMEASURED && (!worst || one->status > worst->status))
        worst = one;
    }
    if (worst)
      g_ptr_array_add(edges, write_arrow(w, interval, worst, moments, edges->len));
  }
  return edges;
}

GBytes *
ps_export_wavedrom(const PsDesign *design, GError **error)
{
  g_autoptr(PsTrace) trace = ps_export_trace(design, error);

  if (!trace)
    return NULL;

  g_autoptr(GArray) moments = list_moments(trace);
  g_autofree char *title = label_of(design->name ? design->name : design->panel->name);
  PsJsonWriter *w = ps_json_writer_new(PS_JSON_LINES);
  ps_json_begin_array(w, "signal", PS_JSON_LINES);
  for (int s = 0; s < (int) design->panel->signals->len; s++)
    if (trace->tracks[s].present)
      write_signal(w, ps_panel_signal(design->panel, s), s, &trace->tracks[s], moments);
  g_autoptr(GPtrArray) edges = write_arrows(w, design, trace, moments);
  ps_json_end(w);
  ps_json_begin_array(w, "edge", PS_JSON_LINES);
  for (guint i = 0; i < edges->len; i++)
    ps_json_string(w, NULL, edges->pdata[i]);
  ps_json_end(w);
  ps_json_begin_object(w, "head", PS_JSON_INLINE);
  ps_json_string(w, "text", title);

  char *text = ps_json_writer_finish(w);
  return g_bytes_new_take(text, strlen(text));
}
