/* Both sides of every sequence interval, under each of its readings. The limits are the
 * datasheets'; the edges are the reconstruction that docs/rules.md describes. */
#include "limits/probe.h"

#define RAMP_MS 2

typedef struct {
  const char *signal;
  gboolean rising;
  double share; /* of the ramp that has gone by */
} Point;

typedef struct {
  const char *panel, *name;
  Point from, to;
  Expected limit;
  const char *settings;
} Row;

/* clang-format off */
#define START(signal) { signal, TRUE, 0 }
#define ON(signal) { signal, TRUE, 0.5 }
#define UP(signal) { signal, TRUE, 1 }
#define DOWN(signal) { signal, FALSE, 0 }
#define OFF(signal) { signal, FALSE, 0.5 }
#define GONE(signal) { signal, FALSE, 1 }

#define B101 "§6.5.1", PS_BASIS_RECONSTRUCTED
#define G101 "§6.6", PS_BASIS_RECONSTRUCTED
#define BORROWED NULL, PS_BASIS_BORROWED, TRUE

static const Row rows[] = {
  { AW02, "T1", START("vdd"), UP("vdd"), { 0.5, NONE, 10, B101 } },
  { AW02, "T2", UP("vdd"), ON("lvds_en"), { 10, NONE, NONE, B101 } },
  { AW02, "T3", ON("lvds_en"), ON("lvds"), { 30, 40, 90, B101 } },
  { AW02, "T3", UP("vdd"), ON("lvds"), { 30, 40, 90, B101 } },
  { AW02, "T4", ON("lvds"), ON("pwm"), { 200, NONE, NONE, B101 } },
  { AW02, "T4", ON("lvds"), ON("led_en"), { 200, NONE, NONE, B101 } },
  { AW02, "T5", ON("pwm"), ON("led_en"), { 10, NONE, NONE, B101 } },
  { AW02, "T6", OFF("led_en"), OFF("pwm"), { 0, NONE, NONE, B101 } },
  { AW02, "T7", OFF("pwm"), OFF("lvds"), { 110, NONE, NONE, B101 } },
  { AW02, "T7", OFF("led_en"), OFF("lvds"), { 110, NONE, NONE, B101 } },
  { AW02, "T8", OFF("lvds"), OFF("lvds_en"), { 0, 16, 80, B101 } },
  { AW02, "T8", OFF("lvds"), DOWN("vdd"), { 0, 16, 80, B101 } },
  { AW02, "T9", OFF("lvds_en"), DOWN("vdd"), { 0, NONE, NONE, B101, .exclusive = TRUE } },
  { AW02, "T10", DOWN("vdd"), GONE("vdd"), { NONE, 10, 30, B101 } },
  { AW02, "T11", GONE("vdd"), START("vdd"), { 1000, NONE, NONE, B101 } },

  { EW01, "T1", START("vdd"), UP("vdd"), { 0.5, NONE, 10, B101 } },
  { EW01, "T2", UP("vdd"), ON("lvds"), { 0, NONE, 50, B101 } },
  { EW01, "T3", ON("lvds"), START("vled"), { 200, NONE, NONE, B101 } },
  { EW01, "T3", ON("lvds"), ON("led_en"), { 200, NONE, NONE, B101 } },
  { EW01, "T4", START("vled"), UP("vled"), { 0.5, NONE, 10, B101 } },
  { EW01, "T5", UP("vled"), ON("pwm"), { 10, NONE, NONE, B101 } },
  { EW01, "T6", ON("pwm"), ON("led_en"), { 10, NONE, NONE, B101 } },
  { EW01, "T7", OFF("led_en"), OFF("pwm"), { 0, NONE, NONE, B101 } },
  { EW01, "T8", OFF("pwm"), DOWN("vled"), { 10, NONE, 200, B101 }, "variant=type-i" },
  { EW01, "T8", OFF("pwm"), DOWN("vled"), { 10, NONE, NONE, B101 }, "variant=type-ii" },
  { EW01, "T9", DOWN("vled"), GONE("vled"), { 0, NONE, 10, B101 } },
  { EW01, "T10", GONE("vled"), OFF("lvds"), { 200, NONE, NONE, B101 } },
  { EW01, "T10", OFF("led_en"), OFF("lvds"), { 200, NONE, NONE, B101 } },
  { EW01, "T11", OFF("lvds"), DOWN("vdd"), { 0.5, NONE, 50, B101 } },
  { EW01, "T12", DOWN("vdd"), GONE("vdd"), { 0, NONE, 10, B101 } },
  { EW01, "T13", GONE("vdd"), START("vdd"), { 400, NONE, NONE, B101 } },

  { STN01, "T1", START("vdd"), UP("vdd"), { 0.5, NONE, 10, G101 } },
  { STN01, "T2", UP("vdd"), ON("lvds"), { 0, NONE, 50, G101 } },
  { STN01, "T3", ON("lvds"), ON("led_en"), { 200, NONE, NONE, G101 } },
  { STN01, "T4", OFF("led_en"), OFF("lvds"), { 200, NONE, NONE, G101 } },
  { STN01, "T5", OFF("lvds"), DOWN("vdd"), { 0, NONE, 50, G101 } },
  { STN01, "T6", DOWN("vdd"), GONE("vdd"), { 0, NONE, 10, G101 } },
  { STN01, "T7", GONE("vdd"), START("vdd"), { 500, NONE, NONE, G101 } },
  { STN01, "T8", UP("vled"), ON("pwm"), { 10, NONE, NONE, G101 } },
  { STN01, "T9", OFF("pwm"), DOWN("vled"), { 10, NONE, NONE, G101 } },
  { STN01, "T10", ON("pwm"), ON("led_en"), { 10, NONE, NONE, G101 } },
  { STN01, "T11", OFF("led_en"), OFF("pwm"), { 10, NONE, NONE, G101 } },
  { STN01, "T12", START("vled"), UP("vled"), { 0.5, NONE, 10, G101 } },

  { XTN04, "T2", UP("vdd"), ON("lvds"), { 0, NONE, 50, BORROWED } },
  { XTN04, "T3", ON("lvds"), ON("led_en"), { 200, NONE, NONE, "§6.4.1", PS_BASIS_RECONSTRUCTED, TRUE } },
  { XTN04, "T4", OFF("led_en"), OFF("lvds"), { 200, NONE, NONE, BORROWED } },
  { XTN04, "T5", OFF("lvds"), DOWN("vdd"), { 0, NONE, 50, BORROWED } },
  { XTN04, "T6", DOWN("vdd"), GONE("vdd"), { 0, NONE, 10, BORROWED } },
  { XTN04, "T7", GONE("vdd"), START("vdd"), { 500, NONE, NONE, BORROWED } },
  { XTN04, "T8", UP("vled"), ON("pwm"), { 10, NONE, NONE, BORROWED } },
  { XTN04, "T9", OFF("pwm"), DOWN("vled"), { 10, NONE, NONE, BORROWED } },
  { XTN04, "T10", ON("pwm"), ON("led_en"), { 10, NONE, NONE, BORROWED } },
  { XTN04, "T11", OFF("led_en"), OFF("pwm"), { 10, NONE, NONE, BORROWED } },
};

