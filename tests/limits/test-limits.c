/* Both sides of every limit outside the power sequence. The figures are the datasheets'. */
#include "limits/probe.h"
#include "model/design-keys.h"

typedef struct {
  const char *panel, *rule;
  Expected limit;
  const char *settings;
} Row;

#define DERIVED PS_BASIS_DERIVED

/* clang-format off */
static const Row ranges[] = {
  { AW02, "timing.h_active", { 1024, 1024, 1024, "§6.4.1" } },
  { AW02, "timing.v_active", { 600, 600, 600, "§6.4.1" } },
  { AW02, "link.vid", { 100, NONE, NONE, "§5.1.2", DERIVED } },
  { AW02, "link.vcm", { 1.125, NONE, 1.375, "§5.1.2" } },
  { AW02, "supply.vdd", { 3.0, 3.3, 3.6, "§5.1.1" } },
  { AW02, "supply.vled", { 4.5, 5, 5.5, "§6.3" } },
  { AW02, "backlight.duty", { 15, NONE, 100, "§5.2" }, "backlight.pwm_hz=301" },
  { AW02, "backlight.duty", { 15, NONE, 100, "§5.2" }, "backlight.pwm_hz=99" },
  { AW02, "environment.operating", { 0, NONE, 50, "§4.2" } },

  { EW01, "timing.clock", { 57.2, 61.5, 80, "§6.4.1" } },
  { EW01, "timing.h_active", { 1280, 1280, 1280, "§6.4.1" } },
  { EW01, "timing.h_total", { 1310, 1408, 2047, "§6.4.1" } },
  { EW01, "timing.h_blanking", { 30, 128, 767, "§6.4.1" } },
  { EW01, "timing.v_active", { 720, 720, 720, "§6.4.1" } },
  { EW01, "timing.v_total", { 728, 736, 1023, "§6.4.1" } },
  { EW01, "timing.v_blanking", { 8, 16, 303, "§6.4.1" } },
  { EW01, "link.vid", { 100, NONE, 600, "§5.1.2" } },
  { EW01, "link.vcm", { 1.125, NONE, 1.375, "§5.1.2" } },
  { EW01, "supply.vdd", { 3.0, 3.3, 3.6, NULL, PS_BASIS_BORROWED, .soft = TRUE } },
  { EW01, "supply.vled", { 6, 12, 21, "§5.2.2" }, "variant=type-i" },
  { EW01, "supply.vled", { 4.5, 5, 5.5, "§5.2.2" }, "variant=type-ii" },
  { EW01, "backlight.pwm_frequency", { 100, NONE, 1000, "§5.2.2" } },
  { EW01, "backlight.duty", { 5, NONE, 100, "§5.2.2" }, "backlight.pwm_hz=100" },
  { EW01, "backlight.duty", { 5, NONE, 100, "§5.2.2" }, "backlight.pwm_hz=499.9" },
  { EW01, "backlight.duty", { 15, NONE, 100, "§5.2.2" }, "backlight.pwm_hz=500" },
  { EW01, "backlight.duty", { 15, NONE, 100, "§5.2.2" }, "backlight.pwm_hz=1000 variant=type-ii" },
  { EW01, "backlight.pwm_high", { 2.5, NONE, 5.5, "§5.2.2" } },
  { EW01, "backlight.pwm_low", { NONE, NONE, 0.8, "§5.2.2" } },
  { EW01, "backlight.enable_high", { 2.5, NONE, 5.5, "§5.2.2" } },
  { EW01, "backlight.enable_low", { NONE, NONE, 0.8, "§5.2.2" } },
  { EW01, "environment.operating", { 0, NONE, 50, "§4.2" } },
  { EW01, "environment.storage", { -20, NONE, 60, "§4.2" } },

  { XTN04, "timing.clock", { 66.9, 72, 80, "§6.3.1" } },
  { XTN04, "timing.h_active", { 1366, 1366, 1366, "§6.3.1" } },
  { XTN04, "timing.h_total", { 1416, 1456, NONE, "§6.3.1" } },
  { XTN04, "timing.h_blanking", { 50, 90, NONE, "§6.3.1" } },
  { XTN04, "timing.v_active", { 768, 768, 768, "§6.3.1" } },
  { XTN04, "timing.v_total", { 788, 824, NONE, "§6.3.1" } },
  { XTN04, "timing.v_blanking", { 20, 56, NONE, "§6.3.1" } },
  { XTN04, "link.vid", { 100, NONE, 600, "§5.1.2" } },
  { XTN04, "link.vcm", { 1.125, NONE, 1.375, "§5.1.2" } },
  { XTN04, "supply.vdd", { 3.0, 3.3, 3.6, "§5.1.1" } },
  { XTN04, "supply.vdd_ripple", { NONE, NONE, 100, "§5.1.1" } },
  { XTN04, "supply.vdd_inrush", { NONE, NONE, 2000, "§5.1.1" } },
  { XTN04, "supply.vled", { 6, 12, 21, "§5.2.2" } },
  { XTN04, "backlight.pwm_frequency", { 200, 1000, 10000, "§5.2.2" } },
  { XTN04, "backlight.duty", { 5, NONE, 100, "§5.2.2" } },
  { XTN04, "backlight.pwm_high", { 2.5, NONE, 5.5, "§5.2.2" } },
  { XTN04, "backlight.pwm_low", { NONE, NONE, 0.5, "§5.2.2" } },
  { XTN04, "backlight.enable_high", { 2.5, NONE, 5.5, "§5.2.2" } },
  { XTN04, "backlight.enable_low", { NONE, NONE, 0.5, "§5.2.2" } },
  { XTN04, "backlight.pull", { NONE, NONE, 10, "§5.2.2", .soft = TRUE } },
  { XTN04, "environment.operating", { 0, NONE, 50, "§4.2" } },
  { XTN04, "environment.storage", { -20, NONE, 60, "§4.2" } },

  { STN01, "timing.clock", { 40.8, 51.2, 67.2, "§6.5.1" } },
  { STN01, "timing.frame_rate", { 50, 60, 70, "§6.5.1" } },
  { STN01, "timing.h_active", { 1024, 1024, 1024, "§6.5.1" } },
  { STN01, "timing.h_total", { 1114, 1344, 1400, "§6.5.1" } },
  { STN01, "timing.h_blanking", { 90, 320, 376, "§6.5.1" } },
  { STN01, "timing.v_active", { 600, 600, 600, "§6.5.1" } },
  { STN01, "timing.v_total", { 610, 635, 800, "§6.5.1" } },
  { STN01, "timing.v_blanking", { 10, 35, 200, "§6.5.1" } },
  { STN01, "link.vid", { 100, NONE, 600, "§5.1.2" } },
  { STN01, "link.vcm", { 1.125, NONE, 1.375, "§5.1.2" } },
  { STN01, "link.skew", { NONE, NONE, 0.5, "§5.1.3" } },
  { STN01, "link.transition", { NONE, NONE, 1, "§5.1.3" } },
  { STN01, "link.imbalance", { NONE, NONE, 200, "§5.1.3" } },
  { STN01, "supply.vdd", { 3.0, 3.3, 3.6, "§5.1.1" } },
  { STN01, "supply.vdd_ripple", { NONE, NONE, 150, "§5.1.1" } },
  { STN01, "supply.vdd_inrush", { NONE, NONE, 1500, "§5.1.1" } },
  { STN01, "supply.vled", { 9, 12, 15, "§5.2.1" } },
  { STN01, "supply.vled_inrush", { NONE, NONE, 1500, "§5.2.1" } },
  { STN01, "backlight.pwm_frequency", { 190, NONE, 2000, "§5.2.1" } },
  { STN01, "backlight.duty", { 10, NONE, 100, "§5.2.1" } },
  { STN01, "backlight.pwm_high", { 2.3, NONE, 5, "§5.2.1" } },
  { STN01, "backlight.pwm_low", { 0, NONE, 0.5, "§5.2.1" } },
  { STN01, "backlight.enable_high", { 2.3, NONE, 5, "§5.2.1" } },
  { STN01, "backlight.enable_low", { 0, NONE, 0.5, "§5.2.1" } },
  { STN01, "environment.operating", { -30, NONE, 80, "§4.2" } },
  { STN01, "environment.storage", { -30, NONE, 80, "§4.2" } },
};

