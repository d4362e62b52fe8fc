/* How each kind of block looks on paper. Text is measured for @cr. */
#pragma once

#include "draw/report/box.h"

#define PS_TABLE_SPACE 6.0 /* above a table */

/* An array of PsBox: one for each block, or for each row of a table. */
GPtrArray *ps_typeset(cairo_t *cr, const PsDoc *doc);

/* A box of @text alone, set like a block of that @kind. */
PsBox *ps_typeset_text(cairo_t *cr, PsBlockKind kind, const char *text);
