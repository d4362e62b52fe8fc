#include "render/lane-words.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

#define N_WIRES (1 + 2 * PS_LVDS_LANES)
#define LEAST_CYCLES 16
#define PERIOD_TOLERANCE 0.1
#define HIGH_SLOTS 4   /* of 1100011 */
#define RISE_TO_WORD 2 /* slots from the clock's rise to the start of the next word */

static const char *const wire_names[] = { "clk",   "lane0", "lane1", "lane2", "lane3",
                                          "lane4", "lane5", "lane6", "lane7", NULL };

typedef struct {
  char *names[N_WIRES];
  PsWave *waves[N_WIRES];
} Wires;

static void
wires_clear(Wires *wires)
{
  for (int w = 0; w < N_WIRES; w++) {
    g_free(wires->names[w]);
    g_clear_pointer(&wires->waves[w], ps_wave_unref);
  }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Wires, wires_clear)

void
ps_lane_words_free(PsLaneWords *words)
{
  g_array_unref(words->words);
  g_free(words->map);
  g_free(words);
}

static double
threshold_of(const PsWave *wave)
{
  return wave->kind == PS_CHANNEL_ANALOG ? (wave->min + wave->max) / 2 : 0.5;
}

typedef struct {
  GArray *rises_s;
  double period_s, high_slots; /* the usual ones; NAN with too few cycles */
} Clock;

/* Looks at no more than @most rises. */
static Clock
read_clock(const PsWave *wave, guint most)
{
  Clock clock = { g_array_new(FALSE, FALSE, sizeof(double)), NAN, NAN };
  double threshold = threshold_of(wave), periods[255], highs[255], high_s = 0;
  guint count = 0;

  for (gsize i = 1; i < wave->length && clock.rises_s->len < most; i++) {
    double time_s = ps_times_get(wave->times, i),
           last_s = clock.rises_s->len
                        ? g_array_index(clock.rises_s, double, clock.rises_s->len - 1)
                        : NAN;
    if (wave->values[i] <= threshold && wave->values[i - 1] > threshold)
      high_s = time_s - last_s;
    if (!(wave->values[i] > threshold && wave->values[i - 1] <= threshold))
      continue;
    if (time_s > last_s) {
      /* The latest cycles, since a simulated PLL may start with others. */
      periods[count % G_N_ELEMENTS(periods)] = time_s - last_s;
      highs[count++ % G_N_ELEMENTS(highs)] = PS_LVDS_SLOTS * high_s / (time_s - last_s);
    }
    g_array_append_val(clock.rises_s, time_s);
  }
  count = MIN(count, G_N_ELEMENTS(periods));
  if (count >= LEAST_CYCLES) {
    qsort(periods, count, sizeof *periods, ps_compare_doubles);
    qsort(highs, count, sizeof *highs, ps_compare_doubles);
    clock.period_s = periods[count / 2];
    clock.high_slots = highs[count / 2];
  }
  return clock;
}

static gboolean
has_clock_pattern(const Clock *clock, int high_slots)
{
  return fabs(clock->high_slots - high_slots) < 0.35;
}

static const char *
full_name(const PsChannel *channel)
{
  return channel->path ? channel->path : channel->name;
}

/* By its pattern among the channels named like a clock, since a test bench has several clocks. */
static char *
guess_clock(const PsCapture *capture)
{
  const PsChannel *named = NULL;

  for (guint c = 0; c < capture->channels->len; c++) {
    const PsChannel *channel = ps_capture_channel(capture, c);
    if (channel->wave->kind == PS_CHANNEL_BUS ||
        !g_regex_match_simple("clk|clock|ck(in|out|_?p)?$", channel->name, G_REGEX_CASELESS, 0))
      continue;
    Clock clock = read_clock(channel->wave, 1000);
    g_array_unref(clock.rises_s);
    if (has_clock_pattern(&clock, HIGH_SLOTS))
      return g_strdup(full_name(channel));
    named = named ? named : channel;
  }
  return named ? g_strdup(full_name(named)) : NULL;
}

