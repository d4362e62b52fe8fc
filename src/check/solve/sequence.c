/* Each limit bounds the difference of two edge times, so the earliest schedule is a longest-path
 * problem, and a conflict is a cycle in it (Bellman–Ford). */
#include "check/solve/solve.h"

#include <glib/gi18n.h>

#include "model/array.h"
#include "model/text.h"

#define MAX_SIGNALS 64
#define N_EDGES (2 * MAX_SIGNALS) /* a signal's rise, then its fall */
#define PERIOD N_EDGES            /* the next rise of VDD */
#define N_TIMES (N_EDGES + 1)

#define USUAL_RAMP_MS 2
#define USUAL_OFF_MS 500
#define PICTURE_MS 400 /* how long everything stays on */
#define GRAIN_MS 0.1

/* time[to] ≥ time[from] + least_ms + pad_ms */
typedef struct {
  int from, to;
  double least_ms, pad_ms;
  const PsPanel *panel; /* with interval, what it comes from; NULL for one of our own */
  const PsInterval *interval;
  gboolean habit; /* only the usual way, to be dropped where a datasheet says otherwise */
} Bound;

typedef struct {
  const PsSignal *signals[MAX_SIGNALS];
  int n_signals;
  double ramp_ms[N_TIMES], time_ms[N_TIMES];
  GArray *bounds;
  GPtrArray *conflicts;
} Problem;

static int
signal_index(Problem *p, const PsSignal *signal)
{
  for (int s = 0; s < p->n_signals; s++)
    if (ps_name_equal(p->signals[s]->id, signal->id))
      return s;
  if (p->n_signals < MAX_SIGNALS)
    p->signals[p->n_signals++] = signal;
  return p->n_signals - 1;
}

static int
edge_index(Problem *p, const PsPanel *panel, const PsEvent *event)
{
  return 2 * signal_index(p, ps_panel_signal(panel, event->signal)) + !event->rising;
}

static void
add_conflict(Problem *p, const PsPanel *panel, const PsInterval *interval)
{
  if (!panel)
    return;
  PsRange range = ps_limits_range(interval->limits, NULL, NAN);
  g_autofree char *limit = ps_range_describe(&range, "ms");
  g_autofree char *edges = ps_reading_describe(panel, ps_interval_reading(interval, 0));
  ps_conflict_add(p->conflicts, _("Power sequence: %s needs %s (%s) to be %s."), panel->name,
                  interval->name, edges, limit);
}

/* A lone typical value is a window of its own. */
static PsRange
window_of(const PsInterval *interval, const char *variant)
{
  PsRange range = ps_limits_range(interval->limits, variant, NAN);

  if (!ps_known(range.min) && !ps_known(range.max))
    range.min = range.max = range.typ;
  /* A whole millisecond inside a strict limit keeps the times round, where there is room. */
  double inset = fmin(1, (range.max - range.min) / 100);
  range.min += range.min_exclusive ? inset : 0;
  range.max -= range.max_exclusive ? inset : 0;
  return range;
}

typedef void (*ReadingFunc)(Problem *p,
                            const PsTarget *target,
                            const PsInterval *interval,
                            const PsReading *reading,
                            gpointer data);

static void
for_each_reading(
    Problem *p, const PsTarget *targets, guint n_targets, ReadingFunc func, gpointer data)
{
  for (guint t = 0; t < n_targets; t++)
    for (guint i = 0; i < targets[t].panel->intervals->len; i++) {
      const PsInterval *interval = ps_panel_interval(targets[t].panel, i);
      for (guint r = 0; r < interval->readings->len; r++)
        func(p, &targets[t], interval, ps_interval_reading(interval, r), data);
    }
}

typedef struct {
  Bound low, high; /* least_ms is the bound itself */
} RampWindow;

static void
narrow_ramp(Problem *p,
            const PsTarget *target,
            const PsInterval *interval,
            const PsReading *reading,
            gpointer data)
{
  if (!ps_reading_is_ramp(reading))
    return;
  RampWindow *window = (RampWindow *) data + edge_index(p, target->panel, &reading->from);
  PsRange range = window_of(interval, target->variant);
  double share = (reading->to.point - reading->from.point) / 2.0;
  if (range.min / share > window->low.least_ms)
    window->low =
        (Bound){ .least_ms = range.min / share, .panel = target->panel, .interval = interval };
  if (range.max / share < window->high.least_ms)
    window->high =
        (Bound){ .least_ms = range.max / share, .panel = target->panel, .interval = interval };
}

