#include <string.h>

#include "capture/board.h"
#include "check/bench/measure.h"
#include "formats/design-file.h"
#include "model/text.h"
#include "support/support.h"

#define SIGNAL(name) (1U << PS_SIGNAL_##name)

/* Takes the captures, up to a NULL. */
static PsDesign *
design_of(PsCapture *first, ...)
{
  g_autoptr(GPtrArray) captures = g_ptr_array_new_with_free_func((GDestroyNotify) ps_capture_unref);
  g_autoptr(GArray) mapping = ps_mapping_new();
  g_autoptr(GError) error = NULL;
  PsDesign *design = ps_design_new(test_panel("G101STN01.C"));
  va_list more;

  va_start(more, first);
  for (PsCapture *capture = first; capture; capture = va_arg(more, PsCapture *))
    g_ptr_array_add(captures, capture);
  va_end(more);
  ps_mapping_complete(mapping, captures, design->panel, TRUE);
  design->measured = ps_measure(captures, mapping, design->panel, &error);
  g_assert_no_error(error);
  return design;
}

static PsDesign *
design_for(Board board, Tweak tweak)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);

  return design_of(board_capture(&board, ALL_SIGNALS, tweak, rand), NULL);
}

static double
value_of(const PsDesign *design, const char *id)
{
  g_autoptr(GPtrArray) findings = ps_check(design);

  return ps_findings_find(findings, id)->value;
}

static void
assert_intervals(const PsDesign *design, const Board *board, double tolerance_ms)
{
  g_autoptr(GPtrArray) findings = ps_check(design);

  for (int t = 1; t <= 12; t++) {
    g_autofree char *id = g_strdup_printf("sequence.T%d", t);
    const PsFinding *finding = ps_findings_find(findings, id);
    if (!(fabs(finding->value - board->t[t]) <= tolerance_ms))
      g_error("%s is %g, not %g: %s", id, finding->value, board->t[t], finding->message);
  }
}

static void
test_random_boards(void)
{
  static const double ranges[13][2] = { { 0 },        { 0.6, 12 }, { 2, 70 }, { 120, 300 },
                                        { 120, 300 }, { 2, 70 },   { 1, 12 }, { 100, 700 },
                                        { 3, 40 },    { 3, 40 },   { 3, 40 }, { 3, 40 },
                                        { 0.6, 12 } };
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);

  for (int round = 0; round < 60; round++) {
    Board board = { .step_ms = 0.05,
                    .noise = g_rand_double_range(rand, 0, 0.008),
                    .offset = g_rand_double_range(rand, -0.04, 0.04),
                    .pwm_hz = g_rand_double_range(rand, 200, 1500),
                    .duty = g_rand_double_range(rand, 0.15, 0.9),
                    .rc = g_rand_boolean(rand),
                    .ringing = g_rand_boolean(rand),
                    .video = round % N_VIDEO_KINDS };
    for (int t = 1; t <= 12; t++)
      board.t[t] = g_rand_double_range(rand, ranges[t][0], ranges[t][1]);

    g_autoptr(PsDesign) design = design_of(board_capture(&board, ALL_SIGNALS, NULL, rand), NULL);
    assert_intervals(design, &board, 0.5);
    g_assert_cmpfloat_with_epsilon(value_of(design, "backlight.pwm_frequency"), board.pwm_hz, 2);
    g_assert_cmpfloat_with_epsilon(value_of(design, "backlight.duty"), 100 * board.duty,
                                   100 * board.step_ms * board.pwm_hz / 1000);
    g_assert_cmpfloat_with_epsilon(value_of(design, "supply.vdd"), 3.3 * (1 + board.offset), 0.02);
    g_assert_cmpint(test_status(design, "sequence.monotonic"), ==, PS_STATUS_PASS);
    g_assert_cmpint(test_status(design, "capture.quality"), ==, PS_STATUS_PASS);
    g_assert_cmpint(test_status(design, "supply.vdd_ripple"), ==, PS_STATUS_PASS);
  }
}

