#include "draw/scope/scene.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "model/array.h"
#include "model/text.h"

static void
add_breach(PsScopeScene *scene, double from_ms, double to_ms, PsStatus status)
{
  *(PsBreach *) ps_array_add(scene->breaches) =
      (PsBreach){ MIN(from_ms, to_ms), MAX(from_ms, to_ms), status };
}

/* Adds the occurrences of one reading, or only the broken ones. Returns whether any is broken. */
static gboolean
add_reading(PsScopeScene *scene,
            const PsInterval *interval,
            guint reading,
            PsStatus verdict,
            gboolean only_broken)
{
  g_autoptr(GArray) all = ps_interval_measure(interval, reading, scene->variant, scene->trace);
  gboolean any_broken = FALSE;

  for (guint i = 0; i < all->len; i++) {
    PsArrow arrow = { interval, g_array_index(all, PsMeasurement, i) };
    PsMeasurement *measured = &arrow.measured;
    if (ps_status_is_problem(measured->status))
      measured->status = MIN(measured->status, verdict);
    gboolean broken = ps_status_is_problem(measured->status);
    if (measured->status == PS_STATUS_UNMEASURED || (only_broken && !broken))
      continue;
    g_array_append_val(scene->arrows, arrow);
    if (broken)
      add_breach(scene, measured->from_ms, measured->to_ms, measured->status);
    any_broken |= broken;
  }
  return any_broken;
}

/* Shows the first reading that can be measured. Where the finding's complaint is about another
 * reading, that one is shown too. */
static void
add_interval(PsScopeScene *scene, const PsInterval *interval, const PsFinding *finding)
{
  guint before = scene->arrows->len;

  for (guint r = 0; r < interval->readings->len; r++)
    if (add_reading(scene, interval, r, finding ? finding->status : PS_STATUS_FAIL,
                    scene->arrows->len > before))
      return;
}

static int
gravest_first(gconstpointer a, gconstpointer b)
{
  return (int) ((const PsArrow *) b)->measured.status -
         (int) ((const PsArrow *) a)->measured.status;
}

static double
first_rise_ms(const PsTrack *track)
{
  for (guint i = 0; i < track->edges->len; i++)
    if (ps_track_edge(track, i)->rising)
      return ps_track_edge(track, i)->at_ms.nominal;
  return NAN;
}

/* By the first rise of VDD, or of the first signal that rises in both. */
static double
shift_between_ms(const PsTrace *designed, const PsTrace *captured)
{
  double first_ms = 0, last_ms = 0;

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    double shift_ms = first_rise_ms(&captured->tracks[s]) - first_rise_ms(&designed->tracks[s]);
    if (ps_known(shift_ms))
      return shift_ms;
  }
  return ps_trace_extent(captured, &first_ms, &last_ms) ? first_ms : 0;
}

/* A copy of @trace, @shift_ms later, that keeps its tolerances. */
static PsTrace *
shifted_trace(const PsTrace *trace, double shift_ms)
{
  PsTrace *copy = ps_trace_new();

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    ps_track_copy(&copy->tracks[s], &trace->tracks[s], shift_ms, 0);
    for (guint i = 0; i < copy->tracks[s].edges->len; i++) {
      PsSpread *at = &ps_track_edge(&copy->tracks[s], i)->at_ms;
      at->min = ps_track_edge(&trace->tracks[s], i)->at_ms.min + shift_ms;
      at->max = ps_track_edge(&trace->tracks[s], i)->at_ms.max + shift_ms;
    }
  }
  return copy;
}

static void
add_traces(PsScopeScene *scene, const PsDesign *design)
{
  double first_ms = 0, last_ms = 0;

  scene->designed = ps_check_trace(design);
  if (scene->take < 0) {
    scene->trace = ps_trace_ref(scene->designed);
  } else {
    scene->measured = ps_measured_ref(design->measured);
    scene->trace = ps_measured_trace(design->measured, scene->take, design->panel);
    scene->design_shift_ms = shift_between_ms(scene->designed, scene->trace);
  }
  scene->lined_up = shifted_trace(scene->designed, scene->design_shift_ms);
  scene->axis = shifted_trace(scene->trace, 0);
  if (!ps_trace_extent(scene->lined_up, &first_ms, &last_ms))
    return;
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    scene->axis->tracks[s].first_ms = MIN(scene->axis->tracks[s].first_ms, first_ms);
    scene->axis->tracks[s].last_ms = MAX(scene->axis->tracks[s].last_ms, last_ms);
  }
}

PsScopeScene *
ps_scope_scene_new(const PsDesign *design, const GPtrArray *findings)
{
  return ps_scope_scene_new_for_take(design, findings, -1);
}

