/* The JSON Schemas, judged by python-jsonschema. */
#include <json-glib/json-glib.h>

#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "model/design-keys.h"
#include "support/support.h"

static gboolean
validates(const char *schema, const char *path)
{
  g_autofree char *folder = g_filename_to_uri(test_source("data/schemas"), NULL, NULL);
  g_autofree char *base = g_strconcat(folder, "/", NULL);
  g_autofree char *file = g_strdup_printf("data/schemas/%s.schema.json", schema);
  g_autoptr(TestRun) run =
      test_run("jsonschema", "--base-uri", base, "--instance", path, test_source(file), NULL);

  g_test_message("%s: %s", path, run->err);
  g_assert_null(strstr(run->err, "Traceback"));
  return run->status == 0;
}

static void
assert_folder_validates(const char *schema, const char *folder, guint at_least)
{
  g_autoptr(GDir) dir = g_dir_open(test_source(folder), 0, NULL);
  guint count = 0;

  for (const char *name = NULL; (name = g_dir_read_name(dir)); count++) {
    g_autofree char *path = g_build_filename(test_source(folder), name, NULL);
    g_assert_true(validates(schema, path));
  }
  g_assert_cmpuint(count, >=, at_least);
}

static void
test_shipped_files(void)
{
  if (!test_needs_tool("jsonschema"))
    return;
  assert_folder_validates("panel", "data/panels", 4);
  assert_folder_validates("design", "data/examples", 9);
  g_assert_true(validates("panel", test_source("tests/core/invented-ips.json")));
  g_assert_true(validates("panel", test_source("tests/fixtures/format-1/panel.json")));
  g_assert_true(validates("design", test_source("tests/fixtures/format-1/every-key.panelscope")));
}

static void
test_embedded_panel(void)
{
  g_autoptr(PsPanel) panel = ps_panel_copy(test_panel("G101STN01.C"), NULL);
  g_autoptr(PsDesign) design = test_design("G101STN01.C", NULL);

  if (!test_needs_tool("jsonschema"))
    return;
  ps_design_set_panel(design, panel);
  g_autofree char *json = ps_design_to_json(design);
  g_autoptr(GString) broken = g_string_new(json);
  g_assert_true(validates("design", test_write("whole.json", json, -1)));
  g_assert_cmpuint(g_string_replace(broken, "\"readings\"", "\"reading\"", 1), ==, 1);
  g_assert_false(validates("design", test_write("broken.json", broken->str, -1)));
}

static void
test_schema_and_reader_refuse_alike(void)
{
  static const char *const faults[] = {
    "\"timing\": {\"h_frnt\": 8}",
    "\"timing\": {\"h_front\": 8.5}",
    "\"supply\": {\"vdd_v\": \"3.3\"}",
    "\"backlight\": {\"min_duty_pct\": 101}",
    "\"straps\": {\"SEL68\": \"middle\"}",
    "\"sequence\": [{\"signal\": \"lvds\", \"edge\": \"rise\"}]",
  };

  for (gsize i = 0; i < G_N_ELEMENTS(faults) && test_needs_tool("jsonschema"); i++) {
    g_autofree char *json =
        g_strdup_printf("{\"panelscope_design\": 1, \"panel\": \"G101STN01.C\", %s}", faults[i]);
    const char *path = test_write("fault.json", json, -1);
    g_autoptr(PsDesign) design = ps_design_load(path, NULL);

    g_assert_null(design);
    g_assert_false(validates("design", path));
  }
}

static JsonObject *
keys_of(JsonObject *object, const char *member)
{
  return json_object_get_object_member(json_object_get_object_member(object, member), "properties");
}

static JsonNode *
load_schema(const char *path)
{
  g_autofree char *text = test_read(test_source(path));

  return json_from_string(text, NULL);
}

/* A key that is added to a table must be added to its schema. */
static void
test_every_key_is_described(void)
{
  g_autoptr(JsonNode) panel = load_schema("data/schemas/panel.schema.json");
  g_autoptr(JsonNode) design = load_schema("data/schemas/design.schema.json");
  JsonObject *panel_keys = json_object_get_object_member(json_node_get_object(panel), "properties");
  JsonObject *design_keys =
      json_object_get_object_member(json_node_get_object(design), "properties");
  guint described = 0;

  for (int q = 0; q < PS_N_QUANTITIES; q++)
    g_assert_true(json_object_has_member(keys_of(panel_keys, ps_group_keys[ps_quantities[q].group]),
                                         ps_quantities[q].key));
  for (int group = 0; group < PS_N_GROUPS; group++)
    described += json_object_get_size(keys_of(panel_keys, ps_group_keys[group]));
  g_assert_cmpuint(described, ==, PS_N_QUANTITIES);
  for (const PsKey *key = ps_keys; key->path; key++) {
    g_auto(GStrv) parts = g_strsplit(key->path, ".", 2);
    g_assert_true(json_object_has_member(keys_of(design_keys, parts[0]), parts[1]));
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/schemas/shipped-files", test_shipped_files);
  g_test_add_func("/schemas/embedded-panel", test_embedded_panel);
  g_test_add_func("/schemas/schema-and-reader-refuse-alike", test_schema_and_reader_refuse_alike);
  g_test_add_func("/schemas/every-key-is-described", test_every_key_is_described);
  return g_test_run();
}
