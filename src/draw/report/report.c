#include "config.h"

#include "draw/report/report.h"

#include <glib/gi18n.h>

#include "draw/report/sections.h"
#include "draw/report/writers.h"
#include "model/error.h"
#include "model/text.h"

#define LAST_EPOCH 253402300799 /* the end of the year 9999 */

const char *const ps_report_format_names[] = { "pdf", "html", NULL };

gboolean
ps_report_format_for_path(const char *path, PsReportFormat *format, GError **error)
{
  g_autofree char *lower = g_ascii_strdown(path, -1);
  g_autofree char *name = ps_text_plain(path, PATH_MAX);

  *format = g_str_has_suffix(lower, ".pdf") ? PS_REPORT_PDF : PS_REPORT_HTML;
  if (*format == PS_REPORT_PDF || g_str_has_suffix(lower, ".html") ||
      g_str_has_suffix(lower, ".htm"))
    return TRUE;
  return ps_fail(error, _("%s: a report's name must end in .pdf or .html"), name);
}

static GDateTime *
report_date(GError **error)
{
  const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
  gint64 seconds = 0;

  if (!epoch || !*epoch)
    return g_date_time_new_now_utc();
  if (g_ascii_string_to_signed(epoch, 10, 0, LAST_EPOCH, &seconds, NULL))
    return g_date_time_new_from_unix_utc(seconds);

  g_autofree char *shown = ps_text_plain(epoch, 40);
  g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
              _("SOURCE_DATE_EPOCH: “%s” is not a date in whole seconds since 1970"), shown);
  return NULL;
}

static PsDoc *
compose(const PsSubject *subject, GDateTime *date)
{
  static void (*const sections[])(PsDoc *, const PsSubject *) = {
    ps_report_summary,  ps_report_rules, ps_report_sequence,    ps_report_timing,
    ps_report_lane_map, ps_report_edid,  ps_report_assumptions, ps_report_inputs,
  };
  g_autofree char *name = ps_report_name(subject, 60);
  g_autofree char *headline = ps_report_headline(subject->findings);
  g_autofree char *title = g_strdup_printf(_("Sign-off report – %s"), name);
  g_autofree char *footer = g_strdup_printf("%s · %s", headline, name);
  PsDoc *doc = ps_doc_new(title, footer, "Panelscope " PS_VERSION, date);

  for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
    sections[i](doc, subject);
  return doc;
}

GBytes *
ps_report_make(const PsDesign *design,
               const GPtrArray *findings,
               const PsSources *sources,
               PsReportFormat format,
               GError **error)
{
  const PsSubject subject = { design, findings, sources };
  g_autoptr(GDateTime) date = report_date(error);

  if (!date)
    return NULL;
  g_autoptr(PsDoc) doc = compose(&subject, date);
  return format == PS_REPORT_PDF ? ps_doc_to_pdf(doc, error) : ps_doc_to_html(doc, error);
}
