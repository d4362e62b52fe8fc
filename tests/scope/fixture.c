#include "fixture.h"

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
