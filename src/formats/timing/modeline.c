/* Modeline "name" MHz hdisplay hsyncstart hsyncend htotal vdisplay vsyncstart vsyncend vtotal flags
 */
#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/source.h"
#include "model/error.h"
#include "model/text.h"

static gboolean
read_line(PsImport *import, const char *name, const char *rest, guint line, GError **error)
{
  g_autofree char *flags = g_ascii_strdown(rest, -1);
  double numbers[9];

  for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
    char *end = NULL;
    numbers[i] = g_ascii_strtod(rest, &end);
    if (end == rest || (*end && !g_ascii_isspace(*end)))
      return ps_fail(error, _("%s:%u: a modeline needs a clock and eight counts"), import->name,
                     line);
    rest = end;
  }

  PsTiming timing = { round(numbers[0] * 1e6), ps_axis_from_positions(numbers + 1),
                      ps_axis_from_positions(numbers + 5), strstr(flags, "interlace") != NULL };
  timing.h.sync_positive = strstr(flags, "+hsync") != NULL;
  timing.v.sync_positive = strstr(flags, "+vsync") != NULL;
  return ps_import_add_timing(import, &timing, name, line, 0, error);
}

gboolean
ps_read_modelines(PsImport *import, const char *text, GError **error)
{
  g_autoptr(GRegex) regex =
      g_regex_new("^[^#]*?modeline\\s+\"([^\"]*)\"(?:x[0-9.]+)?(.*)", G_REGEX_CASELESS, 0, NULL);
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

  for (guint i = 0; lines[i]; i++) {
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, lines[i], 0, &match))
      continue;
    g_auto(GStrv) groups = g_match_info_fetch_all(match);
    if (!read_line(import, groups[1], groups[2], i + 1, error))
      return FALSE;
  }
  return TRUE;
}
