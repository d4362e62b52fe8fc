/* Oversized and degenerate files, each read by panelscope-cli under a cap on memory and on
 * processor time. The limits are those of docs/limits.md. */
#include <string.h>

#include "formats/input.h"
#include "support/support.h"

/* AddressSanitizer reserves terabytes of addresses, and is several times slower. */
#ifdef __SANITIZE_ADDRESS__
#define CAPS "ulimit -t 240"
#define SHRINK 8
#else
#define CAPS "ulimit -t 60; ulimit -v 1572864"
#define SHRINK 1
#endif

/* Where only the amount of work is in question, and not a limit. */
#define MANY(count) ((count) / SHRINK)

#define TREE "/dts-v1/;\n"
#define MODE "struct fb_videomode m = { .xres = 1 };\n"
#define VCD "$timescale 1ns $end\n"
#define DESIGN "{\"panelscope_design\":1,\"panel\":\"G101STN01.C\","
#define PANEL                                                                                      \
  "{\"panelscope_panel\":1,\"id\":\"A\",\"timing\":{\"h_active\":{\"typ\":8},\"v_active\":{"       \
  "\"typ\":8}},"
#define TEN(text) text text text text text text text text text text
#define NOT_FOUND "no timing found"
#define DOUBLINGS                                                                                  \
  "#define A 1\n#define B (A+A+A+A)\n#define C (B+B+B+B)\n#define D (C+C+C+C)\n#define E "         \
  "(D+D+D+D)\n#define F (E+E+E+E)\n"

/* A file is its head, then the unit many times with a running number for any “~”, then its tail. */
typedef struct {
  const char *name, *command, *head, *unit;
  guint count;
  const char *tail, *cause;
} Case;

static const Case cases[] = {
  { "json/size", "check", "{", " ", 8 * PS_MIB, "}", "larger than the 8.0" },
  { "json/depth", "check", "{\"a\":", "[", 32, "", "nested too deeply" },
  { "json/depth-allowed", "check", "{\"a\":", "[", 31, "", "ends too early" },
  { "json/path", "check", "", "{\"" TEN("kkkkkkkkkk") "\":", 3, "0", "nested too deeply" },
  { "json/values", "check", "{\"a\":[", "0,", 1000000, "0]}", "more than a million values" },
  { "json/values-allowed", "check", "{\"" TEN("kkkkkkkkkkkkkkkkkkk") "\":[", "{},", MANY(999990),
    "0]}", "no Panelscope design" },
  { "design/edges", "check", DESIGN "\"sequence\":[", "{},", 4096, "{}]}", "4096" },
  { "design/takes", "check", DESIGN "\"measured\":{\"takes\":[", "{},", 4096, "{}]}}", "4096" },
  { "panel/pins", "check --panel", PANEL "\"connector\":{\"pins\":[", "{},", 256, "{}]}}", "256" },
  { "panel/statements", "check --panel", PANEL "\"supply\":{\"vdd_v\":[", "{},", 16, "{}]}}",
    "16" },
  { "panel/text", "check --panel", PANEL "\"name\":\"", "n", 2001, "\"}", "longer than 2000" },

  { "timing/size", "timing", "", "words\n", 3 * PS_MIB, "", "more than 16 MiB" },
  { "timing/size-piped", "timing - <", "", "words\n", 3 * PS_MIB, "", "larger than the 16.0" },
  { "timing/modelines", "timing", "", "Modeline \"a\" ~.5 1 2 3 4 1 2 3 4\n", 4097, "",
    "more than 4096 timings" },
  { "timing/fb-modes", "timing", "", "mode \"a\"\ngeometry 1 1 1 1 1\n", 500000, "",
    "more than 4096 timings" },
  { "timing/short-lines", "timing", "", "1\n", MANY(4000000), "", NOT_FOUND },
  { "timing/long-lines", "timing", "", TEN(TEN("1 2 3 4 5 6 7 8 9 ")) "\n", MANY(2000), "",
    NOT_FOUND },
  { "c/braces", "timing", MODE, "{", MANY(4000000), "", "lacks" },
  { "c/members", "timing", MODE "{", ",", MANY(16000000), "", "lacks" },
  { "c/lists", "timing", ".xres=1;", "{\"\",1,1,1,1,1,1,1,1,1,1},", MANY(300000), "", "lacks" },
  { "c/parentheses", "timing", TREE "a { clock-frequency = <1>; hactive = <", "(", 100000, ">; };",
    "does not work out" },
  { "c/conditions", "timing", TREE, "#if 1\n", MANY(500000), "", "no timing" },
  { "c/macros-that-multiply", "timing", TREE DOUBLINGS "a = <", "F ", MANY(1000000), ">;",
    "no timing" },
  { "tree/depth", "timing", TREE, "n {", 65, "", "nested more than 64" },
  { "tree/depth-allowed", "timing", TREE, "n {", 64, "", "no timing" },
  { "tree/nodes", "timing", TREE, "n~{};", MANY(1500000), "", "no timing" },
  { "edid/size", "edid - <", "", "00 ", 6 * PS_MIB, "", "larger than the 16.0" },
  { "edid/hex", "edid", "", "00 ", MANY(5000000), "", "no EDID found" },

  { "table/line", "capture", "Time (s),A\n0.1,1\n0.2,", "1", 4 * PS_MIB, "\n",
    "longer than the 1 MiB" },
  { "table/header", "capture", "", "words\n", 600, "0.1,1\n0.2,1\n", "first 600 lines" },
  { "table/columns", "capture", "", TEN(TEN("1.5,2,3,4,5,6,7,8,9,1,2,")) "1\n", 3, "",
    "more than 1024 columns" },
  { "table/short-rows", "capture",
    "Time (s)" TEN(TEN(",a,a,a")) "\n0.0" TEN(TEN(",1,1,1")) "\n0.5" TEN(TEN(",1,1,1")) "\n",
    "1~,1\n", 1000000, "", "far fewer than the 301 columns" },
  { "vcd/depth", "capture", VCD, "$scope module m $end\n", 257, "", "deeper than the 256" },
  { "vcd/variables", "capture", VCD, "$var wire 1 ! a $end\n", 1000001, "",
    "more variables than the 1000000" },
  { "image/size", "render --panel G101STN01.C -o x.png --image /dev/zero #", "", "", 0, "",
    "larger than the 256.0" },
};

