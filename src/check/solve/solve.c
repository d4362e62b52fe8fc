#include "check/solve/solve.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "edid/design-timing.h"
#include "model/array.h"
#include "model/text.h"

void
ps_solution_free(PsSolution *solution)
{
  ps_design_free(solution->design);
  g_array_unref(solution->windows);
  g_ptr_array_unref(solution->conflicts);
  g_ptr_array_unref(solution->notes);
  g_free(solution);
}

static gboolean
edid_timing_fits(const PsTarget *target, const PsHost *host, GPtrArray *conflicts)
{
  g_autoptr(PsDesign) design = ps_design_new(target->panel);

  design->timing_from_edid = TRUE;
  PsTiming timing = ps_design_timing(design);
  g_autoptr(GPtrArray) findings = ps_check_timing(target->panel, &timing);
  gboolean rate_fits =
      !(host->frame_rate_hz > 0) ||
      fabs(ps_timing_frame_rate(&timing) / host->frame_rate_hz - 1) <= PS_RATE_TOLERANCE;
  if (ps_timing_is_complete(&timing) && ps_findings_verdict(findings) == PS_STATUS_PASS &&
      rate_fits && fmod(ps_axis_total(&timing.h), MAX(1, host->h_align)) == 0)
    return TRUE;
  ps_conflict_add(conflicts, _("%s has no EDID whose timing could serve instead."),
                  target->panel->name);
  return FALSE;
}

static gboolean
solve_timing(const PsTarget *targets, guint n_targets, const PsHost *host, PsSolution *solution)
{
  g_autoptr(GPtrArray) conflicts = g_ptr_array_new_with_free_func(g_free);
  gboolean from_edid = n_targets > 1 && host->clock_hz == 0;

  if (ps_solve_timing(targets, n_targets, host, NULL, &solution->design->timing, conflicts))
    return TRUE;
  for (guint t = 0; n_targets > 1 && host->clock_hz == 0 && t < n_targets; t++)
    from_edid &= edid_timing_fits(&targets[t], host, conflicts);
  solution->design->timing_from_edid = from_edid;
  if (from_edid)
    ps_conflict_add(solution->notes,
                    _("The panels share no timing, so the board takes it from each one's EDID."));
  else
    g_ptr_array_extend_and_steal(solution->conflicts, g_steal_pointer(&conflicts));
  return from_edid;
}

static guint
count_conflicts(const PsTarget *targets, guint n_targets)
{
  g_autoptr(GPtrArray) conflicts = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(PsDesign) scratch = ps_design_new(targets[0].panel);
  G_GNUC_UNUSED g_autoptr(GArray) steps = ps_solve_sequence(targets, n_targets, conflicts);

  ps_solve_levels(targets, n_targets, scratch, NULL, conflicts);
  return conflicts->len;
}

/* A design names one variant, so that one is tried on every panel that has it. */
static void
try_variant(PsTarget *trial, const PsTarget *given, guint n_targets, const char *variant)
{
  for (guint t = 0; t < n_targets; t++) {
    trial[t] = given[t];
    if (!given[t].variant && variant && ps_panel_find_variant(given[t].panel, variant, NULL) >= 0)
      trial[t].variant = variant;
  }
}

static const char *
choose_variant(const PsTarget *given, guint n_targets)
{
  g_autofree PsTarget *trial = g_new(PsTarget, n_targets);
  const char *best = NULL;
  guint fewest = G_MAXUINT;

  for (guint t = 0; t < n_targets; t++)
    if (given[t].variant)
      return given[t].variant;
  for (guint t = 0; t < n_targets; t++)
    for (guint v = 0; v < given[t].panel->variants->len; v++) {
      try_variant(trial, given, n_targets, ps_panel_variant(given[t].panel, v)->id);
      guint count = count_conflicts(trial, n_targets);
      if (count < fewest) {
        fewest = count;
        best = trial[t].variant;
      }
    }
  return best;
}

PsSolution *
ps_solve(const PsTarget *given, guint n_targets, const PsHost *host)
{
  PsSolution *solution = g_new(PsSolution, 1);
  g_autofree PsTarget *targets = g_new0(PsTarget, n_targets);
  const char *variant = choose_variant(given, n_targets);

  *solution = (PsSolution){ ps_design_new(given[0].panel), ps_array_new(sizeof(PsWindow), NULL),
                            g_ptr_array_new_with_free_func(g_free),
                            g_ptr_array_new_with_free_func(g_free) };
  solution->design->variant = g_strdup(variant);
  try_variant(targets, given, n_targets, variant);
  for (guint t = 0; t < n_targets; t++)
    if (targets[t].variant && !given[t].variant)
      ps_conflict_add(solution->notes, _("%s is taken to be %s."), targets[t].panel->name,
                      targets[t].variant);

  gboolean solved = solve_timing(targets, n_targets, host, solution);
  solved &=
      ps_solve_levels(targets, n_targets, solution->design, solution->windows, solution->conflicts);
  g_autoptr(GArray) steps = ps_solve_sequence(targets, n_targets, solution->conflicts);
  if (solved && steps)
    g_array_append_vals(solution->design->sequence, steps->data, steps->len);
  else
    g_clear_pointer(&solution->design, ps_design_free);
  return solution;
}
