/* Whatever goes wrong while a file is written, the old one stays and the user hears why. */
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "formats/output.h"
#include "hardening/faults.h"
#include "support/support.h"

#define OLD "a day's work\n"
#define PANEL " --panel B101EW01-V0"
#define BOARD " board.panelscope"

/* Each takes -o, followed by a name with this ending. */
static const struct {
  const char *name, *command, *file;
} writers[] = {
  { "new", "new" PANEL, "x.panelscope" },
  { "solve", "solve" PANEL, "x.panelscope" },
  { "edid", "edid" PANEL, "x.bin" },
  { "edid-hex", "edid" PANEL, "x.hex" },
  { "export", "export" BOARD " --to dts", "x.dtsi" },
  { "render", "render" BOARD " --pattern ramp --stage codes", "x.png" },
  { "report", "report" BOARD " --to pdf", "x.pdf" },
  { "decode", "decode lanes.vcd --format jeida-18", "x.png" },
};

/* These print to standard output. The longer ones outgrow its buffer. */
static const char *const printers[] = {
  "panels",        "check" BOARD, "check" BOARD " --json",         "check" BOARD " --junit",
  "compare" BOARD, "new" PANEL,   "export" BOARD " --to modeline", "--help",
  "check --help",  "--version",
};

G_GNUC_PRINTF(1, 2)
static TestRun *
shell(const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *commands = g_strdup_vprintf(format, args);
  va_end(args);
  g_autofree char *script = g_strconcat("cli() { \"$PS_TEST_CLI\" \"$@\"; }; ", commands, NULL);
  return test_run("sh", "-c", script, NULL);
}

/* These two take @run. */
static void
assert_prints(TestRun *run, const char *output)
{
  g_assert_cmpstr(run->err, ==, "");
  g_assert_cmpstr(run->out, ==, output);
  g_assert_cmpint(run->status, ==, 0);
  test_run_free(run);
}

static void
assert_refused(TestRun *run, const char *name, const char *cause)
{
  g_autofree char *message = g_strdup_printf("%s: cannot write: %s", name, cause);

  assert_contains(run->err, message);
  g_assert_cmpint(run->status, ==, 2);
  test_run_free(run);
}

static void
make_inputs(void)
{
  test_write("tiny.json",
             "{ \"panelscope_panel\": 1, \"id\": \"TINY\", \"input\": { \"formats\": [{ "
             "\"format\": \"jeida-18\" }] }, \"timing\": { \"h_active\": { \"typ\": 32 }, "
             "\"v_active\": { \"typ\": 8 } } }",
             -1);
  assert_prints(shell("cli new" PANEL " -o" BOARD
                      " && cli new --panel tiny.json -o tiny.panelscope && cli export "
                      "tiny.panelscope --to vcd --lines all --pattern ramp -o lanes.vcd"),
                "");
}

/* Makes out/@file the only file in its folder, and returns that name. */
static char *
make_old_file(const char *file)
{
  char *path = g_build_filename("out", file, NULL);

  g_assert_cmpint(g_mkdir(test_scratch("out"), 0755), ==, 0);
  test_write(path, OLD, -1);
  return path;
}

static void
test_writer(gconstpointer data)
{
  const char *command = writers[GPOINTER_TO_SIZE(data)].command,
             *file = writers[GPOINTER_TO_SIZE(data)].file;
  g_autofree char *path = make_old_file(file);

  make_inputs();
  assert_refused(shell("cli %s -o /dev/full", command), "/dev/full", "No space left on device");

  test_limit_file_size(40);
  TestRun *cut_short = shell("cli %s -o %s", command, path);
  test_limit_file_size(-1);
  assert_refused(cut_short, path, "File too large. The file is as it was.");

  assert_refused(shell("chmod a-w out; cli %s -o %s; s=$?; chmod u+w out; exit $s", command, path),
                 path,
                 "Permission denied. Saving makes a new file, which this folder does not allow.");
  assert_refused(shell("chmod a-w %s; cli %s -o %s", path, command, path), path,
                 "Permission denied");
  assert_refused(shell("cli %s -o absent/%s", command, file), file, "No such file or directory");
  assert_refused(shell("cli %s -o out", command), "out", "Is a directory");
  assert_only_file("out", file, OLD);
}

/* A disk of two pages, in a mount namespace that ends with the shell. */
static void
test_disk_that_is_really_full(void)
{
  g_autofree char *path = make_old_file("x");
  g_autoptr(TestRun) trial = shell("unshare -rm mount -t tmpfs none out");

  if (trial->status != 0) {
    g_test_skip("this machine does not allow mount namespaces");
    return;
  }
  TestRun *run = test_run(
      "unshare", "-rm", "sh", "-c",
      "mount -t tmpfs -o nr_blocks=2 none out; echo old > out/x; cat /dev/zero > out/filler; "
      "\"$PS_TEST_CLI\" new" PANEL " -o out/x; status=$?; ls -A out; cat out/x; exit $status",
      NULL);
  g_assert_cmpstr(run->out, ==, "filler\nx\nold\n");
  assert_refused(run, path, "No space left on device. The file is as it was.");
}

