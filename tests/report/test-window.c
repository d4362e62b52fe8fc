/* The window's report is on what the window shows, and never vouches for another file. */
#include "app/report-export.h"
#include "formats/design-file.h"
#include "reading.h"
#include "support/window.h"

static char *
export_text(PsSession *session)
{
  g_assert_true(ps_report_export(session, test_scratch("r.html"), NULL));
  return report_text("r.html");
}

static void
test_states(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");
  PsSession *session = test_window_session(window);
  const char *path = test_scratch("board.panelscope");

  g_autofree char *unsaved = export_text(session);
  g_assert_true(ps_session_save(session, path, NULL));
  g_autofree char *first_digest = report_sha256(path);
  g_autofree char *listed = g_strconcat("Design board.panelscope", first_digest, NULL);
  g_autofree char *saved = export_text(session);
  assert_says(unsaved, "The design has not been saved");
  assert_says(unsaved, first_digest);
  assert_says(saved, listed);

  g_assert_true(ps_session_set(session, "supply.vdd_v", "3.7", NULL));
  g_autofree char *edited = export_text(session);
  g_assert_true(ps_session_save(session, path, NULL));
  g_autofree char *second_digest = report_sha256(path);
  assert_says(edited, "3.7 V is above the maximum of 3.6 V");
  assert_says(edited, "board.panelscope · with unsaved edits");
  assert_says(edited, second_digest);
  g_assert_false(report_says(edited, first_digest));

  test_write("board.panelscope", "{\"panelscope_design\": 1, \"panel\": \"B101EW01-V0\"}", -1);
  g_autofree char *foreign_digest = report_sha256(path);
  g_autofree char *stale = export_text(session);
  assert_says(stale, "has been changed or removed");
  g_assert_false(report_says(stale, foreign_digest));
  test_window_close(window);
}

static void
test_same_as_the_command(void)
{
  GtkWidget *window =
      test_window_open(test_design("G101STN01.C", "supply.vdd_v=3.7", NULL), "timing");
  PsSession *session = test_window_session(window);
  g_autoptr(GError) error = NULL;

  g_assert_true(ps_session_save(session, test_scratch("board.panelscope"), NULL));
  for (const char *const *name = report_names; *name && report_can_read(); name++) {
    g_autoptr(TestRun) run = test_cli("report", "board.panelscope", "-o", *name);
    g_autofree char *theirs = report_text(*name);
    g_assert_cmpint(run->status, ==, 1);
    g_assert_true(ps_report_export(session, test_scratch(*name), NULL));
    g_autofree char *ours = report_text(*name);
    g_autofree char *once = report_sha256(*name);
    g_assert_true(ps_report_export(session, test_scratch(*name), NULL));
    g_autofree char *again = report_sha256(*name);
    g_assert_cmpstr(ours, ==, theirs);
    g_assert_cmpstr(once, ==, again);
  }
  g_assert_false(ps_report_export(session, test_scratch("board.panelscope"), &error));
  assert_contains(error->message, ".pdf or .html");
  ps_session_replace(session, ps_design_load(test_scratch("board.panelscope"), NULL),
                     test_scratch("board.panelscope"));
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  g_setenv("SOURCE_DATE_EPOCH", "1700000000", TRUE);
  test_window_init(&argc, &argv);
  g_test_add_func("/report-window/states", test_states);
  g_test_add_func("/report-window/same-as-the-command", test_same_as_the_command);
  return g_test_run();
}
