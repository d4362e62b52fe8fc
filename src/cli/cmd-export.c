#include <glib/gi18n.h>

#include "check/check.h"
#include "check/typical.h"
#include "cli/cli.h"
#include "cli/picture-options.h"
#include "draw/link/lanes.h"
#include "edid/design-timing.h"
#include "formats/export/export.h"
#include "formats/output.h"
#include "model/error.h"

typedef struct {
  char *to, *output, *lines, *pattern, *image, *dither;
} Options;

static void
options_clear(Options *o)
{
  char *strings[] = { o->to, o->output, o->lines, o->pattern, o->image, o->dither };

  for (gsize i = 0; i < G_N_ELEMENTS(strings); i++)
    g_free(strings[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static gboolean
read_lines(const char *text, PsLaneVector *vector, GError **error)
{
  g_auto(GStrv) parts = g_regex_split_simple("^(\\d{1,6})(?:-(\\d{1,6}))?$", text, G_REGEX_RAW, 0);

  if (g_str_equal(text, "all"))
    return TRUE;
  if (g_strv_length(parts) < 3)
    return ps_fail(error, _("--lines takes a line, a range such as 0-3, or “all”"));
  vector->first_line = g_ascii_strtoll(parts[1], NULL, 10);
  vector->last_line = *parts[2] ? g_ascii_strtoll(parts[2], NULL, 10) : vector->first_line;
  return TRUE;
}

static PsPixel
simulated_pixel(gpointer simulation, int x, int y)
{
  return ps_simulation_host_pixel(simulation, x, y, 0);
}

static GBytes *
write_lanes(PsDesign *design, const Options *o, GError **error)
{
  PsScene scene = { 0 };

  if (!ps_cli_read_picture(o->pattern || o->image ? o->pattern : "color-bars", o->image, o->dither,
                           &scene, error))
    return NULL;
  ps_design_fill(design);

  G_GNUC_UNUSED g_autoptr(GdkPixbuf) image = scene.image;
  g_autoptr(PsSimulation) simulation = ps_simulation_new(design, &scene);
  PsLaneView view = { *ps_simulation_get_wiring(simulation), ps_design_timing(design),
                      simulated_pixel, simulation };
  PsLaneVector vector = ps_lane_view_vector(&view);
  return ps_timing_validate(&view.timing, error) && read_lines(o->lines, &vector, error)
             ? ps_export_lanes(&vector, error)
             : NULL;
}

/* An export copies the design's values, right or wrong. */
static void
mention_failures(const PsDesign *design)
{
  g_autoptr(GPtrArray) findings = ps_check(design);

  for (guint i = 0; i < findings->len; i++)
    if (ps_findings_at(findings, i)->status == PS_STATUS_FAIL)
      ps_cli_note(_("the design fails %s, and is exported as it is"),
                  ps_findings_at(findings, i)->id);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(Options) o = { 0 };
  const GOptionEntry entries[] = {
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &o.to,
      N_("modeline, dts, drm-mode, edid, verilog, vcd or wavedrom"), "FORM" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &o.output,
      N_("The file to write; standard output by default"), "FILE" },
    { "lines", 0, 0, G_OPTION_ARG_FILENAME, &o.lines,
      N_("With vcd: the LVDS lanes of these lines, not the power sequence"), "A-B|all" },
    { "pattern", 0, 0, G_OPTION_ARG_FILENAME, &o.pattern,
      N_("The picture on those lanes; color-bars by default"), "NAME" },
    { "image", 0, 0, G_OPTION_ARG_FILENAME, &o.image, N_("A PNG or JPEG instead"), "FILE" },
    { "dither", 0, 0, G_OPTION_ARG_FILENAME, &o.dither, N_("Its dither, as for “render”"), "NAME" },
    { 0 },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);
  const PsExporter *exporter =
      design && ps_cli_require(o.to, "--to FORM", error) ? ps_exporter_find(o.to, error) : NULL;

  if (!exporter)
    return PS_EXIT_ERROR;
  if (o.lines ? !g_str_equal(exporter->name, "vcd") : o.pattern || o.image || o.dither) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _("a picture is exported with --to vcd and --lines"));
    return PS_EXIT_ERROR;
  }
  mention_failures(design);
  g_autoptr(GBytes) bytes =
      o.lines ? write_lanes(design, &o, error) : exporter->write(design, error);
  return bytes && ps_output_write_bytes(o.output ? o.output : "-", bytes, error) ? PS_EXIT_OK
                                                                                 : PS_EXIT_ERROR;
}

const PsCommand ps_command_export = {
  .name = "export",
  .arguments = "[DESIGN] --to FORM",
  .summary = N_("Write the design for a kernel, an FPGA, an EEPROM or a document"),
  .example =
      "panelscope-cli export board.panelscope --to dts -o panel.dtsi\n"
      "panelscope-cli export board.panelscope --to vcd --lines 0-3 --pattern ramp -o lanes.vcd",
  .run = run,
};
