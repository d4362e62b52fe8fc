#include "formats/edid/edid-file.h"
#include "support/support.h"

/* Bus traffic as a table with unnamed lines: @levels are pairs of SDA and SCL. */
static void
put(GString *table, const char *levels)
{
  for (; *levels; levels += 2)
    g_string_append_printf(table, "%zu,%c,%c\n", table->len, levels[0], levels[1]);
}

static void
put_byte(GString *table, guint byte, gboolean last)
{
  for (int bit = 8; bit >= 0; bit--)
    put(table, (byte << 1 | (guint) last) >> bit & 1 ? "101110" : "000100");
}

static void
put_read(GString *table, const guint8 *edid, guint first, guint end)
{
  put(table, "10110100");
  put_byte(table, 0xa0, FALSE);
  put_byte(table, first, FALSE);
  put(table, "10110100");
  put_byte(table, 0xa1, FALSE);
  for (guint at = first; at < end; at++)
    put_byte(table, edid[at], at + 1 == end);
  put(table, "000111");
}

static void
test_pieces(void)
{
  GBytes *edid = test_panel("B101EW01-V0")->edid;
  g_autoptr(GString) table = g_string_new("Time (us),D0,D1\n");
  g_autoptr(GError) error = NULL;

  put_read(table, g_bytes_get_data(edid, NULL), 0x40, 0x80);
  put_read(table, g_bytes_get_data(edid, NULL), 0, 0x30);
  g_assert_null(ps_edid_file_load(test_write("gap.csv", table->str, -1), &error));
  assert_contains(error->message, "0x30–0x3F");
  put_read(table, g_bytes_get_data(edid, NULL), 0x30, 0x40);
  g_autoptr(GBytes) read = ps_edid_file_load(test_write("all.csv", table->str, -1), NULL);
  g_assert_true(g_bytes_equal(read, edid));
}

/* Too long to be read whole, as a deep-memory scope's export is. */
static void
test_long_capture_gives_a_timing(void)
{
  g_autoptr(GString) table = g_string_new("Time (us),D0,D1\n");

  while (table->len <= PS_EDID_FILE_MAX_SIZE)
    put(table, "11");
  put_read(table, g_bytes_get_data(test_panel("B101EW01-V0")->edid, NULL), 0, 0x80);
  test_write("long.csv", table->str, -1);
  g_autoptr(TestRun) run =
      test_cli("check", "--panel", "B101EW01-V0", "--timing", "long.csv", "--all");
  g_autoptr(TestRun) piped = test_run("sh", "-c", "\"$PS_TEST_CLI\" timing - < long.csv", NULL);
  g_assert_cmpint(run->status, ==, 0);
  assert_contains(run->out, "1392 px");
  g_assert_cmpint(piped->status, ==, 2);
  assert_contains(piped->err, "save it as a file");
}

static void
test_corpus(void)
{
  static const char *const names[] = { "acer_al711_on_dp_dm_hdmi_vga", "samsung_le46b620r3p",
                                       "samsung_syncmaster203b", "samsung_syncmaster245b" };
  const char *folder = test_shared("samples/captures/sigrok");

  for (gsize i = 0; folder && i < G_N_ELEMENTS(names) && test_needs_tool("sigrok-cli"); i++) {
    g_autofree char *path = g_strdup_printf("%s/edid_%s.sr", folder, names[i]);
    g_autoptr(GBytes) edid = ps_edid_file_load(path, NULL);
    g_autoptr(TestRun) peer =
        test_run("sigrok-cli", "-i", path, "-P", i ? "i2c:scl=scl:sda=sda" : "i2c:scl=SCL:sda=SDA",
                 "-A", "i2c=data-read", NULL);
    g_autoptr(GString) lines = g_string_new(NULL);
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(edid, &size);
    guint8 sum = 0;
    g_assert_cmpuint(size, ==, i ? 128 : 256);
    for (gsize at = 0; at < size; at++) {
      g_string_append_printf(lines, "i2c-1: Data read: %02X\n", bytes[at]);
      sum += bytes[at];
      g_assert_true(at % 128 != 127 || sum == 0);
    }
    assert_contains(peer->out, lines->str);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/ddc/pieces", test_pieces);
  g_test_add_func("/ddc/long-capture-gives-a-timing", test_long_capture_gives_a_timing);
  g_test_add_func("/ddc/corpus", test_corpus);
  return g_test_run();
}
