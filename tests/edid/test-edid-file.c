#include <string.h>

#include "edid-support.h"
#include "formats/edid/connected.h"
#include "formats/edid/edid-file.h"
#include "formats/edid/edid-writer.h"

/* How a tool prints a dump. @row is given the row's address, and @byte each value. */
typedef struct {
  const char *before, *row, *byte, *row_end, *after;
  guint columns;
} Form;

static const Form forms[] = {
  { "", "", "%02x", "", "", 128 },
  { "", "", "%02X ", "\r\n", "", 10 },
  { "LVDS-1 connected\n\tEDID: \n", "\t\t", "%02x", "\n", "\tscaling mode: Full aspect\n", 16 },
  { "[ 21.470] (II) intel(0): EDID (in hex):\n", "[ 21.470] (II) intel(0): \t", "%02x", "\n",
    "[ 21.471] (II) intel(0): Printing probed modes\n", 16 },
  { "edid-decode (hex):\n\n", "", "%02x ", "\n", "\n----------------\n\nBlock 0, Base EDID:\n",
    16 },
  { "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n", "%02x: ", "%02x ",
    "   ..?? ab ?.\n", "", 16 },
  { "EDID block 0 is invalid\n", "[    2.10] \t[00] BAD  ", "%02x ", "\n", "[    2.11] done\n",
    16 },
  { "", "%02X ", "%02X ", "\n", "", 16 },
  { "static const u8 edid[128] = {\n", "\t/* 0x%02x } */ ", "0x%X, ", "// 0x12\n", "};\n", 8 },
  { "uint8_t other[] = { 1, 2 }, edid[] = {", "", "%u,", "\n", "};", 12 },
  { "Address\tFunction\tValue\n", "%02X\tSome field\t", "%02X", "\n", "", 1 },
};

static GBytes *
original(void)
{
  return test_panel(TEST_PANEL)->edid;
}

static GString *
print_form(const Form *form)
{
  const guint8 *data = g_bytes_get_data(original(), NULL);
  GString *text = g_string_new(form->before);

  for (guint i = 0; i < PS_EDID_BLOCK; i++) {
    if (i % form->columns == 0)
      g_string_append_printf(text, form->row, i);
    g_string_append_printf(text, form->byte, data[i]);
    if ((i + 1) % form->columns == 0)
      g_string_append(text, form->row_end);
  }
  return g_string_append(text, form->after);
}

static void
assert_reads(const char *data, gsize size, GBytes *expected)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) contents = g_bytes_new(data, size);
  g_autoptr(GBytes) bytes = ps_edid_file_parse(contents, &error);

  if (!bytes || !g_bytes_equal(bytes, expected))
    g_error("%s: %.*s", error ? error->message : "misread", (int) MIN(size, 900), data);
  g_assert_true(ps_edid_file_detect(contents));
}

static void
assert_refuses(const char *data, gsize size, const char *cause, gboolean detected)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) contents = g_bytes_new(data, size);

  g_assert_null(ps_edid_file_parse(contents, &error));
  assert_contains(error->message, cause);
  g_assert_cmpint(ps_edid_file_detect(contents), ==, detected);
}

static void
test_forms(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
    g_autoptr(GString) text = print_form(&forms[i]);
    gsize size;
    g_autofree char *wide = g_convert(text->str, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_reads(text->str, text->len, original());
    assert_reads(wide, size, original());
  }
}

/* Zeros in the middle make hexdump and od print a star. */
static void
test_tools(gconstpointer data)
{
  g_auto(GStrv) argv = g_strsplit(data, " ", 2);
  GByteArray *array = g_bytes_unref_to_array(g_bytes_ref(original()));

  memset(array->data + 0x40, 0, 0x30);
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(array);
  if (!test_needs_tool(argv[0]))
    return;
  const char *path = test_write("edid.bin", g_bytes_get_data(bytes, NULL), PS_EDID_BLOCK);
  g_autoptr(TestRun) run = test_run(argv[0], argv[1] ? argv[1] : path, argv[1] ? path : NULL, NULL);
  assert_reads(run->out, strlen(run->out), bytes);
}