/* A typical value with no range round it. */
static const Row typicals[] = {
  { AW02, "timing.clock", { NONE, 50.4, NONE, "§6.4.1" } },
  { AW02, "timing.frame_rate", { NONE, 60, NONE, "§6.4.1" } },
  { AW02, "timing.h_total", { NONE, 1344, NONE, "§6.4.1" } },
  { AW02, "timing.h_blanking", { NONE, 320, NONE, "§6.4.1" } },
  { AW02, "timing.v_total", { NONE, 625, NONE, "§6.4.1" } },
  { AW02, "timing.v_blanking", { NONE, 25, NONE, "§6.4.1" } },
  { EW01, "timing.frame_rate", { NONE, 60, NONE, "§6.4.1" } },
  { XTN04, "timing.frame_rate", { NONE, 60, NONE, "§6.3.1" } },
};

static const Row absolutes[] = {
  { AW02, "supply.vdd", { -0.3, NONE, 4, "§4.1" } },
  { EW01, "supply.vdd", { -0.3, NONE, 4, "§4.1" } },
  { XTN04, "supply.vdd", { -0.3, NONE, 4, "§4.1" } },
  { STN01, "supply.vdd", { -0.3, NONE, 4, "§4.1" } },
  { STN01, "supply.vedid", { -0.3, NONE, 4, "§4.1" } },
  { STN01, "supply.vled", { -0.3, NONE, 23, "§4.1" } },
  { STN01, "backlight.pwm_high", { NONE, NONE, 6, "§4.1" } },
  { STN01, "backlight.pwm_low", { -0.3, NONE, NONE, "§4.1" } },
  { STN01, "backlight.enable_high", { NONE, NONE, 6, "§4.1" } },
  { STN01, "backlight.enable_low", { -0.3, NONE, NONE, "§4.1" } },
};

