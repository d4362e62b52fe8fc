#include <glib/gi18n.h>

#include "check/typical.h"
#include "cli/cli.h"
#include "cli/picture-options.h"
#include "cli/view-option.h"

#include "formats/output.h"
#include "model/error.h"
#include "model/text.h"
#include "render/light-cpu.h"
#include "render/offscreen.h"
#include "render/simulation.h"

enum {
  BACKEND_CPU,
  BACKEND_GL
};
enum {
  STAGE_LIGHT,
  STAGE_CODES
};

static const char *const backend_names[] = { "cpu", "gl", NULL };
static const char *const stage_names[] = { "light", "codes", NULL };

typedef struct {
  /* As typed */
  char *pattern, *image, *output, *dither, *frame, *view, *backend, *stage;
  char *unit, *ambient, *duty, *split;
  GStrv faults;
} Options;

typedef struct {
  PsScene scene;
  PsView view;
  guint frame;
  int backend, stage;
} Request;

static void
options_clear(Options *options)
{
  char *texts[] = { options->pattern, options->image,   options->output,  options->dither,
                    options->frame,   options->view,    options->backend, options->stage,
                    options->unit,    options->ambient, options->duty,    options->split };

  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  g_strfreev(options->faults);
}

static void
request_clear(Request *request)
{
  g_clear_object(&request->scene.image);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

/* With no @text the choice is the first of @names. */
static gboolean
read_choice(
    const char *kind, const char *text, const char *const *names, int *index, GError **error)
{
  *index = text ? ps_name_lookup(kind, text, names, error) : 0;
  return *index >= 0;
}

static gboolean
read_frame(const char *text, guint *frame, GError **error)
{
  guint64 number = 0;

  if (text && !g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT, &number, NULL))
    return ps_fail(error, _("--frame takes a whole number from 0 to %u"), G_MAXUINT);
  *frame = (guint) number;
  return TRUE;
}

/* With no @text, @value stays as it is. */
static gboolean
read_number(
    const char *option, const char *text, double least, double most, double *value, GError **error)
{
  if (text && (!ps_parse_number(text, value, NULL) || *value < least || *value > most))
    return ps_fail(error, _("%s takes a number from %s to %s"), option, PS_NUM(least),
                   PS_NUM(most));
  return TRUE;
}

static gboolean
read_conditions(const Options *options, PsScene *scene, GError **error)
{
  double split_pct = 0;
  int unit;

  if (!read_choice(_("unit"), options->unit, ps_grade_names, &unit, error) ||
      !read_number("--ambient", options->ambient, 0, PS_AMBIENT_MAX_LUX, &scene->ambient_lux,
                   error) ||
      !read_number("--duty", options->duty, 0.1, 100, &scene->duty_pct, error) ||
      !read_number("--split", options->split, 1, 99, &split_pct, error))
    return FALSE;
  scene->unit = (PsGrade) unit;
  scene->split = split_pct / 100;
  return TRUE;
}

static gboolean
read_request(const Options *options, Request *request, GError **error)
{

  for (char **fault = options->faults; fault && *fault; fault++)
    if (!ps_faults_add(&request->scene.faults, *fault, error))
      return FALSE;

  return ps_cli_require(options->output, "-o FILE.png", error) &&
         read_choice(_("back end"), options->backend, backend_names, &request->backend, error) &&
         read_choice(_("stage"), options->stage, stage_names, &request->stage, error) &&
         ps_cli_read_view(options->view, &request->view, error) &&
         read_frame(options->frame, &request->frame, error) &&
         read_conditions(options, &request->scene, error) &&
         ps_cli_read_picture(options->pattern, options->image, options->dither, &request->scene,
                             error);
}

static cairo_surface_t *
draw_with_gl(const PsOptics *optics, const PsDrives *drives, const PsCamera *camera, GError **error)
{
  g_autoptr(PsOffscreen) offscreen = ps_offscreen_new(PS_GL_ANY, error);

  return offscreen ? ps_offscreen_draw(offscreen, optics, drives, camera, error) : NULL;
}

static GBytes *
render_png(PsSimulation *simulation, const Request *request, GError **error)
{
  const PsFrame *codes = ps_simulation_get_codes(simulation, request->frame);

  if (request->stage == STAGE_CODES)
    return ps_image_encode_png(codes, error);

  const PsOptics *optics = ps_simulation_get_optics(simulation);
  const PsDrives *drives = ps_simulation_get_drives(simulation, request->frame);
  PsCamera camera = ps_camera_flat(&optics->outline, request->view, codes);
  cairo_surface_t *surface = request->backend == BACKEND_GL
                                 ? draw_with_gl(optics, drives, &camera, error)
                                 : ps_light_cpu_draw(optics, drives, &camera);
  if (!surface)
    return NULL;
  g_autoptr(PsFrame) light = ps_image_from_surface(surface);
  cairo_surface_destroy(surface);
  return ps_image_encode_png(light, error);
}

