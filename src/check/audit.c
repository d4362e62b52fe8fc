#include "check/audit.h"

#include <glib/gi18n.h>

#include "edid/edid.h"
#include "model/text.h"

/* How far two figures may differ through rounding alone, as a share. */
#define TIMING_ROUNDING 0.005
#define PITCH_ROUNDING 0.01
#define POWER_ROUNDING 0.1
#define GAMUT_ROUNDING 0.03

#define NTSC_AREA 0.1582 /* of the 1953 primaries' triangle in CIE xy */

static void
contradiction_clear(gpointer data)
{
  g_free(((PsContradiction *) data)->topic);
  g_free(((PsContradiction *) data)->text);
}

/* Takes @text. */
static void
add(GArray *list, const char *topic, char *text)
{
  g_array_append_vals(list, &(PsContradiction){ g_strdup(topic), text }, 1);
}

/* False where either is unknown. */
static gboolean
differ(double a, double b, double share)
{
  return fabs(a - b) > share * fmax(fabs(a), fabs(b));
}

static double
typical(const PsPanel *panel, PsQuantity quantity)
{
  return ps_panel_range(panel, quantity, NULL).typ;
}

static char *
describe(const PsLimit *limit, const char *unit)
{
  PsRange range = { limit->min, limit->typ, limit->max, limit->min_exclusive,
                    limit->max_exclusive };
  g_autofree char *figures = ps_range_describe(&range, unit);

  return limit->source ? g_strdup_printf("%s (%s)", figures, limit->source) : g_strdup(figures);
}

static gboolean
hold_together(const PsLimit *a, const PsLimit *b)
{
  double from_hz = fmax(a->when.pwm_from_hz, b->when.pwm_from_hz);

  return a->kind == b->kind && a->basis == PS_BASIS_DATASHEET && b->basis == PS_BASIS_DATASHEET &&
         g_strcmp0(a->when.variant, b->when.variant) == 0 && ps_limit_applies(a, NULL, from_hz) &&
         ps_limit_applies(b, NULL, from_hz);
}

static void
audit_limits(GArray *list, const char *topic, const char *unit, const GArray *limits)
{
  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *a = ps_limits_at(limits, i);
    g_autofree char *first = describe(a, unit);

    if (a->min > a->max || a->typ < a->min || a->typ > a->max)
      add(list, topic,
          g_strdup_printf(_("Minimum %s, typical %s and maximum %s are out of order."),
                          PS_NUM(a->min), PS_NUM(a->typ), PS_NUM(a->max)));
    for (guint k = i + 1; k < limits->len; k++) {
      const PsLimit *b = ps_limits_at(limits, k);
      g_autofree char *second = describe(b, unit);

      if (hold_together(a, b) &&
          (differ(a->min, b->min, 0) || differ(a->typ, b->typ, 0) || differ(a->max, b->max, 0) ||
           b->typ < a->min || b->typ > a->max || a->typ < b->min || a->typ > b->max))
        add(list, topic, g_strdup_printf(_("It is stated twice: %s and %s."), first, second));
    }
  }
}

/* Sets a stated figure of @quantity beside what @other gives for it. */
static void
compare(
    GArray *list, PsQuantity quantity, double stated, const char *other, double value, double share)
{
  const char *unit = ps_quantities[quantity].unit;

  if (differ(stated, value, share))
    add(list, ps_quantity_label(quantity),
        g_strdup_printf(_("Stated as %s, but %s by %s."), PS_AMOUNT(stated, unit),
                        PS_AMOUNT(value, unit), other));
}

static void
audit_edid(GArray *list, const PsPanel *panel)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(panel->edid);
  const char *other = _("the datasheet’s EDID");

  if (edid->model && !ps_name_equal(edid->model, panel->id))
    add(list, _("Model"),
        g_strdup_printf(_("The EDID, of version %u.%u, names the model “%s”."), edid->version,
                        edid->revision, edid->model));
  if (edid->timings->len == 0)
    return;
  const PsTiming *timing = &ps_edid_timing(edid, 0)->timing;
  compare(list, PS_Q_CLOCK, typical(panel, PS_Q_CLOCK), other, timing->clock_hz / 1e6,
          TIMING_ROUNDING);
  compare(list, PS_Q_H_ACTIVE, ps_panel_width(panel), other, timing->h.active, 0);
  compare(list, PS_Q_V_ACTIVE, ps_panel_height(panel), other, timing->v.active, 0);
  compare(list, PS_Q_H_TOTAL, typical(panel, PS_Q_H_TOTAL), other, ps_axis_total(&timing->h), 0);
  compare(list, PS_Q_V_TOTAL, typical(panel, PS_Q_V_TOTAL), other, ps_axis_total(&timing->v), 0);
}

