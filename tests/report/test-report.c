/* The report says what `check` says, and says it the same way every time. */
#include <json-glib/json-glib.h>

#include "formats/design-file.h"
#include "model/design-keys.h"
#include "model/text.h"
#include "reading.h"

static const char *
label_of(JsonObject *finding)
{
  static const char *const names[] = { "pass", "warn", "fail", "unmeasured", "unspecified", NULL };
  static const char *const labels[] = { "Pass", "Warning", "Fail", "Not measured",
                                        "Not specified" };

  return labels[ps_name_index(json_object_get_string_member(finding, "status"), names)];
}

static const char *
text_of(JsonObject *finding, const char *key, const char *if_null)
{
  const char *text = json_object_get_string_member(finding, key);

  return text && *text ? text : if_null;
}

static PsShort
amount_of(JsonObject *finding, const char *key)
{
  return ps_amount(
      json_object_get_null_member(finding, key) ? NAN : json_object_get_double_member(finding, key),
      text_of(finding, "unit", ""));
}

/* The limit stands between the two halves of a row. */
static void
assert_has_row(const char *text, JsonObject *finding)
{
  g_autofree char *start = g_strconcat(label_of(finding), text_of(finding, "title", ""),
                                       amount_of(finding, "value").str, NULL);
  g_autofree char *end =
      g_strconcat(amount_of(finding, "margin").str, text_of(finding, "source", "–"),
                  text_of(finding, "basis", "–"), text_of(finding, "message", ""), NULL);
  g_autofree char *id =
      g_strdup_printf("[%s]%s%s", text_of(finding, "id", ""),
                      text_of(finding, "fix", NULL) ? "Fix:" : "", text_of(finding, "fix", ""));

  assert_says(text, start);
  assert_says(text, end);
  assert_says(text, id);
}

static void
assert_agrees_with_check(const char *design)
{
  g_autoptr(TestRun) checked = test_cli("check", design, "--json");
  g_autoptr(JsonNode) root = json_from_string(checked->out, NULL);
  JsonArray *findings = json_object_get_array_member(json_node_get_object(root), "findings");
  JsonObject *counts = json_object_get_object_member(json_node_get_object(root), "counts");
  g_autofree char *tally =
      g_strdup_printf("%d Fail %d Warning %d Not measured %d Not specified %d Pass",
                      (int) json_object_get_int_member(counts, "fail"),
                      (int) json_object_get_int_member(counts, "warn"),
                      (int) json_object_get_int_member(counts, "unmeasured"),
                      (int) json_object_get_int_member(counts, "unspecified"),
                      (int) json_object_get_int_member(counts, "pass"));

  for (const char *const *name = report_names; *name; name++) {
    g_autoptr(TestRun) run = test_cli("report", design, "-o", *name);
    g_autofree char *text = report_text(*name);
    g_autofree char *first = report_first_page(*name);
    g_assert_cmpint(run->status, ==, checked->status);
    assert_says(first, tally);
    assert_says(first, "What was not checked");
    for (guint i = 0; i < json_array_get_length(findings); i++) {
      JsonObject *finding = json_array_get_object_element(findings, i);
      assert_has_row(text, finding);
      if (g_str_has_prefix(label_of(finding), "Not"))
        assert_says(first, text_of(finding, "title", ""));
    }
  }
}

/* Each value of a working design is kept, dropped or spoilt. */
static void
test_random_designs(void)
{
  static const char *const panels[] = { "B101AW02-V0", "B101EW01-V0", "B156XTN04.3",
                                        "G101STN01.C" };
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);

  for (int turn = 0; turn < 8 && report_can_read(); turn++) {
    g_autoptr(PsDesign) design = test_design(panels[turn % 4], NULL);
    double spoilt = turn / 8.0, pace = turn ? g_rand_double_range(rand, 0.05, 3) : 1;
    for (const PsKey *key = ps_keys; key->path; key++) {
      double value = ps_key_get(key, design) * g_rand_double_range(rand, 0.3, 3);
      if (key->type > PS_KEY_COUNT || !ps_known(value) || g_rand_double(rand) >= spoilt)
        continue;
      if (g_rand_int_range(rand, 0, 4) == 0)
        ps_key_clear(key, design);
      else
        ps_key_set(key, design, key->type == PS_KEY_COUNT ? round(value) : value, NULL);
    }
    for (guint i = 0; i < design->sequence->len; i++) {
      PsStep *step = ps_sequence_step(design->sequence, i);
      step->at_ms = ps_spread_exact(step->at_ms.nominal * pace);
      step->ramp_ms = ps_spread_exact(step->ramp_ms.nominal * pace);
    }
    g_assert_true(ps_design_save(design, test_scratch("d.panelscope"), NULL));
    assert_agrees_with_check("d.panelscope");
  }
}

