#include "app/link/link-page.h"
#include "formats/design-file.h"
#include "support/window.h"

static void
test_the_link_page_exports_its_line(void)
{
  GtkWidget *window =
      test_window_open(ps_example_load("good-b101aw02-v0.panelscope", NULL), "link");
  g_autoptr(TestRun) run =
      test_cli("export", test_source("data/examples/good-b101aw02-v0.panelscope"), "--to", "vcd",
               "--lines", "603");

  gtk_spin_button_set_value(test_find(window, "row"), 603);
  ps_link_page_export_line(test_find_type(window, PS_TYPE_LINK_PAGE), test_scratch("line.vcd"));
  g_autofree char *text = test_read(test_scratch("line.vcd"));
  g_assert_cmpstr(text, ==, run->out);
  test_window_close(window);
}

/* G101STN01.C takes 18 or 24 bits by its SEL68 strap. */
static void
test_an_assumed_format_is_said(void)
{
  static const char *const pages[] = { "link", "picture" };

  for (gsize p = 0; p < G_N_ELEMENTS(pages); p++) {
    GtkWidget *window = test_window_open(ps_design_new(test_panel("G101STN01.C")), pages[p]);
    PsSession *session = test_window_session(window);

    g_assert_true(test_shows(window, "taken to match"));
    g_assert_true(ps_session_set(session, "link.format", "jeida-18", NULL));
    test_settle();
    g_assert_true(test_shows(window, "taken as open"));
    g_assert_true(ps_session_set(session, "straps.SEL68", "low", NULL));
    test_settle();
    g_assert_false(test_shows(window, "taken as open"));
    test_window_close(window);
  }
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/link-page/exports-its-line", test_the_link_page_exports_its_line);
  g_test_add_func("/link-page/an-assumed-format-is-said", test_an_assumed_format_is_said);
  return g_test_run();
}
