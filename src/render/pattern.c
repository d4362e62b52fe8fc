#include "render/pattern.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/text.h"
#include "render/demo.h"
#include "render/image.h"
#include "render/pattern-text.h"

#define WHITE 0xffffffU
#define GREY(level) (0x010101U * (level))

/* Multiplying by a level gives grey, red, green or blue. */
static const guint32 band_units[] = { 0x010101, 0x010000, 0x000100, 0x000001 };

static int
column(const PsPatternSpot *at, int count)
{
  return at->x * count / at->width;
}

static int
row(const PsPatternSpot *at, int count)
{
  return at->y * count / at->height;
}

static guint32
shade_white(const PsPatternSpot *at)
{
  return WHITE;
}

static guint32
shade_black(const PsPatternSpot *at)
{
  return 0;
}

static guint32
shade_gray(const PsPatternSpot *at)
{
  return GREY(at->level);
}

static guint32
shade_red(const PsPatternSpot *at)
{
  return 0xff0000;
}

static guint32
shade_green(const PsPatternSpot *at)
{
  return 0x00ff00;
}

static guint32
shade_blue(const PsPatternSpot *at)
{
  return 0x0000ff;
}

static guint32
shade_ramp(const PsPatternSpot *at)
{
  return GREY(column(at, 256));
}

static guint32
shade_ramps(const PsPatternSpot *at)
{
  return band_units[row(at, 4)] * column(at, 256);
}

static guint32
shade_steps(const PsPatternSpot *at)
{
  return band_units[row(at, 4)] * 17 * column(at, 16);
}

static guint32
shade_bars(const PsPatternSpot *at)
{
  static const guint32 bars[] = { WHITE,    0xffff00, 0x00ffff, 0x00ff00,
                                  0xff00ff, 0xff0000, 0x0000ff, 0 };

  return bars[column(at, 8)];
}

/* Sixteen patches, two codes apart, on black. */
static guint32
shade_near_black(const PsPatternSpot *at)
{
  gboolean on_patch = (column(at, 32) + 1) % 8 > 1 && (row(at, 32) + 1) % 8 > 1;

  return on_patch ? GREY(2 * (row(at, 4) * 4 + column(at, 4) + 1)) : 0;
}

static guint32
shade_near_white(const PsPatternSpot *at)
{
  return WHITE - shade_near_black(at);
}

static guint32
shade_mosaic(const PsPatternSpot *at)
{
  return (column(at, 8) + row(at, 8)) % 2 ? 0 : WHITE;
}

static guint32
shade_checkerboard(const PsPatternSpot *at)
{
  return (at->x + at->y) % 2 ? 0 : WHITE;
}

static guint32
shade_lines(const PsPatternSpot *at)
{
  return (column(at, 2) ? at->y : at->x) % 2 ? 0 : WHITE;
}

static guint32
shade_grid(const PsPatternSpot *at)
{
  gboolean border = at->x == 0 || at->y == 0 || at->x == at->width - 1 || at->y == at->height - 1;

  return border || (at->x - at->width / 2) % 64 == 0 || (at->y - at->height / 2) % 64 == 0 ? WHITE
                                                                                           : 0;
}

static guint32
shade_bit_walk(const PsPatternSpot *at)
{
  gboolean gap = column(at, 128) % 16 == 0 || row(at, 64) % 16 == 0;

  return gap ? 0 : band_units[row(at, 4)] << column(at, 8);
}

static guint32
shade_dots(const PsPatternSpot *at)
{
  return at->x % 8 == 4 && at->y % 8 == 4 ? WHITE : 0;
}

static guint32
shade_crosstalk(const PsPatternSpot *at)
{
  gboolean in_window = (column(at, 4) + 1) % 4 > 1 && (row(at, 4) + 1) % 4 > 1;

  return in_window ? 0 : GREY(PS_PATTERN_DEFAULT_LEVEL);
}

/* Lights only the subpixels that share one polarity: under dot inversion on the left, and under
 * two-line inversion on the right. */
static guint32
shade_flicker(const PsPatternSpot *at)
{
  int line = column(at, 2) ? at->y / 2 : at->y;

  return ((at->x + line) % 2 ? 0x000100 : 0x010001) * PS_PATTERN_DEFAULT_LEVEL;
}

/* White on black above, black on white in the middle, grey on grey below. */
static guint32
shade_bar(const PsPatternSpot *at)
{
  static const guint32 colours[3][2] = { { 0, WHITE }, { WHITE, 0 }, { GREY(64), GREY(192) } };

  return colours[row(at, 3)][column(at, 16) == 4];
}