static void
test_slips(void)
{
  static const struct {
    guint form;
    const char *from, *to, *cause;
  } cases[] = {
    { 2, "\t\t0101", "\t\t01O1", "line 6" },
    { 2, "\t\t0101", "\t\t01", "line 6" },
    { 4, "\n01 01 01", "\n01 0l 01", "line 6" },
    { 5, "\n30: ", "\n40: ", "line 5" },
    { 8, "0xAF", "0x1AF", "line 3" },
    { 10, "\n21\t", "\n\t", "0x21" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GString) text = print_form(&forms[cases[i].form]);
    g_assert_cmpuint(g_string_replace(text, cases[i].from, cases[i].to, 1), ==, 1);
    assert_refuses(text->str, text->len, cases[i].cause, TRUE);
  }
}

static void
test_not_edids(void)
{
  static const char modeline[] = "Modeline \"1280x720\" 61.5 1280 1328 1360 1392 720 723 729 736\n";
  char blank[256];

  memset(blank, 0xff, sizeof blank);
  assert_refuses("", 0, "empty", FALSE);
  assert_refuses(blank, sizeof blank, "blank", FALSE);
  assert_refuses(modeline, strlen(modeline), "no EDID found", FALSE);
  assert_refuses((const char *) ps_edid_header, sizeof ps_edid_header, "cut short", FALSE);
}

static void
test_saved_forms(void)
{
  static const char *const names[] = { "a.bin", "a.txt", "a.hex", "a.h" };

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
    g_assert_true(ps_edid_file_save(test_scratch(names[i]), original(), NULL));
    g_autoptr(GBytes) bytes = ps_edid_file_load(test_scratch(names[i]), NULL);
    g_assert_true(g_bytes_equal(bytes, original()));
  }
  if (!test_needs_tool("objcopy"))
    return;
  g_autoptr(TestRun) run = test_run("objcopy", "-Ibinary", "-Oihex", "a.bin", "b.hex", NULL);
  g_assert_cmpint(run->status, ==, 0);
  g_autofree char *text = test_read(test_scratch("b.hex"));
  assert_reads(text, strlen(text), original());
  text[strlen(":10000000") + 20] ^= 1;
  assert_refuses(text, strlen(text), "line 1", TRUE);
}

static void
test_connected(void)
{
  g_mkdir_with_parents(test_scratch("drm/card0-LVDS-1"), 0700);
  g_mkdir_with_parents(test_scratch("drm/card0-VGA-1"), 0700);
  test_write("drm/card0-VGA-1/edid", "", 0);
  const char *path =
      test_write("drm/card0-LVDS-1/edid", g_bytes_get_data(original(), NULL), PS_EDID_BLOCK);
  g_auto(GStrv) paths = ps_edid_connected(test_scratch("drm"));

  g_assert_cmpstrv(paths, ((const char *[]){ path, NULL }));
}

/* One changed character in a line may change a byte or cause an error, but never shifts the bytes.
 */
static void
test_never_shifted(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(14);

  for (int round = 0; round < 3000; round++) {
    g_autoptr(GString) text = print_form(&forms[g_rand_int_range(random, 0, 8)]);
    char *victim = &text->str[g_rand_int_range(random, 0, (int) text->len)];
    if (*victim != '\n')
      *victim = "0g:*"[g_rand_int_range(random, 0, 4)];
    g_autoptr(GBytes) contents = g_bytes_new(text->str, text->len);
    g_autoptr(GBytes) bytes = ps_edid_file_parse(contents, NULL);
    if (!bytes)
      continue;
    g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
    g_autoptr(GArray) differences = ps_edid_differences(edid, original());
    if (differences->len > 1)
      g_error("misread: %s", text->str);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/edid/file/forms", test_forms);
  g_test_add_data_func("/edid/file/xxd", "xxd", test_tools);
  g_test_add_data_func("/edid/file/xxd-plain", "xxd -p", test_tools);
  g_test_add_data_func("/edid/file/xxd-include", "xxd -i", test_tools);
  g_test_add_data_func("/edid/file/hexdump", "hexdump", test_tools);
  g_test_add_data_func("/edid/file/hexdump-canonical", "hexdump -C", test_tools);
  g_test_add_data_func("/edid/file/od", "od -tx1", test_tools);
  g_test_add_data_func("/edid/file/edid-decode", "edid-decode", test_tools);
  g_test_add_func("/edid/file/slips", test_slips);
  g_test_add_func("/edid/file/not-edids", test_not_edids);
  g_test_add_func("/edid/file/saved-forms", test_saved_forms);
  g_test_add_func("/edid/file/connected", test_connected);
  g_test_add_func("/edid/file/never-shifted", test_never_shifted);
  return g_test_run();
}
