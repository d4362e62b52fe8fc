/* Matches channels to signals by name, level and shape. Declared in mapping.h. */
#include <string.h>

#include "check/bench/mapping.h"
#include "check/bench/recording.h"
#include "check/pulse.h"
#include "model/array.h"
#include "model/text.h"

#define MOST_CHANNELS_TO_EXAMINE 32
#define LEAST_VLED_V 4.2
#define MOST_LVDS_V 2.0

typedef struct {
  GArray *mapping;
  const GPtrArray *captures;
  const PsPanel *panel;
} Matcher;

static gboolean
has_signal(const Matcher *m, guint capture, int signal)
{
  for (guint i = 0; i < m->mapping->len; i++)
    if (ps_mapping_at(m->mapping, i)->signal == signal &&
        ps_mapping_at(m->mapping, i)->capture == capture)
      return TRUE;
  return FALSE;
}

static gboolean
is_free(const Matcher *m, guint capture, const PsChannel *channel)
{
  for (guint i = 0; i < m->mapping->len; i++) {
    const PsAssignment *one = ps_mapping_at(m->mapping, i);
    g_autoptr(PsWave) wave = one->capture == capture ? ps_capture_find(m->captures->pdata[capture],
                                                                       one->channel, NULL, NULL)
                                                     : NULL;
    if (wave == channel->wave)
      return FALSE;
  }
  return channel->wave->kind != PS_CHANNEL_BUS &&
         (!*channel->unit || g_str_equal(channel->unit, "V"));
}

static void
assign(const Matcher *m, guint capture, guint index, int signal, PsMatch match)
{
  const PsChannel *channel = ps_capture_channel((PsCapture *) m->captures->pdata[capture], index);
  const char *name = channel->path ? channel->path : channel->name;
  g_autoptr(PsWave) named = ps_capture_find(m->captures->pdata[capture], name, NULL, NULL);
  g_autofree char *position = g_strdup_printf("#%u", index + 1);

  ps_mapping_set(m->mapping, capture, signal, named == channel->wave ? name : position, match);
}

static gboolean
is_named_like(const PsPanel *panel, int signal, const char *channel_name)
{
  const PsSignal *wanted = ps_panel_signal(panel, signal);
  g_auto(GStrv) spice = g_regex_split_simple("^v\\((.+)\\)$", channel_name, G_REGEX_CASELESS, 0);
  const char *name = g_strv_length(spice) == 3 ? spice[1] : channel_name;

  for (guint p = 0; p < panel->pins->len; p++) {
    const PsPin *pin = ps_panel_pin(panel, p);
    gboolean carries =
        signal == PS_SIGNAL_LVDS ? pin->kind == PS_PIN_LVDS : ps_name_equal(pin->net, wanted->id);
    if (carries && ps_name_equal(pin->name, name))
      return TRUE;
  }
  return ps_name_equal(wanted->id, name) || ps_name_equal(wanted->label, name);
}

static gboolean
hints_at(const PsPanel *panel, int signal, const char *channel_name)
{
  /* Over the folded name. What a board calls its nets, as opposed to what the datasheet does. */
  static const char *const patterns[PS_N_COMMON_SIGNALS] = {
    [PS_SIGNAL_VDD] = "^(?!.*(led|bl|en$)).*(vdd|vcc|3v3|lcdpwr|panelpwr)",
    [PS_SIGNAL_LVDS] = "^(?!.*en$).*(lvds|rxclk|txclk|video)",
    [PS_SIGNAL_VLED] = "^(?!.*(en$|pwm)).*(vled|ledv|vbl|blv|blpwr|12v)",
    [PS_SIGNAL_PWM] = "pwm|bright|dim",
    [PS_SIGNAL_LED_EN] = "^(?!.*pwm).*((led|bl|bklt|backlight)(en|on)|en(able)?(bl|led))",
  };
  g_autofree char *folded = ps_name_fold(channel_name);
  g_autofree char *id = ps_name_fold(ps_panel_signal(panel, signal)->id);

  return signal < PS_N_COMMON_SIGNALS ? g_regex_match_simple(patterns[signal], folded, 0, 0)
                                      : strstr(folded, id) != NULL;
}

static void
match_names(const Matcher *m, gboolean (*fits)(const PsPanel *, int, const char *), PsMatch match)
{
  for (guint c = 0; c < m->captures->len; c++) {
    const PsCapture *capture = m->captures->pdata[c];
    for (int signal = 0; signal < (int) m->panel->signals->len; signal++)
      for (guint i = 0; i < capture->channels->len && !has_signal(m, c, signal); i++)
        if (fits(m->panel, signal, ps_capture_channel(capture, i)->name) &&
            is_free(m, c, ps_capture_channel(capture, i)))
          assign(m, c, i, signal, match);
  }
}

typedef struct {
  guint capture, index;
  int signal; /* where its level or shape alone tells; otherwise -1 */
  double on_ms;
} Candidate;

