/* Files of several kinds, handed to the window as a drop would. */
#include "app/intake.h"
#include "formats/design-file.h"
#include "support/window.h"

static void
open_file(GtkWidget *window, const char *path)
{
  ps_intake_files(PS_WINDOW(window), (const char *[]){ path, NULL });
  test_settle();
}

static void
test_a_modeline_is_imported_and_undone(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "datasheet");
  PsSession *session = test_window_session(window);

  open_file(window,
            test_write("mode.txt",
                       "Modeline \"a\" 40 800 840 968 1056 600 601 605 628 +hsync +vsync\n", -1));
  g_assert_cmpfloat(ps_session_get_design(session)->timing.h.active, ==, 800);
  ps_session_undo(session);
  g_assert_cmpfloat(ps_session_get_design(session)->timing.h.active, ==, 1280);
  test_window_close(window);
}

static void
test_lanes_go_to_the_link_page(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "datasheet");
  g_autoptr(TestRun) run =
      test_cli("export", test_source("data/examples/good-b101aw02-v0.panelscope"), "--to", "vcd",
               "--lines", "all", "-o", "lanes.vcd");

  g_assert_cmpint(run->status, ==, 0);
  open_file(window, test_scratch("lanes.vcd"));
  GtkWidget *use = test_find(window, "use");
  for (int i = 0; i < 1200 && !gtk_widget_get_mapped(use); i++)
    test_wait(50);
  g_assert_true(gtk_widget_get_mapped(use));
  g_signal_emit_by_name(use, "clicked");
  g_assert_cmpfloat(ps_session_get_design(test_window_session(window))->timing.h.active, ==, 1024);
  test_window_close(window);
}

/* The sample tree gives a timing, a format, VDD and the PWM, but no power sequence. */
static void
test_an_import_clears_the_example(void)
{
  GtkWidget *window =
      test_window_open(ps_example_load("good-g101stn01-c.panelscope", NULL), "timing");
  PsSession *session = test_window_session(window);

  g_assert_true(ps_session_set(session, "supply.vled_v", "11.5", NULL));
  ps_intake_files(PS_WINDOW(window),
                  (const char *[]){ test_source("docs/samples/board.dts"), NULL });
  const PsDesign *design = ps_session_get_design(session);
  g_assert_cmpint(test_status(design, "timing.clock"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(design, "timing.h_active"), ==, PS_STATUS_PASS);
  g_assert_cmpint(test_status(design, "supply.vdd"), ==, PS_STATUS_PASS);
  g_assert_cmpfloat(design->vled.volts, ==, 11.5);
  g_assert_cmpint(test_status(design, "sequence.T3"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(test_status(design, "link.format"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(test_status(design, "supply.vdd_ripple"), ==, PS_STATUS_UNMEASURED);
  g_assert_true(ps_session_set(session, "supply.vdd_ripple_mv", "20", NULL));
  g_assert_false(g_array_index(ps_session_get_design(session)->inputs, PsInputFile, 0).edited);
  g_assert_true(ps_session_set(session, "timing.clock_hz", "51.2e6", NULL));
  g_autofree char *json = ps_design_to_json(ps_session_get_design(session));
  assert_contains(json, "\"edited\": true");
  for (int step = 0; step < 3; step++)
    ps_session_undo(session);
  g_assert_cmpint(test_status(ps_session_get_design(session), "sequence.T3"), ==, PS_STATUS_PASS);
  test_window_close(window);
}

static void
test_another_picture_is_refused_as_one(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");

  ps_intake_files(PS_WINDOW(window),
                  (const char *[]){ test_write("logo.gif", "GIF89a\1\0\1\0\0\0\0;", 14), NULL });
  GtkWidget *dialog = test_find_window(ADW_TYPE_MESSAGE_DIALOG);
  assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(dialog)), "JPEG");
  test_window_close(dialog);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/intake/modeline", test_a_modeline_is_imported_and_undone);
  g_test_add_func("/intake/lanes", test_lanes_go_to_the_link_page);
  g_test_add_func("/intake/an-import-clears-the-example", test_an_import_clears_the_example);
  g_test_add_func("/intake/another-picture-is-refused-as-one",
                  test_another_picture_is_refused_as_one);
  return g_test_run();
}
