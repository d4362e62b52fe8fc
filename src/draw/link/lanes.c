#include "draw/link/lanes.h"

#include <glib/gi18n.h>

#include "draw/paint.h"
#include "model/text.h"

#define GUTTER 84.0
#define HEADER 62.0
#define FOOTER 58.0
#define MAX_ROW 92.0
#define MIN_CELL 30.0
#define MAX_CELL 56.0

static PsPixel
host_pixel(const PsLaneView *view, gint64 index, int *x, int *y)
{
  gint64 line = (gint64) ps_axis_total(&view->timing.h),
         frame = line * (gint64) ps_axis_total(&view->timing.v);
  PsPixel pixel = { { 0 } };

  index = (index % frame + frame) % frame;
  *x = (int) (index % line);
  *y = (int) (index / line);
  if (*x < view->timing.h.active && *y < view->timing.v.active)
    pixel = view->pixel(view->pixel_data, *x, *y);
  ps_timing_controls(&view->timing, *x, *y, &pixel.de, &pixel.hs, &pixel.vs);
  return pixel;
}

PsLanePeriod
ps_lane_period(const PsLaneView *view, gint64 index)
{
  const PsWiring *wiring = &view->wiring;
  PsLanePeriod period;
  /* On dual link each link carries every other pixel. */
  PsPixel before = host_pixel(view, index - wiring->host_links, &period.x, &period.y);
  PsPixel after = host_pixel(view, index + wiring->host_links, &period.x, &period.y);

  period.sent = host_pixel(view, index, &period.x, &period.y);
  period.intended = ps_lvds_serialise(wiring->host_format, &period.sent);
  period.latched = ps_lvds_transmit(wiring->host_format, &wiring->faults,
                                    (PsPixel[]){ before, period.sent, after });
  period.received = ps_lvds_deserialise(wiring->panel_format, period.latched);
  return period;
}

static PsWord
latched_word(gpointer view, gint64 index)
{
  return ps_lane_period(view, index).latched;
}

PsLaneVector
ps_lane_view_vector(PsLaneView *view)
{
  gint64 total = (gint64) ps_axis_total(&view->timing.v),
         blanking = total - (gint64) view->timing.v.active;

  return (PsLaneVector){ view->timing,
                         view->wiring.host_format,
                         view->wiring.host_links,
                         -1 - blanking,
                         total,
                         latched_word,
                         view };
}

typedef struct {
  cairo_t *cr;
  const PsLaneView *view;
  const PsPalette *palette;
  int lanes;
  double cell, row, top; /* a slot's width, a lane's height, and where the clock lane starts */
} Sheet;

gboolean
ps_slot_is_misread(PsFormat host, PsFormat panel, int lane, int slot)
{
  PsBit sent = ps_format_bit(host, lane, slot), read = ps_format_bit(panel, lane, slot);

  if (read.kind == PS_BIT_NONE)
    return FALSE;
  /* Compared from the top bit down, R7 of eight and R5 of six are the same bit. */
  return sent.kind != read.kind ||
         (sent.kind <= PS_BIT_BLUE &&
          ps_format_bits(host) - sent.index != ps_format_bits(panel) - read.index);
}

PsColour
ps_bit_colour(const PsPalette *palette, PsBitKind kind)
{
  return kind <= PS_BIT_BLUE   ? palette->channel[kind]
         : kind == PS_BIT_NONE ? palette->dim
                               : palette->trace[0];
}

/* One slot of a waveform: the edge from the slot before, and the level. */
static void
draw_level(const Sheet *s, double x, double top, int before, int level, PsColour colour)
{
  double high = top + s->row * 0.16, low = top + s->row * 0.68, slope = 2.5;
  cairo_t *cr = s->cr;

  ps_paint_colour(cr, colour, level ? 0.26 : 0.05);
  cairo_rectangle(cr, x + 1, high, s->cell - 2, low - high);
  cairo_fill(cr);
  ps_paint_colour(cr, colour, 1);
  cairo_set_line_width(cr, 2);
  cairo_move_to(cr, x - slope, before ? high : low);
  cairo_line_to(cr, x + slope, level ? high : low);
  cairo_line_to(cr, x + s->cell - slope, level ? high : low);
  cairo_stroke(cr);
}

