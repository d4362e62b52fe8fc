/* Whole power sequences: order, idle inputs, several cycles, missing edges and tolerances. */
#include "limits/probe.h"

typedef struct {
  const char *name, *panel, *edges, *rule;
  PsStatus status;
  double value;
  const char *message, *fix; /* a part of each, or NULL */
  const char *settings;
} Row;

#define PASS PS_STATUS_PASS
#define WARN PS_STATUS_WARN
#define FAIL PS_STATUS_FAIL
#define UNMEASURED PS_STATUS_UNMEASURED, NONE

#define ORDER "sequence.order"
#define IDLE "sequence.input_while_off"

/* The backlight of a sound cycle whose video runs from 20 to 1000 ms. */
#define BACKLIGHT "vled+230/2 pwm+260 led_en+280 led_en-700 pwm-720 vled-740/2 "
#define CYCLE "vdd+0/2 lvds+20 " BACKLIGHT "lvds-1000 vdd-1020/2"

/* clang-format off */
static const Row rows[] = {
  { "boot-flash", STN01, "vdd+0/2 lvds+20 led_en+60", "sequence.T3", FAIL, 40, "flash", "160 ms later" },
  { "boot-flash/both-readings", EW01, "lvds+20 vled+30/2 led_en+60", "sequence.T3", FAIL, 10, "flash", "190 ms later" },
  { "slow-vdd", EW01, "vdd+0/25", "sequence.T1", FAIL, 25, "cold starts", "10 ms or less" },
  { "fast-vdd", EW01, "vdd+0/0.1", "sequence.T1", FAIL, 0.1, "fuse", "0.5 ms or more" },
  { "ghost-image", STN01, "vdd+0/2 lvds+20 lvds-1000 vdd-2000/2", "sequence.T5", FAIL, 1000, "ghost image", "950 ms earlier" },
  { "ghost-image/other-number", EW01, "vdd+0/2 lvds+20 lvds-1000 vdd-2000/2", "sequence.T11", FAIL, 1000, "ghost image" },

  { "readings/none-breaks", EW01, "lvds+0 vled+200/2 led_en+250", "sequence.T3", PASS, 200 },
  { "readings/first-breaks", EW01, "lvds+0 vled+199/2 led_en+250", "sequence.T3", WARN, 199, "only some readings" },
  { "readings/second-breaks", AW02, "vdd+0/2 lvds_en+60 lvds+100", "sequence.T3", WARN, 40, "98 ms" },
  { "readings/one-measured", EW01, "lvds+0 led_en+250", "sequence.T3", PASS, 250, "could not be measured" },
  { "variant/both-allow", EW01, "pwm-0 vled-200/2", "sequence.T8", PASS, 200, .settings = "variant=" },
  { "variant/one-allows", EW01, "pwm-0 vled-201/2", "sequence.T8", WARN, 201, .settings = "variant=" },
  { "variant/none-allows", EW01, "pwm-0 vled-9/2", "sequence.T8", FAIL, 9, .settings = "variant=" },

  { "order/sound", STN01, CYCLE, ORDER, PASS, 0 },
  { "order/interval", STN01, "lvds+100 led_en+40", "sequence.T3", FAIL, -60, "wrong order", "260 ms later" },
  { "order/up", STN01, "lvds+100 led_en+40", ORDER, FAIL, 1, "T3", "260 ms later" },
  { "order/down", STN01, "led_en-100 lvds-40", ORDER, FAIL, 1, "T4" },
  { "order/borrowed", XTN04, "led_en-100 lvds-40", ORDER, WARN, 1 },
  { "order/no-overlap", STN01, "led_en+0 led_en-50 lvds+100 lvds-900", "sequence.T3", FAIL, -100 },
  { "order/hidden-by-a-late-cycle", STN01, CYCLE " lvds+1995 vdd+2000/2 lvds-2500 vdd-2510/2 vdd+4000/2 lvds+4900", ORDER, FAIL, 1, "T2" },
  { "order/incomplete", STN01, "vdd+0/2 lvds+20", ORDER, UNMEASURED },

  { "idle/sound", STN01, CYCLE, IDLE, PASS, 0 },
  { "idle/early", STN01, "lvds+0 vdd+30/2", IDLE, FAIL, 30, "LVDS", "low or floating" },
  { "idle/late", STN01, "vdd+0/2 pwm+300 vdd-1000/2 pwm-1012", IDLE, FAIL, 10, "PWM" },
  { "idle/left-on", STN01, "vdd+0/2 led_en+300 vdd-1000/2", IDLE, FAIL, 0, "left on" },
  { "idle/between-cycles", STN01, CYCLE " pwm+1200 pwm-1205 vdd+2000/2", IDLE, FAIL, 5 },
  { "idle/own-signal", AW02, "lvds_en+0 vdd+30/2", IDLE, FAIL, 30, "LVDS_EN" },
  { "idle/stated-despite-borrowing", XTN04, "lvds+0 vdd+30/2", IDLE, FAIL, 30 },
  { "idle/vled-is-no-input", STN01, "vled+0/2 vdd+50/2 lvds+60 pwm+300 led_en+320", IDLE, PASS, 0 },
  { "idle/inputs-unknown", STN01, "vdd+0/2 lvds+20", IDLE, UNMEASURED },

  { "cycles/second-is-worse", STN01, CYCLE " vdd+2000/2 lvds+2062", "sequence.T2", FAIL, 60, "worst of 2" },
  { "cycles/first-is-worse", STN01, "vdd+0/20 vdd-900/2 vdd+2000/2", "sequence.T1", FAIL, 20 },
  { "cycles/least-margin", STN01, CYCLE " vdd+2000/2 lvds+2050", "sequence.T2", PASS, 48 },
  { "cycles/quick-restart", STN01, CYCLE " vdd+2000/2 vdd-2010/2 vdd+2112/2", "sequence.T7", FAIL, 100 },
  { "cycles/backlight-stays-on", STN01, "lvds+0 led_en+300 lvds-900 lvds+2000", "sequence.T3", FAIL, -1700 },
  { "gap/on-the-limit", STN01, "vdd+0/2 lvds+20 lvds-100 lvds+150", "sequence.video_gap", PASS, 50 },
  { "gap/too-long", STN01, "vdd+0/2 lvds+20 lvds-100 lvds+151", "sequence.video_gap", WARN, 51 },

  { "missing/signal", STN01, "vdd+0/2", "sequence.T2", UNMEASURED, "no LVDS" },
  { "missing/power-down", STN01, "vdd+0/2 lvds+20", "sequence.T5", UNMEASURED },
  { "missing/restart", STN01, CYCLE, "sequence.T7", UNMEASURED },
  { "missing/power-up", STN01, "lvds-0 vdd-20/2", "sequence.T2", UNMEASURED },
  { "missing/vdd-never-falls", STN01, "vdd+0/2 lvds+20 lvds-100 vled+900/2", "sequence.T5", FAIL, 802, "never comes" },
  { "missing/video-never-returns", STN01, CYCLE " vdd+2000/2 vdd-3000/2", "sequence.T2", FAIL, 1000, "never comes" },
  { "missing/backlight-never-off", STN01, "vdd+0/2 lvds+20 led_en+300 lvds-900 vdd-920/2", "sequence.T4", FAIL, -22 },
};
/* clang-format on */

