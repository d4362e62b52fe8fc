/* One finding for each of the panel's sequence intervals, and one for edges in the wrong order. */
#include <glib/gi18n.h>

#include "check/interval.h"
#include "check/rules.h"
#include "model/text.h"

/* Anything less is rounding in a sum of times. */
#define LEAST_REVERSAL_MS 1e-9

/* The worst occurrence of one reading. */
typedef struct {
  guint count; /* occurrences that could be judged */
  PsMeasurement measurement;
  PsJudgement judgement;
  gboolean too_close;
} Worst;

static Worst
find_worst(const PsDesign *design, const PsInterval *interval, guint index, const PsTrace *trace)
{
  g_autoptr(GArray) found = ps_interval_measure(interval, index, design->variant, trace);
  Worst worst = { 0 };

  for (guint i = 0; i < found->len; i++) {
    Worst one = { worst.count + 1, g_array_index(found, PsMeasurement, i) };
    if (one.measurement.status == PS_STATUS_UNMEASURED)
      continue;
    one.judgement =
        ps_measurement_judge(&one.measurement, interval->limits, design->variant, &one.too_close);
    if (worst.count++ == 0 || one.judgement.status > worst.judgement.status ||
        (one.judgement.status == worst.judgement.status &&
         one.judgement.margin < worst.judgement.margin))
      worst = one;
  }
  return worst;
}

static gboolean
is_backlight(int signal)
{
  return signal == PS_SIGNAL_VLED || signal == PS_SIGNAL_PWM || signal == PS_SIGNAL_LED_EN;
}

/* What the user would see follows from the signals involved, so it holds for any panel's table. */
static const char *
symptom(const PsReading *reading, gboolean too_long)
{
  gboolean rising = reading->from.rising;
  int outer = rising ? reading->from.signal : reading->to.signal;
  int inner = rising ? reading->to.signal : reading->from.signal;

  if (ps_reading_is_ramp(reading) && rising && !too_long)
    return _("The inrush current can blow the panel's fuse.");
  if (ps_reading_is_ramp(reading) && rising && outer == PS_SIGNAL_VDD)
    return _("The panel's power-on reset can miss: no picture on some cold starts.");
  if (reading->from.signal == reading->to.signal && outer == PS_SIGNAL_VDD)
    return _(
        "The panel may not reset cleanly: a ghost of the last picture, or none on the next start.");
  if (outer == PS_SIGNAL_LVDS && is_backlight(inner) && !too_long)
    return rising ? _("The backlight shows the panel before its picture is ready: a white or "
                      "coloured flash.")
                  : _("The backlight shows the picture breaking up: a flash at power-down.");
  if (is_backlight(outer) || is_backlight(inner))
    return _("The backlight may blink, or its driver may latch off.");
  if (too_long)
    return rising
               ? _("The cell sits powered with no video, which can leave flicker or a ghost image.")
               : _("The cell holds its last picture with no refresh: a ghost image afterwards.");
  return _(
      "Inputs feed the panel while it is not ready, which can latch it up or spoil its reset.");
}

static void
advise(PsFinding *finding, const PsPanel *panel, const Worst *worst)
{
  const PsReading *reading = &worst->measurement.reading;
  const PsJudgement *judgement = &worst->judgement;
  PsShort least = ps_amount(fabs(ps_judgement_bound(judgement) - judgement->value), "ms");
  PsShort better = ps_amount(fabs(ps_judgement_target(judgement) - judgement->value), "ms");
  g_autofree char *event = ps_event_describe(panel, &reading->to);

  if (ps_reading_is_ramp(reading))
    ps_finding_advise(finding,
                      judgement->too_high
                          ? _("Speed the ramp up to %s or less; %s leaves some margin.")
                          : _("Slow the ramp to %s or more; %s leaves some margin."),
                      PS_AMOUNT(ps_judgement_bound(judgement), "ms"),
                      PS_AMOUNT(ps_judgement_target(judgement), "ms"));
  else
    ps_finding_advise(finding,
                      judgement->too_high
                          ? _("Make “%s” at least %s earlier; %s leaves some margin.")
                          : _("Make “%s” at least %s later; %s leaves some margin."),
                      event, least.str, better.str);
}