static void
draw_bit(const Sheet *s, double x, const PsLanePeriod *period, int lane, int slot, int before)
{
  const PsWiring *wiring = &s->view->wiring;
  const PsPalette *palette = s->palette;
  PsBit sent = ps_format_bit(wiring->host_format, lane, slot),
        read = ps_format_bit(wiring->panel_format, lane, slot);
  int level = ps_lane_bit(period->latched.lane[lane], slot);
  double top = s->top + (lane + 1) * s->row, middle = x + s->cell / 2,
         size = MIN(14, s->row * 0.26);
  gboolean misread = ps_slot_is_misread(wiring->host_format, wiring->panel_format, lane, slot);

  draw_level(s, x, top, before, level, ps_bit_colour(palette, sent.kind));
  ps_paint_colour(s->cr, level ? palette->text : ps_bit_colour(palette, sent.kind), 1);
  ps_paint_text(s->cr, middle, top + s->row * 0.42, size,
                PS_TEXT_CENTRE | (level ? PS_TEXT_BOLD : 0),
                sent.kind == PS_BIT_NONE ? "–" : sent.name);

  g_autofree char *under = wiring->host_format == wiring->panel_format || read.kind == PS_BIT_NONE
                               ? g_strdup_printf("%d", level)
                               : g_strdup_printf("%s=%d", read.name, level);
  ps_paint_colour(s->cr, misread ? palette->status[PS_STATUS_WARN] : palette->dim, 1);
  ps_paint_text(s->cr, middle, top + s->row * 0.85, MIN(11, s->cell / 3.2), PS_TEXT_CENTRE, under);

  if (level != ps_lane_bit(period->intended.lane[lane], slot)) {
    ps_paint_colour(s->cr, palette->status[PS_STATUS_FAIL], 1);
    ps_paint_rounded(s->cr, x + 2, top + s->row * 0.06, s->cell - 4, s->row * 0.91, 4);
    cairo_set_line_width(s->cr, 1.5);
    cairo_stroke(s->cr);
  }
}

static char *
describe_pixel(const PsPixel *pixel)
{
  if (pixel->de)
    return g_strdup_printf("R %d  G %d  B %d", pixel->code[0], pixel->code[1], pixel->code[2]);
  return g_strdup_printf(_("Blanking: HS %d, VS %d"), !!pixel->hs, !!pixel->vs);
}

static void
draw_pixel(const Sheet *s, double x, double y, const PsPixel *pixel, PsFormat format)
{
  double full = (1 << ps_format_bits(format)) - 1;
  g_autofree char *text = describe_pixel(pixel);
  double left = x + (PS_LVDS_SLOTS * s->cell - ps_text_width(s->cr, 13, 0, text) - 34) / 2;

  ps_paint_rounded(s->cr, left, y - 10, 26, 20, 4);
  ps_paint_colour(s->cr,
                  (PsColour){ pixel->code[0] / full, pixel->code[1] / full, pixel->code[2] / full },
                  pixel->de ? 1 : 0);
  cairo_fill_preserve(s->cr);
  ps_paint_colour(s->cr, s->palette->dim, 0.8);
  cairo_set_line_width(s->cr, 1);
  cairo_stroke(s->cr);
  ps_paint_colour(s->cr, s->palette->text, 1);
  ps_paint_text(s->cr, left + 34, y, 13, 0, text);
}

static void
draw_period(const Sheet *s, double x, gint64 index)
{
  const PsWiring *wiring = &s->view->wiring;
  PsLanePeriod period = ps_lane_period(s->view, index),
               before = ps_lane_period(s->view, index - wiring->host_links);
  double bottom = s->top + (s->lanes + 1) * s->row;
  g_autofree char *place = g_strdup_printf("x %d, y %d", period.x, period.y);

  ps_paint_colour(s->cr, s->palette->grid, 1);
  ps_paint_line(s->cr, x, s->top - HEADER + 8, x, bottom + FOOTER - 24, 1);
  ps_paint_colour(s->cr, s->palette->dim, 1);
  ps_paint_text(s->cr, x + s->cell * PS_LVDS_SLOTS / 2, s->top - 42, 11, PS_TEXT_CENTRE, place);
  draw_pixel(s, x, s->top - 18, &period.sent, wiring->host_format);
  draw_pixel(s, x, bottom + 18, &period.received, wiring->panel_format);

  for (int slot = 0; slot < PS_LVDS_SLOTS; slot++) {
    int earlier = (slot + PS_LVDS_SLOTS - 1) % PS_LVDS_SLOTS;
    draw_level(s, x + slot * s->cell, s->top, ps_lane_bit(PS_LVDS_CLOCK, earlier),
               ps_lane_bit(PS_LVDS_CLOCK, slot), s->palette->trace[6]);
    for (int lane = 0; lane < s->lanes; lane++)
      draw_bit(s, x + slot * s->cell, &period, lane, slot,
               ps_lane_bit((slot ? &period : &before)->latched.lane[lane], earlier));
  }
}

