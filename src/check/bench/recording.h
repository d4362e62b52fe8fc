/* One recorded signal, ready to have its edges found. Private to this folder. */
#pragma once

#include "model/measured.h"

typedef struct {
  const PsWave *wave;
  const float *values; /* the wave's, or a copy with gaps filled and noise smoothed */
  float *copy;
  gsize first, end; /* the samples that are known */
  int smoothing;    /* how many samples each value is the mean of */

  double low, high;        /* the settled levels; equal where the signal never switches */
  double noise;            /* standard deviation, after smoothing */
  gboolean floor_in_doubt; /* low is so far above 0 V that it is either an offset or never off */
} PsRecording;

/* With @rail, low is the lowest level at which the signal settles; otherwise its usual low. */
void ps_recording_init(PsRecording *recording, const PsWave *wave, gboolean rail);
void ps_recording_clear(PsRecording *recording);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PsRecording, ps_recording_clear)

static inline double
ps_recording_ms(const PsRecording *recording, gsize index)
{
  return 1000 * ps_times_get(recording->wave->times, index);
}

/* How far apart samples are round @index. */
double ps_recording_resolution_ms(const PsRecording *recording, gsize index);

/* Fills @track, which is marked present and has its times. Oddities get the signal -1. */
void ps_find_edges(const PsRecording *recording, gboolean rail, PsTrack *track, GArray *oddities);

/* The same for a signal that is on while it is busy: video as a level, an envelope or a burst. */
void ps_find_activity(const PsRecording *recording, PsTrack *track, GArray *oddities);

/* Whether ps_find_activity() would see bursts, and not a level. */
gboolean ps_recording_is_busy(const PsRecording *recording);

typedef struct {
  double frequency_hz, duty_pct, duty_resolution_pct; /* NAN where there is no steady PWM */
} PsPwm;

/* The same for PWM, which is on from its first rising edge to its last falling one. */
PsPwm ps_find_pwm(const PsRecording *recording, PsTrack *track, GArray *oddities);

/* Pieces of those. */

/* Every crossing of half the swing, as edges with no ramp; pulses of any length count. */
void ps_find_switchings(const PsRecording *recording, PsTrack *track);

typedef struct {
  double volts, ripple_mv, overshoot_mv; /* NAN where they cannot be told */
} PsRailLevels;

PsRailLevels ps_measure_rail(const PsRecording *recording, const PsTrack *track);

/* The lowest that the signal sags to while it is on, or without @high the highest that it floats to
 * while it is off. NAN where it stays within its noise. */
double ps_find_excursion(const PsRecording *recording, const PsTrack *track, gboolean high);
