#include "app/dialogs.h"

#include <glib/gi18n.h>

#include "model/error.h"

typedef struct {
  GtkWidget *widget;
  PsFileFunc one;
  PsFilesFunc many;
  PsUnsavedFunc unsaved;
} Request;

static Request *
request_new(Request request)
{
  g_object_ref(request.widget);
  return g_memdup2(&request, sizeof request);
}

static void
request_free(gpointer data, GClosure *closure)
{
  g_object_unref(((Request *) data)->widget);
  g_free(data);
}

static GtkWindow *
window_of(GtkWidget *widget)
{
  return GTK_WINDOW(gtk_widget_get_root(widget));
}

static void
deliver(GListModel *files, const Request *request)
{
  g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(0, g_free, TRUE);

  for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
    g_autoptr(GFile) file = g_list_model_get_item(files, i);
    char *path = g_file_get_path(file);
    if (!path) {
      g_autoptr(GError) error =
          g_error_new_literal(PS_ERROR, PS_ERROR_UNSUPPORTED,
                              _("Choose a file on this computer, or in a mounted folder."));
      ps_dialog_error(request->widget, _("Cannot Use That Location"), error);
      return;
    }
    g_ptr_array_add(paths, path);
  }
  if (paths->len && request->many)
    request->many(request->widget, (const char *const *) paths->pdata);
  else if (paths->len)
    request->one(request->widget, paths->pdata[0]);
}

static void
on_chooser_response(GtkFileChooser *chooser, int response, const Request *request)
{
  if (response == GTK_RESPONSE_ACCEPT && window_of(request->widget)) {
    g_autoptr(GListModel) files = gtk_file_chooser_get_files(chooser);
    deliver(files, request);
  }
  g_object_unref(chooser);
}

static GtkFileChooser *
chooser_new(Request request, const char *title, GtkFileChooserAction action)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new(title, window_of(request.widget), action, NULL, NULL);

  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
  g_signal_connect_data(chooser, "response", G_CALLBACK(on_chooser_response), request_new(request),
                        request_free, 0);
  return GTK_FILE_CHOOSER(chooser);
}

static void
add_filter(GtkFileChooser *chooser, const char *name, const char *patterns)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  g_auto(GStrv) each = g_strsplit(patterns, ";", -1);

  gtk_file_filter_set_name(filter, name);
  for (int i = 0; each[i]; i++) {
    if (g_str_has_prefix(each[i], "*."))
      gtk_file_filter_add_suffix(filter, each[i] + 2); /* ignores case */
    else
      gtk_file_filter_add_pattern(filter, each[i]);
  }
  gtk_file_chooser_add_filter(chooser, filter);
}

void
ps_dialog_open(GtkWidget *widget, const char *title, const char *patterns, PsFileFunc chosen)
{
  GtkFileChooser *chooser =
      chooser_new((Request){ widget, .one = chosen }, title, GTK_FILE_CHOOSER_ACTION_OPEN);

  if (patterns) {
    add_filter(chooser, patterns, patterns);
    add_filter(chooser, _("All files"), "*");
  }
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void
ps_dialog_open_many(GtkWidget *widget, const char *title, PsFilesFunc chosen)
{
  GtkFileChooser *chooser =
      chooser_new((Request){ widget, .many = chosen }, title, GTK_FILE_CHOOSER_ACTION_OPEN);

  gtk_file_chooser_set_select_multiple(chooser, TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void
ps_dialog_save(GtkWidget *widget, const char *title, const char *suggested_name, PsFileFunc chosen)
{
  GtkFileChooser *chooser =
      chooser_new((Request){ widget, .one = chosen }, title, GTK_FILE_CHOOSER_ACTION_SAVE);

  gtk_file_chooser_set_current_name(chooser, suggested_name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void
ps_dialog_error(GtkWidget *widget, const char *heading, const GError *error)
{
  g_autofree char *text = g_utf8_make_valid(error->message, -1);
  GtkWidget *dialog = adw_message_dialog_new(window_of(widget), heading, text);

  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
  adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
  gtk_window_present(GTK_WINDOW(dialog));
}

static void
on_unsaved_response(AdwMessageDialog *dialog, const char *response, const Request *request)
{
  if (!g_str_equal(response, "cancel"))
    request->unsaved(request->widget, g_str_equal(response, "save"));
}

void
ps_dialog_unsaved(GtkWidget *widget, const char *name, PsUnsavedFunc answered)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG(adw_message_dialog_new(window_of(widget), _("Save Changes?"), NULL));

  adw_message_dialog_format_body(dialog, _("“%s” has changes that are not saved."), name);
  adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"), "save",
                                   _("_Save"), NULL);
  adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, "save");
  adw_message_dialog_set_close_response(dialog, "cancel");
  g_signal_connect_data(dialog, "response", G_CALLBACK(on_unsaved_response),
                        request_new((Request){ widget, .unsaved = answered }), request_free, 0);
  gtk_window_present(GTK_WINDOW(dialog));
}
