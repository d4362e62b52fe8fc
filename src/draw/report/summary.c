/* The first page. Whatever the user typed is cut here, so that all of it fits. */
#include <glib/gi18n.h>

#include "draw/report/sections.h"
#include "edid/design-timing.h"
#include "model/text.h"

#define MOST_NAME_CHARS 160
#define MOST_FACT_CHARS 90
#define MOST_LIST_BYTES 1100

char *
ps_report_name(const PsSubject *subject, gsize max_chars)
{
  const PsDesign *design = subject->design;
  const char *file = subject->sources->design.name;

  return ps_text_plain(design->name && *design->name ? design->name
                       : file                        ? file
                                                     : design->panel->name,
                       max_chars);
}

static guint
count_unchecked(const GPtrArray *findings)
{
  return findings->len - ps_findings_count_checked(findings);
}

char *
ps_report_headline(const GPtrArray *findings)
{
  PsStatus verdict = ps_findings_verdict(findings);
  guint count = ps_findings_count(findings, verdict), unchecked = count_unchecked(findings);
  g_autofree char *outcome = NULL;

  if (unchecked == findings->len)
    return g_strdup(_("No verdict: nothing could be checked"));
  if (verdict == PS_STATUS_FAIL)
    outcome = g_strdup_printf(ngettext("Fails %u rule", "Fails %u rules", count), count);
  else if (verdict == PS_STATUS_WARN)
    outcome =
        g_strdup_printf(ngettext("%u warning to review", "%u warnings to review", count), count);
  else if (ps_findings_count(findings, PS_STATUS_UNMEASURED))
    outcome = g_strdup_printf(
        ngettext("Incomplete: %u rule passes", "Incomplete: %u rules pass", count), count);
  else
    outcome = g_strdup_printf(ngettext("%u rule passes", "%u rules pass", count), count);
  if (!unchecked)
    return g_strdup_printf(_("%s; every rule was checked"), outcome);
  return g_strdup_printf(
      ngettext("%s; %u of %u was not checked", "%s; %u of %u were not checked", unchecked), outcome,
      unchecked, findings->len);
}

/* The tick is for a design that gives every value, against a panel that limits most of them. */
static PsStatus
verdict_mark(const GPtrArray *findings)
{
  PsStatus verdict = ps_findings_verdict(findings);

  if (verdict != PS_STATUS_PASS)
    return verdict;
  if (ps_findings_count(findings, PS_STATUS_UNMEASURED))
    return PS_STATUS_UNMEASURED;
  return 2 * count_unchecked(findings) >= findings->len ? PS_STATUS_UNSPECIFIED : PS_STATUS_PASS;
}

static void
add_verdict(PsDoc *doc, const PsSubject *subject)
{
  const GPtrArray *findings = subject->findings;
  g_autofree char *headline = ps_report_headline(findings);
  g_autofree char *summary = ps_findings_summary(findings);
  g_autoptr(GString) detail = g_string_new(NULL);
  guint inferred = 0, captured = 0;

  for (guint i = 0; i < findings->len; i++) {
    inferred += ps_report_is_inferred(findings->pdata[i]);
    captured +=
        ps_findings_at(findings, i)->take >= 0 && ps_known(ps_findings_at(findings, i)->value);
  }
  g_string_printf(detail, _("Result: %s."), summary);
  g_string_append_c(detail, '\n');
  if (subject->design->measured)
    g_string_append_printf(
        detail,
        ngettext("%u value comes from captures; the others are as the design states them.",
                 "%u values come from captures; the others are as the design states them.",
                 captured),
        captured);
  else
    g_string_append(detail,
                    _("Values are as the design states them; no capture of a board was used."));
  if (inferred) {
    g_string_append_c(detail, ' ');
    g_string_append_printf(
        detail,
        ngettext("%u check rests on a derived, reconstructed or borrowed limit: see Assumptions.",
                 "%u checks rest on derived, reconstructed or borrowed limits: see Assumptions.",
                 inferred),
        inferred);
  }
  ps_doc_add_verdict(doc, verdict_mark(findings), headline, detail->str, findings);
}

static void
add_part(GString *line, const char *text)
{
  g_autofree char *part = ps_text_plain(text, MOST_FACT_CHARS);

  if (*part)
    g_string_append_printf(line, "%s%s", line->len ? " · " : "", part);
}

static void
add_panel(PsBlock *facts, const PsDesign *design)
{
  const PsPanel *panel = design->panel;
  int variant = design->variant ? ps_panel_find_variant(panel, design->variant, NULL) : -1;
  g_autoptr(GString) line = g_string_new(NULL);

  add_part(line, panel->name);
  add_part(line, variant >= 0 ? ps_panel_variant(panel, variant)->name : NULL);
  add_part(line, panel->manufacturer);
  add_part(line, panel->datasheet);
  add_part(line, panel->built_in ? NULL : _("the user's own panel file"));
  ps_block_add_row(facts, _("Panel"), line->str);
}

