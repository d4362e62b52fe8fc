#include "draw/scope/viewport.h"

#include "model/array.h"
#include "model/text.h"

#define MARGIN_SHARE 0.05
#define EMPTY_SPAN_MS 1000.0
#define MOST_ZOOM 1e9
/* On the compressed axis, gaps longer than this get room by their logarithm. */
#define KNEE_MS 0.25
#define MARGIN_ROOM 3.0
#define LEAST_GAP_MS 1e-6

static double
knot_member(const PsViewport *viewport, guint index, gboolean time)
{
  const PsKnot *knot = ps_viewport_knot(viewport, index);

  return time ? knot->time_ms : knot->along;
}

/* Turns a time into a distance along the axis, or back. */
static double
convert(const PsViewport *viewport, double value, gboolean from_time)
{
  guint low = 0, high = viewport->knots->len - 1;

  while (high - low > 1) {
    guint middle = (low + high) / 2;
    if (knot_member(viewport, middle, from_time) <= value)
      low = middle;
    else
      high = middle;
  }
  double in = knot_member(viewport, low, from_time), out = knot_member(viewport, low, !from_time);
  double share = (value - in) / (knot_member(viewport, high, from_time) - in);
  return out + share * (knot_member(viewport, high, !from_time) - out);
}

static double
along(const PsViewport *viewport, double time_ms)
{
  return convert(viewport, time_ms, TRUE);
}

static const PsKnot *
last_knot(const PsViewport *viewport)
{
  return ps_viewport_knot(viewport, viewport->knots->len - 1);
}

static void
show(PsViewport *viewport, double start, double length)
{
  double whole = last_knot(viewport)->along;

  if (length >= whole * (1 - 1e-9)) {
    ps_viewport_fit(viewport);
    return;
  }
  length = MAX(length, whole / MOST_ZOOM);
  start = CLAMP(start, 0, whole - length);
  double from_ms = convert(viewport, start, FALSE),
         to_ms = convert(viewport, start + length, FALSE);
  /* Far from zero, doubles run out of digits before the zoom does. */
  if (to_ms - from_ms > 1e-12 * fabs(to_ms)) {
    viewport->from_ms = from_ms;
    viewport->to_ms = to_ms;
  }
}

/* When each edge starts and ends, in order. */
static GArray *
edge_times(const PsTrace *trace)
{
  GArray *times = ps_array_new(sizeof(double), NULL);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    for (guint i = 0; i < trace->tracks[s].edges->len; i++) {
      const PsEdge *edge = ps_track_edge(&trace->tracks[s], i);
      double ends[] = { edge->at_ms.nominal, ps_edge_time(edge, PS_AT_END).nominal };
      g_array_append_vals(times, ends, 2);
    }
  g_array_sort(times, ps_compare_doubles);
  return times;
}

static void
add_knot(PsViewport *viewport, double time_ms, double most_room)
{
  PsKnot before = *last_knot(viewport);
  double gap_ms = time_ms - before.time_ms;

  if (gap_ms >= LEAST_GAP_MS)
    *(PsKnot *) ps_array_add(viewport->knots) =
        (PsKnot){ time_ms, before.along + MIN(log1p(gap_ms / KNEE_MS), most_room) };
}

static void
place_knots(PsViewport *viewport, const PsTrace *trace)
{
  double first_ms = 0, last_ms = 0;

  if (!ps_trace_extent(trace, &first_ms, &last_ms)) {
    first_ms = 0;
    last_ms = EMPTY_SPAN_MS;
  }
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    for (guint i = 0; i < trace->tracks[s].edges->len; i++) {
      const PsEdge *edge = ps_track_edge(&trace->tracks[s], i);
      first_ms = MIN(first_ms, edge->at_ms.min);
      last_ms = MAX(last_ms, ps_edge_time(edge, PS_AT_END).max);
    }
  double margin_ms = MAX((last_ms - first_ms) * MARGIN_SHARE, 1);

  g_array_set_size(viewport->knots, 0);
  *(PsKnot *) ps_array_add(viewport->knots) = (PsKnot){ first_ms - margin_ms, 0 };
  if (viewport->axis == PS_AXIS_COMPRESSED) {
    g_autoptr(GArray) times = edge_times(trace);
    for (guint i = 0; i < times->len; i++)
      add_knot(viewport, g_array_index(times, double, i), i == 0 ? MARGIN_ROOM : INFINITY);
  }
  add_knot(viewport, last_ms + margin_ms, MARGIN_ROOM);
}

PsViewport *
ps_viewport_new(const PsTrace *trace, PsTimeAxis axis)
{
  PsViewport *viewport = g_new0(PsViewport, 1);

  viewport->axis = axis;
  viewport->knots = ps_array_new(sizeof(PsKnot), NULL);
  place_knots(viewport, trace);
  ps_viewport_fit(viewport);
  return viewport;
}

void
ps_viewport_free(PsViewport *viewport)
{
  g_array_unref(viewport->knots);
  g_free(viewport);
}

void
ps_viewport_lay_out(PsViewport *viewport, const PsTrace *trace, PsTimeAxis axis)
{
  gboolean fitted = ps_viewport_is_fitted(viewport);

  viewport->axis = axis;
  place_knots(viewport, trace);
  if (fitted)
    ps_viewport_fit(viewport);
  else
    ps_viewport_pan(viewport, 0);
}

static double
shown_length(const PsViewport *viewport)
{
  return along(viewport, viewport->to_ms) - along(viewport, viewport->from_ms);
}

double
ps_viewport_place(const PsViewport *viewport, double time_ms)
{
  return (along(viewport, time_ms) - along(viewport, viewport->from_ms)) / shown_length(viewport);
}

double
ps_viewport_time(const PsViewport *viewport, double place)
{
  return convert(viewport, along(viewport, viewport->from_ms) + place * shown_length(viewport),
                 FALSE);
}

void
ps_viewport_fit(PsViewport *viewport)
{
  viewport->from_ms = ps_viewport_knot(viewport, 0)->time_ms;
  viewport->to_ms = last_knot(viewport)->time_ms;
}

gboolean
ps_viewport_is_fitted(const PsViewport *viewport)
{
  return viewport->from_ms <= ps_viewport_knot(viewport, 0)->time_ms &&
         viewport->to_ms >= last_knot(viewport)->time_ms;
}

void
ps_viewport_zoom(PsViewport *viewport, double factor, double place)
{
  double length = shown_length(viewport);
  double zoomed = MAX(length / factor, last_knot(viewport)->along / MOST_ZOOM);

  show(viewport, along(viewport, viewport->from_ms) + place * (length - zoomed), zoomed);
}

void
ps_viewport_pan(PsViewport *viewport, double widths)
{
  double length = shown_length(viewport);

  show(viewport, along(viewport, viewport->from_ms) + widths * length, length);
}

void
ps_viewport_frame(PsViewport *viewport, double from_ms, double to_ms)
{
  double start = along(viewport, MIN(from_ms, to_ms)), end = along(viewport, MAX(from_ms, to_ms));
  double margin = end > start ? end - start : last_knot(viewport)->along / 20;

  show(viewport, start - margin, end - start + 2 * margin);
}
