#include <string.h>

#include "formats/export/export.h"
#include "formats/panel-store.h"
#include "formats/timing/import.h"
#include "model/text.h"
#include "support/support.h"

#define HOSTILE_NAME "name=x */ #include \"a\" \\\n`define \" ?\?/ // </b>"

static char *
export_text(const PsDesign *design, const char *name, GBytes **bytes)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) written = ps_exporter_find(name, NULL)->write(design, &error);

  g_assert_no_error(error);
  if (bytes)
    *bytes = g_bytes_ref(written);
  return g_strndup(g_bytes_get_data(written, NULL), g_bytes_get_size(written));
}

static PsDesign *
read_back(const PsDesign *design, const char *name)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = NULL;
  g_autofree char *text = export_text(design, name, &bytes);
  g_autoptr(PsImport) import = ps_import_parse(bytes, name, &error);
  PsDesign *back = ps_design_new(design->panel);

  g_assert_no_error(error);
  ps_import_apply(import, 0, back);
  if (!ps_timing_equal(&back->timing, &design->timing))
    g_error("%s reads back differently:\n%s", name, text);
  return back;
}

static void
test_exports_read_back_equal(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(13);
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  for (int round = 0; round < 60; round++) {
    g_autoptr(PsDesign) design =
        test_design(((PsPanel *) panels->pdata[round % 4])->id, HOSTILE_NAME, NULL);
    PsTiming *timing = &design->timing;
    timing->clock_hz = 1e4 * g_rand_int_range(rand, 2000, 16000);
    timing->h =
        (PsAxis){ timing->h.active, g_rand_int_range(rand, 1, 400), g_rand_int_range(rand, 1, 300),
                  g_rand_int_range(rand, 1, 400), g_rand_boolean(rand) };
    timing->v =
        (PsAxis){ timing->v.active, g_rand_int_range(rand, 1, 60), g_rand_int_range(rand, 1, 60),
                  g_rand_int_range(rand, 1, 90), g_rand_boolean(rand) };
    design->link.format = round % PS_N_FORMATS;
    design->link.channels = 1 + round / 4 % 2;
    design->backlight.min_duty_pct = g_rand_int_range(rand, 10, 400) / 10.0;

    G_GNUC_UNUSED g_autoptr(PsDesign) from_modeline = read_back(design, "modeline");
    G_GNUC_UNUSED g_autoptr(PsDesign) from_edid = read_back(design, "edid");
    g_autoptr(PsDesign) from_c = read_back(design, "drm-mode");
    g_autoptr(PsDesign) from_tree = read_back(design, "dts");
    g_assert_cmpint(from_c->link.format, ==, design->link.format);
    g_assert_cmpint(from_tree->link.format, ==, design->link.format);
    g_assert_cmpfloat(ps_or(from_tree->link.channels, 1), ==, design->link.channels);
    g_assert_cmpfloat(from_tree->vdd.volts, ==, design->vdd.volts);
    g_assert_cmpfloat(from_tree->vled.volts, ==, design->vled.volts);
    g_assert_cmpfloat_with_epsilon(from_tree->backlight.pwm_hz, design->backlight.pwm_hz, 1e-3);
    g_assert_cmpfloat_with_epsilon(from_tree->backlight.min_duty_pct,
                                   design->backlight.min_duty_pct, 1e-6);
  }
}

static void
test_dtc_compiles_the_fragment(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", HOSTILE_NAME, NULL);
  g_autofree char *fragment = export_text(design, "dts", NULL);
  g_autofree char *board = g_strconcat(
      "/dts-v1/;\n/ {\n\tpwm0: pwm {\n\t\t#pwm-cells = <3>;\n\t};\n};\n", fragment, NULL);

  if (!test_needs_tool("dtc"))
    return;
  g_autoptr(TestRun) compiled =
      test_run("dtc", "-o", "board.dtb", test_write("board.dts", board, -1), NULL);
  g_autoptr(TestRun) checked =
      test_cli("check", "--panel", "G101STN01.C", "--timing", "board.dtb", "--strict", "--json");
  g_assert_cmpstr(compiled->err, ==, "");
  g_assert_cmpint(compiled->status + checked->status, ==, 0);
  assert_contains(checked->out, "\"backlight.duty\", \"status\": \"pass\"");
  assert_contains(fragment, "VLED up -> PWM on");
}

