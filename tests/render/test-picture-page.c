#include "app/picture/bench.h"
#include "app/picture/light-area.h"
#include "app/picture/panel-view.h"
#include "app/picture/photometer-sheet.h"
#include "app/picture/picture-page.h"
#include "support/window.h"

static GtkWidget *
open_page(const char *panel_id)
{
  return test_find_type(test_window_open(test_design(panel_id, NULL), "picture"),
                        PS_TYPE_PICTURE_PAGE);
}

static GtkWidget *
window_of(GtkWidget *page)
{
  return GTK_WIDGET(gtk_widget_get_root(page));
}

static void
choose_pattern(GtkWidget *page, const char *name)
{
  int level;

  adw_combo_row_set_selected(test_find(page, "pattern_row"),
                             ps_pattern_parse(name, &level, NULL) - ps_patterns);
  test_wait(100);
}

/* The 0xRRGGBB that the light area draws at a share of its width, half-way down. */
static guint32
drawn_colour(GtkWidget *page, double share)
{
  GtkWidget *area = test_find_type(page, PS_TYPE_LIGHT_AREA);
  GtkSnapshot *snapshot = gtk_snapshot_new();
  guint32 pixel;

  GTK_WIDGET_GET_CLASS(area)->snapshot(area, snapshot);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  g_autoptr(GdkTexture) texture =
      gsk_renderer_render_texture(gtk_native_get_renderer(gtk_widget_get_native(page)), node,
                                  &GRAPHENE_RECT_INIT((int) (share * gtk_widget_get_width(area)),
                                                      gtk_widget_get_height(area) >> 1, 1, 1));
  gdk_texture_download(texture, (guchar *) &pixel, sizeof pixel);
  return pixel & 0xffffff;
}

static void
assert_draws_bars(GtkWidget *page)
{
  ps_panel_view_set_view(test_find_type(page, PS_TYPE_PANEL_VIEW), (PsView){ 0 });
  choose_pattern(page, "color-bars");

  guint32 green = drawn_colour(page, 0.47), magenta = drawn_colour(page, 0.53);
  g_assert_cmpuint(green >> 8 & 0xff, >, (green >> 16) + 80);
  g_assert_cmpuint(magenta >> 16, >, (magenta >> 8 & 0xff) + 80);
}

static void
test_draws(void)
{
  GtkWidget *page = open_page("B101AW02-V0");

  g_assert_true(test_shows(page, "a fit to datasheet figures"));
  assert_draws_bars(page);
  test_window_close(window_of(page));
}

static GdkGLContext *
refuse_context(GtkGLArea *area)
{
  g_autoptr(GError) error = g_error_new_literal(GDK_GL_ERROR, GDK_GL_ERROR_NOT_AVAILABLE, "no GL");

  gtk_gl_area_set_error(area, error);
  g_signal_stop_emission_by_name(area, "create-context");
  return NULL;
}

static void
test_falls_back_to_the_cpu(void)
{
  GtkWidget *window = gtk_window_new();
  g_autoptr(PsSession) session = ps_session_new(test_design("B101AW02-V0", NULL));
  GtkWidget *page = ps_picture_page_new(session);

  g_signal_connect(test_find_type(page, GTK_TYPE_GL_AREA), "create-context",
                   G_CALLBACK(refuse_context), NULL);
  gtk_window_set_default_size(GTK_WINDOW(window), 1000, 600);
  gtk_window_set_child(GTK_WINDOW(window), page);
  gtk_window_present(GTK_WINDOW(window));
  test_wait(200);
  g_assert_false(ps_light_area_uses_gl(test_find_type(page, PS_TYPE_LIGHT_AREA)));
  assert_draws_bars(page);
  gtk_window_destroy(GTK_WINDOW(window));
}

static void
test_follows_design_and_controls(void)
{
  GtkWidget *page = open_page("G101STN01.C");
  PsSession *session = test_window_session(window_of(page));
  PsPanelView *view = test_find_type(page, PS_TYPE_PANEL_VIEW);

  choose_pattern(page, "white");
  g_assert_true(ps_session_set(session, "link.format", "jeida-18", NULL));
  g_assert_true(ps_session_set(session, "straps.SEL68", "high", NULL));
  g_assert_true(ps_session_set(session, "straps.Order_SEL", "low", NULL));
  test_settle();
  g_assert_true(test_shows(page, "63, 63, 63 of 255"));
  g_assert_true(test_shows(page, "the panel reads vesa-24"));

  g_signal_emit_by_name(view, "picked", 1000, 17);
  ps_panel_view_set_view(view, (PsView){ 70, 0 });
  test_settle();
  g_assert_true(test_shows(page, "1000, 17"));
  g_assert_true(test_shows(page, "70°"));
  g_assert_true(test_shows(page, "10:1"));
  test_window_close(window_of(page));
}

