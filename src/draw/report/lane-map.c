/* Which bit the host sends in each slot, and which the panel takes it for. */
#include <glib/gi18n.h>

#include "draw/link/lanes.h"
#include "draw/paint.h"
#include "draw/report/sections.h"

#define GUTTER 90.0
#define MARGIN 20.0
#define ROW 46.0
#define CELL_HEIGHT 36.0
#define SLOPE 7.0

/* Both formats are known: where only one end's is, it stands for both. */
typedef struct {
  PsFormat host, panel;
} Map;

static const PsPalette *const ink = &ps_palette_print;

static int
count_lanes(const Map *map)
{
  return MAX(ps_format_lanes(map->host), ps_format_lanes(map->panel));
}

static const char *
bit_name(const PsBit *bit)
{
  return bit->kind == PS_BIT_NONE ? "–" : bit->name;
}

static void
draw_clock(cairo_t *cr, double cell, double y)
{
  for (int slot = 0; slot < PS_LVDS_SLOTS; slot++) {
    double level = y + (ps_lane_bit(PS_LVDS_CLOCK, slot) ? -11 : 11);
    cairo_line_to(cr, GUTTER + slot * cell + (slot ? SLOPE / 2 : 0), level);
    cairo_line_to(cr, GUTTER + (slot + 1) * cell - SLOPE / 2, level);
  }
  cairo_set_line_width(cr, 1.5);
  cairo_stroke(cr);
}

/* What the panel makes of a slot; NULL where that is what the host means. */
static char *
describe_reading(const Map *map, int lane, int slot)
{
  PsBit sent = ps_format_bit(map->host, lane, slot), read = ps_format_bit(map->panel, lane, slot);

  if (read.kind == PS_BIT_NONE && sent.kind != PS_BIT_NONE)
    return g_strdup(_("not read"));
  if (!ps_slot_is_misread(map->host, map->panel, lane, slot))
    return NULL;
  /* Between two depths, equal names are not equal weights. */
  return ps_format_bits(map->host) == ps_format_bits(map->panel)
             ? g_strdup_printf(_("read as %s"), read.name)
             : g_strdup_printf(_("as %d-bit %s"), ps_format_bits(map->panel), read.name);
}

static void
draw_slot(cairo_t *cr, const Map *map, int lane, int slot, double cell, double y)
{
  PsBit sent = ps_format_bit(map->host, lane, slot);
  gboolean misread = ps_slot_is_misread(map->host, map->panel, lane, slot);
  PsColour colour = ps_bit_colour(ink, sent.kind);
  double x = GUTTER + slot * cell, half = CELL_HEIGHT / 2;
  g_autofree char *reading = describe_reading(map, lane, slot);

  cairo_move_to(cr, x, y);
  cairo_line_to(cr, x + SLOPE, y - half);
  cairo_line_to(cr, x + cell - SLOPE, y - half);
  cairo_line_to(cr, x + cell, y);
  cairo_line_to(cr, x + cell - SLOPE, y + half);
  cairo_line_to(cr, x + SLOPE, y + half);
  cairo_close_path(cr);
  ps_paint_colour(cr, colour, 0.1);
  cairo_fill_preserve(cr);
  ps_paint_colour(cr, misread ? ink->text : colour, 1);
  cairo_set_line_width(cr, misread ? 2.4 : 1);
  cairo_stroke(cr);
  ps_paint_colour(cr, ink->text, 1);
  ps_paint_text(cr, x + cell / 2, reading ? y - 7 : y, 14, PS_TEXT_CENTRE | PS_TEXT_BOLD,
                bit_name(&sent));
  if (reading)
    ps_paint_text_within(cr, x + cell / 2, y + 8, cell - 2 * SLOPE, 11, PS_TEXT_CENTRE, reading);
}

