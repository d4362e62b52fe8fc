#include "formats/timing/import.h"

#include <glib/gi18n.h>

#include "edid/edid.h"
#include "formats/edid/edid-file.h"
#include "formats/input.h"
#include "formats/timing/source.h"
#include "model/array.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

static void
timing_clear(gpointer data)
{
  g_free(((PsImportedTiming *) data)->name);
}

static void
setting_clear(gpointer data)
{
  g_free(((PsImportedSetting *) data)->value);
}

void
ps_import_free(PsImport *import)
{
  if (!import)
    return;
  g_free(import->name);
  g_array_unref(import->timings);
  g_array_unref(import->settings);
  g_free(import->sha256);
  g_bytes_unref(import->edid);
  g_ptr_array_unref(import->notes);
  g_ptr_array_unref(import->doubts);
  g_free(import);
}

static gboolean
add_edid(PsImport *import, GBytes *bytes, GError **error)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);

  import->kind = "EDID";
  import->edid = g_bytes_ref(edid->bytes);
  for (guint i = 0; i < edid->timings->len; i++)
    if (!ps_import_add_timing(import, &ps_edid_timing(edid, i)->timing, edid->model, 0, i == 0,
                              error))
      return FALSE;
  if (!edid->checksum_ok)
    g_ptr_array_add(
        import->notes,
        g_strdup_printf(_("%s: the EDID's checksum is wrong, so its timing may be damaged too"),
                        import->name));
  return import->timings->len > 0 ||
         ps_fail(error, _("%s: this EDID has no detailed timing"), import->name);
}

static gboolean
read_edid(PsImport *import, GBytes *contents, GError **error)
{
  g_autoptr(GBytes) bytes = ps_edid_file_parse(contents, error);

  if (!bytes)
    g_prefix_error(error, "%s: ", import->name);
  return bytes && add_edid(import, bytes, error);
}

static gboolean
has_result(const PsImport *import)
{
  return import->timings->len + import->settings->len > 0;
}

/* Takes @tree. Where it is NULL, @error is set, and starts with a line or a space. */
static gboolean
read_tree(PsImport *import, PsTree *tree, GError **error)
{
  G_GNUC_UNUSED g_autoptr(PsTree) owned = tree;

  if (!tree)
    g_prefix_error(error, "%s:", import->name);
  if (!tree || !ps_read_tree(import, tree, error))
    return FALSE;
  import->is_tree = has_result(import);
  return TRUE;
}

static gboolean
read_tree_source(PsImport *import, const char *text, GError **error)
{
  return read_tree(import, ps_tree_from_source(text, error), error);
}

/* A reader is tried only on text that has its mark, and the first to find anything has the file. */
static const struct {
  const char *kind, *mark;
  gboolean (*read)(PsImport *import, const char *text, GError **error);
} text_readers[] = {
  { N_("C source"), "\\.(hdisplay|hactive|xres)(\\.typ)?\\s*=|DRM_MODE\\(|fb_videomode",
    ps_read_c_structs },
  { N_("device tree"),
    "/dts-v1/|(?<![.\\w])(hactive|pwms|brightness-levels|compatible|data-mapping)\\s*=\\s*[<\"]",
    read_tree_source },
  { N_("frame-buffer modes"), "\\bgeometry\\b|\\bendmode\\b", ps_read_fb_modes },
  { N_("U-Boot mode"), "\\bx:\\d", ps_read_u_boot_modes },
  { N_("modeline"), "\\d", ps_read_modelines },
};

static gboolean
read_any(PsImport *import, GBytes *contents, GError **error)
{
  g_autofree char *text = ps_input_pasted_text(contents);

  import->kind = _("compiled device tree");
  if (ps_tree_is_blob(contents) && !read_tree(import, ps_tree_from_blob(contents, error), error))
    return FALSE;
  for (gsize i = 0; text && i < G_N_ELEMENTS(text_readers) && !has_result(import); i++) {
    import->kind = _(text_readers[i].kind);
    if (g_regex_match_simple(text_readers[i].mark, text, 0, 0) &&
        !text_readers[i].read(import, text, error))
      return FALSE;
  }
  if (has_result(import))
    return TRUE;
  if (import->notes->len)
    return ps_fail(error, "%s", (char *) import->notes->pdata[0]);
  if (ps_edid_file_detect(contents))
    return read_edid(import, contents, error);
  if (!text && !ps_tree_is_blob(contents))
    return ps_fail_as(error, PS_ERROR_UNSUPPORTED,
                      _("%s: no timing found; this is binary data that is neither a compiled tree "
                        "nor an EDID, or damaged text"),
                      import->name);
  return ps_fail_as(error, PS_ERROR_UNSUPPORTED,
                    _("%s: no timing found; expected a device tree, a modeline, a log, a C struct, "
                      "fb.modes or an EDID"),
                    import->name);
}

