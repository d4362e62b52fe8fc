#include "app/intake.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs.h"
#include "app/document.h"
#include "app/edid/edid-page.h"
#include "app/link/link-page.h"
#include "app/picture/picture-page.h"
#include "app/power/power-page.h"
#include "app/timing/timing-page.h"
#include "formats/capture/capture-file.h"
#include "formats/edid/edid-file.h"
#include "formats/input.h"
#include "formats/panel-file.h"
#include "render/lane-words.h"

#define HEAD_BYTES ((gsize) 256 << 10)

typedef enum {
  KIND_DESIGN,
  KIND_PANEL,
  KIND_PICTURE,
  KIND_LANES,
  KIND_EDID,
  KIND_CAPTURE,
  KIND_SOFTWARE, /* anything else; the importer says what is wrong with it */
} Kind;

/* Empty where it cannot be read: whoever reads it next says why. */
static GBytes *
read_head(const char *path)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, NULL);
  GBytes *head =
      stream ? g_input_stream_read_bytes(G_INPUT_STREAM(stream), HEAD_BYTES, NULL, NULL) : NULL;

  return head ? head : g_bytes_new_static("", 0);
}

static gboolean
declares_lanes(const char *text)
{
  const char *end = strrchr(text, '\n'); /* the last line may be cut short */

  if (!end || !strstr(text, "$enddefinitions"))
    return FALSE;
  g_autoptr(GBytes) bytes = g_bytes_new(text, end + 1 - text);
  g_autoptr(PsCapture) capture = ps_capture_parse(bytes, "", NULL, NULL);

  return capture && ps_capture_has_lanes(capture);
}

static Kind
kind_of(const char *path)
{
  g_autoptr(GBytes) head = read_head(path);
  gsize size = 0;
  const char *data = g_bytes_get_data(head, &size);
  g_autofree char *text = ps_input_text(head, NULL);

  if (size >= 4 && (memcmp(data, "\x89PNG", 4) == 0 || memcmp(data, "\xff\xd8\xff", 3) == 0))
    return KIND_PICTURE;
  if (g_str_has_suffix(path, ".panelscope") || (text && strstr(text, "\"panelscope_design\"")))
    return KIND_DESIGN;
  if (text && strstr(text, "\"panelscope_panel\""))
    return KIND_PANEL;
  if (g_str_has_suffix(path, ".json"))
    return KIND_DESIGN;
  if (text && declares_lanes(text))
    return KIND_LANES;

  /* A log may hold both modes and an EDID, and then it is about the modes. */
  g_autoptr(PsImport) import = ps_import_parse(head, "", NULL);
  if (import ? import->edid != NULL
             : size < HEAD_BYTES && !ps_capture_detect(data, size) && ps_edid_file_detect(head))
    return KIND_EDID;
  if (import)
    return KIND_SOFTWARE;
  if (text ? ps_capture_detect(text, strlen(text)) : ps_capture_detect(data, size))
    return KIND_CAPTURE;

  /* A picture in a form that is not read is best refused as a picture. */
  g_autofree char *type = g_content_type_guess(path, (const guchar *) data, size, NULL);
  return g_str_has_prefix(type, "image/") ? KIND_PICTURE : KIND_SOFTWARE;
}

static gboolean
plug_panel(PsWindow *window, const char *path, GError **error)
{
  g_autoptr(PsPanel) panel = ps_panel_load(path, error);

  if (!panel)
    return FALSE;
  PsDesign *draft = ps_session_draft(ps_window_get_session(window));
  ps_design_set_panel(draft, panel);
  ps_session_commit(ps_window_get_session(window), draft, NULL);
  ps_window_show_page(window, "datasheet");
  return TRUE;
}

/* Takes @import, which may be NULL. */
static gboolean
show_import(PsWindow *window, PsImport *import)
{
  if (import)
    ps_timing_page_import(PS_TIMING_PAGE(ps_window_show_page(window, "timing")), import);
  return import != NULL;
}

