/* The options that describe a design, shared by the commands that take one. */
#include "cli/design-inputs.h"

#include <glib/gi18n.h>
#include <string.h>

#include "check/bench/measure.h"
#include "cli/capture-options.h"
#include "formats/timing/import.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

typedef struct {
  char *panel;
  GStrv timings; /* one is enough, but a second must not be dropped unseen */
  const char *timing;
  int pick;
  GStrv settings, captures, maps;
  PsCaptureFlags capture_flags;

  PsSources *sources;
  gboolean digest; /* of captures too, which takes longer than reading them */
} Inputs;

static void
inputs_clear(Inputs *inputs)
{
  g_free(inputs->panel);
  g_strfreev(inputs->timings);
  g_strfreev(inputs->settings);
  g_strfreev(inputs->captures);
  g_strfreev(inputs->maps);
  ps_capture_flags_clear(&inputs->capture_flags);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inputs, inputs_clear)

/* Tells the user now, and the readers of a report later. */
static void G_GNUC_PRINTF(2, 3) tell(const Inputs *inputs, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  char *note = g_strdup_vprintf(format, args);
  va_end(args);
  ps_cli_note("%s", note);
  g_ptr_array_add(inputs->sources->notes, note);
}

static void
record_option(const Inputs *inputs, const char *name, const char *value)
{
  g_autofree char *shown = ps_text_plain(value, 300);

  if (value)
    g_ptr_array_add(inputs->sources->options, g_strdup_printf("--%s %s", name, shown));
}

static void
record_options(const Inputs *inputs)
{
  record_option(inputs, "panel", inputs->panel);
  record_option(inputs, "timing", inputs->timing);
  record_option(inputs, "pick", inputs->pick ? PS_NUM(inputs->pick) : NULL);
  for (int i = 0; inputs->settings && inputs->settings[i]; i++)
    record_option(inputs, "set", inputs->settings[i]);
  for (int i = 0; inputs->captures && inputs->captures[i]; i++)
    record_option(inputs, "capture", inputs->captures[i]);
  for (int i = 0; inputs->maps && inputs->maps[i]; i++)
    record_option(inputs, "map", inputs->maps[i]);
  record_option(inputs, "sample-interval", inputs->capture_flags.sample_interval);
  record_option(inputs, "time-unit", inputs->capture_flags.time_unit);
  record_option(inputs, "backwards", inputs->capture_flags.backwards);
}

static PsDesign *
start_design(const char *path, const Inputs *inputs, GError **error)
{
  const char *panel_name = inputs->panel;

  for (int i = 0; inputs->settings && inputs->settings[i]; i++)
    if (g_str_has_prefix(inputs->settings[i], "panel="))
      panel_name = inputs->settings[i] + strlen("panel=");
  if (!path && !ps_cli_require(panel_name, _("a design file or --panel ID"), error))
    return NULL;

  g_autoptr(PsDesign) design = path ? ps_sources_load_design(inputs->sources, path, error) : NULL;
  if ((path && !design) || !panel_name)
    return g_steal_pointer(&design);

  g_autoptr(PsPanel) panel = ps_sources_load_panel(inputs->sources, panel_name, error);
  if (!panel)
    return NULL;
  if (!design)
    return ps_design_new(panel);
  ps_design_set_panel(design, panel);
  return g_steal_pointer(&design);
}

/* A tree that has lost a node would otherwise pass on the design file's value. */
static void
tell_stand_ins(const Inputs *inputs, const PsImport *import, const PsDesign *before)
{
  static const char *const paths[] = { "timing.clock_hz", "link.format", "backlight.pwm_hz",
                                       "backlight.min_duty_pct" };

  for (gsize p = 0; import->is_tree && p < G_N_ELEMENTS(paths); p++) {
    gboolean is_timing = g_str_has_prefix(paths[p], "timing.");
    gboolean given = is_timing && import->timings->len > 0;

    for (guint i = 0; i < import->settings->len; i++)
      given |= g_str_equal(ps_import_setting(import, i)->key, paths[p]);
    if (!given && ps_known(ps_key_get(ps_key_find(paths[p]), before)))
      tell(inputs, _("%s gives no %s, so the design's value stands"), import->name,
           is_timing ? "timing" : paths[p]);
  }
}

static gboolean
apply_timing(PsDesign *design, const Inputs *inputs, GError **error)
{
  g_autoptr(PsImport) import = ps_import_load(inputs->timing, error);

  if (!import)
    return FALSE;
  for (guint i = 0; i < import->notes->len; i++)
    tell(inputs, "%s", (char *) import->notes->pdata[i]);
  if (inputs->pick < 0 || (guint) inputs->pick > import->timings->len)
    return ps_fail(error, _("--pick: %s has %u timings; “timing” lists them"), import->name,
                   import->timings->len);
  if (import->timings->len > 1 && inputs->pick == 0)
    tell(inputs, _("%s has %u timings; the preferred one is used (--pick chooses another)"),
         import->name, import->timings->len);

  g_autoptr(PsDesign) before = ps_design_copy(design);
  ps_import_apply(import, MAX(inputs->pick, 1) - 1, design);
  for (const PsKey *key = ps_keys + PS_N_TIMING_KEYS; key->path; key++)
    if (key->type != PS_KEY_FLAG && ps_known(ps_key_get(key, before)) &&
        ps_key_get(key, before) != ps_key_get(key, design))
      tell(inputs, _("%s gives another %s than the design, and is taken"), import->name, key->path);
  tell_stand_ins(inputs, import, before);
  return TRUE;
}

