#include <stdio.h>

#include "support/race.h"
#include "support/support.h"

#define ROWS 2000000
#define CHANNELS 4

/* Noisy square waves, written as a scope writes them: 58 bytes a row. */
static const char *
write_table(const char *name, int rows)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(9);
  FILE *file = fopen(test_scratch(name), "w");

  g_assert_nonnull(file);
  (void) fputs("Time,CH1,CH2,CH3,CH4\n", file);
  for (int r = 0; r < rows; r++) {
    (void) fprintf(file, "%.8f", r * 1e-6);
    for (int c = 0; c < CHANNELS; c++)
      (void) fprintf(file, ",%.4e",
                     (r >> (16 + c) & 1) * 3.3 + g_rand_double_range(rand, -0.02, 0.02));
    (void) fputc('\n', file);
  }
  g_assert_cmpint(fclose(file), ==, 0);
  return test_scratch(name);
}

static void
bench_table(void)
{
  if (!test_needs_tool("sigrok-cli"))
    return;
  const char *cli = g_getenv("PS_TEST_CLI"), *table = write_table("table.csv", ROWS);
  RaceResult peer =
      race(1, "sigrok-cli", "-i", table, "-I", "csv:column_formats=t,4a", "-O", "null", NULL);
  RaceResult ours = race(5, cli, "capture", table, NULL);
  RaceResult large = race(3, cli, "capture", write_table("large.csv", 10 * ROWS), NULL);

  g_test_message("2 million rows: %.3f s, sigrok-cli %.2f s; 20 million: %.2f s", ours.seconds,
                 peer.seconds, large.seconds);
  race_at_least("times as fast as sigrok-cli", peer.seconds / ours.seconds, 20);
  race_at_most("peak MiB", ours.peak_mib, 8.0 * ROWS * CHANNELS / (1 << 20) + 64);
  race_at_most("time at ten times the size", large.seconds / ours.seconds, 11);
  race_at_most("memory at ten times the size", large.peak_mib / ours.peak_mib, 11);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/bench/table", bench_table);
  return g_test_run();
}
