#include <glib/gi18n.h>

#include "check/check.h"
#include "cli/capture-options.h"
#include "cli/findings-output.h"
#include "edid/edid.h"
#include "formats/output.h"
#include "formats/panel-store.h"
#include "model/error.h"
#include "render/image.h"
#include "render/lane-video.h"

typedef struct {
  char *format, *map, *panel, *output;
  gboolean json;
  PsCaptureFlags capture;
} Options;

static void
options_clear(Options *o)
{
  g_free(o->format);
  g_free(o->map);
  g_free(o->panel);
  g_free(o->output);
  ps_capture_flags_clear(&o->capture);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static PsLaneWords *
read_video(const char *path,
           const Options *o,
           PsFormat format,
           int height,
           PsLaneVideo *video,
           GError **error)
{
  g_autoptr(PsCapture) capture = ps_cli_load_capture(path, &o->capture, FALSE, error);
  g_autoptr(PsLaneWords) words = capture ? ps_lane_words_read(capture, o->map, error) : NULL;

  if (words && !o->map)
    ps_cli_note(_("reading the lanes as --map '%s'"), words->map);
  if (words && words->lanes < ps_format_lanes(format))
    ps_cli_note(_("no wire is mapped to lane3, so it reads 0"));
  if (words && ps_lane_video_find(words, height, video, error))
    return g_steal_pointer(&words);
  if (capture)
    g_prefix_error(error, "%s: ", capture->name);
  return NULL;
}

static int
print_result(const Options *o,
             PsPanel *panel,
             PsFormat format,
             const PsLaneWords *words,
             const PsLaneVideo *video)
{
  g_autoptr(PsDesign) design = panel ? ps_design_new(panel) : NULL;
  g_autofree char *mode = ps_timing_describe(&video->timing);
  g_autofree char *porches = ps_edid_porches_describe(&video->timing);

  if (design) {
    design->timing = video->timing;
    design->link.format = format;
    design->link.channels = words->links;
  }
  g_autoptr(GPtrArray) findings = design ? ps_check(design) : ps_findings_new();
  if (!video->has_syncs)
    ps_cli_note(_("a sync could not be measured, so that axis's blanking is given as back porch"));
  if (o->json) {
    PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);
    ps_cli_json_timing(writer, "timing", &video->timing);
    ps_json_number(writer, "channels", words->links);
    if (design)
      ps_cli_json_findings(writer, findings);
    ps_cli_print_json(writer);
  } else if (g_strcmp0(o->output, "-") != 0) {
    ps_cli_print("%s\n%s\n", mode, porches);
    if (design)
      ps_cli_print_findings(design, findings, FALSE);
  }
  return ps_cli_exit_status(findings, FALSE);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(Options) o = { 0 };
  const GOptionEntry entries[] = {
    { "format", 0, 0, G_OPTION_ARG_FILENAME, &o.format, N_("jeida-18, jeida-24 or vesa-24"), "F" },
    { "map", 0, 0, G_OPTION_ARG_FILENAME, &o.map, N_("The wires; lane4 to lane7 are a second link"),
      "clk=NAME,lane0=NAME,…" },
    { "panel", 0, 0, G_OPTION_ARG_FILENAME, &o.panel,
      N_("Check the measured timing against this panel"), "ID" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &o.output,
      N_("Write the first whole frame, widened to 8 bits"), "FILE.png" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &o.json, N_("Print JSON"), NULL },
    { 0 },
  };
  PsFormat format = PS_FORMAT_UNKNOWN;
  PsLaneVideo video;

  ps_capture_flags_add(&o.capture, context);
  if (!ps_cli_parse(context, entries, args, 1, error) ||
      !ps_cli_require((*args)[1], "FILE", error) ||
      !ps_cli_require(o.format, "--format F", error) || !ps_format_parse(o.format, &format, error))
    return PS_EXIT_ERROR;

  g_autoptr(PsPanel) panel = o.panel ? ps_panel_store_find(o.panel, error) : NULL;
  g_autoptr(PsLaneWords) words =
      *error
          ? NULL
          : read_video((*args)[1], &o, format, panel ? ps_panel_height(panel) : 0, &video, error);
  if (!words)
    return PS_EXIT_ERROR;
  if (o.output) {
    g_autoptr(PsFrame) picture = ps_lane_video_picture(words, &video, format);
    g_autoptr(GBytes) png = ps_image_encode_png(picture, error);
    if (!png || !ps_output_write_bytes(o.output, png, error))
      return PS_EXIT_ERROR;
  }
  return print_result(&o, panel, format, words, &video);
}

const PsCommand ps_command_decode = {
  .name = "decode",
  .arguments = "FILE.vcd --format F",
  .summary = N_("Recover the timing and the picture from simulated LVDS lanes"),
  .example = "panelscope-cli decode lanes.vcd --format jeida-18 --map "
             "clk=tx_clk,lane0=tx0,lane1=tx1,lane2=tx2 -o frame.png",
  .run = run,
};
