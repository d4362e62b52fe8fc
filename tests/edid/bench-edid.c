/* A thousand EDIDs in one call, beside a loop over edid-decode. */
#include "support/race.h"
#include "support/support.h"

static void
bench_thousand_files(void)
{
  if (!test_needs_tool("edid-decode"))
    return;
  g_autoptr(TestRun) made =
      test_cli("export", test_source("data/examples/good-b156xtn04-3.panelscope"), "--to", "edid",
               "-o", "seed");
  g_autoptr(TestRun) copied =
      test_run("sh", "-c", "for i in $(seq 1000); do cp seed $i.bin; done", NULL);
  const char *folder = test_scratch(".");

  g_assert_cmpint(made->status, ==, 0);
  g_assert_cmpint(copied->status, ==, 0);
  RaceResult ours =
      race(3, "sh", "-c", "exec \"$PS_TEST_CLI\" edid --json \"$0\"/*.bin", folder, NULL);
  RaceResult peer =
      race(1, "sh", "-c", "for f in \"$0\"/*.bin; do edid-decode \"$f\"; done", folder, NULL);
  race_at_least("times as fast as an edid-decode loop", peer.seconds / ours.seconds, 20);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/thousand-files", bench_thousand_files);
  return g_test_run();
}
