/* The panel files' pins and EDID bytes against the text of the datasheets, where that is at hand.
 */
#include "limits/probe.h"

/* The matches of @pattern in the datasheet, each as its two groups; NULL where it is absent. */
static GPtrArray *
find_rows(const char *panel_id, const char *pattern)
{
  g_autofree char *name = g_strdup_printf("datasheets/%s.txt", panel_id);
  const char *path = test_shared(name);

  if (!path)
    return NULL;

  g_autofree char *text = test_read(path);
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);
  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL))
    g_ptr_array_add(rows, g_match_info_fetch_all(match));
  return rows;
}

static void
test_edid(gconstpointer panel_id)
{
  g_autoptr(GPtrArray) rows = find_rows(panel_id, "^([0-7][0-9A-F])\t.*\t([01]{8})\t");
  const guint8 *edid = g_bytes_get_data(test_panel(panel_id)->edid, NULL);

  if (!rows)
    return;
  g_assert_cmpuint(rows->len, ==, PS_EDID_BLOCK);
  for (guint i = 0; i < rows->len; i++) {
    char **groups = rows->pdata[i];
    g_assert_cmphex(g_ascii_strtoull(groups[1], NULL, 16), ==, i);
    g_assert_cmphex(edid[i], ==, g_ascii_strtoull(groups[2], NULL, 2));
  }
}

static void
test_pins(gconstpointer panel_id)
{
  /* The first 40 such rows are the pin table; the lookahead leaves out those of the EDID. */
  g_autoptr(GPtrArray) rows = find_rows(panel_id, "^([1-9][0-9]?)\t([A-Z][^\t ]+)\t(?!.*[01]{8})");
  const PsPanel *panel = test_panel(panel_id);

  if (!rows)
    return;
  g_assert_cmpuint(panel->pins->len, ==, 40);
  g_assert_cmpuint(rows->len, >=, 40);
  for (guint i = 0; i < panel->pins->len; i++) {
    char **groups = rows->pdata[i];
    /* One text spells the clock pair with a capital I for the l. */
    g_autofree char *name = g_str_has_prefix(groups[2], "CIK")
                                ? g_strconcat("Clk", groups[2] + 3, NULL)
                                : g_strdup(groups[2]);
    g_assert_cmpuint(g_ascii_strtoull(groups[1], NULL, 10), ==, i + 1);
    g_assert_cmpstr(ps_panel_pin(panel, i)->name, ==, name);
  }
}

int
main(int argc, char **argv)
{
  static const char *const panels[] = { AW02, EW01, XTN04, STN01 };

  test_init(&argc, &argv);
  for (gsize p = 0; p < G_N_ELEMENTS(panels); p++) {
    g_autofree char *edid = g_strconcat("/edid/", panels[p], NULL);
    g_autofree char *pins = g_strconcat("/pins/", panels[p], NULL);
    g_test_add_data_func(edid, panels[p], test_edid);
    g_test_add_data_func(pins, panels[p], test_pins);
  }
  return g_test_run();
}
