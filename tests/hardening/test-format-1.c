/* Files that people have saved must keep their meaning. See tests/fixtures/format-1/README.md. */
#include <math.h>

#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "support/support.h"

#define FOLDER "tests/fixtures/format-1/"
#define assert_is(value, expected) g_assert_cmpfloat(value, ==, expected)

static PsDesign *
open_design(const char *relative)
{
  g_autoptr(GError) error = NULL;
  PsDesign *design = ps_design_load(test_source(relative), &error);

  g_assert_no_error(error);
  return design;
}

/* The writer leaves out what goes without saying. */
static gboolean
may_be_left_out(const char *key, JsonNode *value)
{
  return g_str_equal(key, "$schema") ||
         (g_str_equal(key, "kind") && g_str_equal(json_node_get_string(value), "fact"));
}

/* Every value of @fixture is in @written, at the same place. */
static void
assert_within(JsonNode *fixture, JsonNode *written, const char *path)
{
  if (!written || json_node_get_node_type(fixture) != json_node_get_node_type(written))
    g_error("%s is lost", path);
  if (JSON_NODE_HOLDS_OBJECT(fixture)) {
    g_autoptr(GList) keys = json_object_get_members(json_node_get_object(fixture));
    for (GList *key = keys; key; key = key->next) {
      g_autofree char *inner = g_strjoin(".", path, key->data, NULL);
      JsonNode *value = json_object_get_member(json_node_get_object(fixture), key->data);
      if (!may_be_left_out(key->data, value))
        assert_within(value, json_object_get_member(json_node_get_object(written), key->data),
                      inner);
    }
  } else if (JSON_NODE_HOLDS_ARRAY(fixture)) {
    JsonArray *ours = json_node_get_array(fixture), *theirs = json_node_get_array(written);
    g_assert_cmpuint(json_array_get_length(ours), ==, json_array_get_length(theirs));
    for (guint i = 0; i < json_array_get_length(ours); i++)
      assert_within(json_array_get_element(ours, i), json_array_get_element(theirs, i), path);
  } else if (!json_node_equal(fixture, written)) {
    g_error("%s has changed", path);
  }
}

static void
assert_nothing_is_lost(const char *relative, const char *saved)
{
  g_autofree char *text = test_read(test_source(relative));
  g_autoptr(JsonNode) fixture = json_from_string(text, NULL);
  g_autoptr(JsonNode) written = json_from_string(saved, NULL);

  assert_within(fixture, written, "");
}

static void
assert_statements(const PsPanel *panel)
{
  const PsLimit *vdd = ps_limits_at(panel->limits[PS_Q_VDD], 0),
                *duty = ps_limits_at(panel->limits[PS_Q_DUTY], 0);

  g_assert_true(vdd[0].min == 3 && vdd[0].typ == 3.3 && vdd[0].max == 3.6 && !vdd[0].min_exclusive);
  g_assert_cmpstr(vdd[0].source, ==, "§5.1");
  g_assert_cmpstr(vdd[0].note, ==, "At the connector");
  g_assert_true(vdd[1].kind == PS_LIMIT_ABSOLUTE && vdd[1].min == -0.3 && vdd[1].max == 4);
  g_assert_true(vdd[1].min_exclusive && vdd[1].max_exclusive);
  g_assert_true(vdd[2].kind == PS_LIMIT_RECOMMENDED);
  g_assert_true(duty[0].when.pwm_from_hz == 100 && duty[0].when.pwm_below_hz == 5000);
  assert_is(duty[1].when.pwm_to_hz, 20000);
  assert_is(ps_panel_range(panel, PS_Q_VLED, "type-a").max, 21);
  assert_is(ps_panel_range(panel, PS_Q_VLED, "type-b").max, 5.5);
  g_assert_cmpint(ps_limits_at(panel->limits[PS_Q_VLED], 1)->basis, ==, PS_BASIS_BORROWED);
  assert_is(ps_panel_nominal(panel, PS_Q_CLOCK), 71);
  assert_is(ps_panel_nominal(panel, PS_Q_ANGLE_LEFT), 81);
  assert_is(ps_panel_nominal(panel, PS_Q_ANGLE_DOWN), 84);
  assert_is(ps_panel_nominal(panel, PS_Q_TO_BLACK), 11);
  assert_is(ps_panel_nominal(panel, PS_Q_MTBF), 50000);
  g_assert_true(ps_panel_width(panel) == 1280 && ps_panel_height(panel) == 800);
}

