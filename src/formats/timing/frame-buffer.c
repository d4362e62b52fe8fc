/* fb.modes, fbset's output, and U-Boot's mode strings. All name the porches as margins. */
#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/c-text.h"
#include "formats/timing/source.h"
#include "model/text.h"

/* Unless it is raw, each match checks the UTF-8 of all the rest of the file. A raw match may end
 * inside a character, so what it yields is searched raw too. */
#define WHOLE_FILE (G_REGEX_MULTILINE | G_REGEX_RAW)

/* Reads @count whole numbers after @keyword at the start of a line of @block. */
static gboolean
read_numbers(const char *block, const char *keyword, int count, double *numbers)
{
  g_autofree char *pattern =
      g_strdup_printf("^[ \\t]*%s((?:[ \\t]+\\d+){%d})(?![\\w.])", keyword, count);
  g_auto(GStrv) parts = g_regex_split_simple(pattern, block, WHOLE_FILE, 0);
  char *p = g_strv_length(parts) >= 3 ? parts[1] : NULL;

  for (int i = 0; p && i < count; i++)
    numbers[i] = (double) g_ascii_strtoull(p, &p, 10);
  return p != NULL;
}

static gboolean
is_set(const char *block, const char *setting)
{
  g_autofree char *pattern = g_strconcat("^[ \\t]*", setting, NULL);

  return g_regex_match_simple(pattern, block, WHOLE_FILE, 0);
}

static gboolean
read_mode(PsImport *import, const char *name, const char *block, guint line, GError **error)
{
  double size[2] = { 0 }, t[7] = { 0 }; /* ps, left, right, upper, lower, hsync, vsync */

  if (!read_numbers(block, "geometry", 2, size) || !read_numbers(block, "timings", 7, t))
    return ps_import_reject(
        import, line, 0, error,
        _("this mode lacks its “geometry” line, or a “timings” line of seven numbers"));

  PsTiming timing = { ps_clock_from_picoseconds(t[0]),
                      { size[0], t[2], t[5], t[1], is_set(block, "hsync\\s+high") },
                      { size[1], t[4], t[6], t[3], is_set(block, "vsync\\s+high") },
                      is_set(block, "laced\\s+true") };
  return ps_import_add_timing(import, &timing, name, line, 0, error);
}

gboolean
ps_read_fb_modes(PsImport *import, const char *text, GError **error)
{
  g_autoptr(GRegex) regex = g_regex_new(
      "^[ \\t]*mode[ \\t]+\"([^\"\\n]*)\"((?:\\n?(?![ \\t]*(?:end)?mode\\b).+|\\n){1,60})",
      WHOLE_FILE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  PsLineCounter lines = { text, 1 };
  guint count = 0;

  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_auto(GStrv) groups = g_match_info_fetch_all(match);
    int start = 0;
    g_match_info_fetch_pos(match, 0, &start, NULL);
    if (!ps_import_has_room(import, count++, error) ||
        !read_mode(import, groups[1], groups[2], ps_line_at(&lines, text + start), error))
      return FALSE;
  }
  return TRUE;
}

static double
option_of(const char *mode, const char *key)
{
  g_autofree char *pattern = g_strdup_printf("(?:^|,)\\s*%s:(\\d+)(?=,|$)", key);
  g_auto(GStrv) parts = g_regex_split_simple(pattern, mode, 0, 0);

  return g_strv_length(parts) >= 3 ? g_ascii_strtod(parts[1], NULL) : NAN;
}

static gboolean
read_u_boot_mode(PsImport *import, const char *mode, guint line, GError **error)
{
  static const char *const keys[PS_N_TIMING_KEYS] = { "pclk_khz", "x",  "ri", "hs", "le",
                                                      "y",        "lo", "vs", "up" };
  double n[PS_N_TIMING_KEYS], sync = fmod(ps_or(option_of(mode, "sync"), 0), 4);

  for (int i = 0; i < PS_N_TIMING_KEYS; i++) {
    n[i] = i ? option_of(mode, keys[i])
             : ps_or(1000 * option_of(mode, keys[0]),
                     ps_clock_from_picoseconds(option_of(mode, "pclk")));
    if (!ps_known(n[i]))
      return ps_import_reject_value(import, keys[i], NULL, line, 0, error);
  }
  PsTiming timing = { n[0],
                      { n[1], n[2], n[3], n[4], fmod(sync, 2) == 1 },
                      { n[5], n[6], n[7], n[8], sync >= 2 },
                      option_of(mode, "vmode") == 1 };
  return ps_import_add_timing(import, &timing, NULL, line, 0, error);
}

gboolean
ps_read_u_boot_modes(PsImport *import, const char *text, GError **error)
{
  g_autoptr(GRegex) regex =
      g_regex_new("^[^#\\n]{0,400}?\\b(x:\\d+(?:, ?[a-z_]+:\\d+){3,30})", WHOLE_FILE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  PsLineCounter lines = { text, 1 };
  guint count = 0;

  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_autofree char *mode = g_match_info_fetch(match, 1);
    int start = 0;
    g_match_info_fetch_pos(match, 1, &start, NULL);
    if (!ps_import_has_room(import, count++, error) ||
        !read_u_boot_mode(import, mode, ps_line_at(&lines, text + start), error))
      return FALSE;
  }
  return TRUE;
}
