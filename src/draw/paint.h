/* Small strokes that all drawings use. */
#pragma once

#include <cairo.h>
#include <pango/pango.h>

#include "draw/palette.h"

void ps_paint_colour(cairo_t *cr, PsColour colour, double alpha);

/* Strokes one line in the current colour. */
void ps_paint_line(cairo_t *cr, double x0, double y0, double x1, double y1, double width);

/* Adds a rounded rectangle to the path. */
void ps_paint_rounded(cairo_t *cr, double x, double y, double width, double height, double radius);

/* A horizontal or vertical dimension line with a head at each end. */
void ps_paint_dimension(cairo_t *cr, double x0, double y0, double x1, double y1);

typedef enum {
  PS_TEXT_LEFT = 0,
  PS_TEXT_CENTRE = 1 << 0,
  PS_TEXT_RIGHT = 1 << 1,
  PS_TEXT_BOLD = 1 << 2,
  PS_TEXT_MONO = 1 << 3,
} PsTextFlags;

/* One line of plain text, @size pixels high, in the current colour, with its middle at @y.
 * Returns its width. */
double
ps_paint_text(cairo_t *cr, double x, double y, double size, PsTextFlags flags, const char *text);

/* The same, shortened with an ellipsis to @max_width. */
double ps_paint_text_within(cairo_t *cr,
                            double x,
                            double y,
                            double max_width,
                            double size,
                            PsTextFlags flags,
                            const char *text);

/* Plain text wrapped to @width, with its top at @y. Returns its height. */
double ps_paint_paragraph(cairo_t *cr,
                          double x,
                          double y,
                          double width,
                          double size,
                          PsTextFlags flags,
                          const char *text);

/* The layout that ps_paint_paragraph() shows. */
PangoLayout *
ps_paragraph_new(cairo_t *cr, double width, double size, PsTextFlags flags, const char *text);

double ps_text_width(cairo_t *cr, double size, PsTextFlags flags, const char *text);

/* The 1, 2 or 5 times a power of ten that is next above @least. */
double ps_round_step(double least);
