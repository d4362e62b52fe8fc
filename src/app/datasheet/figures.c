#include "app/datasheet/figures.h"

#include <glib/gi18n.h>

#include "app/widgets/table-card.h"
#include "check/audit.h"
#include "model/text.h"

static PsTableCard *
limits_card_new(const char *title)
{
  PsTableCard *card = ps_table_card_new(title, "wrrrld");

  ps_table_card_add(card, "small-print",
                    (const char *[]){ NULL, _("Min"), _("Typ"), _("Max"), NULL, _("Source") });
  return card;
}

static PsShort
figure(double value, const char *exclusive_sign)
{
  PsShort text = { "" };

  if (ps_known(value))
    g_snprintf(text.str, sizeof text.str, "%s%s", exclusive_sign, PS_NUM(value));
  return text;
}

static void
add_clause(GString *text, const char *clause)
{
  if (clause && *clause)
    g_string_append_printf(text, "%s%s", text->len ? " · " : "", clause);
}

static void
add_limits(PsTableCard *card, const char *label, const char *unit, const GArray *limits)
{
  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = ps_limits_at(limits, i);
    g_autofree char *condition = ps_condition_describe(&limit->when);
    g_autoptr(GString) qualifier = g_string_new(NULL);
    gboolean is_inferred = limit->basis != PS_BASIS_DATASHEET;

    add_clause(qualifier, limit->kind == PS_LIMIT_ABSOLUTE      ? _("absolute maximum")
                          : limit->kind == PS_LIMIT_RECOMMENDED ? _("recommended")
                                                                : NULL);
    add_clause(qualifier, condition);
    g_autofree char *name =
        qualifier->len ? g_strdup_printf("%s (%s)", label, qualifier->str) : g_strdup(label);
    g_autofree char *source =
        g_strconcat(limit->source ? limit->source : "", is_inferred && limit->source ? ", " : "",
                    is_inferred ? ps_basis_label(limit->basis) : "", NULL);
    ps_table_card_add(
        card, NULL,
        (const char *[]){ name, figure(limit->min, limit->min_exclusive ? "> " : "").str,
                          figure(limit->typ, "").str,
                          figure(limit->max, limit->max_exclusive ? "< " : "").str, unit, source });
    if (limit->note)
      ps_table_card_add_note(card, limit->note);
  }
}

static void
add_group(GtkBox *box, const PsPanel *panel, PsGroup group)
{
  PsTableCard *card = limits_card_new(ps_group_label(group));

  for (int q = 0; q < PS_N_QUANTITIES; q++)
    if (ps_quantities[q].group == group)
      add_limits(card, ps_quantity_label(q), ps_unit_label(ps_quantities[q].unit),
                 panel->limits[q]);
  ps_table_card_place(card, box, 1);
}

static void
add_sequence(GtkBox *box, const PsPanel *panel)
{
  PsTableCard *card = limits_card_new(_("Power Sequence"));

  for (guint i = 0; i < panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(panel, i);
    g_autoptr(GString) label = g_string_new(interval->name);
    for (guint r = 0; r < interval->readings->len; r++) {
      g_autofree char *edges = ps_reading_describe(panel, ps_interval_reading(interval, r));
      g_string_append_printf(label, r ? _(", or %s") : "  %s", edges);
    }
    add_limits(card, label->str, "ms", interval->limits);
  }
  ps_table_card_place(card, box, 1);
}

void
ps_remarks_fill(GtkBox *box, const PsPanel *panel, PsRemarkKind kind, const char *title)
{
  PsTableCard *card = ps_table_card_new(title, "lwd");

  for (guint i = 0; i < panel->remarks->len; i++) {
    const PsRemark *remark = ps_panel_remark(panel, i);
    if (remark->kind == kind)
      ps_table_card_add(card, NULL,
                        (const char *[]){ remark->topic, remark->text, remark->source });
  }
  ps_table_card_place(card, box, 0);
}

void
ps_contradictions_fill(GtkBox *box, const PsPanel *panel, const char *title)
{
  PsTableCard *card = ps_table_card_new(title, "lw");
  g_autoptr(GArray) list = ps_audit(panel);

  for (guint i = 0; i < list->len; i++)
    ps_table_card_add(
        card, NULL,
        (const char *[]){ ps_contradiction(list, i)->topic, ps_contradiction(list, i)->text });
  ps_table_card_place(card, box, 0);
}

void
ps_figures_fill(GtkBox *left, GtkBox *right, const PsPanel *panel)
{
  add_group(left, panel, PS_GROUP_TIMING);
  add_sequence(left, panel);
  add_group(left, panel, PS_GROUP_SUPPLY);
  add_group(left, panel, PS_GROUP_BACKLIGHT);
  add_group(left, panel, PS_GROUP_LINK);
  add_group(right, panel, PS_GROUP_OPTICAL);
  add_group(right, panel, PS_GROUP_MECHANICAL);
  add_group(right, panel, PS_GROUP_ENVIRONMENT);
  ps_remarks_fill(right, panel, PS_REMARK_FACT, _("Construction and Reliability"));
}

static void
add_pins(GtkBox *box, const PsPanel *panel, guint first, guint end)
{
  g_autofree char *title = g_strdup_printf(_("Pins %u to %u"), first + 1, end);
  PsTableCard *card = ps_table_card_new(title, "rllw");

  for (guint i = first; i < end; i++) {
    const PsPin *pin = ps_panel_pin(panel, i);
    ps_table_card_add(
        card, pin->kind == PS_PIN_NC ? "dim-label" : NULL,
        (const char *[]){ PS_NUM(i + 1), pin->name, ps_pin_kind_label(pin->kind), pin->note });
  }
  ps_table_card_place(card, box, 0);
}

void
ps_pins_fill(GtkBox *left, GtkBox *right, const PsPanel *panel)
{
  guint half = (panel->pins->len + 1) / 2;

  add_pins(left, panel, 0, half);
  add_pins(right, panel, half, panel->pins->len);
}
