#include "draw/scope/power-on.h"

#include "draw/paint.h"
#include "model/text.h"

#define LEAD 0.08 /* of the time from the first rise to the last */
#define TAIL 0.3

/* NAN where the signal never rises. */
static double
first_rise_ms(const PsTrack *track)
{
  for (guint i = 0; track->present && i < track->edges->len; i++)
    if (ps_track_edge(track, i)->rising)
      return ps_track_edge(track, i)->at_ms.nominal;
  return NAN;
}

double
ps_power_on_time_ms(const PsScopeScene *scene, double progress)
{
  double first_ms = NAN, last_ms = NAN;

  for (guint s = 0; s < scene->panel->signals->len; s++) {
    first_ms = fmin(first_ms, first_rise_ms(&scene->trace->tracks[s]));
    last_ms = fmax(last_ms, first_rise_ms(&scene->trace->tracks[s]));
  }
  return ps_or(first_ms, 0) + fmax(last_ms - first_ms, 1) * (progress * (LEAD + 1 + TAIL) - LEAD);
}

void
ps_power_on_draw(cairo_t *cr,
                 double width,
                 double height,
                 const PsPalette *palette,
                 const PsScopeScene *scene,
                 double progress)
{
  double lane = height / scene->panel->signals->len, size = fmin(0.8 * lane, 14);
  double left = 6.5 * size, span = width - left - 5 * size;
  double start_ms = ps_power_on_time_ms(scene, 0), end_ms = ps_power_on_time_ms(scene, 1);

  for (guint s = 0; s < scene->panel->signals->len; s++) {
    const PsTrack *track = &scene->trace->tracks[s];
    double middle = (s + 0.5) * lane, level = 0;

    ps_paint_colour(cr, palette->trace[s % PS_PALETTE_TRACES], 1);
    ps_paint_text_within(cr, 0, middle, left - 4, size, PS_TEXT_BOLD,
                         ps_panel_signal(scene->panel, s)->label);
    cairo_new_path(cr);
    for (int x = 0; track->present && x <= span * progress; x++) {
      level = ps_track_level(track, start_ms + (end_ms - start_ms) * x / span);
      cairo_line_to(cr, left + x, middle + (0.5 - level) * 0.6 * lane);
    }
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
    if (level > 0.5)
      ps_paint_text(cr, width, middle, size, PS_TEXT_RIGHT, PS_AMOUNT(first_rise_ms(track), "ms"));
  }
  ps_paint_colour(cr, palette->text, 0.5);
  ps_paint_line(cr, left + span * progress, 0, left + span * progress, height, 1);
}
