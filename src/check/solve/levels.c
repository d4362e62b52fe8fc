#include <glib/gi18n.h>

#include "check/check.h"
#include "check/solve/solve.h"
#include "model/design-keys.h"
#include "model/text.h"

#define LEAST_INSET 0.05 /* of a window's width, or of a lone limit */

/* What boards commonly have, used wherever the panel allows it and names no typical value. */
static const struct {
  const char *key;
  PsQuantity quantity;
  double usual;
} usual_values[] = {
  { "link.channels", PS_Q_CHANNELS, 1 },
  { "link.vid_mv", PS_Q_VID, 350 },
  { "link.vcm_v", PS_Q_VCM, 1.25 },
  { "link.skew_ns", PS_Q_SKEW, 0.2 },
  { "link.transition_ns", PS_Q_TRANSITION, 0.5 },
  { "link.imbalance_mv", PS_Q_IMBALANCE, 35 },
  { "supply.vdd_v", PS_Q_VDD, 3.3 },
  { "supply.vdd_ripple_mv", PS_Q_VDD_RIPPLE, 50 },
  { "supply.vdd_inrush_ma", PS_Q_VDD_INRUSH, 800 },
  { "supply.vedid_v", PS_Q_VEDID, 3.3 },
  { "supply.vled_v", PS_Q_VLED, 12 },
  { "supply.vled_inrush_ma", PS_Q_VLED_INRUSH, 800 },
  { "backlight.pwm_hz", PS_Q_PWM_FREQUENCY, 400 },
  { "backlight.min_duty_pct", PS_Q_DUTY, 20 },
  { "backlight.pwm_high_v", PS_Q_PWM_HIGH, 3.3 },
  { "backlight.pwm_low_v", PS_Q_PWM_LOW, 0.1 },
  { "backlight.enable_high_v", PS_Q_ENABLE_HIGH, 3.3 },
  { "backlight.enable_low_v", PS_Q_ENABLE_LOW, 0.1 },
  { "backlight.pull_kohm", PS_Q_PULL, 4.7 },
  { "environment.min_c", PS_Q_TEMPERATURE, 5 },
  { "environment.max_c", PS_Q_TEMPERATURE, 45 },
  { "environment.storage_min_c", PS_Q_STORAGE_TEMPERATURE, -10 },
  { "environment.storage_max_c", PS_Q_STORAGE_TEMPERATURE, 55 },
};

/* The typical value, else @usual, where that has some margin; otherwise a round one that does. */
static double
choose(const PsWindow *window, double usual)
{
  double width = window->max - window->min, bound = isinf(window->min) ? window->max : window->min;
  double inset =
      isinf(bound) ? 0 : LEAST_INSET * MIN(width, MAX(fabs(bound), width < 1 ? width : 1));
  const double wanted[] = { window->typ, usual };

  for (gsize i = 0; i < G_N_ELEMENTS(wanted); i++)
    if (wanted[i] >= window->min + inset && wanted[i] <= window->max - inset)
      return wanted[i];

  double value = isfinite(width) ? window->min + width * (usual < window->min + inset ? 0.25 : 0.75)
                                 : bound + (isinf(window->min) ? -4 : 4) * inset;
  double rounded = g_ascii_strtod(ps_digits(value, 3).str, NULL);
  return rounded >= window->min && rounded <= window->max ? rounded : value;
}

static gboolean
takes_format(const PsTarget *target, PsDesign *design)
{
  const PsPanel *panel = target->panel;

  ps_design_set_panel(design, target->panel);
  for (guint m = 0; m < panel->modes->len; m++)
    if (ps_panel_mode(panel, m)->format == design->link.format) {
      ps_design_set_mode(design, ps_panel_mode(panel, m));
      return TRUE;
    }

  g_autoptr(GPtrArray) findings = ps_check(design);
  return ps_findings_find(findings, "link.format")->status <= PS_STATUS_UNSPECIFIED;
}

/* The first panel's own first format, else any other that all take. */
static gboolean
choose_format(const PsTarget *targets, guint n_targets, PsDesign *design, GPtrArray *conflicts)
{
  const PsPanel *first = targets[0].panel;
  int preferred = first->modes->len ? ps_panel_mode(first, 0)->format : PS_FORMAT_VESA_24;

  for (int i = 0; i < PS_N_FORMATS; i++) {
    g_autoptr(PsDesign) trial = ps_design_new(design->panel);
    gboolean fits = TRUE;
    trial->link.format = (preferred + i) % PS_N_FORMATS;
    for (guint t = 0; fits && t < n_targets; t++)
      fits = takes_format(&targets[t], trial);
    if (!fits)
      continue;
    design->link.format = trial->link.format;
    g_hash_table_unref(design->straps);
    design->straps = g_hash_table_ref(trial->straps);
    return TRUE;
  }
  ps_conflict_add(conflicts, _("LVDS format: the panels have none in common."));
  return FALSE;
}

gboolean
ps_solve_levels(const PsTarget *targets,
                guint n_targets,
                PsDesign *design,
                GArray *windows,
                GPtrArray *conflicts)
{
  gboolean solved = choose_format(targets, n_targets, design, conflicts);

  for (gsize i = 0; i < G_N_ELEMENTS(usual_values); i++) {
    PsWindow window =
        ps_window_of(targets, n_targets, usual_values[i].quantity, design->backlight.pwm_hz);
    gboolean open = ps_window_is_open(&window, conflicts);
    /* A panel file's figure that makes no physical sense is left unknown too. */
    solved &= open && ps_key_set(ps_key_find(usual_values[i].key), design,
                                 choose(&window, usual_values[i].usual), NULL);
    if (windows && open && (window.min_by || window.max_by) &&
        (i == 0 || usual_values[i - 1].quantity != window.quantity))
      g_array_append_val(windows, window);
  }
  design->vdd.overshoot_mv = design->vled.overshoot_mv = 0;
  return solved;
}