static void
test_standard_output(void)
{
  make_inputs();
  assert_prints(shell("mkfifo pipe"), "");
  for (gsize i = 0; i < G_N_ELEMENTS(printers); i++) {
    g_test_message("%s", printers[i]);
    assert_refused(shell("cli %s > /dev/full", printers[i]), "standard output", "No space left");
    /* The pipe's only reader has gone before the command starts. */
    assert_refused(shell("exec 3<> pipe 4> pipe 3<&-; cli %s >&4", printers[i]), "standard output",
                   "Broken pipe");
  }
}

static void
test_pipes_and_descriptors(void)
{
  assert_prints(shell("cli new" PANEL " -o want; mkfifo pipe; cat pipe > got & cli new" PANEL
                      " -o pipe; wait; test -p pipe && cmp want got"),
                "");
  assert_prints(
      shell("echo first | tee log > want; cli edid" PANEL " -o one; cat one one one >> want; "
            "cli edid" PANEL " -o /dev/stdout >> log; cli edid" PANEL " -o /dev/stderr 2>> log; "
            "cli edid" PANEL " -o /dev/fd/5 5>> log; cmp want log"),
      "");
  /* A reader that leaves early, from more than a pipe holds. */
  assert_refused(shell("head -c 1 pipe > /dev/null & cli export" PANEL
                       " --to vcd --pattern ramp --lines 0-3 -o pipe"),
                 "pipe", "Broken pipe");
}

static void
test_links(void)
{
  assert_prints(shell("mkdir a b; echo old > b/file; ln -s ../b/file a/link; ln -s a/link chain; "
                      "ln -s ../b/new a/dangling; "
                      "cli new" PANEL " -o chain; cli new" PANEL " -o a/dangling; "
                      "test -L chain -a -L a/link -a -L a/dangling && cmp b/file b/new"),
                "");
  assert_refused(shell("ln -s loop loop; cli new" PANEL " -o loop"), "loop", "Too many levels");
}

static void
test_permissions(void)
{
  const char *path = test_write("theirs", OLD, -1);
  GStatBuf status;

  assert_prints(shell("umask 027; touch private shared; chmod 600 private; chmod 666 shared; "
                      "for f in private shared new; do cli new" PANEL
                      " -o $f; stat -c %%a $f; done"),
                "600\n666\n640\n");
  /* Only root can give a file away, so only root can take one by mistake. */
  if (g_chmod(path, 0666) == 0 && chown(path, 4321, 8765) == 0) {
    g_assert_true(ps_output_write(path, "new", -1, NULL));
    g_assert_cmpint(g_stat(path, &status), ==, 0);
    g_assert_true(status.st_uid == 4321 && status.st_gid == 8765);
  }
}

static void
die(int number)
{
  (void) raise(SIGKILL);
}

/* The file-size limit says exactly how far the writer gets before it is killed. */
static void
test_kill(void)
{
  const char *path = test_write("x", OLD, -1);
  g_autofree char *longer = g_strnfill(100000, 'n');

  for (gssize written = 0; written < 100000; written += 33333) {
    int status = 0;
    pid_t child = fork();
    if (child == 0) {
      (void) signal(SIGXFSZ, die);
      test_limit_file_size(written);
      _exit(ps_output_write(path, longer, -1, NULL));
    }
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    g_autofree char *left = test_read(path);
    g_assert_cmpstr(left, ==, OLD);
  }
  g_assert_true(ps_output_write(path, longer, -1, NULL));
  g_autofree char *saved = test_read(path);
  g_assert_cmpstr(saved, ==, longer);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  test_obey_permissions();
  for (gsize i = 0; i < G_N_ELEMENTS(writers); i++) {
    g_autofree char *path = g_strconcat("/saving/writer/", writers[i].name, NULL);
    g_test_add_data_func(path, GSIZE_TO_POINTER(i), test_writer);
  }
  g_test_add_func("/saving/disk-that-is-really-full", test_disk_that_is_really_full);
  g_test_add_func("/saving/standard-output", test_standard_output);
  g_test_add_func("/saving/pipes-and-descriptors", test_pipes_and_descriptors);
  g_test_add_func("/saving/links", test_links);
  g_test_add_func("/saving/permissions", test_permissions);
  g_test_add_func("/saving/kill", test_kill);
  return g_test_run();
}
