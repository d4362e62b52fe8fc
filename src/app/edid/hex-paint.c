#include "app/edid/hex-paint.h"

#include <glib/gi18n.h>
#include <math.h>

#include "draw/paint.h"

#define ROWS 8
#define MARGIN 12
#define LEFT 46
#define TOP 28
#define FOOTER 66
#define TEXT_COLUMN 0.21 /* the width of a character on the right, in cells */

typedef struct {
  double width, height;
} Cell;

/* ui/edid/style.css gives the field tree the same colours. */
static const struct {
  const char *label;
  PsColour colour;
} parts[PS_EDID_N_PARTS] = {
  [PS_EDID_PART_STRUCTURE] = { N_("Structure"), { 0.55, 0.55, 0.58 } },
  [PS_EDID_PART_IDENTITY] = { N_("Identity"), { 0.21, 0.52, 0.89 } },
  [PS_EDID_PART_DISPLAY] = { N_("Display"), { 0.13, 0.69, 0.72 } },
  [PS_EDID_PART_COLOUR] = { N_("Colour"), { 0.75, 0.38, 0.80 } },
  [PS_EDID_PART_MODES] = { N_("Modes"), { 0.71, 0.51, 0.35 } },
  [PS_EDID_PART_TIMING] = { N_("Timings"), { 0.18, 0.76, 0.49 } },
  [PS_EDID_PART_TEXT] = { N_("Text"), { 0.96, 0.76, 0.07 } },
  [PS_EDID_PART_DATA] = { N_("Other"), { 0.45, 0.42, 0.90 } },
};

static Cell
cell_size(double width, double height)
{
  return (Cell){ floor((width - LEFT - 2 * MARGIN) / (PS_HEX_COLUMNS * (1 + TEXT_COLUMN))),
                 floor((height - TOP - FOOTER) / ROWS) };
}

static guint
block_start(const PsHexView *view)
{
  return view->cursor - view->cursor % PS_EDID_BLOCK;
}

int
ps_hex_byte_at(const PsHexView *view, double width, double height, double x, double y)
{
  Cell cell = cell_size(width, height);
  double column = floor((x - LEFT) / cell.width), row = floor((y - TOP) / cell.height);
  double offset = block_start(view) + row * PS_HEX_COLUMNS + column;

  return column >= 0 && column < PS_HEX_COLUMNS && row >= 0 && row < ROWS &&
                 offset < view->edid->size
             ? (int) offset
             : -1;
}

/* The datasheet's byte where it is another, else -1. */
static int
expected_byte(const PsHexView *view, guint offset)
{
  gsize size = 0;
  const guint8 *data = view->reference ? g_bytes_get_data(view->reference, &size) : NULL;

  return data && offset < size && data[offset] != view->edid->data[offset] ? data[offset] : -1;
}

static guint8
field_mask(const PsHexView *view, int index, guint offset)
{
  return index < 0 ? 0 : ps_edid_field_mask(ps_edid_field(view->edid, index), offset);
}

int
ps_hex_field_at(const PsHexView *view, guint offset)
{
  int expected = expected_byte(view, offset);

  return ps_edid_field_of_bits(view->edid, offset,
                               expected < 0 ? 0xff : expected ^ view->edid->data[offset]);
}

/* The field that the user means by byte @offset, which may be shared by several. */
static int
field_meant(const PsHexView *view, guint offset)
{
  int deepest = ps_hex_field_at(view, offset);

  if (field_mask(view, view->selected, offset) &&
      ps_edid_field(view->edid, view->selected)->depth == ps_edid_field(view->edid, deepest)->depth)
    return view->selected;
  return deepest;
}

char *
ps_hex_describe(const PsHexView *view, guint offset)
{
  int field = field_meant(view, offset), expected = expected_byte(view, offset);
  g_autofree char *path = ps_edid_field_path(view->edid, field);
  g_autofree char *value =
      field < 0 ? g_strdup("") : ps_edid_field_text(view->edid, ps_edid_field(view->edid, field));
  g_autofree char *text = g_strjoin(*value ? ": " : "", path, value, NULL);

  return expected < 0 ? g_steal_pointer(&text)
                      : g_strdup_printf(_("%s (the datasheet has byte %02X)"), text, expected);
}

static PsColour
byte_colour(const PsHexView *view, guint offset)
{
  int field = ps_edid_field_at(view->edid, offset);

  return parts[field < 0 ? PS_EDID_PART_STRUCTURE : ps_edid_field(view->edid, field)->part].colour;
}

static void
paint_corner(cairo_t *cr, double right, double top, const PsPalette *palette)
{
  ps_paint_colour(cr, palette->status[PS_STATUS_FAIL], 1);
  cairo_move_to(cr, right - 9, top);
  cairo_line_to(cr, right, top);
  cairo_line_to(cr, right, top + 9);
  cairo_fill(cr);
}