static void
audit_optics(GArray *list, const PsPanel *panel)
{
  double x = typical(panel, PS_Q_BLUE_X), y = typical(panel, PS_Q_BLUE_Y);
  double area = fabs((typical(panel, PS_Q_RED_X) - x) * (typical(panel, PS_Q_GREEN_Y) - y) -
                     (typical(panel, PS_Q_GREEN_X) - x) * (typical(panel, PS_Q_RED_Y) - y)) /
                2;
  double to_black = typical(panel, PS_Q_TO_BLACK), to_white = typical(panel, PS_Q_TO_WHITE);

  compare(list, PS_Q_GAMUT, typical(panel, PS_Q_GAMUT), _("the primaries"),
          round(1000 * area / NTSC_AREA) / 10, GAMUT_ROUNDING);
  compare(list, PS_Q_ACTIVE_WIDTH, typical(panel, PS_Q_ACTIVE_WIDTH), _("pitch × pixels"),
          typical(panel, PS_Q_PITCH_H) * ps_panel_width(panel), PITCH_ROUNDING);
  compare(list, PS_Q_ACTIVE_HEIGHT, typical(panel, PS_Q_ACTIVE_HEIGHT), _("pitch × pixels"),
          typical(panel, PS_Q_PITCH_V) * ps_panel_height(panel), PITCH_ROUNDING);
  if (panel->cell == PS_CELL_TN && !panel->normally_black && to_black > to_white)
    add(list, ps_quantity_label(PS_Q_TO_BLACK),
        g_strdup_printf(_("Stated as %s ms against %s ms to white, but a TN cell is driven to "
                          "black, so that should be the quicker way."),
                        PS_NUM(to_black), PS_NUM(to_white)));
}

static void
audit_power(GArray *list, const PsPanel *panel)
{
  PsRange power = ps_panel_range(panel, PS_Q_VDD_POWER, NULL),
          current = ps_panel_range(panel, PS_Q_VDD_CURRENT, NULL);
  double volts = typical(panel, PS_Q_VDD);

  compare(list, PS_Q_VDD_POWER, power.typ, _("voltage × current"), volts * current.typ / 1000,
          POWER_ROUNDING);
  compare(list, PS_Q_VDD_POWER, power.max, _("voltage × current"), volts * current.max / 1000,
          POWER_ROUNDING);
}

GArray *
ps_audit(const PsPanel *panel)
{
  GArray *list = g_array_new(FALSE, FALSE, sizeof(PsContradiction));

  g_array_set_clear_func(list, contradiction_clear);
  for (PsQuantity q = 0; q < PS_N_QUANTITIES; q++)
    audit_limits(list, ps_quantity_label(q), ps_quantities[q].unit, panel->limits[q]);
  for (guint i = 0; i < panel->intervals->len; i++)
    audit_limits(list, ps_panel_interval(panel, i)->name, "ms",
                 ps_panel_interval(panel, i)->limits);
  compare(list, PS_Q_FRAME_RATE, typical(panel, PS_Q_FRAME_RATE), _("the typical clock and totals"),
          1e6 * typical(panel, PS_Q_CLOCK) / typical(panel, PS_Q_H_TOTAL) /
              typical(panel, PS_Q_V_TOTAL),
          TIMING_ROUNDING);
  if (panel->edid)
    audit_edid(list, panel);
  audit_optics(list, panel);
  audit_power(list, panel);
  for (guint i = 0; i < panel->remarks->len; i++) {
    const PsRemark *remark = ps_panel_remark(panel, i);

    if (remark->kind == PS_REMARK_CONTRADICTION)
      add(list, remark->topic,
          remark->source ? g_strdup_printf("%s (%s)", remark->text, remark->source)
                         : g_strdup(remark->text));
  }
  return list;
}
