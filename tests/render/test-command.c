/* panelscope-cli render, judged by the files that it writes. */
#include <math.h>

#include "formats/input.h"
#include "render/image.h"
#include "support/support.h"

#define run_render(...) test_cli("render", "--panel", "B101AW02-V0", "-o", "out.png", __VA_ARGS__)

/* Takes @run. */
static PsFrame *
picture_of(TestRun *run)
{
  g_assert_cmpstr(run->err, ==, "");
  g_assert_cmpint(run->status, ==, 0);
  test_run_free(run);

  g_autoptr(GBytes) bytes = ps_input_read(test_scratch("out.png"), PS_IMAGE_MAX_BYTES, NULL);
  g_autoptr(GdkPixbuf) pixbuf = ps_image_decode(bytes, NULL);
  g_assert_cmpint(gdk_pixbuf_get_width(pixbuf), ==, 1024);
  g_assert_cmpint(gdk_pixbuf_get_height(pixbuf), ==, 600);
  g_assert_false(gdk_pixbuf_get_has_alpha(pixbuf));
  return ps_image_fit(pixbuf, 1024, 600);
}

/* Takes @run. */
static void
assert_refused(TestRun *run, const char *cause)
{
  g_assert_cmpint(run->status, ==, 2);
  assert_contains(run->err, cause);
  g_assert_false(g_file_test(test_scratch("out.png"), G_FILE_TEST_EXISTS));
  test_run_free(run);
}

static double
green_light(const PsFrame *frame, int y)
{
  return pow((ps_frame_row(frame, 1, y)[512] / 255.0 + 0.055) / 1.055, 2.4);
}

static void
test_codes(void)
{
  g_autoptr(PsFrame) plain = picture_of(run_render("--pattern", "gray:203", "--stage", "codes"));
  g_autoptr(PsFrame) stuck =
      picture_of(run_render("--pattern", "black", "--stage", "codes", "--fault", "stuck:B3=1"));
  g_autoptr(PsFrame) first =
      picture_of(run_render("--pattern", "gray:130", "--stage", "codes", "--dither", "frc"));
  g_autoptr(PsFrame) next = picture_of(
      run_render("--pattern", "gray:130", "--stage", "codes", "--dither", "frc", "--frame", "1"));

  g_assert_cmphex(ps_frame_get(plain, 1, 1), ==, 0x323232);
  g_assert_cmphex(ps_frame_get(stuck, 1, 1), ==, 0x000008);
  g_assert_cmphex(ps_frame_get(first, 1, 1) + ps_frame_get(next, 1, 1), ==, 0x414141);
}

static void
test_light(void)
{
  static const char *const views[] = { "45,0", "0,15", "0,-35" };
  g_autoptr(PsFrame) grey = picture_of(run_render("--pattern", "gray:128"));

  for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
    g_autoptr(PsFrame) white = picture_of(run_render("--pattern", "white", "--view", views[i]));
    g_autoptr(PsFrame) black = picture_of(run_render("--pattern", "black", "--view", views[i]));

    g_assert_cmpfloat_with_epsilon(green_light(white, 300) / green_light(black, 300), 10, 0.5);
  }
  /* The top of the screen is seen from below. */
  g_assert_cmpfloat(green_light(grey, 20), <, 0.8 * green_light(grey, 580));
}

static void
test_conditions(void)
{
  g_autoptr(PsFrame) full = picture_of(run_render("--pattern", "white"));
  g_autoptr(PsFrame) half = picture_of(run_render("--pattern", "white", "--duty", "50"));
  g_autoptr(PsFrame) dark = picture_of(run_render("--pattern", "black"));
  g_autoptr(PsFrame) lit = picture_of(run_render("--pattern", "black", "--ambient", "500"));

  g_assert_cmpfloat_with_epsilon(green_light(half, 300) / green_light(full, 300), 0.5, 0.01);
  g_assert_cmpfloat(green_light(lit, 300), >, 2 * green_light(dark, 300));
}

/* A 2×2 picture of one colour, with @cut bytes missing from the end of its file. */
static void
write_image(const char *name, const char *type, guint32 rgba, gsize cut)
{
  g_autoptr(GdkPixbuf) pixbuf =
      gdk_pixbuf_new(GDK_COLORSPACE_RGB, g_str_equal(type, "png"), 8, 2, 2);
  g_autofree char *data = NULL;
  gsize size;

  gdk_pixbuf_fill(pixbuf, rgba);
  g_assert_true(gdk_pixbuf_save_to_buffer(pixbuf, &data, &size, type, NULL, NULL));
  test_write(name, data, (gssize) (size - cut));
}

