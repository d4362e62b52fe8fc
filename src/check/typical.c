#include "check/typical.h"

#include "check/judge.h"
#include "check/solve-sequence.h"
#include "model/design-keys.h"
#include "model/text.h"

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

/* The typical value, else @usual, moved inside the limits where it is not. */
static double
choose(const PsDesign *design, PsQuantity quantity, double usual)
{
  const GArray *limits = design->panel->limits[quantity];
  double value =
      ps_or(ps_limits_range(limits, design->variant, design->backlight.pwm_hz).typ, usual);
  PsJudgement judgement = ps_judge(limits, design->variant, design->backlight.pwm_hz, value, value);

  return ps_status_is_problem(judgement.status) ? ps_judgement_target(&judgement) : value;
}

static void
choose_axis(const PsDesign *design, PsAxis *axis, gboolean horizontal)
{
  axis->active = horizontal ? ps_panel_width(design->panel) : ps_panel_height(design->panel);

  double blanking =
      choose(design, horizontal ? PS_Q_H_BLANKING : PS_Q_V_BLANKING, horizontal ? 160 : 30);
  double total = choose(design, horizontal ? PS_Q_H_TOTAL : PS_Q_V_TOTAL, axis->active + blanking);
  ps_axis_split_blanking(axis, (int) CLAMP(round(total - axis->active), 1, PS_TIMING_MAX_COUNT),
                         horizontal);
}

static void
choose_timing(PsDesign *design)
{
  PsTiming *timing = &design->timing;

  choose_axis(design, &timing->h, TRUE);
  choose_axis(design, &timing->v, FALSE);

  double clocks = ps_axis_total(&timing->h) * ps_axis_total(&timing->v);
  double clock_mhz =
      choose(design, PS_Q_CLOCK, round(choose(design, PS_Q_FRAME_RATE, 60) * clocks / 1e4) / 100);
  timing->clock_hz = CLAMP(round(clock_mhz * 1e6), 1, 1e11);
}

static void
choose_link(PsDesign *design)
{
  const PsPanel *panel = design->panel;
  const PsInputMode *mode = panel->modes->len ? ps_panel_mode(panel, 0) : NULL;

  design->link.format = mode ? mode->format : PS_FORMAT_VESA_24;
  if (mode)
    ps_design_set_mode(design, mode);
}

PsDesign *
ps_design_typical(PsPanel *panel, const char *variant)
{
  PsDesign *design = ps_design_new(panel);

  design->variant =
      g_strdup(!variant && panel->variants->len ? ps_panel_variant(panel, 0)->id : variant);
  choose_timing(design);
  choose_link(design);
  /* A panel file's figure that makes no physical sense is left unknown. */
  for (gsize i = 0; i < G_N_ELEMENTS(usual_values); i++)
    ps_key_set(ps_key_find(usual_values[i].key), design,
               choose(design, usual_values[i].quantity, usual_values[i].usual), NULL);
  design->vdd.overshoot_mv = design->vled.overshoot_mv = 0;

  g_autoptr(GArray) steps = ps_solve_sequence(&(PsTarget){ panel, design->variant }, 1, NULL);
  if (steps)
    g_array_append_vals(design->sequence, steps->data, steps->len);
  return design;
}

/* Straps that are not given follow the host's format, and a format that is not given the straps. */
static void
fill_link(PsDesign *design)
{
  const PsPanel *panel = design->panel;
  PsLevel levels[PS_PANEL_MAX_STRAPS];

  if (design->link.format == PS_FORMAT_UNKNOWN)
    design->link.format = ps_design_panel_format(design);
  ps_design_strap_levels(design, levels);
  gboolean reachable = design->link.format != PS_FORMAT_UNKNOWN &&
                       ps_panel_formats(panel, levels) & (1U << design->link.format);
  for (guint m = 0; reachable && m < panel->modes->len; m++)
    for (guint s = 0;
         ps_panel_mode(panel, m)->format == design->link.format && s < panel->straps->len; s++)
      if (levels[s] == PS_LEVEL_UNKNOWN)
        ps_design_set_strap(design, ps_panel_strap(panel, s)->name,
                            ps_panel_mode(panel, m)->straps[s] == PS_LEVEL_HIGH ? PS_LEVEL_HIGH
                                                                                : PS_LEVEL_LOW);
}

void
ps_design_fill(PsDesign *design)
{
  g_autoptr(PsDesign) typical = ps_design_typical(design->panel, design->variant);

  fill_link(design);
  for (const PsKey *key = ps_keys; key->path; key++)
    if (!ps_known(ps_key_get(key, design)))
      ps_key_set(key, design, ps_key_get(key, typical), NULL);
  if (!design->variant)
    design->variant = g_strdup(typical->variant);
  if (design->sequence->len == 0)
    g_array_append_vals(design->sequence, typical->sequence->data, typical->sequence->len);
}