static void
tell_mapping(const Inputs *inputs,
             const GArray *mapping,
             const GPtrArray *captures,
             const PsPanel *panel)
{
  g_autofree char *text = ps_mapping_to_string(mapping, captures, panel);
  gboolean guessed = FALSE;

  for (guint i = 0; i < mapping->len; i++)
    guessed |= ps_mapping_at(mapping, i)->match == PS_MATCH_GUESSED;
  if (guessed)
    ps_cli_note(_("the channels are a guess; confirm or correct it with --map '%s'"), text);
  for (guint c = 0; c < captures->len; c++) {
    gboolean used = mapping->len == 0;
    for (guint i = 0; i < mapping->len; i++)
      used |= ps_mapping_at(mapping, i)->capture == c;
    if (!used)
      tell(inputs, _("%s: none of its channels is mapped, so it is not used"),
           ((PsCapture *) captures->pdata[c])->name);
  }
}

static gboolean
apply_captures(PsDesign *design, const Inputs *inputs, GError **error)
{
  g_autoptr(GPtrArray) captures = g_ptr_array_new_with_free_func((GDestroyNotify) ps_capture_unref);
  g_autoptr(GArray) mapping = ps_mapping_new();

  for (int i = 0; inputs->captures && inputs->captures[i]; i++) {
    PsCapture *capture =
        ps_cli_load_capture(inputs->captures[i], &inputs->capture_flags, inputs->digest, error);
    if (!capture)
      return FALSE;
    g_ptr_array_add(captures, capture);
    for (guint n = 0; n < capture->notes->len; n++)
      g_ptr_array_add(inputs->sources->notes,
                      g_strdup_printf("%s: %s", capture->name, (char *) capture->notes->pdata[n]));
  }
  for (int i = 0; inputs->maps && inputs->maps[i]; i++)
    if (!ps_mapping_parse(mapping, inputs->maps[i], captures, design->panel, error)) {
      g_prefix_error(error, "--map: ");
      return FALSE;
    }
  if (captures->len == 0)
    return TRUE;
  ps_mapping_complete(mapping, captures, design->panel, inputs->maps == NULL);
  tell_mapping(inputs, mapping, captures, design->panel);

  g_autoptr(PsMeasured) measured = ps_measure(captures, mapping, design->panel, error);
  ps_design_set_measured(design, measured);
  return measured != NULL;
}

static gboolean
apply_setting(PsDesign *design, const char *setting, GError **error)
{
  g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
  g_autofree char *shown = ps_text_plain(setting, 80);

  if (g_strv_length(parts) != 2)
    return ps_fail(error, _("--set %s: write it as KEY=VALUE, such as supply.vdd_v=3.3"), shown);
  if (!g_str_equal(parts[0], "panel") && !ps_design_set(design, parts[0], parts[1], error)) {
    g_prefix_error(error, "--set %s: ", shown);
    return FALSE;
  }
  return TRUE;
}

PsDesign *
ps_cli_parse_design_and_sources(GOptionContext *context,
                                const GOptionEntry *entries,
                                GStrv *args,
                                PsSources *sources,
                                GError **error)
{
  g_autoptr(PsSources) unwanted = sources ? NULL : ps_sources_new();
  g_auto(Inputs) inputs = { .sources = sources ? sources : unwanted, .digest = sources != NULL };
  const GOptionEntry input_entries[] = {
    { "panel", 0, 0, G_OPTION_ARG_FILENAME, &inputs.panel,
      N_("The panel's id or file; overrides the design's"), "ID" },
    { "timing", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &inputs.timings,
      N_("A device tree, modeline, log, C struct or EDID"), "FILE" },
    { "pick", 0, 0, G_OPTION_ARG_INT, &inputs.pick,
      N_("Which of its timings, as “timing” numbers them"), "N" },
    { "capture", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &inputs.captures,
      N_("A scope, logic-analyser or simulator export; repeatable"), "FILE" },
    { "map", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &inputs.maps,
      N_("Which channel is which signal: vdd, lvds, vled, pwm, led_en"), "vdd=CH1,…" },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &inputs.settings,
      N_("Set any key of the design; repeatable"), "KEY=VALUE" },
    { 0 },
  };

  g_option_context_add_main_entries(context, input_entries, NULL);
  ps_capture_flags_add(&inputs.capture_flags, context);
  if (!ps_cli_parse(context, entries, args, 1, error))
    return NULL;
  inputs.timing = inputs.timings ? inputs.timings[0] : NULL;
  if (inputs.timing && inputs.timings[1]) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _("give --timing once; check each file in a run of its own"));
    return NULL;
  }
  record_options(&inputs);

  g_autoptr(PsDesign) design = start_design((*args)[1], &inputs, error);
  if (!design || (inputs.timing && !apply_timing(design, &inputs, error)))
    return NULL;
  for (int i = 0; inputs.settings && inputs.settings[i]; i++)
    if (!apply_setting(design, inputs.settings[i], error))
      return NULL;
  return apply_captures(design, &inputs, error) ? g_steal_pointer(&design) : NULL;
}

PsDesign *
ps_cli_parse_design(GOptionContext *context,
                    const GOptionEntry *entries,
                    GStrv *args,
                    GError **error)
{
  return ps_cli_parse_design_and_sources(context, entries, args, NULL, error);
}
