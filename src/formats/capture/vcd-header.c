/* The declarations of a VCD (IEEE 1364, clause 18). */
#include <glib/gi18n.h>

#include "formats/capture/units.h"
#include "formats/capture/vcd.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_WORDS 64
#define MAX_PATH_CHARS 1000
#define MAX_DEPTH 256
#define MAX_VARIABLES 1000000

typedef struct {
  GString *path; /* the open scopes, each followed by a dot */
  gsize lengths[MAX_DEPTH];
  guint depth, variables, left_out;
} Scopes;

GStrv
ps_vcd_words(PsVcd *vcd)
{
  g_autoptr(GStrvBuilder) words = g_strv_builder_new();
  PsSpan token;

  for (gsize count = 0; ps_vcd_token(vcd, &token); count++) {
    if (ps_vcd_token_is(token, "$end"))
      return g_strv_builder_end(words);
    if (count < MAX_WORDS) {
      g_autofree char *word = g_strndup(token.start, token.end - token.start);
      g_strv_builder_add(words, word);
    }
  }
  return NULL;
}

static gboolean
read_timescale(PsVcd *vcd, GStrv words, GError **error)
{
  g_autofree char *text = g_strjoinv("", words);
  g_autofree char *lower = g_ascii_strdown(text, -1);

  vcd->tick_s = g_str_has_suffix(lower, "s") ? ps_quantity_parse(lower, PS_UNIT_SECOND) : NAN;
  if (vcd->tick_s >= 1e-18 && vcd->tick_s <= 1e3)
    return TRUE;
  g_autofree char *shown = ps_text_plain(text, 40);
  return ps_fail(error, _("%zu: “%s” is no timescale; expected one such as “1 ns”"), vcd->line,
                 shown);
}

/* sigrok writes "Acquisition with 2/8 channels at 8 MHz", and a finer timescale than that. */
static void
read_comment(PsVcd *vcd, GStrv words)
{
  if (g_strv_length(words) < 7 || !g_str_equal(words[0], "Acquisition") ||
      !g_str_equal(words[4], "at"))
    return;
  g_autofree char *rate = g_strconcat(words[5], words[6], NULL);
  double rate_hz = ps_quantity_parse(rate, PS_UNIT_HERTZ);
  if (rate_hz > 0)
    vcd->resolution_s = 1 / rate_hz;
}

static gboolean
open_scope(PsVcd *vcd, Scopes *scopes, GStrv words, GError **error)
{
  if (scopes->depth == MAX_DEPTH)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("%zu: scopes nest deeper than the %d allowed"),
                      vcd->line, MAX_DEPTH);
  scopes->lengths[scopes->depth++] = scopes->path->len;
  if (words[0] && words[1])
    g_string_append_printf(scopes->path, "%s.", words[1]);
  g_string_truncate(scopes->path, MIN(scopes->path->len, MAX_PATH_CHARS));
  return TRUE;
}

static PsWave *
new_wave(const char *type, guint64 width)
{
  if (g_str_equal(type, "string") || g_str_equal(type, "event"))
    return NULL;
  PsWave *wave = ps_wave_new(strstr(type, "real") ? PS_CHANNEL_ANALOG
                             : width > 1          ? PS_CHANNEL_BUS
                                                  : PS_CHANNEL_LOGIC,
                             NULL);
  wave->held = TRUE;
  return wave;
}

