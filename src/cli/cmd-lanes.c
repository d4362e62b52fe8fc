#include <glib/gi18n.h>

#include "cli/cli.h"
#include "formats/panel-store.h"
#include "model/error.h"
#include "model/text.h"

typedef struct {
  char *format, *panel, *rgb;
  GStrv faults;
  int de, hs, vs;
  gboolean json;
} Options;

static void
options_clear(Options *options)
{
  g_free(options->format);
  g_free(options->panel);
  g_free(options->rgb);
  g_strfreev(options->faults);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

typedef struct {
  char str[PS_LVDS_SLOTS + 1];
} Bits;

static Bits
bits_of(guint8 lane)
{
  Bits bits = { "" };

  for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
    bits.str[slot] = (char) ('0' + ps_lane_bit(lane, slot));
  return bits;
}

static gboolean
read_format(const Options *options, PsFormat *format, GError **error)
{
  if (options->format || !options->panel)
    return ps_cli_require(options->format, "--format F", error) &&
           ps_format_parse(options->format, format, error);

  g_autoptr(PsPanel) panel = ps_panel_store_find(options->panel, error);
  if (!panel)
    return FALSE;
  g_autoptr(PsDesign) design = ps_design_new(panel);
  *format = ps_design_panel_format(design);
  return *format != PS_FORMAT_UNKNOWN ||
         ps_fail(error, _("%s names no format; give --format"), panel->name);
}

static gboolean
read_pixel(const Options *options, PsFormat format, PsPixel *pixel, GError **error)
{
  g_auto(GStrv) parts = g_strsplit(options->rgb ? options->rgb : "0,0,0", ",", -1);
  gboolean valid = g_strv_length(parts) == 3;

  for (int c = 0; valid && c < 3; c++) {
    guint64 level = 0;
    valid = g_ascii_string_to_unsigned(g_strstrip(parts[c]), 10, 0, 255, &level, NULL);
    pixel->code[c] = (guint8) (level >> (8 - ps_format_bits(format)));
  }
  if (!valid)
    return ps_fail(error, _("--rgb takes three numbers from 0 to 255, such as 255,128,0"));
  if ((options->de | options->hs | options->vs) & ~1)
    return ps_fail(error, _("--de, --hs and --vs take 0 or 1"));
  pixel->de = options->de;
  pixel->hs = options->hs;
  pixel->vs = options->vs;
  return TRUE;
}

static void
print_json(PsFormat format, PsWord word)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_INLINE);

  ps_json_string(writer, "format", ps_format_names[format]);
  ps_json_string(writer, "clock", bits_of(PS_LVDS_CLOCK).str);
  ps_json_begin_array(writer, "lanes", PS_JSON_INLINE);
  for (int lane = 0; lane < ps_format_lanes(format); lane++)
    ps_json_string(writer, NULL, bits_of(word.lane[lane]).str);
  ps_cli_print_json(writer);
}

static void
print_text(PsFormat format, PsWord word)
{
  PsTable *table = ps_table_new("lll");

  ps_table_add(table, NULL, _("Clock"), bits_of(PS_LVDS_CLOCK).str, "");
  for (int lane = 0; lane < ps_format_lanes(format); lane++) {
    g_autofree char *name = g_strdup_printf(_("Lane %d"), lane);
    g_autoptr(GString) slots = g_string_new(NULL);
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
      g_string_append_printf(slots, "%s ", ps_format_bit(format, lane, slot).name);
    ps_table_add(table, NULL, name, bits_of(word.lane[lane]).str, slots->str);
  }
  ps_table_finish(table);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(Options) options = { .de = 1 };
  const GOptionEntry entries[] = {
    { "format", 0, 0, G_OPTION_ARG_FILENAME, &options.format, N_("jeida-18, jeida-24 or vesa-24"),
      "F" },
    { "panel", 0, 0, G_OPTION_ARG_FILENAME, &options.panel, N_("Take the format from this panel"),
      "ID" },
    { "rgb", 0, 0, G_OPTION_ARG_FILENAME, &options.rgb,
      N_("The pixel, each 0 to 255; 18 bits send the top six"), "R,G,B" },
    { "de", 0, 0, G_OPTION_ARG_INT, &options.de, N_("Data enable; 1 by default"), "0|1" },
    { "hs", 0, 0, G_OPTION_ARG_INT, &options.hs, N_("Horizontal sync; 0 by default"), "0|1" },
    { "vs", 0, 0, G_OPTION_ARG_INT, &options.vs, N_("Vertical sync; 0 by default"), "0|1" },
    { "fault", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.faults,
      N_("A wiring fault, as for “render”; repeatable"), "FAULT" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &options.json, N_("Print JSON"), NULL },
    { 0 },
  };
  PsFormat format = PS_FORMAT_UNKNOWN;
  PsPixel pixel = { { 0 } };
  PsFaults faults = { { 0 } };

  if (!ps_cli_parse(context, entries, args, 0, error) || !read_format(&options, &format, error) ||
      !read_pixel(&options, format, &pixel, error))
    return PS_EXIT_ERROR;
  for (int i = 0; options.faults && options.faults[i]; i++)
    if (!ps_faults_add(&faults, options.faults[i], error))
      return PS_EXIT_ERROR;

  PsWord word = ps_lvds_transmit(format, &faults, (PsPixel[]){ pixel, pixel, pixel });
  (options.json ? print_json : print_text)(format, word);
  return PS_EXIT_OK;
}

const PsCommand ps_command_lanes = {
  .name = "lanes",
  .arguments = "--format F --rgb R,G,B",
  .summary = N_("Show the bits that one pixel puts on the LVDS lanes"),
  .example = "panelscope-cli lanes --format vesa-24 --rgb 255,128,0 --de 1 --hs 0 --vs 0",
  .run = run,
};
