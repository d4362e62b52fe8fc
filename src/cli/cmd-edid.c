#include <glib/gi18n.h>

#include "check/check.h"
#include "cli/cli.h"
#include "edid/field.h"
#include "formats/edid/edid-file.h"
#include "formats/edid/edid-writer.h"
#include "formats/input.h"
#include "formats/panel-store.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_LISTED_DIFFERENCES 24

typedef struct {
  gboolean json, all_fields;
  const char *map;
  GPtrArray *panels;
  PsPanel *chosen; /* the panel to compare with whether or not it matches; or NULL */
} Options;

/* One decoded file. */
typedef struct {
  const char *name;
  const PsEdid *edid;
  PsPanel *match, *reference; /* either may be NULL */
  GArray *differences;        /* from the reference's EDID; NULL where there is none */
} Result;

static void
json_remarks(PsJsonWriter *writer, const char *key, const PsEdid *edid, PsEdidSeverity severity)
{
  ps_json_begin_array(writer, key, PS_JSON_INLINE);
  for (guint i = 0; i < edid->remarks->len; i++)
    if (ps_edid_remark(edid, i)->severity == severity)
      ps_json_string(writer, NULL, ps_edid_remark(edid, i)->text);
  ps_json_end(writer);
}

static void
json_display(PsJsonWriter *writer, const PsEdid *edid)
{
  static const char *const keys[] = { "red_x",  "red_y",  "green_x", "green_y",
                                      "blue_x", "blue_y", "white_x", "white_y" };

  ps_json_number(writer, "width_cm", edid->width_cm);
  ps_json_number(writer, "height_cm", edid->height_cm);
  ps_json_number(writer, "gamma", edid->gamma);
  ps_json_begin_object(writer, "chromaticity", PS_JSON_INLINE);
  for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
    ps_json_number(writer, keys[i], edid->chromaticity[i / 2][i % 2]);
  ps_json_end(writer);
}

static void
json_differences(PsJsonWriter *writer, const Result *result)
{
  const guint8 *expected = g_bytes_get_data(result->reference->edid, NULL);

  ps_json_begin_array(writer, "differences", PS_JSON_INLINE);
  for (guint i = 0; i < result->differences->len; i++) {
    guint offset = g_array_index(result->differences, guint, i);
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    ps_json_number(writer, "offset", offset);
    ps_json_number(writer, "value", result->edid->data[offset]);
    ps_json_number(writer, "datasheet", expected[offset]);
    ps_json_end(writer);
  }
  ps_json_end(writer);
}

static void
print_json(const Result *result)
{
  const PsEdid *edid = result->edid;
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_INLINE);
  g_autofree char *version = g_strdup_printf("%u.%u", edid->version, edid->revision);

  ps_json_string(writer, "file", result->name);
  ps_json_string(writer, "manufacturer", edid->manufacturer);
  ps_json_string(writer, "vendor", ps_edid_vendor(edid->manufacturer));
  ps_json_number(writer, "product_code", edid->product_code);
  ps_json_string(writer, "model", edid->model);
  ps_json_string(writer, "version", version);
  ps_json_boolean(writer, "checksum_ok", edid->checksum_ok);
  json_display(writer, edid);
  ps_json_begin_array(writer, "timings", PS_JSON_INLINE);
  for (guint i = 0; i < edid->timings->len; i++)
    ps_cli_json_timing(writer, NULL, &ps_edid_timing(edid, i)->timing);
  ps_json_end(writer);
  ps_json_string(writer, "panel", result->match ? result->match->id : NULL);
  if (result->differences)
    json_differences(writer, result);
  json_remarks(writer, "faults", edid, PS_EDID_FAULT);
  json_remarks(writer, "notes", edid, PS_EDID_NOTE);
  ps_cli_print_json(writer);
}

static void
print_fields(const PsEdid *edid, gboolean all)
{
  PsTable *table = ps_table_new("lll");

  for (guint i = 0; i < edid->fields->len; i++) {
    const PsEdidField *field = ps_edid_field(edid, i);
    if (!all && field->depth > 0 && !(field->timing >= 0 && field->spec->kind == PS_EDID_BYTES))
      continue;
    g_autofree char *place = ps_edid_field_place(field);
    g_autofree char *label =
        g_strdup_printf("%*s%s", (int) field->depth * 2, "", ps_edid_field_label(field));
    g_autofree char *text = ps_edid_field_text(edid, field);
    ps_table_add(table, "2", place, label, text);
  }
  ps_table_finish(table);
}

