#include <glib/gi18n.h>

#include "check/compare.h"
#include "cli/findings-output.h"
#include "formats/panel-store.h"

static void
json_candidate(PsJsonWriter *writer, const PsCandidate *candidate)
{
  ps_json_string(writer, "id", candidate->panel->id);
  ps_json_string(writer, "variant", candidate->variant);
  ps_json_boolean(writer, "own", candidate->is_own);
  ps_json_string(writer, "fit", ps_status_names[candidate->verdict]);
  ps_json_string(writer, "outline", candidate->outline);
  ps_json_begin_array(writer, "pins", PS_JSON_LINES);
  for (guint i = 0; i < candidate->pins->len; i++) {
    const PsPinDifference *pin = &g_array_index(candidate->pins, PsPinDifference, i);
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    ps_json_string(writer, "risk", ps_risk_names[pin->risk]);
    ps_json_number(writer, "first", pin->first);
    ps_json_number(writer, "last", pin->last);
    ps_json_string(writer, "board", pin->ours);
    ps_json_string(writer, "panel", pin->theirs);
    ps_json_string(writer, "message", pin->text);
    ps_json_end(writer);
  }
  ps_json_end(writer);
  ps_json_begin_object(writer, "figures", PS_JSON_LINES);
  for (guint q = 0; q < ps_n_compared_quantities; q++) {
    PsRange range = ps_panel_range(candidate->panel, ps_compared_quantities[q], candidate->variant);
    ps_json_begin_object(writer, ps_quantities[ps_compared_quantities[q]].key, PS_JSON_INLINE);
    ps_json_number(writer, "min", range.min);
    ps_json_number(writer, "typ", range.typ);
    ps_json_number(writer, "max", range.max);
    ps_json_end(writer);
  }
  ps_json_end(writer);
  ps_cli_json_findings(writer, candidate->findings);
}

static void
print_json(const GArray *candidates)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_json_begin_array(writer, "panels", PS_JSON_LINES);
  for (guint i = 0; i < candidates->len; i++) {
    ps_json_begin_object(writer, NULL, PS_JSON_LINES);
    json_candidate(writer, ps_candidate_at(candidates, i));
    ps_json_end(writer);
  }
  ps_cli_print_json(writer);
}

static void
add_pins(PsTable *table, const PsCandidate *candidate, PsRisk risk)
{
  static const char *const colours[] = { "2", "1;33", "1;31" };

  for (guint i = 0; i < candidate->pins->len; i++) {
    const PsPinDifference *pin = &g_array_index(candidate->pins, PsPinDifference, i);
    g_autofree char *names = ps_pin_difference_title(pin);
    if (pin->risk == risk)
      ps_table_add(table, colours[risk], ps_risk_label(risk), names, pin->text);
  }
}

static void
print_candidate(const PsCandidate *candidate)
{
  g_autofree char *summary = ps_findings_summary(candidate->findings);
  PsTable *table = ps_table_new("rll");

  ps_cli_print("%s %s%s: %s\n", ps_status_symbol(candidate->verdict), candidate->title,
               candidate->is_own ? _(" (this design's)") : "", summary);
  add_pins(table, candidate, PS_RISK_DANGEROUS);
  for (PsStatus status = PS_STATUS_FAIL; status >= PS_STATUS_WARN; status--)
    for (guint i = 0; i < candidate->findings->len; i++) {
      const PsFinding *finding = candidate->findings->pdata[i];
      g_autofree char *gist = ps_finding_gist(finding);
      if (finding->status == status)
        ps_table_add(table, ps_cli_status_colour(status), ps_status_label(status), finding->title,
                     gist);
    }
  add_pins(table, candidate, PS_RISK_CHECK);
  add_pins(table, candidate, PS_RISK_HARMLESS);
  if (!candidate->is_own)
    ps_table_add_note(table, candidate->outline);
  ps_table_finish(table);
  ps_cli_print("\n");
}

static void
print_figures(const GArray *candidates)
{
  g_autofree char *alignments = g_strnfill(candidates->len + 1, 'r');

  alignments[0] = 'l';
  PsTable *table = ps_table_new(alignments);
  for (int q = -1; q < (int) ps_n_compared_quantities; q++) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(cells, g_strdup(q < 0 ? "" : ps_quantity_label(ps_compared_quantities[q])));
    for (guint c = 0; c < candidates->len; c++)
      g_ptr_array_add(cells, q < 0 ? g_strdup(ps_candidate_at(candidates, c)->title)
                                   : ps_candidate_figure(ps_candidate_at(candidates, c),
                                                         ps_compared_quantities[q]));
    ps_table_add_cells(table, NULL, (const char *const *) cells->pdata);
  }
  ps_table_finish(table);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL },
    { 0 },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);

  if (!design)
    return PS_EXIT_ERROR;
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  g_autoptr(GArray) candidates = ps_compare(design, panels);
  for (guint i = 0; !json && i < candidates->len; i++)
    print_candidate(ps_candidate_at(candidates, i));
  (json ? print_json : print_figures)(candidates);
  /* That other panels do not fit is the answer, not a failure. */
  return ps_cli_exit_status(ps_candidate_at(candidates, 0)->findings, FALSE);
}

const PsCommand ps_command_compare = {
  .name = "compare",
  .arguments = "[DESIGN]",
  .summary = N_("Try the board with every other panel: rules, pins, outline and figures"),
  .example = "panelscope-cli compare board.panelscope",
  .run = run,
};
