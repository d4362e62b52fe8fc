#include "support/support.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

#include "check/typical.h"
#include "formats/panel-store.h"
#include "model/design-keys.h"

static char *own_home;
static gboolean home_is_used;

static void
clear_home(void)
{
  const char *argv[] = { "sh", "-c", "[ ! -d \"$0\" ] || { chmod -R u+rwx \"$0\"; rm -rf \"$0\"; }",
                         own_home, NULL };

  g_spawn_sync(NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL);
}

static void
end_test(gpointer unused)
{
  clear_home();
  home_is_used = FALSE;
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this too, but it leaks on purpose, and hides the system's
 * data folders, where newer gdk-pixbuf finds its loaders. */
void
test_init(int *argc, char ***argv)
{
  static const char *const moved[] = { "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME",
                                       "XDG_CACHE_HOME" };

  own_home = g_dir_make_tmp("panelscope-test-XXXXXX", NULL);
  g_assert_nonnull(own_home);
  g_assert_cmpint(atexit(clear_home), ==, 0);
  g_setenv("HOME", own_home, TRUE);
  for (gsize i = 0; i < G_N_ELEMENTS(moved); i++)
    g_unsetenv(moved[i]);
  g_test_init(argc, argv, NULL);
}

static const char *
keep(char *path)
{
  const char *kept = g_intern_string(path);

  g_free(path);
  return kept;
}

const char *
test_source(const char *relative)
{
  return keep(g_build_filename(g_getenv("PS_TEST_SOURCE"), relative, NULL));
}

const char *
test_shared(const char *relative)
{
  const char *path = keep(g_build_filename(test_source("../shared"), relative, NULL));

  if (g_file_test(path, G_FILE_TEST_EXISTS))
    return path;
  g_test_skip_printf("../shared/%s is not here", relative);
  return NULL;
}

gboolean
test_needs_tool(const char *program)
{
  g_autofree char *path = g_find_program_in_path(program);

  if (!path)
    g_test_skip_printf("%s is not installed", program);
  return path != NULL;
}

const char *
test_scratch(const char *name)
{
  if (own_home && !home_is_used) {
    home_is_used = TRUE;
    g_test_queue_destroy(end_test, NULL);
  }
  g_assert_cmpint(g_mkdir_with_parents(g_get_home_dir(), 0700), ==, 0);
  return keep(g_build_filename(g_get_home_dir(), name, NULL));
}

const char *
test_write(const char *name, gconstpointer contents, gssize size)
{
  g_autoptr(GError) error = NULL;

  g_file_set_contents_full(test_scratch(name), contents, size, G_FILE_SET_CONTENTS_CONSISTENT, 0644,
                           &error);
  g_assert_no_error(error);
  return test_scratch(name);
}

char *
test_read(const char *path)
{
  g_autoptr(GError) error = NULL;
  char *contents = NULL;

  g_file_get_contents(path, &contents, NULL, &error);
  g_assert_no_error(error);
  return contents;
}

PsPanel *
test_panel(const char *id)
{
  g_autoptr(GError) error = NULL;
  PsPanel *panel = ps_panel_store_find(id, &error);

  g_assert_no_error(error);
  g_assert_true(panel->built_in);
  ps_panel_unref(panel); /* the store keeps its own */
  return panel;
}

PsDesign *
test_design(const char *panel_id, ...)
{
  PsDesign *design = ps_design_typical(test_panel(panel_id), NULL);
  va_list args;

  va_start(args, panel_id);
  for (const char *setting = NULL; (setting = va_arg(args, const char *));) {
    g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
    g_autoptr(GError) error = NULL;
    ps_design_set(design, parts[0], parts[1], &error);
    g_assert_no_error(error);
  }
  va_end(args);
  return design;
}

PsStatus
test_status(const PsDesign *design, const char *id)
{
  g_autoptr(GPtrArray) findings = ps_check(design);
  const PsFinding *finding = ps_findings_find(findings, id);

  if (!finding)
    g_error("there is no rule %s", id);
  return finding->status;
}

void
test_run_free(TestRun *run)
{
  g_free(run->out);
  g_free(run->err);
  g_free(run);
}

TestRun *
test_run(const char *program, ...)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_autoptr(GError) error = NULL;
  TestRun *run = g_new0(TestRun, 1);
  va_list args;

  va_start(args, program);
  for (const char *argument = program; argument; argument = va_arg(args, const char *))
    g_strv_builder_add(builder, argument);
  va_end(args);

  g_auto(GStrv) argv = g_strv_builder_end(builder);
  g_auto(GStrv) environment =
      g_environ_setenv(g_get_environ(), "XDG_DATA_HOME", g_get_user_data_dir(), TRUE);
  g_spawn_sync(test_scratch(""), argv, environment,
               G_SPAWN_SEARCH_PATH | G_SPAWN_STDIN_FROM_DEV_NULL, NULL, NULL, &run->out, &run->err,
               &run->status, &error);
  g_assert_no_error(error);
  run->status = WIFEXITED(run->status) ? WEXITSTATUS(run->status) : 128 + WTERMSIG(run->status);
  return run;
}
