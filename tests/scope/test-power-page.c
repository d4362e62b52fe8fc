#include "app/power/scope-view.h"
#include "fixture.h"
#include "support/window.h"

static const PsEdgeRef backlight_on = { PS_SIGNAL_LED_EN, 0 };

static const PsFinding *
finding(GtkWidget *window, const char *id)
{
  return ps_findings_find(ps_session_get_findings(test_window_session(window)), id);
}

static gpointer
controller(PsScopeView *view, GType type)
{
  g_autoptr(GListModel) all = gtk_widget_observe_controllers(GTK_WIDGET(view));

  for (guint i = 0; i < g_list_model_get_n_items(all); i++) {
    g_autoptr(GObject) item = g_list_model_get_item(all, i);
    if (G_OBJECT_TYPE(item) == type)
      return item;
  }
  g_assert_not_reached();
}

static void
press(PsScopeView *view, guint key, GdkModifierType state)
{
  gboolean handled = FALSE;

  g_signal_emit_by_name(controller(view, GTK_TYPE_EVENT_CONTROLLER_KEY), "key-pressed", key, 0,
                        state, &handled);
  g_assert_true(handled);
}

static void
test_drag(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  PsScopeView *view = test_find_type(window, PS_TYPE_SCOPE_VIEW);
  PsScope scope = ps_scope_view_get_scope(view);
  GtkGesture *drag = controller(view, GTK_TYPE_GESTURE_DRAG);
  double x = ps_scope_x(&scope, 300), offset = ps_scope_x(&scope, 180) - x;

  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_PASS);
  g_signal_emit_by_name(drag, "drag-begin", x, ps_scope_y(&scope, PS_SIGNAL_LED_EN, 0.5));
  g_signal_emit_by_name(drag, "drag-update", offset / 2, 0.0);
  g_signal_emit_by_name(drag, "drag-update", offset, 0.0);
  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_FAIL);
  g_assert_cmpfloat_with_epsilon(finding(window, "sequence.T3")->value, 160, 3);
  g_signal_emit_by_name(drag, "drag-end", offset, 0.0);
  test_settle();
  g_assert_true(test_shows(window, "T3"));

  ps_session_focus_finding(test_window_session(window), finding(window, "sequence.T3"));
  test_settle();
  g_assert_false(ps_viewport_is_fitted(ps_scope_view_get_scope(view).viewport));
  g_assert_true(test_shows(window, "Colour flash"));

  ps_session_undo(test_window_session(window));
  g_assert_cmpfloat(finding(window, "sequence.T3")->value, ==, 280);
  test_window_close(window);
}

static void
test_keyboard(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  PsScopeView *view = test_find_type(window, PS_TYPE_SCOPE_VIEW);

  press(view, GDK_KEY_Down, 0);
  press(view, GDK_KEY_Right, GDK_SHIFT_MASK);
  g_assert_cmpfloat(finding(window, "sequence.T1")->value, >, 2);
  for (int i = 0; i < 4; i++)
    press(view, GDK_KEY_Down, 0);
  press(view, GDK_KEY_Left, 0);
  g_assert_cmpfloat(finding(window, "sequence.T3")->value, <, 280);

  double paused_ms = ps_scope_view_get_playhead(view);
  press(view, GDK_KEY_space, 0);
  while (ps_scope_view_get_playhead(view) == paused_ms)
    g_main_context_iteration(NULL, TRUE);
  press(view, GDK_KEY_space, 0);
  paused_ms = ps_scope_view_get_playhead(view);
  test_wait(60);
  g_assert_cmpfloat(ps_scope_view_get_playhead(view), ==, paused_ms);
  test_window_close(window);
}

static void
test_typing(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");

  ps_scope_view_select(test_find_type(window, PS_TYPE_SCOPE_VIEW), backlight_on);
  g_assert_cmpstr(gtk_editable_get_text(test_find(window, "edge_time")), ==, "300");
  gtk_editable_set_text(test_find(window, "edge_time"), "220");
  g_assert_cmpfloat(finding(window, "sequence.T3")->value, ==, 200);

  /* Neither what is no number nor a time past the signal's fall changes the design. */
  gtk_editable_set_text(test_find(window, "edge_time"), "soon");
  gtk_editable_set_text(test_find(window, "edge_time"), "5000");
  g_assert_true(gtk_widget_has_css_class(test_find(window, "edge_time"), "error"));
  g_assert_cmpfloat(finding(window, "sequence.T3")->value, ==, 200);

  gtk_editable_set_text(test_find(window, "edge_time_min"), "210");
  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_FAIL);
  gtk_editable_set_text(test_find(window, "edge_time_min"), "");
  g_assert_cmpint(finding(window, "sequence.T3")->status, ==, PS_STATUS_PASS);
  test_window_close(window);
}

