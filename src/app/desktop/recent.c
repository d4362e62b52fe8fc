#include "app/desktop/recent.h"

#include <glib/gi18n.h>

#include "app/widgets/menus.h"

#define DESIGN_TYPE "application/x-panelscope-design"
#define MOST_ITEMS 8

void
ps_recent_add(const char *path)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autofree char *uri = g_file_get_uri(file);
  GtkRecentData data = { .mime_type = (char *) DESIGN_TYPE,
                         .app_name = (char *) "Panelscope",
                         .app_exec = (char *) "panelscope %f" };

  gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int
compare_newest_first(gconstpointer a, gconstpointer b)
{
  return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *) b),
                             gtk_recent_info_get_modified((GtkRecentInfo *) a));
}

/* With its folder, since boards in different folders often share a file name. */
static void
add_item(GMenu *menu, const char *uri)
{
  g_autofree char *path = g_filename_from_uri(uri, NULL, NULL);
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *folder_name = g_filename_display_basename(folder);
  /* The document portal's folders have no meaningful names. */
  g_autofree char *text = strstr(folder, "/doc/") && g_str_has_prefix(folder, "/run/")
                              ? g_strdup(name)
                              : g_strdup_printf("%s — %s", name, folder_name);

  ps_menu_add(menu, text, "win.open-recent", uri);
}

static void
fill(GMenu *menu)
{
  GList *items = g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()),
                             compare_newest_first);
  int count = 0;

  g_menu_remove_all(menu);
  for (GList *item = items; item && count < MOST_ITEMS; item = item->next)
    if (g_strcmp0(gtk_recent_info_get_mime_type(item->data), DESIGN_TYPE) == 0 &&
        gtk_recent_info_exists(item->data)) {
      add_item(menu, gtk_recent_info_get_uri(item->data));
      count++;
    }
  /* An item whose action does not exist is greyed out. */
  if (count == 0)
    g_menu_append(menu, _("No Recent Designs"), "win.nothing");
  g_list_free_full(items, (GDestroyNotify) gtk_recent_info_unref);
}

void
ps_recent_bind_menu(GMenu *menu)
{
  g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(fill), menu,
                          G_CONNECT_SWAPPED);
  fill(menu);
}
