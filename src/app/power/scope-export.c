#include "app/power/scope-export.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/power/scope-view-private.h"
#include "draw/scope/figure.h"
#include "formats/export/export.h"
#include "formats/output.h"

static GBytes *
encode(PsScopeView *self, const char *format, GError **error)
{
  PsScope scope = ps_scope_view_get_scope(self);
  const PsExporter *exporter = ps_exporter_find(format, NULL);

  if (exporter)
    return exporter->write(ps_session_get_design(self->session), error);

  return ps_scope_encode(&scope, &ps_palette_instrument, &self->cursors,
                         g_str_equal(format, "png") ? PS_FIGURE_PNG : PS_FIGURE_SVG, error);
}

gboolean
ps_scope_view_export(PsScopeView *self, const char *format, const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = encode(self, format, error);

  return bytes && ps_output_write_bytes(path, bytes, error);
}

static void
on_path_chosen(GtkWidget *widget, const char *path)
{
  PsScopeView *self = PS_SCOPE_VIEW(widget);
  g_autofree char *name = g_filename_display_basename(path);
  g_autoptr(GError) error = NULL;

  if (ps_scope_view_export(self, self->export_format, path, &error))
    ps_session_message(self->session, _("Exported “%s”"), name);
  else
    ps_dialog_error(widget, _("Could Not Export"), error);
}

void
ps_scope_view_ask_export(PsScopeView *self, const char *format)
{
  const PsExporter *exporter = ps_exporter_find(format, NULL);
  g_autofree char *name =
      g_strconcat("power-sequence.", exporter ? exporter->suffix : format, NULL);

  self->export_format = g_intern_string(format);
  ps_dialog_save(GTK_WIDGET(self), _("Export the Power Sequence"), name, on_path_chosen);
}
