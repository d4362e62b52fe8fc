/* The template and the translations are whole, and a language never reaches a file. */
#include <glib/gstdio.h>

#include "support/support.h"

static void
assert_runs(TestRun *run)
{
  if (run->status != 0)
    g_error("%s%s", run->out, run->err);
  test_run_free(run);
}

/* If this fails, run build-aux/update-translations. */
static void
test_template_is_complete(void)
{
  assert_runs(test_run(test_source("build-aux/update-translations"), test_scratch(""), NULL));
  assert_runs(test_run("diff", "POTFILES", test_source("po/POTFILES"), NULL));
  assert_runs(test_run("msgcmp", "--use-untranslated", test_source("po/panelscope.pot"),
                       "panelscope.pot", NULL));

  /* That script finds files by a pattern. xgettext, given every one, must find nothing more. */
  assert_runs(test_run("sh", "-c",
                       "cd \"$1\" && find src ui -name '*.[ch]' -o -name '*.ui' | xgettext -f - "
                       "--from-code=UTF-8 -k_ -kN_ -kC_:1c,2 -o \"$2\"",
                       "sh", test_source(""), test_scratch("all.pot"), NULL));
  assert_runs(
      test_run("msgcmp", "--use-untranslated", test_source("po/panelscope.pot"), "all.pot", NULL));
}

static void
test_translation_is_complete(gconstpointer path)
{
  g_autofree char *text = test_read(test_source(path));

  assert_runs(test_run("msgcmp", test_source(path), test_source("po/panelscope.pot"), NULL));
  assert_runs(test_run("msgfmt", "--check", "-o", "out.mo", test_source(path), NULL));
  g_assert_true(g_regex_match_simple("model-translated", text, G_REGEX_CASELESS, 0));
}

static void
install_german(void)
{
  g_mkdir_with_parents(test_scratch("de/LC_MESSAGES"), 0700);
  assert_runs(
      test_run("msgfmt", "-o", "de/LC_MESSAGES/panelscope.mo", test_source("po/de.po"), NULL));
  assert_runs(
      test_run("localedef", "-i", "de_DE", "-f", "UTF-8", test_scratch("de_DE.UTF-8"), NULL));
}

static TestRun *
run_in(const char *locale, const char *command)
{
  return test_run("sh", "-c",
                  "export LOCPATH=$PWD PANELSCOPE_LOCALEDIR=$PWD LC_ALL=$1 LANGUAGE=; eval \"$2\"",
                  "sh", locale, command, NULL);
}

static void
test_no_decimal_comma_in_files(void)
{
  static const char *const commands[] = {
    "new --panel B101EW01-V0",
    "check board.panelscope --set supply.vdd_v=3.75 --json",
    "check board.panelscope --set supply.vdd_v=3,75 --junit",
    "check board.panelscope --capture \"$PS_TEST_SOURCE/docs/samples/boot.csv\" --json",
    "capture \"$PS_TEST_SOURCE/docs/samples/boot.csv\" --json",
    "timing \"$PS_TEST_SOURCE/docs/samples/board.dts\" --json",
    "solve --panel B156XTN04.3 --clock-mhz 74.25 -o -",
    "measure board.panelscope --view 12.5,0 --json",
    "compare board.panelscope --json",
    "panels --audit --json",
    "export board.panelscope --to modeline",
    "export board.panelscope --to dts",
    "export board.panelscope --to drm-mode",
    "export board.panelscope --to verilog",
    "export board.panelscope --to vcd",
    "export board.panelscope --to wavedrom",
  };

  if (!test_needs_tool("localedef"))
    return;
  install_german();
  assert_runs(test_cli("new", "--panel", "G101STN01.C", "-o", "board.panelscope"));

  /* The locale is in force, and so is the translation. */
  g_autoptr(TestRun) point = run_in("de_DE.UTF-8", "locale decimal_point");
  g_autoptr(TestRun) text = run_in("de_DE.UTF-8", "\"$PS_TEST_CLI\" check board.panelscope --all");
  g_assert_cmpstr(point->out, ==, ",\n");
  g_assert_null(strstr(text->out, "Pixel clock"));
  assert_contains(text->out, "51.2 MHz");

  for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
    g_autofree char *command = g_strconcat("\"$PS_TEST_CLI\" ", commands[i], NULL);
    g_autoptr(TestRun) english = run_in("C", command);
    g_autoptr(TestRun) german = run_in("de_DE.UTF-8", command);

    g_assert_cmpint(english->status, <=, 1);
    g_assert_cmpstr(english->out, !=, "");
    g_assert_cmpstr(german->out, ==, english->out);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/translations/template-is-complete", test_template_is_complete);
  g_test_add_data_func("/translations/german", "po/de.po", test_translation_is_complete);
  g_test_add_data_func("/translations/chinese", "po/zh_TW.po", test_translation_is_complete);
  g_test_add_func("/translations/no-decimal-comma-in-files", test_no_decimal_comma_in_files);
  return g_test_run();
}
