/* Judges what captures showed, and weighs that against what the design says. */
#include <glib/gi18n.h>

#include "check/rules.h"
#include "model/design-keys.h"
#include "model/text.h"

/* A copy of @design in which the only supply and backlight values are those that @take measured:
 * its steady levels, or with @strayed the furthest that they strayed. */
static PsDesign *
design_as_measured(const PsDesign *design, const PsTake *take, gboolean strayed)
{
  PsDesign *measured = ps_design_new(design->panel);

  measured->variant = g_strdup(design->variant);
  for (guint i = 0; i < take->levels->len; i++) {
    const PsLevelReading *level = &g_array_index(take->levels, PsLevelReading, i);
    if (strayed || !ps_known(ps_key_get(ps_key_find(level->key), measured)))
      ps_key_set(ps_key_find(level->key), measured,
                 g_ascii_strtod(ps_digits(level->value, 4).str, NULL), NULL);
  }
  return measured;
}

static void
qualify_level(PsFinding *finding, const PsTake *take)
{
  for (guint i = 0; finding->key && i < take->levels->len; i++) {
    const PsLevelReading *level = &g_array_index(take->levels, PsLevelReading, i);
    if (!g_str_equal(level->key, finding->key))
      continue;
    g_free(finding->origin);
    finding->origin = g_strdup(take->probes[level->signal].origin);
    if (fabs(finding->value - finding->range.min) < level->resolution) {
      finding->status = PS_STATUS_WARN;
      ps_finding_say(finding, _("One sample is worth %s here, so the capture cannot tell."),
                     PS_AMOUNT(level->resolution, finding->unit));
    }
  }
}

static void
judge_excursions(const PsDesign *design, const PsTake *take, GPtrArray *findings)
{
  g_autoptr(PsDesign) strayed = design_as_measured(design, take, TRUE);
  g_autoptr(GPtrArray) judged = ps_findings_new();

  ps_rules_power(strayed, judged);
  for (guint i = 0; i < judged->len; i++) {
    PsFinding *one = judged->pdata[i], *steady = ps_findings_find(findings, one->id),
              replaced = *steady;
    if (!ps_status_is_problem(one->status) || one->status <= steady->status)
      continue;
    *steady = *one;
    *one = replaced;
    ps_finding_say(steady, _("It strays this far for a while, between two edges."));
    ps_finding_advise(
        steady, _("Find that moment on the scope, and what loads or releases the line then."));
  }
}

static gboolean
stays_on(const PsTrack *track, double from_ms, double to_ms)
{
  return ps_track_level(track, from_ms) > 0.5 &&
         ps_track_level(track, (from_ms + to_ms) / 2) > 0.5 && ps_track_level(track, to_ms) > 0.5;
}

/* A collapse below half the level counts as two edges, which no interval need lie between. */
static void
judge_dropout(const PsTrace *trace, PsFinding *vled)
{
  const PsTrack *track = &trace->tracks[PS_SIGNAL_VLED], *enable = &trace->tracks[PS_SIGNAL_LED_EN],
                *vdd = &trace->tracks[PS_SIGNAL_VDD];

  for (guint i = 0; track->present && enable->present && i + 1 < track->edges->len; i++) {
    double from_ms = ps_track_edge(track, i)->at_ms.nominal,
           to_ms = ps_track_edge(track, i + 1)->at_ms.nominal;
    if (ps_track_edge(track, i)->rising || !stays_on(enable, from_ms, to_ms) ||
        (vdd->present && !stays_on(vdd, from_ms, to_ms)))
      continue;
    vled->status = ps_known(vled->range.min) ? PS_STATUS_FAIL : PS_STATUS_WARN;
    vled->value = vled->margin = NAN;
    vled->from_ms = from_ms;
    vled->to_ms = to_ms;
    *vled->message = '\0';
    ps_finding_say(vled, _("VLED drops out at %s, while the backlight is enabled."),
                   PS_AMOUNT(from_ms, "ms"));
    ps_finding_advise(
        vled, _("Find that moment on the scope, and what loads or releases the line then."));
    return;
  }
}

static GPtrArray *
judge_take(const PsDesign *design, guint index)
{
  const PsTake *take = ps_measured_take(design->measured, index);
  g_autoptr(PsTrace) trace = ps_measured_trace(design->measured, index, design->panel);
  g_autoptr(PsDesign) measured = design_as_measured(design, take, FALSE);
  GPtrArray *findings = ps_findings_new();

  ps_rules_intervals(design, trace, findings);
  ps_rules_idle(design, trace, findings);
  ps_rules_power(measured, findings);
  judge_excursions(design, take, findings);
  judge_dropout(trace, ps_findings_find(findings, "supply.vled"));
  for (guint i = 0; i < findings->len; i++) {
    ps_findings_at(findings, i)->take = (int) index;
    qualify_level(findings->pdata[i], take);
  }
  return findings;
}

static gboolean
has_result(const PsFinding *finding)
{
  return ps_known(finding->value) || ps_status_is_problem(finding->status);
}

/* The bench outranks the design, except that a fault in the design is never hidden. Once there is
 * a capture, an interval that it lacks is not passed on the design's word. */
static gboolean
outranks(const PsFinding *measured, const PsFinding *current)
{
  gboolean from_design = current->take < 0;

  if (ps_status_is_problem(current->status) && current->status > measured->status)
    return FALSE;
  if (!has_result(measured))
    return from_design && g_str_has_prefix(current->id, "sequence.");
  if (from_design || !has_result(current) || measured->status != current->status)
    return TRUE;
  return measured->margin < current->margin;
}