static void
paint_byte(cairo_t *cr, const PsHexView *view, guint offset, Cell cell, const PsPalette *palette)
{
  guint column = offset % PS_HEX_COLUMNS, row = offset % PS_EDID_BLOCK / PS_HEX_COLUMNS;
  double x = LEFT + column * cell.width, y = TOP + row * cell.height, middle = y + cell.height / 2;
  double size = CLAMP(MIN(cell.width * 0.42, cell.height * 0.55), 9, 20);
  guint8 byte = view->edid->data[offset];
  gboolean selected = field_mask(view, view->selected, offset) != 0;
  gboolean pointed = field_mask(view, view->pointed, offset) != 0;
  gboolean wrong = offset % PS_EDID_BLOCK == PS_EDID_BLOCK - 1 &&
                   byte != ps_edid_checksum(view->edid->data + block_start(view));
  PsColour colour = wrong ? palette->status[PS_STATUS_FAIL] : byte_colour(view, offset);
  char text[3];

  ps_paint_rounded(cr, x + 1.5, y + 1.5, cell.width - 3, cell.height - 3, 5);
  ps_paint_colour(cr, colour, selected || pointed || wrong ? 0.5 : 0.17);
  cairo_fill_preserve(cr);
  cairo_set_line_width(cr, offset == view->cursor ? 2 : 1);
  if (offset == view->cursor)
    ps_paint_colour(cr, view->focused ? palette->text : palette->dim, 1);
  else
    ps_paint_colour(cr, colour, selected ? 1 : 0);
  cairo_stroke(cr);
  if (expected_byte(view, offset) >= 0)
    paint_corner(cr, x + cell.width - 2, y + 2, palette);

  g_snprintf(text, sizeof text, "%02X", byte);
  ps_paint_colour(cr, byte || selected || pointed ? palette->text : palette->dim, 1);
  double digit =
      ps_paint_text(cr, x + cell.width / 2, middle, size,
                    PS_TEXT_CENTRE | PS_TEXT_MONO | (selected ? PS_TEXT_BOLD : 0), text) /
      2;
  if (offset == view->cursor && view->focused) {
    double from = x + cell.width / 2 - (view->second_digit ? 0 : digit);
    ps_paint_line(cr, from, middle + size * 0.6, from + digit, middle + size * 0.6, 2);
  }

  ps_paint_colour(cr, selected || pointed ? palette->accent : palette->dim, 1);
  g_snprintf(text, sizeof text, "%c", g_ascii_isprint(byte) ? byte : '.');
  ps_paint_text(cr, LEFT + MARGIN + (PS_HEX_COLUMNS + (column + 0.5) * TEXT_COLUMN) * cell.width,
                middle, size * 0.8, PS_TEXT_CENTRE | PS_TEXT_MONO, text);
}

static void
paint_rulers(cairo_t *cr, const PsHexView *view, Cell cell, const PsPalette *palette)
{
  char text[12];

  ps_paint_colour(cr, palette->dim, 1);
  for (guint i = 0; i < PS_HEX_COLUMNS; i++) {
    g_snprintf(text, sizeof text, "%X", i);
    ps_paint_text(cr, LEFT + (i + 0.5) * cell.width, TOP - 11, 11, PS_TEXT_CENTRE | PS_TEXT_MONO,
                  text);
  }
  for (guint i = 0; i < ROWS; i++) {
    g_snprintf(text, sizeof text, "%02X", block_start(view) + i * PS_HEX_COLUMNS);
    ps_paint_text(cr, LEFT - 9, TOP + (i + 0.5) * cell.height, 11, PS_TEXT_RIGHT | PS_TEXT_MONO,
                  text);
  }
}

static void
paint_key(cairo_t *cr, double y, const PsHexView *view, const PsPalette *palette)
{
  double x = LEFT + 2;

  for (int i = 0; i < PS_EDID_N_PARTS; i++) {
    ps_paint_colour(cr, parts[i].colour, 1);
    ps_paint_rounded(cr, x, y - 4, 8, 8, 4);
    cairo_fill(cr);
    ps_paint_colour(cr, palette->dim, 1);
    x += 25 + ps_paint_text(cr, x + 12, y, 11, PS_TEXT_LEFT, _(parts[i].label));
  }
  if (!view->reference)
    return;
  paint_corner(cr, x + 9, y - 4, palette);
  ps_paint_colour(cr, palette->dim, 1);
  ps_paint_text(cr, x + 13, y, 11, PS_TEXT_LEFT, _("Differs"));
}

/* The bits of one byte, with those of its field lit. */
static void
paint_close_up(cairo_t *cr, double width, double y, const PsHexView *view, const PsPalette *palette)
{
  guint offset = view->pointed_byte >= 0 ? (guint) view->pointed_byte : view->cursor;
  guint8 mask = field_mask(view, field_meant(view, offset), offset);
  g_autofree char *text = ps_hex_describe(view, offset);
  g_autofree char *place = g_strdup_printf("%02X", offset);
  double x = LEFT + 2;

  ps_paint_colour(cr, palette->text, 1);
  ps_paint_text(cr, LEFT - 9, y, 11, PS_TEXT_RIGHT | PS_TEXT_MONO | PS_TEXT_BOLD, place);
  for (int bit = 7; bit >= 0; bit--) {
    ps_paint_colour(cr, byte_colour(view, offset), mask >> bit & 1 ? 0.5 : 0.1);
    ps_paint_rounded(cr, x, y - 10, 15, 20, 3);
    cairo_fill(cr);
    ps_paint_colour(cr, mask >> bit & 1 ? palette->text : palette->dim, 1);
    ps_paint_text(cr, x + 7.5, y, 12, PS_TEXT_CENTRE | PS_TEXT_MONO,
                  view->edid->data[offset] >> bit & 1 ? "1" : "0");
    x += bit == 4 ? 21 : 17;
  }
  ps_paint_colour(cr, palette->text, 1);
  ps_paint_text_within(cr, x + 10, y, width - x - 10 - MARGIN, 13, PS_TEXT_LEFT, text);
}

void
ps_hex_paint(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data)
{
  const PsHexView *view = data;
  Cell cell = cell_size(width, height);

  if (!view->edid || view->edid->size == 0)
    return;
  paint_rulers(cr, view, cell, palette);
  for (guint offset = block_start(view);
       offset < MIN(view->edid->size, block_start(view) + PS_EDID_BLOCK); offset++)
    paint_byte(cr, view, offset, cell, palette);
  paint_close_up(cr, width, height - FOOTER + 19, view, palette);
  paint_key(cr, height - 17, view, palette);
}
