/* The real exports and the reference sequences in ../shared. */
#include <string.h>

#include "check/bench/measure.h"
#include "formats/capture/capture-file.h"
#include "model/error.h"
#include "model/text.h"
#include "support/support.h"

enum {
  PATH,
  DIALECT,
  CHANNELS = 7,
  ROWS,
  FIRST,
  LAST,
  LEAST,
  MOST,
  NOTES = 15
};

static void
assert_near(const char *path, const char *what, double got, const char *wanted)
{
  if (!(fabs(got - g_ascii_strtod(wanted, NULL)) <= 1e-6 * fabs(got)))
    g_error("%s: %s is %.9g, not %s", path, what, got, wanted);
}

/* For a VCD the manifest's notes name the variable that its figures are of. */
static const PsWave *
described_wave(const PsCapture *capture, const char *notes)
{
  g_auto(GStrv) parts = g_regex_split_simple("min/max are for (.+) \\(\\d+ value", notes, 0, 0);

  for (guint c = 0; g_strv_length(parts) == 3 && c < capture->channels->len; c++)
    if (ps_name_equal(ps_capture_channel(capture, c)->name, parts[1]))
      return ps_capture_channel(capture, c)->wave;
  return ps_capture_channel(capture, 0)->wave;
}

static void
check_row(const char *folder, GStrv row)
{
  g_autofree char *path = g_build_filename(folder, row[PATH], NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(path, NULL, &error);

  if (g_str_equal(row[FIRST], "NA")) {
    g_assert_error(error, PS_ERROR, PS_ERROR_AMBIGUOUS);
    g_clear_error(&error);
    capture = ps_capture_load(path, &(PsCaptureOptions){ .sample_interval_s = 1 }, &error);
    g_assert_no_error(error);
  } else {
    g_assert_no_error(error);
    assert_near(row[PATH], "the first time", capture->first_s, row[FIRST]);
    assert_near(row[PATH], "the last time", capture->last_s, row[LAST]);
  }
  assert_near(row[PATH], "the channel count", capture->channels->len, row[CHANNELS]);
  assert_near(row[PATH], "the row count", (double) capture->rows, row[ROWS]);
  assert_near(row[PATH], "the minimum", described_wave(capture, row[NOTES])->min, row[LEAST]);
  assert_near(row[PATH], "the maximum", described_wave(capture, row[NOTES])->max, row[MOST]);
}

/* The rows of a table under its heading line. */
static GPtrArray *
read_rows(const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename(folder, name, NULL);
  g_autofree char *text = test_read(path);
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);

  for (int i = 1; lines[i] && *lines[i]; i++)
    g_ptr_array_add(rows, g_strsplit(lines[i], "\t", -1));
  g_assert_cmpuint(rows->len, >, 0);
  return rows;
}

static void
test_manifest(void)
{
  const char *folder = test_shared("samples/captures");
  g_autoptr(GPtrArray) rows = folder ? read_rows(folder, "MANIFEST.tsv") : NULL;

  for (guint r = 0; rows && r < rows->len; r++)
    check_row(folder, rows->pdata[r]);
}

static void
check_sequence(const char *folder, GStrv row)
{
  g_autofree char *path = g_build_filename(folder, row[0], NULL);
  g_autoptr(GPtrArray) captures = g_ptr_array_new_with_free_func((GDestroyNotify) ps_capture_unref);
  g_autoptr(GArray) mapping = ps_mapping_new();
  g_autoptr(PsDesign) design = ps_design_new(test_panel("G101STN01.C"));
  g_auto(GStrv) failing = g_strsplit(row[13], ",", -1);

  g_ptr_array_add(captures, ps_capture_load(path, NULL, NULL));
  g_assert_true(ps_mapping_parse(mapping, "vdd=CH1,lvds=CH2,vled=CH3,pwm=CH4,led_en=CH5", captures,
                                 design->panel, NULL));
  design->measured = ps_measure(captures, mapping, design->panel, NULL);

  g_autoptr(GPtrArray) findings = ps_check(design);
  for (int t = 1; t <= 12; t++) {
    g_autofree char *id = g_strdup_printf("sequence.T%d", t);
    const PsFinding *finding = ps_findings_find(findings, id);
    g_assert_cmpfloat_with_epsilon(finding->value, g_ascii_strtod(row[t], NULL), 0.3);
    g_assert_cmpint(finding->status, ==,
                    g_strv_contains((const char *const *) failing, id + strlen("sequence."))
                        ? PS_STATUS_FAIL
                        : PS_STATUS_PASS);
  }
  g_assert_cmpuint(ps_findings_count(findings, PS_STATUS_WARN), ==, 0);
}

static void
test_sequences(void)
{
  const char *folder = test_shared("samples/sequences");
  g_autoptr(GPtrArray) rows = folder ? read_rows(folder, "expected.tsv") : NULL;

  for (guint r = 0; rows && r < rows->len; r++)
    check_sequence(folder, rows->pdata[r]);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/corpus/manifest", test_manifest);
  g_test_add_func("/corpus/sequences", test_sequences);
  return g_test_run();
}
