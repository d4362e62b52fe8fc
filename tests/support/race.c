#include "support/race.h"

#include <math.h>
#include <sys/resource.h>
#include <sys/wait.h>

static RaceResult
run_once(char **argv)
{
  g_autoptr(GError) error = NULL;
  gint64 start_us = g_get_monotonic_time();
  struct rusage usage;
  GPid pid = 0;
  int status = 0;

  g_spawn_async(NULL, argv, NULL,
                G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL, NULL,
                NULL, &pid, &error);
  g_assert_no_error(error);
  g_assert_cmpint(wait4(pid, &status, 0, &usage), ==, pid);
  g_assert_cmpint(status, ==, 0);
  return (RaceResult){ (double) (g_get_monotonic_time() - start_us) / G_USEC_PER_SEC,
                       (double) usage.ru_maxrss / 1024 };
}

RaceResult
race(int runs, const char *program, ...)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  RaceResult best = { INFINITY, 0 };
  va_list args;

  va_start(args, program);
  for (const char *argument = program; argument; argument = va_arg(args, const char *))
    g_strv_builder_add(builder, argument);
  va_end(args);

  g_auto(GStrv) argv = g_strv_builder_end(builder);
  for (int i = 0; i < runs; i++) {
    RaceResult one = run_once(argv);
    best = (RaceResult){ MIN(best.seconds, one.seconds), MAX(best.peak_mib, one.peak_mib) };
  }
  return best;
}

static void
report(const char *what, double figure, const char *relation, double target, gboolean met)
{
  g_test_message("%s: %.2f (target %s %.4g)%s", what, figure, relation, target,
                 met ? "" : " MISSED");
  if (!met)
    g_test_fail();
}

void
race_at_least(const char *what, double figure, double target)
{
  report(what, figure, ">=", target, figure >= target);
}

void
race_at_most(const char *what, double figure, double target)
{
  report(what, figure, "<=", target, figure <= target);
}
