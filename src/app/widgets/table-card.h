/* A titled card that holds a grid of plain text. */
#pragma once

#include <adwaita.h>

#define PS_TYPE_TABLE_CARD (ps_table_card_get_type())
G_DECLARE_FINAL_TYPE(PsTableCard, ps_table_card, PS, TABLE_CARD, GtkBox)

/* @columns has a letter for each: 'l' left, 'w' left and taking the spare width, 'r' a number,
 * 'd' dim. */
PsTableCard *ps_table_card_new(const char *title, const char *columns);

/* One string for each column; NULL is empty. @style is a CSS class for the row's cells, or NULL. */
void ps_table_card_add(PsTableCard *self, const char *style, const char *const *cells);

/* A label of the last row. */
GtkWidget *ps_table_card_get_cell(PsTableCard *self, int column);

/* A line of small print across the card, under the last row. */
void ps_table_card_add_note(PsTableCard *self, const char *text);

/* Appends the card to @box, or drops it if it has no rows but @n_headings. */
void ps_table_card_place(PsTableCard *self, GtkBox *box, int n_headings);

/* Removes all of @box's children. */
void ps_box_clear(GtkBox *box);
