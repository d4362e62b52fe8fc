/* What the readers of timing sources share. Private to this folder. */
#pragma once

#include "formats/timing/import.h"

/* Adds a timing, unless it repeats an earlier one. One that cannot be real becomes a note, or an
 * error where the source prefers it (@rank above 0). */
gboolean ps_import_add_timing(PsImport *import,
                              const PsTiming *timing,
                              const char *name,
                              guint line,
                              int rank,
                              GError **error);

/* From the positions that a modeline gives: display, sync start, sync end and total. */
PsAxis ps_axis_from_positions(const double positions[4]);

/* Each adds what it finds in @text. Finding nothing is no error. */
gboolean ps_read_modelines(PsImport *import, const char *text, GError **error);
