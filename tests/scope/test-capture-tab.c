#include <glib/gstdio.h>

#include "app/power/power-page.h"
#include "app/power/scope-view.h"
#include "fixture.h"
#include "support/window.h"

static char *folder;

/* A row each millisecond. Video starts at 120 ms on CH2, and CH3 and CH4 rise at 180 and 400 ms, so
 * T3, which is at least 200 ms, is 60 or 280 ms by which of them is LED_EN. */
static char *
write_capture(gboolean with_time)
{
  g_autoptr(GString) text =
      g_string_new(with_time ? "Time (ms),CH1,CH2,CH3,CH4\n" : "CH1,CH2,CH3,CH4\n");
  char *path = g_build_filename(folder, "a<b>&.csv", NULL);

  for (int ms = 0; ms < 800; ms++) {
    if (with_time)
      g_string_append_printf(text, "%d,", ms);
    g_string_append_printf(text, "%s,%s,%s,%s\n", ms >= 100 ? "3.3" : "0.0",
                           ms >= 120 ? "1.2" : "0.0", ms >= 180 ? "3.3" : "0.0",
                           ms >= 400 ? "3.3" : "0.0");
  }
  g_assert_true(g_file_set_contents(path, text->str, -1, NULL));
  return path;
}

static void
open_file(GtkWidget *window, const char *path)
{
  ps_power_page_open(test_find_type(window, PS_TYPE_POWER_PAGE),
                     (const char *const[]){ path, NULL });
}

static const PsMeasured *
measured(GtkWidget *window)
{
  return ps_session_get_design(test_window_session(window))->measured;
}

/* To be called before the main loop runs, since that is where a result arrives. */
static void
await_result(GtkWidget *window)
{
  const PsMeasured *before = measured(window);

  while (measured(window) == before)
    g_main_context_iteration(NULL, TRUE);
  test_settle();
}

static void
await_text(GtkWidget *window, const char *text)
{
  while (!test_shows(window, text))
    test_wait(10);
}

static void
choose(GtkWidget *window, const char *row, guint channel)
{
  if (adw_combo_row_get_selected(test_find(window, row)) == channel)
    return;
  adw_combo_row_set_selected(test_find(window, row), channel);
  await_result(window);
}

static void
click(GtkWidget *window, const char *button)
{
  g_signal_emit_by_name(test_find(window, button), "clicked");
}

static const PsFinding *
finding(GtkWidget *window, const char *id)
{
  return ps_findings_find(ps_session_get_findings(test_window_session(window)), id);
}

static void
test_correct_the_map(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  PsSession *session = test_window_session(window);
  PsScopeView *view = test_find_type(window, PS_TYPE_SCOPE_VIEW);
  g_autofree char *path = write_capture(TRUE);

  open_file(window, path);
  await_result(window);
  g_assert_true(test_shows(window, "a<b>&.csv"));
  g_assert_nonnull(g_array_index(measured(window)->files, PsInputFile, 0).sha256);
  g_assert_cmpint(finding(window, "capture.map")->status, ==, PS_STATUS_WARN);
  choose(window, "channel_lvds", 2);
  choose(window, "channel_led_en", 4);
  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_PASS);
  choose(window, "channel_led_en", 3);
  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_FAIL);
  g_assert_cmpfloat_with_epsilon(finding(window, "sequence.T3")->value, 60, 1);

  gtk_drop_down_set_selected(test_find(window, "takes"), 0);
  g_assert_cmpint(ps_scope_view_get_scope(view).scene->take, ==, -1);
  ps_session_focus_finding(session, finding(window, "sequence.T3"));
  g_assert_cmpint(ps_scope_view_get_scope(view).scene->take, ==, 0);
  g_assert_false(ps_viewport_is_fitted(ps_scope_view_get_scope(view).viewport));

  ps_session_undo(session);
  g_assert_cmpuint(adw_combo_row_get_selected(test_find(window, "channel_led_en")), ==, 4);
  ps_session_redo(session);
  PsDesign *draft = ps_session_draft(session);
  ps_design_set_panel(draft, test_panel("B101AW02-V0"));
  ps_session_commit(session, draft, NULL);
  g_assert_cmpuint(adw_combo_row_get_selected(test_find(window, "channel_led_en")), ==, 3);
  click(window, "confirm");
  await_result(window);
  g_assert_cmpint(finding(window, "capture.map")->status, ==, PS_STATUS_PASS);

  click(window, "remove_capture");
  await_result(window);
  g_assert_null(measured(window));
  ps_session_undo(session);
  test_settle();
  g_assert_true(test_shows(window, "a<b>&.csv"));
  ps_session_replace(session, fixture_design(NULL, NULL), NULL);
  g_assert_false(test_shows(window, "a<b>&.csv"));
  test_window_close(window);
  g_remove(path);
}

static void
test_time_base(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  g_autofree char *path = write_capture(FALSE);

  open_file(window, path);
  await_text(window, "how far apart");
  g_assert_false(test_shows(window, "--sample-interval"));
  gtk_editable_set_text(test_find(window, "answer"), "2 ms");
  click(window, "read");
  await_result(window);
  g_assert_cmpfloat_with_epsilon(
      ps_measured_take(measured(window), 0)->trace->tracks[PS_SIGNAL_VDD].last_ms, 1598, 0.01);
  test_window_close(window);
  g_remove(path);
}

static void
test_stale_and_missing(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  g_autofree char *path = write_capture(TRUE);
  g_autofree char *missing = g_build_filename(folder, "missing.csv", NULL);

  open_file(window, path);
  ps_session_replace(test_window_session(window), fixture_design(NULL, NULL), NULL);
  open_file(window, path);
  click(window, "cancel");
  open_file(window, missing);
  await_text(window, "missing.csv");
  test_wait(100);
  g_assert_null(measured(window));
  g_assert_false(ps_session_can_undo(test_window_session(window)));
  open_file(window, path);
  test_window_close(window);
  test_wait(100);
  g_remove(path);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  folder = g_dir_make_tmp(NULL, NULL);
  g_test_add_func("/capture-tab/correct-the-map", test_correct_the_map);
  g_test_add_func("/capture-tab/time-base", test_time_base);
  g_test_add_func("/capture-tab/stale-and-missing", test_stale_and_missing);
  int status = g_test_run();
  g_rmdir(folder);
  return status;
}
