/* Pictures against those in golden/, which guard against change but prove nothing by themselves;
 * the faults from the field are also checked on their own terms. A picture that differs is written
 * to the build folder with its difference. PS_UPDATE_GOLDEN=1 writes new ones, to be looked at. */
#include "formats/input.h"
#include "formats/output.h"
#include "pictures.h"

#define WIDTH 128
#define HEIGHT 72
#define SIX_BITS "B101AW02-V0"

typedef struct {
  const char *name, *panel, *pattern, *fault, *format;
  PsScene scene;
  PsView view;
  gboolean close_up; /* pixel for pixel, and not the whole screen */
} Golden;

static const Golden goldens[] = {
  { "panel-b101aw02", "B101AW02-V0", "color-ramps", .view = { 0, -25 } },
  { "panel-b101ew01", "B101EW01-V0", "color-ramps", .view = { 0, 20 } },
  { "panel-b156xtn04", "B156XTN04.3", "color-ramps" },
  { "panel-g101stn01", "G101STN01.C", "color-ramps", .view = { 50, 0 } },
  { "room-glare", SIX_BITS, "ramp", .scene.ambient_lux = 500, .view = { 12, -12 } },
  { "room-anti-glare", "B156XTN04.3", "ramp", .scene.ambient_lux = 500, .view = { 12, -12 } },
  { "worst-dimmed", SIX_BITS, "crosstalk", .scene = { .unit = PS_GRADE_WORST, .duty_pct = 60 } },
  { "trail", "G101STN01.C", "moving-bar", .scene.unit = PS_GRADE_WORST },
  { "dither-none", SIX_BITS, "ramp", .close_up = TRUE },
  { "dither-bayer", SIX_BITS, "ramp", .scene.dither = PS_DITHER_BAYER, .close_up = TRUE },
  { "dither-frc", SIX_BITS, "ramp", .scene.dither = PS_DITHER_FRC, .close_up = TRUE },
  { "dither-diffusion", SIX_BITS, "ramp", .scene.dither = PS_DITHER_DIFFUSION, .close_up = TRUE },
  { "fault-invert", SIX_BITS, "ramp", "invert:1" },
  { "fault-swap", SIX_BITS, "ramp", "swap:0,1" },
  { "fault-dead", SIX_BITS, "ramp", "dead:0" },
  { "fault-stuck", SIX_BITS, "ramp", "stuck:B3=1" },
  { "fault-slip", SIX_BITS, "ramp", "slip:1" },
  { "fault-reverse", SIX_BITS, "ramp", "reverse" },
  { "fault-vesa-host", SIX_BITS, "ramp", .format = "link.format=vesa-24" },
  { "fault-18-bit-host", "G101STN01.C", "ramp", .format = "link.format=jeida-18" },
};

static PsSimulation *
simulate(const Golden *golden)
{
  g_autoptr(PsDesign) design = test_design(golden->panel, golden->format, NULL);
  PsScene scene = golden->scene;

  /* A panel that has these straps then takes eight bits. */
  if (golden->format) {
    ps_design_set_strap(design, "SEL68", PS_LEVEL_HIGH);
    ps_design_set_strap(design, "Order_SEL", PS_LEVEL_LOW);
  }
  if (golden->fault)
    g_assert_true(ps_faults_add(&scene.faults, golden->fault, NULL));
  return test_simulate(design, golden->pattern, scene);
}

static PsFrame *
draw(const Golden *golden)
{
  g_autoptr(PsSimulation) simulation = simulate(golden);
  PsCamera camera = test_camera(simulation, golden->view);
  g_autoptr(PsFrame) light = test_light(simulation, &camera, 41);
  PsFrame *small = ps_frame_new(WIDTH, HEIGHT, 8);

  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      ps_frame_set(small, x, y,
                   golden->close_up
                       ? ps_frame_get(light, light->width / 2 + x, y)
                       : ps_frame_get(light, x * light->width / WIDTH, y * light->height / HEIGHT));
  return small;
}

