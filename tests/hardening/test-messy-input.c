/* Files as they come out of terminals, mail and long recordings. */
#include <string.h>
#include <sys/stat.h>

#include "formats/design-file.h"
#include "formats/timing/import.h"
#include "support/support.h"

static PsImport *
import_text(const char *text)
{
  g_autoptr(GError) error = NULL;
  PsImport *import = ps_import_load(test_write("pasted", text, -1), &error);

  g_assert_no_error(error);
  return import;
}

/* As a highlighter or grep colours it, between a prompt's window title and a reset. */
static char *
colour(const char *text)
{
  g_autoptr(GRegex) word = g_regex_new("[\\w-]+|[<>{}=;]", 0, 0, NULL);
  g_autofree char *coloured =
      g_regex_replace(word, text, -1, 0, "\033[38;5;81m\033[K\\0\033(B\033[m", 0, NULL);

  return g_strconcat("\033]0;root@board: ~\a\033[?2004l", coloured, "\033[0m", NULL);
}

static void
test_colour_codes(void)
{
  static const char *const names[] = { "panel-lvds.dts", "decompiled.dts", "kernel.log.txt",
                                       "drm-mode.c.txt", "fb.modes",       "xrandr-verbose.txt" };

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autofree char *path = g_build_filename(test_source("tests/import/samples"), names[i], NULL);
    g_autofree char *text = test_read(path);
    g_autofree char *coloured = colour(text);
    g_autoptr(PsImport) want = import_text(text);
    g_autoptr(PsImport) got = import_text(coloured);
    g_assert_true(
        ps_timing_equal(&ps_import_timing(got, 0)->timing, &ps_import_timing(want, 0)->timing));
    g_assert_cmpuint(ps_import_timing(got, 0)->line, ==, ps_import_timing(want, 0)->line);
    g_assert_cmpuint(got->settings->len, ==, want->settings->len);
  }
}

static void
test_design_that_names_a_pipe(void)
{
  g_autoptr(GError) error = NULL;

  g_assert_cmpint(mkfifo(test_scratch("pipe.json"), 0600), ==, 0);
  g_assert_null(ps_design_load(
      test_write("d", "{ \"panelscope_design\": 1, \"panel\": \"pipe.json\" }", -1), &error));
  assert_contains(error->message, "not a panel file");
}

/* Stamps that count from 1970 need more digits than other numbers get. */
static void
test_late_stamps_survive_saving(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsDesign) design = ps_design_load(
      test_write(
          "d",
          "{ \"panelscope_design\": 1, \"panel\": \"G101STN01.C\", \"measured\": { \"takes\": [{ "
          "\"lvds\": { "
          "\"origin\": \"a\", \"first_ms\": 1.7e12, \"last_ms\": 1.8e12, \"edges\": "
          "[{ \"edge\": \"rise\", \"at_ms\": 1700000000000.25, \"resolution_ms\": 0.01 }] } }] } }",
          -1),
      &error);

  g_assert_no_error(error);
  g_autofree char *saved = ps_design_to_json(design);
  assert_contains(saved, "1700000000000.25");
}

static void
test_design_too_large_to_reopen(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", NULL);
  g_autoptr(GError) error = NULL;

  design->notes = g_strnfill(8 << 20, 'n');
  g_assert_false(ps_design_save(design, test_write("d", "old", -1), &error));
  assert_contains(error->message, "not saved");
  g_autofree char *left = test_read(test_scratch("d"));
  g_assert_cmpstr(left, ==, "old");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/messy-input/colour-codes", test_colour_codes);
  g_test_add_func("/messy-input/design-that-names-a-pipe", test_design_that_names_a_pipe);
  g_test_add_func("/messy-input/late-stamps-survive-saving", test_late_stamps_survive_saving);
  g_test_add_func("/messy-input/design-too-large-to-reopen", test_design_too_large_to_reopen);
  return g_test_run();
}
