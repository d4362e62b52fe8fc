/* Completion and the manual pages are made from --help. These tests hold both to it. */
#include "support/support.h"

#define CLI g_getenv("PS_TEST_CLI")
#define APP g_test_get_filename(G_TEST_BUILT, "../src/app/panelscope", NULL)

/* What Tab offers at the end of @line, with a space on both sides of each word. */
static char *
complete(const char *program, const char *line)
{
  g_autofree char *script = g_strdup_printf(
      "source \"$0\"; COMP_WORDS=(\"$1\" %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
      "_panelscope \"$1\" \"${COMP_WORDS[COMP_CWORD]}\"; printf ' %%s' \"${COMPREPLY[@]}\" ''",
      line);
  g_autoptr(TestRun) run =
      test_run("bash", "-c", script, test_source("data/shell/completion.bash"), program, NULL);

  g_assert_cmpstr(run->err, ==, "");
  return g_steal_pointer(&run->out);
}

static void
assert_offers(const char *program, const char *line, const char *expected)
{
  g_autofree char *offered = complete(program, line);

  g_assert_cmpstr(g_strstrip(offered), ==, expected);
}

/* The first group of each match; there must be one. */
static GStrv
find_all(const char *pattern, const char *text)
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GStrvBuilder) found = g_strv_builder_new();
  g_autoptr(GMatchInfo) match = NULL;

  g_assert_true(g_regex_match(regex, text, 0, &match));
  for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_autofree char *word = g_match_info_fetch(match, 1);
    g_strv_builder_add(found, word);
  }
  return g_strv_builder_end(found);
}

/* The page as a terminal shows it, or NULL without groff. */
static char *
read_manual(const char *name)
{
  if (!test_needs_tool("groff"))
    return NULL;
  g_autoptr(TestRun) run =
      test_run("groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=200n",
               g_test_get_filename(G_TEST_BUILT, "../data/shell", name, NULL), NULL);
  g_assert_cmpstr(run->err, ==, "");
  return g_steal_pointer(&run->out);
}

static void
assert_options_known(const char *program, const char *command, const char *manual)
{
  g_autoptr(TestRun) help =
      command ? test_run(program, command, "--help", NULL) : test_run(program, "--help", NULL);
  g_auto(GStrv) options = find_all("^ +(?:-\\w, )?(--[\\w-]+)", help->out);
  g_autofree char *line = g_strconcat(command ? command : "", " --", NULL);
  g_autofree char *offered = complete(program, line);

  for (GStrv option = options; *option; option++) {
    g_autofree char *word = g_strdup_printf(" %s ", *option);
    assert_contains(offered, word);
    if (!g_str_has_prefix(*option, "--help"))
      assert_contains(manual, *option);
  }
}

static void
test_every_command(void)
{
  g_autofree char *list = test_read(test_source("src/cli/commands.def"));
  g_auto(GStrv) commands = find_all("^COMMAND\\((\\w+)\\)", list);
  g_autofree char *manual = read_manual("panelscope-cli.1");
  g_autofree char *offered = complete(CLI, "''");

  for (GStrv command = commands; manual && *command; command++) {
    g_autofree char *word = g_strdup_printf(" %s ", *command);
    g_autofree char *pattern = g_strdup_printf("^   %s\\n((?:    .*\\n|\\n)+)", *command);
    g_auto(GStrv) section = find_all(pattern, manual);
    assert_contains(offered, word);
    assert_options_known(CLI, *command, section[0]);
  }
}

static void
test_window_options(void)
{
  g_autofree char *manual = read_manual("panelscope.1");

  if (manual)
    assert_options_known(APP, NULL, manual);
}

static void
test_values(void)
{
  assert_offers(CLI, "che", "check");
  assert_offers(CLI, "check --panel B101", "B101AW02-V0 B101EW01-V0");
  assert_offers(CLI, "render --backend = ''", "cpu gl");
  assert_offers(CLI, "export --pattern near", "near-black near-white");
  assert_offers(CLI, "export --to v", "verilog vcd");
  assert_offers(CLI, "lanes --format ''", "jeida-18 jeida-24 vesa-24");
  assert_offers(APP, "--page p", "power picture");
}

static void
test_files_are_left_to_bash(void)
{
  assert_offers(CLI, "check ''", "");
  assert_offers(CLI, "check --json bo", "");
  assert_offers(CLI, "check --timing ''", "");
  assert_offers(CLI, "no-such-command --", "");
  assert_offers(APP, "''", "");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/shell/every-command", test_every_command);
  g_test_add_func("/shell/window-options", test_window_options);
  g_test_add_func("/shell/values", test_values);
  g_test_add_func("/shell/files-are-left-to-bash", test_files_are_left_to_bash);
  return g_test_run();
}
