#include <glib/gi18n.h>

#include "cli/cli.h"
#include "edid/edid.h"
#include "formats/timing/import.h"
#include "model/text.h"

static void
print_json(const PsImport *import)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_json_begin_array(writer, "timings", PS_JSON_LINES);
  for (guint i = 0; i < import->timings->len; i++)
    ps_cli_json_timing(writer, NULL, &ps_import_timing(import, i)->timing);
  ps_json_end(writer);
  ps_json_begin_object(writer, "settings", PS_JSON_LINES);
  for (guint i = 0; i < import->settings->len; i++) {
    const PsImportedSetting *setting = ps_import_setting(import, i);
    double number = NAN;
    if (ps_parse_number(setting->value, &number, NULL))
      ps_json_number(writer, setting->key, number);
    else
      ps_json_string(writer, setting->key, setting->value);
  }
  ps_cli_print_json(writer);
}

static void
print_text(const PsImport *import)
{
  PsTable *table = ps_table_new("rll");

  ps_cli_print("%s: %s\n", import->name, import->kind);
  for (guint i = 0; i < import->timings->len; i++) {
    const PsImportedTiming *one = ps_import_timing(import, i);
    g_autofree char *mode = ps_timing_describe(&one->timing);
    g_autofree char *porches = ps_edid_porches_describe(&one->timing);
    ps_table_add(table, "1", PS_NUM(i + 1), mode, one->name);
    ps_table_add_note(table, porches);
  }
  ps_table_finish(table);
  for (guint i = 0; i < import->settings->len; i++)
    ps_cli_print("%s = %s\n", ps_import_setting(import, i)->key,
                 ps_import_setting(import, i)->value);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL },
    { 0 },
  };

  if (!ps_cli_parse(context, entries, args, 1, error) || !ps_cli_require((*args)[1], "FILE", error))
    return PS_EXIT_ERROR;

  g_autoptr(PsImport) import = ps_import_load((*args)[1], error);
  if (!import)
    return PS_EXIT_ERROR;
  for (guint i = 0; i < import->notes->len; i++)
    ps_cli_note("%s", (char *) import->notes->pdata[i]);
  (json ? print_json : print_text)(import);
  return PS_EXIT_OK;
}

const PsCommand ps_command_timing = {
  .name = "timing",
  .arguments = "FILE",
  .summary = N_("List the timings in a device tree, modeline, log, C struct or EDID"),
  .example = "panelscope-cli timing board.dts\nxrandr --verbose | panelscope-cli timing -",
  .run = run,
};
