#include "check/bench/measure.h"

#include <glib/gi18n.h>

#include "check/bench/recording.h"
#include "model/array.h"
#include "model/error.h"
#include "model/sequence.h"
#include "model/text.h"

#define MOST_CLIPPED_SHARE 0.02
#define MOST_OFFSET_V 0.3

static void
add_level(PsTake *take, int signal, const char *key, double value, double resolution)
{
  if (isfinite(value) && !isinf(resolution))
    *(PsLevelReading *) ps_array_add(take->levels) =
        (PsLevelReading){ key, signal, value, resolution };
}

static void
add_oddity(PsTake *take, PsOddityKind kind, int signal)
{
  *(PsOddity *) ps_array_add(take->oddities) = (PsOddity){ kind, signal, NAN, NAN };
}

static void
read_logic_levels(
    PsTake *take, int signal, const PsRecording *r, const char *high_key, const char *low_key)
{
  gboolean switches = r->high > r->low, high = take->trace->tracks[signal].starts_high;

  if (r->wave->kind != PS_CHANNEL_ANALOG)
    return;
  if ((switches || high) && !r->wave->clipped_high)
    add_level(take, signal, high_key, r->high, 0);
  /* No logic output rests below ground: a little less than 0 V is the scope's offset. */
  if (switches || !high)
    add_level(take, signal, low_key, r->low < 0 && r->low > -MOST_OFFSET_V ? 0 : r->low, 0);
}

static void
read_rail(PsTake *take, int signal, const PsRecording *r, const PsPanel *panel)
{
  PsTrack *track = &take->trace->tracks[signal];
  gboolean clipped = (double) r->wave->clipped_high > MOST_CLIPPED_SHARE * (double) r->wave->length;

  ps_find_edges(r, TRUE, track, take->oddities);
  PsRailLevels levels = clipped ? (PsRailLevels){ NAN, NAN, NAN } : ps_measure_rail(r, track);
  double sag_v = ps_known(levels.volts) ? ps_find_excursion(r, track, TRUE) : NAN;
  if (clipped)
    add_oddity(take, PS_ODDITY_CLIPPED, signal);
  for (guint i = 0; i < track->edges->len; i++) {
    PsEdge *edge = ps_track_edge(track, i);
    edge->doubt = clipped ? PS_DOUBT_NO_RAMP : edge->doubt;
    /* A logic probe switches somewhere on a ramp that may be as long as the datasheet allows. */
    if (edge->doubt == PS_DOUBT_NO_RAMP)
      edge->resolution_ms =
          fmax(edge->resolution_ms, ps_panel_longest_ramp_ms(panel, signal, edge->rising) / 2);
  }
  if (signal == PS_SIGNAL_VDD) {
    add_level(take, signal, "supply.vdd_v", levels.volts, 0);
    add_level(take, signal, "supply.vdd_v", sag_v, 0);
    add_level(take, signal, "supply.vdd_ripple_mv", levels.ripple_mv, 0);
    add_level(take, signal, "supply.vdd_overshoot_mv", levels.overshoot_mv, 0);
  } else if (signal == PS_SIGNAL_VLED) {
    add_level(take, signal, "supply.vled_v", levels.volts, 0);
    add_level(take, signal, "supply.vled_v", sag_v, 0);
    add_level(take, signal, "supply.vled_overshoot_mv", levels.overshoot_mv, 0);
  }
}

static void
read_signal(PsTake *take, int signal, const PsRecording *r, const PsPanel *panel)
{
  PsTrack *track = &take->trace->tracks[signal];

  if (ps_panel_signal(panel, signal)->rail) {
    read_rail(take, signal, r, panel);
  } else if (signal == PS_SIGNAL_LVDS) {
    ps_find_activity(r, track, take->oddities);
  } else if (signal == PS_SIGNAL_PWM) {
    PsPwm pwm = ps_find_pwm(r, track, take->oddities);
    add_level(take, signal, "backlight.pwm_hz", pwm.frequency_hz, 0);
    add_level(take, signal, "backlight.min_duty_pct", pwm.duty_pct, pwm.duty_resolution_pct);
    read_logic_levels(take, signal, r, "backlight.pwm_high_v", "backlight.pwm_low_v");
  } else {
    ps_find_edges(r, FALSE, track, take->oddities);
    if (signal == PS_SIGNAL_LED_EN) {
      read_logic_levels(take, signal, r, "backlight.enable_high_v", "backlight.enable_low_v");
      add_level(take, signal, "backlight.enable_high_v", ps_find_excursion(r, track, TRUE), 0);
      add_level(take, signal, "backlight.enable_low_v", ps_find_excursion(r, track, FALSE), 0);
    }
  }
  for (guint i = 0; i < take->oddities->len; i++)
    if (g_array_index(take->oddities, PsOddity, i).signal < 0)
      g_array_index(take->oddities, PsOddity, i).signal = signal;
}

