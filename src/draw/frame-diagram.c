#include "draw/frame-diagram.h"

#include <glib/gi18n.h>

#include "draw/paint.h"
#include "model/text.h"

#define MARGIN_TOP 62.0
#define MARGIN_LEFT 74.0
#define MARGIN_RIGHT 42.0
#define MARGIN_BOTTOM 62.0
/* A porch of a few lines would be invisible to scale. */
#define LEAST_PART 19.0

enum {
  SYNC,
  BACK,
  ACTIVE,
  FRONT,
  N_PARTS
};

/* One axis on the page. Vertical ones are drawn as horizontal ones, turned. */
typedef struct {
  double counts[N_PARTS], edges[N_PARTS + 1];
  gboolean positive, vertical;
} Strip;

static Strip
lay_out(const PsAxis *axis, double start, double length, gboolean vertical)
{
  Strip strip = {
    { axis->sync, axis->back, axis->active, axis->front }, { start }, axis->sync_positive, vertical
  };
  double sizes[N_PARTS], sum = 0;

  for (int p = 0; p < N_PARTS; p++) {
    sizes[p] = strip.counts[p] > 0 ? MAX(LEAST_PART * (vertical ? 0.8 : 1.3),
                                         length * strip.counts[p] / ps_axis_total(axis))
                                   : 0;
    sum += sizes[p];
  }
  for (int p = 0; p < N_PARTS; p++)
    strip.edges[p + 1] = strip.edges[p] + sizes[p] * length / sum;
  return strip;
}

static void
fill_box(cairo_t *cr, double x0, double y0, double x1, double y1)
{
  cairo_rectangle(cr, x0, y0, x1 - x0, y1 - y0);
  cairo_fill(cr);
}

static void
draw_areas(cairo_t *cr, const Strip *h, const Strip *v, const PsPalette *palette)
{
  ps_paint_colour(cr, palette->text, 0.07);
  fill_box(cr, h->edges[0], v->edges[0], h->edges[N_PARTS], v->edges[N_PARTS]);
  ps_paint_colour(cr, palette->trace[2], 0.25);
  fill_box(cr, h->edges[0], v->edges[0], h->edges[BACK], v->edges[N_PARTS]);
  ps_paint_colour(cr, palette->trace[5], 0.25);
  fill_box(cr, h->edges[0], v->edges[0], h->edges[N_PARTS], v->edges[BACK]);

  cairo_pattern_t *glow = cairo_pattern_create_linear(h->edges[ACTIVE], v->edges[ACTIVE],
                                                      h->edges[FRONT], v->edges[FRONT]);
  cairo_pattern_add_color_stop_rgba(glow, 0, palette->accent.red, palette->accent.green,
                                    palette->accent.blue, 0.42);
  cairo_pattern_add_color_stop_rgba(glow, 1, palette->accent.red, palette->accent.green,
                                    palette->accent.blue, 0.16);
  cairo_set_source(cr, glow);
  cairo_rectangle(cr, h->edges[ACTIVE], v->edges[ACTIVE], h->edges[FRONT] - h->edges[ACTIVE],
                  v->edges[FRONT] - v->edges[ACTIVE]);
  cairo_fill_preserve(cr);
  cairo_pattern_destroy(glow);
  ps_paint_colour(cr, palette->accent, 1);
  cairo_set_line_width(cr, 1);
  cairo_stroke(cr);
}

static void
strip_line_to(cairo_t *cr, const Strip *strip, double along, double across)
{
  cairo_line_to(cr, strip->vertical ? across : along, strip->vertical ? along : across);
}

/* The sync signal, beside the frame, with each part's count between it and the frame. */
static void
draw_sync(
    cairo_t *cr, const Strip *strip, double frame_edge, PsColour colour, const PsPalette *palette)
{
  double low = frame_edge - (strip->vertical ? 44 : 26), high = low - 12;
  double pulse = strip->positive ? high : low, rest = strip->positive ? low : high;

  cairo_new_path(cr);
  strip_line_to(cr, strip, strip->edges[0] - 6, rest);
  strip_line_to(cr, strip, strip->edges[0], rest);
  strip_line_to(cr, strip, strip->edges[0], pulse);
  strip_line_to(cr, strip, strip->edges[BACK], pulse);
  strip_line_to(cr, strip, strip->edges[BACK], rest);
  strip_line_to(cr, strip, strip->edges[N_PARTS], rest);
  ps_paint_colour(cr, colour, 1);
  cairo_set_line_width(cr, 1.5);
  cairo_stroke(cr);
  if (strip->vertical)
    ps_paint_text(cr, low - 6, strip->edges[0] - 16, 11, PS_TEXT_CENTRE | PS_TEXT_BOLD, "VS");
  else
    ps_paint_text(cr, strip->edges[0] - 12, low - 6, 11, PS_TEXT_RIGHT | PS_TEXT_BOLD, "HS");

  for (int p = 0; p < N_PARTS; p++) {
    double middle = (strip->edges[p] + strip->edges[p + 1]) / 2;
    if (strip->counts[p] == 0)
      continue;
    ps_paint_colour(cr, p == SYNC ? colour : p == ACTIVE ? palette->accent : palette->dim, 1);
    if (strip->vertical)
      ps_paint_text(cr, frame_edge - 6, middle, 11, PS_TEXT_RIGHT, PS_NUM(strip->counts[p]));
    else
      ps_paint_text(cr, middle, frame_edge - 11, 11, PS_TEXT_CENTRE, PS_NUM(strip->counts[p]));
  }
}