static void
save(const PsFrame *frame, const char *path)
{
  g_autoptr(GBytes) png = ps_image_encode_png(frame, NULL);

  g_assert_true(ps_output_write_bytes(path, png, NULL));
}

/* Turns @want into the difference, magnified. */
static void
report(const char *name, const PsFrame *got, PsFrame *want)
{
  g_autofree char *got_path =
      g_strconcat(g_test_get_dir(G_TEST_BUILT), "/", name, "-got.png", NULL);
  g_autofree char *diff_path =
      g_strconcat(g_test_get_dir(G_TEST_BUILT), "/", name, "-diff.png", NULL);

  for (gsize at = 0; at < want->stride * 3 * HEIGHT; at++)
    want->data[at] = (guint8) MIN(16 * ABS(want->data[at] - got->data[at]), 255);
  save(got, got_path);
  save(want, diff_path);
  g_test_fail_printf("the picture has changed: see %s", diff_path);
}

static void
test_golden(gconstpointer data)
{
  const Golden *golden = data;
  g_autofree char *relative = g_strdup_printf("tests/render/golden/%s.png", golden->name);
  g_autoptr(PsFrame) got = draw(golden);

  if (g_getenv("PS_UPDATE_GOLDEN"))
    save(got, test_source(relative));
  g_autoptr(GBytes) bytes = ps_input_read(test_source(relative), PS_IMAGE_MAX_BYTES, NULL);
  g_assert_nonnull(bytes);
  g_autoptr(GdkPixbuf) pixbuf = ps_image_decode(bytes, NULL);
  g_autoptr(PsFrame) want = ps_image_fit(pixbuf, WIDTH, HEIGHT);
  if (test_difference(got, want) > 2)
    report(golden->name, got, want);
}

static PsFrame *
draw_ramp(const char *panel, const char *format, const char *fault)
{
  return draw(&(Golden){ NULL, panel, "ramp", fault, format });
}

static int
count_drops(const PsFrame *light, int channel)
{
  const guint8 *row = ps_frame_row(light, channel, HEIGHT / 2);
  int drops = 0;

  for (int x = 1; x < WIDTH; x++)
    drops += row[x] < row[x - 1] - 10;
  return drops;
}

static void
test_field_faults(void)
{
  g_autoptr(PsFrame) sound = draw_ramp(SIX_BITS, "link.format=jeida-18", NULL);
  g_autoptr(PsFrame) dim = draw_ramp("G101STN01.C", "link.format=jeida-18", NULL);
  g_autoptr(PsFrame) repeated = draw_ramp(SIX_BITS, "link.format=vesa-24", NULL);
  g_autoptr(PsFrame) spare_lane = draw_ramp(SIX_BITS, "link.format=jeida-24", NULL);
  g_autoptr(PsFrame) striped = draw_ramp(SIX_BITS, NULL, "stuck:B3=1");

  /* White arrives as 63 of 255. */
  g_assert_cmpint(ABS(ps_frame_row(dim, 1, HEIGHT / 2)[WIDTH - 1] - 63), <, 8);
  g_assert_cmpint(count_drops(sound, 1), ==, 0);
  g_assert_cmpint(count_drops(repeated, 1), ==, 3);
  g_assert_cmpint(test_difference(spare_lane, sound), ==, 0);
  /* Blue falls back half-way through each run of sixteen codes. */
  g_assert_cmpint(count_drops(striped, 2), ==, 4);
  g_assert_cmpint(count_drops(striped, 0), ==, 0);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS(goldens); i++) {
    g_autofree char *path = g_strconcat("/golden/", goldens[i].name, NULL);

    g_test_add_data_func(path, &goldens[i], test_golden);
  }
  g_test_add_func("/golden/field-faults", test_field_faults);
  return g_test_run();
}