static PsDesign *
design_with(const char *panel, const char *settings, const char *edges)
{
  PsDesign *design = probe_design(panel, settings);

  probe_set_sequence(design, edges);
  return design;
}

static void
assert_finding(const PsDesign *design, const char *rule, PsStatus status, double value)
{
  const PsFinding *finding = probe_finding(design, rule);

  probe_assert_status(finding, status);
  probe_assert_figure(finding, finding->value, value);
}

static void
test_row(gconstpointer data)
{
  const Row *row = data;
  g_autoptr(PsDesign) design = design_with(row->panel, row->settings, row->edges);

  assert_finding(design, row->rule, row->status, row->value);
  if (row->message)
    assert_contains(probe_finding(design, row->rule)->message, row->message);
  if (row->fix)
    assert_contains(probe_finding(design, row->rule)->fix, row->fix);
}

static void
test_tolerances(void)
{
  g_autoptr(PsDesign) design = design_with(STN01, NULL, "vdd+0/2 lvds+20 lvds-500 lvds+540");
  PsStep *vdd = ps_sequence_step(design->sequence, 0),
         *video = ps_sequence_step(design->sequence, 1);

  vdd->at_ms = (PsSpread){ 0, -15, 5 };
  vdd->ramp_ms = (PsSpread){ 2, 1, 10 };
  assert_finding(design, "sequence.T1", PASS, 10);
  video->at_ms.max = 36;
  assert_finding(design, "sequence.T2", PASS, 50);
  video->at_ms.max = 37;
  assert_finding(design, "sequence.T2", FAIL, 51);
  video->at_ms = (PsSpread){ 20, 14, 20 };
  assert_finding(design, "sequence.T2", FAIL, -1);
  video->at_ms = (PsSpread){ 20, 4, 200 };
  assert_finding(design, ORDER, FAIL, 1);
  assert_finding(design, IDLE, FAIL, 1);
  vdd->ramp_ms.min = 0.4;
  assert_finding(design, "sequence.T1", FAIL, 0.4);
  ps_sequence_step(design->sequence, 3)->at_ms.max = 560;
  assert_finding(design, "sequence.video_gap", WARN, 60);
}

