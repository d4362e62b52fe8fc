#include "app/editor/panel-editor.h"
#include "app/window.h"
#include "formats/design-file.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"
#include "model/text.h"
#include "support/window.h"

static GtkWidget *
open_editor(GtkWidget *window, const char *action)
{
  g_assert_true(gtk_widget_activate_action(window, action, NULL));
  test_wait(100);
  return test_find_window(PS_TYPE_PANEL_EDITOR);
}

static void
show_sheet(GtkWidget *editor, const char *title)
{
  gtk_list_box_select_row(test_find(editor, "sheets"),
                          test_find(test_find(editor, "sheets"), title));
  test_wait(50);
}

static void
type(GtkWidget *editor, const char *field, const char *text)
{
  gtk_editable_set_text(test_find(test_find(editor, "sheet"), field), text);
  test_settle();
}

static void
choose(GtkWidget *editor, const char *field, const char *choice)
{
  GtkDropDown *drop_down = test_find(test_find(editor, "sheet"), field);
  GtkStringList *choices = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));
  guint index = 0;

  while (!g_str_equal(gtk_string_list_get_string(choices, index), choice))
    index++;
  gtk_drop_down_set_selected(drop_down, index);
  test_settle();
}

static void
press(GtkWidget *editor, const char *button)
{
  g_signal_emit_by_name(test_find(editor, button), "clicked");
  test_settle();
}

static void
save(GtkWidget *editor)
{
  gtk_widget_activate_action(editor, "editor.save", NULL);
  test_settle();
}

static const PsDesign *
design_of(GtkWidget *window)
{
  return ps_session_get_design(test_window_session(window));
}

/* The board lights LED_EN 40 ms after the video, where T3 wants 200 ms. It turns LED_EN off 642 ms
 * after the video, so an interval that ends there instead passes. */
static void
test_an_edge_changes_the_verdict(void)
{
  GtkWidget *window =
      test_window_open(ps_example_load("fault-boot-flash.panelscope", NULL), "power");
  const GPtrArray *findings = ps_session_get_findings(test_window_session(window));

  g_assert_cmpint(ps_findings_verdict(findings), ==, PS_STATUS_FAIL);
  GtkWidget *editor = open_editor(window, "win.copy-panel");
  show_sheet(editor, "Power Sequence");
  g_assert_true(test_shows(editor, "1 failure"));
  choose(editor, "T3: To", "LED_EN off");
  test_wait(50);
  g_assert_true(test_shows(editor, "no failures"));
  g_assert_cmpint(test_status(design_of(window), "sequence.T3"), ==, PS_STATUS_FAIL);
  save(editor);

  findings = ps_session_get_findings(test_window_session(window));
  g_assert_cmpint(ps_findings_verdict(findings), ==, PS_STATUS_PASS);
  g_assert_cmpfloat_with_epsilon(ps_findings_find(findings, "sequence.T3")->value, 657 - 15, 1e-9);
  test_wait(50);
  g_assert_true(test_shows(window, " pass"));

  /* The command line finds the saved panel by its id, and the built-in one is as it was. */
  const char *board = test_source("data/examples/fault-boot-flash.panelscope");
  g_autoptr(TestRun) own = test_cli("check", board, "--panel", "G101STN01.C-copy");
  g_autoptr(TestRun) built_in = test_cli("check", board);
  g_assert_cmpint(own->status, ==, 0);
  g_assert_cmpint(built_in->status, ==, 1);

  g_autofree char *json = ps_design_to_json(design_of(window));
  assert_contains(json, "\"to\": \"led_en off\"");
  ps_session_undo(test_window_session(window));
  g_assert_cmpint(test_status(design_of(window), "sequence.T3"), ==, PS_STATUS_FAIL);
  test_window_close(window);
}

static void
test_a_copy_loses_nothing(void)
{
  static const char *const ids[] = { "B101AW02-V0", "B101EW01-V0", "B156XTN04.3" };

  for (gsize p = 0; p < G_N_ELEMENTS(ids); p++) {
    GtkWidget *window = test_window_open(test_design(ids[p], NULL), "datasheet");
    GtkWidget *editor = open_editor(window, "win.copy-panel");
    GtkListBox *sheets = test_find(editor, "sheets");

    for (int i = 0; gtk_list_box_get_row_at_index(sheets, i); i++)
      gtk_list_box_select_row(sheets, gtk_list_box_get_row_at_index(sheets, i));
    save(editor);
    g_autofree char *copy = ps_panel_to_json(design_of(window)->panel);
    g_autofree char *original = ps_panel_to_json(test_panel(ids[p]));
    g_assert_false(design_of(window)->panel->built_in);
    g_assert_cmpstr(strstr(copy, "\"manufacturer\""), ==, strstr(original, "\"manufacturer\""));
    test_window_close(window);
  }
}

