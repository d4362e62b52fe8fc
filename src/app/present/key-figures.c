#include "app/present/key-figures.h"

#include <glib/gi18n.h>

/* A typical value and a guaranteed one cannot be compared. */
typedef enum {
  TYPICAL,
  AT_LEAST,
  AT_MOST
} Claim;

static const char *const claim_signs[] = { "", "≥ ", "≤ " };

typedef struct {
  double merit[2]; /* higher is better in both; NAN where not stated */
  Claim claim;
  PsShort text;
} Figure;

static double
stated(const PsPanel *panel, PsQuantity quantity, Claim claim)
{
  PsRange range = ps_panel_range(panel, quantity, NULL);

  return claim == TYPICAL ? range.typ : claim == AT_LEAST ? range.min : range.max;
}

static Figure
plain(const PsPanel *panel, PsQuantity quantity, Claim guarantee)
{
  Figure figure = { .claim = ps_known(stated(panel, quantity, TYPICAL)) ? TYPICAL : guarantee };
  double value = stated(panel, quantity, figure.claim);

  figure.merit[0] = guarantee == AT_LEAST ? value : -value;
  g_snprintf(figure.text.str, sizeof figure.text.str, "%s%s%s", claim_signs[figure.claim],
             PS_AMOUNT(value, ps_quantities[quantity].unit), quantity == PS_Q_CONTRAST ? ":1" : "");
  return figure;
}

static Figure
angles(const PsPanel *panel)
{
  Figure figure = { 0 };

  for (Claim claim = TYPICAL; claim <= AT_LEAST; claim++) {
    figure =
        (Figure){ { stated(panel, PS_Q_ANGLE_LEFT, claim) + stated(panel, PS_Q_ANGLE_RIGHT, claim),
                    stated(panel, PS_Q_ANGLE_UP, claim) + stated(panel, PS_Q_ANGLE_DOWN, claim) },
                  claim };
    if (ps_known(figure.merit[0] + figure.merit[1]))
      break;
  }
  g_snprintf(figure.text.str, sizeof figure.text.str, "%s%s° × %s°", claim_signs[figure.claim],
             PS_NUM(figure.merit[0]), PS_NUM(figure.merit[1]));
  return figure;
}

int
ps_panel_bits(const PsPanel *panel)
{
  int bits = 0;

  for (guint m = 0; m < panel->modes->len; m++)
    bits = MAX(bits, ps_format_bits(ps_panel_mode(panel, m)->format));
  return bits;
}

static Figure
depth(const PsPanel *panel)
{
  int bits = ps_panel_bits(panel);
  Figure figure = { { bits ? (double) bits : NAN } };

  g_strlcpy(figure.text.str, bits == 8 ? _("8 bits") : _("6 bits"), sizeof figure.text.str);
  return figure;
}

static Figure
temperatures(const PsPanel *panel)
{
  PsRange range = ps_panel_range(panel, PS_Q_TEMPERATURE, NULL);
  Figure figure = { { -range.min, range.max } };

  g_snprintf(figure.text.str, sizeof figure.text.str, "%s … %s °C", PS_NUM(range.min),
             PS_NUM(range.max));
  return figure;
}

static const struct {
  const char *label;
  Figure (*read)(const PsPanel *panel); /* or NULL, for the next two */
  PsQuantity quantity;
  Claim guarantee;
} figures[PS_N_KEY_FIGURES] = {
  { N_("Brightness"), NULL, PS_Q_LUMINANCE, AT_LEAST },
  { N_("Contrast"), NULL, PS_Q_CONTRAST, AT_LEAST },
  { N_("Viewing angle"), angles },
  { N_("Gamut, of NTSC"), NULL, PS_Q_GAMUT, AT_LEAST },
  { N_("Colour input"), depth },
  { N_("Response"), NULL, PS_Q_RESPONSE, AT_MOST },
  { N_("Temperature"), temperatures },
  { N_("Weight"), NULL, PS_Q_WEIGHT, AT_MOST },
};

static Figure
read_figure(int index, const PsPanel *panel)
{
  return figures[index].read ? figures[index].read(panel)
                             : plain(panel, figures[index].quantity, figures[index].guarantee);
}

PsKeyFigure
ps_key_figure(int index, const PsPanel *panel, const PsPanel *rival)
{
  Figure ours = read_figure(index, panel), theirs = rival ? read_figure(index, rival) : ours;
  double first = ours.merit[0] - theirs.merit[0], second = ours.merit[1] - theirs.merit[1];

  return (PsKeyFigure){ _(figures[index].label),
                        ps_known(ours.merit[0] + ours.merit[1]) ? ours.text : ps_digits(NAN, 1),
                        ours.claim == theirs.claim && first >= 0 && second >= 0 &&
                            first + second > 0 };
}
