#include "capture/board.h"

#include <math.h>

#include "model/panel.h"

#define LEAD_MS 60
#define PICTURE_MS 100

Board
board_typical(void)
{
  return (Board){ { 0, 2, 20, 240, 230, 15, 5, 560, 20, 18, 16, 14, 3 },
                  .step_ms = 0.1,
                  .noise = 0.004,
                  .pwm_hz = 1000,
                  .duty = 0.5 };
}

/* From 0 to 1, passing 10 % at @at_ms and 90 % @ramp_ms later. */
static double
rise(double time_ms, double at_ms, double ramp_ms, gboolean rc)
{
  double x = (time_ms - at_ms) / ramp_ms;

  return CLAMP(rc ? 1 - 0.9 * exp(-x * log(9)) : 0.1 + 0.8 * x, 0, 1);
}

static double
logic(const Board *board, double time_ms, double on_ms, double off_ms)
{
  double since_ms = time_ms - (time_ms < off_ms ? on_ms : off_ms);
  double ring =
      board->ringing && since_ms >= 0 ? 0.25 * exp(-since_ms / 0.4) * cos(since_ms * 14) : 0;

  return time_ms >= on_ms && time_ms < off_ms ? 1 + ring : -ring;
}

typedef struct {
  double lvds_on, enable_on, pwm_on, vled_rise, pwm_off, enable_off, vled_fall, lvds_off, vdd_fall,
      vdd_again;
} Times;

static Times
times_of(const Board *board)
{
  const double *t = board->t;
  double period_ms = 1000 / board->pwm_hz;
  Times at = { .lvds_on = t[1] + t[2] };

  at.enable_on = at.lvds_on + t[3];
  at.pwm_on = at.enable_on - t[10];
  at.vled_rise = at.pwm_on - t[8] - t[12];
  at.pwm_off =
      at.pwm_on + period_ms * (ceil((t[10] + PICTURE_MS + t[11]) / period_ms) + board->duty);
  at.enable_off = at.pwm_off - t[11];
  at.vled_fall = at.pwm_off + t[9];
  at.lvds_off = at.enable_off + t[4];
  at.vdd_fall = at.lvds_off + t[5];
  at.vdd_again = at.vdd_fall + t[6] + t[7];
  return at;
}

static double
volts_at(const Board *board, const Times *at, int signal, double ms, GRand *rand)
{
  const double *t = board->t;
  double toggle = g_rand_boolean(rand) ? 1 : -1, video = ms >= at->lvds_on && ms < at->lvds_off;

  switch (signal) {
  case PS_SIGNAL_VDD:
    return 3.3 * MAX(rise(ms, 0, t[1], board->rc) -
                         (1 - board->residual) * rise(ms, at->vdd_fall, t[6], board->rc),
                     rise(ms, at->vdd_again, t[1], board->rc));
  case PS_SIGNAL_LVDS:
    return video * (board->video == VIDEO_LEVEL          ? 1.25
                    : board->video == VIDEO_SINGLE_ENDED ? 1.25 + 0.175 * toggle
                                                         : 0.35 * toggle);
  case PS_SIGNAL_VLED:
    return 12 * (rise(ms, at->vled_rise, t[12], board->rc) - rise(ms, at->vled_fall, 30, TRUE));
  case PS_SIGNAL_PWM:
    return 3.3 * (ms >= at->pwm_on && ms < at->pwm_off &&
                  fmod((ms - at->pwm_on) * board->pwm_hz / 1000, 1) < board->duty);
  default:
    return 3.3 * logic(board, ms, at->enable_on, at->enable_off);
  }
}

static double
gaussian(GRand *rand)
{
  return sqrt(-2 * log(1 - g_rand_double(rand))) * cos(2 * G_PI * g_rand_double(rand));
}

PsCapture *
board_capture(const Board *board, guint mask, Tweak tweak, GRand *rand)
{
  static const double levels[] = { 3.3, 1.25, 12, 3.3, 3.3 };
  Times at = times_of(board);
  gsize length = (gsize) ((LEAD_MS + at.vdd_again + 2 * board->t[1] + 15) / board->step_ms);
  g_autoptr(PsTimes) times =
      ps_times_new_even((board->shift_ms - LEAD_MS) / 1000, board->step_ms / 1000, length);
  PsCapture *capture = ps_capture_new("board.csv", "table");

  capture->start_s = ps_times_get(times, 0);
  capture->end_s = ps_times_get(times, length - 1);
  for (int signal = 0; signal < PS_N_COMMON_SIGNALS; signal++) {
    if (!(mask & (1U << signal)))
      continue;
    g_autoptr(PsWave) wave = ps_wave_new(PS_CHANNEL_ANALOG, times);
    float *values = ps_wave_extend(wave, length);
    for (gsize i = 0; i < length; i++) {
      double ms = (double) i * board->step_ms - LEAD_MS,
             volts = volts_at(board, &at, signal, ms, rand);
      values[i] = (float) ((tweak ? tweak(signal, ms, volts) : volts) +
                           levels[signal] * (board->offset + board->noise * gaussian(rand)));
    }
    ps_wave_finish(wave);
    ps_capture_add(capture, ps_common_signal_ids[signal], "V", wave);
  }
  return capture;
}
