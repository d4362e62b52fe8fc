#include "app/report-export.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/document.h"
#include "draw/report/report.h"
#include "formats/output.h"

gboolean
ps_report_export(PsSession *session, const char *path, GError **error)
{
  const PsDesign *design = ps_session_get_design(session);
  PsReportFormat format = PS_REPORT_PDF;

  if (!ps_report_format_for_path(path, &format, error))
    return FALSE;

  g_autoptr(PsSources) sources = ps_sources_new_for_window(design, ps_session_get_path(session),
                                                           ps_session_is_modified(session));
  g_autoptr(GBytes) report =
      ps_report_make(design, ps_session_get_findings(session), sources, format, error);
  return report && ps_output_write_bytes(path, report, error);
}

static void
on_path_chosen(GtkWidget *window, const char *path)
{
  PsSession *session = ps_window_get_session(PS_WINDOW(window));
  g_autofree char *name = g_filename_display_basename(path);
  g_autoptr(GError) error = NULL;

  if (ps_report_export(session, path, &error))
    ps_session_message(session, _("Wrote the report “%s”"), name);
  else
    ps_dialog_error(window, _("Could Not Write the Report"), error);
}

static void
on_report(GtkWidget *window, const char *action, GVariant *parameter)
{
  g_autoptr(GString) stem = g_string_new(NULL);
  g_autofree char *document = ps_document_name(ps_window_get_session(PS_WINDOW(window)));

  g_string_assign(stem, document);
  g_string_replace(stem, ".panelscope", "", 0);
  g_string_replace(stem, "/", "-", 0);
  g_autofree char *name = g_strdup_printf(_("%s sign-off.pdf"), stem->str);
  ps_dialog_save(window, _("Save the Sign-off Report as .pdf or .html"), name, on_path_chosen);
}

void
ps_report_export_install_action(GtkWidgetClass *window_class)
{
  gtk_widget_class_install_action(window_class, "win.report", NULL, on_report);
}
