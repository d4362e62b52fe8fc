/* How long a frame takes on each back end, and `render` against ImageMagick. */
#include <stdlib.h>

#include "pictures.h"
#include "render/cpu.h"
#include "render/offscreen.h"

#define PANEL "B156XTN04.3"
#define ROUNDS 9
#define FRAMES 4 /* in a round */

typedef struct {
  const char *name;
  PsCpu cpu;
  PsOffscreen *gl;
  double ms[ROUNDS];
} Contender;

static int
compare(const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
median(double ms[ROUNDS])
{
  qsort(ms, ROUNDS, sizeof *ms, compare);
  return ms[ROUNDS / 2];
}

/* Every stage runs for every frame: scroll, dither, lanes, cross-talk, response and light. */
static double
time_frames(PsSimulation *simulation, const Contender *contender, guint *frame)
{
  PsCamera camera = test_camera(simulation, (PsView){ 20, -15 });
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  gint64 start_us = g_get_monotonic_time();

  ps_cpu_set(contender->cpu);
  for (int i = 0; i < FRAMES; i++) {
    const PsDrives *drives = ps_simulation_get_drives(simulation, ++*frame);

    cairo_surface_destroy(contender->gl
                              ? ps_offscreen_draw(contender->gl, optics, drives, &camera, NULL)
                              : ps_light_cpu_draw(optics, drives, &camera));
  }
  return (double) (g_get_monotonic_time() - start_us) / 1000 / FRAMES;
}

static void
bench_frame(void)
{
  g_autoptr(PsDesign) design = test_design(PANEL, NULL);
  g_autoptr(PsSimulation) simulation =
      test_simulate(design, "moving-bar",
                    (PsScene){ .dither = PS_DITHER_FRC, .ambient_lux = 500, .duty_pct = 80 });
  g_autoptr(PsOffscreen) gl = ps_offscreen_new(PS_GL_ANY, NULL);
  const PsCpu best = ps_cpu_get();
  Contender contenders[] = {
    { "tuned", best },
    { "tuned", { best.path, 1 } },
    { "tuned", { PS_CPU_PORTABLE, best.threads } },
    { "scalar", { PS_CPU_PLAIN, 1 } },
    { "scalar", { PS_CPU_PLAIN, best.threads } },
    { "OpenGL", best, gl },
  };
  const gsize count = G_N_ELEMENTS(contenders) - !gl;
  guint frame = 0;

  /* They take turns, so that a busy spell costs them all alike. */
  for (int round = 0; round < ROUNDS; round++)
    for (gsize i = 0; i < count; i++)
      contenders[i].ms[round] = time_frames(simulation, &contenders[i], &frame);
  ps_cpu_set(best);
  for (gsize i = 0; i < count; i++)
    g_print("%-7s %-9s threads %-2d %7.2f ms a frame %6.1f times the first\n", contenders[i].name,
            ps_cpu_path_names[contenders[i].cpu.path], contenders[i].cpu.threads,
            median(contenders[i].ms), median(contenders[i].ms) / median(contenders[0].ms));
}

/* Takes @run, which began at @start_us. */
static double
finish_ms(gint64 start_us, TestRun *run)
{
  g_assert_cmpint(run->status, ==, 0);
  test_run_free(run);
  return (double) (g_get_monotonic_time() - start_us) / 1000;
}

static void
bench_command(void)
{
  double ours[ROUNDS], theirs[ROUNDS];

  if (!test_needs_tool("convert"))
    return;
  test_run_free(
      test_cli("render", "--panel", PANEL, "--pattern", "demo", "--split", "1", "-o", "in.png"));
  for (int round = 0; round < ROUNDS; round++) {
    gint64 start_us = g_get_monotonic_time();

    ours[round] = finish_ms(start_us, test_cli("render", "--panel", PANEL, "--image", "in.png",
                                               "--dither", "bayer", "-o", "ours.png"));
    start_us = g_get_monotonic_time();
    theirs[round] = finish_ms(
        start_us, test_run("convert", "in.png", "-ordered-dither", "o2x2,64", "theirs.png", NULL));
  }
  g_print("render %.0f ms, convert -ordered-dither %.0f ms: %.1f times as long\n", median(ours),
          median(theirs), median(theirs) / median(ours));
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/bench/frame", bench_frame);
  g_test_add_func("/bench/command", bench_command);
  return g_test_run();
}
