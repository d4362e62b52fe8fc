/* The value changes of a VCD. */
#include "formats/capture/vcd.h"

#include <float.h>
#include <glib/gi18n.h>

#include "model/error.h"
#include "model/text.h"

#define SHORT_IDS ((gsize) PS_VCD_ID_BASE * PS_VCD_ID_BASE * PS_VCD_ID_BASE)
#define MAX_TICK_DIGITS 19
#define DETECT_BYTES 4096

enum {
  NO_STATE,
  LOW,
  HIGH,
  UNKNOWN
};

/* Verilog's four states and VHDL's nine. */
static const guint8 states[256] = {
  ['0'] = LOW,     ['l'] = LOW,     ['L'] = LOW,     ['1'] = HIGH,    ['h'] = HIGH,
  ['H'] = HIGH,    ['x'] = UNKNOWN, ['X'] = UNKNOWN, ['z'] = UNKNOWN, ['Z'] = UNKNOWN,
  ['u'] = UNKNOWN, ['U'] = UNKNOWN, ['w'] = UNKNOWN, ['W'] = UNKNOWN, ['-'] = UNKNOWN,
};

typedef struct {
  guint64 tick, first_tick, stored;
  gboolean started;
} Clock;

/* What is wrong with a token. */
typedef enum {
  FLAW_NONE,
  FLAW_SYNTAX,
  FLAW_UNDECLARED,
  FLAW_BACKWARDS
} Flaw;