static void
assert_refused(const char *command, const char *cause)
{
  g_autofree char *script = g_strconcat(CAPS "; exec \"$PS_TEST_CLI\" ", command, " ./input", NULL);
  g_autoptr(TestRun) run = test_run("sh", "-c", script, NULL);

  assert_contains(run->err, cause);
  g_assert_cmpint(run->status, ==, 2);
}

static void
test_case(gconstpointer data)
{
  const Case *c = data;
  const char *mark = strchr(c->unit, '~');
  g_autoptr(GString) text = g_string_new(c->head);

  for (guint i = 0; i < c->count; i++)
    if (mark)
      g_string_append_printf(text, "%.*s%u%s", (int) (mark - c->unit), c->unit, i, mark + 1);
    else
      g_string_append(text, c->unit);
  g_string_append(text, c->tail);
  test_write("input", text->str, (gssize) text->len);
  assert_refused(c->command, c->cause);
}

static void
test_blob_depth(void)
{
  g_autoptr(GString) source = g_string_new(TREE "/ {");

  if (!test_needs_tool("dtc"))
    return;
  for (int i = 0; i < 2 * 65 + 1; i++)
    g_string_append(source, i < 65 ? "n {" : "};");
  g_autoptr(TestRun) compiled =
      test_run("dtc", "-O", "dtb", "-o", "input", test_write("deep.dts", source->str, -1), NULL);
  g_assert_cmpint(compiled->status, ==, 0);
  assert_refused("timing", "nested more than 64");
}

static void
test_capture_size(void)
{
  g_autoptr(TestRun) made = test_run("truncate", "-s", "65G", "input", NULL);

  if (made->status != 0)
    g_test_skip("this file system has no sparse files");
  else
    assert_refused("capture", "larger than the 64 GiB");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *path = g_strconcat("/reader-limits/", cases[i].name, NULL);
    g_test_add_data_func(path, &cases[i], test_case);
  }
  g_test_add_func("/reader-limits/tree/blob-depth", test_blob_depth);
  g_test_add_func("/reader-limits/capture/size", test_capture_size);
  return g_test_run();
}
