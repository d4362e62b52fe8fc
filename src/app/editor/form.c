#include "app/editor/form.h"

#include "model/text.h"

typedef struct {
  const PsForm *form;
  gpointer target;
  PsFormStore store;
  int number; /* a step's index, or what a choice's first entry stands for */
} Binding;

static void
binding_free(gpointer binding, GClosure *closure)
{
  g_free(binding);
}

static GtkWidget *
bind_field(
    GtkWidget *field, const char *signal, GCallback handler, Binding binding, const char *label)
{
  g_signal_connect_data(field, signal, handler, g_memdup2(&binding, sizeof binding), binding_free,
                        0);
  gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  gtk_widget_set_name(field, label);
  gtk_widget_set_valign(field, GTK_ALIGN_CENTER);
  return field;
}

static void
on_number(GtkEditable *entry, const Binding *binding)
{
  g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
  g_autoptr(GError) error = NULL;
  double value = NAN;

  if (!*text || ps_parse_number(text, &value, &error))
    *(double *) binding->target = value;
  (error ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(entry), "error");
  gtk_widget_set_tooltip_text(GTK_WIDGET(entry), error ? error->message : NULL);
  binding->form->changed(binding->form->owner);
}

GtkWidget *
ps_form_number(const PsForm *form, double *value, const char *label)
{
  GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", ps_known(*value) ? PS_EXACT(*value) : "",
                                  "width-chars", 6, "max-width-chars", 7, "xalign", 1.0F, NULL);

  return bind_field(entry, "changed", G_CALLBACK(on_number), (Binding){ form, value }, label);
}

static void
on_text(GtkEditable *entry, const Binding *binding)
{
  char **value = binding->target;

  g_free(*value);
  *value = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
  if (!**value)
    g_clear_pointer(value, g_free);
  binding->form->changed(binding->form->owner);
}

GtkWidget *
ps_form_text(const PsForm *form, char **value, const char *label)
{
  GtkWidget *entry =
      g_object_new(GTK_TYPE_ENTRY, "text", *value ? *value : "", "width-chars", 8, NULL);

  return bind_field(entry, "changed", G_CALLBACK(on_text), (Binding){ form, value }, label);
}

static void
on_flag(GtkCheckButton *button, const Binding *binding)
{
  *(gboolean *) binding->target = gtk_check_button_get_active(button);
  binding->form->changed(binding->form->owner);
}

GtkWidget *
ps_form_flag(const PsForm *form, gboolean *value, const char *label)
{
  GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "active", *value, NULL);

  return bind_field(button, "toggled", G_CALLBACK(on_flag), (Binding){ form, value }, label);
}

static void
on_choice(GtkDropDown *drop_down, GParamSpec *spec, const Binding *binding)
{
  guint index = gtk_drop_down_get_selected(drop_down);

  if (index == GTK_INVALID_LIST_POSITION)
    return;
  if (binding->store)
    binding->store(binding->form->draft, binding->target, index);
  else
    *(int *) binding->target = binding->number + (int) index;
  binding->form->changed(binding->form->owner);
}

static GtkWidget *
choice_new(Binding binding, guint selected, const char *const *choices, const char *label)
{
  GtkWidget *drop_down = gtk_drop_down_new_from_strings(choices);

  gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), selected);
  return bind_field(drop_down, "notify::selected", G_CALLBACK(on_choice), binding, label);
}

GtkWidget *
ps_form_choice(
    const PsForm *form, int *value, int first, const char *const *choices, const char *label)
{
  return choice_new((Binding){ form, value, NULL, first }, *value - first, choices, label);
}

GtkWidget *
ps_form_pick(const PsForm *form,
             PsFormStore store,
             gpointer target,
             guint selected,
             const char *const *choices,
             const char *label)
{
  return choice_new((Binding){ form, target, store }, selected, choices, label);
}

static void
on_step(GtkWidget *button, const Binding *binding)
{
  const PsForm *form = binding->form;
  GtkWidget *popover = gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER);

  if (popover)
    gtk_popover_popdown(GTK_POPOVER(popover));
  binding->store(form->draft, binding->target, binding->number);
  form->restructured(form->owner);
}

GtkWidget *
ps_form_step(const PsForm *form,
             PsFormStore step,
             gpointer target,
             guint index,
             const char *icon,
             const char *label)
{
  GtkWidget *button = icon ? gtk_button_new_from_icon_name(icon) : gtk_button_new_with_label(label);

  gtk_widget_set_halign(button, GTK_ALIGN_START);
  if (icon) {
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_set_tooltip_text(button, label);
  }
  return bind_field(button, "clicked", G_CALLBACK(on_step),
                    (Binding){ form, target, step, (int) index }, label);
}

static void
remove_element(PsPanel *draft, gpointer array, guint index)
{
  g_array_remove_index(array, index);
}

GtkWidget *
ps_form_remove(const PsForm *form, GArray *array, guint index, const char *label)
{
  return ps_form_step(form, remove_element, array, index, "user-trash-symbolic", label);
}

GtkWidget *
ps_form_find_error(GtkWidget *root)
{
  GtkWidget *found = GTK_IS_ENTRY(root) && gtk_widget_has_css_class(root, "error") ? root : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
       child = gtk_widget_get_next_sibling(child))
    found = ps_form_find_error(child);
  return found;
}

GtkWidget *
ps_form_label(const char *text, const char *style)
{
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0F, "wrap", TRUE, NULL);

  if (style)
    gtk_widget_add_css_class(label, style);
  return label;
}

GtkGrid *
ps_form_card(GtkBox *sheet, const char *title, const char *hint)
{
  GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 8, NULL);

  if (title)
    gtk_box_append(sheet, ps_form_label(title, "heading"));
  if (hint)
    gtk_box_append(sheet, ps_form_label(hint, "small-print"));
  gtk_widget_add_css_class(grid, "card");
  gtk_box_append(sheet, grid);
  return GTK_GRID(grid);
}

int
ps_form_next_row(GtkGrid *grid)
{
  GtkWidget *last = gtk_widget_get_last_child(GTK_WIDGET(grid));
  int row = -1;

  if (last)
    gtk_grid_query_child(grid, last, NULL, &row, NULL, NULL);
  return row + 1;
}

void
ps_form_add(GtkGrid *grid, const char *label, GtkWidget *field)
{
  int row = ps_form_next_row(grid);

  if (label)
    gtk_grid_attach(grid, ps_form_label(label, NULL), 0, row, 1, 1);
  gtk_widget_set_hexpand(field, TRUE);
  gtk_grid_attach(grid, field, label ? 1 : 0, row, label ? 1 : 2, 1);
}

void
ps_form_add_number(GtkGrid *grid, const PsForm *form, double *value, const char *label)
{
  ps_form_add(grid, label, ps_form_number(form, value, label));
}

void
ps_form_add_text(GtkGrid *grid, const PsForm *form, char **value, const char *label)
{
  ps_form_add(grid, label, ps_form_text(form, value, label));
}
