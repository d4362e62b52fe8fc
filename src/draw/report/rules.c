/* The table of every rule. */
#include <glib/gi18n.h>

#include "draw/report/sections.h"
#include "model/text.h"

#define MOST_TITLE_CHARS 120

char *
ps_report_title(const PsFinding *finding)
{
  return ps_text_plain(finding->title, MOST_TITLE_CHARS);
}

gboolean
ps_report_is_inferred(const PsFinding *finding)
{
  return finding->source && finding->basis != PS_BASIS_DATASHEET &&
         (finding->status == PS_STATUS_PASS || ps_status_is_problem(finding->status));
}

void
ps_report_explain(PsRow *row, const PsFinding *finding)
{
  g_autoptr(GString) note = g_string_new(finding->message);
  g_autofree char *fix = finding->fix ? g_strdup_printf(_("Fix: %s"), finding->fix) : NULL;
  gboolean captured = finding->take >= 0 && ps_known(finding->value);

  if (finding->origin || captured)
    g_string_append_c(note, ' ');
  if (finding->origin)
    g_string_append_printf(note, captured ? _("Captured in %s.") : _("From %s."), finding->origin);
  else if (captured)
    g_string_append_printf(note, _("Captured in take %d."), finding->take + 1);
  g_string_append_printf(note, " [%s]", finding->id);
  row->status = finding->status;
  ps_row_annotate(row, note->str, fix);
}

static const struct {
  const char *prefix, *title;
} groups[] = {
  { "timing.", N_("Video timing") },
  { "link.", N_("LVDS link") },
  { "sequence.", N_("Power sequence") },
  { "supply.", N_("Supplies") },
  { "backlight.", N_("Backlight") },
  { "environment.", N_("Environment") },
  { "edid.", N_("EDID") },
  { "capture.", N_("Captures") },
  { "", N_("Other") },
};

static gsize
group_of(const PsFinding *finding)
{
  gsize group = 0;

  while (group + 1 < G_N_ELEMENTS(groups) && !g_str_has_prefix(finding->id, groups[group].prefix))
    group++;
  return group;
}

static void
add_rule(PsBlock *table, const PsFinding *finding)
{
  g_autofree char *title = ps_report_title(finding);
  g_autofree char *range = ps_range_describe(&finding->range, finding->unit);

  ps_report_explain(ps_block_add_row(table, ps_status_label(finding->status), title,
                                     PS_AMOUNT(finding->value, finding->unit), range,
                                     PS_AMOUNT(finding->margin, finding->unit),
                                     finding->source && *finding->source ? finding->source : "–",
                                     finding->source ? ps_basis_label(finding->basis) : "–"),
                    finding);
}

void
ps_report_rules(PsDoc *doc, const PsSubject *subject)
{
  const PsColumn columns[] = {
    { _("Status"), 15, PS_COLUMN_STATUS },
    { _("Rule"), 22, PS_COLUMN_LABEL },
    { _("Value"), 11, PS_COLUMN_NUMBER },
    { _("Limit"), 15, PS_COLUMN_NUMBER },
    { _("Margin"), 12, PS_COLUMN_NUMBER },
    { _("Section"), 13 },
    { _("Basis"), 12 },
    { 0 },
  };

  ps_doc_add(doc, PS_BLOCK_HEADING, _("All rules"));
  ps_doc_add(doc, PS_BLOCK_PARAGRAPH,
             _("The margin is the distance to the nearest limit, and is negative past it. The "
               "section is the datasheet's. Each basis is explained under Assumptions."));
  PsBlock *table = ps_doc_add_table(doc, columns);
  for (gsize group = 0; group < G_N_ELEMENTS(groups); group++) {
    guint count = 0;
    for (guint i = 0; i < subject->findings->len; i++) {
      if (group_of(subject->findings->pdata[i]) != group)
        continue;
      if (count++ == 0)
        ps_block_add_group(table, _(groups[group].title));
      add_rule(table, subject->findings->pdata[i]);
    }
  }
}
