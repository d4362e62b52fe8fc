#include "edid-support.h"
#include "edid/encode.h"

static GBytes *
set(const char *label, const char *text, GError **error)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(test_panel(TEST_PANEL)->edid);

  return ps_edid_field_set(edid->bytes, test_edid_field(edid, label), text, error);
}

/* 260 is 0x104: its low byte goes to byte 9 of the descriptor, the rest to bits 4–5 of byte 11. */
static void
test_wide_sync(void)
{
  g_autoptr(GBytes) bytes = set("Horizontal sync", "260", NULL);
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);

  g_assert_cmphex(edid->data[0x3f], ==, 0x04);
  g_assert_cmphex(edid->data[0x41] & 0x30, ==, 0x10);
  g_assert_true(edid->checksum_ok);
}

static void
test_refusals(void)
{
  static const char *const cases[][3] = {
    { "Horizontal sync", "1024", "0 to 1023" },
    { "Vertical sync", "64", "0 to 63" },
    { "Vertical sync", "-1", "0 to 63" },
    { "Vertical sync", "2.5", "steps of 1" },
    { "Pixel clock", "655.36", "655.35 MHz" },
    { "Pixel clock", "61.505", "0.01 MHz" },
    { "Year", "1989", "1990" },
    { "Manufacturer", "AU0", "three letters" },
    { "Product code", "10000", "0xFFFF" },
    { "Text", "fourteen chars", "13" },
    { "Text", "é", "ASCII" },
    { "Gamma", "much", "not a number" },
    { "Header", "0", "byte by byte" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(set(cases[i][0], cases[i][1], &error));
    assert_contains(error->message, cases[i][2]);
  }
}

static void
test_own_value_changes_nothing(void)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(test_panel(TEST_PANEL)->edid);

  for (guint i = 0; i < edid->fields->len; i++) {
    g_autofree char *value = ps_edid_field_value(edid, ps_edid_field(edid, i));
    /* The model's text ends in a space, which is not shown. */
    if (!value || g_str_equal(value, edid->model))
      continue;
    g_autoptr(GBytes) bytes = ps_edid_field_set(edid->bytes, ps_edid_field(edid, i), value, NULL);
    g_assert_true(g_bytes_equal(bytes, edid->bytes));
  }
}

static PsAxis
random_axis(GRand *random, int most_porch)
{
  return (PsAxis){ g_rand_int_range(random, 1, 4500), g_rand_int_range(random, 0, most_porch),
                   g_rand_int_range(random, 1, most_porch), g_rand_int_range(random, 0, 2500),
                   g_rand_boolean(random) };
}

static gboolean
fits(const PsAxis *axis, int most_porch)
{
  return axis->active <= 4095 && ps_axis_blanking(axis) <= 4095 && axis->front <= most_porch &&
         axis->sync <= most_porch;
}

static void
test_exact_or_refused(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(15);
  g_autoptr(PsDesign) design = ps_design_new(test_panel(TEST_PANEL));
  PsTiming *timing = &design->timing;

  for (int round = 0; round < 2000; round++) {
    timing->clock_hz = g_rand_int_range(random, 1, 70000) * 1e4;
    timing->h = random_axis(random, 1150);
    timing->v = random_axis(random, 72);
    g_autoptr(GBytes) bytes = ps_edid_generate(design, NULL);
    g_assert_cmpint(bytes != NULL, ==,
                    timing->clock_hz <= 655.35e6 && fits(&timing->h, 1023) && fits(&timing->v, 63));
    if (!bytes)
      continue;
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    g_assert_true(ps_timing_equal(&ps_edid_timing(edid, 0)->timing, timing));
    g_assert_cmpuint(edid->remarks->len, ==, 0);
  }
}

static void
test_conforms(void)
{
  static const char *const ids[] = { "B101AW02-V0", "B101EW01-V0", "B156XTN04.3", "G101STN01.C" };

  if (!test_needs_tool("edid-decode"))
    return;
  for (gsize i = 0; i < G_N_ELEMENTS(ids); i++) {
    g_autoptr(PsDesign) design = test_design(ids[i], NULL);
    g_autoptr(GBytes) bytes = ps_edid_generate(design, NULL);
    g_autoptr(TestRun) run =
        test_run("edid-decode", "-c",
                 test_write("made.bin", g_bytes_get_data(bytes, NULL), PS_EDID_BLOCK), NULL);
    assert_contains(run->out, "EDID conformity: PASS");
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/encode/wide-sync", test_wide_sync);
  g_test_add_func("/edid/encode/refusals", test_refusals);
  g_test_add_func("/edid/encode/own-value-changes-nothing", test_own_value_changes_nothing);
  g_test_add_func("/edid/encode/exact-or-refused", test_exact_or_refused);
  g_test_add_func("/edid/encode/conforms", test_conforms);
  return g_test_run();
}
