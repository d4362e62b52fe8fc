/* The fit against the datasheets' optical tables, and the two back ends against each other. */
#include <math.h>

#include "render/camera.h"
#include "support/support.h"

typedef struct {
  const char *id;
  double cd_m2;
  gboolean at_centre;
  double contrast, side_deg, up_deg, down_deg;
} Sheet;

static const Sheet sheets[] = {
  { "B101AW02-V0", 180, FALSE, 400, 45, 15, 35 },
  { "B101EW01-V0", 180, FALSE, 500, 45, 15, 35 },
  { "B156XTN04.3", 220, FALSE, 400, 45, 15, 35 },
  { "G101STN01.C", 500, TRUE, 500, 70, 60, 60 },
};

static double
contrast(const PsOptics *optics, double h_deg, double v_deg)
{
  PsPoint eye = ps_view_eye((PsView){ h_deg, v_deg }, &optics->outline);

  return ps_optics_contrast(optics, &eye);
}

/* A grey that has @share of white's luminance head-on, over white, at the centre. */
static double
grey(const PsOptics *optics, double share, double v_deg)
{
  PsPoint eye = ps_view_eye((PsView){ 0, v_deg }, &optics->outline);
  float terms[4];

  ps_optics_terms(optics, &eye, 0.5F, 0.5F, terms);
  return ps_optics_pass(terms, (float) sqrt(share)) / ps_optics_pass(terms, 1);
}

/* Read square-on, as a photometer is. */
static double
white_cd_m2(const PsOptics *optics, float u, float v)
{
  PsPoint far = { 0, 0, 1e6 };

  return ps_optics_luminance_cd_m2(optics, &far, u, v, (float[]){ 1, 1, 1 });
}

static void
assert_angle(const PsOptics *optics, int right, int up, double deg)
{
  g_assert_cmpfloat(contrast(optics, right * (deg - 0.5), up * (deg - 0.5)), >, 10);
  g_assert_cmpfloat(contrast(optics, right * (deg + 0.5), up * (deg + 0.5)), <, 10);
}

static void
test_sheet(gconstpointer data)
{
  static const float points[5][2] = {
    { 0.5F, 0.5F }, { 0.25F, 0.25F }, { 0.75F, 0.25F }, { 0.25F, 0.75F }, { 0.75F, 0.75F }
  };
  const Sheet *sheet = data;
  g_autofree PsOptics *optics = ps_optics_new(test_panel(sheet->id));
  double mean = 0, least = INFINITY, most = 0;

  g_assert_cmpfloat_with_epsilon(contrast(optics, 0, 0), sheet->contrast, sheet->contrast / 100);
  assert_angle(optics, 1, 0, sheet->side_deg);
  assert_angle(optics, -1, 0, sheet->side_deg);
  assert_angle(optics, 0, 1, sheet->up_deg);
  assert_angle(optics, 0, -1, sheet->down_deg);

  for (int i = 0; i < 5; i++) {
    double cd_m2 = white_cd_m2(optics, points[i][0], points[i][1]);

    mean += cd_m2 / 5;
    least = fmin(least, cd_m2);
    most = fmax(most, cd_m2);
  }
  g_assert_cmpfloat_with_epsilon(sheet->at_centre ? white_cd_m2(optics, 0.5F, 0.5F) : mean,
                                 sheet->cd_m2, sheet->cd_m2 / 100);
  g_assert_cmpfloat(most / least, >, 1.02);
  g_assert_cmpfloat(most / least, <, 1.25);
  g_assert_cmpfloat(most / white_cd_m2(optics, 0.04F, 0.06F), <, 1.6);
}

static void
test_tn_washes_out_and_inverts(void)
{
  g_autofree PsOptics *optics = ps_optics_new(test_panel("B101EW01-V0"));

  g_assert_cmpfloat_with_epsilon(grey(optics, 0.2, 0), 0.2, 0.005);
  /* An extended-Jones calculation of a generic cell gives 0.47 and 0.78. */
  g_assert_cmpfloat_with_epsilon(grey(optics, 0.2, 15), 0.47, 0.08);
  g_assert_cmpfloat_with_epsilon(grey(optics, 0.2, 30), 0.78, 0.08);
  g_assert_cmpfloat(grey(optics, 0.2, -15), <, 0.1);
  g_assert_cmpfloat(grey(optics, 0.05, -25), <, grey(optics, 0, -25));
}

