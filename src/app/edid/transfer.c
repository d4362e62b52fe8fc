/* How a whole EDID comes to the page and leaves it: files, displays, the clipboard, the design. */
#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/edid/edid-page-private.h"
#include "edid/encode.h"
#include "formats/edid/edid-file.h"
#include "formats/edid/edid-writer.h"

/* Commits @bytes, or shows @error where there are none. */
static void
commit_or_explain(PsEdidPage *self, GBytes *bytes, const char *heading, const GError *error)
{
  if (bytes)
    ps_edid_page_commit(self, bytes, NULL);
  else
    ps_dialog_error(GTK_WIDGET(self), heading, error);
}

gboolean
ps_edid_page_open(PsEdidPage *self, const char *path, GError **error)
{
  g_autofree char *note = NULL;
  GBytes *bytes = ps_edid_file_load_mapped(path, NULL, &note, error);

  if (bytes)
    ps_edid_page_commit(self, bytes, NULL);
  if (note)
    ps_session_message(self->session, "%s", note);
  return bytes != NULL;
}

static void
open_path(GtkWidget *widget, const char *path)
{
  g_autoptr(GError) error = NULL;

  if (!ps_edid_page_open(PS_EDID_PAGE(widget), path, &error))
    ps_dialog_error(widget, _("Could Not Open the EDID"), error);
}

static void
open_action(GtkWidget *widget, const char *name, GVariant *path)
{
  if (path)
    open_path(widget, g_variant_get_bytestring(path));
  else
    ps_dialog_open(widget, _("Open an EDID"), NULL, open_path);
}

static void
on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr(PsEdidPage) self = data;
  g_autoptr(GError) error = NULL;
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

  if (!gtk_widget_get_root(GTK_WIDGET(self)))
    return;
  if (!text || !*text) {
    ps_session_message(self->session, _("The clipboard holds no text"));
    return;
  }
  g_autoptr(GBytes) contents = g_bytes_new(text, strlen(text));
  GBytes *bytes = ps_edid_file_parse(contents, &error);
  commit_or_explain(self, bytes, _("Could Not Paste the EDID"), error);
}

static void
paste_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(widget), NULL, on_pasted,
                                g_object_ref(widget));
}

static void
save_path(GtkWidget *widget, const char *path)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);
  g_autoptr(GError) error = NULL;

  if (!self->edid)
    return;
  if (!ps_edid_file_save(path, self->edid->bytes, &error))
    ps_dialog_error(widget, _("Could Not Save the EDID"), error);
  else
    ps_session_message(self->session, self->edid->checksum_ok
                                          ? _("EDID saved")
                                          : _("EDID saved with a wrong checksum"));
}

static void
save_action(GtkWidget *widget, const char *name, GVariant *file_name)
{
  ps_dialog_save(widget, _("Save the EDID"), g_variant_get_string(file_name, NULL), save_path);
}

static void
copy_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);

  if (!self->edid)
    return;
  g_autofree char *text = g_str_equal(name, "edid.copy-c") ? ps_edid_to_c_array(self->edid->bytes)
                                                           : ps_edid_to_hex(self->edid->bytes);
  gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
  ps_session_message(self->session, _("EDID copied"));
}

static void
generate_action(GtkWidget *widget, const char *name, GVariant *unused)
{
  PsEdidPage *self = PS_EDID_PAGE(widget);
  g_autoptr(GError) error = NULL;
  GBytes *bytes = ps_edid_generate(ps_session_get_design(self->session), &error);

  commit_or_explain(self, bytes, _("Could Not Make an EDID"), error);
}

void
ps_edid_transfer_install_actions(GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action(widget_class, "edid.open", NULL, open_action);
  gtk_widget_class_install_action(widget_class, "edid.read", "ay", open_action);
  gtk_widget_class_install_action(widget_class, "edid.paste", NULL, paste_action);
  gtk_widget_class_install_action(widget_class, "edid.save", "s", save_action);
  gtk_widget_class_install_action(widget_class, "edid.copy", NULL, copy_action);
  gtk_widget_class_install_action(widget_class, "edid.copy-c", NULL, copy_action);
  gtk_widget_class_install_action(widget_class, "edid.generate", NULL, generate_action);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "edid.paste",
                                      NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "edid.copy", NULL);
}
