/* Timings that tools and logs print a line at a time, as display, sync start, sync end and total.
 */
#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/source.h"
#include "model/error.h"
#include "model/text.h"

#define FOUR "\\s+(\\d+)\\s+(\\d+)\\s+(\\d+)\\s+(\\d+)"
#define LABELLED(a, b, c, d)                                                                       \
  "\\s+" a "\\s+(\\d+)\\s+" b "\\s+(\\d+)\\s+" c "\\s+(\\d+)\\s+" d "\\s+(\\d+)"
#define MIN_LINE 9 /* shorter than anything that is looked for */
#define MAX_LINE 2000

/* Each pattern has the groups name, clock and flags, and the counts from group first_count on. */
static const struct {
  const char *kind, *pattern;
  double clock_unit_hz;
  int first_count;
  int lines; /* how many it spans */
} forms[] = {
  { N_("kernel log"),
    "\"(?<name>[^\"]*)\":?\\s+\\d+\\s+(?<clock>\\d+)" FOUR FOUR "\\s+(?<flags>0x\\w+\\s+0x\\w+)",
    1e3, 3, 1 },
  { N_("kernel log"),
    "\"(?<name>[^\"]*)\" freq \\d+ clock (?<clock>\\d+)" LABELLED("hdisp", "hss", "hse", "htot")
        LABELLED("vdisp", "vss", "vse", "vtot") " type (?<flags>0x\\w+ flags 0x\\w+)",
    1e3, 3, 1 },
  { N_("modeline"),
    "^[^#]*?(?:modeline|--newmode|^)\\s*(?<name>[\"“][^\"”]*[\"”]|(?<=\\s)\\S+)(?:x[0-9.,]+)?\\s+(?"
    "<clock>\\d+(?:[.,]\\d*)?)" FOUR FOUR "(?![\\d.,])(?!\\s+\\d)(?<flags>(?!.*flags:).*)",
    1e6, 3, 1 },
  { N_("modetest output"),
    "^\\s*(?:#\\d+\\s+)?(?<name>\\S+)\\s+[0-9.,]+" FOUR FOUR
    "\\s+(?<clock>\\d+)\\s+(?<flags>flags:.*)",
    1e3, 2, 1 },
  { N_("xrandr output"),
    "^\\s*(?<name>\\S+)\\s+\\(0x\\w+\\)\\s+(?<clock>[0-9.,]+)MHz(?<flags>.*)\\n\\s*h:" LABELLED(
        "width", "start", "end", "total") ".*\\n\\s*v:" LABELLED("height", "start", "end", "total"),
    1e6, 4, 3 },
};

typedef struct {
  PsImport *import;
  GRegex *regexes[G_N_ELEMENTS(forms)];
  GRegex *output, *attempt;
  int output_rank; /* lower under an output that is no built-in panel */
} Reader;

static double
group_number(const GMatchInfo *match, int group)
{
  g_autofree char *text = g_match_info_fetch(match, group);

  return g_ascii_strtod(text, NULL);
}

/* Flags come as words, or as the kernel's type and flags in hex. Returns the rank. */
static int
read_flags(const char *flags, PsTiming *timing)
{
  enum {
    TYPE_PREFERRED = 8,
    FLAG_PHSYNC = 1,
    FLAG_PVSYNC = 4,
    FLAG_INTERLACE = 16
  };
  g_autofree char *lower = g_ascii_strdown(flags, -1);
  gboolean in_hex = g_str_has_prefix(lower, "0x");
  guint64 type = in_hex ? g_ascii_strtoull(lower, NULL, 16) : 0,
          bits = in_hex ? g_ascii_strtoull(g_strrstr(lower, "0x"), NULL, 16) : 0;

  timing->h.sync_positive =
      bits & FLAG_PHSYNC || strstr(lower, "+hsync") || strstr(lower, "phsync");
  timing->v.sync_positive =
      bits & FLAG_PVSYNC || strstr(lower, "+vsync") || strstr(lower, "pvsync");
  timing->interlaced = bits & FLAG_INTERLACE || strstr(lower, "interlace");
  /* Xorg marks the preferred mode with a P after the line rate. */
  gboolean preferred = type & TYPE_PREFERRED || strstr(lower, "preferred") ||
                       g_regex_match_simple("kHz \\w*P", flags, 0, 0);
  return (preferred ? PS_RANK_PREFERRED : 0) + (strstr(lower, "*current") ? PS_RANK_LIKELY : 0);
}

