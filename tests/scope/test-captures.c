#include <math.h>

#include "draw/scope/figure.h"
#include "fixture.h"
#include "render/image.h"

#define WIDTH 1000
#define HEIGHT 440
#define SAMPLES 200001 /* 10 µs apart */

static PsFrame *
draw(const PsScope *scope)
{
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create(surface);

  ps_scope_draw(cr, scope, &ps_palette_instrument);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  PsFrame *frame = ps_image_from_surface(surface);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  return frame;
}

/* Whether LED_EN's own colour is at that height within a pixel of @time_ms. */
static gboolean
has_trace(const PsScope *scope, double time_ms, double level)
{
  g_autoptr(PsFrame) frame = draw(scope);
  int x = (int) ps_scope_x(scope, time_ms), y = (int) ps_scope_y(scope, PS_SIGNAL_LED_EN, level);
  double green = 255 * ps_palette_instrument.trace[PS_SIGNAL_LED_EN].green;

  for (int i = x - 1; i <= x + 1; i++)
    if (fabs(ps_frame_row(frame, 1, y)[i] - green) < 12)
      return TRUE;
  return FALSE;
}

static PsScopeScene *
scene_of(const PsDesign *design)
{
  g_autoptr(GPtrArray) findings = ps_check(design);

  return ps_scope_scene_new_for_take(design, findings, 0);
}

static void
test_glitch(void)
{
  GRand *random = g_rand_new_with_seed(4);

  for (int round = 0; round < 6; round++) {
    gsize glitch = g_rand_int_range(random, 140000, 190000);
    double glitch_ms = (double) glitch / 100;
    g_autoptr(PsDesign) design = fixture_captured(SAMPLES, round < 5 ? glitch : 0);
    g_autoptr(PsScopeScene) scene = scene_of(design);
    g_autoptr(PsViewport) viewport =
        ps_viewport_new(scene->axis, round % 2 ? PS_AXIS_TRUE : PS_AXIS_COMPRESSED);
    PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
    for (int zoom = 0; zoom < 6; zoom++) {
      g_assert_cmpint(has_trace(&scope, glitch_ms, 0.97), ==, round < 5);
      ps_viewport_zoom(viewport, 13, ps_viewport_place(viewport, glitch_ms));
    }
    g_assert_cmpfloat(viewport->to_ms - viewport->from_ms, <, 0.02);
  }
  g_rand_free(random);
}

static void
test_cursors(void)
{
  g_autoptr(PsDesign) design = fixture_captured(SAMPLES, 0);
  g_autoptr(PsScopeScene) scene = scene_of(design);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_TRUE);
  PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
  double x = ps_scope_x(&scope, 500);

  for (int offset = -6; offset <= 6; offset += 3)
    g_assert_cmpfloat_with_epsilon(ps_cursors_snap(&scope, x + offset), 500, 0.02);
  g_assert_cmpfloat(ps_cursors_snap(&scope, x + 30), ==, ps_scope_time(&scope, x + 30));

  /* 10 % and 90 % of VDD's ramp, then the two edges of LED_EN. */
  static const double stops_ms[] = { 100.5, 104.5, 500, 1200, 1200 };
  double time_ms = 0;
  for (guint i = 0; i < G_N_ELEMENTS(stops_ms); i++) {
    time_ms = ps_cursors_next_stop(scene, time_ms, 1);
    g_assert_cmpfloat_with_epsilon(time_ms, stops_ms[i], 0.05);
  }
  g_assert_cmpfloat_with_epsilon(ps_cursors_next_stop(scene, time_ms, -1), 500, 0.02);

  g_autofree char *text = ps_cursors_describe(&(PsCursors){ TRUE, 0, { 102.5, 600 } }, scene);
  assert_contains(text, "B − A: 497.5 ms");
  assert_contains(text, "VDD at A: 1.65 V");
  assert_contains(text, "at B: 3.3 V");
}

static void
test_design_lines_up(void)
{
  g_autoptr(PsDesign) design = fixture_captured(SAMPLES, 0);
  g_autoptr(PsScopeScene) scene = scene_of(design);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_TRUE);
  PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
  PsScopeHit hit =
      ps_scope_hit(&scope, ps_scope_x(&scope, 400.5), ps_scope_y(&scope, PS_SIGNAL_LED_EN, 0.5));

  g_assert_cmpfloat_with_epsilon(scene->design_shift_ms, 100.5, 0.05);
  g_assert_cmpfloat(ps_scope_scene_edge(scene, hit.edge)->at_ms.nominal, ==, 300);
}

static void
test_take_without_waves(void)
{
  g_autoptr(PsDesign) design = fixture_captured(SAMPLES, 0);

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    g_clear_pointer(&ps_measured_take(design->measured, 0)->probes[s].wave, ps_wave_unref);
  g_autoptr(PsScopeScene) scene = scene_of(design);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_TRUE);
  PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
  g_assert_true(has_trace(&scope, 1150, 1));
  g_assert_false(has_trace(&scope, 450, 1));
}

static void
test_files(void)
{
  g_autoptr(PsDesign) design = fixture_captured(SAMPLES, 0);
  g_autoptr(PsScopeScene) scene = scene_of(design);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_TRUE);
  PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
  PsCursors cursors = ps_cursors_place(&scope);
  g_autoptr(GBytes) png = ps_scope_encode(&scope, &ps_palette_print, &cursors, PS_FIGURE_PNG, NULL);
  g_autoptr(GBytes) svg = ps_scope_encode(&scope, &ps_palette_print, &cursors, PS_FIGURE_SVG, NULL);
  g_autoptr(GdkPixbuf) image = ps_image_decode(png, NULL);

  g_assert_cmpint(gdk_pixbuf_get_width(image), ==, 2000);
  g_assert_nonnull(
      g_strstr_len(g_bytes_get_data(svg, NULL), (gssize) g_bytes_get_size(svg), "</svg>"));
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/scope/captures/glitch", test_glitch);
  g_test_add_func("/scope/captures/cursors", test_cursors);
  g_test_add_func("/scope/captures/design-lines-up", test_design_lines_up);
  g_test_add_func("/scope/captures/take-without-waves", test_take_without_waves);
  g_test_add_func("/scope/captures/files", test_files);
  return g_test_run();
}
