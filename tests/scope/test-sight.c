#include "draw/scope/sight.h"
#include "fixture.h"

static PsSight
sight(const PsDesign *design, double time_ms)
{
  g_autoptr(PsScopeScene) scene = fixture_scene(design);

  return ps_sight_at(scene, time_ms);
}

static void
test_sound_sequence(void)
{
  g_autoptr(PsDesign) design = fixture_design(NULL, NULL);

  g_assert_cmpint(sight(design, -5), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 10), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 299), ==, PS_SIGHT_UNLIT);
  g_assert_cmpint(sight(design, 301), ==, PS_SIGHT_PICTURE);
  g_assert_cmpint(sight(design, 1001), ==, PS_SIGHT_UNLIT);
  g_assert_cmpint(sight(design, 1310), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 5000), ==, PS_SIGHT_DARK);
}

static void
test_typical_designs_show_no_fault(void)
{
  static const char *const panels[] = { "B101AW02-V0", "B101EW01-V0", "B156XTN04.3",
                                        "G101STN01.C" };

  for (guint i = 0; i < G_N_ELEMENTS(panels); i++) {
    g_autoptr(PsDesign) design = test_design(panels[i], NULL);
    g_autoptr(PsScopeScene) scene = fixture_scene(design);
    PsSight most = PS_SIGHT_UNKNOWN;
    for (int time_ms = -10; time_ms < 10000; time_ms++)
      most = MAX(most, ps_sight_at(scene, time_ms));
    g_assert_cmpint(most, ==, PS_SIGHT_PICTURE);
  }
}

/* The backlight comes on 40 ms after video, where the datasheet asks for 200. */
static void
test_colour_flash(void)
{
  g_autoptr(PsDesign) design = fixture_design("sequence.lvds.rise.at_ms", "260");

  g_assert_cmpint(sight(design, 299), ==, PS_SIGHT_UNLIT);
  g_assert_cmpint(sight(design, 301), ==, PS_SIGHT_GARBAGE);
  g_assert_cmpint(sight(design, 459), ==, PS_SIGHT_GARBAGE);
  g_assert_cmpint(sight(design, 461), ==, PS_SIGHT_PICTURE);
}

static void
test_white_flash(void)
{
  g_autoptr(PsDesign) late = fixture_design("sequence.lvds.rise.at_ms", "400");
  g_autoptr(PsDesign) early = fixture_design("sequence.lvds.fall.at_ms", "900");

  g_assert_cmpint(sight(late, 350), ==, PS_SIGHT_FLASH);
  g_assert_cmpint(sight(early, 950), ==, PS_SIGHT_FLASH);
}

/* VDD stays up for 1 s after video ends, where the datasheet allows 50 ms. */
static void
test_ghost(void)
{
  g_autoptr(PsDesign) design = fixture_design("sequence.vdd.fall.at_ms", "2300");

  fixture_add_cycle(design, 3000);
  fixture_add_cycle(design, 6000);
  g_assert_cmpint(sight(design, 500), ==, PS_SIGHT_PICTURE);
  g_assert_cmpint(sight(design, 1349), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 1351), ==, PS_SIGHT_GHOST);
  g_assert_cmpint(sight(design, 2400), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 3010), ==, PS_SIGHT_DARK);
  g_assert_cmpint(sight(design, 3500), ==, PS_SIGHT_RETAINED);
  g_assert_cmpint(sight(design, 6500), ==, PS_SIGHT_PICTURE);
}

static void
test_unknown(void)
{
  g_autoptr(PsDesign) design = ps_design_new(test_panel("G101STN01.C"));

  g_assert_cmpint(sight(design, 0), ==, PS_SIGHT_UNKNOWN);
  ps_sequence_add(design->sequence, "vdd", TRUE, 0, 1);
  ps_sequence_add(design->sequence, "lvds", TRUE, 10, 0);
  ps_sequence_add(design->sequence, "led_en", TRUE, 300, 0);
  g_assert_cmpint(sight(design, 100), ==, PS_SIGHT_UNLIT);
  g_assert_cmpint(sight(design, 400), ==, PS_SIGHT_UNKNOWN);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/sight/sound-sequence", test_sound_sequence);
  g_test_add_func("/sight/typical-designs", test_typical_designs_show_no_fault);
  g_test_add_func("/sight/colour-flash", test_colour_flash);
  g_test_add_func("/sight/white-flash", test_white_flash);
  g_test_add_func("/sight/ghost", test_ghost);
  g_test_add_func("/sight/unknown", test_unknown);
  return g_test_run();
}