static gboolean
examine(const PsWave *wave, double end_ms, Candidate *candidate)
{
  g_auto(PsRecording) recording;
  g_autoptr(PsTrace) scratch = ps_trace_new();
  g_autoptr(GArray) oddities = ps_array_new(sizeof(PsOddity), NULL);
  PsTrack *track = &scratch->tracks[0];
  gboolean analog = wave->kind == PS_CHANNEL_ANALOG;

  ps_recording_init(&recording, wave, FALSE);
  if (recording.first == recording.end)
    return FALSE;
  *track =
      (PsTrack){ TRUE, FALSE, ps_recording_ms(&recording, recording.first), end_ms, track->edges };
  PsPwm pwm = ps_find_pwm(&recording, track, oddities);
  if (analog && recording.high < MOST_LVDS_V &&
      (recording.high > recording.low || ps_recording_is_busy(&recording)))
    candidate->signal = PS_SIGNAL_LVDS;
  else if (ps_known(pwm.frequency_hz))
    candidate->signal = PS_SIGNAL_PWM;
  else if (analog && recording.high > LEAST_VLED_V)
    candidate->signal = PS_SIGNAL_VLED;

  g_autoptr(GArray) pulses = ps_track_pulses(track);
  for (guint i = 0; i < pulses->len; i++)
    candidate->on_ms += ps_pulse_at(pulses, i)->end_ms - ps_pulse_at(pulses, i)->start_ms;
  return track->edges->len > 0 || candidate->signal >= 0;
}

static int
compare_on_times(gconstpointer a, gconstpointer b)
{
  return ps_compare_doubles(&((const Candidate *) b)->on_ms, &((const Candidate *) a)->on_ms);
}

static GArray *
list_candidates(const Matcher *m)
{
  GArray *candidates = ps_array_new(sizeof(Candidate), NULL);

  for (guint c = 0; c < m->captures->len; c++) {
    const PsCapture *capture = m->captures->pdata[c];
    for (guint i = 0;
         capture->channels->len <= MOST_CHANNELS_TO_EXAMINE && i < capture->channels->len; i++) {
      Candidate candidate = { c, i, -1, 0 };
      if (is_free(m, c, ps_capture_channel(capture, i)) &&
          examine(ps_capture_channel(capture, i)->wave, 1000 * capture->end_s, &candidate))
        g_array_append_val(candidates, candidate);
    }
  }
  g_array_sort(candidates, compare_on_times);
  return candidates;
}

/* One signal in two files means two starts of the board, whose edges must not be mixed. */
static gboolean
are_separate_shots(const GArray *candidates)
{
  for (guint i = 0; i < candidates->len; i++)
    for (guint j = 0; j < i; j++) {
      const Candidate *a = &g_array_index(candidates, Candidate, i),
                      *b = &g_array_index(candidates, Candidate, j);
      if (a->signal >= 0 && a->signal == b->signal && a->capture != b->capture)
        return TRUE;
    }
  return FALSE;
}

/* Of those that level and shape leave open, VDD is on the longest, then the video, and LED_EN the
 * shortest. That takes the right order for granted, which is why a guess is never a pass. */
static void
share_out(const Matcher *m, GArray *candidates, guint taken)
{
  static const int order[] = { PS_SIGNAL_VDD, PS_SIGNAL_LED_EN, PS_SIGNAL_LVDS, PS_SIGNAL_VLED,
                               PS_SIGNAL_PWM };

  for (guint i = 0; i < candidates->len; i++) {
    const Candidate *one = &g_array_index(candidates, Candidate, i);
    if (one->signal >= 0 && !(taken & 1U << one->signal)) {
      taken |= 1U << one->signal;
      assign(m, one->capture, one->index, one->signal, PS_MATCH_GUESSED);
      g_array_remove_index(candidates, i--);
    }
  }
  for (gsize s = 0; s < G_N_ELEMENTS(order) && candidates->len; s++) {
    guint pick = order[s] == PS_SIGNAL_LED_EN ? candidates->len - 1 : 0;
    const Candidate *one = &g_array_index(candidates, Candidate, pick);
    if (taken & 1U << order[s])
      continue;
    assign(m, one->capture, one->index, order[s], PS_MATCH_GUESSED);
    g_array_remove_index(candidates, pick);
  }
}

static void
match_shapes(const Matcher *m)
{
  g_autoptr(GArray) candidates = list_candidates(m);
  guint taken = 0;

  for (guint i = 0; i < m->mapping->len; i++)
    taken |= 1U << ps_mapping_at(m->mapping, i)->signal;
  if (!are_separate_shots(candidates)) {
    share_out(m, candidates, taken);
    return;
  }
  for (guint c = 0; c < m->captures->len; c++) {
    g_autoptr(GArray) own = ps_array_new(sizeof(Candidate), NULL);
    for (guint i = 0; i < candidates->len; i++)
      if (g_array_index(candidates, Candidate, i).capture == c)
        g_array_append_val(own, g_array_index(candidates, Candidate, i));
    share_out(m, own, taken);
  }
}

void
ps_mapping_complete(GArray *mapping,
                    const GPtrArray *captures,
                    const PsPanel *panel,
                    gboolean guess)
{
  Matcher matcher = { mapping, captures, panel };

  match_names(&matcher, is_named_like, PS_MATCH_NAME);
  if (!guess)
    return;
  match_names(&matcher, hints_at, PS_MATCH_GUESSED);
  match_shapes(&matcher);
}