static void
test_a_dual_link_panel_from_blank(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "datasheet");
  GtkWidget *editor = open_editor(window, "win.blank-panel");

  choose(editor, "Type", "IPS");
  gtk_check_button_set_active(test_find(editor, "Normally black, as IPS and VA cells are"), TRUE);
  show_sheet(editor, "LVDS input");
  type(editor, "LVDS channels: Minimum", "2");
  show_sheet(editor, "Straps and Formats");
  press(editor, "Add a Strap");
  press(editor, "Add a Format");
  choose(editor, "SEL1", "High");
  save(editor);

  g_autoptr(PsPanel) stored = ps_panel_store_find("my-panel", NULL);
  g_assert_true(stored->normally_black);
  g_assert_cmpint(ps_panel_mode(stored, 0)->format, ==, PS_FORMAT_VESA_24);
  g_assert_cmpint(ps_panel_mode(stored, 0)->straps[0], ==, PS_LEVEL_HIGH);
  g_assert_cmpint(test_status(design_of(window), "link.channels"), ==, PS_STATUS_FAIL);
  g_assert_cmpint(test_status(design_of(window), "timing.clock"), ==, PS_STATUS_UNSPECIFIED);

  /* Editing it again replaces it. */
  editor = open_editor(window, "win.edit-panel");
  show_sheet(editor, "Timing");
  type(editor, "Pixel clock: Maximum", "50,5");
  save(editor);
  g_autoptr(PsPanel) edited = ps_panel_store_find("my-panel", NULL);
  g_assert_cmpfloat(ps_panel_range(edited, PS_Q_CLOCK, NULL).max, ==, 50.5);
  g_assert_cmpint(test_status(design_of(window), "timing.clock"), ==, PS_STATUS_FAIL);
  test_window_close(window);
}

/* The figures are those of the B156XTN04.3 datasheet's EDID table. */
static void
test_from_an_edid(void)
{
  GtkWidget *window = test_window_open(test_design("B156XTN04.3", NULL), "edid");

  save(open_editor(window, "win.panel-from-edid"));
  const PsPanel *panel = design_of(window)->panel;
  g_assert_false(panel->built_in);
  g_assert_cmpint(ps_panel_width(panel), ==, 1366);
  g_assert_cmpint(ps_panel_height(panel), ==, 768);
  g_assert_cmpfloat(ps_panel_nominal(panel, PS_Q_ACTIVE_WIDTH), ==, 344);
  g_assert_false(ps_known(ps_panel_range(panel, PS_Q_CLOCK, NULL).max));
  g_assert_cmpint(test_status(design_of(window), "supply.vdd"), ==, PS_STATUS_UNSPECIFIED);
  test_window_close(window);
}

static void
test_faults_block_saving(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "datasheet");
  GtkWidget *editor = open_editor(window, "win.copy-panel");

  show_sheet(editor, "Timing");
  type(editor, "Pixel clock: Maximum", "8o");
  save(editor);
  g_assert_true(test_shows(editor, "Pixel clock: Maximum: "));
  type(editor, "Pixel clock: Maximum", "80");
  type(editor, "Active width: Typical", "0.5");
  save(editor);
  g_assert_true(test_shows(editor, "resolution"));
  type(editor, "Active width: Typical", "1280");

  show_sheet(editor, "General");
  type(editor, "Id", "../elsewhere");
  save(editor);
  g_assert_true(test_shows(editor, "starting with a letter or digit"));
  type(editor, "Id", "b101ew01-v0");
  save(editor);
  test_wait(100);
  GtkWidget *dialog = test_find_window(ADW_TYPE_MESSAGE_DIALOG);
  g_assert_true(test_shows(dialog, "already has the id"));
  g_assert_true(design_of(window)->panel->built_in);
  test_window_close(dialog);
  test_window_close(editor);
  test_window_close(window);
}

