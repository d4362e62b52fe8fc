/* From pattern to the codes that the panel receives. */
#include "render/simulation.h"
#include "support/support.h"

static PsSimulation *
simulate(const PsDesign *design, const char *pattern, PsDither dither)
{
  PsScene scene = { .dither = dither };

  scene.pattern = ps_pattern_parse(pattern, &scene.level, NULL);
  g_assert_nonnull(scene.pattern);
  return ps_simulation_new(design, &scene);
}

static int
count_falls(const PsFrame *codes)
{
  const guint8 *green = ps_frame_row(codes, 1, 0);
  int falls = 0;

  for (int x = 1; x < codes->width; x++)
    falls += green[x] < green[x - 1];
  return falls;
}

static void
test_18_bit_host_on_8_bit_panel_is_dim(void)
{
  g_autoptr(PsDesign) design = test_design("G101STN01.C", "link.format=jeida-18",
                                           "straps.SEL68=high", "straps.Order_SEL=low", NULL);
  g_autoptr(PsSimulation) simulation = simulate(design, "white", PS_DITHER_NONE);
  const PsFrame *codes = ps_simulation_get_codes(simulation, 0);

  g_assert_cmpint(codes->bits, ==, 8);
  g_assert_cmphex(ps_frame_get(codes, 512, 300), ==, 0x3f3f3f);
}

static void
test_vesa_host_repeats_the_ramp(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", "link.format=vesa-24", NULL);
  g_autoptr(PsSimulation) simulation = simulate(design, "ramp", PS_DITHER_BAYER);
  const PsFrame *codes = ps_simulation_get_codes(simulation, 0);

  g_assert_cmpint(count_falls(codes), ==, 3);
  for (int x = 0; x < 1024; x++)
    g_assert_cmphex(ps_frame_get(codes, x, 7), ==, 0x010101 * (x / 4 % 64));
}

static void
test_jeida_24_host_suits_6_bits(void)
{
  g_autoptr(PsDesign) narrow = test_design("B101AW02-V0", "link.format=jeida-18", NULL);
  g_autoptr(PsDesign) wide = test_design("B101AW02-V0", "link.format=jeida-24", NULL);

  for (PsDither dither = 0; dither < PS_N_DITHERS; dither++) {
    g_autoptr(PsSimulation) a = simulate(narrow, "color-ramps", dither);
    g_autoptr(PsSimulation) b = simulate(wide, "color-ramps", dither);
    const PsFrame *want = ps_simulation_get_codes(a, 1), *got = ps_simulation_get_codes(b, 1);

    g_assert_cmpmem(got->data, got->stride * 3 * got->height, want->data,
                    want->stride * 3 * want->height);
    if (dither == PS_DITHER_NONE)
      g_assert_cmpint(count_falls(got), ==, 0);
  }
}

static void
test_host_pixel_is_what_a_sound_link_delivers(void)
{
  g_autoptr(PsDesign) design = test_design("B101EW01-V0", NULL);
  g_autoptr(PsSimulation) simulation = simulate(design, "demo", PS_DITHER_FRC);
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);

  for (int i = 0; i < 400; i++) {
    int x = g_rand_int_range(rand, 0, 1280), y = g_rand_int_range(rand, 0, 720);
    PsPixel pixel = ps_simulation_host_pixel(simulation, x, y, i / 80);

    g_assert_true(pixel.de);
    g_assert_cmphex(pixel.code[0] << 16 | pixel.code[1] << 8 | pixel.code[2], ==,
                    ps_frame_get(ps_simulation_get_codes(simulation, i / 80), x, y));
  }
  g_assert_false(ps_simulation_host_pixel(simulation, 1280, 0, 0).de);
  g_assert_false(ps_simulation_host_pixel(simulation, 0, -1, 0).de);
}

/* Four codes of six bits sum to the 8-bit value: over a block, or over time at one pixel. */
static void
test_dither_keeps_the_mean(void)
{
  for (int value = 0; value < 256; value++) {
    int bayer = 0, frc_in_time = 0, frc_in_space = 0;

    for (int i = 0; i < 4; i++) {
      bayer += ps_dither_code(PS_DITHER_BAYER, 6, value, i % 2, i / 2, i);
      frc_in_time += ps_dither_code(PS_DITHER_FRC, 6, value, value, 3, i);
      frc_in_space += ps_dither_code(PS_DITHER_FRC, 6, value, i % 2, i / 2, value);
    }
    g_assert_cmpint(bayer, ==, MIN(value, 252));
    g_assert_cmpint(frc_in_time, ==, MIN(value, 252));
    g_assert_cmpint(frc_in_space, ==, MIN(value, 252));
    g_assert_cmpint(ps_dither_code(PS_DITHER_NONE, 6, value, 1, 1, 1), ==, value / 4);
  }
}