static void
draw_map(cairo_t *cr, double width, double height, gconstpointer data)
{
  const Map *map = data;
  double cell = (width - GUTTER - MARGIN) / PS_LVDS_SLOTS, y = MARGIN / 2 + ROW / 2;

  ps_paint_colour(cr, ink->dim, 1);
  ps_paint_text_within(cr, MARGIN, y, GUTTER - MARGIN, 12, PS_TEXT_BOLD, _("Clock"));
  draw_clock(cr, cell, y);
  for (int lane = 0; lane < count_lanes(map); lane++) {
    g_autofree char *name = g_strdup_printf(_("Lane %d"), lane);
    y += ROW;
    ps_paint_colour(cr, ink->dim, 1);
    ps_paint_text_within(cr, MARGIN, y, GUTTER - MARGIN, 12, PS_TEXT_BOLD, name);
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
      draw_slot(cr, map, lane, slot, cell, y);
  }
}

static void
add_map(PsDoc *doc, Map map, const char *caption)
{
  g_autoptr(GString) description = g_string_new(NULL);

  for (int lane = 0; lane < count_lanes(&map); lane++) {
    g_string_append_printf(description, _("Lane %d"), lane);
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++) {
      PsBit bit = ps_format_bit(map.host, lane, slot);
      g_string_append_printf(description, " %s", bit_name(&bit));
    }
    g_string_append(description, ". ");
  }
  ps_doc_add_figure(doc, caption, description->str, MARGIN + ROW * (count_lanes(&map) + 1),
                    draw_map, g_memdup2(&map, sizeof map));
}

static void
add_ends(PsDoc *doc, const PsDesign *design, PsFormat expected)
{
  PsBlock *facts = ps_doc_add_facts(doc);
  PsLevel levels[PS_PANEL_MAX_STRAPS];

  ps_design_strap_levels(design, levels);
  ps_block_add_row(facts, _("The host sends"),
                   design->link.format == PS_FORMAT_UNKNOWN ? _("Not given")
                                                            : ps_format_names[design->link.format]);
  if (expected == PS_FORMAT_UNKNOWN)
    ps_block_add_row(facts, _("The panel expects"), _("Not known"));
  else if (ps_design_settles_format(design))
    ps_block_add_row(facts, _("The panel expects"), ps_format_names[expected]);
  else
    ps_block_add_fact(facts, _("The panel expects"),
                      _("%s is drawn, but the straps as given do not settle it."),
                      ps_format_names[expected]);
  for (guint i = 0; i < design->panel->straps->len; i++) {
    const char *const words[] = { _("Low"), _("High"), C_("pin", "Open") };
    g_autofree char *label = g_strdup_printf(_("Strap %s"), ps_panel_strap(design->panel, i)->name);
    ps_block_add_row(facts, label,
                     levels[i] == PS_LEVEL_UNKNOWN ? _("Not given") : words[levels[i]]);
  }
  if (design->link.channels == 2)
    ps_block_add_row(facts, _("Dual link"),
                     _("Both links use this map: the first carries the pixels at even x, the "
                       "second those at odd x."));
}

void
ps_report_lane_map(PsDoc *doc, const PsSubject *subject)
{
  PsFormat host = subject->design->link.format, panel = ps_design_panel_format(subject->design);

  ps_doc_add(doc, PS_BLOCK_HEADING, _("Lane map"));
  if (host != PS_FORMAT_UNKNOWN && panel != PS_FORMAT_UNKNOWN && host != panel)
    add_map(doc, (Map){ host, panel },
            _("What the host sends in one clock period, first slot on the left. The panel takes a "
              "slot with a heavy outline for another bit."));
  else if (host != PS_FORMAT_UNKNOWN)
    add_map(doc, (Map){ host, host },
            _("What the host sends in one clock period, first slot on the left."));
  else if (panel != PS_FORMAT_UNKNOWN)
    add_map(doc, (Map){ panel, panel },
            _("What the panel expects in one clock period, first slot on the left."));
  add_ends(doc, subject->design, panel);
}
