#include <glib/gi18n.h>
#include <string.h>

#include "check/check.h"
#include "cli/findings-output.h"
#include "model/error.h"
#include "model/text.h"

static gboolean
is_under(const char *id, const char *group)
{
  return g_str_has_prefix(id, group) && (id[strlen(group)] == '\0' || id[strlen(group)] == '.');
}

/* Fails each rule under @group that is not measured. Every datasheet leaves some limits out, so a
 * rule fails for that only if it is named itself. */
static gboolean
require(GPtrArray *findings, const char *group, GError **error)
{
  g_autofree const char **ids = g_new0(const char *, findings->len + 1);
  gboolean known = FALSE;

  for (guint i = 0; i < findings->len; i++) {
    PsFinding *finding = ps_findings_at(findings, i);

    ids[i] = finding->id;
    if (!is_under(finding->id, group))
      continue;
    known = TRUE;
    if (finding->status == PS_STATUS_UNMEASURED ||
        (finding->status == PS_STATUS_UNSPECIFIED && g_str_equal(finding->id, group))) {
      finding->status = PS_STATUS_FAIL;
      ps_finding_say(finding, _("It is required, but was not checked."));
    }
  }
  return known || ps_fail_unknown(error, _("rule"), group, ids);
}

static gboolean
require_all(GPtrArray *findings, GStrv lists, GError **error)
{
  for (int l = 0; lists && lists[l]; l++) {
    g_auto(GStrv) groups = g_strsplit(*lists[l] ? lists[l] : " ", ",", -1);
    for (int g = 0; groups[g]; g++)
      if (!require(findings, g_strstrip(groups[g]), error))
        return FALSE;
  }
  return TRUE;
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
    { "require", 0, 0, G_OPTION_ARG_STRING_ARRAY, &required,
      N_("Fail these rules, or groups of rules, if they are not measured"), "timing,…" },
    { "strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_("Exit with 1 on a warning too"), NULL },
    { 0 },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);

  if (!design)
    return PS_EXIT_ERROR;
  if (json && junit) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID, _("choose --json or --junit, not both"));
    return PS_EXIT_ERROR;
  }

  g_autoptr(GPtrArray) findings = ps_check(design);
  if (!require_all(findings, required, error))
    return PS_EXIT_ERROR;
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
