/* An EDID's bytes, to point at and to type over.
 *
 * Signals:
 *   "cursor-moved" (guint offset)               by the user
 *   "byte-pointed" (int offset)                 -1 when the pointer leaves the bytes
 *   "byte-typed" (guint offset, guint value)    the owner decides whether it changes */
#pragma once

#include <adwaita.h>

#include "app/edid/hex-paint.h"

#define PS_TYPE_HEX_GRID (ps_hex_grid_get_type())
G_DECLARE_FINAL_TYPE(PsHexGrid, ps_hex_grid, PS, HEX_GRID, GtkDrawingArea)

/* Both must last until the next call. Either may be NULL. */
void ps_hex_grid_show(PsHexGrid *self, const PsEdid *edid, GBytes *reference);

/* Lights a field's bytes; -1 for none. Selecting also brings the cursor into the field. */
void ps_hex_grid_select(PsHexGrid *self, int field);
void ps_hex_grid_point(PsHexGrid *self, int field);

/* Moves the cursor as the user would. */
void ps_hex_grid_go_to(PsHexGrid *self, guint offset);

const PsHexView *ps_hex_grid_get_view(PsHexGrid *self);
