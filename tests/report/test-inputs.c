/* The report names what it was made from, with the digests that sha256sum gives. */
#include "reading.h"

static void
write_inputs(void)
{
  g_autoptr(TestRun) run =
      report_shell("cp \"$PS_TEST_SOURCE/tests/core/invented-ips.json\" own.json &&\n"
                   "cp \"$PS_TEST_SOURCE/tests/import/samples/panel-lvds.dts\" board.dts &&\n"
                   "$cli new --panel G101STN01.C -o d.panelscope && $cli new --panel own.json -o "
                   "embeds.panelscope");
  g_autoptr(GString) capture = g_string_new("Time,CH1\n");

  g_assert_cmpint(run->status, ==, 0);
  for (int i = 0; i < 400; i++)
    g_string_append_printf(capture, "%de-4,%de-3\n", i, CLAMP((i - 100) * 110, 0, 3300));
  test_write("boot.csv", capture->str, -1);
}

/* The text of the report that @command writes to r.html. */
static char *
report_of(const char *command)
{
  g_autoptr(TestRun) run = report_shell(command);

  if (run->status > 1)
    g_error("%s", run->err);
  return report_text("r.html");
}

static void
assert_lists(const char *text, const char *role_and_name, const char *file)
{
  g_autofree char *sha256 = report_sha256(file);
  g_autofree char *row = g_strconcat(role_and_name, sha256, NULL);

  assert_says(text, row);
}

static void
test_files(void)
{
  g_autoptr(TestRun) version = test_cli("--version");

  write_inputs();
  for (const char *const *name = report_names; *name && report_can_read(); name++) {
    g_autoptr(TestRun) run =
        test_cli("report", "d.panelscope", "--timing", "board.dts", "--capture", "boot.csv",
                 "--set", "supply.vled_v=11", "-o", *name);
    g_autofree char *text = report_text(*name);
    g_autofree char *program =
        g_strconcat("Program Panelscope", g_strrstr(version->out, " "), NULL);
    g_assert_cmpint(run->status, <, 2);
    assert_lists(text, "Design d.panelscope", "d.panelscope");
    assert_lists(text, "Imported board.dts", "board.dts");
    assert_lists(text, "Capture boot.csv", "boot.csv");
    assert_says(text, program);
    assert_says(text, "--set supply.vled_v=11");
    assert_says(text, "applied on top of this file");
    assert_says(text, "Guessed channels VDD is guessed to be boot.csv, CH1.");
    assert_says(text, "Captured in boot.csv, CH1. [supply.vdd]");
    g_assert_false(report_says(text, "not read again"));
  }
}

static void
test_standard_input(void)
{
  static const char *const cases[][3] = {
    { "cat d.panelscope | $cli report - -o r.html", "Design standard input", "d.panelscope" },
    { "cat own.json | $cli report --panel - -o r.html", "Panel standard input", "own.json" },
    { "cat own.json | $cli report --panel /dev/stdin -o r.html", "Panel /dev/stdin", "own.json" },
    { "cat board.dts | $cli report d.panelscope --timing - -o r.html", "Imported standard input",
      "board.dts" },
    { "cat boot.csv | $cli report d.panelscope --capture - -o r.html", "Capture standard input",
      "boot.csv" },
  };

  write_inputs();
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *text = report_of(cases[i][0]);
    assert_lists(text, cases[i][1], cases[i][2]);
  }
}

static void
test_panel_files(void)
{
  write_inputs();
  test_write("by-path.panelscope", "{\"panelscope_design\": 1, \"panel\": \"own.json\"}", -1);
  g_autofree char *named = report_of("$cli report --panel own.json -o r.html");
  g_autofree char *by_path =
      report_of("cd / && $cli report \"$OLDPWD/by-path.panelscope\" -o \"$OLDPWD/r.html\"");
  g_autofree char *embedded = report_of("$cli report embeds.panelscope -o r.html");
  g_autofree char *replaced =
      report_of("$cli report by-path.panelscope --panel B101EW01-V0 -o r.html");
  g_autofree char *stored = report_of(
      "p=$XDG_DATA_HOME/panelscope/panels; mkdir -p \"$p\"; cp own.json \"$p/kept.json\"\n"
      "sed 's/INVENTED-FHD/OTHER/' own.json > \"$p/other.json\"; $cli report --panel INVENTED-FHD "
      "-o r.html");

  assert_lists(named, "Panel own.json", "own.json");
  assert_says(named, "There is no design file");
  assert_says(named, "Panelscope has not compared them with a datasheet");
  assert_lists(by_path, "Panel own.json", "own.json");
  assert_says(embedded, "Embedded in the design");
  assert_says(replaced, "Panel B101EW01-V0 – Built into Panelscope");
  g_assert_false(report_says(replaced, "own.json"));
  assert_lists(stored, "Panel kept.json", "own.json");
}

static void
test_recorded_digests(void)
{
  test_write("d.panelscope",
             "{\"panelscope_design\": 1, \"panel\": \"B101EW01-V0\", \"inputs\": [{\"name\": "
             "\"old.dts\", \"sha256\": \"0123abcd\"}]}",
             -1);
  g_autofree char *text = report_of("$cli report d.panelscope -o r.html");

  assert_says(text,
              "Imported old.dts 0123abcd As recorded when it was imported. It was not read again");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/report-inputs/files", test_files);
  g_test_add_func("/report-inputs/standard-input", test_standard_input);
  g_test_add_func("/report-inputs/panel-files", test_panel_files);
  g_test_add_func("/report-inputs/recorded-digests", test_recorded_digests);
  return g_test_run();
}