static void
test_heavy_noise(void)
{
  Board board = board_typical();

  board.noise = 0.04;
  board.step_ms = 0.02;
  g_autoptr(PsDesign) design = design_for(board, NULL);
  assert_intervals(design, &board, 0.6);
}

static void
test_rail_that_never_gets_off(void)
{
  Board board = board_typical();

  board.residual = 0.2;
  g_autoptr(PsDesign) held_up = design_for(board, NULL);
  g_assert_cmpint(test_status(held_up, "sequence.T6"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(held_up, "sequence.T7"), ==, PS_STATUS_FAIL);

  board.residual = 0.05;
  g_autoptr(PsDesign) nearly = design_for(board, NULL);
  g_assert_cmpint(test_status(nearly, "sequence.T7"), ==, PS_STATUS_PASS);

  /* From the start it may be the probe's offset, so the times are given but never passed. */
  board.residual = 0;
  board.offset = 0.18;
  g_autoptr(PsDesign) lifted = design_for(board, NULL);
  assert_intervals(lifted, &board, 0.3);
  g_assert_cmpint(test_status(lifted, "sequence.T7"), ==, PS_STATUS_WARN);
}

static void
test_slow_discharge(void)
{
  Board board = board_typical();

  board.rc = TRUE;
  board.t[6] = 150;
  g_autoptr(PsDesign) design = design_for(board, NULL);
  g_assert_cmpfloat_with_epsilon(value_of(design, "sequence.T6"), 150, 1.5);
  g_assert_cmpint(test_status(design, "sequence.T6"), ==, PS_STATUS_FAIL);
}

static double
dip(int signal, double ms, double volts)
{
  return signal == PS_SIGNAL_VDD && ms > 1 && ms < 1.6 ? volts - 0.9 : volts;
}

static double
ripple_and_overshoot(int signal, double ms, double volts)
{
  return signal == PS_SIGNAL_VDD && volts > 3.29 ? volts + (ms < 3 ? 0.9 : 0.1 * sin(ms * 7))
                                                 : volts;
}

static double
glitch(int signal, double ms, double volts)
{
  return signal == PS_SIGNAL_LED_EN && fabs(ms - 100) < 0.01 ? 3.3 : volts;
}

static double
clipped(int signal, double ms, double volts)
{
  return signal == PS_SIGNAL_VLED && volts > 8 ? INFINITY : volts;
}

static double
no_video(int signal, double ms, double volts)
{
  return signal == PS_SIGNAL_LVDS ? 0 : volts;
}

static double
ends_early(int signal, double ms, double volts)
{
  return ms > 300 ? NAN : volts;
}

static void
test_flaws(void)
{
  g_autoptr(PsDesign) dipping = design_for(board_typical(), dip);
  g_autoptr(PsDesign) rippling = design_for(board_typical(), ripple_and_overshoot);
  g_autoptr(PsDesign) glitching = design_for(board_typical(), glitch);
  g_autoptr(PsDesign) clipping = design_for(board_typical(), clipped);

  g_assert_cmpint(test_status(dipping, "sequence.monotonic"), ==, PS_STATUS_WARN);
  g_assert_cmpfloat_with_epsilon(value_of(rippling, "supply.vdd_ripple"), 200, 15);
  g_assert_cmpint(test_status(rippling, "supply.vdd"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(glitching, "capture.quality"), ==, PS_STATUS_WARN);
  g_assert_cmpfloat_with_epsilon(value_of(glitching, "sequence.T3"), 240, 0.3);
  g_assert_cmpint(test_status(clipping, "supply.vled"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(test_status(clipping, "sequence.T12"), ==, PS_STATUS_UNMEASURED);
}

static void
test_missing_edges(void)
{
  g_autoptr(PsDesign) dark = design_for(board_typical(), no_video);
  g_autoptr(PsDesign) cut = design_for(board_typical(), ends_early);

  g_assert_cmpint(test_status(dark, "sequence.T2"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(dark, "sequence.T3"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(cut, "sequence.T3"), ==, PS_STATUS_PASS);
  g_assert_cmpint(test_status(cut, "sequence.T4"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(test_status(cut, "sequence.T9"), ==, PS_STATUS_UNMEASURED);
}

static void
test_margin_under_a_sample(void)
{
  Board board = board_typical();

  board.step_ms = 1;
  board.pwm_hz = 200;
  for (int side = -1; side <= 1; side += 2) {
    board.t[3] = 200 + 0.3 * side;
    g_autoptr(PsDesign) design = design_for(board, NULL);
    g_assert_cmpint(test_status(design, "sequence.T3"), ==, PS_STATUS_WARN);
  }
}

static void
test_several_files(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(7);
  Board board = board_typical(), later = board, faulty = board;

  later.shift_ms = 333.33;
  faulty.t[3] = 90;
  g_autoptr(PsDesign) one_each =
      design_of(board_capture(&board, SIGNAL(VDD) | SIGNAL(LVDS), NULL, rand),
                board_capture(&board, SIGNAL(VLED) | SIGNAL(PWM), NULL, rand),
                board_capture(&board, SIGNAL(LED_EN), NULL, rand), NULL);
  g_autoptr(PsDesign) two_shots = design_of(
      board_capture(&board, SIGNAL(VDD) | SIGNAL(LVDS) | SIGNAL(VLED), NULL, rand),
      board_capture(&later, SIGNAL(VDD) | SIGNAL(PWM) | SIGNAL(LED_EN), NULL, rand), NULL);
  g_autoptr(PsDesign) unrelated =
      design_of(board_capture(&board, SIGNAL(LVDS), NULL, rand),
                board_capture(&later, SIGNAL(LED_EN), NULL, rand), NULL);
  g_autoptr(PsDesign) two_boots = design_of(board_capture(&board, ALL_SIGNALS, NULL, rand),
                                            board_capture(&faulty, ALL_SIGNALS, NULL, rand), NULL);

  assert_intervals(one_each, &board, 0.3);
  assert_intervals(two_shots, &board, 0.3);
  g_assert_cmpint(test_status(unrelated, "capture.quality"), ==, PS_STATUS_WARN);
  g_assert_cmpint(test_status(two_boots, "sequence.T3"), ==, PS_STATUS_FAIL);
}

static void
test_a_guess_is_never_a_pass(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(8);
  Board board = board_typical();
  PsCapture *capture = board_capture(&board, ALL_SIGNALS, NULL, rand);

  for (guint c = 0; c < capture->channels->len; c++)
    g_snprintf(ps_capture_channel(capture, c)->name, 3, "C%u", c + 1);
  g_autoptr(PsDesign) design = design_of(capture, NULL);
  assert_intervals(design, &board, 0.3);
  g_assert_cmpint(test_status(design, "capture.map"), ==, PS_STATUS_WARN);
}

/* The second start has another T3, so edges taken from both would be wrong for either. */
static void
test_two_starts_are_guessed_apart(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(9);
  Board boards[] = { board_typical(), board_typical() };
  PsCapture *captures[2];

  boards[1].t[3] += 150;
  for (int i = 0; i < 2; i++) {
    captures[i] = board_capture(&boards[i], ALL_SIGNALS, NULL, rand);
    for (guint c = 0; c < captures[i]->channels->len; c++)
      g_snprintf(ps_capture_channel(captures[i], c)->name, 3, "C%u", c + 1);
  }
  g_autoptr(PsDesign) design = design_of(captures[0], captures[1], NULL);
  g_autoptr(GPtrArray) findings = ps_check(design);
  g_assert_cmpuint(design->measured->takes->len, ==, 2);
  g_assert_cmpuint(ps_findings_count(findings, PS_STATUS_FAIL), ==, 0);
  g_assert_cmpfloat_with_epsilon(ps_findings_find(findings, "sequence.T3")->value, boards[0].t[3],
                                 0.3);
}

/* At 300 ms the typical board is lit. */
static double
sag_vled(int signal, double time_ms, double volts)
{
  return signal == PS_SIGNAL_VLED && time_ms > 300 && time_ms < 330 ? 7.5 : volts;
}

static double
drop_vled(int signal, double time_ms, double volts)
{
  return signal == PS_SIGNAL_VLED && time_ms > 300 && time_ms < 330 ? 2 : volts;
}

static double
brown_out(int signal, double time_ms, double volts)
{
  return signal == PS_SIGNAL_VDD && time_ms > 300 && time_ms < 304 ? 2.6 : volts;
}

static double
float_enable(int signal, double time_ms, double volts)
{
  return signal == PS_SIGNAL_LED_EN && time_ms > 30 && time_ms < 60 ? 1.2 : volts;
}

/* The G101STN01.C wants VLED above 9 V, VDD above 3 V, and LED_EN's low under 0.5 V. */
static void
test_excursions(void)
{
  static const struct {
    Tweak tweak;
    const char *id;
    double volts;
  } cases[] = {
    { sag_vled, "supply.vled", 7.5 },
    { drop_vled, "supply.vled", NAN },
    { brown_out, "supply.vdd", 2.6 },
    { float_enable, "backlight.enable_low", 1.2 },
  };
  g_autoptr(PsDesign) sound = design_for(board_typical(), NULL);

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(PsDesign) design = design_for(board_typical(), cases[i].tweak);
    g_assert_cmpint(test_status(sound, cases[i].id), ==, PS_STATUS_PASS);
    g_assert_cmpint(test_status(design, cases[i].id), ==, PS_STATUS_FAIL);
    if (ps_known(cases[i].volts))
      g_assert_cmpfloat_with_epsilon(value_of(design, cases[i].id), cases[i].volts, 0.15);
  }
}

static void
test_logic_analyser(void)
{
  test_write("la.csv",
             "Time [s],VCCS,lvds,LED_EN\n0.0,0,0,0\n0.1,1,0,0\n0.12,1,1,0\n0.26,1,1,1\n0.9,1,1,1\n",
             -1);
  g_autoptr(TestRun) run =
      test_cli("check", "--panel", "G101STN01.C", "--capture", "la.csv", "--json");

  assert_contains(run->out, "\"sequence.T1\", \"status\": \"unmeasured\"");
  assert_contains(run->out, "\"sequence.T2\", \"status\": \"pass\"");
  assert_contains(run->out, "LED_EN on\", \"value\": 140,");
  assert_contains(run->out, "\"supply.vdd\", \"status\": \"unmeasured\"");
  g_assert_cmpint(run->status, ==, 1);
}

static void
test_design_and_bench_together(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsDesign) bench = design_for(board_typical(), ends_early);
  g_autoptr(PsDesign) design = test_design("G101STN01.C", "supply.vled_v=20", NULL);

  ps_design_set_measured(design, bench->measured);
  g_autofree char *json = ps_design_to_json(design);
  g_autoptr(GBytes) bytes = g_bytes_new(json, strlen(json));
  g_autoptr(PsDesign) reopened = ps_design_parse(bytes, "saved", NULL, &error);
  g_assert_no_error(error);
  g_assert_cmpfloat_with_epsilon(value_of(reopened, "sequence.T3"), 240, 0.3);
  g_assert_cmpint(test_status(reopened, "sequence.T4"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(test_status(reopened, "supply.vled"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(reopened, "supply.vdd_inrush"), ==, PS_STATUS_PASS);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/measure/random-boards", test_random_boards);
  g_test_add_func("/measure/heavy-noise", test_heavy_noise);
  g_test_add_func("/measure/rail-that-never-gets-off", test_rail_that_never_gets_off);
  g_test_add_func("/measure/slow-discharge", test_slow_discharge);
  g_test_add_func("/measure/flaws", test_flaws);
  g_test_add_func("/measure/missing-edges", test_missing_edges);
  g_test_add_func("/measure/margin-under-a-sample", test_margin_under_a_sample);
  g_test_add_func("/measure/several-files", test_several_files);
  g_test_add_func("/measure/a-guess-is-never-a-pass", test_a_guess_is_never_a_pass);
  g_test_add_func("/measure/two-starts-are-guessed-apart", test_two_starts_are_guessed_apart);
  g_test_add_func("/measure/excursions", test_excursions);
  g_test_add_func("/measure/logic-analyser", test_logic_analyser);
  g_test_add_func("/measure/design-and-bench-together", test_design_and_bench_together);
  return g_test_run();
}