static const char *const panels[] = { AW02, EW01, XTN04, STN01 };

static PsDesign *
jittered(GRand *random, double reach_ms)
{
  PsDesign *design = test_design(panels[g_rand_int_range(random, 0, G_N_ELEMENTS(panels))], NULL);

  for (guint i = 0; i < design->sequence->len; i++)
    ps_sequence_move(design->sequence, i,
                     ps_sequence_step(design->sequence, i)->at_ms.nominal +
                         g_rand_double_range(random, -reach_ms, reach_ms));
  return design;
}

static void
test_time_origin_is_irrelevant(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(5);

  for (int i = 0; i < 300; i++) {
    g_autoptr(PsDesign) design = jittered(random, 60);
    g_autoptr(GPtrArray) before = ps_check(design);
    double shift_ms = g_rand_double_range(random, -1e4, 1e4);
    for (guint s = 0; s < design->sequence->len; s++) {
      PsStep *step = ps_sequence_step(design->sequence, s);
      step->at_ms = ps_spread_exact(step->at_ms.nominal + shift_ms);
    }

    g_autoptr(GPtrArray) after = ps_check(design);
    for (guint f = 0; f < after->len; f++)
      probe_assert_status(ps_findings_at(after, f), ps_findings_at(before, f)->status);
  }
}

/* What passes with tolerances passes for every board that is built within them. */
static void
test_corners_cover_every_board(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(6);

  for (int i = 0; i < 500; i++) {
    g_autoptr(PsDesign) design = jittered(random, 20);
    g_autoptr(PsDesign) board = ps_design_copy(design);
    for (guint s = 0; s < design->sequence->len; s++) {
      PsSpread *at_ms = &ps_sequence_step(design->sequence, s)->at_ms;
      at_ms->min -= g_rand_double_range(random, 0.1, 15);
      at_ms->max += g_rand_double_range(random, 0.1, 15);
      ps_sequence_step(board->sequence, s)->at_ms =
          ps_spread_exact(g_rand_double_range(random, at_ms->min, at_ms->max));
    }

    g_autoptr(GPtrArray) corners = ps_check(design);
    g_autoptr(GPtrArray) built = ps_check(board);
    for (guint f = 0; f < corners->len; f++)
      if (ps_findings_at(corners, f)->status == PASS)
        probe_assert_status(ps_findings_at(built, f), PASS);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (const Row *row = rows; row < rows + G_N_ELEMENTS(rows); row++) {
    g_autofree char *path = g_strconcat("/", row->name, NULL);
    g_test_add_data_func(path, row, test_row);
  }
  g_test_add_func("/tolerances", test_tolerances);
  g_test_add_func("/time-origin-is-irrelevant", test_time_origin_is_irrelevant);
  g_test_add_func("/corners-cover-every-board", test_corners_cover_every_board);
  return g_test_run();
}
