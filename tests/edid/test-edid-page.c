#include "app/edid/edid-page.h"
#include "app/edid/hex-grid.h"
#include "edid-support.h"
#include "formats/edid/edid-writer.h"
#include "support/window.h"

typedef struct {
  GtkWidget *window, *page;
  PsSession *session;
  PsHexGrid *grid;
} Fixture;

static void
set_up(Fixture *f, gconstpointer unused)
{
  f->window = test_window_open(test_design(TEST_PANEL, NULL), "edid");
  f->session = test_window_session(f->window);
  f->page = test_find_type(f->window, PS_TYPE_EDID_PAGE);
  f->grid = test_find_type(f->page, PS_TYPE_HEX_GRID);
}

static void
tear_down(Fixture *f, gconstpointer unused)
{
  test_window_close(f->window);
}

static const PsDesign *
design(Fixture *f)
{
  return ps_session_get_design(f->session);
}

static void
type(Fixture *f, const char *keys)
{
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(f->grid));
  gboolean handled;

  for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
    for (const char *key = keys; GTK_IS_EVENT_CONTROLLER_KEY(controller) && *key; key++)
      g_signal_emit_by_name(controller, "key-pressed", gdk_unicode_to_keyval(*key), 0, 0, &handled);
  }
  test_settle();
}

static void
click(Fixture *f, const char *name)
{
  g_signal_emit_by_name(test_find(f->page, name), "clicked");
  test_settle();
}

static void
test_type_repair_undo(Fixture *f, gconstpointer unused)
{
  ps_hex_grid_go_to(f->grid, 0x38);
  type(f, "4a");
  g_assert_true(test_shows(f->page, "1354×720"));
  g_assert_true(test_shows(f->page, "Wrong checksum"));
  g_assert_true(test_shows(f->page, "1 byte differs"));
  click(f, "edid.repair");
  g_assert_false(test_shows(f->page, "Wrong checksum"));
  g_assert_true(test_shows(f->page, "2 bytes differ"));
  click(f, "edid.use-timing");
  g_assert_cmpfloat(design(f)->timing.h.active, ==, 1354);
  for (int i = 0; i < 3; i++)
    ps_session_undo(f->session);
  g_assert_null(design(f)->edid);
  g_assert_true(test_shows(f->page, "No byte differs"));
}

/* The chosen timing must be the one that is judged, and stay so when the EDID changes again. */
static void
test_use_timing_ends_following(Fixture *f, gconstpointer unused)
{
  PsDesign *draft = ps_session_draft(f->session);

  draft->timing_from_edid = TRUE;
  ps_session_commit(f->session, draft, NULL);
  gtk_widget_activate_action(f->page, "edid.use-timing", "u", 0);
  ps_hex_grid_go_to(f->grid, 0x38);
  type(f, "4a");
  g_assert_true(test_shows(f->page, "1354×720"));
  g_assert_cmpint(test_status(design(f), "timing.h_active"), ==, PS_STATUS_PASS);
}

static void
test_linked_both_ways(Fixture *f, gconstpointer unused)
{
  GtkListBox *list = test_find(test_find(f->page, "tree"), "list");

  ps_hex_grid_go_to(f->grid, 0x17);
  test_settle();
  g_assert_true(test_shows(GTK_WIDGET(gtk_list_box_get_selected_row(list)), "Gamma"));
  gtk_list_box_select_row(list, gtk_list_box_get_row_at_index(list, 1));
  g_assert_cmphex(ps_hex_grid_get_view(f->grid)->cursor, ==, 0x08);
}

static void
test_edit_field(Fixture *f, gconstpointer unused)
{
  GtkEditable *entry = test_find(f->page, "field_entry");

  ps_hex_grid_go_to(f->grid, 0x36);
  gtk_editable_set_text(entry, "700");
  g_signal_emit_by_name(entry, "activate");
  test_settle();
  g_assert_true(test_shows(f->page, "655.35 MHz"));
  g_assert_null(design(f)->edid);
  gtk_editable_set_text(entry, "65");
  g_signal_emit_by_name(entry, "activate");
  test_settle();
  g_assert_true(test_shows(f->page, "65 MHz"));
  g_assert_false(test_shows(f->page, "Wrong checksum"));
  gtk_widget_activate_action(f->page, "edid.revert", NULL);
  g_assert_null(design(f)->edid);
}

static void
test_open_and_paste(Fixture *f, gconstpointer unused)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *hex = ps_edid_to_hex(test_panel("B156XTN04.3")->edid);

  g_assert_false(
      ps_edid_page_open(PS_EDID_PAGE(f->page), test_write("junk.txt", "junk", -1), &error));
  assert_contains(error->message, "junk.txt");
  g_assert_false(ps_session_can_undo(f->session));
  gdk_clipboard_set_text(gtk_widget_get_clipboard(f->page), hex);
  gtk_widget_activate_action(f->page, "edid.paste", NULL);
  while (!design(f)->edid)
    g_main_context_iteration(NULL, TRUE);
  click(f, "edid.switch-panel");
  g_assert_cmpstr(design(f)->panel->id, ==, "B156XTN04.3");
  g_assert_true(ps_edid_page_open(
      PS_EDID_PAGE(f->page),
      test_write("a.bin", g_bytes_get_data(test_panel(TEST_PANEL)->edid, NULL), 100), NULL));
  test_settle();
  g_assert_true(test_shows(f->page, "cut short"));
}

static void
test_no_edid(Fixture *f, gconstpointer unused)
{
  PsDesign *draft = ps_session_draft(f->session);
  g_autoptr(GBytes) kept = g_steal_pointer(&draft->panel->edid);

  ps_session_commit(f->session, draft, NULL);
  ps_session_set(f->session, "name", "No EDID", NULL);
  test_settle();
  g_assert_true(test_shows(f->page, "No EDID for This Panel"));
  gtk_widget_activate_action(f->page, "edid.generate", NULL);
  test_settle();
  g_assert_true(test_shows(f->page, "1280×720"));
  design(f)->panel->edid = g_steal_pointer(&kept);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add("/edid/page/type-repair-undo", Fixture, NULL, set_up, test_type_repair_undo,
             tear_down);
  g_test_add("/edid/page/linked-both-ways", Fixture, NULL, set_up, test_linked_both_ways,
             tear_down);
  g_test_add("/edid/page/use-timing-ends-following", Fixture, NULL, set_up,
             test_use_timing_ends_following, tear_down);
  g_test_add("/edid/page/edit-field", Fixture, NULL, set_up, test_edit_field, tear_down);
  g_test_add("/edid/page/open-and-paste", Fixture, NULL, set_up, test_open_and_paste, tear_down);
  g_test_add("/edid/page/no-edid", Fixture, NULL, set_up, test_no_edid, tear_down);
  return g_test_run();
}
