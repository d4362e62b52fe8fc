/* The sign-off report. */
#pragma once

#include "draw/report/sources.h"

typedef enum {
  PS_REPORT_PDF,
  PS_REPORT_HTML,
} PsReportFormat;

extern const char *const ps_report_format_names[];

/* The format that the end of @path asks for. */
gboolean ps_report_format_for_path(const char *path, PsReportFormat *format, GError **error);

/* The report on @design, whose @findings are those of ps_check(). It is dated SOURCE_DATE_EPOCH
 * where that is set, and the same input then gives the same bytes. */
GBytes *ps_report_make(const PsDesign *design,
                       const GPtrArray *findings,
                       const PsSources *sources,
                       PsReportFormat format,
                       GError **error);
