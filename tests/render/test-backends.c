/* The plain, vector and GL paths against each other. */
#include "pictures.h"
#include "render/cpu.h"
#include "render/offscreen.h"

typedef struct {
  const char *panel, *pattern;
  PsScene scene;
  PsView view;
} Case;

static const Case cases[] = {
  { "B156XTN04.3", "demo", { .dither = PS_DITHER_DIFFUSION, .split = 0.5 }, { 0, 0 } },
  { "B101AW02-V0", "demo", { .dither = PS_DITHER_BAYER }, { -20, -45 } },
  { "B101AW02-V0", "crosstalk", { .unit = PS_GRADE_WORST, .duty_pct = 30 }, { 40, 25 } },
  { "B101EW01-V0", "moving-bar", { .dither = PS_DITHER_FRC, .ambient_lux = 500 }, { 18, -15 } },
  { "G101STN01.C", "moving-bar", { .unit = PS_GRADE_WORST, .ambient_lux = 20000 }, { 70, 10 } },
};

static PsFrame *
draw(const Case *it, PsCpu cpu, PsOffscreen *gl, gboolean perspective)
{
  g_autoptr(PsDesign) design = test_design(it->panel, NULL);
  g_autoptr(PsSimulation) simulation = test_simulate(design, it->pattern, it->scene);
  const PsOptics *optics = ps_simulation_get_optics(simulation);

  ps_cpu_set(cpu);
  PsCamera camera = perspective ? ps_camera_perspective(&optics->outline, it->view, 901, 603, 2.3)
                                : test_camera(simulation, it->view);
  if (gl)
    return test_frame_of(
        ps_offscreen_draw(gl, optics, ps_simulation_get_drives(simulation, 7), &camera, NULL));
  return test_light(simulation, &camera, 7);
}

static void
assert_paths_agree(PsOffscreen *gl)
{
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(PsFrame) reference = draw(&cases[i], (PsCpu){ PS_CPU_PLAIN, 2 }, gl, FALSE);

    for (PsCpuPath path = gl ? PS_CPU_PLAIN : PS_CPU_PORTABLE; path <= PS_CPU_AVX2; path++) {
      g_autoptr(PsFrame) light = draw(&cases[i], (PsCpu){ path, 2 }, NULL, FALSE);

      g_test_message("case %zu, %s: %d of 255", i, ps_cpu_path_names[path],
                     test_difference(light, reference));
      g_assert_cmpint(test_difference(light, reference), <=, 2);
    }
  }
}

static void
test_tuned_equals_plain(void)
{
  assert_paths_agree(NULL);
}

static void
test_gl_equals_cpu(gconstpointer api)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsOffscreen) gl = ps_offscreen_new(GPOINTER_TO_INT(api), &error);

  if (gl) {
    assert_paths_agree(gl);
  } else {
    assert_contains(error->message, "surfaceless");
    g_test_skip(error->message);
  }
}

/* A sample that falls on the line between two pixels may take either, so a few may differ. Tiles
 * cover more of the panel here than in the flat view, and stray further. */
static void
test_perspective(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(PsFrame) plain = draw(&cases[i], (PsCpu){ PS_CPU_PLAIN, 2 }, NULL, TRUE);
    g_autoptr(PsFrame) tuned = draw(&cases[i], (PsCpu){ PS_CPU_AVX2, 2 }, NULL, TRUE);
    int different = 0;

    for (gsize at = 0; at < plain->stride * 3 * plain->height; at++)
      different += ABS(plain->data[at] - tuned->data[at]) > 4;
    g_assert_cmpint(different, <, plain->width * plain->height / 1000);
  }
}

static void
test_threads_change_nothing(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(PsFrame) alone = draw(&cases[i], (PsCpu){ PS_CPU_AVX2, 1 }, NULL, i % 2 == 1);

    for (int threads = 2; threads <= 18; threads *= 3) {
      g_autoptr(PsFrame) shared =
          draw(&cases[i], (PsCpu){ PS_CPU_AVX2, threads }, NULL, i % 2 == 1);

      g_assert_cmpint(test_difference(alone, shared), ==, 0);
    }
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/backends/tuned", test_tuned_equals_plain);
  g_test_add_func("/backends/perspective", test_perspective);
  g_test_add_func("/backends/threads", test_threads_change_nothing);
  g_test_add_data_func("/backends/gl", GINT_TO_POINTER(PS_GL_DESKTOP), test_gl_equals_cpu);
  g_test_add_data_func("/backends/gles", GINT_TO_POINTER(PS_GL_ES), test_gl_equals_cpu);
  return g_test_run();
}
