#include "model/limit.h"

#include <glib/gi18n.h>

#include "model/text.h"

const char *const ps_basis_names[] = { "datasheet", "derived", "reconstructed", "borrowed", NULL };
const char *const ps_limit_kind_names[] = { "operating", "recommended", "absolute", NULL };

const char *
ps_basis_label(PsBasis basis)
{
  static const char *const labels[] = { N_("datasheet"), N_("derived"), N_("reconstructed"),
                                        N_("borrowed") };

  return _(labels[basis]);
}

static void
limit_clear(gpointer data)
{
  PsLimit *limit = data;

  g_free(limit->when.variant);
  g_free(limit->source);
  g_free(limit->note);
}

GArray *
ps_limits_new(void)
{
  GArray *limits = g_array_new(FALSE, TRUE, sizeof(PsLimit));

  g_array_set_clear_func(limits, limit_clear);
  return limits;
}

GArray *
ps_limits_copy(const GArray *limits)
{
  GArray *copy = ps_limits_new();

  for (guint i = 0; i < limits->len; i++) {
    PsLimit limit = *ps_limits_at(limits, i);
    limit.when.variant = g_strdup(limit.when.variant);
    limit.source = g_strdup(limit.source);
    limit.note = g_strdup(limit.note);
    g_array_append_val(copy, limit);
  }
  return copy;
}

PsLimit *
ps_limits_add(GArray *limits)
{
  PsLimit limit = { .min = NAN, .typ = NAN, .max = NAN, .when = { NULL, NAN, NAN, NAN } };

  g_array_append_val(limits, limit);
  return ps_limits_at(limits, limits->len - 1);
}

gboolean
ps_limit_applies(const PsLimit *limit, const char *variant, double pwm_hz)
{
  const PsCondition *when = &limit->when;

  if (variant && when->variant && !g_str_equal(variant, when->variant))
    return FALSE;
  return !(pwm_hz < when->pwm_from_hz || pwm_hz > when->pwm_to_hz || pwm_hz >= when->pwm_below_hz);
}

gboolean
ps_limit_is_soft(const PsLimit *limit)
{
  return limit->kind == PS_LIMIT_RECOMMENDED || limit->basis == PS_BASIS_BORROWED;
}

PsRange
ps_limits_range(const GArray *limits, const char *variant, double pwm_hz)
{
  PsRange range = { NAN, NAN, NAN, FALSE, FALSE };

  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = ps_limits_at(limits, i);
    if (!ps_limit_applies(limit, variant, pwm_hz))
      continue;
    if (limit->min > ps_or(range.min, -INFINITY) ||
        (limit->min == range.min && limit->min_exclusive)) {
      range.min = limit->min;
      range.min_exclusive = limit->min_exclusive;
    }
    if (limit->max < ps_or(range.max, INFINITY) ||
        (limit->max == range.max && limit->max_exclusive)) {
      range.max = limit->max;
      range.max_exclusive = limit->max_exclusive;
    }
    range.typ = ps_or(range.typ, limit->typ);
  }
  return range;
}

char *
ps_range_describe(const PsRange *range, const char *unit)
{
  const char *above = range->min_exclusive ? ">" : "≥";
  const char *below = range->max_exclusive ? "<" : "≤";

  if (range->min == range->max)
    return g_strdup_printf("= %s", PS_AMOUNT(range->min, unit));
  if (ps_known(range->min + range->max) && (range->min_exclusive || range->max_exclusive))
    return g_strdup_printf("%s %s, %s %s", above, PS_NUM(range->min), below,
                           PS_AMOUNT(range->max, unit));
  if (ps_known(range->min + range->max))
    return g_strdup_printf("%s%s%s", PS_NUM(range->min), range->min < 0 ? " … " : "–",
                           PS_AMOUNT(range->max, unit));
  if (ps_known(range->min))
    return g_strdup_printf("%s %s", above, PS_AMOUNT(range->min, unit));
  if (ps_known(range->max))
    return g_strdup_printf("%s %s", below, PS_AMOUNT(range->max, unit));
  if (ps_known(range->typ))
    return g_strdup_printf(_("typ. %s"), PS_AMOUNT(range->typ, unit));
  return g_strdup("–");
}

char *
ps_condition_describe(const PsCondition *when)
{
  GString *text = g_string_new(when->variant);
  PsRange band = { when->pwm_from_hz, NAN, ps_or(when->pwm_below_hz, when->pwm_to_hz), FALSE,
                   ps_known(when->pwm_below_hz) };

  if (ps_known(band.min) || ps_known(band.max)) {
    g_autofree char *frequencies = ps_range_describe(&band, "Hz");
    g_string_append_printf(text, "%sPWM %s", text->len ? ", " : "", frequencies);
  }
  return g_string_free(text, FALSE);
}
