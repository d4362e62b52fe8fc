#include "support/window.h"

#include <dlfcn.h>

#include "app/application.h"
#include "app/window.h"

static GtkApplication *application;

void
test_window_init(int *argc, char ***argv)
{
  g_autoptr(GError) error = NULL;

  /* tests/support/with-display gives the program its own home, which GTK needs before any test
   * runs. */
  g_test_init(argc, argv, NULL);
  application = GTK_APPLICATION(ps_application_new());
  g_application_register(G_APPLICATION(application), NULL, &error);
  g_assert_no_error(error);
  /* GTK 4.8 leaks a date each time that it weeds the recent files by age. */
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE,
               "gtk-recent-files-max-age", -1, NULL);
}

void
test_settle(void)
{
  for (int i = 0; i < 1000 && g_main_context_iteration(NULL, FALSE); i++)
    continue;
}

static gboolean
set_flag(gpointer flag)
{
  *(gboolean *) flag = TRUE;
  return G_SOURCE_REMOVE;
}

void
test_wait(guint milliseconds)
{
  gboolean done = FALSE;

  g_timeout_add(milliseconds, set_flag, &done);
  while (!done)
    g_main_context_iteration(NULL, TRUE);
  test_settle();
}

GtkWidget *
test_window_open(PsDesign *design, const char *page)
{
  PsWindow *window = ps_window_new(application, design);
  GtkWidget *shown = ps_window_show_page(window, page);

  gtk_window_set_default_size(GTK_WINDOW(window), 1366, 768);
  gtk_window_present(GTK_WINDOW(window));
  while (gtk_widget_get_width(shown) == 0)
    test_wait(10);
  return GTK_WIDGET(window);
}

void
test_window_close(GtkWidget *window)
{
  gtk_window_destroy(GTK_WINDOW(window));
  test_settle();
}

PsSession *
test_window_session(GtkWidget *window)
{
  return ps_window_get_session(PS_WINDOW(window));
}

typedef gboolean (*Matcher)(GtkWidget *widget, gconstpointer wanted);

/* Prefers what is on screen, since several pages have widgets of the same name. */
static GtkWidget *
search(GtkWidget *root, Matcher matches, gconstpointer wanted)
{
  GtkWidget *hidden = NULL;

  if (matches(root, wanted))
    return root;
  for (GtkWidget *child = gtk_widget_get_first_child(root); child;
       child = gtk_widget_get_next_sibling(child)) {
    GtkWidget *found = search(child, matches, wanted);
    if (found && gtk_widget_get_mapped(found))
      return found;
    hidden = hidden ? hidden : found;
  }
  return hidden;
}

static gboolean
has_id(GtkWidget *widget, gconstpointer id)
{
  return g_str_equal(gtk_widget_get_name(widget), id) ||
         g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0;
}

static gboolean
has_type(GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE(widget, *(const GType *) type);
}

static gboolean
shows_text(GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget) &&
         strstr(gtk_label_get_text(GTK_LABEL(widget)), text);
}

gpointer
test_find(GtkWidget *root, const char *id)
{
  GtkWidget *found = search(root, has_id, id);

  if (!found)
    g_error("there is no widget “%s”", id);
  return found;
}

gpointer
test_find_type(GtkWidget *root, GType type)
{
  return search(root, has_type, &type);
}

gboolean
test_shows(GtkWidget *root, const char *text)
{
  return search(root, shows_text, text) != NULL;
}

gpointer
test_find_window(GType type)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();

  for (GList *window = windows; window; window = window->next)
    if (has_type(window->data, &type) && gtk_widget_get_visible(window->data))
      return window->data;
  g_error("there is no %s", g_type_name(type));
}

void
test_await_frame(GtkWidget *widget)
{
  while (!gtk_widget_get_mapped(widget))
    test_wait(10);

  GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
  gint64 last = gdk_frame_clock_get_frame_counter(clock) + 3;
  while (gdk_frame_clock_get_frame_counter(clock) < last) {
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_PAINT);
    g_main_context_iteration(NULL, TRUE);
  }
}

#ifdef __SANITIZE_ADDRESS__
/* Mesa unloads its driver at exit, and what that still held would look leaked, by nobody. */
int
dlclose(void *handle)
{
  return 0;
}

/* GLib leaks its first table of quarks on purpose, once there are more than 2048. Its frames give a
 * suppression nothing to match, so this keeps hold of that table. */
static const volatile void *volatile first_quarks;

void __sanitizer_malloc_hook(const volatile void *block, size_t size);

void
__sanitizer_malloc_hook(const volatile void *block, size_t size)
{
  if (!first_quarks && size == 2048 * sizeof(char *))
    first_quarks = block;
}
#endif

guint
test_count_unsaved(const char *suffix)
{
  g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "panelscope", "unsaved", NULL);
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  guint count = 0;

  for (const char *name = NULL; dir && (name = g_dir_read_name(dir));)
    count += g_str_has_suffix(name, suffix);
  return count;
}
