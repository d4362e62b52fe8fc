#include "check/typical.h"

#include "check/check.h"
#include "check/solve/solve.h"
#include "model/design-keys.h"
#include "model/text.h"

static PsAxis
typical_axis(const PsPanel *panel, gboolean horizontal)
{
  PsAxis axis = { horizontal ? ps_panel_width(panel) : ps_panel_height(panel) };
  double blanking =
      ps_or(ps_panel_range(panel, horizontal ? PS_Q_H_BLANKING : PS_Q_V_BLANKING, NULL).typ,
            horizontal ? 160 : 30);
  double total = ps_or(ps_panel_range(panel, horizontal ? PS_Q_H_TOTAL : PS_Q_V_TOTAL, NULL).typ,
                       axis.active + blanking);

  ps_axis_split_blanking(&axis, (int) CLAMP(round(total - axis.active), 1, PS_TIMING_MAX_COUNT),
                         horizontal);
  return axis;
}

/* The datasheet's typical values, unless they break its own limits. */
static PsTiming
typical_timing(const PsTarget *target)
{
  const PsPanel *panel = target->panel;
  PsTiming timing = { 0, typical_axis(panel, TRUE), typical_axis(panel, FALSE) };
  double rate_hz = ps_or(ps_panel_nominal(panel, PS_Q_FRAME_RATE), 60);
  double clock_mhz =
      ps_or(ps_panel_range(panel, PS_Q_CLOCK, NULL).typ,
            round(rate_hz * ps_axis_total(&timing.h) * ps_axis_total(&timing.v) / 1e4) / 100);

  timing.clock_hz = CLAMP(round(clock_mhz * 1e6), 1, 1e11);
  g_autoptr(GPtrArray) findings = ps_check_timing(target->panel, &timing);
  if (ps_findings_verdict(findings) != PS_STATUS_PASS)
    ps_solve_timing(target, 1, &(PsHost){ .h_align = ps_panel_width(panel) % 2 ? 1 : 2 }, NULL,
                    &timing, NULL);
  return timing;
}

PsDesign *
ps_design_typical(PsPanel *panel, const char *variant)
{
  PsDesign *design = ps_design_new(panel);
  int index = variant ? ps_panel_find_variant(panel, variant, NULL) : 0;

  design->variant =
      panel->variants->len ? g_strdup(ps_panel_variant(panel, MAX(index, 0))->id) : NULL;
  PsTarget target = { panel, design->variant };
  design->timing = typical_timing(&target);
  ps_solve_levels(&target, 1, design, NULL, NULL);
  /* A panel file may state figures that no design file can hold. */
  for (const PsKey *key = ps_keys; key->path; key++)
    if (!ps_key_set(key, design, ps_key_get(key, design), NULL))
      ps_key_clear(key, design);

  g_autoptr(GArray) steps = ps_solve_sequence(&target, 1, NULL);
  if (steps && ps_sequence_validate(steps, NULL))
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
