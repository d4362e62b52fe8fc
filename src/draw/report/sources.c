#include "draw/report/sources.h"

#include <string.h>

#include "formats/design-file.h"
#include "formats/input.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"

PsSources *
ps_sources_new(void)
{
  PsSources *sources = g_new0(PsSources, 1);

  sources->options = g_ptr_array_new_with_free_func(g_free);
  sources->notes = g_ptr_array_new_with_free_func(g_free);
  return sources;
}

/* NULL @bytes leave it without a digest, and a NULL @name empty. */
static void
record(PsInputFile *file, const char *name, GBytes *bytes)
{
  g_free(file->name);
  g_free(file->sha256);
  file->name = name ? ps_input_name(name) : NULL;
  file->sha256 = bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
}

void
ps_sources_free(PsSources *sources)
{
  record(&sources->design, NULL, NULL);
  record(&sources->panel, NULL, NULL);
  g_ptr_array_unref(sources->options);
  g_ptr_array_unref(sources->notes);
  g_free(sources);
}

/* Records the file at @path, under @name, if it holds exactly @panel. */
static gboolean
try_panel_file(PsSources *sources, const PsPanel *panel, const char *path, const char *name)
{
  g_autoptr(GBytes) bytes = g_file_test(path, G_FILE_TEST_IS_REGULAR)
                                ? ps_input_read(path, PS_JSON_MAX_SIZE, NULL)
                                : NULL;
  g_autoptr(PsPanel) found = bytes ? ps_panel_parse(bytes, name, NULL) : NULL;
  g_autofree char *theirs = found ? ps_panel_to_json(found) : NULL;
  g_autofree char *ours = found ? ps_panel_to_json(panel) : NULL;

  if (!found || !g_str_equal(ours, theirs))
    return FALSE;
  record(&sources->panel, name, bytes);
  return TRUE;
}

/* The store does not tell which file a panel came from, so the ones that it may be are compared. */
static void
find_panel_file(PsSources *sources, const PsPanel *panel, const char *path, const char *name)
{
  g_autofree char *folder = ps_panel_store_user_dir();

  record(&sources->panel, NULL, NULL);
  sources->panel_embedded = FALSE;
  if (panel->built_in || (path && try_panel_file(sources, panel, path, name)))
    return;

  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  for (const char *entry = NULL; dir && (entry = g_dir_read_name(dir));) {
    g_autofree char *candidate = g_build_filename(folder, entry, NULL);
    if (g_str_has_suffix(entry, ".json") && try_panel_file(sources, panel, candidate, entry))
      return;
  }
}

static void
trace_panel(PsSources *sources, const PsPanel *panel, GBytes *design_file, const char *folder)
{
  PsJsonReader *reader = ps_json_reader_new(design_file, "");
  PsJson member = ps_json_member(ps_json_root(reader), "panel");

  sources->panel_embedded = ps_json_holds(member, JSON_NODE_OBJECT);
  if (!sources->panel_embedded) {
    const char *name = ps_json_get_string(member);
    g_autofree char *path =
        g_path_is_absolute(name) ? g_strdup(name) : g_build_filename(folder, name, NULL);
    find_panel_file(sources, panel, path, name);
  }
  ps_json_reader_finish(reader, NULL);
}

PsDesign *
ps_sources_load_design(PsSources *sources, const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = ps_input_read(path, PS_JSON_MAX_SIZE, error);
  g_autofree char *folder = g_path_get_dirname(path);

  record(&sources->design, path, bytes);
  sources->state = PS_DESIGN_FROM_FILE;
  PsDesign *design = bytes ? ps_design_parse(bytes, sources->design.name, folder, error) : NULL;
  if (design)
    trace_panel(sources, design->panel, bytes, folder);
  return design;
}

PsPanel *
ps_sources_load_panel(PsSources *sources, const char *id_or_path, GError **error)
{
  if (!strchr(id_or_path, '/') && !g_str_equal(id_or_path, "-")) {
    PsPanel *panel = ps_panel_store_find(id_or_path, error);
    if (panel)
      find_panel_file(sources, panel, id_or_path, id_or_path);
    return panel;
  }

  g_autoptr(GBytes) bytes = ps_input_read(id_or_path, PS_JSON_MAX_SIZE, error);
  record(&sources->panel, id_or_path, bytes);
  sources->panel_embedded = FALSE;
  return bytes ? ps_panel_parse(bytes, sources->panel.name, error) : NULL;
}

PsSources *
ps_sources_new_for_window(const PsDesign *design, const char *path, gboolean modified)
{
  PsSources *sources = ps_sources_new();
  g_autoptr(PsDesign) saved = path && g_file_test(path, G_FILE_TEST_IS_REGULAR)
                                  ? ps_sources_load_design(sources, path, NULL)
                                  : NULL;
  g_autofree char *theirs = saved ? ps_design_to_json(saved) : NULL;
  g_autofree char *ours = ps_design_to_json(design);

  if (g_strcmp0(ours, theirs) != 0) {
    sources->state = !path ? PS_DESIGN_UNSAVED : modified ? PS_DESIGN_EDITED : PS_DESIGN_FILE_GONE;
    record(&sources->design, NULL, NULL);
    find_panel_file(sources, design->panel, NULL, NULL);
  }
  g_free(sources->design.name);
  sources->design.name = path ? g_filename_display_basename(path) : NULL;
  return sources;
}
