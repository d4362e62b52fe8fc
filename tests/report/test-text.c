/* A user's text stays text, and stays on the page, whatever it is. */
#include <string.h>

#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "reading.h"

#define MARKUP "</td><script>x()</script><span size='99' onclick=\"y\">&amp;%n\\) ' uri='z"

/* A failing design with @text in each place that a user can type in. */
static void
write_design(const char *file, const char *text)
{
  g_autoptr(PsDesign) design =
      test_design("G101STN01.C", "supply.vdd_v=5", "sequence.vdd.rise.ramp_ms=0.1", NULL);
  g_autofree char *json = ps_panel_to_json(design->panel);
  g_autoptr(GBytes) bytes = g_bytes_new(json, strlen(json));
  g_autoptr(PsPanel) panel = ps_panel_parse(bytes, "copy", NULL);
  char **places[] = {
    &design->name,
    &design->notes,
    &panel->name,
    &panel->manufacturer,
    &panel->datasheet,
    &ps_panel_remark(panel, 0)->text,
    &ps_panel_remark(panel, 0)->topic,
    &ps_panel_signal(panel, PS_SIGNAL_VDD)->label,
    &ps_limits_at(ps_panel_interval(panel, 0)->limits, 0)->source,
  };

  for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
    g_free(*places[i]);
    *places[i] = g_strdup(text);
  }
  ps_design_set_panel(design, panel);
  ps_input_files_add(design->inputs, text, text);
  g_assert_true(ps_design_save(design, test_scratch(file), NULL));
}

static void
test_markup(void)
{
  const char *file = "<img src=x>&.panelscope";

  if (!report_can_read())
    return;
  write_design(file, MARKUP);
  for (const char *const *name = report_names; *name; name++) {
    g_autoptr(TestRun) run = test_cli("report", file, "--set", "variant=", "-o", *name);
    g_assert_cmpint(run->status, ==, 1);
    g_assert_null(strstr(run->err, "WARNING"));

    g_autofree char *text = report_text(*name);
    assert_says(text, "LVDS panel sign-off report" MARKUP "Panel" MARKUP);
    assert_says(text, "The design's notes" MARKUP);
    assert_says(text, "Caveats in the panel file" MARKUP MARKUP);
    assert_says(text, "Imported" MARKUP MARKUP);
    assert_says(text, file);
  }

  g_autoptr(TestRun) info = test_run("pdfinfo", "r.pdf", NULL);
  g_autoptr(TestRun) links = test_run("pdfinfo", "-url", "r.pdf", NULL);
  g_assert_cmpstr(info->err, ==, "");
  assert_contains(info->out, "Sign-off report – </td><script>x()</script>");
  g_assert_null(strstr(links->out, "Annotation"));
}

typedef struct {
  double left, top, right, bottom;
} Word;

static GArray *
read_words(const char *last_page)
{
  g_autoptr(TestRun) run = test_run("pdftotext", "-bbox", "-l", last_page, "r.pdf", "-", NULL);
  GArray *words = g_array_new(FALSE, FALSE, sizeof(Word));

  for (const char *p = run->out; (p = strstr(p, "<word xMin="));) {
    double edges[4];
    for (int i = 0; i < 4; i++) {
      p = strstr(p, "=\"") + 2;
      edges[i] = g_ascii_strtod(p, NULL);
    }
    g_array_append_val(words, ((Word){ edges[0], edges[1], edges[2], edges[3] }));
  }
  g_assert_cmpuint(words->len, >, 50);
  return words;
}

/* A word's box is as tall as its font, so only the middle of another counts as overlapping it. */
static gboolean
overlap(const Word *a, const Word *b)
{
  double middle = (b->top + b->bottom) / 2;

  return middle > a->top && middle < a->bottom && b->left < a->right - 1 && b->right > a->left + 1;
}

static void
assert_well_set(void)
{
  const double margin = 28, a4_width = 595.28, a4_height = 841.89; /* 10 mm, in points */
  g_autoptr(GArray) all = read_words("0");
  g_autoptr(GArray) first = read_words("1");

  for (guint i = 0; i < all->len; i++) {
    const Word *word = &g_array_index(all, Word, i);
    g_assert_true(word->left > margin && word->right < a4_width - margin);
    g_assert_true(word->top > margin && word->bottom < a4_height - margin);
  }
  for (guint i = 0; i < first->len; i++)
    for (guint j = 0; j < i; j++)
      g_assert_false(overlap(&g_array_index(first, Word, i), &g_array_index(first, Word, j)));
}

static void
test_random_text(void)
{
  static const char *const pieces[] = { "<",           ">",        "&",    "\"",   "'",
                                        "(",           ")",        "\\",   "%s",   " ",
                                        "\n",          "\t",       "\x01", "é",    "Ω",
                                        "word ",       "WWWWWWWW", "]]>",  "<!--", "\xe2\x80\xae",
                                        "\xef\xbf\xbf" };
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);

  /* The longest comes near the 2,000 characters that a panel file takes. */
  for (int length = 3; length < 800 && report_can_read(); length *= 4) {
    g_autoptr(GString) text = g_string_new("A");
    for (int i = 0; i < length; i++)
      g_string_append(text, pieces[g_rand_int_range(rand, 0, G_N_ELEMENTS(pieces))]);
    write_design("d.panelscope", text->str);
    for (const char *const *name = report_names; *name; name++) {
      g_autoptr(TestRun) run = test_cli("report", "d.panelscope", "-o", *name);
      assert_contains(run->err, "the report shows");
      g_assert_null(strstr(run->err, "WARNING"));

      g_autofree char *all = report_text(*name);
      g_autofree char *first = report_first_page(*name);
      assert_says(first, "Fails 3 rules");
      assert_says(first, "What was not checked");
      assert_says(all, "Reviewed by");
      g_assert_null(strstr(all, "\xe2\x80\xae"));
    }
    assert_well_set();
  }
}

/* Notes that run over several pages lose no line at a break, and repeat none. */
static void
test_long_notes(void)
{
  const int count = 300;
  g_autoptr(GString) setting = g_string_new("notes=");

  if (!report_can_read())
    return;
  for (int i = 0; i < count; i++)
    g_string_append_printf(setting, "{%d}\n", i);

  g_autoptr(PsDesign) design = test_design("B101EW01-V0", setting->str, NULL);
  g_assert_true(ps_design_save(design, test_scratch("d.panelscope"), NULL));
  g_autoptr(TestRun) run = test_cli("report", "d.panelscope", "-o", "r.pdf");
  g_autofree char *text = report_text("r.pdf");
  g_assert_cmpint(run->status, ==, 0);
  for (int i = 0; i < count; i++) {
    g_autofree char *line = g_strdup_printf("{%d}", i);
    assert_contains(text, line);
    g_assert_true(strstr(text, line) == g_strrstr(text, line));
  }
  assert_well_set();
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/report-text/markup", test_markup);
  g_test_add_func("/report-text/random", test_random_text);
  g_test_add_func("/report-text/long-notes", test_long_notes);
  return g_test_run();
}
