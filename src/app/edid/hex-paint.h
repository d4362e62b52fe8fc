/* Draws one block of an EDID as a grid of bytes, with a key and a close-up of one byte. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "edid/field.h"

#define PS_HEX_COLUMNS 16

typedef struct {
  const PsEdid *edid;
  GBytes *reference;     /* bytes that differ from these are marked; may be NULL */
  guint cursor;          /* its block is the one shown */
  int pointed_byte;      /* or -1 */
  int selected, pointed; /* fields, or -1 */
  gboolean focused, second_digit;
} PsHexView;

/* A PsCanvasFunc for a PsHexView. */
void
ps_hex_paint(cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data);

/* The offset of the byte at (@x, @y), or -1. */
int ps_hex_byte_at(const PsHexView *view, double width, double height, double x, double y);

/* The field of byte @offset. Of several that share it, one that differs from the datasheet's. */
int ps_hex_field_at(const PsHexView *view, guint offset);

/* Says what field byte @offset is in, and what the datasheet has there if that differs. */
char *ps_hex_describe(const PsHexView *view, guint offset);
