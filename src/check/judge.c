#include "check/judge.h"

#include <glib/gi18n.h>

#include "model/text.h"

/* Limits are inclusive, so rounding in a division or a sum must not tip a value over one. */
#define EPSILON 1e-9

static double
snap(double margin, double bound)
{
  return fabs(margin) <= EPSILON * MAX(1, fabs(bound)) ? 0 : margin;
}

static double
side_margin(const PsLimit *limit, gboolean high, double value)
{
  return high ? snap(limit->max - value, limit->max) : snap(value - limit->min, limit->min);
}

static gboolean
side_is_broken(const PsLimit *limit, gboolean high, double value)
{
  double margin = side_margin(limit, high, value);

  return margin < 0 || (margin == 0 && (high ? limit->max_exclusive : limit->min_exclusive));
}

/* The statements of one weight about one side. */
typedef struct {
  const PsLimit *broken, *kept;
} Tally;

static PsJudgement
judge_side(const GPtrArray *limits, gboolean high, double value)
{
  enum {
    ABSOLUTE,
    STATED,
    SOFT,
    N_WEIGHTS
  };
  static const PsCause causes[] = { PS_CAUSE_ABSOLUTE, PS_CAUSE_LIMIT, PS_CAUSE_SOFT };
  PsJudgement result = {
    .status = PS_STATUS_PASS, .too_high = high, .value = value, .margin = NAN
  };
  Tally tallies[N_WEIGHTS] = { { 0 } };

  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = limits->pdata[i];
    double margin = side_margin(limit, high, value);
    if (!ps_known(margin))
      continue;
    Tally *tally = &tallies[ps_limit_is_soft(limit)            ? SOFT
                            : limit->kind == PS_LIMIT_ABSOLUTE ? ABSOLUTE
                                                               : STATED];
    const PsLimit **slot = side_is_broken(limit, high, value) ? &tally->broken : &tally->kept;
    if (!*slot || margin < side_margin(*slot, high, value))
      *slot = limit;
    if (!(margin >= result.margin)) {
      result.margin = margin;
      result.limit = limit;
    }
  }
  for (int weight = 0; weight < N_WEIGHTS; weight++) {
    const Tally *tally = &tallies[weight];
    gboolean disputed = weight != SOFT && tally->kept;
    PsStatus status = weight == SOFT || disputed ? PS_STATUS_WARN : PS_STATUS_FAIL;
    if (tally->broken && status > result.status) {
      result.status = status;
      result.cause = disputed ? PS_CAUSE_DISPUTED : causes[weight];
      result.limit = tally->broken;
      result.other = disputed ? tally->kept : NULL;
    }
  }
  return result;
}

static gboolean
is_worse(const PsJudgement *a, const PsJudgement *b)
{
  if (a->status != b->status)
    return a->status > b->status;
  return ps_known(a->margin) && !(a->margin >= b->margin);
}

/* The first typical value, where no statement gives an operating range. */
static const PsLimit *
lone_typical(const GPtrArray *limits)
{
  const PsLimit *typical = NULL;

  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = limits->pdata[i];
    if (limit->kind != PS_LIMIT_ABSOLUTE && (ps_known(limit->min) || ps_known(limit->max)))
      return NULL;
    if (!typical && ps_known(limit->typ))
      typical = limit;
  }
  return typical;
}

static PsJudgement
judge_typical(const GPtrArray *limits, const PsLimit *typical, double low, double high)
{
  double value = fabs(high - typical->typ) > fabs(low - typical->typ) ? high : low;
  PsJudgement result = { .status = PS_STATUS_PASS,
                         .too_high = value > typical->typ,
                         .value = value,
                         .margin = NAN,
                         .limit = typical };

  if (fabs(value - typical->typ) <= (PS_TYPICAL_TOLERANCE + EPSILON) * fabs(typical->typ))
    return result;
  result.status = PS_STATUS_WARN;
  result.cause = PS_CAUSE_TYPICAL;
  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = limits->pdata[i];
    if (fabs(value - limit->typ) <= PS_TYPICAL_TOLERANCE * fabs(limit->typ))
      result.other = limit;
  }
  return result;
}

