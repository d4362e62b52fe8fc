/* A dual-link 8-bit IPS panel that exists as data only, and states few limits. */
#include "support/support.h"

static void
test_commands_take_it(void)
{
  const char *panel = test_source("tests/core/invented-ips.json");
  g_autoptr(TestRun) made = test_cli("new", "--panel", panel, "-o", "d.panelscope");
  g_autoptr(TestRun) good = test_cli("check", "d.panelscope");
  g_autoptr(TestRun) single = test_cli("check", "d.panelscope", "--set", "link.channels=1");
  g_autoptr(TestRun) drawn = test_cli("render", "d.panelscope", "--pattern", "ramp", "-o", "r.png");
  g_autoptr(TestRun) measured = test_cli("measure", "d.panelscope");
  g_autoptr(TestRun) lanes = test_cli("lanes", "--panel", panel, "--rgb", "255,128,0");
  g_autoptr(TestRun) pdf = test_cli("report", "d.panelscope", "-o", "r.pdf");
  g_autoptr(TestRun) html = test_cli("report", "d.panelscope", "--to", "html", "-o", "-");

  g_assert_cmpint(made->status, ==, 0);
  g_assert_cmpint(good->status, ==, 0);
  assert_contains(good->out, "not specified");
  g_assert_cmpint(single->status, ==, 1);
  assert_contains(single->out, "[link.channels]");
  g_assert_cmpint(drawn->status, ==, 0);
  assert_contains(measured->out, "400.0");
  assert_contains(lanes->out, "Lane 3  0001011"); /* 0 B7 B6 G7 G6 R7 R6 */
  g_assert_cmpint(pdf->status, ==, 0);
  assert_contains(html->out, "1920×1080");
  assert_contains(html->out, "Dual link");
  assert_contains(html->out, "Lane 3 – B7 B6 G7 G6 R7 R6");
  assert_contains(html->out, "own panel");
  assert_contains(html->out, "were not checked");
}

static void
test_wrong_units_are_refused(void)
{
  static const char *const cases[][3] = {
    { ", \"clock_mhz\": { \"max\": 85000 }", "", "in MHz" },
    { "", ", \"supply\": { \"vdd_v\": { \"min\": 3, \"max\": 3600 } }", "in V" },
    { "", ", \"link\": { \"skew_ns\": [{ \"below\": 400 }] }", "in ns" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *json = g_strdup_printf(
        "{ \"panelscope_panel\": 1, \"id\": \"P\", \"timing\": { \"h_active\": { \"typ\": 800 }, "
        "\"v_active\": { \"typ\": 480 }%s }%s }",
        cases[i][0], cases[i][1]);
    g_autoptr(TestRun) run = test_cli("check", "--panel", test_write("p.json", json, -1));

    g_assert_cmpint(run->status, ==, 2);
    assert_contains(run->err, cases[i][2]);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/own-panel/commands", test_commands_take_it);
  g_test_add_func("/own-panel/wrong-units-are-refused", test_wrong_units_are_refused);
  return g_test_run();
}
