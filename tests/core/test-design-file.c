#include <string.h>

#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"
#include "model/design-keys.h"
#include "model/text.h"
#include "support/support.h"

#define HEAD "{\n\"panelscope_design\": 1,\n\"panel\": \"G101STN01.C\",\n"

static PsDesign *
parse(const char *text, gsize size, GError **error)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, size);

  return ps_design_parse(bytes, "board.json", NULL, error);
}

static void
test_bad_input(void)
{
  static const char *const cases[][3] = {
    { "", "board.json:1:1", "ends too early" },
    { HEAD "\"timing\": {\"h_front\": 4", "board.json:4", "ends too early" },
    { HEAD "\"timing\": {\"h_front\": 4,}}", "board.json:4", "remove the comma" },
    { HEAD "\"timing\": {\n\"h_frnt\": 4}}", "board.json:5: timing.h_frnt",
      "did you mean “h_front”" },
    { HEAD "\"suply\": {}}", "board.json:4: suply", "did you mean “supply”" },
    { HEAD "\"timing\": {\"h_front\": \"4\"}}", "timing.h_front", "expected a number" },
    { HEAD "\"timing\": []}", "board.json:4: timing", "expected an object" },
    { HEAD "\"supply\": {\"vdd_v\": NaN}}", "supply.vdd_v", "NaN" },
    { HEAD "\"supply\": {\"vdd_v\": 1e999}}", "supply.vdd_v", "too large" },
    { HEAD "\"supply\": {\"vdd_v\": 3,3}}", "board.json:4", "decimal point" },
    { HEAD "\"supply\": {\"vdd_v\": 3, \"vdd_v\": 5}}", "supply.vdd_v", "twice" },
    { HEAD "\"timing\": {\"h_back\": -2}}", "timing.h_back", "negative" },
    { HEAD "\"timing\": {\"h_back\": 2.5}}", "timing.h_back", "whole number" },
    { HEAD "\"link\": {\"format\": \"jeida-42\"}}", "link.format", "did you mean “jeida-" },
    { HEAD "\"straps\": {\"SEL86\": \"low\"}}", "straps.SEL86", "did you mean “SEL68”" },
    { HEAD "\"sequence\": [{\"signal\": \"led_on\", \"edge\": \"rise\", \"at_ms\": 0}]}",
      "sequence[0].signal", "did you mean “led_en”" },
    { HEAD "\"sequence\": [{\"signal\": \"vdd\", \"edge\": \"rise\", \"at_ms\": 0}]}",
      "sequence[0]", "ramp_ms" },
    { HEAD "\"sequence\": [{\"signal\": \"pwm\", \"edge\": \"rise\", \"at_ms\": 0}, {\"signal\": "
           "\"pwm\", \"edge\": \"rise\", \"at_ms\": 9}]}",
      "sequence", "same direction" },
    { "{\"panelscope_design\": 1, \"panel\": \"G101STN10.C\"}", "board.json:1: panel",
      "did you mean “G101STN01.C”" },
    { "{\"panelscope_design\": 2, \"future\": true}", "panelscope_design", "newer" },
    { "{\"name\": \"some other file\"}", "board.json", "no Panelscope design" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(parse(cases[i][0], strlen(cases[i][0]), &error));
    assert_contains(error->message, cases[i][1]);
    assert_contains(error->message, cases[i][2]);
  }
}

static void
test_encodings(void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE",
                                           "ISO-8859-1" };
  const char *text =
      "{\r\n\"panelscope_design\": 1, \"name\": \"Träger\",\r\n\"panel\": \"g101 stn01c\"}\r\n";

  for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
    gsize size = 0;
    g_autofree char *encoded = g_convert(text, -1, encodings[i], "UTF-8", NULL, &size, NULL);
    g_autoptr(PsDesign) design = parse(encoded, size, NULL);
    g_assert_cmpstr(design->name, ==, "Träger");
    g_assert_cmpstr(design->panel->id, ==, "G101STN01.C");
  }
}

static void
test_random_designs_survive_saving(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  for (int round = 0; round < 200; round++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PsDesign) design = test_design(((PsPanel *) panels->pdata[round % panels->len])->id,
                                             "name=\"q\" \\ <b>\n\t\001 ✓", NULL);
    /* Another panel leaves straps and signals behind that must not be lost. */
    ps_design_set_panel(design, panels->pdata[g_rand_int_range(rand, 0, (int) panels->len)]);
    for (const PsKey *key = ps_keys; key->path; key++)
      ps_key_set(key, design,
                 g_rand_boolean(rand)
                     ? NAN
                     : g_rand_int_range(rand, 0, 9000) / (key->type == PS_KEY_NUMBER ? 100.0 : 1),
                 NULL);
    ps_sequence_step(design->sequence, 1)->at_ms.max += g_rand_int_range(rand, 0, 3);

    g_autofree char *json = ps_design_to_json(design);
    g_autoptr(PsDesign) back = parse(json, strlen(json), &error);
    g_assert_no_error(error);
    g_assert_cmpstr(back->name, ==, design->name);
    g_assert_cmpuint(g_hash_table_size(back->straps), ==, g_hash_table_size(design->straps));
    g_assert_cmpmem(back->sequence->data, back->sequence->len * sizeof(PsStep),
                    design->sequence->data, design->sequence->len * sizeof(PsStep));
    for (const PsKey *key = ps_keys; key->path; key++)
      g_assert_cmpfloat(ps_or(ps_key_get(key, back), -1), ==, ps_or(ps_key_get(key, design), -1));
  }
}

static void
test_panels_are_written_as_shipped(void)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  g_assert_cmpuint(panels->len, ==, 4);
  for (guint i = 0; i < panels->len; i++) {
    g_autofree char *path =
        g_strdup_printf("data/panels/%s.json", ((PsPanel *) panels->pdata[i])->id);
    g_autofree char *shipped = test_read(test_source(path));
    g_autofree char *written = ps_panel_to_json(panels->pdata[i]);
    g_assert_cmpstr(written, ==, shipped);
  }
}

static void
test_examples(void)
{
  static const char *const faults[][2] = {
    { "fault-boot-flash.panelscope", "sequence.T3" },
    { "fault-dark-backlight.panelscope", "backlight.pwm_frequency" },
    { "fault-dim-picture.panelscope", "link.format" },
    { "fault-four-ramps.panelscope", "link.format" },
    { "fault-ghost-image.panelscope", "sequence.T5" },
  };
  g_auto(GStrv) names = ps_example_names();

  g_assert_cmpuint(g_strv_length(names), ==, 4 + G_N_ELEMENTS(faults));
  for (gsize i = 0; names[i]; i++) {
    g_autoptr(PsDesign) design = ps_example_load(names[i], NULL);
    g_autoptr(GPtrArray) findings = ps_check(design);
    g_assert_cmpuint(ps_findings_count(findings, PS_STATUS_UNMEASURED), ==, 0);
    if (i < G_N_ELEMENTS(faults)) {
      g_assert_cmpstr(names[i], ==, faults[i][0]);
      g_assert_cmpint(test_status(design, faults[i][1]), ==, PS_STATUS_FAIL);
    } else {
      g_assert_cmpint(ps_findings_verdict(findings), ==, PS_STATUS_PASS);
    }
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/design-file/bad-input", test_bad_input);
  g_test_add_func("/design-file/encodings", test_encodings);
  g_test_add_func("/design-file/random-designs-survive-saving", test_random_designs_survive_saving);
  g_test_add_func("/design-file/panels-are-written-as-shipped", test_panels_are_written_as_shipped);
  g_test_add_func("/design-file/examples", test_examples);
  return g_test_run();
}
