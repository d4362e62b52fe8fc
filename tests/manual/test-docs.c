/* Runs the manual: its panelscope-cli commands, the output shown under them, its JSON and its
 * links. */
#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "support/support.h"

/* The files that the pages name without making them. */
static const char set_up[] =
    "cp \"$1\"/docs/samples/* . && cp boot.csv shot.csv\n"
    "cp \"$1\"/tests/core/invented-ips.json my-panel.json\n"
    "panelscope-cli new --panel G101STN01.C -o board.panelscope\n"
    "panelscope-cli render board.panelscope --pattern demo -o photo.jpg.png && mv photo.jpg.png "
    "photo.jpg\n"
    "mkdir dumps && panelscope-cli edid --panel B101EW01-V0 -o dumps/a.bin\n"
    "panelscope-cli edid dumps/a.bin -o dump.txt && cp dump.txt Xorg.0.log\n";

static const char lanes_set_up[] =
    "panelscope-cli export --panel B101EW01-V0 --to vcd --lines all -o lanes.vcd";

static TestRun *
run_shell(const char *options, const char *command)
{
  g_autofree char *script =
      g_strconcat("panelscope-cli() { \"$PS_TEST_CLI\" \"$@\"; }\n", command, NULL);

  return test_run("bash", options, script, "bash", test_source(""), NULL);
}

static void
prepare(const char *commands)
{
  g_autoptr(TestRun) run = run_shell("-ec", commands);

  if (run->status != 0)
    g_error("%s", run->err);
}

static char *
squeeze(const char *text)
{
  g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);

  return g_strstrip(g_regex_replace_literal(spaces, text, -1, 0, " ", 0, NULL));
}

/* @shown is the output that the page shows, where a line of “…” stands for any. */
static void
run_command(const char *command, const char *shown)
{
  g_autoptr(GString) local = g_string_new(command);
  g_auto(GStrv) lines = g_strsplit(shown, "\n", -1);

  g_string_replace(local, "/sys/class/drm/card0-LVDS-1/edid", "dumps/a.bin", 0);
  if (strstr(command, "decode lanes.vcd"))
    prepare(lanes_set_up);
  g_autoptr(TestRun) run = run_shell("-c", local->str);
  g_autofree char *output = squeeze(run->out);

  /* The samples have faults on purpose, so 1 is as good as 0. */
  if (run->status > 1)
    g_error("%s\nexits with %d: %s", command, run->status, run->err);
  for (int i = 0; lines[i]; i++) {
    g_autofree char *line = squeeze(lines[i]);
    if (!g_str_equal(line, "…"))
      assert_contains(output, line);
  }
}

/* The first match of @pattern, in which ^ is the start of any line. */
static GMatchInfo *
find(const char *pattern, const char *text)
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
  GMatchInfo *match = NULL;

  g_regex_match(regex, text, 0, &match);
  return match;
}

static guint
run_commands(const char *page)
{
  guint count = 0;

  g_autoptr(GMatchInfo) command = find(
      "^(?:(\\$ )|    )?(panelscope-cli (?:.*\\\\\\n)*.*)\\n(?(1)((?:(?!```|\\$ ).*\\n)*))", page);

  for (; g_match_info_matches(command); g_match_info_next(command, NULL)) {
    g_autofree char *line = g_match_info_fetch(command, 2);
    g_autofree char *shown = g_match_info_fetch(command, 3);

    if (count++ == 0)
      prepare(set_up);
    run_command(line, shown ? shown : "");
  }
  return count;
}

static void
read_json_blocks(const char *page)
{
  g_autoptr(GMatchInfo) block = find("^```json\\n((?:(?!```).*\\n)*)", page);

  for (; g_match_info_matches(block); g_match_info_next(block, NULL)) {
    g_autofree char *json = g_match_info_fetch(block, 1);
    const char *path = test_write("block.json", json, -1);
    gboolean is_design = strstr(json, "panelscope_design") != NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(PsDesign) design = is_design ? ps_design_load(path, &error) : NULL;
    g_autoptr(PsPanel) panel = is_design ? NULL : ps_panel_load(path, &error);

    g_assert_no_error(error);
    g_assert_true(design || panel);
  }
}

static gboolean
has_heading(const char *path, const char *anchor)
{
  g_autofree char *page = test_read(path);

  g_autoptr(GMatchInfo) heading = find("^#+ (.*)", page);

  for (; g_match_info_matches(heading); g_match_info_next(heading, NULL)) {
    g_autofree char *title = g_match_info_fetch(heading, 1);
    if (g_ascii_strcasecmp(g_strdelimit(title, " ", '-'), anchor) == 0)
      return TRUE;
  }
  return FALSE;
}

static void
follow_links(const char *path, const char *page)
{
  g_autofree char *folder = g_path_get_dirname(path);

  g_autoptr(GMatchInfo) link = find("\\]\\((?!https?:)([^)#]+)#?([^)]*)\\)", page);

  for (; g_match_info_matches(link); g_match_info_next(link, NULL)) {
    g_autofree char *file = g_match_info_fetch(link, 1);
    g_autofree char *anchor = g_match_info_fetch(link, 2);
    g_autofree char *target = g_build_filename(folder, file, NULL);

    if (!g_file_test(target, G_FILE_TEST_EXISTS) || (*anchor && !has_heading(target, anchor)))
      g_error("%s links to %s#%s, which is not there", path, file, anchor);
  }
}

static void
test_page(gconstpointer path)
{
  g_autofree char *page = test_read(path);
  guint commands = run_commands(page);

  if (g_str_has_suffix(path, "first-board.md"))
    g_assert_cmpuint(commands, >=, 3);
  read_json_blocks(page);
  follow_links(path, page);
}

static void
add_page(const char *folder, const char *name)
{
  g_autofree char *test = g_strconcat("/docs/", name, NULL);

  g_test_add_data_func_full(test, g_build_filename(test_source(folder), name, NULL), test_page,
                            g_free);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);

  g_autoptr(GDir) docs = g_dir_open(test_source("docs"), 0, NULL);
  add_page("", "README.md");
  for (const char *name = NULL; (name = g_dir_read_name(docs));)
    if (g_str_has_suffix(name, ".md"))
      add_page("docs", name);
  return g_test_run();
}