static void
draw_gutter(const Sheet *s, double width)
{
  const PsLaneView *view = s->view;
  double bottom = s->top + (s->lanes + 1) * s->row;
  double clock_mhz = view->timing.clock_hz / view->wiring.host_links / 1e6;
  g_autofree char *rates = g_strdup_printf(_("Clock %s MHz · %s Mbit/s a lane · %s ns a bit"),
                                           PS_NUM(clock_mhz), PS_NUM(clock_mhz * PS_LVDS_SLOTS),
                                           ps_digits(1000 / clock_mhz / PS_LVDS_SLOTS, 3).str);

  ps_paint_colour(s->cr, s->palette->text, 1);
  ps_paint_text_within(s->cr, 14, s->top - 26, GUTTER - 16, 12, PS_TEXT_BOLD, _("Host"));
  ps_paint_text_within(s->cr, 14, bottom + 10, GUTTER - 16, 12, PS_TEXT_BOLD, _("Panel"));
  ps_paint_colour(s->cr, s->palette->dim, 1);
  ps_paint_text(s->cr, 14, s->top - 11, 11, 0, ps_format_names[view->wiring.host_format]);
  ps_paint_text(s->cr, 14, bottom + 25, 11, 0, ps_format_names[view->wiring.panel_format]);
  for (int row = 0; row <= s->lanes; row++) {
    g_autofree char *name = row ? g_strdup_printf(_("Lane %d"), row - 1) : g_strdup(_("Clock"));
    ps_paint_text_within(s->cr, 14, s->top + (row + 0.42) * s->row, GUTTER - 16, 12, 0, name);
  }
  ps_paint_text(s->cr, width - 12, bottom + FOOTER - 12, 11, PS_TEXT_RIGHT, rates);
  if (view->wiring.host_links > 1)
    ps_paint_text(s->cr, GUTTER, bottom + FOOTER - 12, 11, 0,
                  (gint64) view->position % 2 ? _("Second link: odd x") : _("First link: even x"));
}

void
ps_draw_lanes(
    cairo_t *cr, double width, double height, const PsLaneView *view, const PsPalette *palette)
{
  int lanes =
      MAX(ps_format_lanes(view->wiring.host_format), ps_format_lanes(view->wiring.panel_format));
  double room = width - GUTTER, row = CLAMP((height - HEADER - FOOTER) / (lanes + 1), 20, MAX_ROW);
  Sheet s = { cr,
              view,
              palette,
              lanes,
              floor(CLAMP(room / (3 * PS_LVDS_SLOTS), MIN_CELL, MAX_CELL)),
              row,
              floor((height - row * (lanes + 1) + HEADER - FOOTER) / 2) };
  double period = s.cell * PS_LVDS_SLOTS, centre = floor(GUTTER + (room - period) / 2) + 0.5;
  gint64 middle = (gint64) floor(view->position);
  int reach = (int) ceil(room / period / 2) + 1;

  ps_paint_colour(cr, palette->background, 1);
  cairo_paint(cr);
  cairo_save(cr);
  cairo_rectangle(cr, GUTTER, 0, room, height);
  cairo_clip(cr);
  ps_paint_colour(cr, palette->accent, 0.08);
  ps_paint_rounded(cr, centre, s.top - HEADER + 6, period, row * (lanes + 1) + HEADER + FOOTER - 28,
                   8);
  cairo_fill(cr);
  for (int i = -reach; i <= reach; i++) {
    double x = centre + (i - (view->position - (double) middle)) * period;
    if (x + period > GUTTER && x < width)
      draw_period(&s, x, middle + i * view->wiring.host_links);
  }
  cairo_restore(cr);
  draw_gutter(&s, width);
}

char *
ps_lanes_describe(const PsLaneView *view)
{
  PsLanePeriod period = ps_lane_period(view, (gint64) view->position);
  g_autofree char *sent = describe_pixel(&period.sent);
  g_autofree char *received = describe_pixel(&period.received);
  GString *text = g_string_new(NULL);

  g_string_printf(text, _("At x %d, y %d the host sends %s and the panel reads %s."), period.x,
                  period.y, sent, received);
  for (int lane = 0; lane < ps_format_lanes(view->wiring.host_format); lane++) {
    g_string_append_c(text, '\n');
    g_string_append_printf(text, _("Lane %d"), lane);
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
      g_string_append_printf(text, " %s=%d",
                             ps_format_bit(view->wiring.host_format, lane, slot).name,
                             ps_lane_bit(period.latched.lane[lane], slot));
  }
  return g_string_free(text, FALSE);
}