static void
test_own_picture(void)
{
  GtkWidget *page = open_page("B101AW02-V0");
  PsBench *bench = ps_bench_get(test_window_session(window_of(page)));
  g_autoptr(GdkPixbuf) red = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 4, 3);
  g_autoptr(GError) error = NULL;

  gdk_pixbuf_fill(red, 0xff0000ff);
  g_assert_true(gdk_pixbuf_save(red, test_scratch("red.png"), "png", NULL, NULL));
  g_assert_true(ps_picture_page_open_image(PS_PICTURE_PAGE(page), test_scratch("red.png"), NULL));
  g_assert_false(
      ps_picture_page_open_image(PS_PICTURE_PAGE(page), test_write("bad.png", "text", -1), &error));
  assert_contains(error->message, "bad.png");
  g_assert_true(test_shows(page, "63, 0, 0 of 63"));
  choose_pattern(page, "blue");
  g_assert_null(ps_bench_get_scene(bench)->image);
  g_assert_true(test_shows(page, "0, 0, 63 of 63"));
  test_window_close(window_of(page));
}

static void
wait_for(GtkWidget *page, const char *text)
{
  for (int tries = 0; tries < 1200 && !test_shows(page, text); tries++)
    test_wait(50);
  g_assert_true(test_shows(page, text));
}

static void
test_photometer_sheet(void)
{
  GtkWidget *page = open_page("B101EW01-V0");
  GtkWidget *sheet = test_find_type(page, PS_TYPE_PHOTOMETER_SHEET);

  gtk_stack_set_visible_child_name(test_find(page, "sheets"), "photometer");
  wait_for(sheet, "180.0");
  g_assert_true(test_shows(sheet, "a fit to datasheet figures"));
  g_assert_false(test_shows(page, "PWM duty"));
  adw_combo_row_set_selected(test_find(page, "unit_row"), PS_GRADE_WORST);
  g_assert_false(test_shows(sheet, "180.0"));
  wait_for(sheet, "153.0");

  /* A measurement that is still running outlives the window. */
  adw_combo_row_set_selected(test_find(page, "unit_row"), PS_GRADE_TYPICAL);
  test_window_close(window_of(page));
  test_wait(300);
}

static double
reading(GtkWidget *page, const char *id)
{
  return g_ascii_strtod(gtk_label_get_text(test_find(page, id)), NULL);
}

static void
test_conditions(void)
{
  GtkWidget *page = open_page("G101STN01.C");
  GtkRange *duty = test_find_type(test_find(page, "duty_row"), GTK_TYPE_SCALE);

  choose_pattern(page, "white");
  ps_panel_view_set_view(test_find_type(page, PS_TYPE_PANEL_VIEW), (PsView){ 0 });
  g_assert_cmpfloat_with_epsilon(reading(page, "luminance"), 500, 5);
  g_assert_true(test_shows(page, "0.313, 0.329"));
  gtk_range_set_value(duty, 20);
  g_assert_cmpfloat_with_epsilon(reading(page, "luminance"), 100, 1);
  g_assert_cmpfloat_with_epsilon(reading(page, "contrast"), 500, 10);
  adw_combo_row_set_selected(test_find(page, "ambient_row"), 4);
  g_assert_cmpfloat(reading(page, "contrast"), <, 50);
  g_assert_false(test_shows(page, "true 8 bits"));
  gtk_switch_set_active(test_find(page, "split"), TRUE);
  g_assert_true(test_shows(page, "true 8 bits"));
  test_window_close(window_of(page));
}

static void
test_pointer(void)
{
  GtkWidget *page = open_page("B101AW02-V0");
  PsPanelView *view = test_find_type(page, PS_TYPE_PANEL_VIEW);

  choose_pattern(page, "color-bars");
  gtk_toggle_button_set_active(test_find(page, "magnify"), TRUE);
  g_signal_emit_by_name(view, "pointed", 200, 0);
  test_wait(100);
  g_assert_true(gtk_widget_get_mapped(test_find(page, "loupe")));
  g_assert_true(test_shows(page, "Under the pointer"));
  g_assert_true(test_shows(page, "63, 63, 0 of 63"));
  g_signal_emit_by_name(view, "pointed", -1, -1);
  g_assert_true(test_shows(page, "512, 300"));
  test_window_close(window_of(page));
}

static void
test_frame_stepping(void)
{
  GtkWidget *page = open_page("B101AW02-V0");
  PsPanelView *view = test_find_type(page, PS_TYPE_PANEL_VIEW);

  g_assert_false(gtk_widget_get_mapped(test_find(page, "pause")));
  gtk_toggle_button_set_active(test_find(page, "pause"), TRUE);
  choose_pattern(page, "moving-bar");
  g_signal_emit_by_name(test_find(page, "step_on"), "clicked");
  guint frame = ps_panel_view_get_frame(view);
  g_signal_emit_by_name(test_find(page, "step_back"), "clicked");
  test_wait(100);
  g_autofree char *label = g_strdup_printf("Frame %u", frame - 1);
  g_assert_true(test_shows(page, label));
  gtk_toggle_button_set_active(test_find(page, "pause"), FALSE);
  g_assert_false(ps_panel_view_get_paused(view));
  test_window_close(window_of(page));
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/picture/draws", test_draws);
  g_test_add_func("/picture/cpu-fallback", test_falls_back_to_the_cpu);
  g_test_add_func("/picture/follows", test_follows_design_and_controls);
  g_test_add_func("/picture/own-picture", test_own_picture);
  g_test_add_func("/picture/photometer", test_photometer_sheet);
  g_test_add_func("/picture/conditions", test_conditions);
  g_test_add_func("/picture/pointer", test_pointer);
  g_test_add_func("/picture/stepping", test_frame_stepping);
  return g_test_run();
}
