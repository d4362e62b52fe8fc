/* Every expected figure here is typed from section 2.2 of the panel's datasheet. */
#include <json-glib/json-glib.h>

#include "draw/optics/charts.h"
#include "draw/optics/loupe.h"
#include "model/text.h"
#include "render/photometer.h"
#include "support/support.h"

typedef struct {
  double white_cd_m2, contrast;
  double angles_deg[4]; /* left, right, up, down */
  double response_ms;
} Figures;

typedef struct {
  const char *id;
  Figures typical, worst; /* the worst has the typical figure where there is no limit */
  double colours[8];      /* x and y of red, green, blue and white */
  double ntsc_pct, uniformity_13, crosstalk_pct;
} Datasheet;

#define UNIFORMITY_5 1.25

static const Datasheet datasheets[] = {
  { "B101AW02-V0",
    { 180, 400, { 45, 45, 15, 35 }, 16 },
    { 180, 300, { 45, 45, 15, 35 }, 16 },
    { NAN, NAN, NAN, NAN, NAN, NAN, 0.313, 0.329 },
    NAN,
    1.6,
    4 },
  { "B101EW01-V0",
    { 180, 500, { 45, 45, 15, 35 }, 16 },
    { 153, 400, { 40, 40, 10, 30 }, 16 },
    { 0.581, 0.337, 0.332, 0.575, 0.160, 0.138, 0.313, 0.329 },
    45,
    1.6,
    4 },
  { "B156XTN04.3",
    { 220, 400, { 45, 45, 15, 35 }, 8 },
    { 187, 300, { 40, 40, 10, 30 }, 16 },
    { 0.580, 0.335, 0.330, 0.565, 0.155, 0.140, 0.313, 0.329 },
    45,
    1.6,
    4 },
  { "G101STN01.C",
    { 500, 500, { 70, 70, 60, 60 }, 20 },
    { 400, 400, { 60, 60, 50, 50 }, 35 },
    { 0.562, 0.331, 0.329, 0.572, 0.160, 0.134, 0.313, 0.329 },
    45,
    NAN,
    NAN },
};

static void
assert_near(double value, double expected, double tolerance)
{
  if (ps_known(expected))
    g_assert_cmpfloat_with_epsilon(value, expected, tolerance);
}

static PsPhotometry *
measure_and_compare(const char *id, PsGrade unit, const Figures *expected)
{
  g_autoptr(PsDesign) design = test_design(id, NULL);
  PsPhotometry *reading = ps_photometer_measure(design, unit, (PsView){ 0 }, NULL);
  const double *figures = reading->figures;

  assert_near(figures[PS_Q_LUMINANCE], expected->white_cd_m2, 0.02 * expected->white_cd_m2);
  assert_near(figures[PS_Q_CONTRAST], expected->contrast, 0.02 * expected->contrast);
  assert_near(figures[PS_Q_RESPONSE], expected->response_ms, 0.5);
  for (int side = 0; side < 4; side++)
    assert_near(figures[PS_Q_ANGLE_LEFT + side], expected->angles_deg[side], 1);
  for (int code = 1; code < reading->n_codes; code++)
    g_assert_cmpfloat(reading->greys.cd_m2[code], >, reading->greys.cd_m2[code - 1]);
  return reading;
}

static void
assert_between(double value, double least, double limit)
{
  g_assert_cmpfloat(value, >, least);
  g_assert_cmpfloat(value, <=, ps_or(limit, INFINITY));
}

static void
test_typical(gconstpointer data)
{
  const Datasheet *sheet = data;
  g_autoptr(PsPhotometry) reading =
      measure_and_compare(sheet->id, PS_GRADE_TYPICAL, &sheet->typical);
  const double *figures = reading->figures;

  for (int i = 0; i < 8; i++)
    assert_near(figures[PS_Q_RED_X + i], sheet->colours[i], 0.003);
  /* The datasheets' own primaries do not enclose exactly the share that they state. */
  assert_near(figures[PS_Q_GAMUT], sheet->ntsc_pct, 2.5);
  assert_between(figures[PS_Q_UNIFORMITY_5], 1.03, UNIFORMITY_5);
  assert_between(figures[PS_Q_UNIFORMITY_13], figures[PS_Q_UNIFORMITY_5], sheet->uniformity_13);
  assert_between(figures[PS_Q_CROSSTALK], 0.1, sheet->crosstalk_pct);
  if (g_str_equal(sheet->id, "B101EW01-V0")) {
    assert_near(figures[PS_Q_TO_BLACK], 12, 0.5);
    assert_near(figures[PS_Q_TO_WHITE], 4, 0.5);
  }
}

