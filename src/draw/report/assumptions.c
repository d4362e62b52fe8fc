/* What the verdict takes on trust. */
#include <glib/gi18n.h>

#include "check/judge.h"
#include "draw/report/sections.h"
#include "model/text.h"

static void
add_values(PsBlock *facts, const PsSubject *subject)
{
  const PsDesign *design = subject->design;
  const PsFinding *map = ps_findings_find(subject->findings, "capture.map");

  if (!design->measured)
    ps_block_add_row(facts, _("Planned, not measured"),
                     _("Every value, the power sequence included, is what the design states. No "
                       "capture shows that a board does the same."));
  else
    ps_block_add_row(facts, _("Planned and measured"),
                     _("A value marked “Captured” under All rules comes from a capture, the worst "
                       "take counting; any other is what the design states. A failure in the "
                       "design is shown even where the capture passes. A capture shows one board, "
                       "at one temperature, within its probes' bandwidth."));
  if (map && ps_status_is_problem(map->status))
    ps_block_add_fact(facts, _("Guessed channels"),
                      _("%s If a guess is wrong, so is every result that uses that signal."),
                      map->message);
  if (design->sequence->len || design->measured)
    ps_block_add_row(
        facts, _("Thresholds"),
        design->measured
            /* xgettext:no-c-format */
            ? _("Supplies are timed at 10 % and 90 % of the way from the level at which they rest "
                "to their on level, and logic signals at 50 % of their swing. PWM is on from its "
                "first pulse to its last, and LVDS while it shows a level or activity.")
            : _("Supplies are timed at 10 % and 90 % of their level, and logic signals at 50 %."));
  if ((ps_known(design->vdd.volts) && !ps_known(design->vdd.tolerance_pct)) ||
      (ps_known(design->vled.volts) && !ps_known(design->vled.tolerance_pct)))
    ps_block_add_row(facts, _("Tolerances"),
                     _("A supply whose tolerance the design does not give is judged at its nominal "
                       "level alone."));
  if (design->timing_from_edid)
    ps_block_add_row(facts, _("Timing"),
                     _("The board is taken to send the first timing of the EDID shown above."));
}

static void
add_lines(PsBlock *facts, const char *label, const GPtrArray *lines)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf(text, "%s%s", i ? "\n" : "", (const char *) lines->pdata[i]);
  if (lines->len)
    ps_block_add_row(facts, label, text->str);
}

static void
add_basis(PsBlock *facts,
          const GPtrArray *findings,
          PsBasis basis,
          const char *label,
          const char *meaning)
{
  g_autoptr(GString) list = g_string_new(NULL);

  for (guint i = 0; i < findings->len; i++) {
    const PsFinding *finding = findings->pdata[i];
    if (finding->source && finding->basis == basis)
      g_string_append_printf(list, "%s%s", list->len ? ", " : "", finding->id);
  }
  if (list->len)
    ps_row_annotate(ps_block_add_row(facts, label, meaning), list->str, NULL);
}

static void
add_limits(PsBlock *facts, const PsSubject *subject)
{
  const PsDesign *design = subject->design;

  if (design->panel->built_in)
    ps_block_add_row(
        facts, _("Datasheet"),
        _("A limit with this basis is stated in the section cited. Check that the datasheet named "
          "on the first page is the revision of the panels that you buy."));
  else
    ps_block_add_row(
        facts, _("The user's own panel"),
        _("This panel is not one of Panelscope's. Its limits, their sections and their bases are "
          "what its file says; Panelscope has not compared them with a datasheet."));
  add_basis(
      facts, subject->findings, PS_BASIS_RECONSTRUCTED, _("Reconstructed"),
      _("The datasheet states the limits, but the edges that they run between are inferred."));
  add_basis(
      facts, subject->findings, PS_BASIS_BORROWED, _("Borrowed"),
      _("The limit is a sibling panel's, so breaking it is a warning and meeting it is no proof."));
  add_basis(facts, subject->findings, PS_BASIS_DERIVED, _("Derived"),
            _("The limit is not stated as such, but follows from other statements."));
  ps_block_add_fact(
      facts, _("Typical values"),
      _("Where there is only a typical value and no range, a value within %s %% of it passes."),
      PS_NUM(100 * PS_TYPICAL_TOLERANCE));
  if (design->panel->variants->len && !design->variant)
    ps_block_add_row(facts, _("Variant"),
                     _("The design does not say which variant the panel is, so each is tried; a "
                       "rule warns where they differ."));
}

static void
add_remarks(PsBlock *facts, const PsPanel *panel)
{
  guint count = 0;

  for (guint i = 0; i < panel->remarks->len; i++) {
    const PsRemark *remark = ps_panel_remark(panel, i);
    if (remark->kind == PS_REMARK_FACT)
      continue;
    if (count++ == 0)
      ps_block_add_group(facts, _("Caveats in the panel file"));
    ps_block_add_fact(facts, remark->topic ? remark->topic : "", remark->source ? "%s (%s)" : "%s",
                      remark->text, remark->source);
  }
}

void
ps_report_assumptions(PsDoc *doc, const PsSubject *subject)
{
  const PsDesign *design = subject->design;

  ps_doc_add(doc, PS_BLOCK_HEADING, _("Assumptions"));
  PsBlock *facts = ps_doc_add_facts(doc);
  ps_block_add_group(facts, _("The values"));
  add_values(facts, subject);
  add_lines(facts, _("Command line"), subject->sources->options);
  add_lines(facts, _("On reading"), subject->sources->notes);
  ps_block_add_group(facts, _("The limits"));
  add_limits(facts, subject);
  add_remarks(facts, design->panel);
  if (design->notes && *design->notes) {
    ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("The design's notes"));
    ps_doc_add(doc, PS_BLOCK_PARAGRAPH, design->notes);
  }
}
