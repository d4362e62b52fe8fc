/* Tries every pair of totals, each with the best clock that the host has for it. */
#include <glib/gi18n.h>

#include "check/solve/solve.h"
#include "model/text.h"

#define MOST_BLANKING 4095 /* where a datasheet sets no end: what an EDID can hold */
#define CLOCK_GRAIN_HZ 1e4
#define USUAL_RATE_HZ 60
#define SOME_MARGIN 0.1

typedef struct {
  double active;
  PsWindow total; /* with the limits on blanking folded in */
  int first, last, step;
} Span;

typedef struct {
  const PsHost *host;
  const PsTiming *near;
  Span h, v;
  PsWindow clock_hz, rate_hz, frame;
  double ideal_rate_hz;

  double best_score, best_clock_hz;
  int best_h, best_v;
} Search;

static gboolean
find_span(const PsTarget *targets,
          guint n,
          gboolean horizontal,
          int step,
          Span *span,
          GPtrArray *conflicts)
{
  PsWindow active = ps_window_of(targets, n, horizontal ? PS_Q_H_ACTIVE : PS_Q_V_ACTIVE, NAN);
  PsWindow blanking = ps_window_of(targets, n, horizontal ? PS_Q_H_BLANKING : PS_Q_V_BLANKING, NAN);
  PsWindow total = ps_window_of(targets, n, horizontal ? PS_Q_H_TOTAL : PS_Q_V_TOTAL, NAN);

  if (!ps_window_is_open(&active, conflicts))
    return FALSE;
  if (active.min + blanking.min > total.min)
    total = (PsWindow){ total.quantity, active.min + blanking.min, total.typ,
                        total.max,      blanking.min_by,           total.max_by };
  if (active.min + blanking.max < total.max)
    total = (PsWindow){ total.quantity, total.min,      total.typ, active.min + blanking.max,
                        total.min_by,   blanking.max_by };
  total.typ = ps_or(total.typ, active.min + ps_or(blanking.typ, horizontal ? 160 : 30));
  if (!ps_window_is_open(&total, conflicts))
    return FALSE;

  double least = CLAMP(total.min, active.min + 1, PS_TIMING_MAX_COUNT),
         most = CLAMP(total.max, 0, MIN(PS_TIMING_MAX_COUNT, least + MOST_BLANKING));
  *span = (Span){ active.min, total, step * (int) ceil(least / step - 1e-9),
                  (int) floor(most + 1e-9), step };
  if (span->first > span->last) {
    g_autofree char *range = ps_window_describe(&total);
    ps_conflict_add(conflicts, _("%s: no multiple of %d lies within %s."),
                    ps_quantity_label(total.quantity), step, range);
  }
  return span->first <= span->last;
}

/* 0 on a limit, 1 in the middle of a window or as far from a lone limit as is typical; negative
 * outside. */
static double
margin_of(const PsWindow *window, double value)
{
  double distance = MIN(value - window->min, window->max - value),
         bound = isinf(window->min) ? window->max : window->min;
  double room = isfinite(window->max - window->min)
                    ? (window->max - window->min) / 2
                    : fmax(fabs(window->typ - bound), fabs(bound) / 50);

  if (distance < -1e-10 * fabs(value))
    return -1;
  return isinf(distance) || room == 0 ? 1 : CLAMP(distance / room, 0, 1);
}

static void
consider(Search *s, int h, int v, double clock_hz)
{
  double clocks = (double) h * v, rate_hz = clock_hz / clocks;
  double margin = MIN(
      MIN(margin_of(&s->clock_hz, clock_hz), margin_of(&s->rate_hz, rate_hz)),
      MIN(margin_of(&s->frame, clocks), MIN(margin_of(&s->h.total, h), margin_of(&s->v.total, v))));
  double score = 0;

  if (margin < 0 || clock_hz < 1)
    return;
  if (s->near)
    score = 10 * MIN(margin, SOME_MARGIN) - fabs(h / ps_axis_total(&s->near->h) - 1) -
            fabs(v / ps_axis_total(&s->near->v) - 1) - fabs(clock_hz / s->near->clock_hz - 1);
  else /* among equal margins, the nearest to what is typical */
    score = margin - 0.01 * (fabs(h / s->h.total.typ - 1) + fabs(v / s->v.total.typ - 1) +
                             10 * fabs(rate_hz / s->ideal_rate_hz - 1));
  if (score > s->best_score) {
    s->best_score = score;
    s->best_clock_hz = clock_hz;
    s->best_h = h;
    s->best_v = v;
  }
}

/* The clocks that the host has on either side of @wanted_hz. */
static void
consider_round(Search *s, int h, int v, double wanted_hz)
{
  const PsHost *host = s->host;

  for (int up = 0; host->clock_hz > 0 && up < 2; up++)
    consider(
        s, h, v,
        round(host->clock_hz / CLAMP(floor(host->clock_hz / wanted_hz) + up,
                                     MAX(1, host->least_divider), MAX(1, host->most_divider))));
  if (host->clock_hz > 0)
    return;
  /* An EDID counts in 10 kHz, so a finer clock is only for when nothing else fits. */
  consider(s, h, v, round(wanted_hz / CLOCK_GRAIN_HZ) * CLOCK_GRAIN_HZ);
  if (s->best_h == 0)
    consider(s, h, v, round(wanted_hz));
}

static void
consider_totals(Search *s, int h, int v)
{
  double clocks = (double) h * v;
  double low = MAX(1, MAX(s->clock_hz.min, s->rate_hz.min * clocks)),
         high = MIN(s->clock_hz.max, s->rate_hz.max * clocks);

  if (low > high * (1 + 1e-9))
    return;
  consider_round(s, h, v, CLAMP(s->ideal_rate_hz * clocks, low, high));
  if (isfinite(high))
    consider_round(s, h, v, (low + high) / 2);
  if (s->near)
    consider_round(s, h, v, CLAMP(s->near->clock_hz, low, high));
}