const PsPattern ps_patterns[] = {
  { "demo", N_("Demo scene"),
    N_("Look for bands in the sky, and for colours that fade as you move."), .draw = ps_demo_draw },
  { "color-bars", N_("Colour bars"),
    N_("White, yellow, cyan, green, magenta, red, blue, black. Another order means swapped lanes."),
    shade_bars },
  { "ramp", N_("Grey ramp"),
    N_("It should rise once, smoothly. Four ramps mean a 24-bit VESA host on a 6-bit panel."),
    shade_ramp },
  { "color-ramps", N_("Colour ramps"),
    N_("Stripes in one colour point to a stuck bit in that channel."), shade_ramps },
  { "steps", N_("Sixteen steps"),
    N_("Each step should be brighter than the last. From below, a TN panel’s dark steps invert."),
    shade_steps },
  { "near-black", N_("Near black"),
    N_("Sixteen patches, two codes apart. Six bits without dither show them in pairs."),
    shade_near_black },
  { "near-white", N_("Near white"),
    N_("Sixteen patches, two codes apart. They merge as the picture washes out."),
    shade_near_white },
  { "white", N_("White"),
    N_("Shows the backlight’s uniformity. A grey white means that the top bits are missing."),
    shade_white },
  { "black", N_("Black"), N_("Shows the light that leaks through, more of it from an angle."),
    shade_black },
  { "gray", N_("Grey"),
    N_("A flat grey shades from top to bottom on a TN panel, because the angle to the eye "
       "changes."),
    shade_gray, .has_level = TRUE },
  { "red", N_("Red"), N_("Any green or blue in it has come from another channel’s slot."),
    shade_red },
  { "green", N_("Green"), N_("Green travels on two lanes, so a fault on either changes it."),
    shade_green },
  { "blue", N_("Blue"), N_("Blue’s top bits share a lane with DE and the syncs."), shade_blue },
  { "mosaic", N_("Mosaic"), N_("Eight by eight squares, for judging contrast across the screen."),
    shade_mosaic },
  { "checkerboard", N_("Pixel checkerboard"),
    N_("Every pixel differs from its neighbours, so a slipped slot shows as colour."),
    shade_checkerboard },
  { "lines", N_("One-pixel lines"),
    N_("Upright on the left, level on the right. Both halves should be equally bright."),
    shade_lines },
  { "dots", N_("One-pixel dots"),
    N_("Each dot should be one white pixel. Coloured twins mean that the lanes have slipped."),
    shade_dots },
  { "crosstalk", N_("Cross-talk window"),
    N_("The grey beside the black window should match the grey in the corners."), shade_crosstalk },
  { "flicker", N_("Inversion flicker"),
    N_("On a real panel, one half flickers if VCOM is off. The simulation has no VCOM error."),
    shade_flicker },
  { "text", N_("Text"),
    N_("Edges should be clean and free of colour, dark on light and light on dark."),
    .draw = ps_pattern_draw_text },
  { "moving-bar", N_("Moving bar"),
    N_("The trail shows the response time, to black on one edge and to white on the other."),
    shade_bar, .scroll_px = 12 },
  { "grid", N_("Border and grid"), N_("All four edges should show a line one pixel wide."),
    shade_grid },
  { "bit-walk", N_("Bit walk"),
    N_("One bit to a column, the lowest first. A bright column out of turn means a wrong mapping."),
    shade_bit_walk },
  { NULL },
};

const PsPattern *
ps_pattern_parse(const char *text, int *level, GError **error)
{
  const char *names[G_N_ELEMENTS(ps_patterns)];
  g_auto(GStrv) parts = g_strsplit(text, ":", 2);
  const char *name = parts[0] ? parts[0] : "", *argument = parts[0] ? parts[1] : NULL;
  guint64 number = PS_PATTERN_DEFAULT_LEVEL;

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    names[i] = ps_patterns[i].name;
  int index = ps_name_lookup(_("pattern"), name, names, error);
  if (index < 0)
    return NULL;
  if (argument && !ps_patterns[index].has_level) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID, _("the pattern “%s” takes no level"),
                names[index]);
    return NULL;
  }
  if (argument && !g_ascii_string_to_unsigned(argument, 10, 0, 255, &number, NULL)) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
                _("the pattern’s level must be a whole number from 0 to 255, as in “%s:128”"),
                names[index]);
    return NULL;
  }
  *level = (int) number;
  return &ps_patterns[index];
}

static PsFrame *
generate_drawing(const PsPattern *pattern, int width, int height)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  cairo_t *cr = cairo_create(surface);

  pattern->draw(cr, width, height);
  cairo_destroy(cr);
  PsFrame *frame = ps_image_from_surface(surface);
  cairo_surface_destroy(surface);
  return frame;
}

PsFrame *
ps_pattern_generate(const PsPattern *pattern, int level, int width, int height)
{
  if (pattern->draw)
    return generate_drawing(pattern, width, height);

  PsFrame *frame = ps_frame_new(width, height, 8);
  PsPatternSpot at = { .width = width, .height = height, .level = level };
  for (at.y = 0; at.y < height; at.y++)
    for (at.x = 0; at.x < width; at.x++)
      ps_frame_set(frame, at.x, at.y, pattern->shade(&at));
  return frame;
}
