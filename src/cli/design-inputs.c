/* The options that describe a design, shared by the commands that take one. Declared in cli.h. */
#include <glib/gi18n.h>
#include <string.h>

#include "check/bench/measure.h"
#include "cli/capture-options.h"
#include "cli/cli.h"
#include "formats/design-file.h"
#include "formats/panel-store.h"
#include "formats/timing/import.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

typedef struct {
  char *panel, *timing;
  int pick;
  GStrv settings, captures, maps;
  PsCaptureFlags capture_flags;
} Inputs;

static void
inputs_clear(Inputs *inputs)
{
  g_free(inputs->panel);
  g_free(inputs->timing);
  g_strfreev(inputs->settings);
  g_strfreev(inputs->captures);
  g_strfreev(inputs->maps);
  ps_capture_flags_clear(&inputs->capture_flags);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inputs, inputs_clear)

static PsDesign *
start_design(const char *path, const Inputs *inputs, GError **error)
{
  const char *panel_name = inputs->panel;

  for (int i = 0; inputs->settings && inputs->settings[i]; i++)
    if (g_str_has_prefix(inputs->settings[i], "panel="))
      panel_name = inputs->settings[i] + strlen("panel=");
  if (!path && !ps_cli_require(panel_name, _("a design file or --panel ID"), error))
    return NULL;

  g_autoptr(PsPanel) panel = panel_name ? ps_panel_store_find(panel_name, error) : NULL;
  if (panel_name && !panel)
    return NULL;
  PsDesign *design = path ? ps_design_load(path, error) : ps_design_new(panel);
  if (design && panel)
    ps_design_set_panel(design, panel);
  return design;
}

static gboolean
apply_timing(PsDesign *design, const Inputs *inputs, GError **error)
{
  g_autoptr(PsImport) import = ps_import_load(inputs->timing, error);

  if (!import)
    return FALSE;
  for (guint i = 0; i < import->notes->len; i++)
    ps_cli_note("%s", (char *) import->notes->pdata[i]);
  if (inputs->pick < 0 || (guint) inputs->pick > import->timings->len)
    return ps_fail(error, _("--pick: %s has %u timings; “timing” lists them"), import->name,
                   import->timings->len);
  if (import->timings->len > 1 && inputs->pick == 0)
    ps_cli_note(_("%s has %u timings; the preferred one is used (--pick chooses another)"),
                import->name, import->timings->len);
  ps_import_apply(import, MAX(inputs->pick, 1) - 1, design);
  return TRUE;
}

static void
tell_mapping(const GArray *mapping, const GPtrArray *captures, const PsPanel *panel)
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
      ps_cli_note(_("%s: none of its channels is mapped, so it is not used"),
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
        ps_cli_load_capture(inputs->captures[i], &inputs->capture_flags, FALSE, error);
    if (!capture)
      return FALSE;
    g_ptr_array_add(captures, capture);
  }
  for (int i = 0; inputs->maps && inputs->maps[i]; i++)
    if (!ps_mapping_parse(mapping, inputs->maps[i], captures, design->panel, error)) {
      g_prefix_error(error, "--map: ");
      return FALSE;
    }
  if (captures->len == 0)
    return TRUE;
  ps_mapping_complete(mapping, captures, design->panel, inputs->maps == NULL);
  tell_mapping(mapping, captures, design->panel);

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
ps_cli_parse_design(GOptionContext *context,
                    const GOptionEntry *entries,
                    GStrv *args,
                    GError **error)
{
  g_auto(Inputs) inputs = { 0 };
  const GOptionEntry input_entries[] = {
    { "panel", 0, 0, G_OPTION_ARG_FILENAME, &inputs.panel,
      N_("The panel's id or file; overrides the design's"), "ID" },
    { "timing", 0, 0, G_OPTION_ARG_FILENAME, &inputs.timing,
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

  g_autoptr(PsDesign) design = start_design((*args)[1], &inputs, error);
  if (!design || (inputs.timing && !apply_timing(design, &inputs, error)))
    return NULL;
  for (int i = 0; inputs.settings && inputs.settings[i]; i++)
    if (!apply_setting(design, inputs.settings[i], error))
      return NULL;
  return apply_captures(design, &inputs, error) ? g_steal_pointer(&design) : NULL;
}