static void
explain_doubt(PsFinding *finding, const PsMeasurement *one, double value_ms)
{
  if (one->doubt == PS_DOUBT_FLOOR) {
    ps_finding_say(
        finding,
        _("The supply never falls to 10 %% in this capture, so %s is measured from the level at "
          "which it rests. Unless that level is the scope's offset, the supply is never off."),
        PS_AMOUNT(value_ms, "ms"));
    ps_finding_advise(finding, _("Zero the probe; if the level stays, find what feeds the supply, "
                                 "or add a discharge resistor."));
  } else if (one->doubt == PS_DOUBT_NO_RAMP) {
    ps_finding_say(finding,
                   _("%s is within %s of the limit, and the capture does not show the supply's "
                     "ramp: it cannot tell."),
                   PS_AMOUNT(value_ms, "ms"), PS_AMOUNT(one->resolution_ms, "ms"));
    ps_finding_advise(finding, _("Capture the supply on an analog channel, or add margin."));
  } else {
    ps_finding_say(
        finding,
        _("%s is nearer to the limit than the sample period of %s: the capture cannot tell."),
        PS_AMOUNT(value_ms, "ms"), PS_AMOUNT(one->resolution_ms, "ms"));
    ps_finding_advise(finding, _("Capture it again at a higher sample rate, or add margin."));
  }
}

static void
explain(PsFinding *finding, const PsPanel *panel, const Worst *worst)
{
  const PsMeasurement *one = &worst->measurement;

  finding->from_ms = MIN(one->from_ms, one->to_ms);
  finding->to_ms = MAX(one->from_ms, one->to_ms);
  if (worst->too_close) {
    explain_doubt(finding, one, worst->judgement.value);
    return;
  }
  ps_judgement_explain(&worst->judgement, finding);
  if (worst->judgement.value != one->length_ms.nominal)
    ps_finding_say(finding, _("That is the worst corner; the nominal value is %s."),
                   PS_AMOUNT(one->length_ms.nominal, "ms"));
  if (worst->count > 1)
    ps_finding_say(finding, _("This is the worst of %u cycles."), worst->count);
  if (!ps_status_is_problem(worst->judgement.status))
    return;
  if (one->may_be_shorter || one->may_be_longer)
    ps_finding_say(finding, _("One edge never comes, so the true value is worse still."));
  if (worst->judgement.value < 0)
    ps_finding_say(finding, _("The edges come in the wrong order."));
  if (ps_reading_is_off_time(&one->reading) && one->length_ms.nominal == 0)
    ps_finding_say(finding, _("The supply never falls to 10 %% before it rises again."));
  ps_finding_say(finding, "%s", symptom(&one->reading, worst->judgement.too_high));
  advise(finding, panel, worst);
}

static void
explain_unmeasured(PsFinding *finding,
                   const PsDesign *design,
                   const PsInterval *interval,
                   const PsTrace *trace)
{
  const PsReading *reading = ps_interval_reading(interval, 0);
  int missing =
      trace->tracks[reading->from.signal].present ? reading->to.signal : reading->from.signal;
  PsJudgement judgement = ps_judge(interval->limits, design->variant, NAN, NAN, NAN);

  ps_judgement_apply(&judgement, finding);
  if (judgement.status == PS_STATUS_UNSPECIFIED)
    ps_judgement_explain(&judgement, finding);
  else if (!trace->tracks[missing].present)
    ps_finding_say(finding, _("The sequence has no %s."),
                   ps_panel_signal(design->panel, missing)->label);
  else if (ps_reading_is_ramp(reading))
    ps_finding_say(finding, _("The sequence does not show this ramp."));
  else
    ps_finding_say(finding, _("The sequence lacks one of this interval's edges."));
}

static void
set_title(PsFinding *finding,
          const PsPanel *panel,
          const PsInterval *interval,
          const PsReading *reading)
{
  g_autofree char *edges = ps_reading_describe(panel, reading);

  g_free(finding->title);
  finding->title = g_strdup_printf("%s  %s", interval->name, edges);
}

static PsFinding *
check_interval(const PsDesign *design,
               const PsInterval *interval,
               const PsTrace *trace,
               GPtrArray *findings)
{
  g_autofree char *id = g_strconcat("sequence.", interval->name, NULL);
  PsFinding *finding = ps_findings_add(findings, id, NULL, "ms");
  Worst first = { 0 }, worst = { 0 };
  PsStatus mildest = PS_STATUS_FAIL;
  guint measured = 0;

  finding->key = "sequence";
  for (guint r = 0; r < interval->readings->len; r++) {
    Worst one = find_worst(design, interval, r, trace);
    if (one.count == 0)
      continue;
    if (measured++ == 0)
      first = worst = one;
    if (one.judgement.status > worst.judgement.status)
      worst = one;
    mildest = MIN(mildest, one.judgement.status);
  }
  set_title(finding, design->panel, interval,
            measured ? &first.measurement.reading : ps_interval_reading(interval, 0));
  if (!measured) {
    explain_unmeasured(finding, design, interval, trace);
    return finding;
  }

  ps_judgement_apply(&first.judgement, finding);
  if (mildest != worst.judgement.status) {
    g_autofree char *edges = ps_reading_describe(design->panel, &worst.measurement.reading);
    finding->status = PS_STATUS_WARN;
    ps_finding_say(finding,
                   _("This interval can be read in more than one way, and only some readings break "
                     "it. As “%s”:"),
                   edges);
  }
  explain(finding, design->panel, &worst);
  if (measured < interval->readings->len)
    ps_finding_say(finding, _("Another reading of this interval could not be measured."));
  return finding;
}