static PsColour
colour_of(const GPtrArray *findings, const char *id, const char *other_id, const PsPalette *palette)
{
  const PsFinding *one = ps_findings_find(findings, id),
                  *other = ps_findings_find(findings, other_id);
  PsStatus status = MAX(one ? one->status : PS_STATUS_PASS, other ? other->status : PS_STATUS_PASS);

  return ps_status_is_problem(status) ? palette->status[status] : palette->text;
}

static void
draw_totals(cairo_t *cr,
            const Strip *h,
            const Strip *v,
            const PsTiming *timing,
            const GPtrArray *findings,
            const PsPalette *palette)
{
  double line_us = 1e6 * ps_axis_total(&timing->h) / timing->clock_hz;
  double left = h->edges[0], right = h->edges[N_PARTS], top = v->edges[0],
         bottom = v->edges[N_PARTS];
  g_autofree char *across = g_strdup_printf(
      _("%s clocks · %s µs a line"), PS_NUM(ps_axis_total(&timing->h)), ps_digits(line_us, 4).str);
  g_autofree char *down =
      g_strdup_printf(_("%s lines · %s ms a frame"), PS_NUM(ps_axis_total(&timing->v)),
                      ps_digits(1000 / ps_timing_frame_rate(timing), 4).str);

  ps_paint_colour(cr, colour_of(findings, "timing.h_total", "timing.h_blanking", palette), 1);
  ps_paint_dimension(cr, left, bottom + 10.5, right, bottom + 10.5);
  ps_paint_text(cr, (left + right) / 2, bottom + 23, 12, PS_TEXT_CENTRE, across);

  ps_paint_colour(cr, colour_of(findings, "timing.v_total", "timing.v_blanking", palette), 1);
  ps_paint_dimension(cr, right + 10.5, top, right + 10.5, bottom);
  cairo_save(cr);
  cairo_translate(cr, right + 24, (top + bottom) / 2);
  cairo_rotate(cr, G_PI_2);
  ps_paint_text_within(cr, 0, 0, bottom - top + 40, 12, PS_TEXT_CENTRE, down);
  cairo_restore(cr);

  ps_paint_colour(cr, palette->dim, 1);
  ps_paint_text_within(cr, (left + right) / 2, bottom + 44, right - left + MARGIN_RIGHT, 10.5,
                       PS_TEXT_CENTRE,
                       _("Sync, back porch, picture, front porch. Thin parts are enlarged."));
}

static void
draw_headline(cairo_t *cr,
              const Strip *h,
              const Strip *v,
              const PsTiming *timing,
              const GPtrArray *findings,
              const PsPalette *palette)
{
  double x = (h->edges[ACTIVE] + h->edges[FRONT]) / 2, y = (v->edges[ACTIVE] + v->edges[FRONT]) / 2;
  double room = h->edges[FRONT] - h->edges[ACTIVE] - 8, size = CLAMP(room / 11, 12, 32);
  g_autofree char *pixels =
      g_strdup_printf("%s × %s", PS_NUM(timing->h.active), PS_NUM(timing->v.active));
  g_autofree char *rates =
      g_strdup_printf("%s Hz · %s MHz", ps_digits(ps_timing_frame_rate(timing), 4).str,
                      PS_NUM(timing->clock_hz / 1e6));

  ps_paint_colour(cr, colour_of(findings, "timing.h_active", "timing.v_active", palette), 1);
  ps_paint_text_within(cr, x, y - size * 0.45, room, size, PS_TEXT_CENTRE | PS_TEXT_BOLD, pixels);
  ps_paint_colour(cr, colour_of(findings, "timing.clock", "timing.frame_rate", palette), 1);
  ps_paint_text_within(cr, x, y + size * 0.65, room, MAX(11, size / 2), PS_TEXT_CENTRE, rates);
}

void
ps_draw_frame_diagram(cairo_t *cr,
                      double width,
                      double height,
                      const PsTiming *timing,
                      const GPtrArray *findings,
                      const PsPalette *palette)
{
  double aspect = ps_axis_total(&timing->h) / ps_axis_total(&timing->v);
  double room_x = width - MARGIN_LEFT - MARGIN_RIGHT, room_y = height - MARGIN_TOP - MARGIN_BOTTOM;

  if (!ps_known(aspect)) {
    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_paragraph(cr, 20, height / 2 - 10, width - 40, 14, PS_TEXT_CENTRE,
                       _("The design has no complete timing."));
    return;
  }
  if (room_x < 40 || room_y < 40)
    return;

  /* A little taller than to scale, which leaves room for the enlarged vertical parts. */
  aspect = CLAMP(aspect * 0.85, 0.5, 2.5);
  double frame_width = floor(MIN(room_x, room_y * aspect)),
         frame_height = floor(frame_width / aspect);
  Strip h =
      lay_out(&timing->h, floor(MARGIN_LEFT + (room_x - frame_width) / 2), frame_width, FALSE);
  Strip v =
      lay_out(&timing->v, floor(MARGIN_TOP + (room_y - frame_height) / 2), frame_height, TRUE);

  draw_areas(cr, &h, &v, palette);
  draw_sync(cr, &h, v.edges[0], palette->trace[2], palette);
  draw_sync(cr, &v, h.edges[0], palette->trace[5], palette);
  draw_totals(cr, &h, &v, timing, findings, palette);
  draw_headline(cr, &h, &v, timing, findings, palette);
}

char *
ps_frame_diagram_describe(const PsTiming *timing)
{
  g_autofree char *mode = ps_timing_describe(timing);

  return g_strdup_printf(_("%s. Each line has %s clocks and each frame %s lines."), mode,
                         PS_NUM(ps_axis_total(&timing->h)), PS_NUM(ps_axis_total(&timing->v)));
}