static void
test_a_failure_leads(void)
{
  for (const char *const *name = report_names; *name && report_can_read(); name++) {
    g_autoptr(TestRun) run =
        test_cli("report", test_source("data/examples/fault-boot-flash.panelscope"), "-o", *name);
    g_autofree char *first = report_first_page(*name);
    g_autofree char *text = report_text(*name);
    g_assert_cmpint(run->status, ==, 1);
    assert_says(first, "Fails 1 rule;");
    /* G101STN01.C §6.6: T3 is at least 200 ms. */
    assert_says(first, "Fail T3 LVDS on → LED_EN on 40 ms ≥ 200 ms §6.6, reconstructed");
    assert_says(first, "Fix: Make “LED_EN on” at least 160 ms later");
    assert_says(first, "no capture of a board was used");
    assert_says(text, "40 ms ≥ 200 ms -160 ms §6.6 reconstructed");
    assert_says(text, "Fail · T3 LVDS on → LED_EN on (as designed)");
    assert_says(text, "Its timing figure was not available");
    assert_says(text, "0000: 00 ff ff ff ff ff ff 00 06 af");
  }
}

static void
test_little_is_not_a_pass(void)
{
  for (const char *const *name = report_names; *name && report_can_read(); name++) {
    g_autoptr(TestRun) nothing = test_cli("report", "--panel", "B156XTN04.3", "-o", *name);
    g_autofree char *empty = report_first_page(*name);
    g_autoptr(TestRun) little =
        test_cli("report", "--panel", "B156XTN04.3", "--set", "supply.vdd_v=3.3", "-o", *name);
    g_autofree char *partial = report_first_page(*name);
    g_assert_cmpint(nothing->status, ==, 0);
    g_assert_cmpint(little->status, ==, 0);
    assert_says(empty, "No verdict: nothing could be checked");
    assert_says(partial, "Incomplete: 1 rule passes;");
    assert_says(partial, "were not checked");
  }
}

static void
test_exit_status(void)
{
  /* B101EW01 V0's VDD range is borrowed, so breaking it warns. */
  g_autoptr(TestRun) warned =
      test_cli("report", "--panel", "B101EW01-V0", "--set", "supply.vdd_v=2.9", "-o", "r.HTM");
  g_autoptr(TestRun) strict = test_cli("report", "--panel", "B101EW01-V0", "--set",
                                       "supply.vdd_v=2.9", "--strict", "-o", "s.html");
  g_autofree char *text = report_text("s.html");

  g_assert_cmpint(warned->status, ==, 0);
  g_assert_cmpint(strict->status, ==, 1);
  assert_says(text, "1 warning to review");
  assert_says(text, "Borrowed The limit is a sibling panel's");
}

static void
test_bad_usage(void)
{
  static const char *const cases[][2] = {
    { "$cli report --panel B101EW01-V0", "-o FILE" },
    { "$cli report --panel B101EW01-V0 -o old.docx", ".pdf or .html" },
    { "$cli report --panel B101EW01-V0 -o -", "--to" },
    { "$cli report --panel B101EW01-V0 -o old.pdf --to doc", "doc" },
    { "$cli report --panel B101EW01-V0 -o no/r.pdf", "no/r.pdf" },
    { "$cli report missing.panelscope -o old.pdf", "missing.panelscope" },
    { "SOURCE_DATE_EPOCH=today $cli report --panel B101EW01-V0 -o old.pdf", "SOURCE_DATE_EPOCH" },
    { "SOURCE_DATE_EPOCH=999999999999 $cli report --panel B101EW01-V0 -o old.pdf",
      "SOURCE_DATE_EPOCH" },
  };
  const char *old = test_write("old.pdf", "old", -1);

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(TestRun) run = report_shell(cases[i][0]);
    g_autofree char *kept = test_read(old);
    g_assert_cmpint(run->status, ==, 2);
    assert_contains(run->err, cases[i][1]);
    g_assert_cmpstr(kept, ==, "old");
  }
}

static void
test_reproducible(void)
{
  if (!report_can_read())
    return;

  g_autoptr(TestRun) run =
      report_shell("export SOURCE_DATE_EPOCH=1700000000; "
                   "d=$PS_TEST_SOURCE/data/examples/fault-ghost-image.panelscope\n"
                   "for f in pdf html; do TZ=UTC0 $cli report \"$d\" -o a.$f; done; sleep 1\n"
                   "for f in pdf html; do TZ=JST-9 LC_ALL=C $cli report \"$d\" -o b.$f; done\n"
                   "cmp a.pdf b.pdf && cmp a.html b.html && pdfinfo -isodates a.pdf");
  g_autofree char *text = report_text("b.html");
  g_autofree char *pages = report_text("b.pdf");

  g_assert_cmpint(run->status, ==, 0);
  /* date -u -d @1700000000 */
  assert_contains(run->out, "2023-11-14T22:13:20Z");
  assert_contains(run->out, "(A4)");
  assert_says(text, "2023-11-14 22:13 UTC");

  int count =
      (int) g_ascii_strtoll(g_strstr_len(run->out, -1, "Pages:") + sizeof "Pages:", NULL, 10);
  g_assert_cmpint(count, >, 1);
  for (int page = 1; page <= count; page++) {
    g_autofree char *number = g_strdup_printf("Page %d of %d", page, count);
    assert_says(pages, number);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/report/random-designs", test_random_designs);
  g_test_add_func("/report/a-failure-leads", test_a_failure_leads);
  g_test_add_func("/report/little-is-not-a-pass", test_little_is_not_a_pass);
  g_test_add_func("/report/exit-status", test_exit_status);
  g_test_add_func("/report/bad-usage", test_bad_usage);
  g_test_add_func("/report/reproducible", test_reproducible);
  return g_test_run();
}
