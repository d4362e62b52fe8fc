#include <stdio.h>

#include "support/race.h"
#include "support/support.h"

#define SLOTS 4600000 /* about 100 MB */
#define LANES 5

/* Lanes of random bits at 1 ps, as a simulator writes them. Counts the @changes. */
static const char *
write_lanes(const char *name, long slots, double *changes)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(9);
  FILE *file = fopen(test_scratch(name), "w");
  guint32 levels = 0;

  g_assert_nonnull(file);
  (void) fputs("$timescale 1ps $end\n$scope module tb $end\n", file);
  for (int lane = 0; lane < LANES; lane++)
    (void) fprintf(file, "$var wire 1 %c lane%d $end\n", '!' + lane, lane);
  (void) fputs("$upscope $end\n$enddefinitions $end\n", file);
  for (long slot = 0; slot < slots; slot++) {
    guint32 flips = g_rand_int(rand) | 1;
    levels ^= flips;
    (void) fprintf(file, "#%ld\n", 10000000000 + slot * 2000);
    for (int lane = 0; lane < LANES; lane++)
      if (flips >> lane & 1) {
        (void) fputs((char[]){ levels >> lane & 1 ? '1' : '0', (char) ('!' + lane), '\n', 0 },
                     file);
        ++*changes;
      }
  }
  g_assert_cmpint(fclose(file), ==, 0);
  return test_scratch(name);
}

static void
bench_vcd(void)
{
  if (!test_needs_tool("vcd2fst"))
    return;
  double changes = 0, more_changes = 0;
  const char *cli = g_getenv("PS_TEST_CLI"), *vcd = write_lanes("lanes.vcd", SLOTS, &changes);
  RaceResult peer = race(2, "vcd2fst", vcd, test_scratch("lanes.fst"), NULL);
  RaceResult ours = race(3, cli, "capture", vcd, NULL);
  RaceResult large =
      race(2, cli, "capture", write_lanes("large.vcd", 10L * SLOTS, &more_changes), NULL);

  g_test_message("100 MB: %.3f s, vcd2fst %.2f s; 1 GB: %.2f s", ours.seconds, peer.seconds,
                 large.seconds);
  race_at_least("times as fast as vcd2fst", peer.seconds / ours.seconds, 2);
  race_at_most("peak MiB", ours.peak_mib, 8 * changes / (1 << 20) + 64);
  race_at_most("peak MiB at ten times the size", large.peak_mib, 8 * more_changes / (1 << 20) + 64);
  race_at_most("time at ten times the size", large.seconds / ours.seconds, 11);
  race_at_most("memory at ten times the size", large.peak_mib / ours.peak_mib, 11);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/bench/vcd", bench_vcd);
  return g_test_run();
}
