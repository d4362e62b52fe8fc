/* The expected figures are the datasheets'. */
#include "support/support.h"

static void
test_known_contradictions(void)
{
  static const char *const parts[] = {
    "typ. 50.4 MHz (§6.4.1) and typ. 54.2 MHz (§6.2)",
    "65 °C (§2.1)",
    "5–100 % (§5.2 note 3)",
    "57.2–80 MHz (§6.4.1) and typ. 54.2 MHz (§6.2)",
    "60 Hz, but 59.3",
    "1408 px, but 1392 px",
    "12 ms against 4 ms",
    "72 MHz, but 77 MHz",
    "1456 px, but 1572 px",
    "824 lines, but 816 lines",
    "0.8 W, but 0.5478 W",
    "version 1.0, names the model “G101STN01.0”",
    "51.2 MHz, but 43.97 MHz",
    "labelled Type I",
  };
  g_autoptr(TestRun) run = test_cli("panels", "--audit", "--json");

  g_assert_cmpint(run->status, ==, 0);
  for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
    assert_contains(run->out, parts[i]);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/audit/known-contradictions", test_known_contradictions);
  return g_test_run();
}