static int
compare_ranks(gconstpointer a, gconstpointer b)
{
  return ((const PsImportedTiming *) b)->rank - ((const PsImportedTiming *) a)->rank;
}

static PsImport *
import_new(const char *name)
{
  PsImport *import = g_new0(PsImport, 1);

  import->name = g_strdup(name);
  import->timings = ps_array_new(sizeof(PsImportedTiming), timing_clear);
  import->settings = ps_array_new(sizeof(PsImportedSetting), setting_clear);
  import->notes = g_ptr_array_new_with_free_func(g_free);
  import->doubts = g_ptr_array_new_with_free_func(g_free);
  return import;
}

PsImport *
ps_import_parse(GBytes *contents, const char *name, GError **error)
{
  g_autoptr(PsImport) import = import_new(name);

  import->sha256 = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, contents);
  if (!read_any(import, contents, error))
    return NULL;
  g_array_sort(import->timings, compare_ranks);
  return g_steal_pointer(&import);
}

static PsImport *
load_large_capture(const char *path, const char *name, GError **error)
{
  g_autoptr(PsImport) import = import_new(name);
  g_autofree char *note = NULL;
  g_autoptr(GBytes) edid = ps_edid_file_load_large(path, NULL, &note, &import->sha256, error);

  if (note)
    ps_import_note(import, 0, "%s", note);
  return edid && add_edid(import, edid, error) ? g_steal_pointer(&import) : NULL;
}

PsImport *
ps_import_load(const char *path, GError **error)
{
  g_autofree char *name = ps_input_name(path);

  if (ps_edid_file_is_large(path))
    return load_large_capture(path, name, error);

  g_autoptr(GBytes) contents = ps_edid_file_read(path, error);
  return contents ? ps_import_parse(contents, name, error) : NULL;
}

void
ps_import_apply(const PsImport *import, guint index, PsDesign *design)
{
  const PsImportedTiming *chosen =
      index < import->timings->len ? ps_import_timing(import, index) : NULL;

  if (chosen)
    ps_design_set_timing(design, &chosen->timing);
  for (const PsKey *key = ps_keys; chosen && key->path; key++) {
    guint line = key - ps_keys < PS_N_TIMING_KEYS ? chosen->lines[key - ps_keys] : chosen->line;
    g_autofree char *where = ps_import_place(import, line);
    if (g_str_has_prefix(key->path, "timing."))
      ps_design_set_origin(design, key->path, where);
  }
  for (guint i = 0; i < import->settings->len; i++) {
    const PsImportedSetting *setting = ps_import_setting(import, i);
    g_autofree char *where = ps_import_place(import, setting->line);
    ps_design_set(design, setting->key, setting->value, NULL);
    ps_design_set_origin(design, setting->key, where);
  }
  /* The settings are those of the preferred timing's output. */
  if (chosen && chosen->format != PS_FORMAT_UNKNOWN &&
      chosen->format != ps_import_timing(import, 0)->format) {
    g_autofree char *where = ps_import_place(import, chosen->format_line);
    ps_design_set(design, "link.format", ps_format_names[chosen->format], NULL);
    ps_design_set_origin(design, "link.format", where);
  }
  g_ptr_array_set_size(design->doubts, 0);
  g_ptr_array_extend(design->doubts, import->doubts, ps_copy_string, NULL);
  if (import->edid) {
    g_bytes_unref(design->edid);
    design->edid = g_bytes_ref(import->edid);
  }
  for (guint i = design->inputs->len; i-- > 0;)
    if (g_str_equal(g_array_index(design->inputs, PsInputFile, i).name, import->name))
      g_array_remove_index(design->inputs, i);
  ps_input_files_add(design->inputs, import->name, import->sha256);
}
