/* Verdicts that rest on more than one statement, or on something that the design leaves unknown. */
#include "check/typical.h"
#include "limits/probe.h"
#include "model/design-keys.h"

typedef struct {
  const char *panel, *settings, *rule;
  PsStatus status;
  const char *message, *fix; /* a part of each, or NULL */
} Row;

#define PASS PS_STATUS_PASS
#define WARN PS_STATUS_WARN
#define FAIL PS_STATUS_FAIL
#define UNMEASURED PS_STATUS_UNMEASURED

#define SIX_BIT "straps.SEL68=low "
#define NS_LIKE "straps.SEL68=high straps.Order_SEL=low "
#define JEIDA "straps.SEL68=high straps.Order_SEL=high "
#define UNSTRAPPED "straps.SEL68= straps.Order_SEL= "

/* clang-format off */
static const Row rows[] = {
  /* Two statements of one limit. */
  { AW02, "environment.storage_max_c=60", "environment.storage", PASS },
  { AW02, "environment.storage_max_c=60.01", "environment.storage", WARN, "§2.1 gives 65" },
  { AW02, "environment.storage_max_c=65", "environment.storage", WARN },
  { AW02, "environment.storage_max_c=65.01", "environment.storage", FAIL },
  { AW02, "environment.storage_min_c=-20", "environment.storage", PASS },
  { AW02, "environment.storage_min_c=-20.01", "environment.storage", FAIL },
  { AW02, "backlight.pwm_hz=200 backlight.min_duty_pct=15", "backlight.duty", PASS },
  { AW02, "backlight.pwm_hz=200 backlight.min_duty_pct=14.99", "backlight.duty", WARN, "contradicts" },
  { AW02, "backlight.pwm_hz=100 backlight.min_duty_pct=5", "backlight.duty", WARN },
  { AW02, "backlight.pwm_hz=300 backlight.min_duty_pct=5", "backlight.duty", WARN },
  { AW02, "backlight.pwm_hz=200 backlight.min_duty_pct=4.99", "backlight.duty", FAIL },
  { AW02, "timing.clock_hz=54200000", "timing.clock", WARN, "§6.2 gives 54.2" },
  { EW01, "timing.clock_hz=54200000", "timing.clock", FAIL, "57.2" },

  /* The table has no lowest PWM frequency; its note 3 goes down to 100 Hz. */
  { AW02, "backlight.pwm_hz=99.9", "backlight.pwm_frequency", WARN },
  { AW02, "backlight.pwm_hz=100", "backlight.pwm_frequency", PASS },
  { AW02, "backlight.pwm_hz=1000", "backlight.pwm_frequency", PASS },
  { AW02, "backlight.pwm_hz=1000.1", "backlight.pwm_frequency", FAIL },
  { STN01, "backlight.pwm_hz=20000", "backlight.pwm_frequency", FAIL, "dark", "500000 ns" },

  /* A level that only a pin's description gives. */
  { AW02, "backlight.enable_high_v=3.3", "backlight.enable_high", PASS },
  { AW02, "backlight.enable_high_v=1.8", "backlight.enable_high", WARN },
  { AW02, "supply.vedid_v=5", "supply.vedid", WARN },
  { EW01, "supply.vedid_v=5", "supply.vedid", WARN },
  { XTN04, "supply.vedid_v=5", "supply.vedid", WARN },
  { STN01, "supply.vedid_v=1.8", "supply.vedid", WARN },

  /* Unknown variant or PWM frequency. */
  { EW01, "variant= supply.vled_v=12", "supply.vled", WARN, "variant" },
  { EW01, "variant= supply.vled_v=5", "supply.vled", WARN, "variant" },
  { EW01, "variant= supply.vled_v=5.75", "supply.vled", FAIL },
  { EW01, "variant= supply.vled_v=21.01", "supply.vled", FAIL },
  { EW01, "variant=type-ii supply.vled_v=12", "supply.vled", FAIL },
  { EW01, "backlight.pwm_hz= backlight.min_duty_pct=15", "backlight.duty", PASS },
  { EW01, "backlight.pwm_hz= backlight.min_duty_pct=10", "backlight.duty", WARN, "pwm_hz" },
  { EW01, "backlight.pwm_hz= backlight.min_duty_pct=4.99", "backlight.duty", FAIL },
  { AW02, "backlight.pwm_hz= backlight.min_duty_pct=10", "backlight.duty", WARN },
  { AW02, "backlight.pwm_hz= backlight.min_duty_pct=4.99", "backlight.duty", FAIL },
  { STN01, "environment.max_c=", "environment.operating", UNMEASURED },
  { STN01, "environment.max_c= environment.min_c=-31", "environment.operating", FAIL },
  { STN01, "timing.h_back=", "timing.frame_rate", UNMEASURED },

  /* Tolerance and overshoot. */
  { STN01, "supply.vdd_tolerance_pct=9", "supply.vdd", PASS, "worst corner" },
  { STN01, "supply.vdd_v=3.45 supply.vdd_tolerance_pct=5", "supply.vdd", FAIL, "3.6225" },
  { STN01, "supply.vdd_v=3.15 supply.vdd_tolerance_pct=5", "supply.vdd", FAIL, "2.9925" },
  { AW02, "supply.vled_tolerance_pct=10", "supply.vled", PASS },
  { AW02, "supply.vled_tolerance_pct=10.1", "supply.vled", FAIL },
  { STN01, "supply.vdd_overshoot_mv=300", "supply.vdd_overshoot", PASS },
  { STN01, "supply.vdd_overshoot_mv=301", "supply.vdd_overshoot", WARN },
  { STN01, "supply.vdd_overshoot_mv=700", "supply.vdd", PASS },
  { STN01, "supply.vdd_overshoot_mv=701", "supply.vdd", FAIL, "absolute maximum" },
  { STN01, "supply.vled_overshoot_mv=11001", "supply.vled", FAIL, "absolute maximum" },
  { EW01, "supply.vdd_v=4", "supply.vdd", WARN, "borrowed" },

  /* 1610 × 828 × 60 Hz is 79.98 MHz; 1611 × 828 × 60 Hz is 80.03 MHz. */
  { XTN04, "timing.h_front=0 timing.h_sync=0 timing.h_back=244 timing.v_front=0 timing.v_sync=0 timing.v_back=60", "timing.frame_total", PASS },
  { XTN04, "timing.h_front=0 timing.h_sync=0 timing.h_back=245 timing.v_front=0 timing.v_sync=0 timing.v_back=60", "timing.frame_total", FAIL },
  { XTN04, "timing.h_active=1368", "timing.h_active", FAIL, "CVT", "1366" },
  { XTN04, "timing.interlaced=true", "timing.v_active", FAIL, "interlaced" },

  /* The link. */
  { AW02, "link.channels=2", "link.channels", FAIL },
  { EW01, "link.channels=2", "link.channels", FAIL },
  { XTN04, "link.channels=2", "link.channels", FAIL },
  { STN01, "link.channels=2", "link.channels", FAIL },
  { AW02, "link.format=vesa-24", "link.format", FAIL, "repeats four times", "jeida-18" },
  { EW01, "link.format=vesa-24", "link.format", FAIL, "repeats four times", "jeida-18" },
  { XTN04, "link.format=vesa-24", "link.format", FAIL, "repeats four times", "jeida-18" },
  { AW02, "link.format=jeida-24", "link.format", PASS, "Lane 3 is unused" },
  { EW01, "link.format=jeida-24", "link.format", PASS, "Lane 3 is unused" },
  { XTN04, "link.format=jeida-24", "link.format", PASS, "Lane 3 is unused" },
  { STN01, SIX_BIT "link.format=jeida-18", "link.format", PASS },
  { STN01, SIX_BIT "link.format=jeida-24", "link.format", PASS, "Lane 3 is unused" },
  { STN01, SIX_BIT "link.format=vesa-24", "link.format", FAIL, "four times", "SEL68 high, Order_SEL low" },
  { STN01, NS_LIKE "link.format=jeida-18", "link.format", FAIL, "code 63 of 255", "SEL68 low" },
  { STN01, NS_LIKE "link.format=jeida-24", "link.format", FAIL, NULL, "Order_SEL high" },
  { STN01, NS_LIKE "link.format=vesa-24", "link.format", PASS },
  { STN01, JEIDA "link.format=jeida-18", "link.format", WARN, "lane 3" },
  { STN01, JEIDA "link.format=jeida-24", "link.format", PASS },
  { STN01, JEIDA "link.format=vesa-24", "link.format", FAIL, NULL, "Order_SEL low" },
  { STN01, "straps.SEL68=open straps.Order_SEL=high link.format=jeida-18", "link.format", PASS },
  { STN01, "straps.SEL68=high straps.Order_SEL=open link.format=vesa-24", "link.format", PASS },
  { STN01, UNSTRAPPED "link.format=jeida-18", "link.format", UNMEASURED, "every strap" },
  { STN01, UNSTRAPPED "link.format=vesa-24", "link.format", UNMEASURED, "every strap" },
  { STN01, "straps.SEL68=high straps.Order_SEL= link.format=jeida-18", "link.format", WARN },
  { STN01, "straps.SEL68= straps.Order_SEL=high link.format=vesa-24", "link.format", FAIL },
};
/* clang-format on */