static PsJudgement
judge_case(const GArray *all, const char *variant, double pwm_hz, double low, double high)
{
  g_autoptr(GPtrArray) limits = g_ptr_array_new();

  for (guint i = 0; i < all->len; i++)
    if (ps_limit_applies(ps_limits_at(all, i), variant, pwm_hz))
      g_ptr_array_add(limits, ps_limits_at(all, i));

  PsJudgement below = judge_side(limits, FALSE, low), above = judge_side(limits, TRUE, high);
  PsJudgement result = is_worse(&above, &below) ? above : below;
  const PsLimit *typical = lone_typical(limits);
  if (typical && result.status == PS_STATUS_PASS)
    result = judge_typical(limits, typical, low, high);

  result.range = ps_limits_range(all, variant, pwm_hz);
  if (!typical && !ps_known(result.range.min) && !ps_known(result.range.max))
    result.status = PS_STATUS_UNSPECIFIED;
  else if (!ps_known(low))
    result.status = PS_STATUS_UNMEASURED;
  if (!result.limit && limits->len)
    result.limit = limits->pdata[0];
  return result;
}

static GPtrArray *
variant_cases(const GArray *limits, const char *variant)
{
  GPtrArray *cases = g_ptr_array_new();

  for (guint i = 0; !variant && i < limits->len; i++) {
    char *named = ps_limits_at(limits, i)->when.variant;
    if (named && !g_ptr_array_find_with_equal_func(cases, named, g_str_equal, NULL))
      g_ptr_array_add(cases, named);
  }
  /* Where only one variant is named, "" stands for the others. */
  if (cases->len < 2)
    g_ptr_array_add(cases, (gpointer) (variant ? variant : ""));
  return cases;
}

/* Frequencies on each side of every edge that a condition names. */
static GArray *
pwm_cases(const GArray *limits, double pwm_hz)
{
  GArray *cases = g_array_new(FALSE, FALSE, sizeof(double));

  for (guint i = 0; !ps_known(pwm_hz) && i < limits->len; i++) {
    const PsCondition *when = &ps_limits_at(limits, i)->when;
    const double edges[] = { when->pwm_from_hz, when->pwm_to_hz, when->pwm_below_hz };
    for (gsize e = 0; e < G_N_ELEMENTS(edges); e++)
      if (ps_known(edges[e]))
        g_array_append_vals(cases, ((double[]){ edges[e] * 0.999, edges[e], edges[e] * 1.001 }), 3);
  }
  if (cases->len == 0)
    g_array_append_val(cases, pwm_hz);
  return cases;
}

PsJudgement
ps_judge(const GArray *limits, const char *variant, double pwm_hz, double low, double high)
{
  g_autoptr(GPtrArray) variants = variant_cases(limits, variant);
  g_autoptr(GArray) frequencies = pwm_cases(limits, pwm_hz);
  PsJudgement worst = { .status = PS_STATUS_PASS }, best = worst;

  low = ps_or(low, high);
  high = ps_or(high, low);
  for (guint i = 0; i < variants->len * frequencies->len; i++) {
    PsJudgement one = judge_case(limits, variants->pdata[i % variants->len],
                                 g_array_index(frequencies, double, i / variants->len), low, high);
    if (i == 0 || is_worse(&one, &worst))
      worst = one;
    if (i == 0 || is_worse(&best, &one))
      best = one;
  }
  if (ps_status_is_problem(worst.status) && best.status != worst.status) {
    worst.status = PS_STATUS_WARN;
    worst.cause = variants->len > 1 ? PS_CAUSE_VARIANT : PS_CAUSE_PWM;
  } else if (worst.status == PS_STATUS_UNMEASURED && variants->len > 1) {
    worst.range = (PsRange){ NAN, NAN, NAN, FALSE, FALSE }; /* no one variant's stands for all */
  }
  return worst;
}

void
ps_judgement_apply(const PsJudgement *judgement, PsFinding *finding)
{
  const PsLimit *limit = judgement->limit;

  finding->status = judgement->status;
  finding->value = judgement->value;
  finding->margin = judgement->margin;
  finding->range = judgement->range;
  g_clear_pointer(&finding->source, g_free);
  if (limit) {
    finding->basis = limit->basis;
    finding->source = g_strdup(limit->source ? limit->source : "");
  }
  finding->target = ps_status_is_problem(judgement->status) ? ps_judgement_target(judgement) : NAN;
}