static char *
guess_lane(const PsCapture *capture, int lane)
{
  g_autofree char *wire =
      g_strdup_printf("(lane|lvds|tx|rx)[a-z]*%dp?$|^(rin|d|data|out)%dp?$", lane, lane);

  for (int as_bus = 0; as_bus < 2; as_bus++)
    for (guint c = 0; c < capture->channels->len; c++) {
      const PsChannel *channel = ps_capture_channel(capture, c);
      g_autofree char *folded = ps_name_fold(channel->name);
      g_autofree char *stem =
          g_strchomp(g_strndup(full_name(channel), strcspn(full_name(channel), "[")));
      if (!as_bus && channel->wave->kind != PS_CHANNEL_BUS &&
          g_regex_match_simple(wire, folded, 0, 0))
        return g_strdup(full_name(channel));
      if (as_bus && channel->wave->kind == PS_CHANNEL_BUS &&
          g_regex_match_simple(lane < 3 ? "(lane|lvds|tx)[a-z]*[23]0$" : "(lane|lvds|tx)[a-z]*30$",
                               folded, 0, 0))
        return g_strdup_printf("%s[%d]", stem, lane);
    }
  return NULL;
}

gboolean
ps_capture_has_lanes(const PsCapture *capture)
{
  g_autofree char *first = guess_lane(capture, 0);
  g_autofree char *third = guess_lane(capture, 2);

  return first && third;
}

static gboolean
find_wires(const PsCapture *capture, const char *map, Wires *wires, GError **error)
{
  g_auto(GStrv) pairs = g_strsplit(map ? map : "", ",", -1);
  gboolean lanes_given = FALSE;

  for (int i = 0; pairs[i]; i++) {
    g_auto(GStrv) parts = g_strsplit(pairs[i], "=", 2);
    if (g_strv_length(parts) != 2)
      return ps_fail(error, _("write the map like clk=NAME,lane0=NAME"));
    int wire = ps_name_equal(parts[0], "clock")
                   ? 0
                   : ps_name_lookup(_("lane"), parts[0], wire_names, error);
    if (wire < 0)
      return FALSE;
    g_free(wires->names[wire]);
    wires->names[wire] = g_strdup(g_strstrip(parts[1]));
    lanes_given |= wire > 0;
  }
  for (int w = 0; w < N_WIRES; w++) {
    g_autoptr(PsWave) exact = w > PS_LVDS_LANES && !lanes_given
                                  ? ps_capture_find(capture, wire_names[w], NULL, NULL)
                                  : NULL;
    if (!wires->names[w])
      wires->names[w] = exact                                ? g_strdup(wire_names[w])
                        : w == 0                             ? guess_clock(capture)
                        : w <= PS_LVDS_LANES && !lanes_given ? guess_lane(capture, w - 1)
                                                             : NULL;
    if (!wires->names[w] && w < PS_LVDS_LANES)
      return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                        _("no channel is known to be %s; name the wires like "
                          "clk=NAME,lane0=NAME,lane1=NAME,lane2=NAME"),
                        wire_names[w]);
    if (wires->names[w] &&
        !(wires->waves[w] = ps_capture_find(capture, wires->names[w], NULL, error)))
      return FALSE;
    if (wires->waves[w] && wires->waves[w]->kind == PS_CHANNEL_BUS)
      return ps_fail(error, _("%s is mapped to a bus; name one bit of it, such as NAME[0]"),
                     wire_names[w]);
  }
  return TRUE;
}

static gboolean
check_clock(const Clock *clock, GError **error)
{
  if (!ps_known(clock->period_s))
    return ps_fail(error, _("the clock lane has fewer than %d cycles"), LEAST_CYCLES);
  if (has_clock_pattern(clock, PS_LVDS_SLOTS - HIGH_SLOTS))
    return ps_fail(
        error,
        _("the clock lane is 0011100, not 1100011: it is inverted, or this is its negative wire"));
  if (!has_clock_pattern(clock, HIGH_SLOTS))
    return ps_fail(error,
                   _("the clock is high for %s of 7 slots, not 4: this is no LVDS clock lane "
                     "(1100011); is it the pixel or bit clock?"),
                   ps_digits(clock->high_slots, 2).str);
  return TRUE;
}

