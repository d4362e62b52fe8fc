#include "check/solve/solve.h"
#include "formats/design-file.h"
#include "model/text.h"
#include "support/support.h"

static const char *const ids[] = { "B101AW02-V0", "B101EW01-V0", "B156XTN04.3", "G101STN01.C" };

static void
assert_passes_on(const PsDesign *design, PsPanel *panel)
{
  g_autoptr(PsDesign) plugged = ps_design_copy(design);

  ps_design_set_panel(plugged, panel);
  g_autoptr(GPtrArray) findings = ps_check(plugged);
  for (guint i = 0; i < findings->len; i++)
    if (ps_findings_at(findings, i)->status > PS_STATUS_UNSPECIFIED)
      g_error("%s, %s: %s", panel->id, ps_findings_at(findings, i)->id,
              ps_findings_at(findings, i)->message);
}

static void
test_every_set_of_panels(void)
{
  for (guint set = 1; set < 16; set++) {
    PsTarget targets[4];
    guint count = 0;
    for (guint p = 0; p < 4; p++)
      if (set & (1U << p))
        targets[count++] = (PsTarget){ test_panel(ids[p]) };

    g_autoptr(PsSolution) solution = ps_solve(targets, count, &(PsHost){ 0 });
    /* B101AW02 takes 4.5–5.5 V, where B156XTN04.3 wants 6 V or more and G101STN01.C 9 V. */
    g_assert_cmpint(solution->design != NULL, ==, !(set & 1) || !(set & 12));
    for (guint t = 0; solution->design && t < count; t++)
      assert_passes_on(solution->design, targets[t].panel);
  }
}

static void
set_limit(PsPanel *panel, PsQuantity quantity, double min, double max)
{
  PsLimit *limit = ps_limits_add(panel->limits[quantity]);

  limit->min = min;
  limit->max = max;
}

static PsPanel *
small_panel(GRand *rand)
{
  PsPanel *panel = ps_panel_new();
  int h = g_rand_int_range(rand, 42, 50), v = g_rand_int_range(rand, 22, 26);
  double rate_hz = g_rand_double_range(rand, 56, 61),
         clock_mhz = rate_hz * h * v / 1e6 * g_rand_double_range(rand, 0.9, 1.2);

  panel->id = g_strdup("small");
  panel->name = g_strdup("Small");
  set_limit(panel, PS_Q_H_ACTIVE, 40, 40);
  set_limit(panel, PS_Q_V_ACTIVE, 20, 20);
  set_limit(panel, PS_Q_H_TOTAL, h, h + g_rand_int_range(rand, 0, 8));
  set_limit(panel, PS_Q_V_BLANKING, v - 20, v - 20 + g_rand_int_range(rand, 0, 5));
  set_limit(panel, PS_Q_CLOCK, clock_mhz, clock_mhz + g_rand_double_range(rand, 0, 0.03));
  set_limit(panel, PS_Q_FRAME_RATE, rate_hz, rate_hz + g_rand_double_range(rand, 0, 5));
  return panel;
}

/* The checker is the judge of every total and divider. */
static gboolean
brute_force(PsPanel *panel, const PsHost *host)
{
  for (int h = 41; h < 60; h++)
    for (int v = 21; v < 32 && h % host->h_align == 0; v++)
      for (int divider = host->least_divider; divider <= host->most_divider; divider++) {
        PsTiming timing = { round(host->clock_hz / divider),
                            { 40, 0, 1, h - 41 },
                            { 20, 0, 1, v - 21 } };
        g_autoptr(GPtrArray) findings = ps_check_timing(panel, &timing);
        if (ps_findings_verdict(findings) == PS_STATUS_PASS &&
            (host->frame_rate_hz == 0 ||
             fabs(ps_timing_frame_rate(&timing) / host->frame_rate_hz - 1) <= 0.005))
          return TRUE;
      }
  return FALSE;
}

static void
test_agrees_with_brute_force(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(10);
  int solved = 0, rounds = 150;

  for (int round = 0; round < rounds; round++) {
    g_autoptr(PsPanel) panel = small_panel(rand);
    g_autoptr(GPtrArray) conflicts = g_ptr_array_new_with_free_func(g_free);
    int least = g_rand_int_range(rand, 3, 6);
    PsHost host = { g_rand_int_range(rand, 250000, 450000), least,
                    least + g_rand_int_range(rand, 0, 3), g_rand_int_range(rand, 1, 5),
                    round % 4 ? 0 : 60 };
    PsTiming timing;
    gboolean found = ps_solve_timing(&(PsTarget){ panel }, 1, &host, NULL, &timing, conflicts);

    g_assert_cmpint(found, ==, brute_force(panel, &host));
    g_assert_cmpint(found, ==, conflicts->len == 0);
    if (!found)
      continue;
    g_autoptr(GPtrArray) findings = ps_check_timing(panel, &timing);
    g_assert_cmpint(ps_findings_verdict(findings), ==, PS_STATUS_PASS);
    g_assert_cmpfloat(fmod(ps_axis_total(&timing.h), host.h_align), ==, 0);
    solved++;
  }
  g_assert_cmpint(solved, >, rounds / 8);
  g_assert_cmpint(solved, <, rounds * 7 / 8);
}