/* Digits beyond a tenth of a sample are noise. With no sample period, a microsecond is fine enough,
 * and coarser than the rounding of stored stamps. */
static void
round_edges(PsTrack *track)
{
  for (guint i = 0; i < track->edges->len; i++) {
    PsEdge *edge = ps_track_edge(track, i);
    double per_ms = edge->resolution_ms > 0 && edge->doubt != PS_DOUBT_NO_RAMP
                        ? pow(10, -floor(log10(edge->resolution_ms / 9.9)))
                        : 1e3;
    double start = round(edge->at_ms.nominal * per_ms);
    edge->ramp_ms =
        ps_spread_exact((round(ps_edge_time(edge, PS_AT_END).nominal * per_ms) - start) / per_ms);
    edge->at_ms = ps_spread_exact(start / per_ms);
    edge->middle = round(edge->middle * 1e6) / 1e6;
    edge->resolution_ms =
        g_ascii_strtod(PS_NUM(fmin(edge->resolution_ms, PS_MEASURED_MAX_MS)), NULL);
  }
}

static gboolean
read_channel(PsTake *take,
             const PsCapture *capture,
             const PsAssignment *assignment,
             const PsPanel *panel,
             GError **error)
{
  const PsChannel *channel = NULL;
  const PsSignal *signal = ps_panel_signal(panel, assignment->signal);
  PsBenchProbe *probe = &take->probes[assignment->signal];
  PsTrack *track = &take->trace->tracks[assignment->signal];
  g_auto(PsRecording) recording = { 0 };

  probe->wave = ps_capture_find(capture, assignment->channel, &channel, error);
  if (!probe->wave)
    return FALSE;
  if (probe->wave->kind == PS_CHANNEL_BUS)
    return ps_fail(error, _("“%s” is a bus; name one bit of it for %s, such as “%s[0]”"),
                   channel->name, signal->id, channel->name);
  if (*channel->unit && !g_str_equal(channel->unit, "V"))
    return ps_fail(error, _("“%s” is not in volts, so it cannot be %s"), channel->name, signal->id);
  ps_recording_init(&recording, probe->wave, signal->rail);
  if (recording.first == recording.end)
    return ps_fail(error, _("“%s” has no values"), channel->name);

  g_autofree char *base = g_path_get_basename(capture->name);
  g_autofree char *name =
      ps_text_plain(channel->wave == probe->wave ? channel->name : assignment->channel, 60);
  *probe = (PsBenchProbe){ g_strdup_printf("%s, %s", base, name), probe->wave, 0, recording.low,
                           recording.high };
  track->present = TRUE;
  track->first_ms = ps_recording_ms(&recording, recording.first);
  track->last_ms =
      probe->wave->held ? 1000 * capture->end_s : ps_recording_ms(&recording, recording.end - 1);
  if (!(MAX(fabs(track->first_ms), fabs(track->last_ms)) <= PS_MEASURED_MAX_MS) ||
      track->last_ms - track->first_ms > PS_MEASURED_MAX_MS / 2)
    return ps_fail(error, _("its time stamps are too large to be meant"));
  read_signal(take, assignment->signal, &recording, panel);
  round_edges(track);
  if (assignment->match == PS_MATCH_GUESSED)
    add_oddity(take, PS_ODDITY_GUESS, assignment->signal);
  if (track->edges->len > PS_SEQUENCE_MAX_EDGES)
    return ps_fail(error,
                   _("“%s” switches %u times, which is not how %s behaves; check the mapping"),
                   channel->name, track->edges->len, signal->id);
  return TRUE;
}

static const PsEdge *
first_edge(const PsTrack *track, gboolean rising)
{
  for (guint i = 0; i < MIN(2, track->edges->len); i++)
    if (ps_track_edge(track, i)->rising == rising)
      return ps_track_edge(track, i);
  return NULL;
}

/* How a shot relates to a take. */
typedef struct {
  gboolean brings_signals, shares_signals, same_window;
  double shift_ms, blur_ms; /* from the first edge that both have; NAN where there is none */
} Fit;

