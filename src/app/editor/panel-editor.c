#include "app/editor/panel-editor.h"

#include <glib/gi18n.h>

#include "app/desktop/safe-copy.h"
#include "app/dialogs.h"
#include "app/editor/panel-preview.h"
#include "app/editor/sheets.h"
#include "app/widgets/label.h"
#include "app/widgets/table-card.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"
#include "model/error.h"

#define COPY_SUFFIX ".json"

/* The groups of limits stand between the first sheet and the last two. */
enum {
  SHEET_GENERAL,
  SHEET_FIRST_GROUP,
  SHEET_INPUT = SHEET_FIRST_GROUP + PS_N_GROUPS,
  SHEET_SEQUENCE,
  N_SHEETS
};

struct _PsPanelEditor {
  AdwWindow parent_instance;

  PsSession *session;
  PsForm form;
  PsPanel *valid;   /* the draft as its file would read; NULL while it has a fault */
  char *first_json; /* to tell whether there is anything to lose */
  char *stored_id;  /* of the user's panel that saving may replace, or NULL */
  PsPanel *unsaved; /* the last valid draft that differed from the first */
  PsSafeCopy copy;
  int sheet_index;

  GtkListBox *sheets;
  GtkBox *sheet;
  GtkScrolledWindow *scroller;
  GtkLabel *fault;
  PsPanelPreview *preview;
};

G_DEFINE_FINAL_TYPE(PsPanelEditor, ps_panel_editor, ADW_TYPE_WINDOW)

static gboolean
check_names(const PsPanel *draft, GError **error)
{
  gboolean named = draft->id && draft->name;

  for (guint i = 0; i < draft->straps->len; i++)
    named &= ps_panel_strap(draft, i)->name != NULL;
  for (guint i = 0; i < draft->intervals->len; i++)
    named &= ps_panel_interval(draft, i)->name != NULL;
  return named || ps_fail(error, _("A name or an id is empty."));
}

/* The file's reader is the judge, so that whatever is saved opens again. */
static PsPanel *
read_draft(PsPanelEditor *self, GError **error)
{
  GtkWidget *field = ps_form_find_error(GTK_WIDGET(self->sheet));

  if (field) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID, "%s: %s", gtk_widget_get_name(field),
                gtk_widget_get_tooltip_text(field));
    return NULL;
  }
  PsPanel *panel =
      check_names(self->form.draft, error) ? ps_panel_copy(self->form.draft, error) : NULL;
  if (!panel)
    return NULL;
  for (int q = 0; q < PS_N_QUANTITIES; q++)
    ps_limits_prune(panel->limits[q]);
  for (guint i = 0; i < panel->intervals->len; i++)
    ps_limits_prune(ps_panel_interval(panel, i)->limits);
  return panel;
}

static gboolean
is_modified(PsPanelEditor *self)
{
  g_autofree char *json = self->valid ? ps_panel_to_json(self->valid) : NULL;

  return g_strcmp0(json, self->first_json) != 0;
}

static gboolean
write_unsaved(gpointer editor, const char *path, GError **error)
{
  return ps_panel_save(PS_PANEL_EDITOR(editor)->unsaved, path, error);
}

/* A draft with a fault could not be read back, so the copy stays as it was. */
static void
keep_safe(PsPanelEditor *self)
{
  if (!self->valid || !self->first_json)
    return;
  if (!is_modified(self)) {
    ps_safe_copy_discard(&self->copy);
    return;
  }
  g_clear_pointer(&self->unsaved, ps_panel_unref);
  self->unsaved = ps_panel_ref(self->valid);
  ps_safe_copy_schedule(&self->copy, self->stored_id);
}

static void
on_changed(GtkWidget *widget)
{
  PsPanelEditor *self = PS_PANEL_EDITOR(widget);
  g_autoptr(GError) error = NULL;

  g_clear_pointer(&self->valid, ps_panel_unref);
  self->valid = read_draft(self, &error);
  keep_safe(self);
  ps_label_show(self->fault, error ? error->message : NULL);
  gtk_widget_action_set_enabled(widget, "editor.save", self->valid != NULL);
  gtk_widget_action_set_enabled(widget, "editor.export", self->valid != NULL);
  /* Another sheet would drop the text that could not be read. */
  gtk_widget_set_sensitive(GTK_WIDGET(self->sheets), !ps_form_find_error(GTK_WIDGET(self->sheet)));
  gtk_widget_set_opacity(GTK_WIDGET(self->preview), self->valid ? 1 : 0.4);
  if (self->valid)
    ps_panel_preview_show(self->preview, ps_session_get_design(self->session), self->valid,
                          self->sheet_index == SHEET_SEQUENCE);
}

