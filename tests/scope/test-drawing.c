#include <math.h>

#include "draw/scope/scope.h"
#include "draw/scope/sight.h"
#include "fixture.h"
#include "render/image.h"

#define WIDTH 1000
#define HEIGHT 440

typedef struct {
  PsScopeScene *scene;
  PsViewport *viewport;
  PsScope scope;
  cairo_t *cr;
} Bench;

static void
bench_clear(Bench *bench)
{
  ps_scope_scene_free(bench->scene);
  ps_viewport_free(bench->viewport);
  cairo_destroy(bench->cr);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bench, bench_clear)

static Bench
bench_new(const PsDesign *design)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  Bench bench = { .scene = fixture_scene(design), .cr = cairo_create(surface) };

  cairo_surface_destroy(surface);
  bench.viewport = ps_viewport_new(bench.scene->trace, PS_AXIS_COMPRESSED);
  bench.scope = ps_scope_lay_out(bench.scene, bench.viewport, WIDTH, HEIGHT);
  return bench;
}

static PsFrame *
bench_draw(const Bench *bench, const PsPalette *palette)
{
  ps_scope_draw(bench->cr, &bench->scope, palette);
  g_assert_cmpint(cairo_status(bench->cr), ==, CAIRO_STATUS_SUCCESS);
  return ps_image_from_surface(cairo_get_target(bench->cr));
}

static gboolean
has_colour(const PsFrame *frame, double x, double y, PsColour colour)
{
  const double parts[] = { colour.red, colour.green, colour.blue };

  for (int c = 0; c < 3; c++)
    if (fabs(ps_frame_row(frame, c, (int) y)[(int) x] - 255 * parts[c]) > 12)
      return FALSE;
  return TRUE;
}

static void
test_traces(gconstpointer data)
{
  const PsPalette *palette = data;
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);
  g_auto(Bench) bench = bench_new(design);
  const PsScope *scope = &bench.scope;
  double high = ps_scope_y(scope, PS_SIGNAL_LED_EN, 1),
         low = ps_scope_y(scope, PS_SIGNAL_LED_EN, 0);
  PsColour colour = palette->trace[PS_SIGNAL_LED_EN];
  g_autoptr(PsFrame) frame = bench_draw(&bench, palette);

  g_assert_true(has_colour(frame, ps_scope_x(scope, 600), high, colour));
  g_assert_false(has_colour(frame, ps_scope_x(scope, 600), low, colour));
  g_assert_true(has_colour(frame, ps_scope_x(scope, 60), low, colour));
  g_assert_false(has_colour(frame, ps_scope_x(scope, 60), high, colour));

  /* So deep that the other edges lie beyond what cairo's coordinates can hold. */
  ps_viewport_frame(bench.viewport, 300, 300.0001);
  g_autoptr(PsFrame) zoomed = bench_draw(&bench, palette);
  g_assert_true(has_colour(zoomed, scope->left + 5, low, colour));
  g_assert_true(has_colour(zoomed, scope->right - 5, high, colour));
}

static gboolean
is_marked(const PsDesign *design, double time_ms, PsStatus status)
{
  g_auto(Bench) bench = bench_new(design);
  g_autoptr(PsFrame) frame = bench_draw(&bench, &ps_palette_instrument);

  return has_colour(frame, ps_scope_x(&bench.scope, time_ms), bench.scope.lanes_top + 1,
                    ps_palette_instrument.status[status]);
}

static void
test_breaches(void)
{
  g_autoptr(PsDesign) sound = fixture_design("sequence.led_en.rise.at_ms", "220");
  g_autoptr(PsDesign) early = fixture_design("sequence.led_en.rise.at_ms", "219");

  g_assert_false(is_marked(sound, 60, PS_STATUS_FAIL));
  g_assert_true(is_marked(early, 60, PS_STATUS_FAIL));
  g_assert_false(is_marked(early, 600, PS_STATUS_FAIL));

  /* This panel's limit on the time from the end of video to VDD's fall is borrowed. */
  g_autoptr(PsDesign) held = fixture_design("sequence.vdd.fall.at_ms", "2300");
  ps_design_set_panel(held, test_panel("B156XTN04.3"));
  g_assert_true(is_marked(held, 1800, PS_STATUS_WARN));
}

static void
test_tolerance_band(void)
{
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);
  guint32 pixels[2];

  for (int i = 0; i < 2; i++) {
    g_auto(Bench) bench = bench_new(design);
    g_autoptr(PsFrame) frame = bench_draw(&bench, &ps_palette_print);
    pixels[i] = ps_frame_get(frame, (int) ps_scope_x(&bench.scope, 275),
                             (int) ps_scope_y(&bench.scope, PS_SIGNAL_LED_EN, 0.5));
    for (guint s = 0; s < design->sequence->len; s++)
      if (ps_sequence_step(design->sequence, s)->at_ms.nominal == 300)
        ps_sequence_step(design->sequence, s)->at_ms.min = 250;
  }
  g_assert_cmphex(pixels[0], ==, 0xffffff);
  g_assert_cmphex(pixels[1], !=, 0xffffff);
}

