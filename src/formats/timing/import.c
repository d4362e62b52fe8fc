#include "formats/timing/import.h"

#include <glib/gi18n.h>

#include "edid/edid.h"
#include "formats/edid/edid-file.h"
#include "formats/input.h"
#include "formats/timing/source.h"
#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

static void
timing_clear(gpointer data)
{
  g_free(((PsImportedTiming *) data)->name);
}

void
ps_import_free(PsImport *import)
{
  if (!import)
    return;
  g_free(import->name);
  g_array_unref(import->timings);
  g_bytes_unref(import->edid);
  g_ptr_array_unref(import->notes);
  g_free(import);
}

static char *
place(const PsImport *import, guint line)
{
  return line ? g_strdup_printf("%s:%u", import->name, line) : g_strdup(import->name);
}

PsAxis
ps_axis_from_positions(const double positions[4])
{
  return (PsAxis){ positions[0], positions[1] - positions[0], positions[2] - positions[1],
                   positions[3] - positions[2], FALSE };
}

gboolean
ps_import_add_timing(PsImport *import,
                     const PsTiming *timing,
                     const char *name,
                     guint line,
                     int rank,
                     GError **error)
{
  g_autoptr(GError) flaw = NULL;
  g_autofree char *where = place(import, line);

  if (import->timings->len + import->notes->len >= PS_IMPORT_MAX_TIMINGS)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("%s: more than %d timings"), where,
                      PS_IMPORT_MAX_TIMINGS);
  if (!ps_timing_validate(timing, &flaw)) {
    g_ptr_array_add(import->notes, g_strdup_printf("%s: %s", where, flaw->message));
    return rank <= 0 || ps_fail(error, "%s: %s", where, flaw->message);
  }
  for (guint i = 0; i < import->timings->len; i++)
    if (ps_timing_equal(&ps_import_timing(import, i)->timing, timing)) {
      ps_import_timing(import, i)->rank = MAX(ps_import_timing(import, i)->rank, rank);
      return TRUE;
    }
  *(PsImportedTiming *) ps_array_add(import->timings) =
      (PsImportedTiming){ *timing, ps_text_plain(name, 60), line, rank };
  return TRUE;
}

static gboolean
read_edid(PsImport *import, GBytes *contents, GError **error)
{
  g_autoptr(GBytes) bytes = ps_edid_file_parse(contents, error);

  if (!bytes) {
    g_prefix_error(error, "%s: ", import->name);
    return FALSE;
  }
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
read_any(PsImport *import, GBytes *contents, GError **error)
{
  g_autofree char *text = ps_input_text(contents, NULL);

  import->kind = _("modeline");
  if (text && !ps_read_modelines(import, text, error))
    return FALSE;
  if (import->timings->len)
    return TRUE;
  if (import->notes->len)
    return ps_fail(error, "%s", (char *) import->notes->pdata[0]);
  if (ps_edid_file_detect(contents))
    return read_edid(import, contents, error);
  return ps_fail(error, _("%s: no timing found; expected a modeline or an EDID"), import->name);
}

static int
compare_ranks(gconstpointer a, gconstpointer b)
{
  return ((const PsImportedTiming *) b)->rank - ((const PsImportedTiming *) a)->rank;
}

PsImport *
ps_import_parse(GBytes *contents, const char *name, GError **error)
{
  g_autoptr(PsImport) import = g_new0(PsImport, 1);

  import->name = g_strdup(name);
  import->timings = ps_array_new(sizeof(PsImportedTiming), timing_clear);
  import->notes = g_ptr_array_new_with_free_func(g_free);
  if (!read_any(import, contents, error))
    return NULL;
  g_array_sort(import->timings, compare_ranks);
  return g_steal_pointer(&import);
}

PsImport *
ps_import_load(const char *path, GError **error)
{
  g_autoptr(GBytes) contents = ps_input_read(path, PS_IMPORT_MAX_SIZE, error);
  g_autofree char *name = ps_input_name(path);

  return contents ? ps_import_parse(contents, name, error) : NULL;
}

void
ps_import_apply(const PsImport *import, guint index, PsDesign *design)
{
  const PsImportedTiming *chosen = ps_import_timing(import, index);
  g_autofree char *where = place(import, chosen->line);

  design->timing = chosen->timing;
  ps_design_set_origin(design, "timing", where);
  if (import->edid) {
    g_bytes_unref(design->edid);
    design->edid = g_bytes_ref(import->edid);
  }
}
