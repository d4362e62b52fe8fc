/* A save that fails leaves the old file, the open design and the window as they were. */
#include <glib/gstdio.h>
#include <signal.h>

#include "formats/design-file.h"
#include "hardening/faults.h"
#include "support/window.h"

/* Waits for the one open message dialog, which must say @text, and presses a button of it. */
static void
answer(const char *text, const char *response)
{
  test_wait(50);
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  GList *dialog = windows;

  while (dialog && !ADW_IS_MESSAGE_DIALOG(dialog->data))
    dialog = dialog->next;
  if (!dialog)
    g_error("no dialog says “%s”", text);
  assert_contains(adw_message_dialog_get_body(dialog->data), text);
  adw_message_dialog_response(dialog->data, response);
  gtk_window_destroy(dialog->data);
  test_settle();
}

static void
test_failed_saves(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");
  PsSession *session = test_window_session(window);
  const char *folder = test_scratch("out"), *path = test_scratch("out/board.panelscope");

  g_assert_cmpint(g_mkdir(folder, 0755), ==, 0);
  g_assert_true(ps_session_save(session, path, NULL));
  g_autofree char *old = test_read(path);
  g_assert_true(ps_session_set(session, "supply.vled_v", "10", NULL));

  test_limit_file_size(40);
  gtk_widget_activate_action(window, "win.save", NULL);
  test_limit_file_size(-1);
  answer("board.panelscope: cannot write: File too large. The file is as it was.", "close");

  /* The window must not close on a save that did not happen. */
  g_assert_cmpint(g_chmod(folder, 0555), ==, 0);
  gtk_window_close(GTK_WINDOW(window));
  answer("not saved", "save");
  answer("which this folder does not allow", "close");
  g_assert_cmpint(g_chmod(folder, 0755), ==, 0);
  g_assert_true(ps_session_is_modified(session));
  assert_only_file("out", "board.panelscope", old);

  gtk_widget_activate_action(window, "win.save", NULL);
  g_assert_true(gtk_widget_get_mapped(window));
  g_assert_false(ps_session_is_modified(session));
  g_autoptr(PsDesign) saved = ps_design_load(path, NULL);
  g_assert_cmpfloat(saved->vled.volts, ==, 10);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  (void) signal(SIGXFSZ, SIG_IGN); /* as the application's own main() does */
  test_obey_permissions();
  test_window_init(&argc, &argv);
  g_test_add_func("/window-saving/failed-saves", test_failed_saves);
  return g_test_run();
}
