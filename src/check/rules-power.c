/* Supplies, backlight inputs and climate. */
#include <glib/gi18n.h>

#include "check/rules.h"
#include "model/text.h"

#define FUSE N_("The panel's fuse may blow; slow the supply's rise.")
#define STRESS N_("The input is overstressed.")
#define STAYS_OFF N_("The backlight may stay off or flicker.")
#define STAYS_ON N_("The backlight may not switch off.")

static const PsRule supply_rules[] = {
  { "supply.vdd_ripple", PS_Q_VDD_RIPPLE, "supply.vdd_ripple_mv", NULL,
    N_("Ripple shows as faint moving bands.") },
  { "supply.vdd_inrush", PS_Q_VDD_INRUSH, "supply.vdd_inrush_ma", NULL, FUSE },
  { "supply.vled_inrush", PS_Q_VLED_INRUSH, "supply.vled_inrush_ma", NULL, FUSE },
  { "supply.vedid", PS_Q_VEDID, "supply.vedid_v", N_("The EDID may not be readable."), STRESS },
};

static const PsRule level_rules[] = {
  { "backlight.pwm_high", PS_Q_PWM_HIGH, "backlight.pwm_high_v", STAYS_OFF, STRESS },
  { "backlight.pwm_low", PS_Q_PWM_LOW, "backlight.pwm_low_v", STRESS,
    N_("The backlight may not dim.") },
  { "backlight.enable_high", PS_Q_ENABLE_HIGH, "backlight.enable_high_v", STAYS_OFF, STRESS },
  { "backlight.enable_low", PS_Q_ENABLE_LOW, "backlight.enable_low_v", STRESS, STAYS_ON },
  { "backlight.pull", PS_Q_PULL, "backlight.pull_kohm", NULL,
    N_("An undriven input may not settle at its level.") },
};

typedef struct {
  PsRule level;
  const char *overshoot_id, *peak_key;
} RailRules;

/* A passing peak above the operating range is a warning; only the absolute maximum makes it fail,
 * and then the supply's own rule fails with it. */
static void
check_overshoot(const RailRules *rules,
                const PsDesign *design,
                const PsRail *rail,
                PsFinding *level,
                GPtrArray *findings)
{
  g_autofree char *title =
      g_strdup_printf(_("%s peak, with overshoot"), ps_quantity_label(rules->level.quantity));
  PsFinding *finding = ps_findings_add(findings, rules->overshoot_id, title, "V");
  g_autoptr(GArray) ceilings = ps_limits_copy(design->panel->limits[rules->level.quantity]);

  for (guint i = 0; i < ceilings->len; i++)
    ps_limits_at(ceilings, i)->min = ps_limits_at(ceilings, i)->typ = NAN;

  double peak_v =
      rail->volts * (1 + ps_or(rail->tolerance_pct, 0) / 100) + rail->overshoot_mv / 1000;
  PsJudgement peak = ps_judge(ceilings, design->variant, NAN, peak_v, peak_v);
  finding->key = rules->peak_key;
  ps_judgement_apply(&peak, finding);
  ps_judgement_explain(&peak, finding);
  if (!ps_status_is_problem(peak.status))
    return;
  ps_finding_advise(finding, _("Damp the supply or slow its rise, so that it peaks under %s."),
                    PS_AMOUNT(peak.range.max, "V"));
  if (peak.cause != PS_CAUSE_ABSOLUTE) {
    finding->status = PS_STATUS_WARN;
  } else if (level->status != PS_STATUS_FAIL) {
    level->message[0] = '\0';
    level->key = rules->peak_key;
    ps_judgement_apply(&peak, level);
    ps_judgement_explain(&peak, level);
    ps_finding_say(level, _("That is the supply's peak."));
    ps_finding_advise(level, "%s", finding->fix);
  }
}

static void
check_rail(const RailRules *rules, const PsDesign *design, const PsRail *rail, GPtrArray *findings)
{
  double spread = fabs(rail->volts) * ps_or(rail->tolerance_pct, 0) / 100;
  PsFinding *finding =
      ps_rule_run(&rules->level, design, rail->volts - spread, rail->volts + spread, findings);

  if (spread > 0)
    ps_finding_say(finding, _("That is the worst corner of %s ± %s."), PS_AMOUNT(rail->volts, "V"),
                   PS_AMOUNT(rail->tolerance_pct, "%"));
  check_overshoot(rules, design, rail, finding, findings);
}