/* The longest run of rises at the usual period, from *@first to *@last. */
static void
find_steady_stretch(const Clock *clock, guint *first, guint *last)
{
  const double *rises_s = (const double *) (gconstpointer) clock->rises_s->data;

  *first = *last = 0;
  for (guint i = 1, start = 0; i < clock->rises_s->len; i++) {
    if (fabs((rises_s[i] - rises_s[i - 1]) / clock->period_s - 1) > PERIOD_TOLERANCE)
      start = i;
    if (i - start > *last - *first) {
      *first = start;
      *last = i;
    }
  }
}

/* Samples each slot of the word that starts at @start_s in its middle. Times only go forward. */
static guint8
sample_lane(const PsWave *wave, gsize *cursor, double start_s, double slot_s)
{
  guint8 bits = 0;

  for (int slot = 0; wave && slot < PS_LVDS_SLOTS; slot++) {
    while (*cursor < wave->length &&
           ps_times_get(wave->times, *cursor) <= start_s + (slot + 0.5) * slot_s)
      ++*cursor;
    bits = (guint8) (bits << 1 | (*cursor > 0 && wave->values[*cursor - 1] > threshold_of(wave)));
  }
  return bits;
}

static void
sample_words(PsLaneWords *read, const PsCapture *capture, const Wires *wires, const Clock *clock)
{
  const double *rises_s = (const double *) (gconstpointer) clock->rises_s->data;
  gsize cursors[N_WIRES] = { 0 };
  guint first = 0, last = 0;

  find_steady_stretch(clock, &first, &last);
  double period_s = (rises_s[last] - rises_s[first]) / MAX(1, last - first),
         slot_s = period_s / PS_LVDS_SLOTS;
  read->clock_hz = round(read->links / period_s);
  /* The first rise comes late in a word of its own. */
  for (gint64 i = (gint64) first - 1; i <= last; i++) {
    double start_s = (i < first ? rises_s[first] - period_s : rises_s[i]) + RISE_TO_WORD * slot_s;
    if (start_s + slot_s / 2 < capture->start_s || start_s + period_s - slot_s / 2 > capture->end_s)
      continue;
    for (int link = 0; link < read->links; link++) {
      PsWord word;
      for (int lane = 0, w = 1 + link * PS_LVDS_LANES; lane < PS_LVDS_LANES; lane++, w++)
        word.lane[lane] = sample_lane(wires->waves[w], &cursors[w], start_s, slot_s);
      g_array_append_val(read->words, word);
    }
  }
}

PsLaneWords *
ps_lane_words_read(const PsCapture *capture, const char *map, GError **error)
{
  g_auto(Wires) wires = { { 0 } };

  if (!find_wires(capture, map, &wires, error))
    return NULL;
  Clock clock = read_clock(wires.waves[0], G_MAXUINT);
  g_autoptr(GArray) rises = clock.rises_s;
  if (!check_clock(&clock, error))
    return NULL;

  GString *used = g_string_new(NULL);
  for (int w = 0; w < N_WIRES; w++)
    if (wires.names[w])
      g_string_append_printf(used, "%s%s=%s", w ? "," : "", wire_names[w], wires.names[w]);

  PsLaneWords *read = g_new(PsLaneWords, 1);
  *read = (PsLaneWords){ g_array_sized_new(FALSE, FALSE, sizeof(PsWord), rises->len), NAN,
                         wires.waves[1 + PS_LVDS_LANES] ? 2 : 1, wires.waves[PS_LVDS_LANES] ? 4 : 3,
                         g_string_free(used, FALSE) };
  sample_words(read, capture, &wires, &clock);
  return read;
}
