#include <glib/gi18n.h>

#include "check/check.h"
#include "check/typical.h"
#include "cli/findings-output.h"
#include "formats/design-file.h"

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_("The file to write; standard output by default"), "FILE" },
    { 0 },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);

  if (!design)
    return PS_EXIT_ERROR;
  ps_design_fill(design);
  if (!ps_design_save(design, output ? output : "-", error))
    return PS_EXIT_ERROR;

  g_autoptr(GPtrArray) findings = ps_check(design);
  g_autofree char *summary = ps_findings_summary(findings);
  if (ps_findings_verdict(findings) != PS_STATUS_PASS)
    ps_cli_note(_("the design was written, but “check” finds %s"), summary);
  return ps_cli_exit_status(findings, FALSE);
}

const PsCommand ps_command_new = {
  .name = "new",
  .arguments = "--panel ID -o FILE",
  .summary = N_("Write a complete design that passes, to edit into your board's"),
  .example = "panelscope-cli new --panel B101EW01-V0 --set variant=type-ii -o board.panelscope",
  .run = run,
};
