/* The options that describe a design, shared by the commands that take one. Declared in cli.h. */
#include <glib/gi18n.h>
#include <string.h>

#include "cli/cli.h"
#include "formats/design-file.h"
#include "formats/panel-store.h"
#include "formats/timing/import.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

typedef struct {
  char *panel, *timing;
  GStrv settings;
} Inputs;

static void
inputs_clear(Inputs *inputs)
{
  g_free(inputs->panel);
  g_free(inputs->timing);
  g_strfreev(inputs->settings);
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
  ps_import_apply(import, 0, design);
  return TRUE;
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
      N_("Take the timing from a modeline or an EDID"), "FILE" },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &inputs.settings,
      N_("Set any key of the design; repeatable"), "KEY=VALUE" },
    { 0 },
  };

  g_option_context_add_main_entries(context, input_entries, NULL);
  if (!ps_cli_parse(context, entries, args, 1, error))
    return NULL;

  g_autoptr(PsDesign) design = start_design((*args)[1], &inputs, error);
  if (!design || (inputs.timing && !apply_timing(design, &inputs, error)))
    return NULL;
  for (int i = 0; inputs.settings && inputs.settings[i]; i++)
    if (!apply_setting(design, inputs.settings[i], error))
      return NULL;
  return g_steal_pointer(&design);
}
