#pragma once

#include <adwaita.h>

#include "edid/edid.h"
#include "model/design.h"

/* Refills @list with what @edid means for @design: its checksums and faults, whose it is, each
 * timing against the panel, and its conformity notes. @match is the panel that it belongs to, or
 * NULL. The rows' buttons run the EDID page's actions. */
void ps_edid_summary_fill(GtkListBox *list,
                          const PsEdid *edid,
                          const PsDesign *design,
                          const PsPanel *match);
