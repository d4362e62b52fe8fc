/* Runs the fuzz targets, without a fuzzer, on their seeds and on every input that once broke one.
 */
#include <gio/gio.h>

#include "fuzz/targets.h"
#include "support/support.h"

/* Returns the number of files in tests/fuzz/@kind that @target ran on. */
static guint
replay(const FuzzTarget *target, const char *kind, gboolean must_be_taken)
{
  g_autofree char *folder = g_build_filename(test_source("tests/fuzz"), kind, target->name, NULL);
  g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
  guint count = 0;

  for (const char *name = NULL; files && (name = g_dir_read_name(files)); count++) {
    g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
    g_autoptr(GBytes) input = g_file_load_bytes(file, NULL, NULL, NULL);
    g_test_message("%s/%s", kind, name);
    g_assert_nonnull(input);
    g_assert_true(target->run(input) || !must_be_taken);
  }
  return count;
}

static void
test_target(gconstpointer target)
{
  g_assert_cmpuint(replay(target, "seeds", TRUE), >, 0);
  replay(target, "found", FALSE);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
    g_autofree char *path = g_strconcat("/fuzz/", target->name, NULL);
    g_test_add_data_func(path, target, test_target);
  }
  return g_test_run();
}