static const char *const panels[] = { AW02, EW01, XTN04, STN01 };

static void
test_row(gconstpointer data)
{
  const Row *row = data;
  g_autoptr(PsDesign) design = probe_design(row->panel, row->settings);
  const PsFinding *finding = probe_finding(design, row->rule);

  probe_assert_status(finding, row->status);
  if (row->message)
    assert_contains(finding->message, row->message);
  if (row->fix)
    assert_contains(finding->fix, row->fix);
}

static void
assert_all_met(PsPanel *panel, const char *variant)
{
  g_autoptr(PsDesign) design = ps_design_typical(panel, variant);
  g_autoptr(GPtrArray) findings = ps_check(design);

  for (guint i = 0; i < findings->len; i++) {
    PsFinding *finding = ps_findings_at(findings, i);
    g_assert_true(ps_findings_find(findings, finding->id) == finding);
    if (finding->status != PS_STATUS_UNSPECIFIED)
      probe_assert_status(finding, PS_STATUS_PASS);
  }
}

static void
test_typical_designs(void)
{
  for (gsize p = 0; p < G_N_ELEMENTS(panels); p++)
    assert_all_met(test_panel(panels[p]), NULL);
  assert_all_met(test_panel(EW01), "type-i");
  assert_all_met(test_panel(EW01), "type-ii");
}