/* Absent from the datasheet, or TBD. */
static const Row gaps[] = {
  { AW02, "link.skew" }, { AW02, "link.transition" }, { AW02, "link.imbalance" },
  { AW02, "supply.vdd_ripple" }, { AW02, "supply.vdd_inrush" }, { AW02, "supply.vled_inrush" },
  { AW02, "backlight.pwm_high" }, { AW02, "backlight.pwm_low" }, { AW02, "backlight.enable_low" },
  { AW02, "backlight.pull" },
  { EW01, "link.skew" }, { EW01, "link.transition" }, { EW01, "link.imbalance" },
  { EW01, "supply.vdd_ripple" }, { EW01, "supply.vdd_inrush" }, { EW01, "supply.vled_inrush" },
  { EW01, "backlight.pull" },
  { XTN04, "link.skew" }, { XTN04, "link.transition" }, { XTN04, "link.imbalance" },
  { XTN04, "supply.vled_inrush" },
  { STN01, "backlight.pull" },
};
/* clang-format on */

/* The design key that is named after @rule, with a unit added. */
static const PsKey *
key_for(const char *rule)
{
  static const char *const units[] = { "", "_v", "_mv", "_ma", "_ns", "_kohm" };

  if (g_str_equal(rule, "backlight.pwm_frequency"))
    return ps_key_find("backlight.pwm_hz");
  if (g_str_equal(rule, "backlight.duty"))
    return ps_key_find("backlight.min_duty_pct");
  for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
    g_autofree char *path = g_strconcat(rule, units[i], NULL);
    if (ps_key_find(path))
      return ps_key_find(path);
  }
  g_error("no key for %s", rule);
}

static gboolean
is_count(const char *rule)
{
  return g_str_has_prefix(rule, "timing.h_") || g_str_has_prefix(rule, "timing.v_");
}

static const PsFinding *
probe(gconstpointer data, double value)
{
  const Row *row = data;
  g_autoptr(PsDesign) design = probe_design(row->panel, row->settings);
  PsTiming *timing = &design->timing;
  PsAxis *axis = g_str_has_prefix(row->rule, "timing.h_") ? &timing->h : &timing->v;

  if (g_str_equal(row->rule, "timing.clock"))
    timing->clock_hz = value * 1e6;
  else if (g_str_equal(row->rule, "timing.frame_rate"))
    timing->clock_hz = value * ps_axis_total(&timing->h) * ps_axis_total(&timing->v);
  else if (g_str_has_suffix(row->rule, "_total"))
    *axis = (PsAxis){ axis->active, 1, 2, value - axis->active - 3 };
  else if (g_str_has_suffix(row->rule, "_blanking"))
    *axis = (PsAxis){ axis->active, 1, 2, value - 3 };
  else if (g_str_equal(row->rule, "environment.operating"))
    design->climate.min_c = design->climate.max_c = value;
  else if (g_str_equal(row->rule, "environment.storage"))
    design->climate.storage_min_c = design->climate.storage_max_c = value;
  else if (!ps_key_set(key_for(row->rule), design, value, NULL))
    return NULL; /* a duty of over 100 % */
  return probe_finding(design, row->rule);
}