static gboolean
choose_ramps(Problem *p, const PsTarget *targets, guint n_targets)
{
  RampWindow windows[N_EDGES];

  for (int e = 0; e < N_EDGES; e++)
    windows[e] = (RampWindow){ { .least_ms = 0 }, { .least_ms = INFINITY } };
  for_each_reading(p, targets, n_targets, narrow_ramp, windows);
  for (int e = 0; e < 2 * p->n_signals; e++) {
    double low = windows[e].low.least_ms, high = windows[e].high.least_ms;
    double usual = p->signals[e / 2]->rail ? USUAL_RAMP_MS : 0;
    if (low > high) {
      add_conflict(p, windows[e].low.panel, windows[e].low.interval);
      add_conflict(p, windows[e].high.panel, windows[e].high.interval);
      return FALSE;
    }
    p->ramp_ms[e] =
        usual >= 2 * low && usual <= high / 2 ? usual : MIN(2 * low + usual, (low + high) / 2);
  }
  p->ramp_ms[PERIOD] = p->ramp_ms[0];
  return TRUE;
}

static void
add_bound(Problem *p, Bound bound)
{
  if (ps_known(bound.least_ms))
    g_array_append_val(p->bounds, bound);
}

static void
add_reading(Problem *p,
            const PsTarget *target,
            const PsInterval *interval,
            const PsReading *reading,
            gpointer data)
{
  if (ps_reading_is_ramp(reading))
    return;
  int from = edge_index(p, target->panel, &reading->from),
      to = edge_index(p, target->panel, &reading->to);
  double offset =
      p->ramp_ms[from] * reading->from.point / 2 - p->ramp_ms[to] * reading->to.point / 2;
  PsRange range = window_of(interval, target->variant);
  double pad =
      fmin(MAX(10, round(fabs(ps_or(range.min, 0)) / 5)), floor(0.3 * (range.max - range.min)));

  /* The next rise of any signal comes no sooner than VDD's, and the schedule ends there. */
  if (!reading->from.rising && reading->to.rising) {
    range.max = to == 0 ? range.max : NAN;
    to = PERIOD;
  }
  add_bound(p, (Bound){ from, to, offset + range.min, MAX(pad, 0), target->panel, interval });
  add_bound(p, (Bound){ to, from, -offset - range.max, MAX(pad, 0), target->panel, interval });
}

/* Computes the earliest times. Returns FALSE, with the bounds of one cycle in @cycle, where they
 * contradict each other. */
static gboolean
schedule(Problem *p, GPtrArray *cycle)
{
  Bound *via[N_TIMES] = { NULL };
  int moved = -1;

  for (int e = 0; e < N_TIMES; e++)
    p->time_ms[e] = 0;
  for (int round = 0; round <= N_TIMES; round++) {
    moved = -1;
    for (guint b = 0; b < p->bounds->len; b++) {
      Bound *bound = &g_array_index(p->bounds, Bound, b);
      double earliest = p->time_ms[bound->from] + bound->least_ms + bound->pad_ms;
      if (earliest > p->time_ms[bound->to] + 1e-10) {
        p->time_ms[bound->to] = earliest;
        via[moved = bound->to] = bound;
      }
    }
    if (moved < 0)
      return TRUE;
  }
  for (int step = 0; step < N_TIMES && via[moved]; step++)
    moved = via[moved]->from;
  for (int at = moved; via[at] && !g_ptr_array_find(cycle, via[at], NULL); at = via[at]->from)
    g_ptr_array_add(cycle, via[at]);
  return FALSE;
}

