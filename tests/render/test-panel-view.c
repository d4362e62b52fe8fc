/* The panel's widget. With `-m perf` it also reports the window's frame rate while tilting. */
#include "app/picture/light-area.h"
#include "app/picture/panel-view.h"
#include "pictures.h"
#include "support/window.h"

static void
count(int *counter)
{
  ++*counter;
}

static void
test_pause_and_step(void)
{
  g_autoptr(PsDesign) design = test_design("B101AW02-V0", NULL);
  g_autoptr(PsSimulation) moving = test_simulate(design, "moving-bar", (PsScene){ 0 });
  g_autoptr(PsSimulation) still = test_simulate(design, "ramp", (PsScene){ 0 });
  GtkWidget *window = gtk_window_new();
  PsPanelView *view = g_object_new(PS_TYPE_PANEL_VIEW, NULL);
  int changes = 0;

  /* This is the one window test that goes through GL even where that is software. */
  g_setenv("PANELSCOPE_SOFTWARE_GL", "1", TRUE);
  gtk_window_set_child(GTK_WINDOW(window), GTK_WIDGET(view));
  gtk_window_present(GTK_WINDOW(window));
  ps_panel_view_show(view, moving);
  while (ps_panel_view_get_frame(view) < 3)
    g_main_context_iteration(NULL, TRUE);

  guint frame = ps_panel_view_get_frame(view);
  ps_panel_view_step(view, 2);
  test_wait(100);
  g_assert_true(ps_panel_view_get_paused(view));
  g_assert_cmpuint(ps_panel_view_get_frame(view), ==, frame + 2);
  ps_panel_view_step(view, -1000);
  g_assert_cmpuint(ps_panel_view_get_frame(view), ==, 0);

  ps_panel_view_set_paused(view, FALSE);
  ps_panel_view_show(view, still);
  g_signal_connect_swapped(view, "frame-changed", G_CALLBACK(count), &changes);
  test_wait(100);
  g_assert_cmpint(changes, ==, 0);
  gtk_window_destroy(GTK_WINDOW(window));
  g_unsetenv("PANELSCOPE_SOFTWARE_GL");
}

static gboolean
tilt(GtkWidget *view, GdkFrameClock *clock, gpointer frames)
{
  double turn = *(int *) frames / 20.0;

  ps_panel_view_set_view(PS_PANEL_VIEW(view), (PsView){ 30 * sin(turn), 20 * cos(turn) });
  count(frames);
  return G_SOURCE_CONTINUE;
}

static double
run_for(double seconds)
{
  g_autoptr(GTimer) timer = g_timer_new();

  while (g_timer_elapsed(timer, NULL) < seconds)
    g_main_context_iteration(NULL, TRUE);
  return g_timer_elapsed(timer, NULL);
}

static void
report_frame_rate(void)
{
  ps_light_area_choose_renderer(gdk_display_get_default());
  GtkWidget *window = test_window_open(test_design("B156XTN04.3", NULL), "picture");
  int frames = 0;

  gtk_widget_add_tick_callback(test_find_type(window, PS_TYPE_PANEL_VIEW), tilt, &frames, NULL);
  run_for(0.5);
  frames = 0;
  double seconds = run_for(2);
  g_test_message("%.0f frames a second with %s", frames / seconds,
                 G_OBJECT_TYPE_NAME(gtk_native_get_renderer(GTK_NATIVE(window))));
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/panel-view/pause-and-step", test_pause_and_step);
  if (g_test_perf())
    g_test_add_func("/panel-view/frame-rate", report_frame_rate);
  return g_test_run();
}
