#include "edid-support.h"
#include "formats/panel-store.h"

/* From the datasheets' EDID tables. Both 1024 and 1280 have a low byte of zero. */
static void
test_datasheets(void)
{
  static const struct {
    const char *id, *model;
    double clock_hz, width, height, h_total, v_total;
  } cases[] = {
    { "B101AW02-V0", "B101AW02 V0", 50.4e6, 1024, 600, 1344, 625 },
    { "B101EW01-V0", "B101EW01 V0", 61.5e6, 1280, 720, 1392, 736 },
    { "B156XTN04.3", "B156XTN04.3", 77e6, 1366, 768, 1572, 816 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(PsEdid) edid = ps_edid_decode(test_panel(cases[i].id)->edid);
    const PsTiming *timing = &ps_edid_timing(edid, 0)->timing;
    g_assert_cmpstr(edid->manufacturer, ==, "AUO");
    g_assert_cmpstr(edid->model, ==, cases[i].model);
    g_assert_true(edid->checksum_ok);
    g_assert_cmpuint(test_edid_faults(edid), ==, 0);
    g_assert_cmpfloat_with_epsilon(edid->gamma, 2.2, 1e-9);
    g_assert_cmpuint(edid->timings->len, ==, 1);
    g_assert_cmpfloat(timing->clock_hz, ==, cases[i].clock_hz);
    g_assert_cmpfloat(timing->h.active, ==, cases[i].width);
    g_assert_cmpfloat(timing->v.active, ==, cases[i].height);
    g_assert_cmpfloat(ps_axis_total(&timing->h), ==, cases[i].h_total);
    g_assert_cmpfloat(ps_axis_total(&timing->v), ==, cases[i].v_total);
  }
}

static void
test_version_1_0(void)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(test_panel("G101STN01.C")->edid);

  g_assert_cmpstr(edid->model, ==, "G101STN01.0");
  g_assert_cmpuint(edid->revision, ==, 0);
  g_assert_cmpfloat(ps_edid_timing(edid, 0)->timing.clock_hz, ==, 43.97e6);
  g_assert_cmpfloat(ps_edid_timing(edid, 0)->timing.h.active, ==, 1024);
}

/* E-EDID table 3.21: the width is byte 2 and the upper half of byte 4. */
static void
test_split_field(void)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(test_panel(TEST_PANEL)->edid);
  const PsEdidField *field = test_edid_field(edid, "Horizontal active");

  g_assert_cmphex(ps_edid_field_mask(field, 0x38), ==, 0xff);
  g_assert_cmphex(ps_edid_field_mask(field, 0x39), ==, 0);
  g_assert_cmphex(ps_edid_field_mask(field, 0x3a), ==, 0xf0);
  g_assert_true(ps_edid_field(edid, ps_edid_field_at(edid, 0x38)) == field);
  g_assert_true(ps_edid_field(edid, ps_edid_field_of_bits(edid, 0x3a, 0x01)) ==
                test_edid_field(edid, "Horizontal blanking"));
  for (guint offset = 0; offset < PS_EDID_BLOCK; offset++)
    g_assert_cmpint(ps_edid_field_at(edid, offset), >=, 0);
}

static void
test_any_corrupt_byte(void)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  for (guint offset = 0; offset < PS_EDID_BLOCK; offset++) {
    g_autoptr(GBytes) bytes = test_edid_flipped(TEST_PANEL, offset, 0x10);
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    g_autoptr(GArray) differences = ps_edid_differences(edid, test_panel(TEST_PANEL)->edid);
    g_autoptr(GBytes) repaired = ps_edid_repair_checksums(bytes);
    g_autoptr(PsEdid) sound = ps_edid_decode(repaired);
    g_assert_true(ps_edid_recognise(edid->data, edid->size));
    g_assert_false(edid->checksum_ok);
    g_assert_cmpuint(test_edid_faults(edid), >, 0);
    g_assert_cmpuint(edid->timings->len, >=, 1);
    g_assert_cmpstr(ps_edid_match(edid, panels)->id, ==, TEST_PANEL);
    g_assert_cmpuint(differences->len, ==, 1);
    g_assert_cmpuint(g_array_index(differences, guint, 0), ==, offset);
    g_assert_true(sound->checksum_ok);
  }
}

