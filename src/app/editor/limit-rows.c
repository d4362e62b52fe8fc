/* Rows of minimum, typical and maximum, with the rest of each statement in a popover. */
#include <glib/gi18n.h>

#include "app/editor/sheets.h"
#include "model/text.h"

static const char *const bound_labels[] = { N_("Minimum"), N_("Typical"), N_("Maximum") };
static const char *const kind_labels[] = { N_("Operating limit"), N_("Recommended"),
                                           N_("Absolute maximum") };

typedef struct {
  const PsForm *form;
  GArray *limits;
  guint index;
  GtkLabel *qualifiers;
} Statement;

/* What sets @limit apart from a plain one; may be empty. */
static char *
qualify(const PsLimit *limit)
{
  g_autofree char *condition = ps_condition_describe(&limit->when);
  g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(4, NULL, TRUE);

  if (limit->kind != PS_LIMIT_OPERATING)
    g_ptr_array_add(parts, _(kind_labels[limit->kind]));
  if (*condition)
    g_ptr_array_add(parts, condition);
  if (limit->source)
    g_ptr_array_add(parts, limit->source);
  if (limit->basis != PS_BASIS_DATASHEET)
    g_ptr_array_add(parts, (gpointer) ps_basis_label(limit->basis));
  return g_strjoinv(" · ", (GStrv) parts->pdata);
}

static void
show_qualifiers(const Statement *statement)
{
  g_autofree char *text = qualify(ps_limits_at(statement->limits, statement->index));

  gtk_label_set_text(statement->qualifiers, text);
  gtk_widget_set_visible(GTK_WIDGET(statement->qualifiers), *text != '\0');
}

static void
add_statement(PsPanel *draft, gpointer limits, guint index)
{
  ps_limits_add(limits);
}

static void
store_variant(PsPanel *draft, gpointer target, guint index)
{
  PsCondition *when = target;

  g_free(when->variant);
  when->variant = index > 0 ? g_strdup(ps_panel_variant(draft, index - 1)->id) : NULL;
}

static void
add_conditions(GtkGrid *grid, const Statement *statement)
{
  const PsForm *form = statement->form;
  PsCondition *when = &ps_limits_at(statement->limits, statement->index)->when;
  g_autofree const char **variants = g_new0(const char *, form->draft->variants->len + 2);

  variants[0] = _("All variants");
  for (guint v = 0; v < form->draft->variants->len; v++)
    variants[v + 1] = ps_panel_variant(form->draft, v)->name;
  if (variants[1])
    ps_form_add(grid, _("Holds for"),
                ps_form_pick(
                    form, store_variant, when,
                    when->variant ? ps_panel_find_variant(form->draft, when->variant, NULL) + 1 : 0,
                    variants, _("Holds for")));
  if (statement->limits != form->draft->limits[PS_Q_DUTY])
    return;
  ps_form_add_number(grid, form, &when->pwm_from_hz, _("With PWM from, in Hz"));
  ps_form_add_number(grid, form, &when->pwm_to_hz, _("With PWM up to, in Hz"));
  ps_form_add_number(grid, form, &when->pwm_below_hz, _("With PWM below, in Hz"));
}

static void
create_details(GtkMenuButton *button, gpointer data)
{
  const Statement *statement = data;
  const PsForm *form = statement->form;
  PsLimit *limit = ps_limits_at(statement->limits, statement->index);
  const char *kinds[G_N_ELEMENTS(kind_labels) + 1] = { NULL },
                                                *bases[PS_BASIS_BORROWED + 2] = { NULL };

  if (gtk_menu_button_get_popover(button))
    return;
  for (gsize i = 0; i < G_N_ELEMENTS(kind_labels); i++)
    kinds[i] = _(kind_labels[i]);
  for (PsBasis basis = 0; basis <= PS_BASIS_BORROWED; basis++)
    bases[basis] = ps_basis_label(basis);

  GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, "css-classes",
                               (const char *[]){ "editor-details", NULL }, NULL);
  GtkWidget *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

  ps_form_add_text(grid, form, &limit->source, _("Datasheet section"));
  ps_form_add(grid, _("Basis"), ps_form_choice(form, (int *) &limit->basis, 0, bases, _("Basis")));
  ps_form_add(grid, _("Kind"), ps_form_choice(form, (int *) &limit->kind, 0, kinds, _("Kind")));
  add_conditions(grid, statement);
  ps_form_add_text(grid, form, &limit->note, _("Note"));
  ps_form_add(grid, NULL, ps_form_flag(form, &limit->min_exclusive, _("The minimum itself fails")));
  ps_form_add(grid, NULL, ps_form_flag(form, &limit->max_exclusive, _("The maximum itself fails")));
  gtk_box_append(GTK_BOX(buttons), ps_form_step(form, add_statement, statement->limits, 0, NULL,
                                                _("Add Another Limit")));
  gtk_box_append(GTK_BOX(buttons),
                 ps_form_remove(form, statement->limits, statement->index, _("Remove This Limit")));
  ps_form_add(grid, NULL, buttons);
  gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", grid, NULL));
  g_signal_connect_swapped(gtk_menu_button_get_popover(button), "closed",
                           G_CALLBACK(show_qualifiers), data);
}

