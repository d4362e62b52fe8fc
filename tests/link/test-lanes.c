#include "draw/link/lanes.h"
#include "support/support.h"

/* Worked by hand from Linux's lvds-data-mapping binding, for R 10110100, G 01101001, B 11000111. */
static void
test_mappings(void)
{
  static const char *const cases[][2] = {
    { "jeida-18", "[\"0101101\", \"0101101\", \"1011100\"]" },
    { "jeida-24", "[\"0101101\", \"0101101\", \"1011100\", \"0110100\"]" },
    { "vesa-24", "[\"1110100\", \"1110100\", \"1010001\", \"0110110\"]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(TestRun) run = test_cli("lanes", "--format", cases[i][0], "--rgb", "180,105,199",
                                      "--de", "1", "--hs", "1", "--vs", "0", "--json");
    assert_contains(run->out, "\"clock\": \"1100011\"");
    assert_contains(run->out, cases[i][1]);
  }
}

static void
test_any_pixel_survives_its_own_format(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);

  for (int i = 0; i < 3000; i++) {
    PsFormat format = i % PS_N_FORMATS;
    PsPixel sent = { { 0 }, g_rand_boolean(rand), g_rand_boolean(rand), g_rand_boolean(rand) };
    for (int c = 0; c < 3; c++)
      sent.code[c] = g_rand_int_range(rand, 0, 1 << ps_format_bits(format));
    PsPixel back = ps_lvds_deserialise(format, ps_lvds_serialise(format, &sent));
    g_assert_cmpmem(back.code, 3, sent.code, 3);
    g_assert_true(back.de == sent.de && back.hs == sent.hs && back.vs == sent.vs);
  }
}

static void
test_faults(void)
{
  static const char *const cases[][2] = {
    { "invert:0", "[\"1010010\", \"0101101\", \"1011100\"]" },
    { "dead:1", "[\"0101101\", \"0000000\", \"1011100\"]" },
    { "swap:0,2", "[\"1011100\", \"0101101\", \"0101101\"]" },
    { "stuck:B3=1", "[\"0101101\", \"0101101\", \"1011110\"]" },
    { "slip:1", "[\"1010110\", \"1010110\", \"0101110\"]" },
    { "reverse", "[\"1011010\", \"1011010\", \"0011101\"]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(TestRun) run = test_cli("lanes", "--format", "jeida-18", "--rgb", "180,105,199",
                                      "--hs", "1", "--fault", cases[i][0], "--json");
    assert_contains(run->out, cases[i][1]);
  }
}

static PsPixel
white(gpointer data, int x, int y)
{
  return (PsPixel){ { 63, 63, 63 } };
}

static void
test_scan_runs_through_blanking(void)
{
  PsLaneView view = { { PS_FORMAT_JEIDA_18, PS_FORMAT_JEIDA_18, 1, 1 },
                      { 1e6, { 8, 2, 3, 1, FALSE }, { 4, 1, 2, 1, TRUE } },
                      white };
  int active = 0, in_hs = 0, in_vs = 0;

  for (int i = -5; i < 14 * 8 - 5; i++) {
    PsLanePeriod period = ps_lane_period(&view, i);
    active += period.received.de;
    in_hs += !period.received.hs;
    in_vs += period.received.vs;
    g_assert_cmpint(period.received.code[1], ==, period.received.de ? 63 : 0);
  }
  g_assert_cmpint(active, ==, 8 * 4);
  g_assert_cmpint(in_hs, ==, 3 * 8);
  g_assert_cmpint(in_vs, ==, 2 * 14);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/lanes/mappings", test_mappings);
  g_test_add_func("/lanes/any-pixel-survives-its-own-format",
                  test_any_pixel_survives_its_own_format);
  g_test_add_func("/lanes/faults", test_faults);
  g_test_add_func("/lanes/scan-runs-through-blanking", test_scan_runs_through_blanking);
  return g_test_run();
}
