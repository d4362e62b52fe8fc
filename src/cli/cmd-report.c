#include <glib/gi18n.h>

#include "check/check.h"
#include "cli/design-inputs.h"
#include "cli/findings-output.h"
#include "cli/require-option.h"
#include "draw/report/report.h"
#include "formats/output.h"
#include "model/text.h"

static gboolean
choose_format(const char *name, const char *output, PsReportFormat *format, GError **error)
{
  if (!name && !g_str_equal(output, "-"))
    return ps_report_format_for_path(output, format, error);
  if (!ps_cli_require(name, "--to pdf|html", error))
    return FALSE;

  int index = ps_name_lookup(_("format"), name, ps_report_format_names, error);
  *format = (PsReportFormat) MAX(index, 0);
  return index >= 0;
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_autofree char *output = NULL;
  g_autofree char *to = NULL;
  g_auto(GStrv) required = NULL;
  gboolean strict = FALSE;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_("The report to write: FILE.pdf or FILE.html"), "FILE" },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &to, N_("The format, where the name does not tell it"),
      "pdf|html" },
    PS_CLI_REQUIRE_ENTRY(&required),
    { "strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_("Exit with 1 on a warning too"), NULL },
    { 0 },
  };
  g_autoptr(PsSources) sources = ps_sources_new();
  g_autoptr(PsDesign) design =
      ps_cli_parse_design_and_sources(context, entries, args, sources, error);
  PsReportFormat format = PS_REPORT_PDF;

  if (!design || !ps_cli_require(output, "-o FILE.pdf|FILE.html", error) ||
      !choose_format(to, output, &format, error))
    return PS_EXIT_ERROR;

  g_autoptr(GPtrArray) findings = ps_check(design);
  if (!ps_cli_require_rules(findings, required, error))
    return PS_EXIT_ERROR;
  for (int i = 0; required && required[i]; i++)
    g_ptr_array_add(sources->options, g_strconcat("--require ", required[i], NULL));

  g_autoptr(GBytes) report = ps_report_make(design, findings, sources, format, error);
  if (!report || !ps_output_write_bytes(output, report, error))
    return PS_EXIT_ERROR;

  g_autofree char *summary = ps_findings_summary(findings);
  ps_cli_note(_("the report shows %s"), summary);
  return ps_cli_exit_status(findings, strict);
}

const PsCommand ps_command_report = {
  .name = "report",
  .arguments = "[DESIGN] -o FILE",
  .summary = N_("Write the sign-off report, as PDF or HTML"),
  .example = "panelscope-cli report board.panelscope -o sign-off.pdf\n"
             "panelscope-cli report board.panelscope --capture boot.csv -o sign-off.html",
  .run = run,
};
