#include "app/datasheet/comparison.h"

#include <glib/gi18n.h>

#include "app/widgets/status.h"
#include "app/widgets/table-card.h"
#include "check/compare.h"
#include "formats/panel-store.h"
#include "model/text.h"

static const char *
verdict_text(const PsCandidate *candidate)
{
  if (candidate->verdict == PS_STATUS_UNMEASURED)
    return _("nothing checked");
  if (candidate->verdict == PS_STATUS_PASS)
    return ps_findings_count(candidate->findings, PS_STATUS_UNMEASURED)
               ? _("fits, as far as checked")
               : _("fits");
  return candidate->verdict == PS_STATUS_WARN ? _("needs a look") : _("does not fit");
}

static void
add_figures(GtkBox *box, const GArray *candidates)
{
  g_autofree char *columns = g_strnfill(candidates->len + 1, 'r');
  g_autofree const char **cells = g_new0(const char *, candidates->len + 1);

  columns[0] = 'w';
  PsTableCard *card = ps_table_card_new(_("Side by Side"), columns);
  for (guint c = 0; c < candidates->len; c++)
    cells[c + 1] = ps_candidate_at(candidates, c)->title;
  ps_table_card_add(card, "heading", cells);
  for (guint c = 0; c < candidates->len; c++)
    cells[c + 1] = verdict_text(ps_candidate_at(candidates, c));
  cells[0] = _("On this board");
  ps_table_card_add(card, NULL, cells);
  for (guint c = 0; c < candidates->len; c++)
    ps_status_style(ps_table_card_get_cell(card, (int) c + 1),
                    ps_candidate_at(candidates, c)->verdict);

  for (guint q = 0; q < ps_n_compared_quantities; q++) {
    g_autoptr(GPtrArray) row = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(row, g_strdup(ps_quantity_label(ps_compared_quantities[q])));
    for (guint c = 0; c < candidates->len; c++)
      g_ptr_array_add(
          row, ps_candidate_figure(ps_candidate_at(candidates, c), ps_compared_quantities[q]));
    ps_table_card_add(card, NULL, (const char *const *) row->pdata);
    for (guint c = 2; c < row->len; c++)
      if (g_str_equal(row->pdata[c], row->pdata[1]))
        gtk_widget_add_css_class(ps_table_card_get_cell(card, (int) c), "dim-label");
  }

  /* Users' own panels can make the table wider than any window. */
  GtkWidget *holder = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  ps_table_card_place(card, GTK_BOX(holder), 0);
  gtk_box_append(box, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                                   "propagate-natural-height", TRUE, "child", holder, NULL));
}

static void
add_pins(PsTableCard *card, const PsCandidate *candidate, PsRisk risk)
{
  static const PsStatus statuses[] = { PS_STATUS_UNSPECIFIED, PS_STATUS_WARN, PS_STATUS_FAIL };

  for (guint i = 0; i < candidate->pins->len; i++) {
    const PsPinDifference *pin = &g_array_index(candidate->pins, PsPinDifference, i);

    g_autofree char *names = ps_pin_difference_title(pin);
    if (pin->risk != risk)
      continue;
    ps_table_card_add(card, risk == PS_RISK_HARMLESS ? "small-print" : NULL,
                      (const char *[]){ ps_risk_label(risk), names, pin->text });
    ps_status_style(ps_table_card_get_cell(card, 0), statuses[risk]);
  }
}

static void
add_obstacles(GtkBox *box, const PsCandidate *candidate)
{
  g_autofree char *title = g_strdup_printf("%s: %s", candidate->title, verdict_text(candidate));
  g_autofree char *summary = ps_findings_summary(candidate->findings);
  g_autofree char *note = g_strdup_printf(_("%s Rules: %s."), candidate->outline, summary);
  PsTableCard *card = ps_table_card_new(title, "llw");

  add_pins(card, candidate, PS_RISK_DANGEROUS);
  for (PsStatus status = PS_STATUS_FAIL; status >= PS_STATUS_WARN; status--)
    for (guint i = 0; i < candidate->findings->len; i++) {
      const PsFinding *finding = candidate->findings->pdata[i];
      g_autofree char *gist = ps_finding_gist(finding);
      if (finding->status != status)
        continue;
      ps_table_card_add(card, NULL,
                        (const char *[]){ ps_status_label(status), finding->title, gist });
      ps_status_style(ps_table_card_get_cell(card, 0), status);
    }
  add_pins(card, candidate, PS_RISK_CHECK);
  add_pins(card, candidate, PS_RISK_HARMLESS);
  ps_table_card_add_note(card, note);
  ps_table_card_place(card, box, 0);
}

void
ps_comparison_fill(GtkBox *box, const PsDesign *design)
{
  g_autoptr(GPtrArray) panels = ps_panel_store_list(NULL);
  g_autoptr(GArray) candidates = ps_compare(design, panels);

  add_figures(box, candidates);
  for (guint c = 1; c < candidates->len; c++)
    add_obstacles(box, ps_candidate_at(candidates, c));
}
