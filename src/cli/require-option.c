#include "cli/require-option.h"

#include <string.h>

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

gboolean
ps_cli_require_rules(GPtrArray *findings, GStrv lists, GError **error)
{
  for (int l = 0; lists && lists[l]; l++) {
    g_auto(GStrv) groups = g_strsplit(*lists[l] ? lists[l] : " ", ",", -1);
    for (int g = 0; groups[g]; g++)
      if (!require(findings, g_strstrip(groups[g]), error))
        return FALSE;
  }
  return TRUE;
}
