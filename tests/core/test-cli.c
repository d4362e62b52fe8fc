#include <json-glib/json-glib.h>
#include <string.h>

#include "support/support.h"

static void
test_new_passes(void)
{
  static const char *const ids[] = { "b101aw02 v0", "B101EW01-V0", "b156xtn043", "G101STN01.C" };

  for (gsize i = 0; i < G_N_ELEMENTS(ids); i++) {
    g_autoptr(TestRun) made = test_cli("new", "--panel", ids[i], "-o", "board.json");
    g_autoptr(TestRun) checked = test_cli("check", "board.json", "--strict", "--json");
    g_assert_cmpint(made->status, ==, 0);
    g_assert_cmpint(checked->status, ==, 0);
    assert_contains(checked->out, "\"verdict\": \"pass\"");
    assert_contains(checked->out, "\"unmeasured\": 0");
  }
}

static void
test_json_has_every_field_once(void)
{
  static const char *const fields[] = { "id",     "status", "value", "min",    "typ",     "max",
                                        "margin", "unit",   "basis", "source", "message", "fix" };
  g_autoptr(TestRun) run =
      test_cli("check", "--panel", "G101STN01.C", "--set", "supply.vdd_v=4.2", "--json");
  g_autoptr(JsonNode) root = json_from_string(run->out, NULL);
  g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
  JsonArray *findings = json_object_get_array_member(json_node_get_object(root), "findings");

  g_assert_cmpint(run->status, ==, 1);
  for (guint i = 0; i < json_array_get_length(findings); i++) {
    JsonObject *finding = json_array_get_object_element(findings, i);
    const char *id = json_object_get_string_member(finding, "id"),
               *status = json_object_get_string_member(finding, "status");
    for (gsize f = 0; f < G_N_ELEMENTS(fields); f++)
      g_assert_true(json_object_has_member(finding, fields[f]));
    g_assert_true(g_hash_table_add(ids, (gpointer) id));
    /* Nothing but what was given is judged. */
    g_assert_true(g_str_equal(id, "supply.vdd") ? g_str_equal(status, "fail")
                                                : g_str_has_prefix(status, "un"));
  }
  g_assert_true(g_hash_table_contains(ids, "sequence.T12"));
}

static void
test_exit_statuses(void)
{
  g_autoptr(TestRun) warned =
      test_cli("check", "--panel", "B101EW01-V0", "--set", "supply.vdd_v=3.7");
  g_autoptr(TestRun) strict =
      test_cli("check", "--panel", "B101EW01-V0", "--set", "supply.vdd_v=3.7", "--strict");
  g_autoptr(TestRun) key = test_cli("check", "--panel", "B101EW01-V0", "--set", "supply.vd_v=3");
  g_autoptr(TestRun) option = test_cli("check", "--pannel", "B101EW01-V0");
  g_autoptr(TestRun) command = test_cli("chekc");
  g_autoptr(TestRun) missing = test_cli("check", "absent.json");

  g_assert_cmpint(warned->status, ==, 0);
  assert_contains(warned->out, "no failures and 1 warning in 1 check,");
  assert_contains(warned->out, "not measured");
  g_assert_cmpint(strict->status, ==, 1);
  g_assert_cmpint(key->status + option->status + command->status + missing->status, ==, 4 * 2);
  assert_contains(key->err, "did you mean “supply.vdd_v”");
  assert_contains(option->err, "did you mean “--panel”");
  assert_contains(command->err, "did you mean “check”");
  assert_contains(missing->err, "absent.json");
}

static void
test_junit(void)
{
  const GMarkupParser parser = { 0 };
  g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, NULL, NULL);
  g_autoptr(TestRun) run =
      test_cli("check", test_source("data/examples/fault-boot-flash.panelscope"), "--set",
               "name=<a & \"b\">", "--junit");

  g_assert_true(g_markup_parse_context_parse(context, run->out, -1, NULL) &&
                g_markup_parse_context_end_parse(context, NULL));
  assert_contains(run->out, "failures=\"1\"");
  assert_contains(run->out, "name=\"sequence.T3\"><failure");
  g_assert_cmpint(run->status, ==, 1);
}

static void
test_junit_names_bad_input(void)
{
  g_autoptr(TestRun) run = test_cli("check", "<absent>.panelscope", "--junit");

  g_assert_cmpint(run->status, ==, 2);
  assert_contains(run->out, "errors=\"1\"");
  assert_contains(run->out, "<error message=\"&lt;absent&gt;.panelscope: ");
  assert_contains(run->err, "<absent>.panelscope: ");
}

static void
test_nothing_checked_is_no_tick(void)
{
  g_autoptr(TestRun) run = test_cli("check", "--panel", "B101EW01-V0");

  assert_contains(run->out, "? B101EW01 V0:  nothing checked, ");

  g_autoptr(TestRun) compared = test_cli("compare", "--panel", "G101STN01.C");
  assert_contains(compared->out, "? B156XTN04.3: nothing checked");
  g_assert_null(strstr(compared->out, "✔"));
}

