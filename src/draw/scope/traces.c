/* One signal's edges as a waveform. */
#include "draw/scope/layers.h"

/* A straight ramp takes this share of its 10–90 % time for each of the outer tenths. */
#define TAIL 0.125
/* Activity is a symbol, as in a datasheet: its pitch says nothing of the frequency. */
#define PITCH 10.0
#define OVERHANG 4.0

typedef struct {
  cairo_t *cr;
  double left, right;
  double x, y;
} Pen;

/* Continues the path, leaving out what lies beside the plot. */
static void
pen_to(Pen *pen, double x, double y)
{
  x = MAX(x, pen->x);
  if (x >= pen->left && pen->x <= pen->right) {
    double slope = x > pen->x ? (y - pen->y) / (x - pen->x) : 0;
    double x0 = MAX(pen->x, pen->left), x1 = MIN(x, pen->right);
    cairo_line_to(pen->cr, x0, pen->y + slope * (x0 - pen->x));
    cairo_line_to(pen->cr, x1, y - slope * (x - x1));
  }
  pen->x = x;
  pen->y = y;
}

static void
add_outline(cairo_t *cr, const PsScope *scope, int signal, const PsTrack *track)
{
  Pen pen = { cr, scope->left - OVERHANG, scope->right + OVERHANG, -G_MAXFLOAT,
              ps_scope_y(scope, signal, track->starts_high) };

  cairo_new_path(cr);
  for (guint i = 0; i < track->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(track, i);
    double x0 = ps_scope_x(scope, edge->at_ms.nominal);
    double x1 = ps_scope_x(scope, ps_edge_time(edge, PS_AT_END).nominal);
    pen_to(&pen, x0 - TAIL * (x1 - x0), pen.y);
    pen_to(&pen, x1 + TAIL * (x1 - x0), ps_scope_y(scope, signal, edge->rising));
  }
  pen_to(&pen, pen.right, pen.y);
}

/* The area under the outline. */
static void
add_area(cairo_t *cr, const PsScope *scope, int signal, const PsTrack *track)
{
  add_outline(cr, scope, signal, track);
  cairo_line_to(cr, scope->right + OVERHANG, ps_scope_y(scope, signal, 0));
  cairo_line_to(cr, scope->left - OVERHANG, ps_scope_y(scope, signal, 0));
  cairo_close_path(cr);
}

static void
add_activity(cairo_t *cr, const PsScope *scope, int signal)
{
  double low = ps_scope_y(scope, signal, 0), high = ps_scope_y(scope, signal, 1);

  for (int i = 0; scope->left + i * PITCH < scope->right; i++) {
    double x = scope->left + i * PITCH + 0.5;
    if (signal == PS_SIGNAL_PWM) {
      cairo_line_to(cr, x, low - 1);
      cairo_line_to(cr, x, high + 1);
      cairo_line_to(cr, x + PITCH / 2, high + 1);
      cairo_line_to(cr, x + PITCH / 2, low - 1);
    } else {
      cairo_move_to(cr, x, low);
      cairo_line_to(cr, x + PITCH / 2, high);
      cairo_move_to(cr, x, high);
      cairo_line_to(cr, x + PITCH / 2, low);
    }
  }
}

/* The band between an edge's earliest and latest corner. */
static void
draw_tolerance(cairo_t *cr, const PsScope *scope, PsColour colour, int signal, const PsEdge *edge)
{
  PsSpread start = edge->at_ms, end = ps_edge_time(edge, PS_AT_END);
  double from_y = ps_scope_y(scope, signal, !edge->rising),
         to_y = ps_scope_y(scope, signal, edge->rising);

  if (end.min >= end.max)
    return;
  cairo_move_to(cr, ps_scope_near_x(scope, start.min), from_y);
  cairo_line_to(cr, ps_scope_near_x(scope, end.min), to_y);
  cairo_line_to(cr, ps_scope_near_x(scope, end.max), to_y);
  cairo_line_to(cr, ps_scope_near_x(scope, start.max), from_y);
  cairo_close_path(cr);
  ps_paint_colour(cr, colour, 0.28);
  cairo_fill_preserve(cr);
  ps_paint_colour(cr, colour, 0.6);
  cairo_set_line_width(cr, 1);
  cairo_stroke(cr);
}

void
ps_scope_draw_track(
    cairo_t *cr, const PsScope *scope, PsColour colour, int signal, const PsTrack *track)
{
  gboolean active = signal == PS_SIGNAL_LVDS || signal == PS_SIGNAL_PWM;

  cairo_save(cr);
  add_area(cr, scope, signal, track);
  ps_paint_colour(cr, colour, 0.1);
  cairo_fill_preserve(cr);
  if (active) {
    cairo_clip(cr);
    add_activity(cr, scope, signal);
    ps_paint_colour(cr, colour, signal == PS_SIGNAL_PWM ? 0.9 : 0.6);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
  }
  cairo_new_path(cr);
  cairo_restore(cr);

  for (guint i = 0; i < track->edges->len; i++)
    draw_tolerance(cr, scope, colour, signal, ps_track_edge(track, i));

  cairo_save(cr);
  if (signal == PS_SIGNAL_PWM) {
    /* The pulses have tops of their own. */
    cairo_rectangle(cr, 0, ps_scope_y(scope, signal, 1) + 1, scope->width, scope->height);
    cairo_clip(cr);
  }
  add_outline(cr, scope, signal, track);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  ps_paint_colour(cr, colour, 0.14);
  cairo_set_line_width(cr, 6);
  cairo_stroke_preserve(cr);
  ps_paint_colour(cr, colour, 1);
  cairo_set_line_width(cr, 2);
  cairo_stroke(cr);
  cairo_restore(cr);
}

void
ps_scope_draw_outline(
    cairo_t *cr, const PsScope *scope, PsColour colour, int signal, const PsTrack *track)
{
  static const double dashes[] = { 5, 3 };

  for (guint i = 0; i < track->edges->len; i++)
    draw_tolerance(cr, scope, colour, signal, ps_track_edge(track, i));
  cairo_save(cr);
  add_outline(cr, scope, signal, track);
  cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
  ps_paint_colour(cr, colour, 0.42);
  cairo_set_line_width(cr, 1.25);
  cairo_stroke(cr);
  cairo_restore(cr);
}
