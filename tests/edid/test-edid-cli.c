#include <json-glib/json-glib.h>

#include "edid-support.h"

static void
test_json_lines(void)
{
  g_autoptr(TestRun) written = test_cli("edid", "--panel", "b101ew01 v0", "-o", "panel.bin");
  test_write("junk.bin", "junk", -1);
  g_autoptr(TestRun) run = test_cli("edid", "junk.bin", "panel.bin", "--json");
  g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);

  g_assert_cmpint(written->status, ==, 0);
  g_assert_cmpint(run->status, ==, 2);
  g_assert_cmpuint(g_strv_length(lines), ==, 3);
  assert_contains(run->err, "junk.bin");
  g_autoptr(JsonNode) junk = json_from_string(lines[0], NULL);
  g_assert_cmpstr(json_object_get_string_member(json_node_get_object(junk), "file"), ==,
                  "junk.bin");
  g_assert_true(json_object_has_member(json_node_get_object(junk), "error"));

  g_autoptr(JsonNode) node = json_from_string(lines[1], NULL);
  JsonObject *edid = json_node_get_object(node);
  JsonObject *timing =
      json_array_get_object_element(json_object_get_array_member(edid, "timings"), 0);
  g_assert_cmpstr(json_object_get_string_member(edid, "manufacturer"), ==, "AUO");
  g_assert_cmpint(json_object_get_int_member(edid, "product_code"), ==, 0x10d5);
  g_assert_cmpstr(json_object_get_string_member(edid, "version"), ==, "1.3");
  g_assert_true(json_object_get_boolean_member(edid, "checksum_ok"));
  g_assert_cmpstr(json_object_get_string_member(edid, "panel"), ==, TEST_PANEL);
  g_assert_cmpint(json_object_get_int_member(timing, "clock_hz"), ==, 61500000);
  g_assert_cmpint(json_object_get_int_member(timing, "h_active"), ==, 1280);
}

static void
test_corrupt_text(void)
{
  g_autoptr(GBytes) bytes = test_edid_flipped(TEST_PANEL, 0x38, 0x40);
  g_autoptr(TestRun) run =
      test_cli("edid", test_write("bad.bin", g_bytes_get_data(bytes, NULL), PS_EDID_BLOCK));

  g_assert_cmpint(run->status, ==, 0);
  assert_contains(run->out, "1344×720");
  assert_contains(run->out, "0x38  40, datasheet 00  Preferred timing › Horizontal active");
  assert_contains(run->out, "The checksum of block 0");
}

static void
test_usage(void)
{
  g_autoptr(TestRun) bare = test_cli("edid");
  g_autoptr(TestRun) no_output = test_cli("edid", "--panel", TEST_PANEL);
  g_autoptr(TestRun) two = test_cli("edid", "a", "b", "-o", "c");

  g_assert_cmpint(bare->status, ==, 2);
  assert_contains(bare->err, "FILE");
  assert_contains(no_output->err, "-o FILE");
  assert_contains(two->err, "one EDID");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/cli/json-lines", test_json_lines);
  g_test_add_func("/edid/cli/corrupt-text", test_corrupt_text);
  g_test_add_func("/edid/cli/usage", test_usage);
  return g_test_run();
}
