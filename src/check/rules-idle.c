/* What must not happen between the intervals: inputs driven with no supply, a supply with no video.
 */
#include <glib/gi18n.h>

#include "check/interval.h"
#include "check/pulse.h"
#include "check/rules.h"
#include "model/text.h"

typedef struct {
  int signal; /* -1: none */
  double from_ms, to_ms, resolution_ms;
} Breach;

/* Keeps the longest stretch for which an input is on between @before and @after, two VDD pulses
 * of which either may be NULL. Tolerances are taken at their worst. */
static void
find_breach(const PsTrace *trace,
            int signal,
            const GArray *pulses,
            const PsPulse *before,
            const PsPulse *after,
            Breach *worst)
{
  const PsTrack *vdd = &trace->tracks[PS_SIGNAL_VDD], *input = &trace->tracks[signal];
  PsPulse off = { NULL, NULL, before ? ps_edge_time(before->fall, PS_AT_END).min : vdd->first_ms,
                  after ? after->rise->at_ms.max : vdd->last_ms };

  for (guint i = 0; i < pulses->len; i++) {
    const PsPulse *on = ps_pulse_at(pulses, i);
    Breach one = {
      signal,
      MAX(off.start_ms, on->rise ? ps_edge_time(on->rise, PS_AT_MIDDLE).min : input->first_ms),
      MIN(off.end_ms, on->fall ? ps_edge_time(on->fall, PS_AT_MIDDLE).max : input->last_ms),
      MAX(on->rise ? on->rise->resolution_ms : 0, on->fall ? on->fall->resolution_ms : 0),
    };
    /* Where both states run to the edge of the trace, an instant is enough to prove it. */
    gboolean endless = (!before && !on->rise) || (!after && !on->fall);
    double length = one.to_ms - one.from_ms;
    if (endless)
      one.resolution_ms = 0;
    if ((endless ? length >= 0 : length > 1e-9) &&
        (worst->signal < 0 || length > worst->to_ms - worst->from_ms))
      *worst = one;
  }
}

/* Returns whether VDD is ever seen to be off while @signal is watched. */
static gboolean
find_breaches(const PsTrace *trace, int signal, Breach *worst)
{
  g_autoptr(GArray) supply = ps_track_pulses(&trace->tracks[PS_SIGNAL_VDD]);
  const PsTrack *input = &trace->tracks[signal];
  g_autoptr(GArray) pulses = ps_track_pulses(input);
  gboolean seen_off = FALSE;

  for (guint i = 0; i <= supply->len; i++) {
    const PsPulse *before = i > 0 ? ps_pulse_at(supply, i - 1) : NULL;
    const PsPulse *after = i < supply->len ? ps_pulse_at(supply, i) : NULL;
    if ((before && (!before->fall || before->fall->no_end)) ||
        (after && (!after->rise || after->rise->no_start)))
      continue;
    seen_off |= (!before || before->end_ms <= input->last_ms) &&
                (!after || after->start_ms >= input->first_ms);
    find_breach(trace, signal, pulses, before, after, worst);
  }
  return seen_off;
}

static void
report_breach(PsFinding *finding, const PsPanel *panel, const Breach *breach)
{
  const char *label = ps_panel_signal(panel, breach->signal)->label;

  finding->value = breach->to_ms - breach->from_ms;
  finding->margin = 0 - finding->value;
  finding->from_ms = breach->from_ms;
  finding->to_ms = breach->to_ms;
  finding->status = finding->value < breach->resolution_ms ? PS_STATUS_WARN : PS_STATUS_FAIL;
  if (finding->value > 0)
    ps_finding_say(finding, _("%s is driven for %s while VDD is off, from %s."), label,
                   PS_AMOUNT(finding->value, "ms"), PS_AMOUNT(breach->from_ms, "ms"));
  else
    ps_finding_say(finding, _("%s is left on while VDD is off."), label);
  ps_finding_say(finding, _("Current flows into the unpowered panel, which can latch it up or keep "
                            "it from resetting."));
  ps_finding_advise(finding, _("Hold %s low or floating whenever VDD is under 10 %%."), label);
}

