/* Response, cross-talk, dimming, the room and the worst unit, read with the probe. */
#include "pictures.h"
#include "render/probe.h"

static double
cd_m2(PsSimulation *simulation, PsProbe probe)
{
  double xyz[3];

  ps_probe_read(simulation, &probe, xyz);
  return xyz[1];
}

static double
centre_cd_m2(const char *panel, const char *pattern, PsScene scene, PsView view)
{
  g_autoptr(PsDesign) design = test_design(panel, NULL);
  g_autoptr(PsSimulation) simulation = test_simulate(design, pattern, scene);

  return cd_m2(simulation, (PsProbe){ ps_panel_width(design->panel) / 2,
                                      ps_panel_height(design->panel) / 2, view });
}

static double
response_ms(const char *panel, PsGrade unit, const char *from, const char *to)
{
  g_autoptr(PsDesign) design = test_design(panel, NULL);
  g_autoptr(PsSimulation) before = test_simulate(design, from, (PsScene){ .unit = unit });
  g_autoptr(PsSimulation) after = test_simulate(design, to, (PsScene){ .unit = unit });
  double start = cd_m2(before, (PsProbe){ 0 }), end = cd_m2(after, (PsProbe){ 0 }), ms = 0;

  for (int step = 0; step < 2000; step++) {
    double share = (cd_m2(after, (PsProbe){ .before = before, .time_ms = step * 0.05 }) - start) /
                   (end - start);

    ms += share > 0.1 && share < 0.9 ? 0.05 : 0;
  }
  return ms;
}

static void
test_response(void)
{
  g_assert_cmpfloat_with_epsilon(response_ms("B101EW01-V0", PS_GRADE_TYPICAL, "white", "black"), 12,
                                 0.2);
  g_assert_cmpfloat_with_epsilon(response_ms("B101EW01-V0", PS_GRADE_TYPICAL, "black", "white"), 4,
                                 0.2);
  for (PsGrade unit = 0; unit <= PS_GRADE_WORST; unit++) {
    double black = response_ms("G101STN01.C", unit, "white", "black"),
           sum = black + response_ms("G101STN01.C", unit, "black", "white");

    g_assert_cmpfloat_with_epsilon(sum, unit == PS_GRADE_WORST ? 35 : 20, 0.2);
    g_assert_cmpfloat_with_epsilon(black / sum, 0.275, 0.025);
  }
}

/* A user's panel is normally black, and may state only one of its times. */
static void
test_other_cells(void)
{
  for (PsCell cell = PS_CELL_IPS; cell <= PS_CELL_VA; cell++) {
    g_autoptr(PsPanel) panel = ps_panel_new();

    panel->cell = cell;
    panel->normally_black = TRUE;
    ps_limits_add(panel->limits[PS_Q_H_ACTIVE])->typ = 64;
    ps_limits_add(panel->limits[PS_Q_V_ACTIVE])->typ = 48;
    ps_limits_add(panel->limits[PS_Q_TO_WHITE])->typ = 14;
    g_autoptr(PsDesign) design = ps_design_new(panel);
    g_autoptr(PsSimulation) black = test_simulate(design, "black", (PsScene){ 0 });
    g_autoptr(PsSimulation) dark = test_simulate(design, "gray:48", (PsScene){ 0 });
    g_autoptr(PsSimulation) white = test_simulate(design, "white", (PsScene){ 0 });
    const PsProbe below = { .view = { 0, -40 } };
    double share =
        cd_m2(white, (PsProbe){ .before = black, .time_ms = 14 }) / cd_m2(white, (PsProbe){ 0 });

    g_assert_cmpfloat(cd_m2(dark, below), >, cd_m2(black, below));
    /* The 14 ms start at 10 %, so the cell is not yet at 90 %. */
    g_assert_cmpfloat_with_epsilon(share, 0.85, 0.04);
  }
}

static void
test_a_frame_is_the_same_played_or_sought(void)
{
  g_autoptr(PsDesign) design = test_design("B101EW01-V0", NULL);
  g_autoptr(PsSimulation) played =
      test_simulate(design, "moving-bar", (PsScene){ .dither = PS_DITHER_FRC });
  g_autoptr(PsSimulation) sought =
      test_simulate(design, "moving-bar", (PsScene){ .dither = PS_DITHER_FRC });
  PsCamera camera = test_camera(played, (PsView){ 0 });
  g_autoptr(PsFrame) first = test_light(played, &camera, 0);

  for (guint frame = 1; frame < 20; frame++)
    ps_simulation_get_drives(played, frame);
  g_autoptr(PsFrame) a = test_light(played, &camera, 20);
  g_autoptr(PsFrame) b = test_light(sought, &camera, 20);
  g_autoptr(PsFrame) no_trail = test_frame_of(
      ps_light_cpu(ps_simulation_get_optics(sought), ps_simulation_get_codes(sought, 20), &camera));
  g_assert_cmpint(test_difference(a, b), <=, 1);
  g_assert_cmpint(test_difference(a, first), >, 100);
  g_assert_cmpint(test_difference(a, no_trail), >, 50);
}