static gboolean
open_file(PsWindow *window, const char *path, Kind kind, GError **error)
{
  switch (kind) {
  case KIND_DESIGN:
    ps_document_open(window, path);
    return TRUE;
  case KIND_PANEL:
    return plug_panel(window, path, error);
  case KIND_PICTURE:
    return ps_picture_page_open_image(PS_PICTURE_PAGE(ps_window_show_page(window, "picture")), path,
                                      error);
  case KIND_LANES:
    ps_link_page_open(PS_LINK_PAGE(ps_window_show_page(window, "link")), path);
    return TRUE;
  case KIND_EDID:
    return ps_edid_page_open(PS_EDID_PAGE(ps_window_show_page(window, "edid")), path, error);
  default:
    return show_import(window, ps_import_load(path, error));
  }
}

void
ps_intake_files(PsWindow *window, const char *const *paths)
{
  guint count = g_strv_length((GStrv) paths);
  g_autofree Kind *kinds = g_new0(Kind, count);
  g_autoptr(GPtrArray) captures = g_ptr_array_new_null_terminated(0, NULL, TRUE);

  for (guint i = 0; i < count; i++)
    kinds[i] = kind_of(paths[i]);
  /* A design and its panel first, since the rest go into them; captures together, to be merged. */
  for (Kind kind = KIND_DESIGN; kind <= KIND_SOFTWARE; kind++)
    for (guint i = 0; i < count; i++) {
      g_autoptr(GError) error = NULL;
      if (kinds[i] == kind && kind == KIND_CAPTURE)
        g_ptr_array_add(captures, (gpointer) paths[i]);
      else if (kinds[i] == kind && !open_file(window, paths[i], kind, &error))
        ps_dialog_error(GTK_WIDGET(window), _("Could Not Open"), error);
    }
  if (captures->len)
    ps_power_page_open(PS_POWER_PAGE(ps_window_show_page(window, "power")),
                       (const char *const *) captures->pdata);
}

static void
take_text(PsWindow *window, const char *text)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, MIN(strlen(text), PS_IMPORT_MAX_SIZE));
  g_autoptr(GError) error = NULL;

  if (!show_import(window, ps_import_parse(bytes, _("pasted text"), &error)))
    ps_dialog_error(GTK_WIDGET(window), _("Could Not Import"), error);
}

static void
on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr(PsWindow) window = data;
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

  if (!gtk_widget_get_visible(GTK_WIDGET(window)))
    return;
  if (text)
    take_text(window, text);
  else
    ps_session_message(ps_window_get_session(window), _("The clipboard holds no text."));
}

static void
on_paste(GtkWidget *window, const char *action, GVariant *parameter)
{
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(window), NULL, on_clipboard_read,
                                g_object_ref(window));
}

void
ps_intake_install_actions(GtkWidgetClass *window_class)
{
  gtk_widget_class_install_action(window_class, "win.paste", NULL, on_paste);
  /* A binding, unlike an accelerator, lets an entry that has the focus paste first. */
  gtk_widget_class_add_binding_action(window_class, GDK_KEY_v, GDK_CONTROL_MASK, "win.paste", NULL);
}

static gboolean
on_drop(PsWindow *window, const GValue *value)
{
  g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(1, g_free, TRUE);

  if (G_VALUE_HOLDS_STRING(value)) {
    take_text(window, g_value_get_string(value) ? g_value_get_string(value) : "");
    return TRUE;
  }
  for (GSList *file = g_value_get_boxed(value); file; file = file->next)
    g_ptr_array_add(paths, g_file_is_native(file->data) ? g_file_get_path(file->data)
                                                        : g_file_get_uri(file->data));
  ps_intake_files(window, (const char *const *) paths->pdata);
  return TRUE;
}

void
ps_intake_accept_drops(PsWindow *window)
{
  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);

  gtk_drop_target_set_gtypes(target, (GType[]){ GDK_TYPE_FILE_LIST, G_TYPE_STRING }, 2);
  g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), window);
  gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
}
