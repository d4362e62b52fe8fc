#include "pictures.h"

PsSimulation *
test_simulate(const PsDesign *design, const char *pattern, PsScene scene)
{
  scene.pattern = ps_pattern_parse(pattern, &scene.level, NULL);
  g_assert_nonnull(scene.pattern);
  return ps_simulation_new(design, &scene);
}

PsCamera
test_camera(PsSimulation *simulation, PsView view)
{
  return ps_camera_flat(&ps_simulation_get_optics(simulation)->outline, view,
                        ps_simulation_get_codes(simulation, 0));
}

PsFrame *
test_light(PsSimulation *simulation, const PsCamera *camera, guint frame)
{
  return test_frame_of(ps_light_cpu_draw(ps_simulation_get_optics(simulation),
                                         ps_simulation_get_drives(simulation, frame), camera));
}

PsFrame *
test_frame_of(cairo_surface_t *surface)
{
  g_assert_nonnull(surface);
  PsFrame *frame = ps_image_from_surface(surface);

  cairo_surface_destroy(surface);
  return frame;
}

int
test_difference(const PsFrame *a, const PsFrame *b)
{
  int worst = 0;

  g_assert_cmpint(a->width, ==, b->width);
  g_assert_cmpint(a->height, ==, b->height);
  for (gsize at = 0; at < a->stride * 3 * a->height; at++)
    worst = MAX(worst, ABS(a->data[at] - b->data[at]));
  return worst;
}
