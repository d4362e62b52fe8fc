/* What outlasts a run of the window: unsaved work, its size and page, and the recent files. */
#include <glib/gstdio.h>
#include <signal.h>

#include "app/document.h"
#include "formats/design-file.h"
#include "support/window.h"

static GtkWidget *
start_again(void)
{
  g_application_activate(g_application_get_default());
  test_wait(100);
  return test_find_window(PS_TYPE_WINDOW);
}

/* The real program opens a design, imports a timing into it, and is killed. */
static void
test_work_survives_a_kill(void)
{
  g_autoptr(PsDesign) saved = test_design("B101EW01-V0", NULL);
  g_autofree char *board = g_strdup(test_scratch("board.panelscope"));
  const char *mode =
      test_write("mode.txt", "Modeline \"m\" 71.25 1280 1328 1360 1440 720 723 729 750\n", -1);

  g_assert_true(ps_design_save(saved, board, NULL));
  g_autoptr(GSubprocess) program =
      g_subprocess_new(0, NULL, g_getenv("PS_TEST_APP"), board, mode, NULL);
  while (test_count_unsaved(".panelscope") == 0) {
    g_assert_nonnull(g_subprocess_get_identifier(program));
    test_wait(50);
  }

  /* While it lives, its work is its own. */
  GtkWidget *window = start_again();
  g_assert_false(ps_session_is_modified(test_window_session(window)));
  test_window_close(window);

  g_subprocess_send_signal(program, SIGKILL);
  g_assert_true(g_subprocess_wait(program, NULL, NULL));
  window = start_again();
  PsSession *session = test_window_session(window);
  g_assert_cmpfloat(ps_session_get_design(session)->timing.clock_hz, ==, 71.25e6);
  g_assert_cmpstr(ps_session_get_path(session), ==, board);
  g_assert_true(ps_session_is_modified(session));
  g_assert_cmpuint(test_count_unsaved(".panelscope"), ==, 1);

  gtk_widget_activate_action(window, "win.save", NULL);
  g_assert_cmpuint(test_count_unsaved(""), ==, 0);
  g_autofree char *text = test_read(board);
  assert_contains(text, "71250000");
  test_window_close(window);
}

static void
test_discarded_work_stays_gone(void)
{
  GtkWidget *window = start_again();

  g_assert_true(ps_session_set(test_window_session(window), "supply.vdd_v", "5", NULL));
  while (test_count_unsaved(".panelscope") == 0)
    test_wait(50);
  gtk_window_close(GTK_WINDOW(window));
  adw_message_dialog_response(test_find_window(ADW_TYPE_MESSAGE_DIALOG), "discard");
  test_settle();
  g_assert_cmpuint(test_count_unsaved(""), ==, 0);
}

static void
test_unreadable_work_is_kept(void)
{
  g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "panelscope", "unsaved", NULL);
  g_autofree char *path = g_build_filename(folder, "later.panelscope", NULL);

  g_mkdir_with_parents(folder, 0700);
  g_assert_true(g_file_set_contents(path, "{\"panelscope_design\": 99}", -1, NULL));
  GtkWidget *window = start_again();
  GtkWidget *dialog = test_find_window(ADW_TYPE_MESSAGE_DIALOG);
  g_assert_true(test_shows(dialog, "later.panelscope.unreadable"));
  g_assert_cmpuint(test_count_unsaved(".unreadable"), ==, 1);
  test_window_close(dialog);
  test_window_close(window);
}

static void
test_size_and_page_are_remembered(void)
{
  g_autofree char *path =
      g_build_filename(g_get_user_state_dir(), "panelscope", "window.ini", NULL);
  int width = 0, height = 0;

  /* With no window manager there is no other way to give the first window a size. */
  test_window_close(start_again());
  g_assert_true(g_file_set_contents(path, "[window]\nwidth=1200\nheight=700\n", -1, NULL));
  GtkWidget *window = start_again();
  g_assert_cmpint(g_unlink(path), ==, 0);
  ps_window_show_page(PS_WINDOW(window), "edid");
  test_window_close(window);

  window = start_again();
  gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
  g_assert_cmpint(width, ==, 1200);
  g_assert_cmpint(height, ==, 700);
  g_assert_cmpstr(ps_window_get_page(PS_WINDOW(window)), ==, "edid");
  test_window_close(window);
}

static void
test_recent_files(void)
{
  g_autoptr(PsDesign) design = test_design("B156XTN04.3", NULL);
  g_autofree char *path = g_strdup(test_scratch("rev_b <2>.panelscope"));
  GtkWidget *window = start_again();
  GMenuModel *menu =
      G_MENU_MODEL(gtk_widget_get_template_child(window, PS_TYPE_WINDOW, "recent_menu"));
  g_autofree char *uri = NULL;

  g_assert_true(ps_design_save(design, path, NULL));
  ps_document_open(PS_WINDOW(window), path);
  gtk_widget_activate_action(window, "win.example", "s", "good-b101ew01-v0.panelscope");
  for (gboolean listed = FALSE; !listed; test_wait(50))
    for (int i = 0; i < g_menu_model_get_n_items(menu) && !listed; i++) {
      g_autofree char *label = NULL;
      g_menu_model_get_item_attribute(menu, i, "label", "s", &label);
      listed = g_str_has_prefix(label, "rev__b <2>.panelscope") &&
               g_menu_model_get_item_attribute(menu, i, "target", "s", &uri);
    }
  gtk_widget_activate_action(window, "win.open-recent", "s", uri);
  g_assert_cmpstr(ps_session_get_design(test_window_session(window))->panel->id, ==, "B156XTN04.3");
  test_window_close(window);
}

static void
test_about_and_shortcuts(void)
{
  GtkWidget *window = start_again();

  gtk_widget_activate_action(window, "win.about", NULL);
  g_assert_cmpint(adw_about_window_get_license_type(test_find_window(ADW_TYPE_ABOUT_WINDOW)), ==,
                  GTK_LICENSE_MIT_X11);
  test_window_close(test_find_window(ADW_TYPE_ABOUT_WINDOW));
  gtk_widget_activate_action(window, "win.shortcuts", NULL);
  test_wait(100);
  g_assert_true(test_shows(test_find_window(GTK_TYPE_SHORTCUTS_WINDOW), "Sign-off report"));
  test_window_close(test_find_window(GTK_TYPE_SHORTCUTS_WINDOW));
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/life/work-survives-a-kill", test_work_survives_a_kill);
  g_test_add_func("/life/discarded-work-stays-gone", test_discarded_work_stays_gone);
  g_test_add_func("/life/unreadable-work-is-kept", test_unreadable_work_is_kept);
  g_test_add_func("/life/size-and-page-are-remembered", test_size_and_page_are_remembered);
  g_test_add_func("/life/recent-files", test_recent_files);
  g_test_add_func("/life/about-and-shortcuts", test_about_and_shortcuts);
  return g_test_run();
}
