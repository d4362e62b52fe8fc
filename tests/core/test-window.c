#include "app/document.h"
#include "support/window.h"

static PsStatus
shown_status(GtkWidget *window, const char *id)
{
  return ps_findings_find(ps_session_get_findings(test_window_session(window)), id)->status;
}

static GtkEditable *
entry_of(GtkWidget *window, const char *key)
{
  return test_find(test_find(window, key), "entry");
}

/* Presses a button of the message dialog that is open. */
static void
answer(const char *heading, const char *response)
{
  GListModel *windows = gtk_window_get_toplevels();

  test_wait(50);
  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
    if (ADW_IS_MESSAGE_DIALOG(window)) {
      g_assert_cmpstr(adw_message_dialog_get_heading(ADW_MESSAGE_DIALOG(window)), ==, heading);
      adw_message_dialog_response(ADW_MESSAGE_DIALOG(window), response);
      gtk_window_destroy(window);
      test_settle();
      return;
    }
  }
  g_assert_not_reached();
}

static void
test_a_working_day(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "power");
  PsSession *session = test_window_session(window);
  const char *path = test_scratch("board.panelscope");

  gtk_drop_down_set_selected(test_find(window, "panel_picker"), 3);
  g_assert_cmpstr(ps_session_get_design(session)->panel->id, ==, "G101STN01.C");
  g_assert_cmpint(shown_status(window, "sequence.T3"), ==, PS_STATUS_PASS);

  g_assert_true(ps_session_set(session, "sequence.led_en.rise.at_ms", "100", NULL));
  test_wait(100);
  g_assert_cmpint(shown_status(window, "sequence.T3"), ==, PS_STATUS_FAIL);
  g_assert_true(test_shows(window, "below the minimum of 200 ms"));

  gtk_widget_activate_action(window, "win.undo", NULL);
  test_wait(100);
  g_assert_false(test_shows(window, "below the minimum of 200 ms"));
  g_assert_true(ps_session_save(session, path, NULL));

  gtk_widget_activate_action(window, "win.redo", NULL);
  g_assert_true(ps_session_is_modified(session));
  gtk_widget_activate_action(window, "win.save", NULL);
  g_assert_false(ps_session_is_modified(session));
  test_window_close(window);

  window = test_window_open(test_design("B156XTN04.3", NULL), "timing");
  ps_document_open(PS_WINDOW(window), path);
  g_assert_cmpuint(gtk_drop_down_get_selected(test_find(window, "panel_picker")), ==, 3);
  g_assert_cmpint(shown_status(window, "sequence.T3"), ==, PS_STATUS_FAIL);
  test_window_close(window);
}

static void
test_typing(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");
  GtkEditable *clock = entry_of(window, "timing.clock_hz");

  g_assert_cmpstr(gtk_editable_get_text(clock), ==, "51.2");
  gtk_editable_set_text(clock, "74,25");
  test_wait(100);
  g_assert_true(test_shows(window, "74.25 MHz is above the maximum of 67.2 MHz"));

  gtk_editable_set_text(entry_of(window, "timing.h_back"), "-4");
  test_wait(100);
  g_assert_true(test_shows(window, "-4 is negative"));

  gtk_widget_activate_action(window, "win.undo", NULL);
  gtk_widget_activate_action(window, "win.undo", NULL);
  g_assert_cmpstr(gtk_editable_get_text(clock), ==, "51.2");
  test_window_close(window);
}

static void
test_nothing_is_lost(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");
  PsSession *session = test_window_session(window);

  ps_session_set(session, "supply.vled_v", "10", NULL);
  ps_document_open(PS_WINDOW(window), test_write("broken.panelscope", "{ <b>", -1));
  answer("Could Not Open", "close");
  gtk_widget_activate_action(window, "win.example", "s", "fault-four-ramps.panelscope");
  answer("Save Changes?", "cancel");
  gtk_window_close(GTK_WINDOW(window));
  answer("Save Changes?", "cancel");
  g_assert_cmpfloat(ps_session_get_design(session)->vled.volts, ==, 10);

  gtk_widget_activate_action(window, "win.example", "s", "fault-four-ramps.panelscope");
  answer("Save Changes?", "discard");
  test_wait(100);
  g_assert_true(test_shows(window, "repeats four times"));
  test_window_close(window);
}

/* The pages must also hold an empty design, and fit the smallest screen that we support. */
static void
test_every_page_with_every_panel(void)
{
  GtkWidget *window = test_window_open(ps_design_new(test_panel("B101AW02-V0")), "timing");

  for (guint panel = 0; panel < 4; panel++) {
    gtk_drop_down_set_selected(test_find(window, "panel_picker"), panel);
    for (int p = 0; ps_page_names[p]; p++) {
      GtkRequisition least;
      gtk_widget_activate_action(window, "win.page", "s", ps_page_names[p]);
      test_wait(30);
      gtk_widget_get_preferred_size(window, &least, NULL);
      g_assert_cmpint(least.width, <=, 1366);
      g_assert_cmpint(least.height, <=, 700);
    }
  }
  g_assert_true(test_shows(window, "G101STN01.C"));
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/window/a-working-day", test_a_working_day);
  g_test_add_func("/window/typing", test_typing);
  g_test_add_func("/window/nothing-is-lost", test_nothing_is_lost);
  g_test_add_func("/window/every-page-with-every-panel", test_every_page_with_every_panel);
  return g_test_run();
}
