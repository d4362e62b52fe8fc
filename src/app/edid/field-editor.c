#include "app/edid/field-editor.h"

#include <glib/gi18n.h>

#include "edid/encode.h"

struct _PsFieldEditor {
  AdwBin parent_instance;
  GtkLabel *name, *unit, *problem;
  GtkWidget *field_entry, *field_choice;
  GtkStringList *choices;

  const PsEdidSpec *listed; /* whose choices are in the list */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(PsFieldEditor, ps_field_editor, ADW_TYPE_BIN)

static guint submitted_signal;

static void
show_choices(PsFieldEditor *self, const PsEdidSpec *spec, guint selected)
{
  self->updating = TRUE;
  if (self->listed != spec) {
    gtk_string_list_splice(self->choices, 0, g_list_model_get_n_items(G_LIST_MODEL(self->choices)),
                           NULL);
    for (const char *const *choice = spec->choices; *choice; choice++)
      gtk_string_list_append(self->choices, _(*choice));
    self->listed = spec;
  }
  gtk_drop_down_set_selected(GTK_DROP_DOWN(self->field_choice), selected);
  self->updating = FALSE;
}

void
ps_field_editor_show(PsFieldEditor *self, const PsEdid *edid, int index)
{
  const PsEdidField *field = index >= 0 ? ps_edid_field(edid, index) : NULL;
  g_autofree char *value = field ? ps_edid_field_value(edid, field) : NULL;
  guint bits = field ? ps_edid_spec_bits(field->spec, edid->data + field->base) : 0;
  /* A reserved value is in no list, so it is edited as a number. */
  gboolean listed =
      field && field->spec->choices && bits < g_strv_length((GStrv) field->spec->choices);

  gtk_label_set_text(self->name, value ? ps_edid_field_label(field)
                                       : _("Select a field to edit it, or type over the bytes"));
  gtk_widget_set_sensitive(GTK_WIDGET(self->name), value != NULL);
  gtk_label_set_text(self->unit, value && field->spec->unit ? field->spec->unit : "");
  gtk_editable_set_text(GTK_EDITABLE(self->field_entry), value ? value : "");
  gtk_widget_set_visible(self->field_entry, value && !listed);
  gtk_widget_set_visible(self->field_choice, listed);
  gtk_widget_set_visible(GTK_WIDGET(self->problem), FALSE);
  gtk_widget_remove_css_class(self->field_entry, "error");
  if (listed)
    show_choices(self, field->spec, bits);
}

void
ps_field_editor_refuse(PsFieldEditor *self, const GError *error)
{
  gtk_label_set_text(self->problem, error->message);
  gtk_widget_set_visible(GTK_WIDGET(self->problem), TRUE);
  gtk_widget_add_css_class(self->field_entry, "error");
}

void
ps_field_editor_focus(PsFieldEditor *self)
{
  if (gtk_widget_get_visible(self->field_entry))
    gtk_widget_grab_focus(self->field_entry);
  else if (gtk_widget_get_visible(self->field_choice))
    gtk_widget_grab_focus(self->field_choice);
}

static void
on_entered(PsFieldEditor *self)
{
  g_autofree char *text =
      g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->field_entry))));

  g_signal_emit(self, submitted_signal, 0, text);
}

static void
on_chosen(PsFieldEditor *self)
{
  if (self->updating || !self->listed)
    return;
  g_autofree char *text =
      g_strdup_printf("%u", gtk_drop_down_get_selected(GTK_DROP_DOWN(self->field_choice)));
  g_signal_emit(self, submitted_signal, 0, text);
}

static void
ps_field_editor_class_init(PsFieldEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  submitted_signal = g_signal_new("submitted", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/edid/field-editor.ui");
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, name);
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, unit);
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, problem);
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, field_entry);
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, field_choice);
  gtk_widget_class_bind_template_child(widget_class, PsFieldEditor, choices);
  gtk_widget_class_bind_template_callback(widget_class, on_entered);
  gtk_widget_class_bind_template_callback(widget_class, on_chosen);
}

static void
ps_field_editor_init(PsFieldEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