static void
note_surprises(PsSimulation *simulation, const Request *request)
{
  if (ps_simulation_get_dither(simulation) != request->scene.dither)
    ps_cli_note("%s", _("The host sends eight bits, so it does not dither."));
  if (ps_simulation_count_lost(simulation, request->frame) > 0)
    ps_cli_note("%s", _("DE does not reach the panel with every pixel. Those pixels are drawn "
                        "undriven; a real panel may lose the whole picture."));
}

static char *
describe_patterns(void)
{
  GString *text = g_string_new(_("Patterns:"));

  for (const PsPattern *pattern = ps_patterns; pattern->name; pattern++) {
    g_autofree char *name = g_strconcat(pattern->name, pattern->has_level ? ":N" : "", NULL);

    g_string_append_printf(text, "\n  %-13s %s", name, _(pattern->hint));
  }
  return g_string_free(text, FALSE);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(Options) options = { 0 };
  g_auto(Request) request = { 0 };
  const GOptionEntry entries[] = {
    { "pattern", 0, 0, G_OPTION_ARG_FILENAME, &options.pattern, N_("Show a test pattern"),
      N_("NAME") },
    { "image", 0, 0, G_OPTION_ARG_FILENAME, &options.image,
      N_("Show a PNG or a JPEG, scaled to fit"), N_("FILE") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, N_("The PNG file to write"),
      N_("FILE") },
    { "dither", 0, 0, G_OPTION_ARG_FILENAME, &options.dither,
      N_("How the host makes six bits of eight (default: none)"), "none|bayer|frc|diffusion" },
    { "frame", 0, 0, G_OPTION_ARG_FILENAME, &options.frame, N_("Which frame, counted from 0"),
      "N" },
    { "view", 0, 0, G_OPTION_ARG_FILENAME, &options.view,
      N_("The eye’s direction in degrees, to the right and from above"), "H,V" },
    { "unit", 0, 0, G_OPTION_ARG_FILENAME, &options.unit,
      N_("A typical unit (default), or the worst that the datasheet allows"), "typical|worst" },
    { "ambient", 0, 0, G_OPTION_ARG_FILENAME, &options.ambient,
      N_("The light that falls on the screen; an office has 500 (default: 0)"), N_("LUX") },
    { "duty", 0, 0, G_OPTION_ARG_FILENAME, &options.duty,
      N_("The backlight’s PWM duty (default: 100)"), N_("PERCENT") },
    { "split", 0, 0, G_OPTION_ARG_FILENAME, &options.split,
      N_("Show true 8 bits to the right of this share of the width"), N_("PERCENT") },
    { "fault", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.faults,
      N_("A wiring fault: invert:1, dead:2, swap:0,1, stuck:B3=1, slip:-1 or reverse; repeatable"),
      N_("FAULT") },
    { "backend", 0, 0, G_OPTION_ARG_FILENAME, &options.backend,
      N_("What computes the light (default: cpu)"), "cpu|gl" },
    { "stage", 0, 0, G_OPTION_ARG_FILENAME, &options.stage,
      N_("The emitted light as sRGB (default), or the raw codes that the panel received"),
      "light|codes" },
    { NULL },
  };
  g_autofree char *patterns = describe_patterns();
  const char *example = g_option_context_get_description(context);
  g_autofree char *description = g_strconcat(patterns, "\n\n", example, NULL);

  g_option_context_set_description(context, description);
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);
  if (!design || !read_request(&options, &request, error))
    return PS_EXIT_ERROR;
  ps_design_fill(design);

  g_autoptr(PsSimulation) simulation = ps_simulation_new(design, &request.scene);
  g_autoptr(GBytes) png = render_png(simulation, &request, error);
  if (!png || !ps_output_write_bytes(options.output, png, error))
    return PS_EXIT_ERROR;
  note_surprises(simulation, &request);
  return PS_EXIT_OK;
}

const PsCommand ps_command_render = {
  .name = "render",
  .arguments = "[DESIGN] (--pattern NAME | --image FILE) -o FILE.png",
  .summary = N_("Draw one frame as the panel would show it, from a fit to its datasheet"),
  .example =
      "panelscope-cli render --panel B101EW01-V0 --pattern demo --dither bayer --view 0,-25 -o "
      "below.png\n"
      "panelscope-cli render board.json --set link.format=vesa-24 --pattern ramp -o ramp.png",
  .run = run,
};
