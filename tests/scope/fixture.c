#include "fixture.h"

#include "check/bench/measure.h"
#include "model/design-keys.h"

void
fixture_add_cycle(PsDesign *design, double start_ms)
{
  static const struct {
    const char *signal;
    double on_ms, off_ms, ramp_ms;
  } signals[] = {
    { "vdd", 0, 1320, 2 },   { "lvds", 20, 1300, 0 },    { "vled", 100, 1040, 2 },
    { "pwm", 150, 1020, 0 }, { "led_en", 300, 1000, 0 },
  };

  for (guint i = 0; i < G_N_ELEMENTS(signals); i++) {
    ps_sequence_add(design->sequence, signals[i].signal, TRUE, start_ms + signals[i].on_ms,
                    signals[i].ramp_ms);
    ps_sequence_add(design->sequence, signals[i].signal, FALSE, start_ms + signals[i].off_ms,
                    signals[i].ramp_ms);
  }
}

PsDesign *
fixture_design(const char *key, const char *value)
{
  PsDesign *design = ps_design_new(test_panel("G101STN01.C"));

  fixture_add_cycle(design, 0);
  if (key)
    g_assert_true(ps_design_set(design, key, value, NULL));
  return design;
}

PsScopeScene *
fixture_scene(const PsDesign *design)
{
  g_autoptr(GPtrArray) findings = ps_check(design);

  return ps_scope_scene_new(design, findings);
}

PsDesign *
fixture_captured(gsize samples, gsize glitch)
{
  PsDesign *design = fixture_design(NULL, NULL);
  g_autoptr(PsTimes) times = ps_times_new_even(0, 2.0 / (double) (samples - 1), samples);
  g_autoptr(PsWave) vdd = ps_wave_new(PS_CHANNEL_ANALOG, times);
  g_autoptr(PsWave) enable = ps_wave_new(PS_CHANNEL_ANALOG, times);
  g_autoptr(PsCapture) capture = ps_capture_new("shot.csv", "table");
  g_autoptr(GPtrArray) captures = g_ptr_array_new();
  g_autoptr(GArray) mapping = ps_mapping_new();

  for (gsize i = 0; i < samples; i++) {
    double time_ms = 1000 * ps_times_get(times, i);
    gboolean on = (time_ms >= 500 && time_ms < 1200) || (glitch && i == glitch);
    *ps_wave_extend(vdd, 1) = (float) (3.3 * CLAMP((time_ms - 100) / 5, 0, 1));
    *ps_wave_extend(enable, 1) = on ? 3.3F : 0;
  }
  ps_wave_finish(vdd);
  ps_wave_finish(enable);
  ps_capture_add(capture, "vdd", "V", vdd);
  ps_capture_add(capture, "led_en", "V", enable);
  g_ptr_array_add(captures, capture);
  ps_mapping_complete(mapping, captures, design->panel, FALSE);
  g_autoptr(PsMeasured) measured = ps_measure(captures, mapping, design->panel, NULL);
  g_assert_nonnull(measured);
  ps_design_set_measured(design, measured);
  return design;
}
