/* The panel editor's sheets. Each appends its cards to @sheet. */
#pragma once

#include "app/editor/form.h"

void ps_general_sheet_fill(GtkBox *sheet, const PsForm *form);
void ps_limits_sheet_fill(GtkBox *sheet, const PsForm *form, PsGroup group);
void ps_input_sheet_fill(GtkBox *sheet, const PsForm *form);
void ps_sequence_sheet_fill(GtkBox *sheet, const PsForm *form);

/* Appends the columns' headings, and a row for each of @limits. Where there is none, a blank one is
 * added to type into. */
void ps_limit_rows_add_headings(GtkGrid *grid);
void ps_limit_rows_add(
    GtkGrid *grid, const PsForm *form, GArray *limits, const char *label, const char *unit);

/* Drops the statements that say nothing. */
void ps_limits_prune(GArray *limits);