static void
test_images(void)
{
  write_image("half-clear.png", "png", 0xff000080, 0);
  write_image("white.jpg", "jpeg", 0xffffffff, 0);
  g_autoptr(PsFrame) png = picture_of(run_render("--image", "half-clear.png", "--stage", "codes"));
  g_autoptr(PsFrame) jpeg = picture_of(run_render("--image", "white.jpg", "--stage", "codes"));

  g_assert_cmphex(ps_frame_get(png, 512, 300), ==, 0x200000);
  g_assert_cmphex(ps_frame_get(jpeg, 212, 0), ==, 0x3f3f3f);
  g_assert_cmphex(ps_frame_get(jpeg, 211, 0), ==, 0);
}

/* Phones store a portrait photo lying down. Exif's tag 0x0112 with the value 6 says that its first
 * column is the top. */
static void
test_photo_is_turned_upright(void)
{
  static const char exif[] =
      "\xff\xe1\0\x22"
      "Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
  g_autoptr(GdkPixbuf) lying = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 64, 32);
  g_autoptr(GdkPixbuf) left = gdk_pixbuf_new_subpixbuf(lying, 0, 0, 32, 32);
  g_autofree char *jpeg = NULL;
  gsize size = 0;

  gdk_pixbuf_fill(lying, 0x000000ff);
  gdk_pixbuf_fill(left, 0xffffffff);
  g_assert_true(gdk_pixbuf_save_to_buffer(lying, &jpeg, &size, "jpeg", NULL, NULL));
  g_autoptr(GString) file = g_string_new_len(jpeg, (gssize) size);
  g_string_insert_len(file, 2, exif, sizeof exif - 1);
  test_write("portrait.jpg", file->str, (gssize) file->len);

  g_autoptr(PsFrame) shown = picture_of(run_render("--image", "portrait.jpg", "--stage", "codes"));
  g_assert_cmphex(ps_frame_get(shown, 512, 100), ==, 0x3f3f3f);
  g_assert_cmphex(ps_frame_get(shown, 512, 500), ==, 0);
  g_assert_cmphex(ps_frame_get(shown, 200, 100), ==, 0);
}

static void
test_bad_input(void)
{
  write_image("short.png", "png", 0, 20);
  write_image("short.jpg", "jpeg", 0, 3);
  test_write("text.png", "hello", -1);
  test_write("noise.png", "\x89PNG nothing but noise up to IEND", -1);
  assert_refused(run_render("--image", "short.png"), "short.png: the image file is cut short");
  assert_refused(run_render("--image", "short.jpg"), "short.jpg: the image file is cut short");
  assert_refused(run_render("--image", "text.png"), "text.png: this is neither");
  assert_refused(run_render("--image", "noise.png"), "noise.png: the image is damaged");
  assert_refused(run_render("--image", "absent.png"), "absent.png");
  assert_refused(run_render("--dither", "none"), "either --pattern");
  assert_refused(run_render("--pattern", "ramp", "--image", "text.png"), "either --pattern");
  assert_refused(run_render("--pattern", "colour-bars"), "color-bars");
  assert_refused(run_render("--pattern", "gray:256"), "0 to 255");
  assert_refused(run_render("--pattern", "ramp:3"), "takes no level");
  assert_refused(run_render("--pattern", "ramp", "--dither", "bayr"), "bayer");
  assert_refused(run_render("--pattern", "ramp", "--view", "90,0"), "--view");
  assert_refused(run_render("--pattern", "ramp", "--view", "nan,0"), "--view");
  assert_refused(run_render("--pattern", "ramp", "--view", "10"), "--view");
  assert_refused(run_render("--pattern", "ramp", "--unit", "best"), "worst");
  assert_refused(run_render("--pattern", "ramp", "--ambient", "-1"), "--ambient");
  assert_refused(run_render("--pattern", "ramp", "--duty", "0"), "--duty");
  assert_refused(run_render("--pattern", "ramp", "--split", "nan"), "--split");
  assert_refused(run_render("--pattern", "ramp", "--frame", "-1"), "--frame");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/render/codes", test_codes);
  g_test_add_func("/render/light", test_light);
  g_test_add_func("/render/conditions", test_conditions);
  g_test_add_func("/render/images", test_images);
  g_test_add_func("/render/photo-is-turned-upright", test_photo_is_turned_upright);
  g_test_add_func("/render/bad-input", test_bad_input);
  return g_test_run();
}
