#include <string.h>

#include "formats/design-file.h"
#include "formats/timing/import.h"
#include "model/text.h"
#include "support/support.h"

static PsImport *
parse(const char *text, gssize size, GError **error)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, size < 0 ? strlen(text) : (gsize) size);

  return ps_import_parse(bytes, "f", error);
}

static char *
numbers_of(const PsTiming *t)
{
  return g_strdup_printf("%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f", t->clock_hz,
                         t->h.active, t->h.front, t->h.sync, t->h.back, t->v.active, t->v.front,
                         t->v.sync, t->v.back);
}

static void
assert_first_timing(const char *text, gssize size, const char *expected)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsImport) import = parse(text, size, &error);

  if (error)
    g_error("%s\n%s", error->message, text);
  g_assert_cmpuint(import->timings->len, >, 0);
  g_autofree char *numbers = numbers_of(&ps_import_timing(import, 0)->timing);
  g_assert_cmpstr(numbers, ==, expected);
}

static void
test_samples(void)
{
  g_autofree char *table = test_read(test_source("tests/import/samples/expected.tsv"));
  g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);

  g_assert_cmpuint(g_strv_length(rows), ==, 14);
  for (int r = 1; rows[r]; r++) {
    g_auto(GStrv) row = g_strsplit(rows[r], "\t", 2);
    g_autofree char *path = g_build_filename(test_source("tests/import/samples"), row[0], NULL);
    g_autofree char *text = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &text, &size, NULL));
    assert_first_timing(text, (gssize) size, row[1]);
    if (g_str_has_suffix(path, ".dtb"))
      continue;
    g_autoptr(GString) windows = g_string_new(text);
    g_string_replace(windows, "\n", "\r\n", 0);
    g_autofree char *wide = g_convert(windows->str, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_first_timing(windows->str, -1, row[1]);
    assert_first_timing(wide, (gssize) size, row[1]);
  }
}

#define SIZES                                                                                      \
  "hactive = <1024>; vactive = <600>; hfront-porch = <160>; hsync-len = <20>; hback-porch = "      \
  "<140>; vfront-porch = <12>; vsync-len = <3>; vback-porch = <20>;"
#define TIMING(hz) "clock-frequency = <" hz ">; " SIZES
#define COUNTS " 1024 1184 1204 1344 600 612 615 635"

/* Each is the same 50 MHz timing, and where there is another, that one must lose. */
static void
test_other_spellings(void)
{
  static const char *const texts[] = {
    "xrandr --newmode 1024x600 50" COUNTS " -hsync",
    "\"1024x600\" 50,00" COUNTS,
    "# Modeline \"old\" 40" COUNTS "\nModeLine \"new\" 50.0" COUNTS,
    "[drm] Modeline \"a\": 47 40000" COUNTS " 0x40 0xa\n[drm] Modeline \"b\": 59 50000" COUNTS
    " 0x48 0xa",
    "id 0:\"1024x600\" freq 59 clock 50000 hdisp 1024 hss 1184 hse 1204 htot 1344 vdisp 600 vss "
    "612 vse 615 vtot 635 type 0x48 flags 0xa",
    "31 30 connected HDMI-A-1 0x0 1 30\n #0 a 47 " COUNTS
    " 40000 flags: ; type: preferred\n33 32 connected LVDS-1 0x0 1 32\n b 59 " COUNTS
    " 50000 flags: ; type: driver",
    "video-mode=sunxi:x:1024,y:600,depth:24,pclk:20000,le:140,ri:160,up:20,lo:12,hs:20,vs:3,sync:0,"
    "vmode:0",
    "{ DRM_MODE(\"1024x600\", DRM_MODE_TYPE_DRIVER, 50000, 1024, 1184,\n 1204, 1344, 0, 600, 612, "
    "615, 635, 0, DRM_MODE_FLAG_NHSYNC) },",
    "#define W 1024\nstatic struct fb_videomode m[] = { { .name = \"a,b}\", .xres = W, .yres = "
    "600, .pixclock = KHZ2PICOS(50000), .left_margin = 140, .right_margin = 160, .upper_margin = "
    "20, .lower_margin = 12, .hsync_len = 20, .vsync_len = 3 } };",
    "struct fb_videomode m = { NULL, 60, 1024, 600, 20000, 140, 160, 20, 12, 20, 3, 0, "
    "FB_VMODE_NONINTERLACED };",
    ".pixelclock.typ = 50 * 1000 * 1000, .hactive.typ = 1024, .hfront_porch.typ = 160, "
    ".hsync_len.typ = 20, .hback_porch.typ = 140, .vactive.typ = 600, .vfront_porch.typ = 12, "
    ".vsync_len.typ = 3, .vback_porch.typ = 20,",
    TIMING("50000000"),
    TIMING("60000000 50000000 40000000") " }; };",
    "#define MHZ 1000000\n#define CLOCK (0x19 * 2 * MHZ) /* x */\n/ { t { " TIMING(
        "CLOCK") " }; };",
    "/ { a: t { " TIMING("40000000") " }; }; &a { clock-frequency = <50000000>; };",
    "/ { t { " TIMING(
        "40000000") " }; }; &{/t} { clock-frequency = /bits/ 32 <(1 > 0 ? 100000000 >> 1 : 0)>; };",
    "#if 0\n t { " TIMING("40000000") " };\n#else\n t { " TIMING("50000000") " };\n#endif\n",
    "/ { a { " TIMING("40000000") " }; b { " TIMING("50000000") " }; /delete-node/ a; };",
    "/ { x { status = \"disabled\"; t { " TIMING("40000000") " }; }; y { t { " TIMING(
        "50000000") " }; }; };",
    "&lcdif { t { " TIMING("40000000") " }; }; &ldb { t { " TIMING("50000000") " }; };",
    "/plugin/; / { fragment@0 { target-path = \"/\"; __overlay__ { p = MACRO(a, b); q = [00 11]; t "
    "{ " TIMING("50000000") " }; }; }; };",
  };

  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
    assert_first_timing(texts[i], -1, "50000000\t1024\t160\t20\t140\t600\t12\t3\t20");
}

