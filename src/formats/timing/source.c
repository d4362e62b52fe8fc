#include "formats/timing/source.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/array.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_NOTES 20

char *
ps_import_place(const PsImport *import, guint line)
{
  return line ? g_strdup_printf("%s:%u", import->name, line) : g_strdup(import->name);
}

void
ps_import_note(PsImport *import, guint line, const char *format, ...)
{
  g_autofree char *where = ps_import_place(import, line);
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  if (import->notes->len < MAX_NOTES)
    g_ptr_array_add(import->notes, g_strconcat(where, ": ", text, NULL));
}

void
ps_import_doubt(PsImport *import, guint line, const char *format, ...)
{
  g_autofree char *where = ps_import_place(import, line);
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  g_autofree char *doubt = g_strconcat(where, ": ", text, NULL);
  ps_import_note(import, line, "%s", text);
  if (import->doubts->len < PS_DESIGN_MAX_DOUBTS)
    g_ptr_array_add(import->doubts, ps_text_plain(doubt, 1000));
}

void
ps_import_note_doubt(PsImport *import, guint line)
{
  if (line)
    ps_import_note(
        import, line,
        _("this condition depends on something outside the file; its first branch is read"));
}

gboolean
ps_import_reject(PsImport *import, guint line, int rank, GError **error, const char *format, ...)
{
  g_autofree char *where = ps_import_place(import, line);
  va_list args;

  va_start(args, format);
  g_autofree char *cause = g_strdup_vprintf(format, args);
  va_end(args);
  if (rank > 0)
    return ps_fail(error, "%s: %s", where, cause);
  ps_import_note(import, line, "%s", cause);
  return TRUE;
}

gboolean
ps_import_reject_value(
    PsImport *import, const char *name, const char *text, guint line, int rank, GError **error)
{
  g_autofree char *shown = ps_text_plain(text, 60);

  if (!text)
    return ps_import_reject(import, line, rank, error, _("the timing lacks “%s”"), name);
  return ps_import_reject(import, line, rank, error,
                          _("“%s” is “%s”, which this file alone does not work out to a number"),
                          name, shown);
}

gboolean
ps_import_has_room(const PsImport *import, guint count, GError **error)
{
  return count < PS_IMPORT_MAX_TIMINGS ||
         ps_fail_as(error, PS_ERROR_TOO_LARGE, _("%s: more than %d timings"), import->name,
                    PS_IMPORT_MAX_TIMINGS);
}

gboolean
ps_import_add_spread_timing(PsImport *import,
                            const PsTiming *timing,
                            const char *name,
                            guint line,
                            const guint lines[PS_N_TIMING_KEYS],
                            int rank,
                            GError **error)
{
  g_autoptr(GError) flaw = NULL;

  if (!ps_timing_validate(timing, &flaw))
    return ps_import_reject(import, line, rank, error, "%s", flaw->message);
  for (guint i = 0; i < import->timings->len; i++)
    if (ps_timing_equal(&ps_import_timing(import, i)->timing, timing)) {
      if (ps_import_timing(import, i)->rank >= rank)
        return TRUE;
      g_array_remove_index(import->timings, i);
      break;
    }
  if (!ps_import_has_room(import, import->timings->len, error))
    return FALSE;

  PsImportedTiming *added = ps_array_add(import->timings);
  *added = (PsImportedTiming){ *timing, ps_text_plain(name, 60), line, rank,
                               .format = PS_FORMAT_UNKNOWN };
  for (int i = 0; i < PS_N_TIMING_KEYS; i++)
    added->lines[i] = lines ? lines[i] : line;
  return TRUE;
}

gboolean
ps_import_add_timing(PsImport *import,
                     const PsTiming *timing,
                     const char *name,
                     guint line,
                     int rank,
                     GError **error)
{
  return ps_import_add_spread_timing(import, timing, name, line, NULL, rank, error);
}

void
ps_import_add_setting(PsImport *import, const char *key, const char *value, guint line)
{
  g_autoptr(PsPanel) panel = ps_panel_new();
  g_autoptr(PsDesign) trial = ps_design_new(panel);
  g_autoptr(GError) flaw = NULL;

  if (!ps_design_set(trial, key, value, &flaw)) {
    ps_import_note(import, line, "%s: %s", key, flaw->message);
    return;
  }
  for (guint i = import->settings->len; i-- > 0;)
    if (g_str_equal(ps_import_setting(import, i)->key, key))
      g_array_remove_index(import->settings, i);
  *(PsImportedSetting *) ps_array_add(import->settings) =
      (PsImportedSetting){ ps_key_find(key)->path, g_strdup(value), line };
}

PsAxis
ps_axis_from_positions(const double positions[4], gboolean sync_positive)
{
  return (PsAxis){ positions[0], positions[1] - positions[0], positions[2] - positions[1],
                   positions[3] - positions[2], sync_positive };
}

double
ps_clock_from_picoseconds(double period_ps)
{
  return period_ps <= 0 ? 0 : round(1e12 / period_ps);
}
