#include "cli/findings-output.h"

#include <glib/gi18n.h>

#include "model/text.h"

const char *
ps_cli_status_colour(PsStatus status)
{
  static const char *const colours[] = { "32", "2", "2", "1;33", "1;31" };

  return colours[status];
}

static void
add_finding(PsTable *table, const PsFinding *finding)
{
  g_autofree char *status =
      g_strdup_printf("%s %s", ps_status_symbol(finding->status), ps_status_label(finding->status));
  g_autofree char *range = ps_range_describe(&finding->range, finding->unit);
  g_autofree char *cited = ps_finding_cite(finding);
  g_autofree char *margin =
      ps_known(finding->margin) ? g_strdup_printf(_("margin %s"), PS_NUM(finding->margin)) : NULL;
  gboolean has_figures = ps_known(finding->value) || !g_str_equal(range, "–");

  ps_table_add(table, ps_cli_status_colour(finding->status), status, finding->title,
               has_figures ? PS_AMOUNT(finding->value, finding->unit) : "",
               has_figures ? range : "", margin, cited);
  if (!ps_status_is_problem(finding->status) &&
      (has_figures || finding->status != PS_STATUS_PASS) && !finding->fix)
    return;

  g_autofree char *message =
      g_strdup_printf("%s%s%s [%s]", finding->origin ? finding->origin : "",
                      finding->origin ? ": " : "", finding->message, finding->id);
  ps_table_add_note(table, message);
  if (finding->fix) {
    g_autofree char *fix = g_strdup_printf(_("Fix: %s"), finding->fix);
    ps_table_add_note(table, fix);
  }
}

void
ps_cli_print_findings(const PsDesign *design, const GPtrArray *findings, gboolean all)
{
  PsStatus verdict = ps_findings_mark(findings);
  PsTable *table = ps_table_new("llrlll");
  g_autofree char *summary = ps_findings_summary(findings);
  g_autofree char *heading =
      g_strdup_printf("%s %s:", ps_status_symbol(verdict), design->panel->name);

  for (int status = PS_STATUS_FAIL; status >= 0; status--)
    for (guint i = 0; i < findings->len; i++) {
      const PsFinding *finding = ps_findings_at(findings, i);
      if ((int) finding->status == status &&
          (all || ps_status_is_problem(finding->status) || finding->fix))
        add_finding(table, finding);
    }
  ps_table_finish(table);

  table = ps_table_new("ll");
  ps_table_add(table, ps_cli_status_colour(verdict), heading, summary);
  ps_cli_print("\n");
  ps_table_finish(table);
}

static void
json_finding(PsJsonWriter *writer, const PsFinding *finding)
{
  ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
  ps_json_string(writer, "id", finding->id);
  ps_json_string(writer, "status", ps_status_names[finding->status]);
  ps_json_string(writer, "title", finding->title);
  ps_json_number(writer, "value", finding->value);
  ps_json_number(writer, "min", finding->range.min);
  ps_json_number(writer, "typ", finding->range.typ);
  ps_json_number(writer, "max", finding->range.max);
  ps_json_number(writer, "margin", finding->margin);
  ps_json_string(writer, "unit", *finding->unit ? finding->unit : NULL);
  ps_json_string(writer, "basis", finding->source ? ps_basis_names[finding->basis] : NULL);
  ps_json_string(writer, "source", finding->source);
  ps_json_string(writer, "message", finding->message);
  ps_json_string(writer, "fix", finding->fix);
  ps_json_string(writer, "origin", finding->origin);
  ps_json_end(writer);
}

void
ps_cli_json_findings(PsJsonWriter *writer, const GPtrArray *findings)
{
  ps_json_string(writer, "verdict", ps_status_names[ps_findings_verdict(findings)]);
  ps_json_begin_object(writer, "counts", PS_JSON_INLINE);
  for (int status = 0; status < PS_N_STATUSES; status++)
    ps_json_number(writer, ps_status_names[status], ps_findings_count(findings, status));
  ps_json_end(writer);
  ps_json_begin_array(writer, "findings", PS_JSON_LINES);
  for (guint i = 0; i < findings->len; i++)
    json_finding(writer, ps_findings_at(findings, i));
  ps_json_end(writer);
}

static gboolean
counts_as_failure(PsStatus status, gboolean strict)
{
  return status == PS_STATUS_FAIL || (strict && status == PS_STATUS_WARN);
}

static void
junit_case(const PsDesign *design, const PsFinding *finding, gboolean strict)
{
  g_autofree char *start = g_markup_printf_escaped("    <testcase classname=\"%s\" name=\"%s\">",
                                                   design->panel->id, finding->id);
  g_autofree char *text = g_markup_printf_escaped(
      "%s%s%s: %s%s%s", finding->origin ? finding->origin : "", finding->origin ? ": " : "",
      finding->title, finding->message, finding->fix ? " " : "", finding->fix ? finding->fix : "");
  const char *status = ps_status_names[finding->status];

  if (counts_as_failure(finding->status, strict))
    ps_cli_print("%s<failure type=\"%s\" message=\"%s\">%s</failure></testcase>\n", start, status,
                 text, text);
  else if (finding->status == PS_STATUS_UNMEASURED || finding->status == PS_STATUS_UNSPECIFIED)
    ps_cli_print("%s<skipped message=\"%s: %s\"/></testcase>\n", start, status, text);
  else
    ps_cli_print("%s<system-out>%s: %s</system-out></testcase>\n", start, status, text);
}

#define JUNIT_START "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  "
#define JUNIT_END "  </testsuite>\n</testsuites>\n"

void
ps_cli_print_junit(const PsDesign *design, const GPtrArray *findings, gboolean strict)
{
  guint failures = ps_findings_count(findings, PS_STATUS_FAIL) +
                   (strict ? ps_findings_count(findings, PS_STATUS_WARN) : 0);
  guint skipped = findings->len - ps_findings_count_checked(findings);
  g_autofree char *name = ps_text_plain(design->name ? design->name : design->panel->name, 200);
  g_autofree char *suite = g_markup_printf_escaped(
      "<testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" errors=\"0\" skipped=\"%u\">", name,
      findings->len, failures, skipped);

  ps_cli_print(JUNIT_START "%s\n", suite);
  for (guint i = 0; i < findings->len; i++)
    junit_case(design, ps_findings_at(findings, i), strict);
  ps_cli_print(JUNIT_END);
}

void
ps_cli_print_junit_error(const GError *error)
{
  g_autofree char *plain = ps_text_plain(error->message, 2000);
  g_autofree char *text = g_markup_escape_text(plain, -1);

  ps_cli_print(
      JUNIT_START
      "<testsuite name=\"panelscope\" tests=\"1\" failures=\"0\" errors=\"1\" skipped=\"0\">\n"
      "    <testcase classname=\"panelscope\" name=\"input\"><error "
      "message=\"%s\">%s</error></testcase>\n" JUNIT_END,
      text, text);
}

int
ps_cli_exit_status(const GPtrArray *findings, gboolean strict)
{
  return counts_as_failure(ps_findings_verdict(findings), strict) ? PS_EXIT_FINDING : PS_EXIT_OK;
}