/* Ending an editor unasked drops its lock, as a kill does. */
static void
test_edits_come_back(void)
{
  GtkWidget *window = test_window_open(test_design("B101EW01-V0", NULL), "datasheet");

  save(open_editor(window, "win.copy-panel"));
  GtkWidget *editor = open_editor(window, "win.edit-panel");
  show_sheet(editor, "Timing");
  type(editor, "Pixel clock: Maximum", "81.5");
  type(editor, "Pixel clock: Minimum", "8o");
  while (test_count_unsaved(".json") == 0)
    test_wait(50);
  test_window_close(editor);
  test_window_close(window);

  g_application_activate(g_application_get_default());
  test_wait(100);
  save(test_find_window(PS_TYPE_PANEL_EDITOR));
  g_autoptr(PsPanel) stored = ps_panel_store_find("B101EW01-V0-copy", NULL);
  g_autofree char *json = ps_panel_to_json(stored);
  assert_contains(json, "\"max\": 81.5");
  g_assert_cmpuint(test_count_unsaved(".json"), ==, 0);

  window = test_find_window(PS_TYPE_WINDOW);
  editor = open_editor(window, "win.edit-panel");
  type(editor, "Id", "given-up");
  while (test_count_unsaved(".json") == 0)
    test_wait(50);
  gtk_window_close(GTK_WINDOW(editor));
  adw_message_dialog_response(test_find_window(ADW_TYPE_MESSAGE_DIALOG), "discard");
  test_settle();
  g_assert_cmpuint(test_count_unsaved(".json"), ==, 0);
  test_window_close(window);
}

static void
collect_controls(GtkWidget *root, GPtrArray *controls)
{
  if (GTK_IS_DROP_DOWN(root) || GTK_IS_ENTRY(root) || GTK_IS_BUTTON(root)) {
    g_ptr_array_add(controls, root);
    return;
  }
  if (GTK_IS_MENU_BUTTON(root))
    g_ptr_array_add(controls, root);
  for (GtkWidget *child = gtk_widget_get_first_child(root); child && !GTK_IS_MENU_BUTTON(root);
       child = gtk_widget_get_next_sibling(child))
    collect_controls(child, controls);
}

static void
use_at_random(GtkWidget *root, GRand *rand)
{
  static const char *const texts[] = { "", "0", "-1", "3.3", "1e9", "T1", "<b>&", "200" };
  g_autoptr(GPtrArray) controls = g_ptr_array_new();

  collect_controls(root, controls);
  gpointer control = controls->pdata[g_rand_int_range(rand, 0, (int) controls->len)];
  if (GTK_IS_DROP_DOWN(control)) {
    gtk_drop_down_set_selected(
        control, g_rand_int_range(
                     rand, 0, (int) g_list_model_get_n_items(gtk_drop_down_get_model(control))));
  } else if (GTK_IS_ENTRY(control)) {
    gtk_editable_set_text(control, texts[g_rand_int_range(rand, 0, G_N_ELEMENTS(texts))]);
  } else if (GTK_IS_MENU_BUTTON(control)) {
    gtk_menu_button_popup(control);
    g_autoptr(GtkPopover) details = g_object_ref(gtk_menu_button_get_popover(control));
    use_at_random(GTK_WIDGET(details), rand);
    gtk_popover_popdown(details);
  } else {
    g_signal_emit_by_name(control, "clicked");
  }
}

/* Whatever is done, the editor shows either a verdict or a fault, and never trips. */
static void
test_random_use(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "datasheet");
  GtkWidget *editor = open_editor(window, "win.copy-panel");
  GtkListBox *sheets = test_find(editor, "sheets");

  for (int step = 0; step < 120; step++) {
    if (step % 12 == 0)
      gtk_list_box_select_row(sheets, gtk_list_box_get_row_at_index(sheets, 9 - step / 12));
    use_at_random(test_find(editor, "sheet"), rand);
    g_assert_true(gtk_widget_get_visible(test_find(editor, "fault")) !=
                  (gtk_widget_get_opacity(test_find(editor, "preview")) == 1));
  }
  test_window_close(editor);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  /* First, before other tests leave editors unsaved. */
  g_test_add_func("/panel-editor/edits-come-back", test_edits_come_back);
  g_test_add_func("/panel-editor/an-edge-changes-the-verdict", test_an_edge_changes_the_verdict);
  g_test_add_func("/panel-editor/a-copy-loses-nothing", test_a_copy_loses_nothing);
  g_test_add_func("/panel-editor/a-dual-link-panel-from-blank", test_a_dual_link_panel_from_blank);
  g_test_add_func("/panel-editor/from-an-edid", test_from_an_edid);
  g_test_add_func("/panel-editor/faults-block-saving", test_faults_block_saving);
  g_test_add_func("/panel-editor/random-use", test_random_use);
  return g_test_run();
}