static void
add_row(GtkGrid *grid, Statement statement, const char *label, const char *unit)
{
  PsLimit *limit = ps_limits_at(statement.limits, statement.index);
  double *bounds[] = { &limit->min, &limit->typ, &limit->max };
  int row = ps_form_next_row(grid);
  GtkWidget *title = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                  GTK_ALIGN_CENTER, "hexpand", TRUE, NULL);
  GtkWidget *qualifiers = ps_form_label("", "small-print");
  g_autofree char *details_label = g_strdup_printf("%s: %s", label, _("Source and Conditions"));
  GtkWidget *details = g_object_new(
      GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE, "valign",
      GTK_ALIGN_CENTER, "name", details_label, "tooltip-text", _("Source and Conditions"), NULL);

  statement.qualifiers = GTK_LABEL(qualifiers);
  gtk_box_append(GTK_BOX(title), ps_form_label(label, NULL));
  gtk_box_append(GTK_BOX(title), qualifiers);
  gtk_grid_attach(grid, title, 0, row, 1, 1);
  for (int b = 0; b < 3; b++) {
    g_autofree char *name = g_strdup_printf("%s: %s", label, _(bound_labels[b]));
    gtk_grid_attach(grid, ps_form_number(statement.form, bounds[b], name), 1 + b, row, 1, 1);
  }
  gtk_grid_attach(grid, g_object_new(GTK_TYPE_LABEL, "label", unit, "xalign", 0.0F, NULL), 4, row,
                  1, 1);
  gtk_accessible_update_property(GTK_ACCESSIBLE(details), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 details_label, -1);
  gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(details), create_details,
                                        g_memdup2(&statement, sizeof statement), g_free);
  show_qualifiers(&statement);
  gtk_grid_attach(grid, details, 5, row, 1, 1);
}

void
ps_limit_rows_add_headings(GtkGrid *grid)
{
  int row = ps_form_next_row(grid);

  for (int b = 0; b < 3; b++) {
    GtkWidget *heading = ps_form_label(_(bound_labels[b]), "small-print");
    gtk_label_set_xalign(GTK_LABEL(heading), 1);
    gtk_grid_attach(grid, heading, 1 + b, row, 1, 1);
  }
}

void
ps_limit_rows_add(
    GtkGrid *grid, const PsForm *form, GArray *limits, const char *label, const char *unit)
{
  if (limits->len == 0)
    ps_limits_add(limits);
  for (guint i = 0; i < limits->len; i++)
    add_row(grid, (Statement){ form, limits, i }, label, unit);
}

void
ps_limits_prune(GArray *limits)
{
  for (guint i = limits->len; i-- > 0;) {
    const PsLimit *limit = ps_limits_at(limits, i);
    if (!ps_known(limit->min) && !ps_known(limit->typ) && !ps_known(limit->max) && !limit->note)
      g_array_remove_index(limits, i);
  }
}

void
ps_limits_sheet_fill(GtkBox *sheet, const PsForm *form, PsGroup group)
{
  GtkGrid *grid = ps_form_card(sheet, ps_group_label(group),
                               _("Leave empty what the datasheet does not state. It is then "
                                 "reported as not specified, never as a pass."));

  ps_limit_rows_add_headings(grid);
  for (PsQuantity q = 0; q < PS_N_QUANTITIES; q++)
    if (ps_quantities[q].group == group)
      ps_limit_rows_add(grid, form, form->draft->limits[q], ps_quantity_label(q),
                        ps_unit_label(ps_quantities[q].unit));
}
