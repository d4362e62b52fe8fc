#include "check/finding.h"

#include <glib/gi18n.h>

#include "model/text.h"

const char *const ps_status_names[] = { "pass", "unspecified", "unmeasured", "warn", "fail", NULL };

const char *
ps_status_label(PsStatus status)
{
  static const char *const labels[] = {
    N_("Pass"), N_("Not specified"), N_("Not measured"), N_("Warning"), N_("Fail"),
  };

  return _(labels[status]);
}

const char *
ps_status_symbol(PsStatus status)
{
  static const char *const symbols[] = { "✔", "–", "?", "▲", "✖" };

  return symbols[status];
}

static void
finding_free(gpointer data)
{
  PsFinding *finding = data;

  g_free(finding->id);
  g_free(finding->title);
  g_free(finding->source);
  g_free(finding->message);
  g_free(finding->fix);
  g_free(finding->origin);
  g_free(finding);
}

GPtrArray *
ps_findings_new(void)
{
  return g_ptr_array_new_with_free_func(finding_free);
}

PsFinding *
ps_findings_add(GPtrArray *findings, const char *id, const char *title, const char *unit)
{
  PsFinding *finding = g_new(PsFinding, 1);

  *finding = (PsFinding){
    .id = g_strdup(id),
    .title = g_strdup(title),
    .status = PS_STATUS_UNMEASURED,
    .value = NAN,
    .range = { NAN, NAN, NAN, FALSE, FALSE },
    .margin = NAN,
    .unit = unit,
    .message = g_strdup(""),
    .target = NAN,
    .from_ms = NAN,
    .to_ms = NAN,
    .take = -1,
  };
  g_ptr_array_add(findings, finding);
  return finding;
}

PsFinding *
ps_findings_find(const GPtrArray *findings, const char *id)
{
  for (guint i = 0; i < findings->len; i++)
    if (g_str_equal(ps_findings_at(findings, i)->id, id))
      return ps_findings_at(findings, i);
  return NULL;
}

guint
ps_findings_count(const GPtrArray *findings, PsStatus status)
{
  guint count = 0;

  for (guint i = 0; i < findings->len; i++)
    count += ps_findings_at(findings, i)->status == status;
  return count;
}

guint
ps_findings_count_checked(const GPtrArray *findings)
{
  return findings->len - ps_findings_count(findings, PS_STATUS_UNMEASURED) -
         ps_findings_count(findings, PS_STATUS_UNSPECIFIED);
}

PsStatus
ps_findings_verdict(const GPtrArray *findings)
{
  if (ps_findings_count(findings, PS_STATUS_FAIL))
    return PS_STATUS_FAIL;
  return ps_findings_count(findings, PS_STATUS_WARN) ? PS_STATUS_WARN : PS_STATUS_PASS;
}

PsStatus
ps_findings_mark(const GPtrArray *findings)
{
  return ps_findings_count_checked(findings) ? ps_findings_verdict(findings) : PS_STATUS_UNMEASURED;
}

char *
ps_findings_summary(const GPtrArray *findings)
{
  guint failures = ps_findings_count(findings, PS_STATUS_FAIL);
  guint warnings = ps_findings_count(findings, PS_STATUS_WARN);
  guint unmeasured = ps_findings_count(findings, PS_STATUS_UNMEASURED);
  guint unspecified = ps_findings_count(findings, PS_STATUS_UNSPECIFIED);
  guint checks = ps_findings_count_checked(findings);
  GString *text = g_string_new(NULL);

  if (failures)
    g_string_printf(text, ngettext("%u failure", "%u failures", failures), failures);
  else
    g_string_assign(text, checks ? _("no failures") : _("nothing checked"));
  if (warnings)
    g_string_append_printf(text, ngettext(" and %u warning", " and %u warnings", warnings),
                           warnings);
  if (checks)
    g_string_append_printf(text, ngettext(" in %u check", " in %u checks", checks), checks);
  if (unmeasured)
    g_string_append_printf(text, _(", %u not measured"), unmeasured);
  if (unspecified)
    g_string_append_printf(text, _(", %u not specified"), unspecified);
  return g_string_free(text, FALSE);
}

void
ps_finding_say(PsFinding *finding, const char *format, ...)
{
  g_autofree char *before = finding->message;
  va_list args;

  va_start(args, format);
  g_autofree char *sentence = g_strdup_vprintf(format, args);
  va_end(args);
  finding->message = g_strconcat(before, *before ? " " : "", sentence, NULL);
}

void
ps_finding_advise(PsFinding *finding, const char *format, ...)
{
  G_GNUC_UNUSED g_autofree char *before = finding->fix; /* may be among the arguments */
  va_list args;

  va_start(args, format);
  finding->fix = g_strdup_vprintf(format, args);
  va_end(args);
}

char *
ps_finding_gist(const PsFinding *finding)
{
  g_autofree char *range = ps_range_describe(&finding->range, finding->unit);

  if (!ps_known(finding->value) || g_str_equal(range, "–"))
    return g_strdup(finding->message);
  return g_strdup_printf(_("%s, needs %s"), PS_AMOUNT(finding->value, finding->unit), range);
}

char *
ps_finding_cite(const PsFinding *finding)
{
  if (!finding->source)
    return g_strdup("");
  if (finding->basis == PS_BASIS_DATASHEET)
    return g_strdup(finding->source);
  return g_strdup_printf("%s%s%s", finding->source, *finding->source ? ", " : "",
                         ps_basis_label(finding->basis));
}
