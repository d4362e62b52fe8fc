#include "app/desktop/window-state.h"

#include "formats/output.h"

#define GROUP "window"
#define MOST_PIXELS 16384

static char *
state_path(void)
{
  return g_build_filename(g_get_user_state_dir(), "panelscope", "window.ini", NULL);
}

static void
keep(PsWindow *window)
{
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *path = state_path();
  g_autofree char *folder = g_path_get_dirname(path);
  int width = 0, height = 0;

  gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
  g_key_file_set_integer(keys, GROUP, "width", width);
  g_key_file_set_integer(keys, GROUP, "height", height);
  g_key_file_set_boolean(keys, GROUP, "maximized", gtk_window_is_maximized(GTK_WINDOW(window)));
  g_key_file_set_string(keys, GROUP, "page", ps_window_get_page(window));

  /* Losing a window's size is not worth a message. */
  g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
  if (g_mkdir_with_parents(folder, 0700) == 0)
    ps_output_write(path, text, -1, NULL);
}

void
ps_window_state_attach(PsWindow *window)
{
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *path = state_path();

  g_signal_connect(window, "unmap", G_CALLBACK(keep), NULL);
  if (!g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL))
    return;

  int width = g_key_file_get_integer(keys, GROUP, "width", NULL),
      height = g_key_file_get_integer(keys, GROUP, "height", NULL);
  g_autofree char *page = g_key_file_get_string(keys, GROUP, "page", NULL);
  if (MIN(width, height) > 0 && MAX(width, height) <= MOST_PIXELS)
    gtk_window_set_default_size(GTK_WINDOW(window), width, height);
  if (g_key_file_get_boolean(keys, GROUP, "maximized", NULL))
    gtk_window_maximize(GTK_WINDOW(window));
  if (page)
    gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "s", page);
}