static void
test_empty_designs(void)
{
  for (gsize p = 0; p < G_N_ELEMENTS(panels); p++) {
    g_autoptr(PsDesign) design = ps_design_new(test_panel(panels[p]));
    g_autoptr(GPtrArray) findings = ps_check(design);
    g_assert_cmpuint(ps_findings_count(findings, PS_STATUS_UNMEASURED) +
                         ps_findings_count(findings, PS_STATUS_UNSPECIFIED),
                     ==, findings->len);
  }
}

/* Leaving a value out never turns a problem into a pass. */
static void
test_forgetting_proves_nothing(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(4);

  for (int i = 0; i < 400; i++) {
    g_autoptr(PsDesign) design = test_design(panels[i % G_N_ELEMENTS(panels)], NULL);
    for (const PsKey *key = ps_keys; key->path; key++)
      if (key->type == PS_KEY_NUMBER || key->type == PS_KEY_COUNT)
        ps_key_set(key, design,
                   round(ps_key_get(key, design) * g_rand_double_range(random, 0.2, 1.8)), NULL);

    g_autoptr(GPtrArray) before = ps_check(design);
    for (const PsKey *key = ps_keys; key->path; key++)
      if (g_rand_int_range(random, 0, 4) == 0)
        ps_key_clear(key, design);
    if (g_rand_boolean(random))
      g_clear_pointer(&design->variant, g_free);

    g_autoptr(GPtrArray) after = ps_check(design);
    for (guint f = 0; f < after->len; f++)
      if (ps_findings_at(after, f)->status == PS_STATUS_PASS)
        probe_assert_status(ps_findings_at(before, f), PS_STATUS_PASS);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (const Row *row = rows; row < rows + G_N_ELEMENTS(rows); row++) {
    g_autofree char *path = g_strjoin("/", "", row->panel, row->rule, row->settings, NULL);
    g_test_add_data_func(g_strdelimit(path, " ", ','), row, test_row);
  }
  g_test_add_func("/typical-designs", test_typical_designs);
  g_test_add_func("/empty-designs", test_empty_designs);
  g_test_add_func("/forgetting-proves-nothing", test_forgetting_proves_nothing);
  return g_test_run();
}