static void
check_inputs_while_off(const PsPanel *panel, const PsTrace *trace, GPtrArray *findings)
{
  PsFinding *finding = ps_findings_add(findings, "sequence.input_while_off",
                                       _("Inputs driven while VDD is off"), "ms");
  Breach worst = { .signal = -1 };
  int missing = trace->tracks[PS_SIGNAL_VDD].present ? -1 : PS_SIGNAL_VDD;
  gboolean seen_off = TRUE;

  finding->key = "sequence";
  if (!panel->inputs_off_source) {
    finding->status = PS_STATUS_UNSPECIFIED;
    ps_finding_say(finding, _("The datasheet gives no limit."));
    return;
  }
  finding->source = g_strdup(panel->inputs_off_source);
  finding->range.max = 0;
  for (int s = 0; missing != PS_SIGNAL_VDD && s < (int) panel->signals->len; s++) {
    if (ps_panel_signal(panel, s)->rail)
      continue;
    if (trace->tracks[s].present)
      seen_off &= find_breaches(trace, s, &worst);
    else if (missing < 0)
      missing = s;
  }

  if (worst.signal >= 0) {
    report_breach(finding, panel, &worst);
  } else if (missing >= 0) {
    ps_finding_say(finding, _("The sequence has no %s."), ps_panel_signal(panel, missing)->label);
  } else if (!seen_off) {
    ps_finding_say(finding, _("The sequence does not show every input while VDD is off."));
  } else {
    finding->status = PS_STATUS_PASS;
    finding->value = finding->margin = 0;
    ps_finding_say(finding, _("Every input is idle while VDD is off."));
  }
}

/* The interval that limits how long VDD may outlast the video, or NULL. */
static const PsInterval *
find_hold_interval(const PsDesign *design)
{
  for (guint i = 0; i < design->panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(design->panel, i);
    for (guint r = 0; r < interval->readings->len; r++) {
      const PsReading *reading = ps_interval_reading(interval, r);
      if (reading->from.signal == PS_SIGNAL_LVDS && reading->to.signal == PS_SIGNAL_VDD &&
          !reading->from.rising && !reading->to.rising &&
          ps_known(ps_limits_range(interval->limits, design->variant, NAN).max))
        return interval;
    }
  }
  return NULL;
}

/* Sets @finding's value and span to the longest pause between two stretches of video under one
 * pulse of VDD, with tolerances at their worst. */
static void
find_longest_gap(PsFinding *finding, const PsTrace *trace)
{
  g_autoptr(GArray) supply = ps_track_pulses(&trace->tracks[PS_SIGNAL_VDD]);
  g_autoptr(GArray) video = ps_track_pulses(&trace->tracks[PS_SIGNAL_LVDS]);

  finding->value = 0;
  for (guint i = 0; i < supply->len; i++) {
    guint first = 0, end = 0;
    ps_pulses_overlapping(video, ps_pulse_at(supply, i), &first, &end);
    for (guint v = first; v + 1 < end; v++) {
      double from_ms = ps_edge_time(ps_pulse_at(video, v)->fall, PS_AT_MIDDLE).min;
      double to_ms = ps_edge_time(ps_pulse_at(video, v + 1)->rise, PS_AT_MIDDLE).max;
      if (to_ms - from_ms > finding->value) {
        finding->value = to_ms - from_ms;
        finding->from_ms = from_ms;
        finding->to_ms = to_ms;
      }
    }
  }
}

/* The datasheets time only the last stop of the video. A pause of the same length does the same
 * harm, but since that is our inference it is a warning. */
static void
check_video_gap(const PsDesign *design, const PsTrace *trace, GPtrArray *findings)
{
  PsFinding *finding = ps_findings_add(findings, "sequence.video_gap",
                                       _("Pause in the video while VDD is on"), "ms");
  const PsInterval *hold = find_hold_interval(design);

  finding->key = "sequence";
  if (!hold) {
    finding->status = PS_STATUS_UNSPECIFIED;
    ps_finding_say(finding, _("The datasheet gives no limit."));
    return;
  }
  finding->source = g_strdup(hold->name);
  finding->basis = PS_BASIS_DERIVED;
  finding->range.max = ps_limits_range(hold->limits, design->variant, NAN).max;
  if (!trace->tracks[PS_SIGNAL_VDD].present || !trace->tracks[PS_SIGNAL_LVDS].present) {
    ps_finding_say(finding, _("The sequence has no %s."),
                   trace->tracks[PS_SIGNAL_VDD].present ? "LVDS" : "VDD");
    return;
  }
  find_longest_gap(finding, trace);
  finding->margin = finding->range.max - finding->value;
  finding->status = finding->margin < 0 ? PS_STATUS_WARN : PS_STATUS_PASS;
  if (finding->status == PS_STATUS_PASS) {
    ps_finding_say(finding, _("The video never pauses for longer than %s allows at power-down."),
                   hold->name);
    return;
  }
  ps_finding_say(finding,
                 _("The video pauses for %s with VDD on, longer than %s allows at power-down. That "
                   "can leave a ghost image."),
                 PS_AMOUNT(finding->value, "ms"), hold->name);
  ps_finding_advise(finding, _("Keep sending black frames, or switch VDD off within %s."),
                    PS_AMOUNT(finding->range.max, "ms"));
}

void
ps_rules_idle(const PsDesign *design, const PsTrace *trace, GPtrArray *findings)
{
  check_inputs_while_off(design->panel, trace, findings);
  check_video_gap(design, trace, findings);
}
