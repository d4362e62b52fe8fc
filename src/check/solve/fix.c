#include "check/solve/fix.h"

#include <string.h>

#include "check/check.h"
#include "check/solve/solve.h"
#include "edid/design-timing.h"
#include "edid/edid.h"
#include "model/design-keys.h"
#include "model/text.h"

gboolean
ps_finding_is_fixable(const PsFinding *finding)
{
  return ps_status_is_problem(finding->status) && finding->take < 0 && finding->key;
}

static gboolean
change_one_timing_value(PsDesign *design, const PsFinding *finding)
{
  PsTiming timing = ps_design_timing(design);
  gboolean horizontal = g_str_has_prefix(finding->id, "timing.h_");
  PsAxis *axis = horizontal ? &timing.h : &timing.v;
  double blanking = ps_axis_blanking(axis) + finding->target - finding->value;

  if (g_str_equal(finding->id, "timing.clock")) {
    timing.clock_hz = round(finding->target * 1e6);
  } else if (g_str_equal(finding->id, "timing.frame_rate")) {
    timing.clock_hz = round(timing.clock_hz * finding->target / finding->value / 1e4) * 1e4;
  } else if (g_str_has_suffix(finding->id, "_active")) {
    axis->active = finding->target;
    timing.interlaced &= horizontal;
  } else if (blanking >= 1 && blanking <= PS_TIMING_MAX_COUNT) {
    ps_axis_resize_blanking(axis, (int) blanking, horizontal);
  }
  ps_design_set_timing(design, &timing);
  return timing.clock_hz != 0;
}

static gboolean
find_nearest_timing(PsDesign *design, const PsFinding *finding)
{
  PsTiming near = ps_design_timing(design), timing;

  if (!ps_solve_timing(&(PsTarget){ design->panel, design->variant }, 1, &(PsHost){ 0 },
                       ps_timing_is_complete(&near) ? &near : NULL, &timing, NULL))
    return FALSE;
  ps_design_set_timing(design, &timing);
  return TRUE;
}

static gboolean
change_host_format(PsDesign *design, const PsFinding *finding)
{
  PsFormat expected = ps_design_panel_format(design);

  for (guint m = 0; m < design->panel->modes->len; m++)
    if (ps_panel_mode(design->panel, m)->format == expected)
      ps_design_set_mode(design, ps_panel_mode(design->panel, m));
  return expected != PS_FORMAT_UNKNOWN &&
         ps_design_set(design, "link.format", ps_format_names[expected], NULL);
}

static gboolean
change_straps(PsDesign *design, const PsFinding *finding)
{
  for (guint m = 0; design->panel->straps->len && m < design->panel->modes->len; m++)
    if (ps_panel_mode(design->panel, m)->format == design->link.format) {
      ps_design_set_mode(design, ps_panel_mode(design->panel, m));
      return TRUE;
    }
  return FALSE;
}

static gboolean
shift_key(PsDesign *design, const PsFinding *finding)
{
  const PsKey *key = ps_key_find(finding->key);

  if (key && key->type == PS_KEY_FLAG)
    return ps_design_set(design, key->path, "false", NULL);
  if (!key || !ps_known(finding->target))
    return FALSE;
  /* The finding may be about a corner or a peak, of which the key is one part. */
  double scale = g_str_equal(key->unit, "mV") && g_str_equal(finding->unit, "V") ? 1000 : 1;
  return ps_design_set(
      design, key->path,
      PS_NUM(MAX(key->least, ps_key_get(key, design) + scale * (finding->target - finding->value))),
      NULL);
}

