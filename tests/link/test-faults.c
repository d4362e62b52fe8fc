#include "app/picture/bench.h"
#include "app/picture/fault-gallery.h"
#include "check/suspects.h"
#include "support/window.h"

static void
test_gallery_names_cause_and_cure(void)
{
  g_autoptr(PsSession) session = ps_session_new(test_design("G101STN01.C", NULL));
  g_autoptr(GArray) suspects = ps_suspects_list(ps_session_get_design(session));
  GtkWidget *window = gtk_window_new(), *gallery = ps_fault_gallery_new(session);
  GtkFlowBox *tiles = test_find(gallery, "tiles");

  gtk_window_set_child(GTK_WINDOW(window), gallery);
  gtk_window_present(GTK_WINDOW(window));
  test_wait(100);
  for (guint i = 0; i < suspects->len; i++)
    if (g_str_equal(ps_suspects_at(suspects, i)->title, "jeida-18 into vesa-24"))
      gtk_flow_box_select_child(tiles, gtk_flow_box_get_child_at_index(tiles, (int) i));
  g_assert_true(test_shows(gallery, "white is code 63 of 255"));
  g_assert_true(test_shows(gallery, "SEL68 low"));

  gtk_flow_box_select_child(tiles, gtk_flow_box_get_child_at_index(tiles, (int) suspects->len - 1));
  g_signal_emit_by_name(test_find(gallery, "simulate"), "clicked");
  g_assert_true(ps_bench_get_faults(ps_bench_get(session))->reversed);
  g_assert_false(ps_session_is_modified(session));
  test_window_close(window);
}

static void
test_link_page_sets_faults(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "link");
  PsBench *bench = ps_bench_get(test_window_session(window));
  AdwComboRow *crossed = test_find_type(test_find(window, "faults"), ADW_TYPE_COMBO_ROW);
  int x = 0, y = 0;

  adw_combo_row_set_selected(crossed, 2);
  g_assert_cmpint(ps_bench_get_faults(bench)->inverted, ==, 1 << 1);
  ps_bench_set_faults(bench, &(PsFaults){ .dead = 1 });
  g_assert_cmpuint(adw_combo_row_get_selected(crossed), ==, 0);

  gtk_spin_button_set_value(test_find(window, "column"), 17);
  ps_bench_get_pick(bench, &x, &y);
  g_assert_cmpint(x, ==, 17);
  gtk_widget_activate_action(test_find(window, "lanes"), "link.jump", "s", "line-end");
  g_assert_cmpint(gtk_spin_button_get_value_as_int(test_find(window, "column")), ==, 1279);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/faults/gallery-names-cause-and-cure", test_gallery_names_cause_and_cure);
  g_test_add_func("/faults/link-page-sets-faults", test_link_page_sets_faults);
  return g_test_run();
}