/* "wire 8 # data [7:0]". A name may have spaces, as sigrok's have, but gets none before a range. */
static gboolean
declare(PsVcd *vcd, Scopes *scopes, GStrv words, GError **error)
{
  guint64 width = 0;

  if (g_strv_length(words) < 4 ||
      !g_ascii_string_to_unsigned(words[1], 10, 0, G_MAXINT, &width, NULL))
    return ps_fail(error, _("%zu: a $var needs a type, a width, an identifier and a name"),
                   vcd->line);
  if (++scopes->variables > MAX_VARIABLES)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("%zu: more variables than the %d allowed"),
                      vcd->line, MAX_VARIABLES);

  PsVcdSignal *signal = g_hash_table_lookup(vcd->signals, words[2]);
  if (!signal) {
    guint index = ps_vcd_short_id((PsSpan){ words[2], words[2] + strlen(words[2]) });
    signal = g_new(PsVcdSignal, 1);
    *signal = (PsVcdSignal){ new_wave(words[0], width), G_MAXUINT64, INFINITY };
    g_hash_table_insert(vcd->signals, g_strdup(words[2]), signal);
    if (index)
      vcd->short_ids[index] = signal;
  }
  if (!signal->wave) {
    scopes->left_out++;
    return TRUE;
  }

  g_autoptr(GString) name = g_string_new(words[3]);
  for (GStrv word = words + 4; *word; word++)
    g_string_append_printf(name, "%s%s", **word == '[' ? "" : " ", *word);
  PsChannel *channel = ps_capture_add(
      vcd->capture, name->str, signal->wave->kind == PS_CHANNEL_ANALOG ? "V" : "", signal->wave);
  if (scopes->path->len)
    channel->path =
        ps_text_plain(g_string_prepend(name, scopes->path->str)->str, (gsize) 2 * MAX_PATH_CHARS);
  return TRUE;
}

static gboolean
read_command(PsVcd *vcd, Scopes *scopes, const char *keyword, GStrv words, GError **error)
{
  if (g_str_equal(keyword, "$var"))
    return declare(vcd, scopes, words, error);
  if (g_str_equal(keyword, "$scope"))
    return open_scope(vcd, scopes, words, error);
  if (g_str_equal(keyword, "$timescale"))
    return read_timescale(vcd, words, error);
  if (g_str_equal(keyword, "$upscope") && scopes->depth)
    g_string_truncate(scopes->path, scopes->lengths[--scopes->depth]);
  if (g_str_equal(keyword, "$comment"))
    read_comment(vcd, words);
  if (g_str_equal(keyword, "$timezero") && g_strcmp0(words[0], "0") != 0)
    ps_capture_note(vcd->capture, _("Times are as written, without the file's $timezero"));
  return TRUE;
}

static gboolean
settle(PsVcd *vcd, const Scopes *scopes, const PsCaptureOptions *options, GError **error)
{
  if (vcd->tick_s == 0)
    vcd->tick_s = options->time_unit_s;
  if (!(vcd->tick_s > 0))
    return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                      _(" the file has no $timescale; give its unit, such as --time-unit ns"));
  if (vcd->tick_s == 1)
    ps_capture_note(vcd->capture,
                    _("The timescale is 1 s, which a simulator uses where the design sets none"));
  if (scopes->left_out)
    ps_capture_note(vcd->capture,
                    ngettext("%u text or event variable is left out",
                             "%u text or event variables are left out", scopes->left_out),
                    scopes->left_out);
  for (guint i = 0; i < vcd->capture->channels->len; i++)
    ps_capture_channel(vcd->capture, i)->wave->resolution_s = vcd->resolution_s;
  return TRUE;
}

gboolean
ps_vcd_read_header(PsVcd *vcd, const PsCaptureOptions *options, GError **error)
{
  g_autoptr(GString) path = g_string_new(NULL);
  Scopes scopes = { .path = path };
  PsSpan token;

  while (ps_vcd_token(vcd, &token)) {
    if (*token.start != '$' || ps_vcd_token_is(token, "$end"))
      continue;
    g_autofree char *keyword = g_ascii_strdown(token.start, token.end - token.start);
    g_auto(GStrv) words = ps_vcd_words(vcd);
    if (!words)
      break;
    if (g_str_equal(keyword, "$enddefinitions"))
      return settle(vcd, &scopes, options, error);
    if (!read_command(vcd, &scopes, keyword, words, error))
      return FALSE;
  }
  return ps_fail(error, _(" the file ends before $enddefinitions"));
}
