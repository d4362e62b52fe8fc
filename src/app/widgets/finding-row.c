#include "app/widgets/finding-row.h"

#include <glib/gi18n.h>

#include "app/widgets/status.h"
#include "check/solve/fix.h"
#include "model/text.h"

struct _PsFindingRow {
  GtkListBoxRow parent;

  char *id;
  GtkImage *icon;
  GtkWidget *fix_button;
  GtkLabel *status, *title, *value, *limit, *source, *message, *fix;
};

G_DEFINE_FINAL_TYPE(PsFindingRow, ps_finding_row, GTK_TYPE_LIST_BOX_ROW)

static void
ps_finding_row_finalize(GObject *object)
{
  g_free(PS_FINDING_ROW(object)->id);
  G_OBJECT_CLASS(ps_finding_row_parent_class)->finalize(object);
}

static void
on_fix(PsFindingRow *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "findings.fix", "s", self->id);
}

static void
ps_finding_row_class_init(PsFindingRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = ps_finding_row_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/shell/finding-row.ui");
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, icon);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, status);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, title);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, value);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, limit);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, source);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, message);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, fix);
  gtk_widget_class_bind_template_child(widget_class, PsFindingRow, fix_button);
  gtk_widget_class_bind_template_callback(widget_class, on_fix);
}

static void
ps_finding_row_init(PsFindingRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

static void
show_line(GtkLabel *label, const char *text)
{
  gtk_label_set_label(label, text ? text : "");
  gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

void
ps_finding_row_show(PsFindingRow *self, const PsFinding *finding)
{
  gboolean problem = ps_status_is_problem(finding->status);
  g_autofree char *range = ps_range_describe(&finding->range, finding->unit);
  g_autofree char *cited = ps_finding_cite(finding);
  g_autofree char *message = g_strconcat(finding->origin ? finding->origin : "",
                                         finding->origin ? ": " : "", finding->message, NULL);

  g_free(self->id);
  self->id = g_strdup(finding->id);
  ps_status_show(self->icon, finding->status);
  ps_status_style(GTK_WIDGET(self->status), finding->status);
  gtk_label_set_label(self->status, ps_status_label(finding->status));
  gtk_label_set_label(self->title, finding->title);
  gtk_label_set_label(self->value,
                      ps_known(finding->value) ? PS_AMOUNT(finding->value, finding->unit) : "");
  gtk_label_set_label(self->limit, g_str_equal(range, "–") ? "" : range);
  gtk_label_set_label(self->source, cited);
  show_line(self->message, problem || finding->fix ? message : NULL);
  show_line(self->fix, finding->fix);
  gtk_widget_set_visible(self->fix_button, ps_finding_is_fixable(finding));
  gtk_widget_set_tooltip_text(GTK_WIDGET(self), problem ? NULL : message);
  (problem ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self), "problem");
}

const char *
ps_finding_row_get_id(PsFindingRow *self)
{
  return self->id;
}
