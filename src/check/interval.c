#include "check/interval.h"

#include "check/judge.h"
#include "check/pulse.h"
#include "model/text.h"

/* When an event happens, or a bound on that where it lies outside the trace. */
typedef struct {
  PsSpread ms;
  double resolution_ms;
  gboolean or_earlier, or_later;
  PsDoubt doubt;
} Moment;

static Moment
moment_on(const PsEdge *edge, PsEdgePoint point)
{
  gboolean near_floor = point == (edge->rising ? PS_AT_START : PS_AT_END);
  PsDoubt doubt = edge->doubt == PS_DOUBT_FLOOR && !near_floor ? PS_DOUBT_NONE : edge->doubt;

  return (Moment){ ps_edge_time(edge, point), edge->resolution_ms,
                   edge->no_start && point == PS_AT_START, edge->no_end && point == PS_AT_END,
                   doubt };
}

static Moment
moment_before(double ms)
{
  return (Moment){ ps_spread_exact(ms), 0, TRUE, FALSE };
}

static Moment
moment_after(double ms)
{
  return (Moment){ ps_spread_exact(ms), 0, FALSE, TRUE };
}

static Moment
moment_of(const PsPulse *pulse, const PsEvent *event)
{
  if (event->rising)
    return pulse->rise ? moment_on(pulse->rise, event->point) : moment_before(pulse->start_ms);
  return pulse->fall ? moment_on(pulse->fall, event->point) : moment_after(pulse->end_ms);
}

static PsMeasurement *
add(GArray *found, const PsReading *reading, Moment from, Moment to)
{
  PsMeasurement one = {
    .reading = *reading,
    .from_ms = from.ms.nominal,
    .to_ms = to.ms.nominal,
    .length_ms = { to.ms.nominal - from.ms.nominal, to.ms.min - from.ms.max,
                   to.ms.max - from.ms.min },
    .resolution_ms = MAX(from.resolution_ms, to.resolution_ms),
    .may_be_shorter = to.or_earlier || from.or_later,
    .may_be_longer = to.or_later || from.or_earlier,
    .doubt = MAX(from.doubt, to.doubt),
    .status = PS_STATUS_UNMEASURED,
  };

  g_array_append_val(found, one);
  return &g_array_index(found, PsMeasurement, found->len - 1);
}

static void
measure_ramps(GArray *found, const PsReading *reading, const PsTrack *track)
{
  for (guint i = 0; i < track->edges->len; i++) {
    PsEdge edge = *ps_track_edge(track, i);
    if (edge.rising != reading->from.rising || edge.doubt == PS_DOUBT_NO_RAMP)
      continue;
    PsMeasurement *one = add(found, reading, moment_on(&edge, reading->from.point),
                             moment_on(&edge, reading->to.point));
    /* Both ends move together with the edge, so only the ramp's own tolerance counts. */
    edge.at_ms = ps_spread_exact(0);
    PsSpread from = ps_edge_time(&edge, reading->from.point),
             to = ps_edge_time(&edge, reading->to.point);
    one->length_ms = (PsSpread){ to.nominal - from.nominal, to.min - from.min, to.max - from.max };
  }
}

/* From a rise to the next fall, or from a fall to the next rise. */
static void
measure_turns(GArray *found, const PsReading *reading, const PsTrack *from, const PsTrack *to)
{
  guint next = 0;

  for (guint i = 0; i < from->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(from, i);
    if (edge->rising != reading->from.rising || edge->at_ms.nominal < to->first_ms)
      continue;
    if (from == to)
      next = i + 1;
    while (next < to->edges->len && (ps_track_edge(to, next)->rising != reading->to.rising ||
                                     ps_track_edge(to, next)->at_ms.nominal < edge->at_ms.nominal))
      next++;

    Moment start = moment_on(edge, reading->from.point);
    if (next == to->edges->len) {
      add(found, reading, start, moment_after(MAX(to->last_ms, start.ms.nominal)));
      continue;
    }
    Moment end = moment_on(ps_track_edge(to, next), reading->to.point);
    if (from == to && start.or_later) {
      /* It turned back before it got there: a rail that never fell to 10 % was never off. */
      end.or_earlier = FALSE;
      start = end;
    }
    add(found, reading, start, end);
  }
}

/* Power comes up from the outside in and goes down from the inside out: VDD encloses the video,
 * which encloses the backlight. Pairing pulses by overlap finds the right partner for an edge even
 * when it comes in the wrong order. */
typedef struct {
  GArray *found;
  const PsReading *reading;
  gboolean rising;
  const PsEvent *outer_event, *inner_event;
  const PsTrack *outer_track, *inner_track;
  GArray *outers, *inners;
} Nesting;

static void
add_nested(const Nesting *n, Moment outer, Moment inner)
{
  add(n->found, n->reading, n->rising ? outer : inner, n->rising ? inner : outer);
}