/* Gives way where a cycle demands it: first our habits, then the margins on that cycle. */
static gboolean
relax(GPtrArray *cycle)
{
  gboolean relaxed = FALSE;

  for (guint i = 0; i < cycle->len; i++) {
    Bound *bound = cycle->pdata[i];
    if (bound->habit) {
      bound->least_ms = -INFINITY;
      return TRUE;
    }
  }
  for (guint i = 0; i < cycle->len; i++) {
    Bound *bound = cycle->pdata[i];
    relaxed |= bound->pad_ms > 0;
    bound->pad_ms = floor(bound->pad_ms * 0.7 / GRAIN_MS) * GRAIN_MS;
  }
  return relaxed;
}

/* What any sequence needs, and the usual order for whatever a datasheet leaves open. */
static void
add_structure(Problem *p)
{
  static const struct {
    int outer, inner;
    double ms;
  } habits[] = {
    { PS_SIGNAL_VDD, PS_SIGNAL_LVDS, 15 },
    { PS_SIGNAL_LVDS, PS_SIGNAL_VLED, 200 },
    { PS_SIGNAL_VLED, PS_SIGNAL_PWM, 20 },
    { PS_SIGNAL_PWM, PS_SIGNAL_LED_EN, 20 },
  };

  for (gsize h = 0; h < G_N_ELEMENTS(habits); h++) {
    add_bound(p, (Bound){ 2 * habits[h].outer, 2 * habits[h].inner, habits[h].ms, .habit = TRUE });
    add_bound(p, (Bound){ 2 * habits[h].inner + 1, 2 * habits[h].outer + 1, habits[h].ms,
                          .habit = TRUE });
  }
  for (int s = 0; s < p->n_signals; s++) {
    add_bound(p, (Bound){ 2 * s, 2 * s + 1, p->ramp_ms[2 * s] + GRAIN_MS });
    add_bound(p, (Bound){ 2 * s, 2 * PS_SIGNAL_LED_EN + 1, PICTURE_MS, .habit = TRUE });
    add_bound(p, (Bound){ 2 * s + 1, PERIOD, p->ramp_ms[2 * s + 1] + GRAIN_MS });
    if (s != PS_SIGNAL_VDD && !p->signals[s]->rail) {
      add_bound(p, (Bound){ 0, 2 * s, 0 });
      add_bound(p, (Bound){ 2 * s + 1, 1, p->ramp_ms[2 * s + 1] - p->ramp_ms[1] });
    }
  }
  add_bound(p, (Bound){ 1, PERIOD, p->ramp_ms[1] + USUAL_OFF_MS, .habit = TRUE });
}

static gboolean
solve(Problem *p)
{
  for (;;) {
    g_autoptr(GPtrArray) cycle = g_ptr_array_new();
    if (schedule(p, cycle))
      return TRUE;
    if (relax(cycle))
      continue;
    for (guint i = 0; i < cycle->len; i++)
      add_conflict(p, ((Bound *) cycle->pdata[i])->panel, ((Bound *) cycle->pdata[i])->interval);
    return FALSE;
  }
}

GArray *
ps_solve_sequence(const PsTarget *targets, guint n_targets, GPtrArray *conflicts)
{
  g_autoptr(GArray) bounds = ps_array_new(sizeof(Bound), NULL);
  Problem p = { .bounds = bounds, .conflicts = conflicts };

  for (guint t = 0; t < n_targets; t++)
    for (guint s = 0; s < targets[t].panel->signals->len; s++)
      signal_index(&p, ps_panel_signal(targets[t].panel, s));
  g_return_val_if_fail(p.n_signals >= PS_N_COMMON_SIGNALS, NULL);
  if (!choose_ramps(&p, targets, n_targets))
    return NULL;
  add_structure(&p);
  for_each_reading(&p, targets, n_targets, add_reading, NULL);
  if (!solve(&p) || p.time_ms[PERIOD] > PS_SEQUENCE_MAX_MS)
    return NULL;

  GArray *steps = ps_sequence_new();
  for (int e = 0; e < N_TIMES; e++)
    if (e < 2 * p.n_signals || e == PERIOD)
      ps_sequence_add(steps, p.signals[e % N_EDGES / 2]->id, e % 2 == 0,
                      round(p.time_ms[e] * 1e6) / 1e6, p.ramp_ms[e]);
  ps_sequence_sort(steps);
  return steps;
}
