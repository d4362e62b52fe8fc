#include "formats/built-in.h"

#include <stdlib.h>
#include <string.h>

#include "data-resources.h"

#define PREFIX "/org/panelscope/Panelscope"

static int
compare_names(const void *a, const void *b)
{
  return strcmp(*(char *const *) a, *(char *const *) b);
}

GStrv
ps_built_in_names(const char *folder)
{
  g_autofree char *path = g_build_path("/", PREFIX, folder, NULL);
  GStrv names = g_resource_enumerate_children(ps_data_get_resource(), path, 0, NULL);

  g_assert(names);
  qsort(names, g_strv_length(names), sizeof *names, compare_names);
  return names;
}

GBytes *
ps_built_in_read(const char *folder, const char *name, GError **error)
{
  g_autofree char *path = g_build_path("/", PREFIX, folder, name, NULL);

  return g_resource_lookup_data(ps_data_get_resource(), path, 0, error);
}
