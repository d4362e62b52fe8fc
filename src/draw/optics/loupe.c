#include "draw/optics/loupe.h"

#include <glib/gi18n.h>

#include "draw/paint.h"
#include "model/text.h"

#define MASK 2.0 /* the black matrix between stripes */
#define CODE_HEIGHT 14.0

PsLoupe
ps_loupe_take(const PsFrame *codes, int x, int y)
{
  PsLoupe loupe = { x, y, codes->bits };

  for (int row = 0; row < PS_LOUPE_ROWS; row++)
    for (int column = 0; column < PS_LOUPE_COLUMNS; column++) {
      int at_x = x + column - PS_LOUPE_COLUMNS / 2, at_y = y + row - PS_LOUPE_ROWS / 2;
      gboolean inside = at_x >= 0 && at_y >= 0 && at_x < codes->width && at_y < codes->height;

      for (int c = 0; c < 3; c++)
        loupe.codes[row][column][c] = inside ? ps_frame_row(codes, c, at_y)[at_x] : -1;
    }
  return loupe;
}

static void
draw_pixel(cairo_t *cr,
           const cairo_rectangle_t *box,
           const PsPalette *palette,
           const int codes[3],
           int bits)
{
  static const PsColour filters[3] = { { 1, 0.12, 0.1 }, { 0.1, 0.95, 0.2 }, { 0.15, 0.3, 1 } };
  double stripe = (box->width - 2 * MASK) / 3;

  for (int c = 0; c < 3; c++) {
    double left = box->x + MASK + c * stripe;

    /* An unlit stripe keeps a trace of its filter, so that it can still be told from the mask. */
    ps_paint_colour(cr, filters[c], 0.08 + 0.92 * codes[c] / ((1 << bits) - 1));
    ps_paint_rounded(cr, left + MASK / 2, box->y + 2 * MASK, stripe - MASK,
                     box->height - CODE_HEIGHT - 3 * MASK, 2);
    cairo_fill(cr);
    ps_paint_colour(cr, palette->text, 0.9);
    ps_paint_text(cr, left + stripe / 2, box->y + box->height - MASK - CODE_HEIGHT / 2 + 1,
                  bits > 6 ? 9 : 11, PS_TEXT_CENTRE, PS_NUM(codes[c]));
  }
}

void
ps_loupe_draw(
    cairo_t *cr, double width, double height, const PsPalette *palette, const PsLoupe *loupe)
{
  cairo_set_source_rgb(cr, 0, 0, 0);
  cairo_rectangle(cr, 0, 0, width, height);
  cairo_fill(cr);
  for (int row = 0; row < PS_LOUPE_ROWS; row++)
    for (int column = 0; column < PS_LOUPE_COLUMNS; column++) {
      cairo_rectangle_t box = { width * column / PS_LOUPE_COLUMNS, height * row / PS_LOUPE_ROWS,
                                width / PS_LOUPE_COLUMNS, height / PS_LOUPE_ROWS };

      if (loupe->codes[row][column][0] >= 0)
        draw_pixel(cr, &box, palette, loupe->codes[row][column], loupe->bits);
      if (row == PS_LOUPE_ROWS / 2 && column == PS_LOUPE_COLUMNS / 2) {
        ps_paint_colour(cr, palette->text, 1);
        ps_paint_rounded(cr, box.x + 0.5, box.y + 0.5, box.width - 1, box.height - 1, 4);
        cairo_set_line_width(cr, 1.5);
        cairo_stroke(cr);
      }
    }
}

char *
ps_loupe_describe(const PsLoupe *loupe)
{
  GString *text = g_string_new(NULL);

  g_string_printf(text, _("The red, green and blue codes around pixel %d, %d:"), loupe->x,
                  loupe->y);
  for (int row = 0; row < PS_LOUPE_ROWS; row++) {
    g_string_append_c(text, '\n');
    for (int column = 0; column < PS_LOUPE_COLUMNS; column++) {
      const int *codes = loupe->codes[row][column];

      if (codes[0] >= 0)
        g_string_append_printf(text, "%d, %d, %d; ", codes[0], codes[1], codes[2]);
    }
  }
  return g_string_free(text, FALSE);
}
