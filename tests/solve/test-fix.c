#include "check/compare.h"
#include "check/solve/fix.h"
#include "formats/design-file.h"
#include "formats/panel-store.h"
#include "model/design-keys.h"
#include "model/text.h"
#include "support/support.h"

static PsDesign *
fixed(const PsDesign *design, const char *id)
{
  g_autoptr(GPtrArray) findings = ps_check(design);
  PsDesign *result = ps_fix(design, ps_findings_find(findings, id));

  if (!result)
    g_error("%s on %s has no fix: %s", id, design->panel->id,
            ps_findings_find(findings, id)->message);
  g_assert_false(ps_status_is_problem(test_status(result, id)));
  return result;
}

static void
test_changes_are_small(void)
{
  g_autoptr(PsDesign) ghost = ps_example_load("fault-ghost-image.panelscope", NULL);
  g_autoptr(PsDesign) dim = ps_example_load("fault-dim-picture.panelscope", NULL);
  g_autoptr(PsDesign) fast = test_design("G101STN01.C", "backlight.pwm_hz=20000", NULL);
  g_autoptr(PsDesign) no_ghost = fixed(ghost, "sequence.T5");
  g_autoptr(PsDesign) bright = fixed(dim, "link.format");
  g_autoptr(PsDesign) slower = fixed(fast, "backlight.pwm_frequency");
  int moved = 0;

  for (guint i = 0; i < ghost->sequence->len; i++)
    moved += ps_sequence_step(ghost->sequence, i)->at_ms.nominal !=
             ps_sequence_step(no_ghost->sequence, i)->at_ms.nominal;
  g_assert_cmpint(moved, ==, 1);
  g_assert_cmpint(bright->link.format, ==, PS_FORMAT_JEIDA_18);
  g_assert_cmpfloat(slower->backlight.pwm_hz, >, 1800);
  g_assert_cmpfloat(slower->backlight.pwm_hz, <, 2000);
}

static void
damage(PsDesign *design, GRand *rand)
{
  for (const PsKey *key = ps_keys; key->path; key++) {
    double value = ps_key_get(key, design) * g_rand_double_range(rand, 0.3, 2.5);
    if (key->type != PS_KEY_FLAG && g_rand_int_range(rand, 0, 10) == 0)
      ps_key_set(key, design,
                 key->type == PS_KEY_FORMAT  ? g_rand_int_range(rand, 0, 3)
                 : key->type == PS_KEY_COUNT ? round(value)
                                             : value,
                 NULL);
  }
  for (int i = 0; i < 2; i++) {
    guint step = g_rand_int_range(rand, 0, (int) design->sequence->len);
    ps_sequence_move(design->sequence, step,
                     ps_sequence_step(design->sequence, step)->at_ms.nominal +
                         g_rand_int_range(rand, -250, 250));
  }
}

/* Pressing Fix on whatever is at the top of the list always ends in a pass. */
static void
test_random_damage(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(12);
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);

  for (int round = 0; round < 80; round++) {
    g_autoptr(PsDesign) design = test_design(((PsPanel *) panels->pdata[round % 4])->id, NULL);
    damage(design, rand);
    for (int presses = 0;; presses++) {
      g_autoptr(GPtrArray) findings = ps_check(design);
      guint first = 0;
      while (first < findings->len &&
             !ps_status_is_problem(ps_findings_at(findings, first)->status))
        first++;
      if (first == findings->len)
        break;
      g_assert_cmpint(presses, <, 30);
      g_autoptr(PsDesign) before = design;
      design = fixed(before, ps_findings_at(findings, first)->id);
    }
  }
}

static const PsCandidate *
candidate_of(const GArray *candidates, const char *title)
{
  for (guint i = 0; i < candidates->len; i++)
    if (g_str_equal(ps_candidate_at(candidates, i)->title, title))
      return ps_candidate_at(candidates, i);
  g_error("there is no candidate %s", title);
}

static void
test_second_source(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", NULL);
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  g_autoptr(GArray) candidates = ps_compare(design, panels);
  const PsCandidate *other = candidate_of(candidates, "B101AW02 V0");
  const PsPinDifference *pins = (const PsPinDifference *) (gpointer) other->pins->data;

  g_assert_cmpuint(candidates->len, ==, 5);
  g_assert_cmpint(ps_candidate_at(candidates, 0)->verdict, ==, PS_STATUS_PASS);
  g_assert_cmpint(other->verdict, ==, PS_STATUS_FAIL);
  g_assert_true(pins[0].risk == PS_RISK_DANGEROUS && pins[0].first == 20);
  g_assert_true(pins[1].risk == PS_RISK_DANGEROUS && pins[1].first == 38 && pins[1].last == 40);
  g_assert_cmpint(pins[2].risk, <, PS_RISK_DANGEROUS);
  assert_contains(other->outline, "+8 mm in width, +3.5 mm in height and -1.3 mm");
  g_assert_cmpint(
      ps_findings_find(candidate_of(candidates, "B101EW01 V0 type-i")->findings, "supply.vled")
          ->status,
      ==, PS_STATUS_PASS);
  g_assert_cmpint(
      ps_findings_find(candidate_of(candidates, "B101EW01 V0 type-ii")->findings, "supply.vled")
          ->status,
      ==, PS_STATUS_FAIL);

  g_autoptr(TestRun) run =
      test_cli("compare", test_source("data/examples/good-g101stn01-c.panelscope"));
  g_assert_cmpint(run->status, ==, 0);
  assert_contains(run->out, "Pin 20: Rxin3- → LVDS_EN");
  assert_contains(run->out, "500 cd/m²");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/fix/changes-are-small", test_changes_are_small);
  g_test_add_func("/fix/random-damage", test_random_damage);
  g_test_add_func("/compare/second-source", test_second_source);
  return g_test_run();
}