/* The occurrence of any reading that runs furthest backwards. It need not be the interval's worst:
 * another cycle, corner or reading may overshoot the maximum by more. */
static gboolean
find_reversal(const PsInterval *interval, const PsTrace *trace, PsMeasurement *furthest)
{
  double least_ms = -LEAST_REVERSAL_MS;

  for (guint r = 0; r < interval->readings->len; r++) {
    g_autoptr(GArray) found = ps_reading_measure(ps_interval_reading(interval, r), trace);
    for (guint i = 0; i < found->len; i++) {
      const PsMeasurement *one = &g_array_index(found, PsMeasurement, i);
      if (!one->may_be_longer && one->length_ms.min < least_ms) {
        least_ms = one->length_ms.min;
        *furthest = *one;
      }
    }
  }
  return least_ms < -LEAST_REVERSAL_MS;
}

/* Counts @interval, which @finding judged, into @order where it runs backwards. */
static void
note_reversal(PsFinding *order,
              const PsDesign *design,
              const PsInterval *interval,
              const PsTrace *trace,
              const PsFinding *finding)
{
  double min_ms = ps_limits_range(interval->limits, design->variant, NAN).min;
  PsMeasurement one = { 0 };

  /* A negative minimum lets the edges come in either order. */
  if (min_ms < 0 || !find_reversal(interval, trace, &one))
    return;

  g_autofree char *edges = ps_reading_describe(design->panel, &one.reading);
  g_autofree char *event = ps_event_describe(design->panel, &one.reading.to);
  PsStatus status = finding->status == PS_STATUS_FAIL && ps_known(min_ms) &&
                            -one.length_ms.min >= one.resolution_ms
                        ? PS_STATUS_FAIL
                        : PS_STATUS_WARN;
  ps_finding_say(order, _("%s (%s) runs backwards."), interval->name, edges);
  order->value++;
  if (status <= order->status)
    return;
  order->status = status;
  order->from_ms = MIN(one.from_ms, one.to_ms);
  order->to_ms = MAX(one.from_ms, one.to_ms);
  ps_finding_advise(order, _("Make “%s” at least %s later."), event,
                    PS_AMOUNT(ps_or(min_ms, 0) - one.length_ms.min, "ms"));
}

void
ps_rules_intervals(const PsDesign *design, const PsTrace *trace, GPtrArray *findings)
{
  const PsPanel *panel = design->panel;
  const PsFinding *cited = NULL;
  guint first = findings->len, unmeasured = 0;

  for (guint i = 0; i < panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(panel, i);
    const PsReading *reading = ps_interval_reading(interval, 0);
    PsFinding *finding = check_interval(design, interval, trace, findings);
    if (reading->from.signal != reading->to.signal && finding->source) {
      cited = cited ? cited : finding;
      unmeasured += finding->status == PS_STATUS_UNMEASURED;
    }
  }

  PsFinding *order = ps_findings_add(findings, "sequence.order", _("Order of edges"), "");
  order->key = "sequence";
  if (!cited) {
    order->status = PS_STATUS_UNSPECIFIED;
    ps_finding_say(order, _("The datasheet gives no limit."));
    return;
  }
  order->source = g_strdup(cited->source);
  order->basis = cited->basis;
  order->status = PS_STATUS_PASS;
  order->value = order->range.max = 0;
  for (guint i = 0; i < panel->intervals->len; i++)
    note_reversal(order, design, ps_panel_interval(panel, i), trace,
                  ps_findings_at(findings, first + i));
  if (order->value == 0 && unmeasured) {
    order->status = PS_STATUS_UNMEASURED;
    order->value = NAN;
    ps_finding_say(order, _("Not every pair of edges could be measured."));
  } else if (order->value == 0) {
    ps_finding_say(order, _("All edges come in the datasheet's order."));
  }
  order->margin = 0 - order->value;
}
