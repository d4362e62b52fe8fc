/* An EDID's fields as a tree that keeps its place while the bytes change.
 *
 * Signals, each with a field's index:
 *   "field-selected" (int)   by the user
 *   "field-pointed" (int)    -1 when the pointer leaves the rows
 *   "field-activated" (int)  a field that is no group */
#pragma once

#include <adwaita.h>

#include "edid/field.h"

#define PS_TYPE_FIELD_TREE (ps_field_tree_get_type())
G_DECLARE_FINAL_TYPE(PsFieldTree, ps_field_tree, PS, FIELD_TREE, AdwBin)

/* @edid, which may be NULL, must last until the next call. Fields with a bit that differs from
 * @reference's are marked. */
void ps_field_tree_show(PsFieldTree *self, const PsEdid *edid, GBytes *reference);

/* Opens the groups around @field, selects it and scrolls to it; -1 selects nothing. */
void ps_field_tree_select(PsFieldTree *self, int field);

/* Lights @field, or the closed group that holds it; -1 lights nothing. */
void ps_field_tree_point(PsFieldTree *self, int field);
