#include <glib/gi18n.h>

#include "check/check.h"
#include "cli/findings-output.h"
#include "cli/require-option.h"
#include "model/error.h"

static int
fail(gboolean junit, GError **error)
{
  if (junit)
    ps_cli_print_junit_error(*error);
  return PS_EXIT_ERROR;
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  gboolean json = FALSE, junit = FALSE, strict = FALSE, all = FALSE;
  g_auto(GStrv) required = NULL;
  const GOptionEntry entries[] = {
    { "all", 0, 0, G_OPTION_ARG_NONE, &all, N_("List every rule, passes included"), NULL },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL },
    { "junit", 0, 0, G_OPTION_ARG_NONE, &junit, N_("Print JUnit XML"), NULL },
    PS_CLI_REQUIRE_ENTRY(&required),
    { "strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_("Exit with 1 on a warning too"), NULL },
    { 0 },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);

  if (!design)
    return fail(junit && !json, error);
  if (json && junit) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID, _("choose --json or --junit, not both"));
    return PS_EXIT_ERROR;
  }

  g_autoptr(GPtrArray) findings = ps_check(design);
  if (!ps_cli_require_rules(findings, required, error))
    return fail(junit, error);
  if (json) {
    PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);
    ps_json_string(writer, "panel", design->panel->id);
    ps_cli_json_findings(writer, findings);
    ps_cli_print_json(writer);
  } else if (junit) {
    ps_cli_print_junit(design, findings, strict);
  } else {
    ps_cli_print_findings(design, findings, all);
  }
  return ps_cli_exit_status(findings, strict);
}

const PsCommand ps_command_check = {
  .name = "check",
  .arguments = "[DESIGN]",
  .summary = N_("Judge a board against its panel's datasheet"),
  .example = "panelscope-cli check board.panelscope\n"
             "panelscope-cli check --panel G101STN01.C --timing board.dts --set supply.vdd_v=3.3",
  .run = run,
};
