#include <glib/gi18n.h>

#include "check/judge.h"
#include "check/solve/solve.h"
#include "model/text.h"

#define STRICT_INSET 1e-6

void
ps_conflict_add(GPtrArray *conflicts, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  if (conflicts && !g_ptr_array_find_with_equal_func(conflicts, text, g_str_equal, NULL))
    g_ptr_array_add(conflicts, g_steal_pointer(&text));
}

static gboolean
states_a_range(const GArray *limits, const char *variant, double pwm_hz)
{
  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = ps_limits_at(limits, i);
    if (limit->kind != PS_LIMIT_ABSOLUTE && ps_limit_applies(limit, variant, pwm_hz) &&
        (ps_known(limit->min) || ps_known(limit->max)))
      return TRUE;
  }
  return FALSE;
}

PsWindow
ps_window_of(const PsTarget *targets, guint n_targets, PsQuantity quantity, double pwm_hz)
{
  PsWindow window = { quantity, -INFINITY, NAN, INFINITY };

  for (guint t = 0; t < n_targets; t++) {
    const GArray *limits = targets[t].panel->limits[quantity];
    PsRange range = ps_limits_range(limits, targets[t].variant, pwm_hz);
    double min = range.min + (range.min_exclusive ? STRICT_INSET * MAX(1, fabs(range.min)) : 0);
    double max = range.max - (range.max_exclusive ? STRICT_INSET * MAX(1, fabs(range.max)) : 0);
    if (quantity == PS_Q_H_ACTIVE || quantity == PS_Q_V_ACTIVE) {
      min = max = ps_panel_nominal(targets[t].panel, quantity);
    } else if (!states_a_range(limits, targets[t].variant, pwm_hz)) {
      min = fmax(min, range.typ - fabs(range.typ) * PS_TYPICAL_TOLERANCE);
      max = fmin(max, range.typ + fabs(range.typ) * PS_TYPICAL_TOLERANCE);
    }
    if (min > window.min) {
      window.min = min;
      window.min_by = targets[t].panel;
    }
    if (max < window.max) {
      window.max = max;
      window.max_by = targets[t].panel;
    }
    window.typ = ps_or(window.typ, range.typ);
  }
  return window;
}

char *
ps_window_describe(const PsWindow *window)
{
  PsRange range = { isinf(window->min) ? NAN : window->min, NAN,
                    isinf(window->max) ? NAN : window->max };

  return ps_range_describe(&range, ps_quantities[window->quantity].unit);
}

gboolean
ps_window_is_open(const PsWindow *window, GPtrArray *conflicts)
{
  const char *unit = ps_quantities[window->quantity].unit;

  if (window->min <= window->max)
    return TRUE;
  ps_conflict_add(conflicts, _("%s: %s needs at least %s, but %s allows at most %s."),
                  ps_quantity_label(window->quantity), window->min_by->name,
                  PS_AMOUNT(window->min, unit), window->max_by->name, PS_AMOUNT(window->max, unit));
  return FALSE;
}
