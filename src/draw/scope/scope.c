#include "draw/scope/scope.h"

#include <glib/gi18n.h>

#include "draw/scope/layers.h"
#include "model/text.h"

#define GUTTER 78.0
#define RIGHT_MARGIN 12.0
#define RULER_HEIGHT 28.0
#define FOOT 6.0
#define ARROWS_SHARE 0.26
#define MOST_ARROW_ROWS 6
#define SWING_SHARE 0.56
#define MOST_SWING 48.0
#define REACH 7.0

PsScope
ps_scope_lay_out(const PsScopeScene *scene, const PsViewport *viewport, double width, double height)
{
  PsScope scope = { scene,
                    viewport,
                    width,
                    height,
                    .left = GUTTER,
                    .right = MAX(width - RIGHT_MARGIN, GUTTER + 1),
                    .lanes_top = RULER_HEIGHT };

  /* The rows depend on the height alone, so that lanes hold still while an edge is dragged. */
  if (scene->panel->intervals->len > 0)
    scope.arrow_rows =
        CLAMP((int) (height * ARROWS_SHARE / PS_SCOPE_ARROW_ROW), 1, MOST_ARROW_ROWS);
  scope.arrows_top = MAX(height - FOOT - scope.arrow_rows * PS_SCOPE_ARROW_ROW, RULER_HEIGHT + 1);
  scope.lane_height = (scope.arrows_top - scope.lanes_top) / scene->panel->signals->len;
  return scope;
}

double
ps_scope_x(const PsScope *scope, double time_ms)
{
  return scope->left + ps_viewport_place(scope->viewport, time_ms) * (scope->right - scope->left);
}

double
ps_scope_place(const PsScope *scope, double x)
{
  return (x - scope->left) / (scope->right - scope->left);
}

double
ps_scope_time(const PsScope *scope, double x)
{
  return ps_viewport_time(scope->viewport, ps_scope_place(scope, x));
}

double
ps_scope_y(const PsScope *scope, int signal, double level)
{
  double swing = MIN(scope->lane_height * SWING_SHARE, MOST_SWING);

  return round(scope->lanes_top + (signal + 0.5) * scope->lane_height + (0.5 - level) * swing);
}

static void
clip_to_plot(cairo_t *cr, const PsScope *scope)
{
  cairo_rectangle(cr, scope->left, 0, scope->right - scope->left, scope->height);
  cairo_clip(cr);
}

static void
draw_lane(cairo_t *cr, const PsScope *scope, const PsPalette *palette, int signal)
{
  gboolean present = scope->scene->trace->tracks[signal].present;
  PsColour colour = present ? ps_scope_colour(palette, signal) : palette->dim;
  double y = ps_scope_y(scope, signal, 0.5), height = MIN(20, scope->lane_height - 1);
  double floor_y = round(scope->lanes_top + (signal + 1) * scope->lane_height) + 0.5;

  ps_paint_colour(cr, palette->grid, 1);
  ps_paint_line(cr, scope->left, floor_y, scope->right, floor_y, 1);
  ps_paint_colour(cr, colour, 0.15);
  ps_paint_rounded(cr, 7, y - height / 2, GUTTER - 14, height, 5);
  cairo_fill(cr);
  ps_paint_colour(cr, colour, 1);
  ps_paint_text_within(cr, GUTTER / 2, y, GUTTER - 18, PS_SCOPE_TEXT, PS_TEXT_CENTRE | PS_TEXT_BOLD,
                       ps_panel_signal(scope->scene->panel, signal)->label);
  if (!present)
    ps_paint_text(cr, scope->left + 8, y, PS_SCOPE_TEXT + 1, PS_TEXT_LEFT,
                  scope->scene->take < 0 ? _("No edges given") : _("Not captured"));
}

static void
draw_breach(cairo_t *cr, const PsScope *scope, const PsPalette *palette, const PsBreach *breach)
{
  double x0 = ps_scope_near_x(scope, breach->from_ms), x1 = ps_scope_near_x(scope, breach->to_ms);
  double width = MAX(x1 - x0, 3), x = (x0 + x1 - width) / 2;

  ps_paint_colour(cr, palette->status[breach->status], 0.2);
  cairo_rectangle(cr, x, scope->lanes_top, width, scope->arrows_top - scope->lanes_top);
  cairo_fill(cr);
  ps_paint_colour(cr, palette->status[breach->status], 1);
  cairo_rectangle(cr, x, scope->lanes_top, width, 3);
  cairo_fill(cr);
}

/* The design as a backdrop to a take. */
static void
draw_dimmed_design(cairo_t *cr, const PsScope *scope, const PsPalette *palette)
{
  const PsTrack *tracks = scope->scene->lined_up->tracks;

  for (int s = 0; s < (int) scope->scene->panel->signals->len; s++)
    if (tracks[s].present)
      ps_scope_draw_outline(cr, scope, ps_scope_colour(palette, s), s, &tracks[s]);
}

static void
draw_signal(cairo_t *cr, const PsScope *scope, PsColour colour, int signal)
{
  const PsTrack *track = &scope->scene->trace->tracks[signal];

  if (ps_scope_scene_probe(scope->scene, signal)) {
    ps_scope_draw_wave(cr, scope, colour, signal);
    return;
  }
  cairo_save(cr);
  if (scope->scene->take >= 0) {
    /* Nothing is known of the time before and after a capture. */
    double x = ps_scope_near_x(scope, track->first_ms);
    cairo_rectangle(cr, x, 0, ps_scope_near_x(scope, track->last_ms) - x, scope->height);
    cairo_clip(cr);
  }
  ps_scope_draw_track(cr, scope, colour, signal, track);
  cairo_restore(cr);
}

