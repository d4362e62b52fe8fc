#include <glib/gi18n.h>

#include "check/rules.h"
#include "edid/design-timing.h"
#include "model/text.h"

#define CVT_CELL 8

#define NO_LOCK N_("The panel may not lock: no picture, or one that jitters or rolls.")
#define SHORT_BLANKING                                                                             \
  N_("The panel has too little time between lines or frames: lines may tear or go missing.")

typedef struct {
  PsRule active, total, blanking;
  gboolean horizontal;
} AxisRules;

static const AxisRules horizontal_rules = {
  { "timing.h_active", PS_Q_H_ACTIVE, "timing.h_active" },
  { "timing.h_total", PS_Q_H_TOTAL, "timing.h_back", SHORT_BLANKING, NO_LOCK },
  { "timing.h_blanking", PS_Q_H_BLANKING, "timing.h_back", SHORT_BLANKING, NO_LOCK },
  TRUE,
};

static const AxisRules vertical_rules = {
  { "timing.v_active", PS_Q_V_ACTIVE, "timing.v_active" },
  { "timing.v_total", PS_Q_V_TOTAL, "timing.v_back", SHORT_BLANKING, NO_LOCK },
  { "timing.v_blanking", PS_Q_V_BLANKING, "timing.v_back", SHORT_BLANKING, NO_LOCK },
  FALSE,
};

/* A panel has no scaler, so this count is exact even where the datasheet calls it typical. */
static void
check_active(const PsDesign *design,
             const AxisRules *rules,
             const PsAxis *axis,
             GPtrArray *findings)
{
  PsFinding *finding = ps_rule_run(&rules->active, design, axis->active, axis->active, findings);
  double native = ps_panel_nominal(design->panel, rules->active.quantity);
  gboolean interlaced = !rules->horizontal && ps_design_timing(design).interlaced;

  finding->range = (PsRange){ native, native, native, FALSE, FALSE };
  if (!ps_known(axis->active))
    return;
  finding->margin = 0 - fabs(axis->active - native);
  finding->status = axis->active == native && !interlaced ? PS_STATUS_PASS : PS_STATUS_FAIL;
  finding->message[0] = '\0';
  if (finding->status == PS_STATUS_PASS) {
    ps_finding_say(finding, _("This is the panel's own size."));
    return;
  }
  finding->target = native;
  ps_finding_advise(finding, _("Use %s."), PS_AMOUNT(native, finding->unit));
  if (interlaced) {
    ps_finding_say(finding, _("The timing is interlaced, so each field has half the lines; the "
                              "panel takes only whole frames."));
    ps_finding_advise(finding, _("Use a progressive timing of %s."),
                      PS_AMOUNT(native, finding->unit));
  }
  if (axis->active != native)
    ps_finding_say(
        finding,
        _("The panel has %s, not %s, and cannot scale: the picture is shifted, cut or scrambled."),
        PS_AMOUNT(native, finding->unit), PS_NUM(axis->active));
  if (rules->horizontal && axis->active != native &&
      axis->active == ceil(native / CVT_CELL) * CVT_CELL)
    ps_finding_say(
        finding,
        _("This looks like CVT rounding: cvt and gtf round the width up to a multiple of 8."));
}

static void
check_length(const PsDesign *design,
             const PsRule *rule,
             double length,
             gboolean horizontal,
             GPtrArray *findings)
{
  PsFinding *finding = ps_rule_run(rule, design, length, length, findings);

  if (!ps_status_is_problem(finding->status))
    return;
  gboolean shorten = finding->target < length;
  double step = horizontal && finding->range.max - finding->range.min > 4 ? 2 : 1;
  double bound = ps_known(finding->margin) ? (shorten ? finding->range.max : finding->range.min)
                                           : finding->target;
  if (ps_known(finding->margin))
    finding->target =
        step * (shorten ? floor(finding->target / step) : ceil(finding->target / step));
  ps_finding_advise(finding,
                    shorten ? _("Shorten the porches by %s or more, to reach %s.")
                            : _("Lengthen the porches by %s or more, to reach %s."),
                    PS_AMOUNT(fabs(bound - length), finding->unit), PS_NUM(bound));
}

static void
check_axis(const PsDesign *design, const AxisRules *rules, const PsAxis *axis, GPtrArray *findings)
{
  check_active(design, rules, axis, findings);
  check_length(design, &rules->total, ps_axis_total(axis), rules->horizontal, findings);
  check_length(design, &rules->blanking, ps_axis_blanking(axis), rules->horizontal, findings);
}

void
ps_rules_timing(const PsDesign *design, GPtrArray *findings)
{
  static const PsRule clock = {
    "timing.clock", PS_Q_CLOCK, "timing.clock_hz", NO_LOCK,
    N_("The receiver may sample wrong bits: sparkles, wrong colours or no picture.")
  };
  static const PsRule rate = {
    "timing.frame_rate", PS_Q_FRAME_RATE, "timing.clock_hz", N_("The picture may flicker."),
    N_("Pixels have too little time to charge: the picture may be pale or streaky.")
  };
  static const PsRule frame = {
    "timing.frame_total", PS_Q_FRAME_TOTAL, "timing.v_back", NO_LOCK,
    N_("At its frame rate the panel would need a faster clock than it takes.")
  };
  const PsTiming sent = ps_design_timing(design), *timing = &sent;
  double rate_hz = ps_timing_frame_rate(timing);
  double clocks = ps_axis_total(&timing->h) * ps_axis_total(&timing->v);

  ps_rule_run(&clock, design, timing->clock_hz / 1e6, timing->clock_hz / 1e6, findings);

  PsFinding *finding = ps_rule_run(&rate, design, rate_hz, rate_hz, findings);
  if (ps_status_is_problem(finding->status))
    ps_finding_advise(finding,
                      _("For %s, use a clock of %s with these totals, or totals that multiply to "
                        "%s with this clock."),
                      PS_AMOUNT(finding->target, "Hz"),
                      PS_AMOUNT(finding->target * clocks / 1e6, "MHz"),
                      PS_NUM(round(timing->clock_hz / finding->target)));

  check_axis(design, &horizontal_rules, &timing->h, findings);
  check_axis(design, &vertical_rules, &timing->v, findings);
  /* Few datasheets limit this, and its absence is no gap worth listing. */
  if (design->panel->limits[PS_Q_FRAME_TOTAL]->len)
    ps_rule_run(&frame, design, clocks, clocks, findings);
}

void
ps_rules_source(const PsDesign *design, GPtrArray *findings)
{
  if (design->doubts->len == 0)
    return;

  PsFinding *finding =
      ps_findings_add(findings, "timing.source", _("The source is conclusive"), "");
  finding->status = PS_STATUS_WARN;
  for (guint i = 0; i < design->doubts->len; i++)
    ps_finding_say(finding, "%s.", (char *) design->doubts->pdata[i]);
  ps_finding_advise(finding,
                    _("Correct the source and import it again, or import the compiled .dtb."));
}