static char *
describe_host_clock(const PsHost *host)
{
  PsRange range = { host->clock_hz / MAX(1, host->most_divider) / 1e6, NAN,
                    host->clock_hz / MAX(1, host->least_divider) / 1e6 };

  return range.min == range.max ? g_strdup(PS_AMOUNT(range.min, "MHz"))
                                : ps_range_describe(&range, "MHz");
}

static void
explain_refusal(const Search *s, const PsWindow *clock_mhz, GPtrArray *conflicts)
{
  const PsHost *host = s->host;
  double slowest =
      host->clock_hz > 0 ? host->clock_hz / MAX(1, host->most_divider) : s->clock_hz.min;
  double fastest =
      host->clock_hz > 0 ? host->clock_hz / MAX(1, host->least_divider) : s->clock_hz.max;
  double most = MIN((double) s->h.last * s->v.last, s->frame.max),
         least = (double) s->h.first * s->v.first;
  g_autofree char *clocks = describe_host_clock(host);
  g_autofree char *allowed = ps_window_describe(clock_mhz);
  g_autofree char *rates = ps_window_describe(&s->rate_hz);
  const PsPanel *limiting = slowest > s->clock_hz.max   ? clock_mhz->max_by
                            : fastest < s->clock_hz.min ? clock_mhz->min_by
                                                        : NULL;

  if (limiting)
    ps_conflict_add(conflicts,
                    _("Pixel clock: the host gives %s, but %s takes %s, whatever the totals."),
                    clocks, limiting->name, allowed);
  if (slowest / most > s->rate_hz.max)
    ps_conflict_add(conflicts, _("Frame rate: even the largest totals give %s, and it must be %s."),
                    PS_AMOUNT(slowest / most, "Hz"), rates);
  else if (fastest / least < s->rate_hz.min)
    ps_conflict_add(conflicts,
                    _("Frame rate: even the smallest totals give only %s, and it must be %s."),
                    PS_AMOUNT(fastest / least, "Hz"), rates);
  else if (!limiting)
    ps_conflict_add(conflicts,
                    _("No clock that the host has gives both a pixel clock of %s and a frame rate "
                      "of %s with legal totals."),
                    allowed, rates);
}

static gboolean
narrow_rate(Search *s, GPtrArray *conflicts)
{
  double wanted_hz = s->host->frame_rate_hz;
  g_autofree char *allowed = ps_window_describe(&s->rate_hz);

  s->ideal_rate_hz =
      wanted_hz > 0 ? wanted_hz
                    : CLAMP(ps_or(s->rate_hz.typ, USUAL_RATE_HZ), s->rate_hz.min, s->rate_hz.max);
  if (!(wanted_hz > 0))
    return TRUE;
  s->rate_hz.min = MAX(s->rate_hz.min, wanted_hz * (1 - PS_RATE_TOLERANCE));
  s->rate_hz.max = MIN(s->rate_hz.max, wanted_hz * (1 + PS_RATE_TOLERANCE));
  if (s->rate_hz.min > s->rate_hz.max)
    ps_conflict_add(conflicts, _("Frame rate: %s is wanted, but it must be %s."),
                    PS_AMOUNT(wanted_hz, "Hz"), allowed);
  return s->rate_hz.min <= s->rate_hz.max;
}

static void
shape_axis(PsAxis *axis, const Span *span, int total, gboolean horizontal, gboolean keep_porches)
{
  axis->active = span->active;
  (keep_porches ? ps_axis_resize_blanking
                : ps_axis_split_blanking)(axis, total - (int) span->active, horizontal);
}

gboolean
ps_solve_timing(const PsTarget *targets,
                guint n_targets,
                const PsHost *host,
                const PsTiming *near,
                PsTiming *timing,
                GPtrArray *conflicts)
{
  PsWindow clock_mhz = ps_window_of(targets, n_targets, PS_Q_CLOCK, NAN);
  Search s = { host, near,
               .clock_hz = { PS_Q_CLOCK, clock_mhz.min * 1e6, clock_mhz.typ * 1e6,
                             MIN(clock_mhz.max * 1e6, 1e11) },
               .best_score = -INFINITY };

  s.rate_hz = ps_window_of(targets, n_targets, PS_Q_FRAME_RATE, NAN);
  s.frame = ps_window_of(targets, n_targets, PS_Q_FRAME_TOTAL, NAN);
  gboolean open =
      find_span(targets, n_targets, TRUE, host->h_align > 0 ? host->h_align : 2, &s.h, conflicts);
  open &= find_span(targets, n_targets, FALSE, 1, &s.v, conflicts);
  if (!open || !ps_window_is_open(&clock_mhz, conflicts) ||
      !ps_window_is_open(&s.rate_hz, conflicts) || !narrow_rate(&s, conflicts))
    return FALSE;

  for (int h = s.h.first; h <= s.h.last; h += s.h.step)
    for (int v = s.v.first;
         v <= s.v.last && (double) h * v * s.rate_hz.min <= s.clock_hz.max * (1 + 1e-9); v++)
      consider_totals(&s, h, v);
  if (s.best_h == 0) {
    explain_refusal(&s, &clock_mhz, conflicts);
    return FALSE;
  }
  *timing = near ? *near : (PsTiming){ 0 };
  timing->clock_hz = s.best_clock_hz;
  timing->interlaced = FALSE;
  shape_axis(&timing->h, &s.h, s.best_h, TRUE, near != NULL);
  shape_axis(&timing->v, &s.v, s.best_v, FALSE, near != NULL);
  return TRUE;
}