static void
print_differences(const Result *result)
{
  const guint8 *expected = g_bytes_get_data(result->reference->edid, NULL);
  g_autofree char *summary = ps_edid_differences_describe(result->differences);
  PsTable *table = ps_table_new("lll");

  ps_cli_print("%s\n", summary);
  for (guint i = 0; i < MIN(result->differences->len, MAX_LISTED_DIFFERENCES); i++) {
    guint offset = g_array_index(result->differences, guint, i);
    g_autofree char *place = g_strdup_printf("  0x%02X", offset);
    g_autofree char *values =
        g_strdup_printf(_("%02X, datasheet %02X"), result->edid->data[offset], expected[offset]);
    g_autofree char *field = ps_edid_field_path(
        result->edid,
        ps_edid_field_of_bits(result->edid, offset, result->edid->data[offset] ^ expected[offset]));
    ps_table_add(table, "33", place, values, field);
  }
  ps_table_finish(table);
  if (result->differences->len > MAX_LISTED_DIFFERENCES)
    ps_cli_print("  %s\n", _("--json lists the rest."));
}

static void
print_timing(const PsTiming *timing, guint number, PsPanel *panel)
{
  g_autofree char *summary = ps_edid_timing_describe(timing);
  g_autofree char *porches = ps_edid_porches_describe(timing);

  ps_cli_print("\n");
  ps_cli_print(_("Timing %u: %s"), number, summary);
  ps_cli_print("\n  %s\n", porches);
  if (!panel || !ps_timing_validate(timing, NULL))
    return;
  g_autoptr(GPtrArray) findings = ps_check_timing(panel, timing);
  g_autofree char *verdict = ps_findings_summary(findings);
  ps_cli_print("  %s %s: %s\n", ps_status_symbol(ps_findings_verdict(findings)), panel->id,
               verdict);
  for (guint i = 0; i < findings->len; i++)
    if (ps_status_is_problem(ps_findings_at(findings, i)->status))
      ps_cli_print("    %s: %s\n", ps_findings_at(findings, i)->title,
                   ps_findings_at(findings, i)->message);
}

static void
print_remarks(const PsEdid *edid, PsEdidSeverity severity, const char *heading)
{
  for (guint i = 0; i < edid->remarks->len; i++) {
    const PsEdidRemark *remark = ps_edid_remark(edid, i);
    if (remark->severity != severity)
      continue;
    if (heading)
      ps_cli_print("\n%s\n", g_steal_pointer(&heading));
    ps_cli_print("  0x%02X  %s\n", remark->offset, remark->text);
  }
}

static void
print_text(const Result *result, gboolean all_fields)
{
  const PsEdid *edid = result->edid;
  g_autofree char *title = ps_edid_title(edid);

  ps_cli_print("%s: %s\n\n", result->name, title);
  print_fields(edid, all_fields);
  for (guint i = 0; i < edid->timings->len; i++)
    print_timing(&ps_edid_timing(edid, i)->timing, i + 1, result->reference);
  ps_cli_print("\n");
  ps_cli_print(_("Panel: %s"), result->match ? result->match->id : _("none that Panelscope knows"));
  ps_cli_print("\n");
  if (result->differences)
    print_differences(result);
  print_remarks(edid, PS_EDID_FAULT, _("Faults, which can stop a board working:"));
  print_remarks(edid, PS_EDID_NOTE, _("Conformity notes, which hosts put up with:"));
}

static void
print_error(const char *name, const GError *error, gboolean json)
{
  ps_cli_note("%s", error->message);
  if (json) {
    PsJsonWriter *writer = ps_json_writer_new(PS_JSON_INLINE);
    ps_json_string(writer, "file", name);
    ps_json_string(writer, "error", error->message);
    ps_cli_print_json(writer);
  }
}