gboolean
ps_vcd_detect(const char *head, gsize size)
{
  /* Some writers put a line or two of their own first. */
  g_autofree char *start = g_strndup(head, MIN(size, DETECT_BYTES));

  return g_regex_match_simple(
      "^\\s*\\$(date|version|comment|timescale|scope|var|enddefinitions)\\s", start,
      G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

gboolean
ps_vcd_refill(PsVcd *vcd)
{
  gsize size = 0;

  if (vcd->read_error || !ps_source_next(vcd->source, TRUE, &vcd->cursor, &size, &vcd->read_error))
    size = 0;
  vcd->end = vcd->cursor + size;
  return size > 0;
}

static Flaw
read_time(PsVcd *vcd, Clock *clock, PsSpan token)
{
  const char *p = token.start + 1;
  guint64 tick = 0;

  for (; (guchar) (*p - '0') < 10; p++)
    tick = tick * 10 + (guchar) (*p - '0');
  if ((gsize) (p - token.start - 2) >= MAX_TICK_DIGITS)
    return FLAW_SYNTAX;
  /* Migen writes whole times as "#15.0". */
  if (p != token.end && (*p != '.' || p + 1 + strspn(p + 1, "0") != token.end))
    return FLAW_SYNTAX;
  if (tick < clock->tick)
    return FLAW_BACKWARDS;
  if (!clock->started && !clock->stored)
    clock->first_tick = tick;
  clock->started = TRUE;
  clock->tick = tick;
  vcd->capture->rows++;
  return FLAW_NONE;
}

static gboolean
parse_vector(PsSpan token, float *value)
{
  double number = 0;
  gboolean known = TRUE;

  for (const char *p = token.start + 1; p < token.end; p++) {
    guint8 state = states[(guchar) *p];
    if (state == NO_STATE)
      return FALSE;
    known &= state != UNKNOWN;
    number = 2 * number + (state == HIGH);
  }
  *value = known ? (float) MIN(number, FLT_MAX) : NAN;
  return TRUE;
}

static gboolean
parse_real(PsSpan token, float *value)
{
  double number = 0;
  const char *end = ps_scan_number(token.start + 1, '.', &number);

  if (end != token.end)
    number = g_ascii_strtod(token.start + 1, (char **) &end);
  *value = fabs(number) <= FLT_MAX ? (float) number : NAN;
  return end == token.end && end > token.start + 1;
}

static PsVcdSignal *
find_signal(const PsVcd *vcd, PsSpan id)
{
  guint index = ps_vcd_short_id(id);

  if (index)
    return vcd->short_ids[index];
  g_autofree char *key = g_strndup(id.start, id.end - id.start);
  return g_hash_table_lookup(vcd->signals, key);
}

/* Of several values at one time the last counts: the others last no time at all. */
static void
store(const PsVcd *vcd, Clock *clock, PsVcdSignal *signal, float value)
{
  PsWave *wave = signal->wave;

  if (!wave || value == signal->value || (isnan(value) && isnan(signal->value)))
    return;
  if (signal->changed_tick != clock->tick) {
    ps_times_append_tick(wave->times, clock->tick, vcd->tick_s);
    ps_wave_extend(wave, 1);
    clock->stored++;
  }
  wave->values[wave->length - 1] = signal->value = value;
  signal->changed_tick = clock->tick;
}

/* Leaves @token at the word that has the flaw. */
static Flaw
read_change(PsVcd *vcd, Clock *clock, PsSpan *token)
{
  static const float levels[] = { [LOW] = 0, [HIGH] = 1, [UNKNOWN] = NAN };
  guint8 state = states[(guchar) *token->start];
  float value = state ? levels[state] : NAN;
  int letter = *token->start | 0x20;

  if (state && token->end - token->start > 1) {
    token->start++;
  } else if (!state && letter != 's' && !(letter == 'b' && parse_vector(*token, &value)) &&
             !(letter == 'r' && parse_real(*token, &value))) {
    return FLAW_SYNTAX;
  } else if (!ps_vcd_token(vcd, token)) {
    token->end = token->start;
    return FLAW_SYNTAX;
  }

  PsVcdSignal *signal = find_signal(vcd, *token);
  if (!signal)
    return FLAW_UNDECLARED;
  store(vcd, clock, signal, value);
  return FLAW_NONE;
}

/* A simulation that was stopped leaves half a line, which is no reason to refuse the rest. */
static gboolean
report(PsVcd *vcd, Flaw flaw, PsSpan token, GError **error)
{
  g_autofree char *word = g_strndup(token.start, token.end - token.start);
  g_autofree char *shown = ps_text_plain(word, 40);
  gsize line = vcd->line;

  if (!ps_vcd_token(vcd, &token)) {
    ps_capture_note(vcd->capture, _("The file is cut short; its last word is left out"));
    return TRUE;
  }
  if (flaw == FLAW_UNDECLARED)
    return ps_fail(error, _("%zu: no $var declares the identifier “%s”"), line, shown);
  if (flaw == FLAW_BACKWARDS)
    return ps_fail(error, _("%zu: the time “%s” is earlier than the one before it"), line, shown);
  return ps_fail(error, _("%zu: “%s” is neither a time nor a value change"), line, shown);
}

static gboolean
read_changes(PsVcd *vcd, GError **error)
{
  Clock clock = { 0 };
  Flaw flaw = FLAW_NONE;
  PsSpan token;

  while (!flaw && ps_vcd_token(vcd, &token)) {
    if (*token.start == '#')
      flaw = read_time(vcd, &clock, token);
    else if (*token.start != '$')
      flaw = read_change(vcd, &clock, &token);
    else if (ps_vcd_token_is(token, "$comment"))
      g_strfreev(ps_vcd_words(vcd));
    if (clock.stored > PS_CAPTURE_MAX_SAMPLES)
      return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("%zu: more value changes than the %s allowed"),
                        vcd->line, PS_EXACT((double) PS_CAPTURE_MAX_SAMPLES));
  }
  if (flaw && !report(vcd, flaw, token, error))
    return FALSE;
  vcd->capture->first_s = (double) clock.first_tick * vcd->tick_s;
  vcd->capture->last_s = (double) clock.tick * vcd->tick_s;
  return clock.stored || ps_fail(error, _(" the file has no value changes"));
}

static void
signal_free(gpointer data)
{
  g_clear_pointer(&((PsVcdSignal *) data)->wave, ps_wave_unref);
  g_free(data);
}

gboolean
ps_vcd_read(PsSource *source, const PsCaptureOptions *options, PsCapture *capture, GError **error)
{
  g_autoptr(GHashTable) signals =
      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, signal_free);
  g_autofree PsVcdSignal **short_ids = g_new0(PsVcdSignal *, SHORT_IDS);
  const char *nothing = "";
  PsVcd vcd = { source, capture, nothing, nothing, 1, NULL, signals, short_ids };
  gboolean read = ps_vcd_read_header(&vcd, options, error) && read_changes(&vcd, error);

  if (!vcd.read_error)
    return read;
  g_clear_error(error);
  g_propagate_error(error, vcd.read_error);
  return FALSE;
}
