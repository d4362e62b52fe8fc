#include "check/compare.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "check/solve/solve.h"
#include "model/array.h"
#include "model/text.h"

const char *const ps_risk_names[] = { "harmless", "check", "dangerous", NULL };

const PsQuantity ps_compared_quantities[] = {
  PS_Q_H_ACTIVE,     PS_Q_V_ACTIVE, PS_Q_LUMINANCE,     PS_Q_CONTRAST,  PS_Q_ANGLE_LEFT,
  PS_Q_ANGLE_RIGHT,  PS_Q_ANGLE_UP, PS_Q_ANGLE_DOWN,    PS_Q_RESPONSE,  PS_Q_GAMUT,
  PS_Q_UNIFORMITY_5, PS_Q_WIDTH,    PS_Q_HEIGHT,        PS_Q_THICKNESS, PS_Q_WEIGHT,
  PS_Q_CLOCK,        PS_Q_VLED,     PS_Q_PWM_FREQUENCY, PS_Q_DUTY,      PS_Q_POWER,
  PS_Q_TEMPERATURE,  PS_Q_LED_LIFE,
};
const guint ps_n_compared_quantities = G_N_ELEMENTS(ps_compared_quantities);

const char *
ps_risk_label(PsRisk risk)
{
  static const char *const labels[] = { N_("Harmless"), N_("Check"), N_("Dangerous") };

  return _(labels[risk]);
}

char *
ps_pin_difference_title(const PsPinDifference *difference)
{
  g_autofree char *numbers = g_strdup_printf(difference->first == difference->last ? "%u" : "%u–%u",
                                             difference->first, difference->last);

  return g_strdup_printf(_("Pin %s: %s → %s"), numbers, difference->ours, difference->theirs);
}

char *
ps_candidate_figure(const PsCandidate *candidate, PsQuantity quantity)
{
  PsRange range = ps_panel_range(candidate->panel, quantity, candidate->variant);
  PsGroup group = ps_quantities[quantity].group;
  /* What the board has to supply is a range; what the panel gives is a figure. */
  gboolean is_figure = group == PS_GROUP_OPTICAL || group == PS_GROUP_MECHANICAL ||
                       quantity == PS_Q_H_ACTIVE || quantity == PS_Q_V_ACTIVE;

  if (is_figure && ps_known(range.typ))
    return g_strdup(PS_AMOUNT(range.typ, ps_quantities[quantity].unit));
  return ps_range_describe(&range, ps_quantities[quantity].unit);
}

/* The board's voltage where the design gives it, else whatever its own panel allows. */
static char *
compare_supply(const PsDesign *design, const PsCandidate *other, const char *net, PsRisk *risk)
{
  gboolean is_vled = ps_name_equal(net, "vled");
  PsQuantity quantity = is_vled ? PS_Q_VLED : PS_Q_VDD;
  PsWindow ours = ps_window_of(&(PsTarget){ design->panel, design->variant }, 1, quantity, NAN);
  PsWindow theirs = ps_window_of(&(PsTarget){ other->panel, other->variant }, 1, quantity, NAN);
  double volts = (is_vled ? design->vled : design->vdd).volts;

  if (!is_vled && !ps_name_equal(net, "vdd"))
    return NULL;
  if (ps_known(volts))
    ours.min = ours.max = volts;
  if (ours.min <= theirs.max && ours.max >= theirs.min)
    return NULL;

  g_autofree char *given =
      ps_known(volts) ? g_strdup(PS_AMOUNT(volts, "V")) : ps_window_describe(&ours);
  g_autofree char *wanted = ps_window_describe(&theirs);
  *risk = ours.min > theirs.max ? PS_RISK_DANGEROUS : PS_RISK_CHECK;
  return g_strdup_printf(_("The board gives %s, and this panel takes %s."), given, wanted);
}

static gboolean
is_open(const PsPin *pin)
{
  return pin->kind == PS_PIN_NC || pin->kind == PS_PIN_RESERVED;
}

/* The board is taken to be wired for @ours. Returns NULL where the two pins are alike. */
static char *
compare_pin(const PsDesign *design,
            const PsCandidate *other,
            const PsPin *ours,
            const PsPin *theirs,
            PsRisk *risk)
{
  *risk = PS_RISK_HARMLESS;
  if ((is_open(ours) && is_open(theirs)) ||
      (ours->kind == PS_PIN_GROUND && theirs->kind == PS_PIN_GROUND))
    return NULL;
  if (ours->net && theirs->net ? g_str_equal(ours->net, theirs->net)
                               : g_str_equal(ours->name, theirs->name))
    return ours->kind == PS_PIN_POWER ? compare_supply(design, other, ours->net, risk) : NULL;

  if (theirs->kind == PS_PIN_NC)
    return g_strdup(_("This panel does not use the pin."));
  if (is_open(ours) && theirs->kind == PS_PIN_GROUND)
    return g_strdup(_("One of this panel's grounds is left open."));
  if (is_open(ours) && theirs->kind == PS_PIN_LVDS && theirs->net &&
      g_str_has_prefix(theirs->net, "lane3") && other->panel->straps->len)
    return g_strdup(_("Lane 3 is left open, which suits only a 6-bit input."));
  *risk = PS_RISK_CHECK;
  if (is_open(ours))
    return g_strdup(theirs->kind == PS_PIN_STRAP
                        ? _("The board leaves this strap open, so the panel takes its default.")
                        : _("The board does not drive a pin that this panel needs."));
  if (ours->kind == PS_PIN_GROUND && theirs->kind != PS_PIN_POWER)
    return g_strdup(_("The board grounds a pin that is no ground on this panel."));
  *risk = PS_RISK_DANGEROUS;
  return g_strdup(
      _("The board drives this pin for one purpose, and the panel uses it for another."));
}

