#include <string.h>

#include "edid/edid.h"

/* Each line is three letters, a tab and a name. */
static gpointer
load_vendors(gpointer unused)
{
  GHashTable *vendors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autofree char *text = NULL;

  for (const char *const *folder = g_get_system_data_dirs(); *folder && !text; folder++) {
    g_autofree char *path = g_build_filename(*folder, "hwdata", "pnp.ids", NULL);
    g_file_get_contents(path, &text, NULL, NULL);
  }
  g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", -1);
  for (GStrv line = lines; *line; line++)
    if (strlen(*line) > 4 && (*line)[3] == '\t')
      g_hash_table_insert(vendors, g_strndup(*line, 3), g_utf8_make_valid(*line + 4, -1));
  return vendors;
}

const char *
ps_edid_vendor(const char *manufacturer)
{
  static GOnce once = G_ONCE_INIT;

  return g_hash_table_lookup(g_once(&once, load_vendors, NULL), manufacturer);
}

char *
ps_edid_title(const PsEdid *edid)
{
  const char *vendor = ps_edid_vendor(edid->manufacturer);

  if (!vendor)
    vendor = edid->manufacturer;
  return edid->model ? g_strdup_printf("%s %s", vendor, edid->model)
                     : g_strdup_printf("%s %04X", vendor, edid->product_code);
}
