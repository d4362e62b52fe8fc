/* Captured samples, drawn as the least and greatest value in each column of pixels. No sample is
 * skipped, and the cost depends on the plot's width alone. */
#include "draw/scope/layers.h"
#include "model/text.h"

#define HALF_LINE 0.8
#define BUSY_HEIGHT 8.0
#define DOT_SPACING 7.0

typedef struct {
  double top, bottom; /* NAN where nothing is known */
  gsize first, end;   /* its samples */
} Column;

typedef struct {
  const PsScope *scope;
  int signal;
  const PsBenchProbe *probe;
} Lane;

static double
wave_time_s(const PsBenchProbe *probe, double time_ms)
{
  return (time_ms - probe->shift_ms) / 1000;
}

double
ps_scope_value_at(const PsScopeScene *scene, int signal, double time_ms)
{
  const PsBenchProbe *probe = ps_scope_scene_probe(scene, signal);

  if (!probe || time_ms > scene->trace->tracks[signal].last_ms)
    return NAN;
  return ps_wave_value_at(probe->wave, wave_time_s(probe, time_ms));
}

/* A value beyond the lane stays at its border, as on a scope's screen. */
static double
value_y(const Lane *lane, double value)
{
  const PsScope *scope = lane->scope;
  const PsBenchProbe *probe = lane->probe;
  gboolean switches = probe->high > probe->low;
  double low = switches ? probe->low : 0, high = switches ? probe->high : fmax(probe->wave->max, 1);
  double off_y = ps_scope_y(scope, lane->signal, 0), on_y = ps_scope_y(scope, lane->signal, 1);
  double top = scope->lanes_top + lane->signal * scope->lane_height;
  double y = off_y + (value - low) / (high - low) * (on_y - off_y);

  return CLAMP(y, top + 1, top + scope->lane_height - 1);
}

/* The values at its two borders join a column to its neighbours. */
static Column
read_column(const Lane *lane, double x)
{
  const PsWave *wave = lane->probe->wave;
  gsize counts[2];
  double least = NAN, most = NAN;

  for (int side = 0; side < 2; side++) {
    double time_ms = ps_scope_time(lane->scope, x + side);
    double value = ps_scope_value_at(lane->scope->scene, lane->signal, time_ms);
    counts[side] =
        MIN(ps_times_count_until(wave->times, wave_time_s(lane->probe, time_ms)), wave->length);
    least = fmin(least, value);
    most = fmax(most, value);
  }
  PsExtremes inside = ps_wave_extremes(wave, counts[0], counts[1]);
  return (Column){ value_y(lane, fmax(most, inside.max)), value_y(lane, fmin(least, inside.min)),
                   counts[0], counts[1] };
}

/* Amid a run of tall columns, such as PWM makes. A lone glitch is not. */
static gboolean
is_busy(const Column *columns, int count, int index)
{
  for (int i = index - 2; i <= index + 2; i++)
    if (i < 0 || i >= count || !(columns[i].bottom - columns[i].top > BUSY_HEIGHT) ||
        columns[i].end - columns[i].first < 2)
      return FALSE;
  return TRUE;
}

static void
add_bar(cairo_t *cr, double x, double top, double bottom)
{
  cairo_rectangle(cr, x, top - HALF_LINE, 1, bottom - top + 2 * HALF_LINE);
}

/* Marks a sample that has room around it. */
static void
add_dot(cairo_t *cr, const Lane *lane, const Column *column, double x)
{
  const PsWave *wave = lane->probe->wave;

  if (wave->held || column->end != column->first + 1 || column->end == wave->length ||
      isnan(wave->values[column->first]))
    return;
  double next_ms = 1000 * ps_times_get(wave->times, column->end) + lane->probe->shift_ms;
  if (ps_scope_x(lane->scope, next_ms) - x < DOT_SPACING)
    return;
  cairo_new_sub_path(cr);
  cairo_arc(cr, x + 0.5, value_y(lane, wave->values[column->first]), 2.2, 0, 2 * G_PI);
}

void
ps_scope_draw_wave(cairo_t *cr, const PsScope *scope, PsColour colour, int signal)
{
  Lane lane = { scope, signal, ps_scope_scene_probe(scope->scene, signal) };
  int count = (int) ceil(scope->right - scope->left);
  g_autofree Column *columns = g_new0(Column, count);

  for (int i = 0; i < count; i++)
    columns[i] = read_column(&lane, scope->left + i);
  for (int i = 0; i < count; i++)
    if (is_busy(columns, count, i))
      add_bar(cr, scope->left + i, columns[i].top, columns[i].bottom);
  ps_paint_colour(cr, colour, 0.4);
  cairo_fill(cr);

  ps_paint_colour(cr, colour, 1);
  for (int i = 0; i < count; i++) {
    if (is_busy(columns, count, i)) {
      add_bar(cr, scope->left + i, columns[i].top, columns[i].top);
      add_bar(cr, scope->left + i, columns[i].bottom, columns[i].bottom);
    } else if (ps_known(columns[i].top)) {
      add_bar(cr, scope->left + i, columns[i].top, columns[i].bottom);
    }
  }
  cairo_fill(cr);
  for (int i = 0; i < count; i++)
    add_dot(cr, &lane, &columns[i], scope->left + i);
  cairo_fill(cr);
}