/* The minimum is recommended by a note; the maximum is borrowed. */
static const Row half_borrowed[] = {
  { XTN04, "T1", START("vdd"), UP("vdd") },
  { XTN04, "T12", START("vled"), UP("vled") },
};
/* clang-format on */

/* A sequence of this reading's signals alone, so that no other reading can be measured. */
static const PsFinding *
probe(gconstpointer data, double length_ms)
{
  const Row *row = data;
  const Point *from = &row->from, *to = &row->to;
  g_autoptr(PsDesign) design = probe_design(row->panel, row->settings);
  g_autofree char *id = g_strconcat("sequence.", row->name, NULL);
  GArray *steps = g_array_set_size(design->sequence, 0);

  if (g_str_equal(from->signal, to->signal) && from->rising == to->rising) {
    if (length_ms < 0)
      return NULL;
    ps_sequence_add(steps, from->signal, from->rising, 0, length_ms);
    return probe_finding(design, id);
  }
  ps_sequence_add(steps, from->signal, from->rising, 1000 - from->share * RAMP_MS, RAMP_MS);
  ps_sequence_add(steps, to->signal, to->rising, 1000 + length_ms - to->share * RAMP_MS, RAMP_MS);
  return probe_finding(design, id);
}

static void
test_interval(gconstpointer data)
{
  const Row *row = data;

  probe_bounds(&row->limit, 0.001, probe, row);
}

static void
test_half_borrowed(void)
{
  for (const Row *row = half_borrowed; row < half_borrowed + G_N_ELEMENTS(half_borrowed); row++) {
    probe_assert_status(probe(row, 0.5), PS_STATUS_PASS);
    probe_assert_status(probe(row, 10), PS_STATUS_PASS);

    const PsFinding *finding = probe(row, 0.499);
    probe_assert_status(finding, PS_STATUS_WARN);
    g_assert_cmpint(finding->basis, ==, PS_BASIS_RECONSTRUCTED);
    assert_contains(finding->source, "§6.4.1");
    assert_contains(finding->message, "recommendation");

    finding = probe(row, 10.001);
    probe_assert_status(finding, PS_STATUS_WARN);
    g_assert_cmpint(finding->basis, ==, PS_BASIS_BORROWED);
  }
}

/* The panel files hold no reading beyond those that are tested here. */
static void
test_no_other_readings(void)
{
  static const char *const panels[] = { AW02, EW01, XTN04, STN01 };
  guint readings = 1; /* B101EW01's T8 has a row for each variant */

  for (gsize p = 0; p < G_N_ELEMENTS(panels); p++) {
    const PsPanel *panel = test_panel(panels[p]);
    for (guint i = 0; i < panel->intervals->len; i++)
      readings += ps_panel_interval(panel, i)->readings->len;
  }
  g_assert_cmpuint(readings, ==, G_N_ELEMENTS(rows) + G_N_ELEMENTS(half_borrowed));
}

static void
test_random_lengths(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(3);

  for (int i = 0; i < 2000; i++) {
    const Row *row = &rows[g_rand_int_range(random, 0, G_N_ELEMENTS(rows))];
    double length_ms = pow(10, g_rand_double_range(random, -2, 4));
    const PsFinding *finding = probe(row, length_ms);
    gboolean outside = length_ms < row->limit.min || length_ms > row->limit.max;

    probe_assert_figure(finding, finding->value, length_ms);
    g_assert_cmpint(ps_status_is_problem(finding->status), ==, outside);
    probe_assert_status(outside ? probe(row, finding->target) : finding, PS_STATUS_PASS);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (const Row *row = rows; row < rows + G_N_ELEMENTS(rows); row++) {
    g_autofree char *path = g_strjoin("/", "", row->panel, row->name, row->from.signal,
                                      row->to.signal, row->settings, NULL);
    g_test_add_data_func(path, row, test_interval);
  }
  g_test_add_func("/half-borrowed", test_half_borrowed);
  g_test_add_func("/no-other-readings", test_no_other_readings);
  g_test_add_func("/random-lengths", test_random_lengths);
  return g_test_run();
}
