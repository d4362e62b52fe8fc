/* Every control and instrument has a name that a screen reader can say, and Tab reaches it. */
#include "app/editor/panel-editor.h"
#include "app/window.h"
#include "formats/design-file.h"
#include "support/window.h"

static gboolean
has_text(GtkWidget *widget)
{
  if (GTK_IS_LABEL(widget))
    return *gtk_label_get_text(GTK_LABEL(widget)) != '\0';
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    if (gtk_widget_get_mapped(child) && has_text(child))
      return TRUE;
  return FALSE;
}

static gboolean
is_labelled(GtkWidget *widget)
{
  return gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL) ||
         gtk_test_accessible_has_relation(GTK_ACCESSIBLE(widget),
                                          GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

static gboolean
is_button(GtkWidget *widget)
{
  return GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget);
}

static gboolean
is_field(GtkWidget *widget)
{
  return GTK_IS_ENTRY(widget) || GTK_IS_SPIN_BUTTON(widget) || GTK_IS_SCALE(widget) ||
         GTK_IS_SWITCH(widget) || GTK_IS_DROP_DOWN(widget) || GTK_IS_TEXT_VIEW(widget);
}

static gboolean
is_instrument(GtkWidget *widget)
{
  GtkAccessibleRole role = gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget));

  return role != GTK_ACCESSIBLE_ROLE_PRESENTATION && !GTK_IS_IMAGE(widget) &&
         (GTK_IS_DRAWING_AREA(widget) || role == GTK_ACCESSIBLE_ROLE_IMG);
}

static void
complain(GString *faults, GtkWidget *widget, const char *fault)
{
  g_string_append_printf(faults, "%s:", fault);
  for (; widget; widget = gtk_widget_get_parent(widget))
    if (gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)) ||
        !g_str_has_prefix(gtk_widget_get_name(widget), "GtkBox"))
      g_string_append_printf(faults, " %s",
                             gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget))
                                 ? gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget))
                                 : gtk_widget_get_name(widget));
  g_string_append(faults, "; ");
}

/* In later versions of libadwaita the view switcher is one stop, with arrow keys within it. */
static GtkWidget *
tab_stop(GtkWidget *widget)
{
  GtkWidget *switcher = gtk_widget_get_ancestor(widget, ADW_TYPE_VIEW_SWITCHER);

  return switcher && adw_get_minor_version() > 2 ? switcher : widget;
}

static void
inspect(GtkWidget *widget, GHashTable *reached, GString *faults)
{
  /* The toolkit names the parts of these two itself. */
  if (!gtk_widget_get_mapped(widget) || GTK_IS_WINDOW_CONTROLS(widget) ||
      ADW_IS_SPLIT_BUTTON(widget))
    return;
  if (is_instrument(widget) &&
      !(is_labelled(widget) && gtk_test_accessible_has_property(
                                   GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION)))
    complain(faults, widget, "no text equivalent");
  if (is_button(widget) || is_field(widget)) {
    if (!is_labelled(widget) && !(is_button(widget) && has_text(widget)))
      complain(faults, widget, "no name");
    if (gtk_widget_is_sensitive(widget) && !g_hash_table_contains(reached, tab_stop(widget)))
      complain(faults, widget, "out of Tab's reach");
    return;
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    inspect(child, reached, faults);
}

static void
inspect_window(GtkWidget *window, GString *faults)
{
  g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);

  test_await_frame(window);
  gtk_root_set_focus(GTK_ROOT(window), NULL);
  /* Until Tab has gone round, and brings nothing new for a while. */
  for (int stale = 0; stale < 20 && gtk_widget_child_focus(window, GTK_DIR_TAB_FORWARD); stale++)
    for (GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window)); focus;
         focus = gtk_widget_get_parent(focus))
      if (g_hash_table_add(reached, focus))
        stale = 0;
  inspect(window, reached, faults);
}

static void
inspect_sheets(GtkWidget *window, GtkWidget *page, GString *faults)
{
  GtkStackSwitcher *switcher = test_find_type(page, GTK_TYPE_STACK_SWITCHER);
  g_autoptr(GtkSelectionModel) sheets =
      switcher ? gtk_stack_get_pages(gtk_stack_switcher_get_stack(switcher)) : NULL;

  inspect_window(window, faults);
  for (guint i = 1; sheets && i < g_list_model_get_n_items(G_LIST_MODEL(sheets)); i++) {
    gtk_selection_model_select_item(sheets, i, TRUE);
    inspect_window(window, faults);
  }
}

static void
test_pages(void)
{
  GtkWidget *window =
      test_window_open(ps_example_load("fault-boot-flash.panelscope", NULL), "timing");
  g_autoptr(GString) faults = g_string_new(NULL);

  for (int p = 0; ps_page_names[p]; p++)
    inspect_sheets(window, ps_window_show_page(PS_WINDOW(window), ps_page_names[p]), faults);
  ps_window_set_presenting(PS_WINDOW(window), TRUE);
  inspect_window(window, faults);
  g_assert_cmpstr(faults->str, ==, "");
  test_window_close(window);
}

static void
test_editor(void)
{
  GtkWidget *window = test_window_open(test_design("G101STN01.C", NULL), "timing");
  g_autoptr(GString) faults = g_string_new(NULL);

  gtk_widget_activate_action(window, "win.copy-panel", NULL);
  GtkWidget *editor = test_find_window(PS_TYPE_PANEL_EDITOR);
  GtkListBox *sheets = test_find(editor, "sheets");
  for (int i = 0; gtk_list_box_get_row_at_index(sheets, i); i++) {
    gtk_list_box_select_row(sheets, gtk_list_box_get_row_at_index(sheets, i));
    inspect_window(editor, faults);
    g_assert_cmpint(gtk_list_box_row_get_index(gtk_list_box_get_selected_row(sheets)), ==, i);
  }
  g_assert_cmpstr(faults->str, ==, "");
  test_window_close(editor);
  test_window_close(window);
}

int
main(int argc, char **argv)
{
  test_window_init(&argc, &argv);
  g_test_add_func("/access/pages", test_pages);
  g_test_add_func("/access/editor", test_editor);
  return g_test_run();
}