/* Field report 20 too: even values, and syncs wider than one. */
static void
test_random_hosts(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);

  for (int round = 0; round < 40; round++) {
    PsTarget target = { test_panel(ids[round % 4]) };
    PsHost host = { g_rand_int_range(rand, 300, 1200) * 1e6, 2, 64,
                    2 << g_rand_int_range(rand, 0, 2) };
    g_autoptr(PsSolution) solution = ps_solve(&target, 1, &host);
    if (!solution->design) {
      g_assert_true(round % 4 == 0); /* only B101AW02's 2 % can fall between two dividers */
      continue;
    }
    const PsTiming *timing = &solution->design->timing;
    assert_passes_on(solution->design, target.panel);
    g_assert_cmpfloat(fmod(timing->h.front, 2) + fmod(timing->h.sync, 2) + fmod(timing->h.back, 2),
                      ==, 0);
    g_assert_cmpfloat(MIN(timing->h.sync, timing->v.sync), >=, 2);
    g_assert_cmpfloat_with_epsilon(host.clock_hz / timing->clock_hz,
                                   rint(host.clock_hz / timing->clock_hz), 1e-5);
  }
}

static void
test_field_report_6(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", "timing.clock_hz=74250000", NULL);
  g_autoptr(GPtrArray) findings = ps_check(design);
  g_autoptr(TestRun) refused =
      test_cli("solve", "--panel", "G101STN01.C", "--clock-mhz", "74.25", "-o", "none.json");
  g_autoptr(TestRun) solved =
      test_cli("solve", "--panel", "B156XTN04.3", "--clock-mhz", "74.25", "-o", "found.json");
  g_autoptr(TestRun) checked = test_cli("check", "found.json", "--strict");
  g_autoptr(PsDesign) found = ps_design_load(test_scratch("found.json"), NULL);

  g_assert_cmpint(test_status(design, "timing.clock"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(design, "timing.frame_rate"), ==, PS_STATUS_FAIL);
  g_assert_cmpfloat_with_epsilon(ps_findings_find(findings, "timing.frame_rate")->value, 87, 0.01);
  g_assert_cmpint(refused->status, ==, 1);
  assert_contains(refused->out, "40.8–67.2 MHz");
  g_assert_false(g_file_test(test_scratch("none.json"), G_FILE_TEST_EXISTS));
  g_assert_cmpint(solved->status + checked->status, ==, 0);
  g_assert_cmpfloat(found->timing.clock_hz, ==, 74250000);
}

static void
test_field_report_19(void)
{
  g_autoptr(TestRun) run =
      test_cli("solve", "--panel", ids[0], "--panel", ids[1], "--panel", ids[2], "--panel", ids[3]);

  g_assert_cmpint(run->status, ==, 1);
  assert_contains(run->out, "200–1000 Hz");
  assert_contains(run->out,
                  "VLED: G101STN01.C needs at least 9 V, but B101AW02 V0 allows at most 5.5 V");
}

static void
test_shared_file_passes_on_each_panel(void)
{
  g_autoptr(TestRun) solved =
      test_cli("solve", "--panel", ids[3], "--panel", ids[1], "-o", "shared.json");

  assert_contains(solved->out, "EDID");
  for (int p = 1; p < 4; p += 2) {
    g_autoptr(TestRun) checked =
        test_cli("check", "shared.json", "--panel", ids[p], "--strict", "--json");
    g_assert_cmpint(checked->status, ==, 0);
    assert_contains(checked->out, "\"unmeasured\": 0");
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/solve/every-set-of-panels", test_every_set_of_panels);
  g_test_add_func("/solve/agrees-with-brute-force", test_agrees_with_brute_force);
  g_test_add_func("/solve/random-hosts", test_random_hosts);
  g_test_add_func("/solve/field-report-6", test_field_report_6);
  g_test_add_func("/solve/field-report-19", test_field_report_19);
  g_test_add_func("/solve/shared-file-passes-on-each-panel", test_shared_file_passes_on_each_panel);
  return g_test_run();
}