static void
assert_apart(const GArray *arrows)
{
  for (guint i = 0; i < arrows->len; i++)
    for (guint j = 0; j < i; j++) {
      const PsPlacedArrow *a = &g_array_index(arrows, PsPlacedArrow, i),
                          *b = &g_array_index(arrows, PsPlacedArrow, j);
      g_assert_true(a->row != b->row ||
                    fabs(a->label_x - b->label_x) >= (a->label_width + b->label_width) / 2 - 1e-6);
      g_assert_true(a->row != b->row || a->right <= b->left || b->right <= a->left);
    }
}

static void
test_arrows(void)
{
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);
  GRand *random = g_rand_new_with_seed(2);

  for (int round = 0; round < 30; round++) {
    g_auto(Bench) bench = bench_new(design);
    guint left_out = 0;
    g_autoptr(GArray) arrows = ps_scope_place_arrows(bench.cr, &bench.scope, &left_out);
    assert_apart(arrows);
    g_assert_cmpuint(arrows->len + left_out, ==, bench.scene->arrows->len);
    /* One cycle has all twelve intervals but the off time. */
    if (round == 0)
      g_assert_cmpuint(arrows->len, ==, 11);
    if (round % 10 == 0)
      fixture_add_cycle(design, 10000 * (round + 1));
    ps_sequence_move(design->sequence, g_rand_int_range(random, 0, 10),
                     g_rand_double_range(random, 0, 1500));
  }
  g_rand_free(random);
}

static void
test_hit(void)
{
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);
  g_auto(Bench) bench = bench_new(design);
  const PsScope *scope = &bench.scope;
  PsScopeHit fall =
      ps_scope_hit(scope, ps_scope_x(scope, 1020) + 3, ps_scope_y(scope, PS_SIGNAL_PWM, 0.5));

  g_assert_cmpint(fall.edge.signal, ==, PS_SIGNAL_PWM);
  g_assert_cmpuint(fall.edge.index, ==, 1);
  g_assert_false(fall.ramp);
  g_assert_true(
      ps_scope_hit(scope, ps_scope_x(scope, 2), ps_scope_y(scope, PS_SIGNAL_VDD, 0.9)).ramp);
  g_assert_cmpint(ps_scope_hit(scope, ps_scope_x(scope, 600), ps_scope_y(scope, 0, 1)).edge.signal,
                  <, 0);
  g_assert_cmpint(ps_scope_hit(scope, ps_scope_x(scope, 0), HEIGHT - 1).edge.signal, <, 0);
}

static void
test_nothing_known(void)
{
  g_autoptr(PsDesign) design = ps_design_new(test_panel("B101AW02-V0"));
  g_auto(Bench) bench = bench_new(design);
  g_autoptr(PsFrame) frame = bench_draw(&bench, &ps_palette_instrument);

  /* A signal that is not given must not look like one that is off. */
  g_assert_false(
      has_colour(frame, 300, ps_scope_y(&bench.scope, 0, 0), ps_palette_instrument.trace[0]));
  g_assert_cmpuint(bench.scene->arrows->len, ==, 0);
}

static void
test_live_panel(void)
{
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);
  g_auto(Bench) bench = bench_new(design);
  guint32 seen[PS_N_SIGHTS];

  for (int sight = PS_SIGHT_DARK; sight < PS_N_SIGHTS; sight++) {
    ps_sight_draw(bench.cr, 280, 160, design->panel, sight);
    g_autoptr(PsFrame) frame = ps_image_from_surface(cairo_get_target(bench.cr));
    seen[sight] = ps_frame_get(frame, 140, 80);
    for (int other = PS_SIGHT_DARK; other < sight; other++)
      g_assert_cmphex(seen[sight], !=, seen[other]);
  }
  g_assert_cmphex(seen[PS_SIGHT_FLASH], ==, 0xffffff);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_data_func("/scope/traces/instrument", &ps_palette_instrument, test_traces);
  g_test_add_data_func("/scope/traces/print", &ps_palette_print, test_traces);
  g_test_add_func("/scope/breaches", test_breaches);
  g_test_add_func("/scope/tolerance-band", test_tolerance_band);
  g_test_add_func("/scope/arrows", test_arrows);
  g_test_add_func("/scope/hit", test_hit);
  g_test_add_func("/scope/nothing-known", test_nothing_known);
  g_test_add_func("/scope/live-panel", test_live_panel);
  return g_test_run();
}