static void
test_icarus_compiles_the_parameters(void)
{
  g_autoptr(PsDesign) design = test_design("B101EW01-V0", HOSTILE_NAME, NULL);
  g_autofree char *parameters = export_text(design, "verilog", NULL);

  if (!test_needs_tool("iverilog"))
    return;
  test_write("panel.vh", parameters, -1);
  test_write("top.v",
             "module top;\n`include \"panel.vh\"\ninitial $display(\"%0d %0d %0d\", "
             "PIXEL_CLOCK_HZ, H_TOTAL, V_TOTAL);\nendmodule\n",
             -1);
  g_autoptr(TestRun) compiled = test_run("iverilog", "-o", "top", "top.v", NULL);
  g_autoptr(TestRun) ran = test_run("vvp", "top", NULL);
  g_assert_cmpstr(compiled->err, ==, "");
  g_assert_cmpstr(ran->out, ==, "61500000 1408 736\n");
}

/* G101STN01.C §6.6: T2 ≥ 0, T3 ≥ 200, T4 ≥ 200, T7 ≥ 500; the design's ramps take 2.5 ms in all. */
static void
test_kernel_delays(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", HOSTILE_NAME, NULL);
  g_autoptr(PsDesign) chained = test_design("B101AW02-V0", NULL);
  g_autofree char *text = export_text(design, "drm-mode", NULL);
  g_autofree char *longer = export_text(chained, "drm-mode", NULL);

  assert_contains(text,
                  ".prepare = 3,\n\t\t.enable = 200,\n\t\t.disable = 200,\n\t\t.unprepare = 503,");
  g_assert_true(strstr(text, "*/") + 2 == strchr(text, '\n'));
  /* B101AW02 §6.5.1: T2 + T3 = 40, and T4 + T5 = 210. */
  assert_contains(longer, ".prepare = 43,\n\t\t.enable = 210,");
}

static void
test_nothing_is_invented(void)
{
  g_autoptr(TestRun) empty = test_cli("export", "--panel", "G101STN01.C", "--to", "dts");
  g_autoptr(TestRun) wide =
      test_cli("export", test_source("data/examples/good-g101stn01-c.panelscope"), "--set",
               "timing.v_sync=260", "--to", "edid", "-o", "x.bin");

  g_assert_cmpint(empty->status + wide->status, ==, 4);
  assert_contains(empty->err, "no complete timing");
  assert_contains(wide->err, "260");
}

static void
test_sequence_reads_back(void)
{
  const char *design = test_source("data/examples/good-b101ew01-v0.panelscope");
  g_autoptr(TestRun) written = test_cli("export", design, "--to", "vcd", "-o", "power.vcd");
  g_autoptr(TestRun) checked = test_cli("check", design, "--capture", "power.vcd", "--map",
                                        "vdd=vdd,lvds=lvds,vled=vled,pwm=pwm,led_en=led_en");
  g_autoptr(TestRun) drawn = test_cli("export", design, "--to", "wavedrom", "-o", "power.json");
  g_autoptr(TestRun) parsed = test_run("python3", "-m", "json.tool", "power.json", NULL);

  g_assert_cmpint(written->status, ==, 0);
  g_assert_cmpint(checked->status, ==, 0);
  g_assert_cmpint(drawn->status, ==, 0);
  assert_contains(parsed->out, "\"wave\"");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/export/read-back-equal", test_exports_read_back_equal);
  g_test_add_func("/export/dtc-compiles-the-fragment", test_dtc_compiles_the_fragment);
  g_test_add_func("/export/icarus-compiles-the-parameters", test_icarus_compiles_the_parameters);
  g_test_add_func("/export/sequence-reads-back", test_sequence_reads_back);
  g_test_add_func("/export/kernel-delays", test_kernel_delays);
  g_test_add_func("/export/nothing-is-invented", test_nothing_is_invented);
  return g_test_run();
}