static void
test_cycles(void)
{
  GtkWidget *window = test_window_open(fixture_design(NULL, NULL), "power");
  GtkWidget *view = test_find_type(window, PS_TYPE_SCOPE_VIEW);
  PsSession *session = test_window_session(window);

  g_assert_cmpint(finding(window, "sequence.T7")->status, ==, PS_STATUS_UNMEASURED);
  gtk_widget_activate_action(view, "power.add-cycle", NULL);
  g_assert_cmpuint(ps_session_get_design(session)->sequence->len, ==, 20);
  g_assert_cmpint(finding(window, "sequence.T7")->status, ==, PS_STATUS_PASS);
  gtk_widget_activate_action(view, "power.remove-cycle", NULL);
  g_assert_cmpuint(ps_session_get_design(session)->sequence->len, ==, 10);

  ps_session_replace(session, ps_design_new(test_panel("B101AW02-V0")), NULL);
  test_settle();
  g_assert_true(test_shows(window, "plans no edges"));
  gtk_widget_activate_action(view, "power.use-typical", NULL);
  test_settle();
  g_assert_cmpint(finding(window, "sequence.T2")->status, ==, PS_STATUS_PASS);
  g_assert_false(test_shows(window, "plans no edges"));

  /* A working sequence ends with the next rise of VDD, which has to stay last. */
  guint steps = ps_session_get_design(session)->sequence->len;
  gtk_widget_activate_action(view, "power.add-cycle", NULL);
  g_assert_cmpuint(ps_session_get_design(session)->sequence->len, ==, steps + 12);
  g_assert_cmpint(ps_findings_verdict(ps_session_get_findings(session)), ==, PS_STATUS_PASS);
  gtk_widget_activate_action(view, "power.remove-cycle", NULL);
  g_assert_cmpuint(ps_session_get_design(session)->sequence->len, ==, steps);
  g_assert_cmpint(finding(window, "sequence.T11")->status, ==, PS_STATUS_PASS);
  test_window_close(window);
}

static void
test_cursors(void)
{
  GtkWidget *window = test_window_open(fixture_captured(20001, 0), "power");
  PsScopeView *view = test_find_type(window, PS_TYPE_SCOPE_VIEW);
  const PsCursors *cursors = ps_scope_view_get_cursors(view);
  GtkGesture *drag = controller(view, GTK_TYPE_GESTURE_DRAG);

  press(view, GDK_KEY_b, 0);
  g_assert_true(gtk_toggle_button_get_active(test_find(window, "cursors")));
  for (int i = 0; i < 4; i++)
    press(view, GDK_KEY_Right, 0);
  g_assert_cmpfloat_with_epsilon(cursors->at_ms[1], 1200, 0.1);

  PsScope scope = ps_scope_view_get_scope(view);
  double x = ps_scope_x(&scope, 1200), offset = ps_scope_x(&scope, 500) + 5 - x;
  g_signal_emit_by_name(drag, "drag-begin", x, 100.0);
  g_signal_emit_by_name(drag, "drag-update", offset, 0.0);
  g_signal_emit_by_name(drag, "drag-end", offset, 0.0);
  g_assert_cmpfloat_with_epsilon(cursors->at_ms[1], 500, 0.1);
  press(view, GDK_KEY_c, 0);
  g_assert_false(cursors->shown);

  /* The design is drawn 100.5 ms late, and edited in its own time. */
  x = ps_scope_x(&scope, 400.5);
  offset = ps_scope_x(&scope, 450.5) - x;
  g_signal_emit_by_name(drag, "drag-begin", x, ps_scope_y(&scope, PS_SIGNAL_LED_EN, 0.5));
  g_signal_emit_by_name(drag, "drag-update", offset, 0.0);
  g_signal_emit_by_name(drag, "drag-end", offset, 0.0);
  g_assert_cmpfloat_with_epsilon(
      ps_scope_scene_edge(ps_scope_view_get_scope(view).scene, backlight_on)->at_ms.nominal, 350,
      3);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/power-page/drag", test_drag);
  g_test_add_func("/power-page/keyboard", test_keyboard);
  g_test_add_func("/power-page/typing", test_typing);
  g_test_add_func("/power-page/cycles", test_cycles);
  g_test_add_func("/power-page/cursors", test_cursors);
  return g_test_run();
}