static void
test_worst(gconstpointer data)
{
  const Datasheet *sheet = data;
  g_autoptr(PsPhotometry) reading = measure_and_compare(sheet->id, PS_GRADE_WORST, &sheet->worst);

  assert_near(reading->figures[PS_Q_UNIFORMITY_5], UNIFORMITY_5, 0.01);
  assert_near(reading->figures[PS_Q_UNIFORMITY_13], sheet->uniformity_13, 0.01);
  assert_near(reading->figures[PS_Q_CROSSTALK], sheet->crosstalk_pct, 0.1);
}

/* The luminance at the centre of the PNG that `render` writes, by IEC 61966-2-1. */
static double
rendered_luminance(const char *id, const char *pattern, const char *view)
{
  static const double weights[] = { 0.2126, 0.7152, 0.0722 };
  g_autoptr(TestRun) run =
      test_cli("render", "--panel", id, "--pattern", pattern, "--view", view, "-o", "out.png");
  cairo_surface_t *png = cairo_image_surface_create_from_png(test_scratch("out.png"));
  double sum = 0;

  g_assert_cmpint(run->status, ==, 0);
  g_autoptr(PsFrame) image = ps_image_from_surface(png);
  cairo_surface_destroy(png);
  for (int c = 0; c < 3; c++) {
    guint8 code = ps_frame_row(image, c, image->height / 2)[image->width / 2];
    double value = code / 255.0;

    sum += weights[c] * (value > 0.04045 ? pow((value + 0.055) / 1.055, 2.4) : value / 12.92);
  }
  return sum;
}

static void
test_pictures_at_the_angles(gconstpointer data)
{
  const Datasheet *sheet = data;
  const double *angles = sheet->typical.angles_deg;
  const PsView views[] = {
    { -angles[0], 0 }, { angles[1], 0 }, { 0, angles[2] }, { 0, -angles[3] }
  };

  for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
    g_autofree char *view =
        g_strdup_printf("%s,%s", PS_NUM(views[i].h_deg), PS_NUM(views[i].v_deg));

    assert_near(rendered_luminance(sheet->id, "white", view) /
                    rendered_luminance(sheet->id, "black", view),
                10, 0.5);
  }
}

static JsonNode *
json_of(TestRun *run)
{
  g_assert_cmpint(run->status, ==, 0);
  JsonNode *root = json_from_string(run->out, NULL);
  g_assert_nonnull(root);
  test_run_free(run);
  return root;
}

static double
number(JsonNode *root, const char *key)
{
  return json_object_get_double_member(json_node_get_object(root), key);
}

static JsonArray *
greys(JsonNode *root)
{
  return json_object_get_array_member(json_node_get_object(root), "gray_cd_m2");
}

static void
test_json(void)
{
  g_autoptr(JsonNode) root =
      json_of(test_cli("measure", "--panel", "b101ew01v0", "--view", "0,-35", "--json"));
  JsonObject *angles =
      json_object_get_object_member(json_node_get_object(root), "viewing_angle_deg");

  assert_near(number(root, "contrast"), 10, 0.3);
  assert_between(number(root, "white_cd_m2"), 50, 170);
  assert_between(number(root, "uniformity_13"), number(root, "uniformity_5"), 1.6);
  assert_near(json_object_get_double_member(angles, "up"), 15, 1);
  assert_near(json_object_get_double_member(angles, "down"), 35, 1);
  g_assert_cmpuint(json_array_get_length(greys(root)), ==, 64);
  /* From below, a TN panel's dark greys are darker than its black. */
  g_assert_cmpfloat(json_array_get_double_element(greys(root), 12), <,
                    json_array_get_double_element(greys(root), 0));
}

/* An 18-bit host leaves the top two bits of an 8-bit VESA input at 0, so white arrives as 63. */
static void
test_reads_through_the_lanes(void)
{
  g_autoptr(JsonNode) root = json_of(
      test_cli("measure", "--panel", "G101STN01.C", "--json", "--set", "link.format=jeida-18",
               "--set", "straps.SEL68=high", "--set", "straps.Order_SEL=low"));

  g_assert_cmpuint(json_array_get_length(greys(root)), ==, 256);
  assert_near(number(root, "white_cd_m2"), 1 + 499 * pow(63 / 255.0, 2.2), 1);
}

