#include "formats/edid/connected.h"

#include <string.h>

#include "formats/edid/edid-file.h"

static int
compare_paths(gconstpointer a, gconstpointer b)
{
  return strcmp(*(const char *const *) a, *(const char *const *) b);
}

GStrv
ps_edid_connected(const char *folder)
{
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  GPtrArray *paths = g_ptr_array_new();

  /* sysfs gives these files a size of zero, so only reading tells. */
  for (const char *name; dir && (name = g_dir_read_name(dir));) {
    g_autofree char *path = g_build_filename(folder, name, "edid", NULL);
    g_autoptr(GBytes) bytes = ps_edid_file_load(path, NULL);
    if (bytes)
      g_ptr_array_add(paths, g_steal_pointer(&path));
  }
  g_ptr_array_sort(paths, compare_paths);
  g_ptr_array_add(paths, NULL);
  return (GStrv) g_ptr_array_free(paths, FALSE);
}