static void
test_primaries(void)
{
  static const double sheet[3][2] = { { 0.581, 0.337 }, { 0.332, 0.575 }, { 0.160, 0.138 } };
  g_autofree PsOptics *optics = ps_optics_new(test_panel("B101EW01-V0"));
  double white[3] = { 0 };

  for (int c = 0; c < 3; c++) {
    double light[3];

    /* Measured as a datasheet does, with the other two subpixels leaking 1/500. */
    for (int k = 0; k < 3; k++)
      light[k] = optics->to_xyz[k][c] +
                 (optics->to_xyz[k][(c + 1) % 3] + optics->to_xyz[k][(c + 2) % 3]) / 500;
    double sum = light[0] + light[1] + light[2];

    for (int k = 0; k < 2; k++) {
      g_assert_cmpfloat_with_epsilon(light[k] / sum, sheet[c][k], 1e-4);
      white[k] += light[k];
    }
    white[2] += sum;
  }
  g_assert_cmpfloat_with_epsilon(white[0] / white[2], 0.313, 1e-4);
  g_assert_cmpfloat_with_epsilon(white[1] / white[2], 0.329, 1e-4);
}

static PsPanel *
bare_panel(PsCell cell)
{
  PsPanel *panel = ps_panel_new();

  panel->cell = cell;
  ps_limits_add(panel->limits[PS_Q_H_ACTIVE])->typ = 1920;
  ps_limits_add(panel->limits[PS_Q_V_ACTIVE])->typ = 1080;
  return panel;
}

static void
test_any_stated_angle_is_met(void)
{
  static const PsQuantity sides[] = { PS_Q_ANGLE_LEFT, PS_Q_ANGLE_RIGHT, PS_Q_ANGLE_UP,
                                      PS_Q_ANGLE_DOWN };
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);

  for (int round = 0; round < 30; round++) {
    g_autoptr(PsPanel) panel = bare_panel(round % 3);
    double deg[4];

    for (int i = 0; i < 4; i++)
      deg[i] = ps_limits_add(panel->limits[sides[i]])->typ = g_rand_int_range(rand, 10, 90);
    ps_limits_add(panel->limits[PS_Q_CONTRAST])->typ = g_rand_int_range(rand, 100, 5000);
    g_autofree PsOptics *optics = ps_optics_new(panel);
    for (int i = 0; i < 4; i++)
      assert_angle(optics, (i == 1) - (i == 0), (i == 2) - (i == 3), deg[i]);
  }
}

static void
test_missing_and_absurd_figures_still_give_light(void)
{
  static const double absurd[] = { 0, -1, 0.5, 1e9 };
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);

  for (int round = 0; round < 30; round++) {
    g_autoptr(PsPanel) panel = bare_panel(round % 3);

    for (PsQuantity quantity = 0; round >= 3 && quantity <= PS_Q_GAMMA; quantity++)
      if (g_rand_boolean(rand))
        ps_limits_add(panel->limits[quantity])->typ = absurd[g_rand_int_range(rand, 0, 4)];
    g_autofree PsOptics *optics = ps_optics_new(panel);
    g_assert_true(isfinite(white_cd_m2(optics, 0.1F, 0.9F)));
    g_assert_cmpfloat(contrast(optics, 0, 0), >, 10);
    g_assert_true(isfinite(contrast(optics, 80, -80)));
  }
}

static void
test_camera_finds_what_it_projects(void)
{
  g_autofree PsOptics *optics = ps_optics_new(test_panel("B156XTN04.3"));
  const PsOutline *outline = &optics->outline;
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);

  for (int round = 0; round < 200; round++) {
    PsView view = { g_rand_double_range(rand, -75, 75), g_rand_double_range(rand, -75, 75) };
    PsCamera camera = ps_camera_perspective(outline, view, 900, 600, 2);
    double x, y;
    float u, v;

    ps_camera_project(&camera,
                      (PsPoint){ outline->active_width_mm * 0.4, outline->active_height_mm * 0.25 },
                      &x, &y);
    g_assert_true(ps_camera_locate(&camera, (float) x, (float) y, &u, &v));
    g_assert_cmpfloat_with_epsilon(u, 0.9, 1e-3);
    g_assert_cmpfloat_with_epsilon(v, 0.25, 1e-3);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS(sheets); i++) {
    g_autofree char *path = g_strconcat("/optics/datasheet/", sheets[i].id, NULL);

    g_test_add_data_func(path, &sheets[i], test_sheet);
  }
  g_test_add_func("/optics/tn", test_tn_washes_out_and_inverts);
  g_test_add_func("/optics/primaries", test_primaries);
  g_test_add_func("/optics/any-angle", test_any_stated_angle_is_met);
  g_test_add_func("/optics/absurd-figures", test_missing_and_absurd_figures_still_give_light);
  g_test_add_func("/optics/camera", test_camera_finds_what_it_projects);
  return g_test_run();
}