static void
check_pwm(const PsDesign *design, GPtrArray *findings)
{
  static const PsRule frequency = {
    "backlight.pwm_frequency", PS_Q_PWM_FREQUENCY, "backlight.pwm_hz",
    N_("The backlight flickers visibly."),
    N_("The LED driver cannot follow: the backlight is dark or flickers.")
  };
  static const PsRule duty = { "backlight.duty", PS_Q_DUTY, "backlight.min_duty_pct",
                               N_("The lowest brightness steps are dark or flicker.") };
  const PsBacklight *backlight = &design->backlight;

  PsFinding *finding =
      ps_rule_run(&frequency, design, backlight->pwm_hz, backlight->pwm_hz, findings);
  if (ps_status_is_problem(finding->status)) {
    double bound = finding->target < finding->value ? finding->range.max : finding->range.min;
    double period_ns = 1e9 / ps_or(bound, finding->target);
    ps_finding_advise(
        finding,
        finding->target < finding->value
            ? _("Use %s or less: a period of %s ns or more. %s (%s ns) leaves some margin.")
            : _("Use %s or more: a period of %s ns or less. %s (%s ns) leaves some margin."),
        PS_AMOUNT(ps_or(bound, finding->target), "Hz"),
        PS_NUM(finding->target < finding->value ? ceil(period_ns) : floor(period_ns)),
        PS_AMOUNT(finding->target, "Hz"), PS_NUM(round(1e9 / finding->target)));
  }
  finding = ps_rule_run(&duty, design, backlight->min_duty_pct, backlight->min_duty_pct, findings);
  if (ps_status_is_problem(finding->status) && ps_known(backlight->max_level + finding->range.min))
    ps_finding_advise(finding, _("Make the lowest level above 0 at least %s of %s, which is %s."),
                      PS_NUM(ceil(finding->range.min * backlight->max_level / 100 - 1e-9)),
                      PS_NUM(backlight->max_level), PS_AMOUNT(finding->range.min, "%"));
}

static void
check_polarity(const PsDesign *design, GPtrArray *findings)
{
  if (!design->backlight.pwm_inverted)
    return;

  PsFinding *finding = ps_findings_add(findings, "backlight.polarity", _("PWM polarity"), "");
  finding->key = "backlight.pwm_inverted";
  finding->status = PS_STATUS_WARN;

  ps_finding_say(
      finding,
      _("The host inverts its PWM. Unless the board inverts it again, brightness runs backwards, "
        "the duty is not what the levels say, and the pin is high while the backlight is off."));
  ps_finding_advise(finding, _("Drop the inversion; or, if the board has an inverter, set "
                               "“backlight.pwm_inverted” to false."));
}

static void
check_climate(const PsRule *rule,
              const char *hot_key,
              const PsDesign *design,
              double coldest,
              double hottest,
              GPtrArray *findings)
{
  PsFinding *finding =
      ps_rule_run(rule, design, fmin(coldest, hottest), fmax(coldest, hottest), findings);

  if (finding->value == hottest)
    finding->key = hot_key;
  if (finding->status == PS_STATUS_PASS && !ps_known(coldest + hottest)) {
    finding->status = PS_STATUS_UNMEASURED;
    ps_finding_say(finding, _("The design gives only one end of its range."));
  }
}

void
ps_rules_power(const PsDesign *design, GPtrArray *findings)
{
  static const RailRules vdd = { { "supply.vdd", PS_Q_VDD, "supply.vdd_v",
                                   N_("The panel may not start, or may reset."),
                                   N_("The panel's logic is overstressed.") },
                                 "supply.vdd_overshoot",
                                 "supply.vdd_overshoot_mv" };
  static const RailRules vled = { { "supply.vled", PS_Q_VLED, "supply.vled_v",
                                    N_("The backlight is dim, flickers or stays off."),
                                    N_("The LED driver may burn out.") },
                                  "supply.vled_overshoot",
                                  "supply.vled_overshoot_mv" };
  static const PsRule operating = {
    "environment.operating", PS_Q_TEMPERATURE, "environment.min_c",
    N_("In the cold the picture smears."),
    N_("In the heat the picture loses contrast and the LEDs age fast.")
  };
  static const PsRule storage = { "environment.storage", PS_Q_STORAGE_TEMPERATURE,
                                  "environment.storage_min_c" };
  const PsClimate *climate = &design->climate;

  check_rail(&vdd, design, &design->vdd, findings);
  check_rail(&vled, design, &design->vled, findings);
  ps_rules_run_keys(supply_rules, G_N_ELEMENTS(supply_rules), design, findings);
  check_pwm(design, findings);
  check_polarity(design, findings);
  ps_rules_run_keys(level_rules, G_N_ELEMENTS(level_rules), design, findings);
  check_climate(&operating, "environment.max_c", design, climate->min_c, climate->max_c, findings);
  check_climate(&storage, "environment.storage_max_c", design, climate->storage_min_c,
                climate->storage_max_c, findings);
}
