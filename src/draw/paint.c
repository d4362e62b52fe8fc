#include "draw/paint.h"

#include <math.h>
#include <pango/pangocairo.h>

#define ARROW_HEAD 5.0

void
ps_paint_colour(cairo_t *cr, PsColour colour, double alpha)
{
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, alpha);
}

void
ps_paint_line(cairo_t *cr, double x0, double y0, double x1, double y1, double width)
{
  cairo_set_line_width(cr, width);
  cairo_move_to(cr, x0, y0);
  cairo_line_to(cr, x1, y1);
  cairo_stroke(cr);
}

void
ps_paint_rounded(cairo_t *cr, double x, double y, double width, double height, double radius)
{
  radius = MAX(0, MIN(radius, MIN(width, height) / 2));
  cairo_new_sub_path(cr);
  cairo_arc(cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
  cairo_arc(cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
  cairo_arc(cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
  cairo_arc(cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path(cr);
}

static void
arrow_head(cairo_t *cr, double x, double y, double dx, double dy)
{
  cairo_move_to(cr, x, y);
  cairo_line_to(cr, x + dx - dy / 2, y + dy + dx / 2);
  cairo_line_to(cr, x + dx + dy / 2, y + dy - dx / 2);
  cairo_fill(cr);
}

void
ps_paint_dimension(cairo_t *cr, double x0, double y0, double x1, double y1)
{
  double length = hypot(x1 - x0, y1 - y0);

  if (length <= 0)
    return;
  double scale = MIN(ARROW_HEAD, length / 2) / length;
  ps_paint_line(cr, x0, y0, x1, y1, 1);
  arrow_head(cr, x0, y0, (x1 - x0) * scale, (y1 - y0) * scale);
  arrow_head(cr, x1, y1, (x0 - x1) * scale, (y0 - y1) * scale);
}

static PangoLayout *
layout_new(cairo_t *cr, double size, PsTextFlags flags, const char *text)
{
  PangoLayout *layout = pango_cairo_create_layout(cr);
  PangoFontDescription *font = pango_font_description_new();

  pango_font_description_set_family_static(
      font, flags & PS_TEXT_MONO ? "Adwaita Mono,Monospace" : "Adwaita Sans,Cantarell,Sans");
  pango_font_description_set_weight(font,
                                    flags & PS_TEXT_BOLD ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
  pango_context_set_round_glyph_positions(pango_layout_get_context(layout), FALSE);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_text(layout, text, -1);
  pango_font_description_free(font);
  return layout;
}

PangoLayout *
ps_paragraph_new(cairo_t *cr, double width, double size, PsTextFlags flags, const char *text)
{
  PangoLayout *layout = layout_new(cr, size, flags, text);

  pango_layout_set_width(layout, (int) (MAX(width, 1) * PANGO_SCALE));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  if (flags & (PS_TEXT_CENTRE | PS_TEXT_RIGHT))
    pango_layout_set_alignment(layout,
                               flags & PS_TEXT_CENTRE ? PANGO_ALIGN_CENTER : PANGO_ALIGN_RIGHT);
  return layout;
}

static double
layout_width(PangoLayout *layout)
{
  int width = 0;

  pango_layout_get_size(layout, &width, NULL);
  return pango_units_to_double(width);
}

static double
layout_height(PangoLayout *layout)
{
  int height = 0;

  pango_layout_get_size(layout, NULL, &height);
  return pango_units_to_double(height);
}

static void
show_layout(cairo_t *cr, PangoLayout *layout, double x, double y)
{
  cairo_move_to(cr, x, y);
  pango_cairo_show_layout(cr, layout);
  cairo_new_path(cr);
}

double
ps_paint_text_within(cairo_t *cr,
                     double x,
                     double y,
                     double max_width,
                     double size,
                     PsTextFlags flags,
                     const char *text)
{
  g_autoptr(PangoLayout) layout = layout_new(cr, size, flags, text);

  if (layout_width(layout) > max_width) {
    pango_layout_set_width(layout, (int) (MAX(max_width, 1) * PANGO_SCALE));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
  }
  double width = layout_width(layout);
  double share = flags & PS_TEXT_CENTRE ? 0.5 : flags & PS_TEXT_RIGHT ? 1 : 0;
  /* Placed by baseline, since a fallback font changes the layout's height. */
  double baseline = pango_units_to_double(pango_layout_get_baseline(layout));
  show_layout(cr, layout, x - share * width, y + 0.36 * size - baseline);
  return width;
}

double
ps_paint_text(cairo_t *cr, double x, double y, double size, PsTextFlags flags, const char *text)
{
  return ps_paint_text_within(cr, x, y, INFINITY, size, flags, text);
}

double
ps_paint_paragraph(
    cairo_t *cr, double x, double y, double width, double size, PsTextFlags flags, const char *text)
{
  g_autoptr(PangoLayout) layout = ps_paragraph_new(cr, width, size, flags, text);

  show_layout(cr, layout, x, y);
  return layout_height(layout);
}

double
ps_text_width(cairo_t *cr, double size, PsTextFlags flags, const char *text)
{
  g_autoptr(PangoLayout) layout = layout_new(cr, size, flags, text);

  return layout_width(layout);
}

double
ps_round_step(double least)
{
  double decade = pow(10, floor(log10(least)));
  double ratio = least / decade;

  return decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}