static void
test_range(gconstpointer data)
{
  const Row *row = data;

  probe_bounds(&row->limit, is_count(row->rule) ? 1 : 0.001, probe, row);
}

/* Whatever the value, the verdict is whether it lies in the range, and the advice cures it. */
static void
test_random_values(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);

  for (int i = 0; i < 2000; i++) {
    const Row *row = &ranges[g_rand_int_range(random, 0, G_N_ELEMENTS(ranges))];
    double bound = g_rand_boolean(random) ? fmin(row->limit.min, row->limit.max)
                                          : fmax(row->limit.min, row->limit.max);
    double value = bound * g_rand_double_range(random, 0.9, 1.1);
    if (is_count(row->rule))
      value = round(value);

    const PsFinding *finding = probe(row, value);
    gboolean outside = value < row->limit.min || value > row->limit.max;
    if (!finding)
      continue;
    g_assert_cmpint(ps_status_is_problem(finding->status), ==, outside);
    probe_assert_status(outside ? probe(row, finding->target) : finding, PS_STATUS_PASS);
  }
}

static void
test_typical(gconstpointer data)
{
  const Row *row = data;
  double step = is_count(row->rule) ? 1 : 0.001;
  double reach = is_count(row->rule) ? floor(row->limit.typ * 0.02) : row->limit.typ * 0.02;

  for (int side = -1; side <= 1; side += 2) {
    probe_assert_status(probe(row, row->limit.typ + side * reach), PS_STATUS_PASS);

    const PsFinding *finding = probe(row, row->limit.typ + side * (reach + step));
    probe_assert_status(finding, PS_STATUS_WARN);
    probe_assert_figure(finding, finding->range.min, NONE);
    probe_assert_figure(finding, finding->range.typ, row->limit.typ);
    probe_assert_figure(finding, finding->range.max, NONE);
    assert_contains(finding->message, "gives no range");
    assert_contains(finding->source, row->limit.section);
  }
}

static void
test_absolute(gconstpointer data)
{
  const Row *row = data;

  for (int side = -1; side <= 1; side += 2) {
    double bound = side < 0 ? row->limit.min : row->limit.max;
    if (isnan(bound))
      continue;
    g_assert_null(strstr(probe(row, bound - side * 0.001)->message, "absolute"));
    g_assert_null(strstr(probe(row, bound)->message, "absolute"));

    const PsFinding *finding = probe(row, bound + side * 0.001);
    probe_assert_status(finding, PS_STATUS_FAIL);
    assert_contains(finding->message, "absolute maximum");
    assert_contains(finding->source, row->limit.section);
    g_assert_cmpint(finding->basis, ==, PS_BASIS_DATASHEET);
  }
}

static void
test_gap(gconstpointer row)
{
  probe_assert_status(probe(row, 0.1), PS_STATUS_UNSPECIFIED);
  probe_assert_status(probe(row, 900), PS_STATUS_UNSPECIFIED);
}

static void
add_rows(const char *kind, const Row *rows, gsize count, GTestDataFunc test)
{
  for (const Row *row = rows; row < rows + count; row++) {
    g_autofree char *path = g_strjoin("/", "", kind, row->panel, row->rule, row->settings, NULL);
    g_test_add_data_func(g_strdelimit(path, " ", ','), row, test);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  add_rows("range", ranges, G_N_ELEMENTS(ranges), test_range);
  add_rows("typical", typicals, G_N_ELEMENTS(typicals), test_typical);
  add_rows("absolute", absolutes, G_N_ELEMENTS(absolutes), test_absolute);
  add_rows("unspecified", gaps, G_N_ELEMENTS(gaps), test_gap);
  g_test_add_func("/random-values", test_random_values);
  return g_test_run();
}
