#include <math.h>

#include "draw/scope/viewport.h"
#include "support/support.h"

#define ROUNDS 200

/* Edges with gaps from 10 µs to 10 s. */
static PsTrace *
random_trace(GRand *random)
{
  g_autoptr(GArray) steps = ps_sequence_new();
  double time_ms = g_rand_double_range(random, -1000, 1000);

  for (int i = g_rand_int_range(random, 0, 20); i > 0; i--) {
    double ramp_ms = g_rand_boolean(random) ? g_rand_double_range(random, 0, 10) : 0;
    ps_sequence_add(steps, "vdd", i % 2, time_ms, ramp_ms);
    time_ms += ramp_ms + pow(10, g_rand_double_range(random, -2, 4));
  }
  return ps_sequence_to_trace(steps, test_panel("G101STN01.C"));
}

static void
assert_invertible(const PsViewport *viewport)
{
  double before_ms = -INFINITY;

  for (int i = -4; i <= 24; i++) {
    double time_ms = ps_viewport_time(viewport, i / 20.0);
    g_assert_cmpfloat(time_ms, >, before_ms);
    g_assert_cmpfloat_with_epsilon(ps_viewport_place(viewport, time_ms), i / 20.0, 1e-5);
    before_ms = time_ms;
  }
}

static void
test_properties(void)
{
  GRand *random = g_rand_new_with_seed(1);

  for (int round = 0; round < ROUNDS; round++) {
    g_autoptr(PsTrace) trace = random_trace(random);
    g_autoptr(PsViewport) viewport =
        ps_viewport_new(trace, round % 2 ? PS_AXIS_TRUE : PS_AXIS_COMPRESSED);
    double first_ms = viewport->from_ms, last_ms = viewport->to_ms, place = g_rand_double(random);
    double held_ms = ps_viewport_time(viewport, place);
    assert_invertible(viewport);

    ps_viewport_zoom(viewport, g_rand_double_range(random, 1.1, 1000), place);
    g_assert_cmpfloat_with_epsilon(ps_viewport_place(viewport, held_ms), place, 1e-5);
    g_assert_false(ps_viewport_is_fitted(viewport));
    assert_invertible(viewport);

    ps_viewport_pan(viewport, g_rand_double_range(random, -2000, 2000));
    g_assert_cmpfloat(viewport->from_ms, >=, first_ms - 1e-6);
    g_assert_cmpfloat(viewport->to_ms, <=, last_ms + 1e-6);

    double a_ms = g_rand_double_range(random, first_ms, last_ms),
           b_ms = g_rand_double_range(random, first_ms, last_ms);
    ps_viewport_frame(viewport, a_ms, b_ms);
    g_assert_cmpfloat(viewport->from_ms, <=, MIN(a_ms, b_ms));
    g_assert_cmpfloat(viewport->to_ms, >=, MAX(a_ms, b_ms));
    g_assert_cmpfloat(fabs(ps_viewport_place(viewport, a_ms) - ps_viewport_place(viewport, b_ms)),
                      >, 0.33);

    ps_viewport_zoom(viewport, 1e30, place);
    g_assert_cmpfloat(viewport->from_ms, <, viewport->to_ms);
    ps_viewport_zoom(viewport, 1e-30, place);
    g_assert_true(ps_viewport_is_fitted(viewport));
  }
  g_rand_free(random);
}

static double
share(const PsViewport *viewport, double from_ms, double to_ms)
{
  return ps_viewport_place(viewport, to_ms) - ps_viewport_place(viewport, from_ms);
}

static void
test_axes(void)
{
  g_autoptr(GArray) steps = ps_sequence_new();

  ps_sequence_add(steps, "vdd", TRUE, 0, 0.5);
  ps_sequence_add(steps, "vdd", FALSE, 5000.5, 5);
  g_autoptr(PsTrace) trace = ps_sequence_to_trace(steps, test_panel("G101STN01.C"));
  g_autoptr(PsViewport) viewport = ps_viewport_new(trace, PS_AXIS_TRUE);
  g_assert_cmpfloat_with_epsilon(share(viewport, 0.5, 5000.5) / share(viewport, 0, 0.5), 10000,
                                 1e-3);

  ps_viewport_lay_out(viewport, trace, PS_AXIS_COMPRESSED);
  g_assert_true(ps_viewport_is_fitted(viewport));
  g_assert_cmpfloat(share(viewport, 0, 0.5), >, 0.03);
  g_assert_cmpfloat(share(viewport, 0.5, 5000.5), >, share(viewport, 5000.5, 5005.5));

  ps_viewport_frame(viewport, 0, 0.5);
  double to_ms = viewport->to_ms;
  ps_viewport_lay_out(viewport, trace, PS_AXIS_TRUE);
  g_assert_cmpfloat_with_epsilon(viewport->to_ms, to_ms, 1e-6);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/viewport/properties", test_properties);
  g_test_add_func("/viewport/axes", test_axes);
  return g_test_run();
}