/* Field report 18 among them. */
static void
test_refusals(void)
{
  static const char *const cases[][2] = {
    { "mode \"1024x600\"\n geometry 1024 600 1024 600 32\n timings 0 0 0 0 0 0 0\nendmode\n",
      "f:1: this is no real timing" },
    { "default connected\n 1024x600 (0x1) 36.864MHz *current\n h: width 1024 start 0 end 0 total "
      "1024 skew 0\n v: height 600 start 0 end 0 total 600\n",
      "f:2: this is no real timing" },
    { "Modeline \"x\" 50 1024 1024 1024 1024 600 600 600 600", "no real timing" },
    { "Modeline \"x\" 50 1024 1184 1100 1344 600 612 615 635", "negative" },
    { "\nModeline \"x\" 50 1024 1184 1204 1344 600", "f:2: this mode lacks" },
    { "t {\n clock-frequency = <LCD_CLOCK>; " SIZES " };",
      "f:2: “clock-frequency” is “LCD_CLOCK”" },
    { "l { native-mode = <&b>; a { " TIMING("1") " };\n b: b { " SIZES " }; };",
      "f:2: the timing lacks “clock-frequency”" },
    { "#define A (A + A)\nt { " TIMING("A") " };", "“A”" },
    { "/dts-v1/; / { model = \"x\"; };", "no timing" },
    { "\xd0\x0d\xfe\xed", "damaged" },
    { "hello", "no timing found" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(parse(cases[i][0], -1, &error));
    assert_contains(error->message, cases[i][1]);
  }
}

static PsDesign *
imported(const char *panel, const char *text, guint index)
{
  g_autoptr(PsImport) import = parse(text, -1, NULL);
  PsDesign *design = ps_design_new(test_panel(panel));

  g_assert_nonnull(import);
  ps_import_apply(import, index, design);
  return design;
}

static void
test_the_rest_of_a_tree(void)
{
  g_autoptr(PsDesign) design = imported(
      "G101STN01.C",
      "/ { v12: a { regulator-min-microvolt = <12000000>; regulator-max-microvolt = <12000000>; "
      "};\n"
      "v3: b { regulator-min-microvolt = <1800000>; regulator-max-microvolt = <3300000>; };\n"
      "other { compatible = \"pwm-backlight\"; pwms = <&p 0 1000>; };\n"
      "bl: c { compatible = \"pwm-backlight\"; pwms = <&p 1 5000000 PWM_POLARITY_INVERTED>; "
      "power-supply = <&v12>; brightness-levels = <0 1000>; num-interpolated-steps = <20>; };\n"
      "panel { backlight = <&bl>; power-supply = <&v3>; }; };\n"
      "&lvds { rockchip,data-mapping = \"jeida\"; rockchip,data-width = <24>; rockchip,output = "
      "\"duallvds\"; };",
      0);
  g_autoptr(PsDesign) second = imported(
      "G101STN01.C",
      "&ldb { a { fsl,data-mapping = \"spwg\"; fsl,data-width = <18>; t { " TIMING(
          "50000000") " }; };"
                      "b { fsl,data-mapping = \"spwg\"; fsl,data-width = <24>; t { " TIMING(
                          "40000000") " }; }; };",
      1);

  g_assert_cmpfloat(design->backlight.pwm_hz, ==, 200);
  g_assert_cmpfloat(design->backlight.min_duty_pct, ==, 5);
  g_assert_cmpfloat(design->vled.volts, ==, 12);
  g_assert_false(ps_known(design->vdd.volts));
  g_assert_cmpint(design->link.format, ==, PS_FORMAT_JEIDA_24);
  g_assert_cmpint(test_status(design, "link.channels"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(design, "backlight.polarity"), ==, PS_STATUS_WARN);
  g_assert_cmpint(test_status(design, "sequence.T3"), ==, PS_STATUS_UNMEASURED);
  g_assert_cmpint(second->link.format, ==, PS_FORMAT_VESA_24);
  g_assert_cmpint(second->link.other_format, ==, PS_FORMAT_UNKNOWN);
}

static void
test_field_reports_7_to_10(void)
{
  static const char *const cases[][5] = {
    { "drm-mode.c.txt", "B101EW01-V0", "✖ Fail",
      "drm-mode.c.txt:2: 43.86 MHz is below the minimum of 57.2 MHz", "[timing.clock]" },
    { "panel-lvds.dts", "G101STN01.C", "✖ Fail",
      "panel-lvds.dts:8: 20000 Hz is above the maximum of 2000 Hz", "a period of 500000 ns" },
    { "panel-lvds.dts", "G101STN01.C", "✖ Fail",
      "panel-lvds.dts:9: 1.5686 % is below the minimum of 10 %", "at least 26 of 255" },
    { "ldb-disagree.dts", "B156XTN04.3", "▲ Warning",
      "ldb-disagree.dts:10: The device tree says two things", "ldb-disagree.dts:4" },
  };
  g_autoptr(GRegex) wrapping = g_regex_new("\\s+", 0, 0, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *path =
        g_build_filename(test_source("tests/import/samples"), cases[i][0], NULL);
    g_autoptr(TestRun) run = test_cli("check", "--panel", cases[i][1], "--timing", path);
    g_autofree char *text = g_regex_replace_literal(wrapping, run->out, -1, 0, " ", 0, NULL);
    for (int part = 2; part < 5; part++)
      assert_contains(text, cases[i][part]);
    g_assert_cmpint(run->status, ==, i < 3);
  }
}

/* Random expressions, with C's own arithmetic as the reference. */
static void
test_random_expressions(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(14);

  for (int round = 0; round < 200; round++) {
    int a = g_rand_int_range(rand, 1, 9000), b = g_rand_int_range(rand, 1, 900),
        c = g_rand_int_range(rand, 1, 90), d = g_rand_int_range(rand, 0, 5);
    g_autofree char *text = g_strdup_printf(
        "#define B 0%o\nt { " TIMING("(0x%x * B - B / %d + (%d %% %d << %d | 5) + 1000U)") " };", b,
        a, c, a, c, d);
    g_autoptr(PsImport) import = parse(text, -1, NULL);
    int expected = a * b - b / c + (a % c << d | 5) + 1000;
    g_assert_cmpfloat(ps_import_timing(import, 0)->timing.clock_hz, ==, expected);
  }
}

static void
test_doubts_reach_the_verdict(void)
{
  static const char *const changes[][3] = {
    { "data-mapping", "status = \"disabled\"; data-mapping", "disabled node" },
    { "pwms =", "status = \"disabled\"; pwms =", "“backlight”" },
    { "regulator-min", "status = \"disabled\"; regulator-min", "“regulator-lcd”" },
    { "\tpanel {",
      "ldb { status = \"disabled\"; port { out: endpoint { }; }; }; panel { port { endpoint { "
      "remote-endpoint = <&out>; }; };",
      "“ldb”" },
    { "jeida-18", "jeida18", "none of" },
    { "panel-timing", "panel-timings", "only from a node" },
    { "\n};\n", "\n};\n#include \"revision.dtsi\"\n", "include is not read" },
    { "/dts-v1/;", "/dts-v1/;\n#include \"soc.dtsi\"", NULL },
  };
  g_autofree char *sound = test_read(test_source("docs/samples/board.dts"));

  for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
    g_autoptr(GString) text = g_string_new(sound);
    g_assert_cmpuint(g_string_replace(text, changes[i][0], changes[i][1], 1), ==, 1);
    g_autoptr(PsImport) import = parse(text->str, -1, NULL);
    g_autoptr(PsDesign) design = ps_design_new(test_panel("G101STN01.C"));

    ps_import_apply(import, 0, design);
    g_assert_true(ps_design_save(design, test_scratch("saved.panelscope"), NULL));
    g_autoptr(PsDesign) reopened = ps_design_load(test_scratch("saved.panelscope"), NULL);
    g_autoptr(GPtrArray) findings = ps_check(reopened);
    const PsFinding *finding = ps_findings_find(findings, "timing.source");
    g_assert_cmpint(finding != NULL, ==, changes[i][2] != NULL);
    if (finding) {
      g_assert_cmpint(finding->status, ==, PS_STATUS_WARN);
      assert_contains(finding->message, changes[i][2]);
    }
  }

  const char *board = test_source("docs/samples/board.dts");
  g_autoptr(TestRun) twice =
      test_cli("check", "--panel", "G101STN01.C", "--timing", board, "--timing", board);
  g_assert_cmpint(twice->status, ==, 2);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/import/samples", test_samples);
  g_test_add_func("/import/other-spellings", test_other_spellings);
  g_test_add_func("/import/refusals", test_refusals);
  g_test_add_func("/import/the-rest-of-a-tree", test_the_rest_of_a_tree);
  g_test_add_func("/import/field-reports-7-to-10", test_field_reports_7_to_10);
  g_test_add_func("/import/random-expressions", test_random_expressions);
  g_test_add_func("/import/doubts-reach-the-verdict", test_doubts_reach_the_verdict);
  return g_test_run();
}