static void
measure_outer(const Nesting *n, const PsPulse *outer)
{
  guint first = 0, end = 0;

  /* The inner signal's first edge may have come while it was not watched. */
  gboolean unwatched = n->rising ? outer->rise && outer->start_ms < n->inner_track->first_ms
                                 : outer->fall && outer->end_ms > n->inner_track->last_ms;
  ps_pulses_overlapping(n->inners, outer, &first, &end);
  if (first < end) {
    add_nested(n, moment_of(outer, n->outer_event),
               moment_of(ps_pulse_at(n->inners, n->rising ? first : end - 1), n->inner_event));
  } else if (!unwatched && n->rising && outer->rise) {
    add_nested(n, moment_of(outer, n->outer_event),
               moment_after(MIN(outer->end_ms, n->inner_track->last_ms)));
  } else if (!unwatched && !n->rising && outer->fall && !outer->rise) {
    add_nested(n, moment_of(outer, n->outer_event),
               moment_before(MAX(outer->start_ms, n->inner_track->first_ms)));
  }
}

/* An inner pulse with no outer one round it came too early, or went too late. */
static void
measure_orphan(const Nesting *n, const PsPulse *inner)
{
  guint first = 0, end = 0;

  ps_pulses_overlapping(n->outers, inner, &first, &end);
  if (first < end || inner->start_ms < n->outer_track->first_ms ||
      inner->end_ms > n->outer_track->last_ms)
    return;

  Moment outer =
      n->rising ? moment_after(n->outer_track->last_ms) : moment_before(n->outer_track->first_ms);
  if (n->rising ? first < n->outers->len : first > 0)
    outer = moment_of(ps_pulse_at(n->outers, n->rising ? first : first - 1), n->outer_event);
  add_nested(n, outer, moment_of(inner, n->inner_event));
}

static void
measure_nested(GArray *found, const PsReading *reading, const PsTrace *trace)
{
  gboolean rising = reading->from.rising;
  const PsEvent *outer = rising ? &reading->from : &reading->to,
                *inner = rising ? &reading->to : &reading->from;
  g_autoptr(GArray) outers = ps_track_pulses(&trace->tracks[outer->signal]);
  g_autoptr(GArray) inners = ps_track_pulses(&trace->tracks[inner->signal]);
  Nesting nesting = { found,
                      reading,
                      rising,
                      outer,
                      inner,
                      &trace->tracks[outer->signal],
                      &trace->tracks[inner->signal],
                      outers,
                      inners };

  for (guint i = 0; i < outers->len; i++)
    measure_outer(&nesting, ps_pulse_at(outers, i));
  for (guint i = 0; i < inners->len; i++)
    measure_orphan(&nesting, ps_pulse_at(inners, i));
}

GArray *
ps_reading_measure(const PsReading *reading, const PsTrace *trace)
{
  GArray *found = g_array_new(FALSE, FALSE, sizeof(PsMeasurement));
  const PsTrack *from = &trace->tracks[reading->from.signal],
                *to = &trace->tracks[reading->to.signal];

  if (!from->present || !to->present)
    return found;
  if (ps_reading_is_ramp(reading))
    measure_ramps(found, reading, from);
  else if (reading->from.rising != reading->to.rising)
    measure_turns(found, reading, from, to);
  else
    measure_nested(found, reading, trace);
  return found;
}

PsJudgement
ps_measurement_judge(const PsMeasurement *one,
                     const GArray *limits,
                     const char *variant,
                     gboolean *too_close)
{
  PsJudgement judgement = ps_judge(limits, variant, NAN, one->length_ms.min, one->length_ms.max);
  gboolean broken = ps_status_is_problem(judgement.status) && ps_known(judgement.margin);

  *too_close = FALSE;
  if (one->may_be_shorter || one->may_be_longer) {
    gboolean proven = broken && (judgement.too_high ? !one->may_be_shorter : !one->may_be_longer);
    if (!proven)
      return ps_judge(limits, variant, NAN, NAN, NAN);
  }

  /* A span on one signal cannot be negative, so it is never too close to a minimum of 0. */
  gboolean one_signal = one->reading.from.signal == one->reading.to.signal;
  double margin = one_signal && judgement.range.min <= 0 ? judgement.range.max - one->length_ms.max
                                                         : judgement.margin;
  /* A margin of exactly one sample is common, and must not be left to rounding. */
  if (fabs(margin) < one->resolution_ms * (1 + 1e-4)) {
    *too_close = TRUE;
    judgement.status = PS_STATUS_WARN;
  }
  if (one->doubt == PS_DOUBT_FLOOR && judgement.status == PS_STATUS_PASS) {
    *too_close = TRUE;
    judgement.status = PS_STATUS_WARN;
  }
  return judgement;
}

GArray *
ps_interval_measure(const PsInterval *interval,
                    guint index,
                    const char *variant,
                    const PsTrace *trace)
{
  GArray *found = ps_reading_measure(ps_interval_reading(interval, index), trace);

  for (guint i = 0; i < found->len; i++) {
    PsMeasurement *one = &g_array_index(found, PsMeasurement, i);
    gboolean too_close = FALSE;
    one->status = ps_measurement_judge(one, interval->limits, variant, &too_close).status;
    if (one->status == PS_STATUS_UNSPECIFIED && (one->may_be_shorter || one->may_be_longer))
      one->status = PS_STATUS_UNMEASURED;
  }
  return found;
}
