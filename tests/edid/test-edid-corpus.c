/* Real dumps, against the datasheets and against edid-decode. */
#include <string.h>

#include "edid-support.h"
#include "formats/edid/edid-file.h"
#include "formats/panel-store.h"
#include "model/text.h"

static void
assert_is_builtin(const char *relative, const char *panel_id)
{
  g_autoptr(GError) error = NULL;
  const char *path = test_shared(relative);

  if (!path)
    return;
  g_autoptr(GBytes) bytes = ps_edid_file_load(path, &error);
  g_assert_no_error(error);
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
  g_assert_true(g_bytes_equal(edid->bytes, test_panel(panel_id)->edid));
}

static void
test_real_dumps(void)
{
  assert_is_builtin("samples/edid/panels/AUO20D2_44427A32B938.bin", "B101AW02-V0");
  assert_is_builtin("samples/edid/panels/AUO10D5_C51D1C91209A.bin", "B101EW01-V0");
  assert_is_builtin("samples/edid/panels/AUO43EC_94001837F703.bin", "B156XTN04.3");
}

static void
test_datasheet_tables(void)
{
  assert_is_builtin("datasheets/B156XTN04.3.txt", "B156XTN04.3");
  assert_is_builtin("datasheets/G101STN01.C.txt", "G101STN01.C");
  assert_is_builtin("datasheets/B101EW01-V0.txt", "B101EW01-V0");
  assert_is_builtin("datasheets/B101AW02-V0.txt", "B101AW02-V0");
}

static double
group_number(const GMatchInfo *match, int group)
{
  g_autofree char *text = g_match_info_fetch(match, group);

  return text ? g_ascii_strtod(text, NULL) : 0;
}

/* A number that edid-decode prints, or NAN. */
static double
printed(const char *text, const char *pattern)
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;

  return g_regex_match(regex, text, 0, &match) ? group_number(match, 1) : NAN;
}

static void
compare_display(const PsEdid *edid, const char *text)
{
  static const char *const coordinates[] = {
    "Red  : ([\\d.]+)", "Red  : \\S+ ([\\d.]+)", "Green: ([\\d.]+)", "Green: \\S+ ([\\d.]+)",
    "Blue : ([\\d.]+)", "Blue : \\S+ ([\\d.]+)", "White: ([\\d.]+)", "White: \\S+ ([\\d.]+)",
  };
  g_autofree char *identity =
      g_strdup_printf("Manufacturer: %s\n    Model: %u\n", edid->manufacturer, edid->product_code);
  g_autofree char *version = g_strdup_printf("Revision: %u.%u\n", edid->version, edid->revision);

  assert_contains(text, identity);
  assert_contains(text, version);
  g_assert_cmpfloat(ps_or(edid->width_cm, 0), ==,
                    ps_or(printed(text, "Maximum image size: (\\d+)"), 0));
  g_assert_cmpfloat(ps_or(edid->height_cm, 0), ==,
                    ps_or(printed(text, "Maximum image size: \\d+ cm x (\\d+)"), 0));
  g_assert_cmpfloat_with_epsilon(
      ps_or(edid->gamma, 0),
      ps_or(printed(text, "Features:\n(?:    .*\n)*?    Gamma: ([\\d.]+)"), 0), 1e-6);
  for (int i = 0; i < 8; i++)
    g_assert_cmpfloat_with_epsilon(edid->chromaticity[i / 2][i % 2], printed(text, coordinates[i]),
                                   1.01e-4);
}

/* edid-decode lists a border, which lies on both sides, apart from the back porch. */
static void
compare_axis(const PsAxis *axis, const GMatchInfo *match, int active, int front)
{
  g_assert_cmpfloat(axis->active, ==, group_number(match, active));
  g_assert_cmpfloat(axis->front, ==, group_number(match, front));
  g_assert_cmpfloat(axis->sync, ==, group_number(match, front + 1));
  g_assert_cmpfloat(axis->back, ==,
                    group_number(match, front + 2) + 2 * group_number(match, front + 4));
  g_autofree char *polarity = g_match_info_fetch(match, front + 3);
  g_assert_cmpint(axis->sync_positive, ==, g_strcmp0(polarity, "P") == 0);
}

static guint
compare_timings(const PsEdid *edid, const char *text)
{
  g_autoptr(GRegex) regex = g_regex_new(
      "DTD[ \\d]*: +(\\d+)x(\\d+).* ([\\d.]+) MHz.*\n"
      " +Hfront +(\\d+) Hsync +(\\d+) Hback +(-?\\d+)(?: Hpol (.))?(?: Hborder (\\d+))?.*\n"
      " +Vfront +(\\d+) Vsync +(\\d+) Vback +(-?\\d+)(?: Vpol (.))?(?: Vborder (\\d+))?",
      0, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  guint count = 0;

  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_assert_cmpuint(count, <, edid->timings->len);
    const PsTiming *timing = &ps_edid_timing(edid, count++)->timing;
    g_assert_cmpfloat_with_epsilon(timing->clock_hz, group_number(match, 3) * 1e6, 1);
    compare_axis(&timing->h, match, 1, 4);
    compare_axis(&timing->v, match, 2, 9);
  }
  g_assert_cmpuint(count, ==, edid->timings->len);
  return count;
}

static void
test_folder(gconstpointer relative)
{
  const char *folder = test_shared(relative);
  guint files = 0, timings = 0;

  if (!folder || !test_needs_tool("edid-decode"))
    return;
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  for (const char *name; (name = g_dir_read_name(dir)); files++) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GBytes) bytes = ps_edid_file_load(path, NULL);
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    g_autoptr(TestRun) run =
        test_run("edid-decode", test_write(name, edid->data, edid->size), NULL);
    g_test_message("%s", name);
    compare_display(edid, run->out);
    timings += compare_timings(edid, run->out);
    g_assert_cmpint(ps_edid_match(edid, panels) != NULL, ==, g_str_has_suffix(folder, "panels"));
  }
  g_test_message("%u files and %u timings agree", files, timings);
  g_assert_cmpuint(files, >, 0);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/corpus/real-dumps", test_real_dumps);
  g_test_add_data_func("/edid/corpus/panels", "samples/edid/panels", test_folder);
  g_test_add_data_func("/edid/corpus/siblings", "samples/edid/siblings", test_folder);
  g_test_add_data_func("/edid/corpus/laptop", "samples/edid/laptop", test_folder);
  g_test_add_data_func("/edid/corpus/monitor", "samples/edid/monitor", test_folder);
  g_test_add_func("/edid/corpus/datasheet-tables", test_datasheet_tables);
  return g_test_run();
}