static gboolean
add_match(Reader *reader, gsize form, const GMatchInfo *match, guint line, GError **error)
{
  g_autofree char *name = g_match_info_fetch_named(match, "name");
  g_autofree char *clock = g_match_info_fetch_named(match, "clock");
  g_autofree char *flags = g_match_info_fetch_named(match, "flags");
  double counts[8];

  for (int i = 0; i < 8; i++)
    counts[i] = group_number(match, forms[form].first_count + i);

  PsTiming timing = {
    round(g_ascii_strtod(g_strdelimit(clock, ",", '.'), NULL) * forms[form].clock_unit_hz),
    ps_axis_from_positions(counts, FALSE), ps_axis_from_positions(counts + 4, FALSE)
  };
  int rank = reader->output_rank + read_flags(flags ? flags : "", &timing);
  reader->import->kind = _(forms[form].kind);
  if (flags && g_regex_match_simple("doublescan|dblscan", flags, G_REGEX_CASELESS, 0))
    return TRUE; /* X invents these for small modes; no panel is driven so */
  return ps_import_add_timing(reader->import, &timing, g_strstrip(g_strdelimit(name, "\"", ' ')),
                              line, rank, error);
}

static gboolean
read_line(Reader *reader, char *const *lines, guint index, GError **error)
{
  const char *line = lines[index];
  g_autoptr(GMatchInfo) output = NULL;

  if (g_regex_match(reader->output, line, 0, &output))
    reader->output_rank = g_match_info_get_match_count(output) > 1 ? 0 : PS_RANK_OTHER_OUTPUT;
  for (gsize form = 0; form < G_N_ELEMENTS(forms); form++) {
    g_autofree char *text = g_strjoin("\n", line, forms[form].lines > 1 ? lines[index + 1] : NULL,
                                      lines[index + 1] ? lines[index + 2] : NULL, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (g_regex_match(reader->regexes[form], text, 0, &match))
      return add_match(reader, form, match, index + 1, error);
  }
  if (g_regex_match(reader->attempt, line, 0, NULL))
    return ps_import_reject(reader->import, index + 1, 0, error,
                            _("this mode lacks its clock or some of its eight counts"));
  return TRUE;
}

gboolean
ps_read_modelines(PsImport *import, const char *text, GError **error)
{
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  g_autoptr(GRegex) output = g_regex_new(
      "^(?=.*(?:\\bconnected\\b|modes for "
      "output|CONNECTOR:)).*?\\b(?:(LVDS|eDP|DPI|DSI|LCD)|HDMI|VGA|DP|DVI|DisplayPort|TV)",
      0, 0, NULL);
  g_autoptr(GRegex) attempt = g_regex_new("^[^#]*modeline\\s+[\"“]\\S*\\s+\\d|^\\s*\\S+\\s+[0-9.]+("
                                          "\\s+\\d+){8}\\s+flags:|\\(0x\\w+\\)\\s+[0-9.,]+MHz",
                                          G_REGEX_CASELESS, 0, NULL);
  Reader reader = { import, .output = output, .attempt = attempt };
  gboolean ok = TRUE;

  for (gsize form = 0; form < G_N_ELEMENTS(forms); form++)
    reader.regexes[form] = g_regex_new(forms[form].pattern, G_REGEX_CASELESS, 0, NULL);
  for (guint i = 0; ok && lines[i]; i++)
    ok = strlen(lines[i]) < MIN_LINE || strlen(lines[i]) > MAX_LINE ||
         !strpbrk(lines[i], G_CSET_DIGITS) || read_line(&reader, lines, i, error);
  for (gsize form = 0; form < G_N_ELEMENTS(forms); form++)
    g_regex_unref(reader.regexes[form]);
  return ok;
}