/* B156XTN04.3 with its last digit changed: a sibling that has an eDP input. */
static void
test_other_model(void)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  g_autoptr(GBytes) renamed = test_edid_flipped("B156XTN04.3", 0x7b, '3' ^ '5');
  g_autoptr(GBytes) bytes = ps_edid_repair_checksums(renamed);
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);

  g_assert_cmpstr(edid->model, ==, "B156XTN04.5");
  g_assert_null(ps_edid_match(edid, panels));
}

static void
test_truncated(void)
{
  for (gsize size = 0; size < PS_EDID_BLOCK; size++) {
    g_autoptr(GBytes) bytes =
        g_bytes_new(g_bytes_get_data(test_panel(TEST_PANEL)->edid, NULL), size);
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    g_assert_false(edid->checksum_ok);
    g_assert_cmpuint(test_edid_faults(edid), >, 0);
    g_assert_cmpuint(edid->timings->len, ==, size >= 0x48);
  }
}

static void
test_repeated_base(void)
{
  for (guint8 extensions = 0; extensions < 2; extensions++) {
    g_autoptr(GBytes) changed = test_edid_flipped(TEST_PANEL, 0x7e, extensions);
    g_autoptr(GBytes) once = ps_edid_repair_checksums(changed);
    GByteArray *array = g_bytes_unref_to_array(g_bytes_ref(once));
    g_autoptr(GBytes) twice = g_byte_array_free_to_bytes(
        g_byte_array_append(array, g_bytes_get_data(once, NULL), PS_EDID_BLOCK));
    g_autoptr(PsEdid) edid = ps_edid_decode(twice);
    g_assert_cmpuint(edid->size, ==, PS_EDID_BLOCK * (1 + extensions));
    g_assert_cmpuint(edid->timings->len, ==, 1);
    g_assert_cmpuint(test_edid_faults(edid), ==, 0);
  }
}

static GBytes *
random_edid(GRand *random)
{
  guint8 data[3 * PS_EDID_BLOCK];

  for (gsize i = 0; i < sizeof data; i++)
    data[i] = g_rand_int_range(random, 0, g_rand_boolean(random) ? 256 : 36);
  for (guint at = 0x36; at < 0x7e; at += 18) {
    if (g_rand_boolean(random))
      continue;
    data[at] = data[at + 1] = data[at + 2] = 0;
    data[at + 3] = g_rand_int_range(random, 0xf7, 0x110);
  }
  data[0x7e] = 2;
  data[0x80] = 0x02;
  data[0x100] = 0x70;
  return g_bytes_new(data, g_rand_boolean(random)
                               ? sizeof data
                               : (gsize) g_rand_int_range(random, 0, sizeof data));
}

static void
test_tree_is_sound(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);

  for (int round = 0; round < 1000; round++) {
    g_autoptr(GBytes) bytes = random_edid(random);
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    for (guint i = 0; i < edid->fields->len; i++) {
      const PsEdidField *field = ps_edid_field(edid, i);
      g_autofree char *text = ps_edid_field_text(edid, field);
      g_assert_true(g_utf8_validate(text, -1, NULL));
      g_assert_cmpuint(field->offset + field->length, <=, edid->size);
      if (field->depth == 0)
        continue;
      const PsEdidField *parent = ps_edid_field(edid, ps_edid_field_parent(edid, (int) i));
      g_assert_cmpuint(parent->depth + 1, ==, field->depth);
      g_assert_cmpuint(parent->offset, <=, field->offset);
      g_assert_cmpuint(parent->offset + parent->length, >=, field->offset + field->length);
    }
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/width-multiple-of-256-and-model-from-text", test_datasheets);
  g_test_add_func("/edid/version-1.0", test_version_1_0);
  g_test_add_func("/edid/split-field", test_split_field);
  g_test_add_func("/edid/any-corrupt-byte", test_any_corrupt_byte);
  g_test_add_func("/edid/other-model", test_other_model);
  g_test_add_func("/edid/truncated", test_truncated);
  g_test_add_func("/edid/repeated-base", test_repeated_base);
  g_test_add_func("/edid/tree-is-sound", test_tree_is_sound);
  return g_test_run();
}