static void
describe_oddity(PsFinding *finding,
                const PsMeasured *measured,
                const PsTake *take,
                const PsOddity *oddity)
{
  const char *origin = take->probes[oddity->signal].origin;
  g_autofree char *signal = g_ascii_strup(measured->signals->pdata[oddity->signal], -1);

  switch (oddity->kind) {
  case PS_ODDITY_DIP:
    ps_finding_say(finding,
                   _("%s falls back by %s %% at %s while it rises, which can upset the panel's "
                     "power-on reset."),
                   signal, ps_digits(oddity->amount, 2).str, PS_AMOUNT(oddity->at_ms, "ms"));
    ps_finding_advise(finding, _("Look for a current limit that trips or a load that starts during "
                                 "the ramp; add bulk capacitance before the switch."));
    break;
  case PS_ODDITY_GLITCH:
    ps_finding_say(
        finding,
        _("%s has pulses of a sample or two (%s, from %s), which were left out of the intervals."),
        signal, PS_NUM(oddity->amount), PS_AMOUNT(oddity->at_ms, "ms"));
    ps_finding_advise(
        finding,
        _("Capture that moment at a higher sample rate, to see whether the pulse is real."));
    break;
  case PS_ODDITY_CLIPPED:
    ps_finding_say(
        finding,
        _("%s is off the scope's screen while it is on, so its level and ramps are not known."),
        signal);
    ps_finding_advise(finding, _("Capture it again with more volts per division."));
    break;
  case PS_ODDITY_TIME_BASE:
    ps_finding_say(finding,
                   _("%s (%s) covers another time than the other files and shares no signal with "
                     "them; its time stamps are taken as they are."),
                   signal, origin);
    ps_finding_advise(finding, _("Record one signal, such as VDD, in every shot."));
    break;
  case PS_ODDITY_GUESS:
  default:
    ps_finding_say(finding, _("%s is guessed to be %s."), signal, origin);
    ps_finding_advise(finding,
                      _("Confirm or correct the channels: on the Power page, or with --map."));
  }
}

static void
check_oddities(const PsMeasured *measured, PsFinding *finding, guint kinds, const char *all_clear)
{
  const guint most_told = 6;
  guint count = 0;

  finding->key = "sequence";
  finding->status = PS_STATUS_PASS;
  for (guint t = 0; t < measured->takes->len; t++) {
    const PsTake *take = ps_measured_take(measured, t);
    for (guint i = 0; i < take->oddities->len; i++) {
      const PsOddity *oddity = &g_array_index(take->oddities, PsOddity, i);
      if (!(kinds & (1U << oddity->kind)) || count++ >= most_told)
        continue;
      describe_oddity(finding, measured, take, oddity);
      if (count > 1)
        continue;
      finding->status = PS_STATUS_WARN;
      finding->take = (int) t;
      finding->from_ms = oddity->at_ms - 1;
      finding->to_ms = oddity->at_ms + 1;
    }
  }
  if (count == 0)
    ps_finding_say(finding, "%s", all_clear);
}

static gboolean
shows_a_rise(const PsMeasured *measured)
{
  for (guint t = 0; t < measured->takes->len; t++)
    for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
      const PsTrack *track = &ps_measured_take(measured, t)->trace->tracks[s];
      for (guint i = 0; i < track->edges->len; i++)
        if (ps_track_edge(track, i)->rising && ps_track_edge(track, i)->ramp_ms.nominal > 0)
          return TRUE;
    }
  return FALSE;
}

void
ps_rules_measured(const PsDesign *design, GPtrArray *findings)
{
  const PsMeasured *measured = design->measured;

  if (!measured)
    return;
  for (guint t = 0; t < measured->takes->len; t++) {
    g_autoptr(GPtrArray) judged = judge_take(design, t);
    for (guint i = 0; i < judged->len; i++) {
      PsFinding *one = judged->pdata[i], *current = ps_findings_find(findings, one->id),
                replaced = *current;
      if (outranks(one, current)) {
        *current = *one;
        *one = replaced;
      }
    }
  }
  for (guint i = 0; i < findings->len; i++) {
    PsFinding *finding = findings->pdata[i];
    if (finding->take < 0 && ps_status_is_problem(finding->status) &&
        g_strcmp0(finding->key, "sequence") == 0)
      ps_finding_say(finding, _("That is in the designed sequence, not the captured one."));
  }

  PsFinding *monotonic =
      ps_findings_add(findings, "sequence.monotonic", _("Supplies rise steadily"), "");
  gboolean seen = shows_a_rise(measured);
  check_oddities(measured, monotonic, 1U << PS_ODDITY_DIP,
                 seen ? _("No supply turns back on its way up.")
                      : _("The capture shows no supply's ramp."));
  if (!seen)
    monotonic->status = PS_STATUS_UNMEASURED;
  check_oddities(measured, ps_findings_add(findings, "capture.map", _("Channel map"), ""),
                 1U << PS_ODDITY_GUESS, _("Each channel was named or mapped."));
  check_oddities(measured, ps_findings_add(findings, "capture.quality", _("Capture is clean"), ""),
                 1U << PS_ODDITY_GLITCH | 1U << PS_ODDITY_CLIPPED | 1U << PS_ODDITY_TIME_BASE,
                 _("No glitch, no clipped supply, and one time base."));
}
