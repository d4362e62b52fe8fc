#pragma once

#include <adwaita.h>

#include "check/finding.h"

#define PS_TYPE_FINDING_ROW (ps_finding_row_get_type())
G_DECLARE_FINAL_TYPE(PsFindingRow, ps_finding_row, PS, FINDING_ROW, GtkListBoxRow)

/* Rows are reused, since findings change with every step of a drag. */
void ps_finding_row_show(PsFindingRow *self, const PsFinding *finding);
const char *ps_finding_row_get_id(PsFindingRow *self);