static void
test_worst_crosstalk(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autoptr(PsSimulation) flat =
      test_simulate(design, "gray:128", (PsScene){ .unit = PS_GRADE_WORST });
  g_autoptr(PsSimulation) window =
      test_simulate(design, "crosstalk", (PsScene){ .unit = PS_GRADE_WORST });
  const PsProbe beside = { 128, 300 }, above = { 512, 75 }, corner = { 128, 75 };

  g_assert_cmpfloat_with_epsilon(cd_m2(window, beside) / cd_m2(flat, beside), 0.961, 0.001);
  g_assert_cmpfloat_with_epsilon(cd_m2(window, above) / cd_m2(flat, above), 0.961, 0.001);
  g_assert_cmpfloat_with_epsilon(cd_m2(window, corner) / cd_m2(flat, corner), 1, 1e-4);
}

static double
contrast(const char *panel, PsScene scene, PsView view)
{
  return centre_cd_m2(panel, "white", scene, view) / centre_cd_m2(panel, "black", scene, view);
}

static void
test_worst_unit(void)
{
  const PsScene worst = { .unit = PS_GRADE_WORST };

  g_assert_cmpfloat_with_epsilon(centre_cd_m2("G101STN01.C", "white", worst, (PsView){ 0 }), 400,
                                 4);
  g_assert_cmpfloat_with_epsilon(contrast("G101STN01.C", worst, (PsView){ 0 }), 400, 4);
  g_assert_cmpfloat_with_epsilon(contrast("G101STN01.C", worst, (PsView){ 60, 0 }), 10, 0.2);
  g_assert_cmpfloat_with_epsilon(contrast("G101STN01.C", worst, (PsView){ 0, -50 }), 10, 0.2);
}

static void
test_dimming(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", "backlight.pwm_hz=200", NULL);
  g_autoptr(PsSimulation) dimmed = test_simulate(design, "white", (PsScene){ .duty_pct = 20 });

  g_assert_cmpfloat_with_epsilon(cd_m2(dimmed, (PsProbe){ 512, 300 }), 100, 1);
  g_assert_cmpfloat_with_epsilon(
      cd_m2(dimmed, (PsProbe){ 512, 300, .time_ms = 5.9, .sees_pwm = TRUE }), 500, 5);
  g_assert_cmpfloat(cd_m2(dimmed, (PsProbe){ 512, 300, .time_ms = 6.1, .sees_pwm = TRUE }), ==, 0);
}

/* A glare surface mirrors the lamp and is dark elsewhere; an anti-glare one spreads it. */
static void
test_room(void)
{
  const PsScene room = { .ambient_lux = 500 };
  const PsView lamp = { 24, -20 }, ahead = { 0 };

  g_assert_cmpfloat(centre_cd_m2("B101AW02-V0", "black", room, lamp), >,
                    3 * centre_cd_m2("B156XTN04.3", "black", room, lamp));
  g_assert_cmpfloat(contrast("B101AW02-V0", room, ahead), >, contrast("B156XTN04.3", room, ahead));
  g_assert_cmpfloat(contrast("B101AW02-V0", room, ahead), <, 200);
}

/* The mean light of a ramp's 256 greys, over a block of pixels and a cycle of frames. */
static void
test_253_levels(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autofree PsOptics *optics = ps_optics_new(design->panel);
  const PsPoint eye = { 0, 0, 500 };

  for (PsDither dither = PS_DITHER_BAYER; dither < PS_N_DITHERS; dither++) {
    double last = -1;
    int levels = 0;

    for (int value = 0; value < 256; value++) {
      g_autoptr(PsFrame) patch = ps_frame_new(32, 32, 8);
      double sum = 0;

      memset(patch->data, value, patch->stride * 3 * patch->height);
      if (dither == PS_DITHER_DIFFUSION)
        ps_dither_diffuse(patch);
      for (int i = 0; i < 32 * 32; i++) {
        /* FRC is followed at one pixel through time. */
        int x = dither == PS_DITHER_FRC ? 0 : i % 32, y = dither == PS_DITHER_FRC ? 0 : i / 32;
        float drive = ps_optics_drive(
            optics, 6, ps_dither_code(dither, 6, ps_frame_row(patch, 0, y)[x], x, y, i));

        sum +=
            ps_optics_luminance_cd_m2(optics, &eye, 0.5F, 0.5F, (float[]){ drive, drive, drive });
      }
      g_assert_cmpfloat(sum, >=, last);
      levels += sum > last;
      last = sum;
    }
    g_assert_cmpint(levels, ==, 253);
  }
}

static void
test_split(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autoptr(PsSimulation) ramp = test_simulate(design, "ramp", (PsScene){ .split = 0.5 });
  int steps[2] = { 0 };

  for (int x = 1; x < 1024; x++)
    steps[x > 512] +=
        ps_simulation_goal(ramp, 1, x, 0, 0) - ps_simulation_goal(ramp, 1, x - 1, 0, 0) > 1e-3 &&
        x != 512;
  g_assert_cmpint(steps[0], ==, 31);
  g_assert_cmpint(steps[1], ==, 127);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/effects/response", test_response);
  g_test_add_func("/effects/other-cells", test_other_cells);
  g_test_add_func("/effects/played-or-sought", test_a_frame_is_the_same_played_or_sought);
  g_test_add_func("/effects/crosstalk", test_worst_crosstalk);
  g_test_add_func("/effects/worst-unit", test_worst_unit);
  g_test_add_func("/effects/dimming", test_dimming);
  g_test_add_func("/effects/room", test_room);
  g_test_add_func("/effects/253-levels", test_253_levels);
  g_test_add_func("/effects/split", test_split);
  return g_test_run();
}
