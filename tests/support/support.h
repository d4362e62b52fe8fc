/* What all test programs share. */
#pragma once

#include "check/check.h"
#include "model/design.h"

/* Starts GLib's test framework with a home folder of the test's own. */
void test_init(int *argc, char ***argv);

/* A path in the source tree, such as "tests/data/x.csv". Lasts until the program ends. */
const char *test_source(const char *relative);

/* A path under ../shared; where that is absent the test is marked as skipped and gets NULL. */
const char *test_shared(const char *relative);

/* Whether another tool is installed; where it is not the test is marked as skipped. */
gboolean test_needs_tool(const char *program);

/* A path in the running test's scratch folder, and the same with @contents written to it. */
const char *test_scratch(const char *name);
const char *test_write(const char *name, gconstpointer contents, gssize size);

/* The text of a file that must exist. */
char *test_read(const char *path);

/* A built-in panel, which lasts until the program ends. */
PsPanel *test_panel(const char *id);

/* The typical design for a panel, changed by "KEY=VALUE" strings up to a NULL. */
PsDesign *test_design(const char *panel_id, ...) G_GNUC_NULL_TERMINATED;

/* The status that ps_check() gives rule @id. */
PsStatus test_status(const PsDesign *design, const char *id);

typedef struct {
  int status;
  char *out, *err;
} TestRun;

void test_run_free(TestRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TestRun, test_run_free)

/* Runs panelscope-cli, or any program, in the scratch folder. */
#define test_cli(...) test_run(g_getenv("PS_TEST_CLI"), __VA_ARGS__, NULL)
TestRun *test_run(const char *program, ...) G_GNUC_NULL_TERMINATED;

#define assert_contains(text, part)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (!g_strstr_len((text) ? (text) : "", -1, part))                                             \
      g_error("%s: “%s” is not in “%s”", G_STRLOC, part, text);                                    \
  }                                                                                                \
  G_STMT_END