static void
build_sheet(GtkWidget *widget)
{
  PsPanelEditor *self = PS_PANEL_EDITOR(widget);
  GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(self));

  if (focus && gtk_widget_is_ancestor(focus, GTK_WIDGET(self->sheet)))
    gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
  ps_box_clear(self->sheet);
  if (self->sheet_index == SHEET_GENERAL)
    ps_general_sheet_fill(self->sheet, &self->form);
  else if (self->sheet_index == SHEET_INPUT)
    ps_input_sheet_fill(self->sheet, &self->form);
  else if (self->sheet_index == SHEET_SEQUENCE)
    ps_sequence_sheet_fill(self->sheet, &self->form);
  else
    ps_limits_sheet_fill(self->sheet, &self->form,
                         (PsGroup) (self->sheet_index - SHEET_FIRST_GROUP));
  on_changed(widget);
}

static void
on_sheet_selected(PsPanelEditor *self, GtkListBoxRow *row)
{
  /* A row is selected anew each time that it takes the focus. */
  if (!row || !self->session || gtk_list_box_row_get_index(row) == self->sheet_index)
    return;
  self->sheet_index = gtk_list_box_row_get_index(row);
  /* Tab would otherwise select each row on its way, and always end at the last sheet. */
  for (int i = 0; i < N_SHEETS; i++)
    gtk_widget_set_focusable(GTK_WIDGET(gtk_list_box_get_row_at_index(self->sheets, i)),
                             i == self->sheet_index);
  gtk_widget_grab_focus(GTK_WIDGET(row));
  build_sheet(GTK_WIDGET(self));
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static void
on_save(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsPanelEditor *self = PS_PANEL_EDITOR(widget);
  g_autoptr(GError) error = NULL;

  if (!self->valid)
    return;
  if (!ps_panel_store_save(self->valid, self->stored_id, &error)) {
    ps_dialog_error(widget, _("Could Not Save"), error);
    return;
  }
  PsDesign *draft = ps_session_draft(self->session);
  ps_design_set_panel(draft, self->valid);
  ps_session_commit(self->session, draft, NULL);
  ps_session_message(self->session, _("“%s” is saved among your panels."), self->valid->name);
  ps_safe_copy_discard(&self->copy);
  gtk_window_destroy(GTK_WINDOW(self));
}

static void
on_export_chosen(GtkWidget *widget, const char *path)
{
  const PsPanel *panel = PS_PANEL_EDITOR(widget)->valid;
  g_autoptr(GError) error = NULL;

  if (panel && !ps_panel_save(panel, path, &error))
    ps_dialog_error(widget, _("Could Not Save"), error);
}

static void
on_export(GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autofree char *name = g_strconcat(PS_PANEL_EDITOR(widget)->valid->id, ".json", NULL);

  ps_dialog_save(widget, _("Export the Panel"), name, on_export_chosen);
}

static void
on_unsaved_answered(GtkWidget *widget, gboolean save)
{
  if (save) {
    gtk_widget_activate_action(widget, "editor.save", NULL);
    return;
  }
  ps_safe_copy_discard(&PS_PANEL_EDITOR(widget)->copy);
  gtk_window_destroy(GTK_WINDOW(widget));
}

static gboolean
ps_panel_editor_close_request(GtkWindow *window)
{
  PsPanelEditor *self = PS_PANEL_EDITOR(window);

  if (!is_modified(self))
    return GDK_EVENT_PROPAGATE;
  ps_dialog_unsaved(GTK_WIDGET(self), self->form.draft->name ? self->form.draft->name : _("Panel"),
                    on_unsaved_answered);
  return GDK_EVENT_STOP;
}

static void
ps_panel_editor_dispose(GObject *object)
{
  ps_safe_copy_release(&PS_PANEL_EDITOR(object)->copy);
  g_clear_object(&PS_PANEL_EDITOR(object)->session);
  G_OBJECT_CLASS(ps_panel_editor_parent_class)->dispose(object);
}

static void
ps_panel_editor_finalize(GObject *object)
{
  PsPanelEditor *self = PS_PANEL_EDITOR(object);

  g_clear_pointer(&self->form.draft, ps_panel_unref);
  g_clear_pointer(&self->valid, ps_panel_unref);
  g_clear_pointer(&self->unsaved, ps_panel_unref);
  g_free(self->first_json);
  g_free(self->stored_id);
  G_OBJECT_CLASS(ps_panel_editor_parent_class)->finalize(object);
}

static void
ps_panel_editor_class_init(PsPanelEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_panel_editor_dispose;
  G_OBJECT_CLASS(klass)->finalize = ps_panel_editor_finalize;
  GTK_WINDOW_CLASS(klass)->close_request = ps_panel_editor_close_request;
  g_type_ensure(PS_TYPE_PANEL_PREVIEW);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/editor/panel-editor.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPanelEditor, sheets);
  gtk_widget_class_bind_template_child(widget_class, PsPanelEditor, sheet);
  gtk_widget_class_bind_template_child(widget_class, PsPanelEditor, scroller);
  gtk_widget_class_bind_template_child(widget_class, PsPanelEditor, fault);
  gtk_widget_class_bind_template_child(widget_class, PsPanelEditor, preview);
  gtk_widget_class_bind_template_callback(widget_class, on_sheet_selected);
  gtk_widget_class_install_action(widget_class, "editor.save", NULL, on_save);
  gtk_widget_class_install_action(widget_class, "editor.export", NULL, on_export);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "editor.save",
                                      NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static const char *
sheet_title(int index)
{
  switch (index) {
  case SHEET_GENERAL:
    return _("General");
  case SHEET_INPUT:
    return _("Straps and Formats");
  case SHEET_SEQUENCE:
    return _("Power Sequence");
  default:
    return ps_group_label((PsGroup) (index - SHEET_FIRST_GROUP));
  }
}

static void
ps_panel_editor_init(PsPanelEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->sheet_index = -1;
  self->form = (PsForm){ NULL, GTK_WIDGET(self), on_changed, build_sheet };
  for (int i = 0; i < N_SHEETS; i++) {
    GtkWidget *row = g_object_new(
        GTK_TYPE_LIST_BOX_ROW, "name", sheet_title(i), "child",
        g_object_new(GTK_TYPE_LABEL, "label", sheet_title(i), "xalign", 0.0F, NULL), NULL);
    gtk_list_box_append(self->sheets, row);
  }
}

/* A copy must not pass for the panel that it was made from. */
static void
name_apart(PsPanel *draft)
{
  char *id = ps_panel_store_free_id(draft->id);

  if (!g_str_equal(id, draft->id)) {
    G_GNUC_UNUSED g_autofree char *old_name = draft->name;
    draft->name = g_strdup_printf(_("%s (copy)"), draft->name);
  }
  g_free(draft->id);
  draft->id = id;
}

/* Takes @draft and @stored_id. */
static PsPanelEditor *
present(GtkWindow *parent, PsSession *session, PsPanel *draft, char *stored_id, PsSafeCopy copy)
{
  PsPanelEditor *self = g_object_new(PS_TYPE_PANEL_EDITOR, "transient-for", parent, NULL);

  self->session = g_object_ref(session);
  self->form.draft = draft;
  self->stored_id = stored_id;
  self->copy = copy;
  self->copy.write = write_unsaved;
  self->copy.owner = self;
  self->copy.session = session;
  gtk_window_set_title(GTK_WINDOW(self), stored_id ? _("Edit Panel") : _("New Panel"));
  gtk_list_box_select_row(self->sheets, gtk_list_box_get_row_at_index(self->sheets, SHEET_GENERAL));
  gtk_window_present(GTK_WINDOW(self));
  return self;
}

void
ps_panel_editor_open(GtkWindow *parent, PsSession *session, const PsPanel *start, gboolean in_place)
{
  g_autoptr(GError) error = NULL;
  PsPanel *draft = ps_panel_copy(start, &error);

  if (!draft) {
    ps_dialog_error(GTK_WIDGET(parent), _("Could Not Open"), error);
    return;
  }

  char *stored_id = in_place && ps_panel_store_holds(start) ? g_strdup(start->id) : NULL;
  if (!stored_id)
    name_apart(draft);
  PsPanelEditor *self = present(parent, session, draft, stored_id, (PsSafeCopy){ COPY_SUFFIX });
  self->first_json = self->valid ? ps_panel_to_json(self->valid) : NULL;
}

void
ps_panel_editor_recover(GtkWindow *parent, PsSession *session)
{
  g_autoptr(GError) error = NULL;
  PsSafeCopy copy = { COPY_SUFFIX };

  if (!ps_safe_copy_adopt(&copy))
    return;

  PsPanel *draft = ps_panel_load(copy.path, &error);
  if (!draft) {
    ps_safe_copy_set_aside(&copy, GTK_WIDGET(parent), error);
    return;
  }
  PsPanelEditor *self = present(parent, session, draft, ps_safe_copy_read_home(&copy), copy);
  self->first_json = g_strdup(""); /* all of it is unsaved */
  gtk_window_set_title(GTK_WINDOW(self), _("Restored Panel"));
}