static void
assert_panel(const PsPanel *panel)
{
  const PsReading *second = ps_interval_reading(ps_panel_interval(panel, 1), 1);

  g_assert_cmpstr(panel->id, ==, "FORMAT-1");
  g_assert_true(panel->cell == PS_CELL_VA && !panel->normally_black && panel->anti_glare);
  assert_statements(panel);
  g_assert_cmpint(ps_panel_strap(panel, 0)->open_reads, ==, PS_LEVEL_LOW);
  g_assert_cmpuint(
      ps_panel_formats(panel, (PsLevel[PS_PANEL_MAX_STRAPS]){ PS_LEVEL_HIGH, PS_LEVEL_LOW }), ==,
      1U << PS_FORMAT_VESA_24);
  g_assert_cmpstr(ps_panel_signal(panel, second->from.signal)->label, ==, "AVDD");
  g_assert_true(second->from.rising && second->from.point == PS_AT_END);
  g_assert_true(second->to.signal == PS_SIGNAL_LVDS && second->to.point == PS_AT_MIDDLE);
  g_assert_cmpint(ps_panel_pin(panel, 1)->kind, ==, PS_PIN_RESERVED);
  g_assert_cmpstr(ps_panel_pin(panel, 4)->net, ==, "lane0-");
  g_assert_cmpint(ps_panel_remark(panel, 0)->kind, ==, PS_REMARK_FACT);
  g_assert_cmpint(ps_panel_remark(panel, 2)->kind, ==, PS_REMARK_CONTRADICTION);
  g_assert_cmpuint(g_bytes_get_size(panel->edid), ==, 128);
}

static void
test_panel_file(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsPanel) panel = ps_panel_load(test_source(FOLDER "panel.json"), &error);

  g_assert_no_error(error);
  assert_panel(panel);
  g_autofree char *saved = ps_panel_to_json(panel);
  assert_nothing_is_lost(FOLDER "panel.json", saved);
}

