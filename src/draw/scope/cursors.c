#include "draw/scope/cursors.h"

#include <glib/gi18n.h>

#include "draw/scope/layers.h"
#include "model/text.h"

#define SNAP_REACH 8.0
#define GRIP_REACH 4.0
#define TAG_PADDING 5.0
#define TAG_HEIGHT 17.0

static const char *const names[] = { "A", "B" };

/* The stop nearest to @time_ms on one side of it, or an infinity. */
static double
stop_beyond(const PsScopeScene *scene, double time_ms, int direction)
{
  double best_ms = direction > 0 ? INFINITY : -INFINITY;

  for (int s = 0; s < (int) scene->panel->signals->len; s++) {
    const PsTrack *track = &scene->trace->tracks[s];
    for (guint i = 0; i < 2 * track->edges->len; i++) {
      PsEdgePoint end = i % 2 ? PS_AT_END : PS_AT_START;
      double stop_ms = ps_edge_time(ps_track_edge(track, i / 2),
                                    ps_panel_signal(scene->panel, s)->rail ? end : PS_AT_MIDDLE)
                           .nominal;
      if (direction * (stop_ms - time_ms) > 0 && direction * (stop_ms - best_ms) < 0)
        best_ms = stop_ms;
    }
  }
  return best_ms;
}

double
ps_cursors_next_stop(const PsScopeScene *scene, double time_ms, int direction)
{
  double stop_ms = stop_beyond(scene, time_ms, direction);

  return isfinite(stop_ms) ? stop_ms : time_ms;
}

static double
snap_within(const PsScope *scope, double x, double reach)
{
  double time_ms = ps_scope_time(scope, x), best_ms = time_ms;

  for (int direction = -1; direction <= 1; direction += 2) {
    /* Starting a hair behind finds a stop that is exactly at @x. */
    double stop_ms =
        stop_beyond(scope->scene, ps_scope_time(scope, x - 0.01 * direction), direction);
    double distance = fabs(ps_scope_x(scope, stop_ms) - x);
    if (distance <= reach) {
      reach = distance;
      best_ms = stop_ms;
    }
  }
  return best_ms;
}

double
ps_cursors_snap(const PsScope *scope, double x)
{
  return snap_within(scope, CLAMP(x, scope->left, scope->right), SNAP_REACH);
}

PsCursors
ps_cursors_place(const PsScope *scope)
{
  double third = (scope->right - scope->left) / 3;

  return (PsCursors){ TRUE,
                      0,
                      { snap_within(scope, scope->left + third, third / 3),
                        snap_within(scope, scope->right - third, third / 3) } };
}

int
ps_cursors_hit(const PsCursors *cursors, const PsScope *scope, double x)
{
  if (!cursors->shown)
    return -1;
  double to_a = fabs(ps_scope_x(scope, cursors->at_ms[0]) - x),
         to_b = fabs(ps_scope_x(scope, cursors->at_ms[1]) - x);
  return fmin(to_a, to_b) <= GRIP_REACH ? to_b < to_a : -1;
}

static char *
format_times(const PsCursors *cursors)
{
  return g_strdup_printf("A: %s ms  ·  B: %s ms  ·  B − A: %s ms",
                         ps_digits(cursors->at_ms[0], 8).str, ps_digits(cursors->at_ms[1], 8).str,
                         ps_digits(cursors->at_ms[1] - cursors->at_ms[0], 6).str);
}

/* Empty where there are no samples. A logic channel has no volts. */
static PsShort
format_value(const PsScopeScene *scene, int signal, double time_ms)
{
  double value = ps_scope_value_at(scene, signal, time_ms);

  if (!ps_known(value))
    return (PsShort){ "" };
  gboolean analog = ps_scope_scene_probe(scene, signal)->wave->kind == PS_CHANNEL_ANALOG;
  return ps_amount(round(value * 1000) / 1000 + 0.0, analog ? "V" : NULL);
}

/* Text on a plate, to the left of @x for a @side of -1, around it for 0 and to its right for 1. */
static void
draw_tag(cairo_t *cr,
         const PsScope *scope,
         double x,
         double y,
         int side,
         PsColour ink,
         PsColour plate,
         const char *text)
{
  double half = ps_text_width(cr, PS_SCOPE_TEXT, PS_TEXT_BOLD, text) / 2 + TAG_PADDING;

  x = fmax(fmin(x + side * (half + 3), scope->width - half), scope->left + half);
  ps_paint_colour(cr, plate, 0.92);
  ps_paint_rounded(cr, x - half, y - TAG_HEIGHT / 2, 2 * half, TAG_HEIGHT, 4);
  cairo_fill(cr);
  ps_paint_colour(cr, ink, 1);
  ps_paint_text(cr, x, y, PS_SCOPE_TEXT, PS_TEXT_CENTRE | PS_TEXT_BOLD, text);
}

static void
draw_cursor(cairo_t *cr,
            const PsScope *scope,
            const PsPalette *palette,
            const PsCursors *cursors,
            int index)
{
  double time_ms = cursors->at_ms[index], x = floor(ps_scope_x(scope, time_ms)) + 0.5;
  int outwards = (cursors->at_ms[0] <= cursors->at_ms[1]) == (index == 0) ? -1 : 1;
  PsColour colour = index == cursors->active ? palette->text : palette->accent;

  if (x < scope->left || x > scope->right + 1)
    return;
  ps_paint_colour(cr, colour, 1);
  ps_paint_line(cr, x, scope->lanes_top - 8, x, scope->arrows_top, 1);
  draw_tag(cr, scope, x, scope->lanes_top - 15, 0, palette->background, colour, names[index]);
  for (int s = 0; s < (int) scope->scene->panel->signals->len; s++) {
    PsShort value = format_value(scope->scene, s, time_ms);
    if (*value.str)
      draw_tag(cr, scope, x, ps_scope_y(scope, s, 0.5), outwards, ps_scope_colour(palette, s),
               palette->background, value.str);
  }
}

void
ps_cursors_draw(cairo_t *cr,
                const PsScope *scope,
                const PsPalette *palette,
                const PsCursors *cursors)
{
  if (!cursors->shown)
    return;
  g_autofree char *times = format_times(cursors);
  draw_cursor(cr, scope, palette, cursors, 0);
  draw_cursor(cr, scope, palette, cursors, 1);
  draw_tag(cr, scope, scope->right, scope->height - TAG_HEIGHT / 2 - 5, -1, palette->background,
           palette->accent, times);
}

char *
ps_cursors_describe(const PsCursors *cursors, const PsScopeScene *scene)
{
  g_autofree char *times = format_times(cursors);
  GString *text = g_string_new(times);

  for (int index = 0; index < 2; index++)
    for (int s = 0; s < (int) scene->panel->signals->len; s++) {
      PsShort value = format_value(scene, s, cursors->at_ms[index]);
      if (!*value.str)
        continue;
      g_string_append_c(text, '\n');
      /* Translators: a signal, a cursor (A or B) and a voltage. */
      g_string_append_printf(text, _("%s at %s: %s"), ps_panel_signal(scene->panel, s)->label,
                             names[index], value.str);
    }
  return g_string_free(text, FALSE);
}