static int
compare_risks(gconstpointer a, gconstpointer b)
{
  return (int) ((const PsPinDifference *) b)->risk - (int) ((const PsPinDifference *) a)->risk;
}

static void
compare_pins(const PsDesign *design, PsCandidate *other)
{
  guint count = design->panel->pins->len, other_count = other->panel->pins->len;

  if (count != other_count || count == 0) {
    char *text = count && other_count
                     ? g_strdup_printf(_("The connector has %u pins, not %u."), other_count, count)
                     : g_strdup(_("A panel file lists no pins, so they cannot be compared."));
    *(PsPinDifference *) ps_array_add(other->pins) =
        (PsPinDifference){ PS_RISK_CHECK, 1, MAX(1, MAX(count, other_count)), "", "", text };
    return;
  }
  for (guint p = 0; p < count; p++) {
    const PsPin *ours = ps_panel_pin(design->panel, p), *theirs = ps_panel_pin(other->panel, p);
    PsPinDifference one = {
      .first = p + 1, .last = p + 1, .ours = ours->name, .theirs = theirs->name
    };
    PsPinDifference *before =
        other->pins->len ? &g_array_index(other->pins, PsPinDifference, other->pins->len - 1)
                         : NULL;
    g_autofree char *text = compare_pin(design, other, ours, theirs, &one.risk);
    if (text && before && before->last == p && g_str_equal(before->text, text) &&
        g_str_equal(before->ours, one.ours) && g_str_equal(before->theirs, one.theirs)) {
      before->last++;
    } else if (text) {
      one.text = g_steal_pointer(&text);
      g_array_append_val(other->pins, one);
    }
  }
  g_array_sort(other->pins, compare_risks);
}

static char *
compare_outlines(const PsPanel *ours, const PsPanel *theirs)
{
  static const PsQuantity sides[] = { PS_Q_WIDTH, PS_Q_HEIGHT, PS_Q_THICKNESS };
  PsShort texts[G_N_ELEMENTS(sides)];
  gboolean same = TRUE, known = FALSE;

  for (gsize i = 0; i < G_N_ELEMENTS(sides); i++) {
    double change_mm =
        round(100 * (ps_panel_nominal(theirs, sides[i]) - ps_panel_nominal(ours, sides[i]))) / 100;
    g_snprintf(texts[i].str, sizeof texts[i].str, "%s%s", change_mm > 0 ? "+" : "",
               PS_NUM(change_mm));
    same &= change_mm == 0;
    known |= ps_known(change_mm);
  }
  if (same || !known)
    return g_strdup(same ? _("The outline is the same.") : _("The outline is not stated."));
  return g_strdup_printf(
      _("The outline differs by %s mm in width, %s mm in height and %s mm in thickness."),
      texts[0].str, texts[1].str, texts[2].str);
}

static void
difference_clear(gpointer data)
{
  g_free(((PsPinDifference *) data)->text);
}

static void
candidate_clear(gpointer data)
{
  PsCandidate *candidate = data;

  ps_panel_unref(candidate->panel);
  g_free(candidate->title);
  g_ptr_array_unref(candidate->findings);
  g_array_unref(candidate->pins);
  g_free(candidate->outline);
}

static void
add_candidate(GArray *candidates, const PsDesign *design, PsPanel *panel, int variant)
{
  g_autoptr(PsDesign) trial = ps_design_copy(design);
  PsCandidate one = { ps_panel_ref(panel),
                      variant < 0 ? NULL : ps_panel_variant(panel, variant)->id,
                      .is_own = candidates->len == 0 };

  ps_design_set_panel(trial, panel);
  g_free(trial->variant);
  trial->variant = g_strdup(one.variant);
  /* An EDID that was read belongs to the panel that it was read from. */
  if (panel != design->panel)
    g_clear_pointer(&trial->edid, g_bytes_unref);
  one.title = g_strconcat(panel->name, one.variant ? " " : NULL, one.variant, NULL);
  one.findings = ps_check(trial);
  one.pins = ps_array_new(sizeof(PsPinDifference), difference_clear);
  one.outline = compare_outlines(design->panel, panel);
  one.verdict = ps_findings_mark(one.findings);
  if (!one.is_own)
    compare_pins(design, &one);
  if (one.pins->len) {
    PsRisk gravest = g_array_index(one.pins, PsPinDifference, 0).risk;
    one.verdict = MAX(one.verdict, gravest == PS_RISK_DANGEROUS ? PS_STATUS_FAIL
                                   : gravest == PS_RISK_CHECK   ? PS_STATUS_WARN
                                                                : PS_STATUS_PASS);
  }
  g_array_append_val(candidates, one);
}

GArray *
ps_compare(const PsDesign *design, const GPtrArray *panels)
{
  GArray *candidates = ps_array_new(sizeof(PsCandidate), candidate_clear);
  int own_variant =
      design->variant ? ps_panel_find_variant(design->panel, design->variant, NULL) : -1;

  add_candidate(candidates, design, design->panel, own_variant);
  for (guint p = 0; p < panels->len; p++) {
    PsPanel *panel = panels->pdata[p];
    gboolean is_own =
        ps_name_equal(panel->id, design->panel->id) && panel->built_in == design->panel->built_in;
    for (int v = panel->variants->len ? 0 : -1; v < (int) panel->variants->len; v++)
      if (!is_own || v != own_variant)
        add_candidate(candidates, design, panel, v);
  }
  return candidates;
}