static void
assert_board(const PsDesign *d)
{
  const PsTiming timing = { 71.1e6, { 1280, 48, 32, 80, TRUE }, { 800, 3, 6, 14, TRUE }, TRUE };
  const double numbers[][2] = {
    { d->link.channels, 2 },
    { d->link.vid_mv, 345 },
    { d->link.vcm_v, 1.25 },
    { d->link.skew_ns, 0.15 },
    { d->link.transition_ns, 0.6 },
    { d->link.imbalance_mv, 12 },
    { d->vdd.volts, 3.3 },
    { d->vdd.tolerance_pct, 3 },
    { d->vdd.overshoot_mv, 55 },
    { d->vdd.ripple_mv, 25 },
    { d->vdd.inrush_ma, 900 },
    { d->vedid_v, 3.2 },
    { d->vled.volts, 5 },
    { d->vled.tolerance_pct, 4 },
    { d->vled.overshoot_mv, 120 },
    { d->vled.inrush_ma, 1100 },
    { d->backlight.pwm_hz, 1250 },
    { d->backlight.min_duty_pct, 7.5 },
    { d->backlight.max_level, 255 },
    { d->backlight.pwm_high_v, 3.1 },
    { d->backlight.pwm_low_v, 0.1 },
    { d->backlight.enable_high_v, 3 },
    { d->backlight.enable_low_v, 0.2 },
    { d->backlight.pull_kohm, 22 },
    { d->climate.min_c, -10 },
    { d->climate.max_c, 60 },
    { d->climate.storage_min_c, -25 },
    { d->climate.storage_max_c, 75 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++)
    assert_is(numbers[i][0], numbers[i][1]);
  g_assert_true(ps_timing_equal(&d->timing, &timing) && d->timing_from_edid);
  g_assert_true(d->link.format == PS_FORMAT_VESA_24 && d->link.other_format == PS_FORMAT_JEIDA_24);
  g_assert_true(d->backlight.pwm_inverted);
  g_assert_cmpstr(g_hash_table_lookup(d->straps, "REVERSE"), ==, "open");
  g_assert_cmpint(ps_design_panel_format(d), ==, PS_FORMAT_VESA_24);

  const PsStep *steps = ps_sequence_step(d->sequence, 0);
  g_assert_true(steps[0].rising && steps[0].ramp_ms.min == 1 && steps[0].ramp_ms.max == 4);
  g_assert_true(steps[2].at_ms.min == 20 && steps[2].at_ms.nominal == 25 &&
                steps[2].at_ms.max == 35);
  g_assert_cmpstr(steps[3].signal, ==, "lvds_en");
  g_assert_true(!steps[7].rising && steps[7].at_ms.nominal == 1270 &&
                steps[7].ramp_ms.nominal == 8);
}

static void
assert_measured(const PsDesign *design)
{
  g_autoptr(PsTrace) cold = ps_measured_trace(design->measured, 0, design->panel);
  g_autoptr(PsTrace) warm = ps_measured_trace(design->measured, 1, design->panel);
  const PsEdge *vdd = ps_track_edge(&cold->tracks[PS_SIGNAL_VDD], 0),
               *logic = ps_track_edge(&warm->tracks[PS_SIGNAL_VDD], 0);
  const PsTake *take = ps_measured_take(design->measured, 0);
  const PsOddity *dip = &g_array_index(take->oddities, PsOddity, 0);

  g_assert_true(vdd[0].rising && vdd[0].at_ms.nominal == 1 && vdd[0].ramp_ms.nominal == 2.5);
  g_assert_true(vdd[0].middle == 0.4 && vdd[0].resolution_ms == 0.1);
  g_assert_true(vdd[1].no_end && !vdd[1].no_start && vdd[1].doubt == PS_DOUBT_FLOOR);
  g_assert_true(warm->tracks[PS_SIGNAL_VDD].starts_high && logic->no_start &&
                logic->doubt == PS_DOUBT_NO_RAMP);
  assert_is(g_array_index(take->levels, PsLevelReading, 0).value, 3.28);
  g_assert_true(dip->kind == PS_ODDITY_DIP && dip->at_ms == 2 && dip->amount == 8);

  /* LVDS starts at 30 ms and LED_EN at 150 ms, where T3 asks for 200 ms between them. */
  g_autoptr(GPtrArray) findings = ps_check(design);
  assert_is(ps_findings_find(findings, "sequence.T3")->value, 120);
  g_assert_cmpint(ps_findings_find(findings, "sequence.T3")->status, ==, PS_STATUS_FAIL);
}

static void
test_design_file(void)
{
  g_autoptr(PsDesign) design = open_design(FOLDER "every-key.panelscope");
  g_autofree char *saved = ps_design_to_json(design);

  g_assert_cmpstr(design->name, ==, "Every key: “Prüfstand” 面板");
  g_assert_cmpstr(design->notes, ==, "Two lines,\nwith a \"quote\" and a \\.");
  g_assert_cmpstr(design->variant, ==, "type-b");
  g_assert_cmpmem((const char *) g_bytes_get_data(design->edid, NULL) + 12, 4, "\1\2\3\4", 4);
  assert_board(design);
  assert_panel(design->panel);
  assert_measured(design);
  assert_nothing_is_lost(FOLDER "every-key.panelscope", saved);
}

static void
test_panel_references(void)
{
  g_autoptr(PsDesign) by_id = open_design(FOLDER "panel-by-id.panelscope");
  g_autoptr(PsDesign) by_path = open_design(FOLDER "panel-by-path.panelscope");

  g_assert_true(by_id->panel == test_panel("G101STN01.C"));
  g_assert_true(isnan(by_id->vdd.volts));
  assert_panel(by_path->panel);
}

static void
test_doubted_import(void)
{
  g_autoptr(PsDesign) design =
      ps_design_load(test_source("tests/fixtures/format-1/doubted-import.panelscope"), NULL);

  g_assert_cmpstr(design->doubts->pdata[0], ==,
                  "board.dts:24: this timing is under a disabled node");
  g_assert_true(g_array_index(design->inputs, PsInputFile, 0).edited);
  g_assert_cmpint(test_status(design, "timing.source"), ==, PS_STATUS_WARN);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/format-1/panel-file", test_panel_file);
  g_test_add_func("/format-1/design-file", test_design_file);
  g_test_add_func("/format-1/panel-references", test_panel_references);
  g_test_add_func("/format-1/doubted-import", test_doubted_import);
  return g_test_run();
}
