#include "app/intake.h"
#include "app/present/exhibit.h"
#include "app/present/key-figures.h"
#include "app/present/presentation.h"
#include "app/present/showroom.h"
#include "app/present/tour.h"
#include "support/window.h"

static GtkWidget *
present(const char *panel, const char *rival)
{
  GtkWidget *window = test_window_open(test_design(panel, NULL), "timing");

  gtk_widget_activate_action(window, "win.present", NULL);
  GtkWidget *presentation = test_find_type(window, PS_TYPE_PRESENTATION);
  gtk_widget_activate_action(presentation, "present.right", "s", rival);
  ps_showroom_set_view(test_find(presentation, "showroom"), (PsView){ 0 });
  return presentation;
}

static void
finish(GtkWidget *presentation)
{
  test_window_close(GTK_WIDGET(gtk_widget_get_root(presentation)));
}

static PsFrame *
photograph(GtkWidget *presentation)
{
  g_autoptr(GError) error = NULL;

  test_await_frame(presentation);
  ps_presentation_save(PS_PRESENTATION(presentation), test_scratch("view.png"), &error);
  g_assert_no_error(error);
  g_autoptr(GdkPixbuf) image = gdk_pixbuf_new_from_file(test_scratch("view.png"), NULL);
  return ps_image_fit(image, gdk_pixbuf_get_width(image), gdk_pixbuf_get_height(image));
}

typedef struct {
  int width;
  guint32 colour;
} Screen;

/* The run of bright pixels through the middle of a view. */
static Screen
measure_screen(GtkWidget *presentation, const PsFrame *view, const char *side)
{
  graphene_rect_t place;

  g_assert_true(gtk_widget_compute_bounds(
      GTK_WIDGET(ps_exhibit_get_view(test_find(presentation, side))), presentation, &place));
  int x = (int) (place.origin.x + place.size.width / 2),
      y = (int) (place.origin.y + place.size.height / 2), left = x, right = x;
  const guint8 *green = ps_frame_row(view, 1, y);
  while (left > 0 && green[left] > green[x] / 2)
    left--;
  while (right + 1 < view->width && green[right] > green[x] / 2)
    right++;
  return (Screen){ right - left - 1, ps_frame_get(view, x, y) };
}

static double
linear_green(guint32 colour)
{
  return pow(((colour >> 8 & 0xFF) / 255.0 + 0.055) / 1.055, 2.4);
}

/* By their datasheets, the B156XTN04.3 is 344.2 mm wide at 220 cd/m², and the G101STN01.C 222.72 mm
 * at 500. */
static void
test_true_size_and_brightness(void)
{
  GtkWidget *presentation = present("B156XTN04.3", "G101STN01.C");

  gtk_widget_activate_action(presentation, "present.picture", "s", "white");
  g_autoptr(PsFrame) view = photograph(presentation);
  Screen left = measure_screen(presentation, view, "left"),
         right = measure_screen(presentation, view, "right");
  g_assert_cmpfloat_with_epsilon((double) left.width / right.width, 344.2 / 222.72, 0.02);
  g_assert_cmpfloat_with_epsilon(linear_green(left.colour) / linear_green(right.colour),
                                 220.0 / 500, 0.06);
  g_assert_true(test_shows(presentation, "Simulated from the datasheets"));
  finish(presentation);
}

static guint
count_greys(GtkWidget *presentation, const char *depth)
{
  gboolean seen[256] = { FALSE };
  guint count = 0;

  gtk_widget_activate_action(presentation, "present.depth", "s", depth);
  g_autoptr(PsFrame) view = photograph(presentation);
  /* Only levels that last a few pixels count, since the edges of bands are smoothed. */
  const guint8 *green = ps_frame_row(view, 1, view->height * 2 / 5);
  for (int x = view->width * 2 / 5; x < view->width * 3 / 5; x++)
    if (green[x] == green[x + 1] && !seen[green[x]]) {
      seen[green[x]] = TRUE;
      count++;
    }
  return count;
}

static void
test_depths(void)
{
  GtkWidget *presentation = present("B101EW01-V0", "");

  gtk_widget_activate_action(presentation, "present.picture", "s", "ramp");
  guint six = count_greys(presentation, "six");
  g_assert_false(test_shows(presentation, "as if it took 8 bits"));
  g_assert_cmpuint(count_greys(presentation, "eight"), >, 3 * six / 2);
  g_assert_true(test_shows(presentation, "as if it took 8 bits"));
  finish(presentation);
}