static void
add_design(PsBlock *facts, const PsSubject *subject)
{
  const PsSources *sources = subject->sources;
  guint options = sources->options->len;
  PsTiming timing = ps_design_timing(subject->design);
  g_autofree char *mode = ps_timing_is_complete(&timing) ? ps_timing_describe(&timing) : NULL;
  g_autofree char *changed = g_strdup_printf(
      ngettext("with %u command-line option", "with %u command-line options", options), options);
  const char *const states[] = {
    [PS_DESIGN_FROM_OPTIONS] = _("No design file"),
    [PS_DESIGN_UNSAVED] = _("Not saved to a file"),
    [PS_DESIGN_EDITED] = _("with unsaved edits"),
    [PS_DESIGN_FILE_GONE] = _("which no longer holds this design"),
  };
  g_autoptr(GString) line = g_string_new(NULL);

  add_part(line, sources->design.name);
  add_part(line, states[sources->state]);
  add_part(line, options ? changed : NULL);
  add_part(line, mode);
  ps_block_add_row(facts, _("Design"), line->str);
}

static void
add_problems(PsDoc *doc, const GPtrArray *findings)
{
  const PsColumn columns[] = {
    { _("Status"), 12, PS_COLUMN_STATUS },
    { _("Rule"), 36, PS_COLUMN_LABEL },
    { _("Value"), 13, PS_COLUMN_NUMBER },
    { _("Limit"), 17, PS_COLUMN_NUMBER },
    { _("Source"), 22 },
    { 0 },
  };

  ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("Failures and warnings"));
  if (ps_findings_verdict(findings) == PS_STATUS_PASS) {
    ps_doc_add(doc, PS_BLOCK_PARAGRAPH, _("None among the rules that were checked."));
    return;
  }

  PsBlock *table = ps_doc_add_table(doc, columns);
  table->may_wait = TRUE;
  for (PsStatus status = PS_STATUS_FAIL; status >= PS_STATUS_WARN; status--)
    for (guint i = 0; i < findings->len; i++) {
      const PsFinding *finding = findings->pdata[i];
      if (finding->status != status)
        continue;
      g_autofree char *title = ps_report_title(finding);
      g_autofree char *range = ps_range_describe(&finding->range, finding->unit);
      g_autofree char *cited = ps_finding_cite(finding);
      g_autofree char *source = ps_text_plain(cited, MOST_FACT_CHARS);
      ps_report_explain(ps_block_add_row(table, ps_status_label(status), title,
                                         PS_AMOUNT(finding->value, finding->unit), range, source),
                        finding);
    }
}

static void
list_unchecked(PsBlock *table, const GPtrArray *findings, PsStatus status, const char *reason)
{
  g_autoptr(GString) list = g_string_new(NULL);
  guint left_out = 0;

  for (guint i = 0; i < findings->len; i++) {
    if (ps_findings_at(findings, i)->status != status)
      continue;
    g_autofree char *title = ps_report_title(findings->pdata[i]);
    /* Bytes, since wide scripts take more of those as they take more room. */
    if (list->len > MOST_LIST_BYTES)
      left_out++;
    else
      g_string_append_printf(list, "%s%s", list->len ? "; " : "", title);
  }
  if (left_out)
    g_string_append_printf(
        list,
        ngettext("; and %u more, under All rules", "; and %u more, under All rules", left_out),
        left_out);
  if (list->len == 0)
    return;

  PsRow *row = ps_block_add_row(table, ps_status_label(status), list->str);
  row->status = status;
  ps_row_annotate(row, reason, NULL);
}

static void
add_unchecked(PsDoc *doc, const GPtrArray *findings)
{
  static const PsColumn columns[] = { { NULL, 17, PS_COLUMN_STATUS }, { NULL, 83 }, { 0 } };

  ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("What was not checked"));
  if (count_unchecked(findings)) {
    PsBlock *table = ps_doc_add_table(doc, columns);
    list_unchecked(table, findings, PS_STATUS_UNMEASURED,
                   _("There is no value to judge. Any of these may fail."));
    list_unchecked(table, findings, PS_STATUS_UNSPECIFIED,
                   _("There is no limit to judge by. That does not mean that any value is safe."));
  }
  ps_doc_add(doc, PS_BLOCK_PARAGRAPH,
             _("The rules do not cover the board's layout and cable, EMC, mechanical fit or "
               "picture quality."));
}

void
ps_report_summary(PsDoc *doc, const PsSubject *subject)
{
  static const PsColumn columns[] = { { NULL, 12, PS_COLUMN_LABEL }, { NULL, 88 }, { 0 } };
  g_autofree char *name = ps_report_name(subject, MOST_NAME_CHARS);
  g_autofree char *date = g_date_time_format(doc->date, "%Y-%m-%d %H:%M UTC");

  ps_doc_add(doc, PS_BLOCK_LABEL, _("LVDS panel sign-off report"));
  ps_doc_add(doc, PS_BLOCK_TITLE, name);
  PsBlock *facts = ps_doc_add_table(doc, columns);
  add_panel(facts, subject->design);
  add_design(facts, subject);
  ps_block_add_fact(facts, _("Made"), "%s · %s", date, doc->creator);
  add_verdict(doc, subject);
  add_problems(doc, subject->findings);
  add_unchecked(doc, subject->findings);
  ps_doc_add(doc, PS_BLOCK_END_OF_SUMMARY, NULL);
}