static void
test_text_and_errors(void)
{
  g_autoptr(TestRun) run = test_cli("measure", "--panel", "B156XTN04.3", "--unit", "worst");
  g_autoptr(TestRun) bad_view = test_cli("measure", "--panel", "B156XTN04.3", "--view", "0,95");
  g_autoptr(TestRun) bad_unit = test_cli("measure", "--panel", "B156XTN04.3", "--unit", "best");

  g_assert_true(
      g_regex_match_simple("White luminance +187 +220 +\\S+ +18[67]\\.\\d +cd", run->out, 0, 0));
  assert_contains(run->out, "a fit to datasheet figures");
  g_assert_cmpint(bad_view->status, ==, 2);
  assert_contains(bad_view->err, "--view");
  g_assert_cmpint(bad_unit->status, ==, 2);
  assert_contains(bad_unit->err, "best");
}

/* Wherever a contour lies, a meter that is pointed from there reads that contour's contrast. */
static void
test_contours_agree_with_the_meter(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autoptr(PsPhotometry) map =
      ps_photometer_measure(design, PS_GRADE_TYPICAL, (PsView){ 0 }, NULL);
  g_autoptr(GRand) random = g_rand_new_with_seed(3);

  for (int level = 1; level < PS_METER_CONTOURS; level++) {
    int i = g_rand_int_range(random, 0, PS_METER_AZIMUTHS);
    double azimuth = 2 * G_PI * i / PS_METER_AZIMUTHS,
           off_axis = map->contours[level].off_axis_deg[i] * G_PI / 180;
    PsView view = { atan(tan(off_axis) * cos(azimuth)) * 180 / G_PI,
                    asin(sin(off_axis) * sin(azimuth)) * 180 / G_PI };
    g_autoptr(PsPhotometry) there = ps_photometer_measure(design, PS_GRADE_TYPICAL, view, NULL);

    assert_near(there->figures[PS_Q_CONTRAST] / map->contours[level].contrast, 1, 0.03);
  }
}

static void
test_cancel(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();

  g_cancellable_cancel(cancellable);
  g_assert_null(ps_photometer_measure(design, PS_GRADE_TYPICAL, (PsView){ 0 }, cancellable));
}

/* Odd readings, from a wrong format and from far below, at odd sizes. */
static void
test_charts(void)
{
  const PsOpticsChart *charts[] = { &ps_chart_spots, &ps_chart_polar, &ps_chart_greys,
                                    &ps_chart_gamut };
  const char *phrases[] = { "at the centre", "15° above and 35° below", "Head-on: black is",
                            "x = 0.313" };
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", "link.format=vesa-24", NULL);
  g_autoptr(PsPhotometry) reading =
      ps_photometer_measure(design, PS_GRADE_TYPICAL, (PsView){ 0, -89 }, NULL);
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 300, 300);
  cairo_t *cr = cairo_create(surface);
  g_autoptr(GRand) random = g_rand_new_with_seed(5);

  for (gsize i = 0; i < G_N_ELEMENTS(charts); i++) {
    g_autofree char *text = charts[i]->describe(reading);

    assert_contains(text, phrases[i]);
    for (int round = 0; round < 10; round++)
      charts[i]->draw(cr, g_rand_int_range(random, 1, 300), g_rand_int_range(random, 1, 300),
                      &ps_palette_print, reading);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  }
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
}

static void
test_loupe_at_the_edge(void)
{
  g_autoptr(PsFrame) codes = ps_frame_new(2, 1, 6);

  ps_frame_set(codes, 0, 0, 0x010203);
  ps_frame_set(codes, 1, 0, 0x3f0010);
  PsLoupe loupe = ps_loupe_take(codes, 1, 0);
  g_autofree char *text = ps_loupe_describe(&loupe);
  g_assert_cmpint(loupe.codes[1][2][0], ==, 63);
  g_assert_cmpint(loupe.codes[1][3][0], ==, -1);
  assert_contains(text, "\n\n1, 2, 3; 63, 0, 16; \n");
}

static void
add_for_each_panel(const char *name, GTestDataFunc test)
{
  for (gsize i = 0; i < G_N_ELEMENTS(datasheets); i++) {
    g_autofree char *path = g_strdup_printf("/photometer/%s/%s", name, datasheets[i].id);

    g_test_add_data_func(path, &datasheets[i], test);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  add_for_each_panel("typical", test_typical);
  add_for_each_panel("worst", test_worst);
  add_for_each_panel("pictures", test_pictures_at_the_angles);
  g_test_add_func("/photometer/json", test_json);
  g_test_add_func("/photometer/lanes", test_reads_through_the_lanes);
  g_test_add_func("/photometer/text", test_text_and_errors);
  g_test_add_func("/photometer/contours", test_contours_agree_with_the_meter);
  g_test_add_func("/photometer/cancel", test_cancel);
  g_test_add_func("/photometer/charts", test_charts);
  g_test_add_func("/photometer/loupe", test_loupe_at_the_edge);
  return g_test_run();
}