static void
test_own_picture_and_daylight(void)
{
  GtkWidget *presentation = present("G101STN01.C", "B101EW01-V0");
  g_autoptr(GdkPixbuf) green = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 64, 36);

  gdk_pixbuf_fill(green, 0x00FF00FF);
  g_assert_true(gdk_pixbuf_save(green, test_scratch("green.png"), "png", NULL, NULL));
  ps_intake_files(PS_WINDOW(gtk_widget_get_root(presentation)),
                  (const char *[]){ test_scratch("green.png"), NULL });
  g_autoptr(PsFrame) dark = photograph(presentation);
  gtk_range_set_value(test_find_type(presentation, GTK_TYPE_SCALE), 1);
  g_autoptr(PsFrame) day = photograph(presentation);

  for (int i = 0; i < 2; i++) {
    guint32 by_night = measure_screen(presentation, dark, i ? "right" : "left").colour;
    guint32 by_day = measure_screen(presentation, day, i ? "right" : "left").colour;
    g_assert_cmpuint(by_night >> 8 & 0xFF, >, 2 * (by_night & 0xFF));
    g_assert_cmpuint(by_day & 0xFF, >, (by_night & 0xFF) + 30);
  }
  finish(presentation);
}

static void
test_both_turn_and_a_key_stops_the_tour(void)
{
  GtkWidget *presentation = present("B101EW01-V0", "G101STN01.C");
  PsPanelView *left = ps_exhibit_get_view(test_find(presentation, "left"));
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(presentation);
  gboolean swallowed = FALSE;

  ps_panel_view_set_view(ps_exhibit_get_view(test_find(presentation, "right")),
                         (PsView){ 30, -10 });
  g_assert_cmpfloat(ps_panel_view_get_view(left).h_deg, ==, 30);
  gtk_widget_activate_action(presentation, "present.tour", NULL);
  test_await_frame(presentation);
  g_assert_false(test_shows(presentation, "beside"));
  for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
    if (GTK_IS_EVENT_CONTROLLER_KEY(controller))
      g_signal_emit_by_name(controller, "key-pressed", GDK_KEY_x, 0, 0, &swallowed);
  }
  test_await_frame(presentation);
  g_assert_true(swallowed);
  g_assert_true(test_shows(presentation, "beside"));
  g_assert_cmpfloat(ps_panel_view_get_view(left).v_deg, ==, -10);
  g_assert_false(
      ps_session_is_modified(test_window_session(GTK_WIDGET(gtk_widget_get_root(presentation)))));
  finish(presentation);
}

static void
test_tour_loops_smoothly(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);
  g_autoptr(GHashTable) headings = g_hash_table_new(NULL, NULL);

  for (int i = 0; i < 2000; i++) {
    double at_s = g_rand_double_range(rand, 0, 3600), later_s[] = { 0, 0.02, ps_tour_length_s() };
    PsShot shots[3] = { { 0 } };
    PsView views[3];

    for (int k = 0; k < 3; k++)
      ps_tour_direct(at_s + later_s[k], &shots[k], &views[k]);
    g_hash_table_add(headings, (gpointer) shots[0].heading);
    g_assert_cmpfloat(hypot(views[1].h_deg - views[0].h_deg, views[1].v_deg - views[0].v_deg), <,
                      2);
    g_assert_cmpfloat_with_epsilon(shots[1].daylight, shots[0].daylight, 0.02);
    g_assert_cmpfloat_with_epsilon(views[2].h_deg, views[0].h_deg, 1e-6);
  }
  g_assert_cmpuint(g_hash_table_size(headings), ==, 6);
}

static void
test_only_like_figures_are_compared(void)
{
  const PsPanel *notebook = test_panel("B101EW01-V0"), *industrial = test_panel("G101STN01.C");
  g_autoptr(PsPanel) silent = ps_panel_new();

  g_assert_cmpstr(ps_key_figure(0, industrial, notebook).text.str, ==, "500 cd/m²");
  g_assert_true(ps_key_figure(0, industrial, notebook).leads);
  /* One states at most 175 g, the other typically 180 g. */
  g_assert_cmpstr(ps_key_figure(7, notebook, industrial).text.str, ==, "≤ 175 g");
  g_assert_false(ps_key_figure(7, notebook, industrial).leads);
  for (int i = 0; i < PS_N_KEY_FIGURES; i++) {
    g_assert_false(ps_key_figure(i, notebook, industrial).leads &&
                   ps_key_figure(i, industrial, notebook).leads);
    g_assert_false(ps_key_figure(i, notebook, silent).leads);
    g_assert_cmpstr(ps_key_figure(i, silent, notebook).text.str, ==, "–");
  }
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/presentation/true-size-and-brightness", test_true_size_and_brightness);
  g_test_add_func("/presentation/depths", test_depths);
  g_test_add_func("/presentation/own-picture-and-daylight", test_own_picture_and_daylight);
  g_test_add_func("/presentation/both-turn-and-a-key-stops-the-tour",
                  test_both_turn_and_a_key_stops_the_tour);
  g_test_add_func("/presentation/tour-loops-smoothly", test_tour_loops_smoothly);
  g_test_add_func("/presentation/only-like-figures-are-compared",
                  test_only_like_figures_are_compared);
  return g_test_run();
}
