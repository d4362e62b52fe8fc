/* The time to draw the scope, for a capture and for one ten times as long. */
#include <math.h>

#include "draw/scope/scope.h"
#include "fixture.h"
#include "support/race.h"

#define WIDTH 1020
#define HEIGHT 440
#define ZOOMS 7
#define RUNS 20

/* The quickest of several runs, at the slowest of zooms from 1 to a million. */
static double
frame_ms(gsize samples)
{
  g_autoptr(PsDesign) design = fixture_captured(samples, 0);
  g_autoptr(GPtrArray) findings = ps_check(design);
  g_autoptr(PsScopeScene) scene = ps_scope_scene_new_for_take(design, findings, 0);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_TRUE);
  PsScope scope = ps_scope_lay_out(scene, viewport, WIDTH, HEIGHT);
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create(surface);
  double slowest_ms = 0;

  for (int zoom = 0; zoom < ZOOMS; zoom++) {
    double quickest_ms = INFINITY;
    for (int run = 0; run < RUNS; run++) {
      gint64 start_us = g_get_monotonic_time();
      ps_scope_draw(cr, &scope, &ps_palette_instrument);
      quickest_ms = fmin(quickest_ms, (double) (g_get_monotonic_time() - start_us) / 1000);
    }
    slowest_ms = fmax(slowest_ms, quickest_ms);
    ps_viewport_zoom(viewport, 10, ps_viewport_place(viewport, 102));
  }
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  g_test_message("%" G_GSIZE_FORMAT " samples a channel: %.2f ms a frame", samples, slowest_ms);
  return slowest_ms;
}

static void
bench_growth(void)
{
  double short_ms = frame_ms(2000000), long_ms = frame_ms(20000000);

  race_at_most("drawing time at ten times the samples", long_ms / short_ms, 1.5);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/scope/drawing-time", bench_growth);
  return g_test_run();
}