void
ps_scope_draw(cairo_t *cr, const PsScope *scope, const PsPalette *palette)
{
  const PsScopeScene *scene = scope->scene;
  int signals = (int) scene->panel->signals->len;

  cairo_save(cr);
  ps_paint_colour(cr, palette->background, 1);
  cairo_rectangle(cr, 0, 0, scope->width, scope->height);
  cairo_fill(cr);
  ps_scope_draw_ruler(cr, scope, palette);
  for (int s = 0; s < signals; s++)
    draw_lane(cr, scope, palette, s);

  cairo_save(cr);
  clip_to_plot(cr, scope);
  for (guint i = 0; i < scene->breaches->len; i++)
    draw_breach(cr, scope, palette, &g_array_index(scene->breaches, PsBreach, i));
  guint left_out = ps_scope_draw_arrows(cr, scope, palette);
  if (scene->take >= 0)
    draw_dimmed_design(cr, scope, palette);
  for (int s = 0; s < signals; s++)
    if (scene->trace->tracks[s].present)
      draw_signal(cr, scope, ps_scope_colour(palette, s), s);
  cairo_restore(cr);

  if (left_out > 0) {
    g_autofree char *note =
        g_strdup_printf(ngettext("%u more interval", "%u more intervals", left_out), left_out);
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_paragraph(cr, 4, scope->arrows_top + 6, GUTTER - 8, PS_SCOPE_TEXT - 1, PS_TEXT_CENTRE,
                       note);
  }
  cairo_restore(cr);
}

void
ps_scope_draw_playhead(cairo_t *cr, const PsScope *scope, const PsPalette *palette, double time_ms)
{
  double x = ps_scope_x(scope, time_ms);

  if (!(x >= scope->left - 1 && x <= scope->right + 1))
    return;
  ps_paint_colour(cr, palette->text, 0.12);
  ps_paint_line(cr, x, scope->lanes_top, x, scope->arrows_top, 6);
  ps_paint_colour(cr, palette->text, 0.95);
  ps_paint_line(cr, x, scope->lanes_top, x, scope->arrows_top, 1.25);
  cairo_move_to(cr, x - 6, scope->lanes_top - 7);
  cairo_rel_line_to(cr, 12, 0);
  cairo_rel_line_to(cr, -6, 9);
  cairo_fill(cr);
}

/* Only a ramp that is wide enough to tell its end from its middle has a grip. */
static gboolean
has_grip(double start_x, double end_x)
{
  return end_x - start_x >= REACH;
}

void
ps_scope_draw_selection(cairo_t *cr, const PsScope *scope, const PsPalette *palette, PsEdgeRef ref)
{
  const PsEdge *edge = ps_scope_scene_edge(scope->scene, ref);

  if (!edge)
    return;
  double x0 = ps_scope_near_x(scope, ps_scope_scene_edge_ms(scope->scene, edge, PS_AT_START));
  double x1 = ps_scope_near_x(scope, ps_scope_scene_edge_ms(scope->scene, edge, PS_AT_END));
  double top = ps_scope_y(scope, ref.signal, 1) - 5, bottom = ps_scope_y(scope, ref.signal, 0) + 5;

  cairo_save(cr);
  clip_to_plot(cr, scope);
  ps_paint_rounded(cr, x0 - REACH, top, x1 - x0 + 2 * REACH, bottom - top, 5);
  ps_paint_colour(cr, palette->text, 0.12);
  cairo_fill_preserve(cr);
  ps_paint_colour(cr, palette->text, 0.9);
  cairo_set_line_width(cr, 1.25);
  cairo_stroke(cr);
  if (has_grip(x0, x1)) {
    cairo_arc(cr, x1, ps_scope_y(scope, ref.signal, edge->rising ? 0.9 : 0.1), 3.5, 0, 2 * G_PI);
    cairo_fill(cr);
  }
  cairo_restore(cr);
}

PsScopeHit
ps_scope_hit(const PsScope *scope, double x, double y)
{
  PsScopeHit hit = { PS_NO_EDGE, FALSE };
  double lane = floor((y - scope->lanes_top) / scope->lane_height), nearest = REACH;

  if (x < scope->left || x > scope->right || lane < 0 || lane >= scope->scene->panel->signals->len)
    return hit;
  int signal = (int) lane;
  const PsTrack *track = &scope->scene->lined_up->tracks[signal];
  for (guint i = 0; i < track->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(track, i);
    double x0 = ps_scope_x(scope, edge->at_ms.nominal);
    double x1 = ps_scope_x(scope, ps_edge_time(edge, PS_AT_END).nominal);
    double distance = fmax(0, fmax(x0 - x, x - x1));
    if (distance > nearest)
      continue;
    nearest = distance;
    hit.edge = (PsEdgeRef){ signal, i };
    hit.ramp = has_grip(x0, x1) &&
               hypot(x - x1, y - ps_scope_y(scope, signal, edge->rising ? 0.9 : 0.1)) <= REACH;
  }
  return hit;
}
