#include <glib/gi18n.h>

#include "check/rules.h"
#include "edid/edid.h"

void
ps_rules_edid(const PsDesign *design, GPtrArray *findings)
{
  /* Only an EDID that was read or edited belongs to the board; the datasheet's is the audit's. */
  if (!design->edid)
    return;

  PsFinding *finding = ps_findings_add(findings, "edid.integrity", _("EDID is intact"), "");
  g_autoptr(PsEdid) edid = ps_edid_decode(design->edid);
  finding->key = "edid";
  finding->status = PS_STATUS_PASS;
  finding->source = g_strdup("VESA E-EDID");
  finding->basis = PS_BASIS_DERIVED;
  for (guint i = 0; i < edid->remarks->len; i++)
    if (ps_edid_remark(edid, i)->severity == PS_EDID_FAULT) {
      finding->status = PS_STATUS_WARN;
      ps_finding_say(finding, "%s", ps_edid_remark(edid, i)->text);
    }
  if (finding->status == PS_STATUS_PASS)
    ps_finding_say(finding, _("Nothing in it would stop a host from using it."));
  else
    ps_finding_advise(finding, _("Read the EDID again; if it is the same, rewrite the EEPROM or "
                                 "give the host a fixed timing."));
}
