#include "formats/panel-store.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

#include "formats/built-in.h"
#include "formats/input.h"
#include "formats/panel-file.h"
#include "model/error.h"
#include "model/text.h"

char *
ps_panel_store_user_dir(void)
{
  return g_build_filename(g_get_user_data_dir(), "panelscope", "panels", NULL);
}

static GPtrArray *
built_in_panels(void)
{
  static GPtrArray *panels;

  if (g_once_init_enter(&panels)) {
    GPtrArray *parsed = g_ptr_array_new();
    g_auto(GStrv) names = ps_built_in_names("panels");
    for (int i = 0; names[i]; i++) {
      g_autoptr(GError) error = NULL;
      g_autoptr(GBytes) bytes = ps_built_in_read("panels", names[i], &error);
      PsPanel *panel = bytes ? ps_panel_parse(bytes, names[i], &error) : NULL;
      if (!panel)
        g_error("%s", error->message);
      panel->built_in = TRUE;
      g_ptr_array_add(parsed, panel);
    }
    g_once_init_leave(&panels, parsed);
  }
  return panels;
}

static PsPanel *
find_by_id(const GPtrArray *panels, const char *id)
{
  for (guint i = 0; i < panels->len; i++) {
    PsPanel *panel = g_ptr_array_index(panels, i);
    if (ps_name_equal(panel->id, id))
      return panel;
  }
  return NULL;
}

static int
compare_paths(gconstpointer a, gconstpointer b)
{
  return strcmp(*(char *const *) a, *(char *const *) b);
}

static GPtrArray *
user_files(void)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *folder = ps_panel_store_user_dir();
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

  for (const char *name = NULL; dir && (name = g_dir_read_name(dir));)
    if (g_str_has_suffix(name, ".json"))
      g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
  g_ptr_array_sort(paths, compare_paths);
  return paths;
}

GPtrArray *
ps_panel_store_list(GPtrArray *problems)
{
  GPtrArray *panels = g_ptr_array_new_with_free_func((GDestroyNotify) ps_panel_unref);
  g_autoptr(GPtrArray) paths = user_files();

  for (guint i = 0; i < built_in_panels()->len; i++)
    g_ptr_array_add(panels, ps_panel_ref(g_ptr_array_index(built_in_panels(), i)));
  for (guint i = 0; i < paths->len; i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PsPanel) panel = ps_panel_load(paths->pdata[i], &error);
    g_autofree char *name = ps_input_name(paths->pdata[i]);
    /* An id means the same limits on every machine, so a user's file cannot take one over. */
    if (panel && find_by_id(panels, panel->id))
      g_set_error(&error, PS_ERROR, PS_ERROR_INVALID,
                  _("%s: another panel already has the id “%s”"), name, panel->id);
    if (!error)
      g_ptr_array_add(panels, g_steal_pointer(&panel));
    else if (problems)
      g_ptr_array_add(problems, g_strdup(error->message));
  }
  return panels;
}

GPtrArray *
ps_panel_store_list_with(PsPanel *own)
{
  GPtrArray *panels = ps_panel_store_list(NULL);
  PsPanel *namesake = find_by_id(panels, own->id);

  if (namesake != own) {
    /* A file may borrow a built-in id. That panel stays within reach. */
    if (namesake && !namesake->built_in)
      g_ptr_array_remove(panels, namesake);
    g_ptr_array_add(panels, ps_panel_ref(own));
  }
  return panels;
}

PsPanel *
ps_panel_store_find(const char *id_or_path, GError **error)
{
  if (strchr(id_or_path, '/') || g_str_has_suffix(id_or_path, ".json") ||
      g_str_equal(id_or_path, "-"))
    return ps_panel_load(id_or_path, error);

  g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GPtrArray) panels = ps_panel_store_list(problems);
  PsPanel *panel = find_by_id(panels, id_or_path);
  if (panel)
    return ps_panel_ref(panel);
  if (g_file_test(id_or_path, G_FILE_TEST_IS_REGULAR))
    return ps_panel_load(id_or_path, error);

  g_autofree const char **ids = g_new0(const char *, panels->len + 1);
  for (guint i = 0; i < panels->len; i++)
    ids[i] = ((PsPanel *) panels->pdata[i])->id;
  ps_fail_unknown(error, _("panel"), id_or_path, ids);
  if (problems->len)
    g_prefix_error(error, "%s\n", (char *) problems->pdata[0]);
  return NULL;
}

gboolean
ps_panel_store_holds(const PsPanel *panel)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  const PsPanel *stored = find_by_id(panels, panel->id);

  if (!stored || stored->built_in)
    return FALSE;
  g_autofree char *ours = ps_panel_to_json(panel);
  g_autofree char *theirs = ps_panel_to_json(stored);
  return g_str_equal(ours, theirs);
}

char *
ps_panel_store_free_id(const char *id)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  char *free_id = g_strdup(id);

  for (int n = 1; find_by_id(panels, free_id); n++) {
    g_free(free_id);
    free_id = n == 1 ? g_strdup_printf("%.23s-copy", id) : g_strdup_printf("%.23s-copy%d", id, n);
  }
  return free_id;
}

/* The file that has the panel @id, whatever it is called; else a name that no file has. */
static char *
path_for(const char *folder, const char *id)
{
  g_autoptr(GPtrArray) paths = user_files();

  for (guint i = 0; i < paths->len; i++) {
    g_autoptr(PsPanel) panel = ps_panel_load(paths->pdata[i], NULL);
    if (panel && ps_name_equal(panel->id, id))
      return g_strdup(paths->pdata[i]);
  }

  char *path = g_strdup_printf("%s/%s.json", folder, id);
  for (int n = 2; g_file_test(path, G_FILE_TEST_EXISTS); n++) {
    g_free(path);
    path = g_strdup_printf("%s/%s-%d.json", folder, id, n);
  }
  return path;
}

gboolean
ps_panel_store_save(const PsPanel *panel, const char *own_id, GError **error)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  const PsPanel *namesake = find_by_id(panels, panel->id);
  g_autofree char *folder = ps_panel_store_user_dir();

  if (namesake && (namesake->built_in || !ps_name_equal(own_id, panel->id)))
    return ps_fail(error, _("%s: another panel already has the id “%s”"), panel->name,
                   namesake->id);
  if (g_mkdir_with_parents(folder, 0755) != 0) {
    int code = errno;
    g_autofree char *name = ps_input_name(folder);
    return ps_fail(error, "%s: %s", name, g_strerror(code));
  }

  g_autofree char *path = path_for(folder, panel->id);
  return ps_panel_save(panel, path, error);
}