static Fit
fit_of(const PsTake *take, const PsTake *shot)
{
  Fit fit = { .shift_ms = NAN };
  double take_first = 0, take_last = 0, shot_first = 0, shot_last = 0;

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    const PsTrack *ours = &take->trace->tracks[s], *theirs = &shot->trace->tracks[s];
    fit.brings_signals |= theirs->present && !ours->present;
    fit.shares_signals |= theirs->present && ours->present;
    for (int rising = 1; rising >= 0 && !ps_known(fit.shift_ms); rising--) {
      const PsEdge *a = first_edge(ours, rising), *b = first_edge(theirs, rising);
      if (a && b) {
        fit.shift_ms =
            ps_edge_time(a, PS_AT_MIDDLE).nominal - ps_edge_time(b, PS_AT_MIDDLE).nominal;
        fit.blur_ms = MAX(a->resolution_ms, b->resolution_ms);
      }
    }
  }
  ps_trace_extent(take->trace, &take_first, &take_last);
  ps_trace_extent(shot->trace, &shot_first, &shot_last);
  fit.same_window =
      fabs(take_first - shot_first) + fabs(take_last - shot_last) < 0.02 * (take_last - take_first);
  return fit;
}

/* Copies the signals that @take lacks. */
static void
join(PsTake *take, const PsTake *shot, const Fit *fit)
{
  double shift_ms = ps_or(fit->shift_ms, 0);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    const PsBenchProbe *probe = &shot->probes[s];
    if (take->trace->tracks[s].present || !probe->wave)
      continue;
    ps_track_copy(&take->trace->tracks[s], &shot->trace->tracks[s], shift_ms, fit->blur_ms);
    take->probes[s] = (PsBenchProbe){ g_strdup(probe->origin), ps_wave_ref(probe->wave), shift_ms,
                                      probe->low, probe->high };
    for (guint i = 0; i < shot->levels->len; i++)
      if (g_array_index(shot->levels, PsLevelReading, i).signal == s)
        g_array_append_val(take->levels, g_array_index(shot->levels, PsLevelReading, i));
    for (guint i = 0; i < shot->oddities->len; i++) {
      PsOddity oddity = g_array_index(shot->oddities, PsOddity, i);
      oddity.at_ms += shift_ms;
      if (oddity.signal == s)
        g_array_append_val(take->oddities, oddity);
    }
    if (!fit->shares_signals && !fit->same_window)
      add_oddity(take, PS_ODDITY_TIME_BASE, s);
  }
}

/* The newest take is a single file. Returns the take that the next file may join. */
static guint
place_shot(PsMeasured *measured, guint current)
{
  guint newest = measured->takes->len - 1;
  PsTake *take = ps_measured_take(measured, current), *shot = ps_measured_take(measured, newest);
  Fit fit = fit_of(take, shot);

  if (!fit.brings_signals || (fit.shares_signals && !ps_known(fit.shift_ms)))
    return newest;
  join(take, shot, &fit);
  /* A separate shot is a separate start of the board, so it is judged on its own as well. */
  if (!fit.shares_signals)
    g_array_remove_index(measured->takes, newest);
  return current;
}

PsMeasured *
ps_measure(const GPtrArray *captures, const GArray *mapping, const PsPanel *panel, GError **error)
{
  g_autoptr(PsMeasured) measured = ps_measured_new();
  guint current = 0;

  for (guint s = 0; s < panel->signals->len; s++)
    g_ptr_array_add(measured->signals, g_strdup(ps_panel_signal(panel, s)->id));
  for (guint c = 0; c < captures->len; c++) {
    const PsCapture *capture = captures->pdata[c];
    PsTake *shot = NULL;
    for (guint i = 0; i < mapping->len; i++) {
      if (ps_mapping_at(mapping, i)->capture != c)
        continue;
      shot = shot ? shot : ps_measured_add_take(measured);
      if (!read_channel(shot, capture, ps_mapping_at(mapping, i), panel, error)) {
        g_prefix_error(error, "%s: ", capture->name);
        return NULL;
      }
    }
    if (!shot)
      continue;
    ps_input_files_add(measured->files, capture->name, capture->sha256);
    current = place_shot(measured, current);
  }
  if (measured->takes->len == 0)
    g_set_error(error, PS_ERROR, PS_ERROR_AMBIGUOUS,
                _("no channel could be matched to a signal; say which is which with --map "
                  "vdd=CH1,lvds=CH2"));
  return measured->takes->len ? g_steal_pointer(&measured) : NULL;
}
