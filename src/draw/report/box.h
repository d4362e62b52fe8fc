/* A piece of a printed page: lines of text and shapes, placed in points from its top left. */
#pragma once

#include <cairo.h>

#include "draw/paint.h"
#include "draw/report/document.h"

#define PS_BOX_WIDTH 505.0

typedef struct PsBox PsBox;

struct PsBox {
  const PsBlock *block; /* that it was set from, or NULL */
  double space_before, height;
  gboolean keep_with_next;
  PsBox *head; /* of the table that this is a row of, or NULL; holds a reference */

  GPtrArray *layouts;
  GArray *lines, *shapes;
};

typedef struct {
  double size;
  PsTextFlags flags;
  PsColour colour;
} PsType;

PsBox *ps_box_new(const PsBlock *block, double space_before);
PsBox *ps_box_ref(PsBox *box);
void ps_box_unref(PsBox *box);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsBox, ps_box_unref)

/* Wraps plain @text to @width, measured for @cr, and grows the box to hold it. Returns its bottom.
 */
double ps_box_add_text(
    PsBox *box, cairo_t *cr, double x, double y, double width, PsType type, const char *text);

/* Shapes lie below the text, and leave the box's height as it is. A card is tinted and framed. */
void ps_box_add_rule(PsBox *box, double y, double thickness, PsColour colour);
void ps_box_add_card(PsBox *box, double height, double tint, PsColour colour);
void ps_box_add_mark(PsBox *box, double x, double y, double size, PsStatus status);

/* Draws, with the box's top at the origin, the lines that end below @from and not below @to. Shapes
 * and the block's figure go with the slice that starts at 0. */
void ps_box_draw(const PsBox *box, cairo_t *cr, double from, double to);

/* Where the first line that ends below @cut starts; the box's height where there is none. */
double ps_box_resume_at(const PsBox *box, double cut);
