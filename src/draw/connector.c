#include "draw/connector.h"

#include <glib/gi18n.h>
#include <math.h>

#include "draw/paint.h"

#define MARGIN 18.0
#define MAX_PITCH 26.0
#define BODY_TOP 10.0
#define BODY_HEIGHT 48.0
#define LEGEND_HEIGHT 30.0

static PsColour
colour_of(PsPinKind kind, const PsPalette *palette)
{
  const PsColour colours[] = {
    [PS_PIN_NC] = palette->grid,
    [PS_PIN_RESERVED] = palette->trace[7],
    [PS_PIN_GROUND] = palette->dim,
    [PS_PIN_POWER] = palette->channel[0],
    [PS_PIN_LVDS] = palette->channel[2],
    [PS_PIN_DDC] = palette->trace[2],
    [PS_PIN_CONTROL] = palette->channel[1],
    [PS_PIN_STRAP] = palette->trace[5],
  };

  return colours[kind];
}

static double
pitch_of(const PsPanel *panel, double width)
{
  return MIN(MAX_PITCH, (width - 2 * MARGIN) / MAX(panel->pins->len, 1));
}

static double
left_of(const PsPanel *panel, double width)
{
  return (width - pitch_of(panel, width) * panel->pins->len) / 2;
}

int
ps_connector_pin_at(const PsPanel *panel, double width, double x)
{
  double index = floor((x - left_of(panel, width)) / pitch_of(panel, width));

  return index >= 0 && index < panel->pins->len ? (int) index : -1;
}

char *
ps_pin_describe(const PsPanel *panel, int index)
{
  const PsPin *pin = ps_panel_pin(panel, index);

  return g_strdup_printf(_("Pin %d, %s: %s. %s"), index + 1, pin->name,
                         ps_pin_kind_label(pin->kind), pin->note ? pin->note : "");
}

static void
draw_legend(cairo_t *cr, double x, double y, const PsPanel *panel, const PsPalette *palette)
{
  guint kinds = 0;

  for (guint i = 0; i < panel->pins->len; i++)
    kinds |= 1U << ps_panel_pin(panel, i)->kind;
  for (int kind = PS_PIN_STRAP; kind >= 0; kind--) {
    if (!(kinds & (1U << kind)))
      continue;
    ps_paint_colour(cr, colour_of(kind, palette), 1);
    ps_paint_rounded(cr, x, y - 5, 10, 10, 3);
    cairo_fill(cr);
    ps_paint_colour(cr, palette->dim, 1);
    x += 30 + ps_paint_text(cr, x + 15, y, 11, 0, ps_pin_kind_label(kind));
  }
}

void
ps_draw_connector(
    cairo_t *cr, double width, double height, const PsPanel *panel, const PsPalette *palette)
{
  double pitch = pitch_of(panel, width), left = left_of(panel, width);
  double names_top = BODY_TOP + BODY_HEIGHT + 8, size = CLAMP(pitch * 0.55, 6, 11.5);

  ps_paint_colour(cr, palette->text, 0.07);
  ps_paint_rounded(cr, left - 10, BODY_TOP, pitch * panel->pins->len + 20, BODY_HEIGHT, 8);
  cairo_fill(cr);
  for (guint i = 0; i < panel->pins->len; i++) {
    const PsPin *pin = ps_panel_pin(panel, i);
    double x = left + (i + 0.5) * pitch;
    g_autofree char *number = g_strdup_printf("%u", i + 1);

    ps_paint_colour(cr, palette->dim, 1);
    ps_paint_text(cr, x, BODY_TOP + 11, size - 1.5, PS_TEXT_CENTRE, number);
    ps_paint_colour(cr, colour_of(pin->kind, palette), 1);
    ps_paint_rounded(cr, x - pitch * 0.24, BODY_TOP + 21, pitch * 0.48, BODY_HEIGHT - 19, 3);
    cairo_fill(cr);

    cairo_save(cr);
    cairo_translate(cr, x, names_top);
    cairo_rotate(cr, -G_PI_2);
    ps_paint_colour(cr, palette->text, pin->kind <= PS_PIN_GROUND ? 0.5 : 1);
    ps_paint_text_within(cr, 0, 0, height - names_top - LEGEND_HEIGHT, size, PS_TEXT_RIGHT,
                         pin->name);
    cairo_restore(cr);
  }
  draw_legend(cr, left, height - LEGEND_HEIGHT / 2, panel, palette);
}