static void
explain_breach(const PsJudgement *judgement, PsFinding *finding)
{
  const PsLimit *limit = judgement->limit;
  gboolean high = judgement->too_high;
  PsShort value = ps_amount(judgement->value, finding->unit);
  PsShort bound = ps_amount(high ? limit->max : limit->min, finding->unit);
  g_autofree char *condition = ps_condition_describe(&limit->when);

  if (!ps_known(high ? limit->max : limit->min))
    ps_finding_say(finding,
                   _("%s is more than 2 %% from the typical %s; the datasheet gives no range."),
                   value.str, PS_AMOUNT(limit->typ, finding->unit));
  else if (judgement->margin == 0)
    ps_finding_say(finding, _("%s is on a limit that must not be reached."), value.str);
  else if (judgement->cause == PS_CAUSE_ABSOLUTE)
    ps_finding_say(
        finding,
        _("%s is past the absolute maximum rating of %s, and can damage the panel for good."),
        value.str, bound.str);
  else
    ps_finding_say(finding,
                   high ? _("%s is above the maximum of %s.") : _("%s is below the minimum of %s."),
                   value.str, bound.str);
  if (*condition)
    ps_finding_say(finding, _("That limit holds for %s."), condition);
}

static void
explain_doubt(const PsJudgement *judgement, PsFinding *finding)
{
  const PsLimit *other = judgement->other;

  if (other) {
    double figure = ps_or(judgement->too_high ? other->max : other->min, other->typ);
    ps_finding_say(finding, _("The datasheet contradicts itself: %s gives %s."),
                   other->source ? other->source : "?", PS_AMOUNT(figure, finding->unit));
  }
  if (judgement->cause == PS_CAUSE_SOFT)
    ps_finding_say(finding, "%s",
                   judgement->limit->basis == PS_BASIS_BORROWED
                       ? _("The limit is borrowed from a sibling panel.")
                   : judgement->limit->basis == PS_BASIS_DERIVED
                       ? _("The datasheet only implies this limit.")
                       : _("The limit is only a recommendation."));
  if (judgement->cause == PS_CAUSE_VARIANT)
    ps_finding_say(finding,
                   _("Another variant of the panel allows it: set “variant” to settle this."));
  if (judgement->cause == PS_CAUSE_PWM)
    ps_finding_say(
        finding,
        _("It is allowed at other PWM frequencies: set “backlight.pwm_hz” to settle this."));
}

void
ps_judgement_explain(const PsJudgement *judgement, PsFinding *finding)
{
  g_autofree char *range = ps_range_describe(&judgement->range, finding->unit);

  if (judgement->status == PS_STATUS_UNSPECIFIED) {
    ps_finding_say(finding, _("The datasheet gives no limit."));
  } else if (judgement->status == PS_STATUS_UNMEASURED) {
    ps_finding_say(finding, _("The design gives no value."));
  } else if (judgement->status == PS_STATUS_PASS && ps_known(judgement->margin)) {
    ps_finding_say(finding, _("%s meets the limit (%s)."),
                   PS_AMOUNT(judgement->value, finding->unit), range);
  } else if (judgement->status == PS_STATUS_PASS) {
    ps_finding_say(finding,
                   _("%s is within 2 %% of the typical value; the datasheet gives no range."),
                   PS_AMOUNT(judgement->value, finding->unit));
  } else {
    explain_breach(judgement, finding);
    explain_doubt(judgement, finding);
  }
}

double
ps_judgement_bound(const PsJudgement *judgement)
{
  if (!ps_known(judgement->margin))
    return judgement->range.typ;
  return judgement->too_high ? judgement->range.max : judgement->range.min;
}

double
ps_judgement_target(const PsJudgement *judgement)
{
  double bound = ps_judgement_bound(judgement);
  double width = judgement->range.max - judgement->range.min;

  if (!ps_known(judgement->margin) || width <= 0)
    return bound;
  /* A twentieth of the limit, but never more than a tenth of the window. */
  double pad =
      fmin(fabs(bound) >= 1 || !ps_known(width) ? MAX(fabs(bound) / 20, bound == 0) : width / 10,
           width / 10);
  double grain = pow(10, floor(log10(pad)));
  return judgement->too_high ? floor((bound - pad) / grain + EPSILON) * grain
                             : ceil((bound + pad) / grain - EPSILON) * grain;
}
