#include "render/photometer-table.h"

#include <glib/gi18n.h>

static gboolean
is_angle(PsQuantity quantity)
{
  return quantity >= PS_Q_ANGLE_LEFT && quantity <= PS_Q_ANGLE_DOWN;
}

static const char *
decimals_format(PsQuantity quantity)
{
  if (quantity >= PS_Q_RED_X && quantity <= PS_Q_WHITE_Y)
    return "%.3f";
  if (quantity == PS_Q_UNIFORMITY_5 || quantity == PS_Q_UNIFORMITY_13 || quantity == PS_Q_GAMMA)
    return "%.2f";
  return "%.1f";
}

static PsShort
format_reading(PsQuantity quantity, double value)
{
  PsShort text = ps_digits(value, 3);

  if (is_angle(quantity) && value >= PS_VIEW_MAX_DEG)
    g_snprintf(text.str, sizeof text.str, "≥ %s", PS_NUM(value));
  else if (ps_known(value))
    g_ascii_formatd(text.str, sizeof text.str, decimals_format(quantity), value);
  return text;
}

gboolean
ps_photometry_get_row(const PsPhotometry *self, PsQuantity quantity, PsMeterRow *row)
{
  PsRange range = ps_panel_range(self->panel, quantity, NULL);

  *row = (PsMeterRow){ ps_quantity_label(quantity),
                       ps_digits(range.min, 4),
                       ps_digits(range.typ, 4),
                       ps_digits(range.max, 4),
                       format_reading(quantity, self->figures[quantity]),
                       ps_quantities[quantity].unit };
  return ps_quantities[quantity].group == PS_GROUP_OPTICAL;
}

static void
add_sentence(GString *text, const char *sentence)
{
  g_string_append_printf(text, " %s", sentence);
}

char *
ps_photometry_describe(const PsPhotometry *self)
{
  const PsWiring *wiring = &self->wiring;
  PsView view = self->greys.view;
  GString *text =
      g_string_new(_("The light is a fit to datasheet figures, not a measurement of a real unit."));

  add_sentence(text, self->unit == PS_GRADE_WORST
                         ? _("This is the worst unit that the datasheet allows, in the dark and at "
                             "full backlight.")
                         : _("This is a typical unit, in the dark and at full backlight."));
  add_sentence(text, self->panel->luminance_at_centre ? _("White is read at the centre.")
                                                      : _("White is the mean of five points."));
  if (view.h_deg != 0 || view.v_deg != 0) {
    g_string_append_c(text, ' ');
    g_string_append_printf(
        text,
        _("The meter is %s° to the right and %s° above; the datasheet’s figures are head-on."),
        PS_NUM(view.h_deg), PS_NUM(view.v_deg));
  }
  if (wiring->host_format != wiring->panel_format) {
    g_string_append_c(text, ' ');
    g_string_append_printf(text, _("The host sends %s, but the panel reads %s."),
                           ps_format_names[wiring->host_format],
                           ps_format_names[wiring->panel_format]);
  }
  if (wiring->host_links != wiring->panel_links)
    add_sentence(text, _("The host and the panel differ in their number of LVDS channels."));
  add_sentence(text, _("Where the datasheet has no figure, the simulated one is an assumption."));
  return g_string_free(text, FALSE);
}
