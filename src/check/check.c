#include "check/check.h"

#include <glib/gi18n.h>

#include "check/rules.h"
#include "model/design-keys.h"
#include "model/text.h"

PsFinding *
ps_rule_run(
    const PsRule *rule, const PsDesign *design, double low, double high, GPtrArray *findings)
{
  const char *unit = ps_quantities[rule->quantity].unit;
  PsFinding *finding = ps_findings_add(findings, rule->id, ps_quantity_label(rule->quantity), unit);
  PsJudgement judgement = ps_judge(design->panel->limits[rule->quantity], design->variant,
                                   design->backlight.pwm_hz, low, high);

  finding->key = rule->key;
  ps_judgement_apply(&judgement, finding);
  ps_judgement_explain(&judgement, finding);
  if (!ps_status_is_problem(finding->status))
    return finding;

  const char *symptom = judgement.too_high ? rule->if_high : rule->if_low;
  PsShort bound = ps_amount(ps_judgement_bound(&judgement), unit),
          target = ps_amount(finding->target, unit);
  if (symptom && judgement.cause != PS_CAUSE_TYPICAL)
    ps_finding_say(finding, "%s", _(symptom));
  if (g_str_equal(bound.str, target.str))
    ps_finding_advise(finding, _("Use %s."), target.str);
  else
    ps_finding_advise(finding,
                      judgement.too_high ? _("Lower it to %s or less; %s leaves some margin.")
                                         : _("Raise it to %s or more; %s leaves some margin."),
                      bound.str, target.str);
  return finding;
}

void
ps_rules_run_keys(const PsRule *rules, gsize count, const PsDesign *design, GPtrArray *findings)
{
  for (gsize i = 0; i < count; i++) {
    double value = ps_key_get(ps_key_find(rules[i].key), design);
    ps_rule_run(&rules[i], design, value, value, findings);
  }
}

PsTrace *
ps_check_trace(const PsDesign *design)
{
  return ps_sequence_to_trace(design->sequence, design->panel);
}

GPtrArray *
ps_check(const PsDesign *design)
{
  GPtrArray *findings = ps_findings_new();
  g_autoptr(PsTrace) trace = ps_check_trace(design);

  ps_rules_timing(design, findings);
  ps_rules_source(design, findings);
  ps_rules_link(design, findings);

  ps_rules_intervals(design, trace, findings);
  ps_rules_idle(design, trace, findings);
  ps_rules_power(design, findings);
  ps_rules_edid(design, findings);
  for (guint i = 0; i < findings->len; i++) {
    PsFinding *finding = ps_findings_at(findings, i);
    if (finding->key && finding->status != PS_STATUS_UNMEASURED)
      finding->origin = g_strdup(ps_design_get_origin(design, finding->key));
  }
  ps_rules_measured(design, findings);
  return findings;
}

GPtrArray *
ps_check_timing(PsPanel *panel, const PsTiming *timing)
{
  g_autoptr(PsDesign) design = ps_design_new(panel);
  GPtrArray *findings = ps_findings_new();

  design->timing = *timing;
  ps_rules_timing(design, findings);
  return findings;
}