static GBytes *
load(const char *path, const char *map, GError **error)
{
  g_autofree char *note = NULL, *name = ps_input_name(path);
  GBytes *bytes = ps_edid_file_load_mapped(path, map, &note, error);

  if (note)
    ps_cli_note("%s: %s", name, note);
  return bytes;
}

static gboolean
decode_file(const char *path, const Options *options)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *name = options->json ? g_utf8_make_valid(path, -1) : ps_input_name(path);
  g_autoptr(GBytes) bytes = load(path, options->map, &error);

  if (!bytes) {
    print_error(name, error, options->json);
    return FALSE;
  }
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
  PsPanel *match = ps_edid_match(edid, options->panels),
          *reference = options->chosen ? options->chosen : match;
  g_autoptr(GArray) differences =
      reference && reference->edid ? ps_edid_differences(edid, reference->edid) : NULL;
  const Result result = { name, edid, match, reference, differences };
  if (options->json)
    print_json(&result);
  else
    print_text(&result, options->all_fields);
  return TRUE;
}

static int
decode_files(GStrv paths, Options *options)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  int status = PS_EXIT_OK;

  if (options->chosen)
    g_ptr_array_insert(panels, 0, ps_panel_ref(options->chosen));
  options->panels = panels;
  for (guint i = 0; paths[i]; i++) {
    if (i > 0 && !options->json)
      ps_cli_print("\n");
    if (!decode_file(paths[i], options))
      status = PS_EXIT_ERROR;
  }
  options->panels = NULL;
  return status;
}

static gboolean
write_edid(
    const PsPanel *panel, const char *path, const char *map, const char *output, GError **error)
{
  if (path) {
    g_autoptr(GBytes) bytes = load(path, map, error);
    g_autoptr(PsEdid) edid = bytes ? ps_edid_decode(bytes) : NULL;
    return edid && ps_edid_file_save(output, edid->bytes, error);
  }
  if (!panel)
    return ps_fail(error, _("give an EDID file, or --panel ID and -o FILE"));
  if (!ps_cli_require(output, "-o FILE", error))
    return FALSE;
  if (!panel->edid)
    return ps_fail(error, _("the datasheet of %s gives no EDID"), panel->id);
  return ps_edid_file_save(output, panel->edid, error);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  Options options = { 0 };
  g_autofree char *panel_id = NULL, *output = NULL, *map = NULL;
  g_autoptr(PsPanel) panel = NULL;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &options.json, N_("Print one JSON object a line"), NULL },
    { "fields", 0, 0, G_OPTION_ARG_NONE, &options.all_fields, N_("List every field"), NULL },
    { "panel", 0, 0, G_OPTION_ARG_FILENAME, &panel_id,
      N_("Compare with this panel; with no file, take its datasheet’s EDID"), N_("ID") },
    { "map", 0, 0, G_OPTION_ARG_FILENAME, &map, N_("The lines in a capture of the DDC bus"),
      "scl=D0,sda=D1" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_("Write the EDID: binary, or as text for .txt, .hex, .c and .h"), N_("FILE") },
    { NULL },
  };

  if (!ps_cli_parse(context, entries, args, G_MAXINT, error))
    return PS_EXIT_ERROR;
  GStrv paths = *args + 1;
  if (panel_id)
    panel = ps_panel_store_find(panel_id, error);
  if (panel_id && !panel)
    return PS_EXIT_ERROR;
  if (output && paths[0] && (panel || paths[1])) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _("-o writes one EDID: give one file, or --panel and no file"));
    return PS_EXIT_ERROR;
  }
  if (output || !paths[0])
    return write_edid(panel, paths[0], map, output, error) ? PS_EXIT_OK : PS_EXIT_ERROR;
  options.chosen = panel;
  options.map = map;
  return decode_files(paths, &options);
}

const PsCommand ps_command_edid = {
  .name = "edid",
  .arguments = "FILE…",
  .summary = N_("Decode EDIDs, or write a panel’s"),
  .example = "panelscope-cli edid /sys/class/drm/card0-LVDS-1/edid\n"
             "panelscope-cli edid dumps/*.bin --json\n"
             "panelscope-cli edid --panel B101EW01-V0 -o panel.bin",
  .run = run,
};