static PsWiring
random_wiring(GRand *rand)
{
  static const char *const faults[] = { "invert:0",   "invert:3",   "dead:1", "swap:0,2",
                                        "stuck:B3=1", "stuck:R5=0", "slip:1", "slip:-3",
                                        "slip:6",     "reverse" };
  PsWiring wiring = { .normally_black = TRUE };

  wiring.host_format = g_rand_int_range(rand, 0, PS_N_FORMATS);
  wiring.panel_format = g_rand_int_range(rand, 0, PS_N_FORMATS);
  wiring.host_links = wiring.panel_links = g_rand_int_range(rand, 1, 3);
  for (int n = g_rand_int_range(rand, 0, 4); n > 0; n--)
    ps_faults_add(&wiring.faults, faults[g_rand_int_range(rand, 0, G_N_ELEMENTS(faults))], NULL);
  return wiring;
}

static void
test_tables_equal_the_real_lanes(void)
{
  enum {
    WIDTH = 41
  };
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  guint8 in[3][WIDTH], out[3][WIDTH];
  PsWire wire;

  for (int round = 0; round < 150; round++) {
    PsWiring wiring = random_wiring(rand);
    PsPixel line[WIDTH + 4] = { 0 }, *pixels = line + 2;

    for (int x = 0; x < WIDTH; x++) {
      pixels[x].de = TRUE;
      for (int c = 0; c < 3; c++)
        in[c][x] = pixels[x].code[c] =
            g_rand_int_range(rand, 0, 1 << ps_format_bits(wiring.host_format));
    }
    ps_wire_init(&wire, &wiring);
    ps_wire_row(&wire, (guint8 *[]){ in[0], in[1], in[2] }, (guint8 *[]){ out[0], out[1], out[2] },
                WIDTH);
    for (int x = 0; x < WIDTH; x++) {
      PsPixel three[] = { pixels[x - wiring.host_links], pixels[x], pixels[x + wiring.host_links] };
      PsPixel want = ps_lvds_deserialise(
          wiring.panel_format, ps_lvds_transmit(wiring.host_format, &wiring.faults, three));

      for (int c = 0; c < 3; c++)
        g_assert_cmpint(out[c][x], ==, want.de ? want.code[c] : 0);
    }
  }
}

static void
test_link_counts_differ(void)
{
  guint8 in[] = { 1, 2, 3, 4 }, out[4];
  guint8 *sent[] = { in, in, in }, *received[] = { out, out, out };
  PsWire wire;

  ps_wire_init(&wire, &(PsWiring){ .host_links = 2, .panel_links = 1 });
  g_assert_cmpint(ps_wire_row(&wire, sent, received, 4), ==, 2);
  g_assert_cmpmem(out, 4, "\1\3\77\77", 4);
  ps_wire_init(&wire, &(PsWiring){ .host_links = 1, .panel_links = 2 });
  g_assert_cmpint(ps_wire_row(&wire, sent, received, 4), ==, 2);
  g_assert_cmpmem(out, 4, "\1\77\2\77", 4);
}

static void
test_patterns_differ_and_fit_any_size(void)
{
  g_autoptr(GHashTable) seen =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);

  for (const PsPattern *pattern = ps_patterns; pattern->name; pattern++) {
    g_autoptr(PsFrame) dot = ps_pattern_generate(pattern, 128, 1, 1);
    g_autoptr(PsFrame) frame = ps_pattern_generate(pattern, 128, 131, 77);

    g_assert_cmpint(dot->width, ==, 1);
    g_assert_true(g_hash_table_add(seen, g_bytes_new(frame->data, frame->stride * 3 * 77)));
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/codes/18-bit-host-on-8-bit-panel", test_18_bit_host_on_8_bit_panel_is_dim);
  g_test_add_func("/codes/vesa-host-on-6-bit-panel", test_vesa_host_repeats_the_ramp);
  g_test_add_func("/codes/jeida-24-host-on-6-bit-panel", test_jeida_24_host_suits_6_bits);
  g_test_add_func("/codes/host-pixel", test_host_pixel_is_what_a_sound_link_delivers);
  g_test_add_func("/codes/dither-mean", test_dither_keeps_the_mean);
  g_test_add_func("/codes/tables-equal-lanes", test_tables_equal_the_real_lanes);
  g_test_add_func("/codes/link-counts-differ", test_link_counts_differ);
  g_test_add_func("/codes/patterns", test_patterns_differ_and_fit_any_size);
  return g_test_run();
}