/* For a peak that only its supply's level can bring down, and for tolerances that scale with it. */
static gboolean
use_solved_level(PsDesign *design, const PsFinding *finding)
{
  g_autoptr(PsDesign) solved = ps_design_new(design->panel);
  g_autofree char *stem = g_strndup(finding->key, strcspn(finding->key, "_") + 1);
  gboolean changed = FALSE;

  ps_solve_levels(&(PsTarget){ design->panel, design->variant }, 1, solved, NULL, NULL);
  for (const PsKey *key = ps_keys; key->path; key++) {
    gboolean related = g_str_equal(key->path, finding->key) ||
                       (g_str_has_prefix(key->path, stem) && g_str_has_suffix(key->path, "_v") &&
                        g_str_has_prefix(stem, "supply.")) ||
                       (g_str_equal(finding->key, "backlight.pwm_hz") &&
                        g_str_equal(key->path, "backlight.min_duty_pct"));
    if (related && ps_known(ps_key_get(key, design)) && ps_known(ps_key_get(key, solved)))
      changed |= ps_design_set(design, key->path, PS_EXACT(ps_key_get(key, solved)), NULL);
  }
  return changed;
}

static gboolean
choose_variant(PsDesign *design, const PsFinding *finding)
{
  for (guint v = 0; !design->variant && v < design->panel->variants->len; v++) {
    design->variant = g_strdup(ps_panel_variant(design->panel, v)->id);
    g_autoptr(GPtrArray) findings = ps_check(design);
    if (ps_status_is_problem(ps_findings_find(findings, finding->id)->status))
      g_clear_pointer(&design->variant, g_free);
    else
      return TRUE;
  }
  return FALSE;
}

static gboolean
repair_checksums(PsDesign *design, const PsFinding *finding)
{
  g_autoptr(GBytes) damaged = design->edid;

  design->edid = ps_edid_repair_checksums(damaged);
  return TRUE;
}

static gboolean
use_solved_sequence(PsDesign *design, const PsFinding *finding)
{
  g_autoptr(GArray) steps =
      ps_solve_sequence(&(PsTarget){ design->panel, design->variant }, 1, NULL);

  if (steps)
    g_array_append_vals(g_array_set_size(design->sequence, 0), steps->data, steps->len);
  return steps != NULL;
}

static const PsRemedy *
remedies_for(const PsFinding *finding)
{
  static const PsRemedy timing[] = { change_one_timing_value, find_nearest_timing, NULL };
  static const PsRemedy format[] = { change_straps, change_host_format, NULL };
  static const PsRemedy sequence[] = { ps_remedy_move_edge, ps_remedy_move_rest,
                                       ps_remedy_push_edges, use_solved_sequence, NULL };
  static const PsRemedy edid[] = { repair_checksums, NULL };
  static const PsRemedy level[] = { choose_variant, shift_key, use_solved_level, NULL };

  if (g_str_has_prefix(finding->id, "timing."))
    return timing;
  if (g_str_has_prefix(finding->id, "sequence."))
    return sequence;
  return g_str_equal(finding->id, "link.format")  ? format
         : g_str_has_prefix(finding->id, "edid.") ? edid
                                                  : level;
}

static gboolean
is_cured(const PsDesign *fixed, const GPtrArray *before, const char *id)
{
  g_autoptr(GPtrArray) after = ps_check(fixed);

  for (guint i = 0; i < after->len; i++) {
    const PsFinding *now = after->pdata[i], *then = ps_findings_find(before, now->id);
    if (ps_status_is_problem(now->status) &&
        (g_str_equal(now->id, id) || !then || now->status > then->status))
      return FALSE;
  }
  return ps_sequence_validate(fixed->sequence, NULL);
}

PsDesign *
ps_fix(const PsDesign *design, const PsFinding *finding)
{
  g_autoptr(PsDesign) designed = ps_design_copy(design);

  if (!ps_finding_is_fixable(finding))
    return NULL;
  ps_design_set_measured(designed, NULL);

  g_autoptr(GPtrArray) before = ps_check(designed);
  for (const PsRemedy *remedy = remedies_for(finding); *remedy; remedy++) {
    g_autoptr(PsDesign) trial = ps_design_copy(designed);
    if ((*remedy)(trial, finding) && is_cured(trial, before, finding->id)) {
      ps_design_set_measured(trial, design->measured);
      return g_steal_pointer(&trial);
    }
  }
  return NULL;
}