static void
test_what_a_tree_lacks_is_told(void)
{
  const char *board = test_source("data/examples/good-g101stn01-c.panelscope");

  test_write("lost.dts",
             "/ { bl { compatible = \"pwm-backlight\"; pwms = <&p 0 1000000 0>; };\n"
             "panel { compatible = \"panel-lvds\"; }; };\n",
             -1);
  g_autoptr(TestRun) lost = test_cli("check", board, "--timing", "lost.dts");
  assert_contains(lost->err, "lost.dts gives no timing,");
  assert_contains(lost->err, "lost.dts gives no link.format,");
  assert_contains(lost->err, "lost.dts:1: the panel names no backlight");
  g_assert_null(strstr(lost->err, "gives no backlight.pwm_hz"));

  g_autoptr(TestRun) whole =
      test_cli("check", board, "--timing", test_source("tests/import/samples/panel-lvds.dts"));
  g_assert_null(strstr(whole->err, " no "));

  test_write("damaged.dts", "/ { hactive = <1024>;\0 };\n", 26);
  g_autoptr(TestRun) damaged = test_cli("timing", "damaged.dts");
  assert_contains(damaged->err, "damaged text");
}

static void
test_export_names_failures(void)
{
  g_autoptr(TestRun) run =
      test_cli("export", test_source("data/examples/fault-boot-flash.panelscope"), "--to", "dts");

  g_assert_cmpint(run->status, ==, 0);
  assert_contains(run->err, "fails sequence.T3");
}

static void
test_cvt_modeline(void)
{
  test_write("cvt.txt",
             "# 1368x768 59.88 Hz (CVT) hsync: 47.79 kHz; pclk: 85.25 MHz\nModeline "
             "\"1368x768_60.00\" 85.25 1368 1440 1576 1784 768 771 781 798 -hsync +vsync\n",
             -1);
  g_autoptr(TestRun) run =
      test_cli("check", "--panel", "B156XTN04.3", "--timing", "cvt.txt", "--json");

  g_assert_cmpint(run->status, ==, 1);
  assert_contains(run->out, "\"id\": \"timing.h_active\", \"status\": \"fail\"");
  assert_contains(run->out, "\"id\": \"timing.clock\", \"status\": \"fail\"");
  assert_contains(run->out, "CVT rounding");
  assert_contains(run->out, "\"origin\": \"cvt.txt:2\"");
}

static void
test_timing_from_edid(void)
{
  g_autoptr(TestRun) written = test_cli("edid", "--panel", "B101EW01-V0", "-o", "panel.bin");
  g_autoptr(TestRun) run =
      test_cli("check", "--panel", "B101EW01-V0", "--timing", "panel.bin", "--all");

  g_assert_cmpint(written->status + run->status, ==, 0);
  assert_contains(run->out, "1392 px");
}

static void
test_help_shows_an_example(void)
{
  g_autoptr(TestRun) overview = test_cli("--help");
  g_autoptr(GRegex) regex = g_regex_new("^  ([a-z]+)  ", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;

  g_assert_true(g_regex_match(regex, overview->out, 0, &match));
  for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_autofree char *command = g_match_info_fetch(match, 1);
    g_autoptr(TestRun) help = test_cli(command, "--help");
    g_assert_cmpint(help->status, ==, 0);
    assert_contains(help->out, "Example:\n  ");
  }
}

static void
test_require(void)
{
  static const struct {
    const char *rules;
    int status;
  } cases[] = {
    { "supply.vdd", 0 }, /* not supply.vdd_ripple, which only starts alike */
    { "supply", 1 },     { "supply.vdd,sequence.T3", 1 }, { "backlight.pull", 1 }, { "suply", 2 },
    { "", 2 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(TestRun) run = test_cli("check", "--panel", "G101STN01.C", "--set",
                                      "supply.vdd_v=3.3", "--require", cases[i].rules, "--junit");
    g_assert_cmpint(run->status, ==, cases[i].status);
    g_assert_cmpint(strstr(run->out, "<failure") != NULL, ==, cases[i].status == 1);

    g_autoptr(TestRun) report =
        test_cli("report", "--panel", "G101STN01.C", "--set", "supply.vdd_v=3.3", "--require",
                 cases[i].rules, "--to", "html", "-o", "-");
    g_assert_cmpint(report->status, ==, cases[i].status);
    g_assert_cmpint(strstr(report->out, "It is required") != NULL, ==, cases[i].status == 1);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/cli/new-passes", test_new_passes);
  g_test_add_func("/cli/json-has-every-field-once", test_json_has_every_field_once);
  g_test_add_func("/cli/exit-statuses", test_exit_statuses);
  g_test_add_func("/cli/junit", test_junit);
  g_test_add_func("/cli/junit-names-bad-input", test_junit_names_bad_input);
  g_test_add_func("/cli/nothing-checked-is-no-tick", test_nothing_checked_is_no_tick);
  g_test_add_func("/cli/what-a-tree-lacks-is-told", test_what_a_tree_lacks_is_told);
  g_test_add_func("/cli/export-names-failures", test_export_names_failures);
  g_test_add_func("/cli/cvt-modeline", test_cvt_modeline);
  g_test_add_func("/cli/timing-from-edid", test_timing_from_edid);
  g_test_add_func("/cli/help-shows-an-example", test_help_shows_an_example);
  g_test_add_func("/cli/require", test_require);
  return g_test_run();
}