PsScopeScene *
ps_scope_scene_new_for_take(const PsDesign *design, const GPtrArray *findings, int take)
{
  PsScopeScene *scene = g_new0(PsScopeScene, 1);
  g_autoptr(GHashTable) with_arrows = g_hash_table_new(NULL, NULL);

  scene->panel = ps_panel_ref(design->panel);
  scene->variant = g_strdup(design->variant);
  scene->take = take;
  add_traces(scene, design);
  scene->arrows = ps_array_new(sizeof(PsArrow), NULL);
  scene->breaches = ps_array_new(sizeof(PsBreach), NULL);

  for (guint i = 0; i < design->panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(design->panel, i);
    g_autofree char *id = g_strconcat("sequence.", interval->name, NULL);
    PsFinding *finding = ps_findings_find(findings, id);
    add_interval(scene, interval, finding);
    g_hash_table_add(with_arrows, finding);
  }
  g_array_sort(scene->arrows, gravest_first);

  for (guint i = 0; i < findings->len; i++) {
    const PsFinding *finding = ps_findings_at(findings, i);
    if (finding->take == take && ps_status_is_problem(finding->status) &&
        ps_known(finding->from_ms) && !g_hash_table_contains(with_arrows, finding))
      add_breach(scene, finding->from_ms, ps_or(finding->to_ms, finding->from_ms), finding->status);
  }
  return scene;
}

void
ps_scope_scene_free(PsScopeScene *scene)
{
  ps_panel_unref(scene->panel);
  g_free(scene->variant);
  ps_trace_unref(scene->trace);
  ps_trace_unref(scene->designed);
  ps_trace_unref(scene->lined_up);
  ps_trace_unref(scene->axis);
  g_clear_pointer(&scene->measured, ps_measured_unref);
  g_array_unref(scene->arrows);
  g_array_unref(scene->breaches);
  g_free(scene);
}

const PsBenchProbe *
ps_scope_scene_probe(const PsScopeScene *scene, int signal)
{
  int index = scene->measured ? ps_measured_signal(scene->measured, scene->panel, signal) : -1;

  if (index < 0)
    return NULL;
  const PsBenchProbe *probe = &ps_measured_take(scene->measured, scene->take)->probes[index];
  return probe->wave ? probe : NULL;
}

const PsEdge *
ps_scope_scene_edge(const PsScopeScene *scene, PsEdgeRef ref)
{
  if (ref.signal < 0 || ref.index >= scene->designed->tracks[ref.signal].edges->len)
    return NULL;
  return ps_track_edge(&scene->designed->tracks[ref.signal], ref.index);
}

static int
earliest_first(gconstpointer a, gconstpointer b, gpointer scene)
{
  return ps_compare_doubles(&ps_scope_scene_edge(scene, *(const PsEdgeRef *) a)->at_ms.nominal,
                            &ps_scope_scene_edge(scene, *(const PsEdgeRef *) b)->at_ms.nominal);
}

GArray *
ps_scope_scene_list_edges(const PsScopeScene *scene)
{
  GArray *edges = ps_array_new(sizeof(PsEdgeRef), NULL);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    for (guint i = 0; i < scene->designed->tracks[s].edges->len; i++)
      *(PsEdgeRef *) ps_array_add(edges) = (PsEdgeRef){ s, i };
  g_array_sort_with_data(edges, earliest_first, (gpointer) scene);
  return edges;
}

int
ps_edge_list_find(const GArray *edges, PsEdgeRef ref)
{
  for (guint i = 0; i < edges->len; i++) {
    PsEdgeRef other = g_array_index(edges, PsEdgeRef, i);
    if (other.signal == ref.signal && other.index == ref.index)
      return (int) i;
  }
  return -1;
}

char *
ps_scope_scene_describe_edge(const PsScopeScene *scene, PsEdgeRef ref)
{
  const PsEdge *edge = ps_scope_scene_edge(scene, ref);

  /* Translators: a signal, such as VDD, and a time. */
  return g_strdup_printf(edge->rising ? _("%s rises at %s") : _("%s falls at %s"),
                         ps_panel_signal(scene->panel, ref.signal)->label,
                         PS_AMOUNT(edge->at_ms.nominal, "ms"));
}

char *
ps_arrow_label(const PsArrow *arrow)
{
  const PsMeasurement *measured = &arrow->measured;
  const PsSpread *length = &measured->length_ms;
  GString *label = g_string_new(NULL);

  if (ps_status_is_problem(measured->status))
    g_string_append_printf(label, "%s ", ps_status_symbol(measured->status));
  g_string_append_printf(label, "%s: ", arrow->interval->name);
  if (measured->may_be_longer != measured->may_be_shorter)
    g_string_append(label, measured->may_be_longer ? "≥ " : "≤ ");
  if (length->min < length->max)
    g_string_append_printf(label, "%s…", PS_NUM(length->min));
  g_string_append(label, PS_AMOUNT(length->max, "ms"));
  return g_string_free(label, FALSE);
}

char *
ps_scope_scene_describe(const PsScopeScene *scene)
{
  GString *text = g_string_new(scene->arrows->len ? NULL : _("No interval can be measured."));

  for (guint i = 0; i < scene->arrows->len; i++) {
    const PsArrow *arrow = ps_scope_scene_arrow(scene, i);
    g_autofree char *reading = ps_reading_describe(scene->panel, &arrow->measured.reading);
    g_string_append_printf(text, "%s, %s, %s: %s\n", arrow->interval->name, reading,
                           PS_AMOUNT(arrow->measured.length_ms.nominal, "ms"),
                           ps_status_label(arrow->measured.status));
  }
  return g_string_free(text, FALSE);
}
