/* What the readers of timing sources share. Private to this folder. */
#pragma once

#include "formats/timing/import.h"
#include "formats/timing/tree.h"

enum {
  PS_RANK_OTHER_OUTPUT = -4,
  PS_RANK_LIKELY = 1, /* current, or first in its list */
  PS_RANK_PREFERRED = 2,
};

/* "file:line", or just the file for line 0. */
char *ps_import_place(const PsImport *import, guint line);

void ps_import_note(PsImport *import, guint line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* A note that also goes into the design, whose verdict then warns. */
void ps_import_doubt(PsImport *import, guint line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Notes an #else at @line, unless that is 0, whose condition the file does not settle. */
void ps_import_note_doubt(PsImport *import, guint line);

/* A timing cannot be used. That is an error where the source prefers it (@rank above 0), since
 * another must not silently stand in; otherwise a note. Returns whether to read on. */
gboolean
ps_import_reject(PsImport *import, guint line, int rank, GError **error, const char *format, ...)
    G_GNUC_PRINTF(5, 6);

/* The same for a value that is missing (@text is NULL) or cannot be worked out. */
gboolean ps_import_reject_value(
    PsImport *import, const char *name, const char *text, guint line, int rank, GError **error);

/* Adds a timing, unless it repeats an earlier one. One that cannot be real is rejected. */
gboolean ps_import_add_timing(PsImport *import,
                              const PsTiming *timing,
                              const char *name,
                              guint line,
                              int rank,
                              GError **error);

/* The same with a line for each of its values. */
gboolean ps_import_add_spread_timing(PsImport *import,
                                     const PsTiming *timing,
                                     const char *name,
                                     guint line,
                                     const guint lines[PS_N_TIMING_KEYS],
                                     int rank,
                                     GError **error);

/* Adds a value for a design key, in place of an earlier one. One out of range becomes a note. */
void ps_import_add_setting(PsImport *import, const char *key, const char *value, guint line);

/* From the positions that a modeline gives: display, sync start, sync end and total. */
PsAxis ps_axis_from_positions(const double positions[4], gboolean sync_positive);

double ps_clock_from_picoseconds(double period_ps);

/* @name starts with one of Linux's MEDIA_BUS_FMT_ names. */
PsFormat ps_format_from_bus_name(const char *name);

/* Each adds what it finds. Finding nothing is no error. */
gboolean ps_read_modelines(PsImport *import, const char *text, GError **error);
gboolean ps_read_fb_modes(PsImport *import, const char *text, GError **error);
gboolean ps_read_u_boot_modes(PsImport *import, const char *text, GError **error);
gboolean ps_read_c_structs(PsImport *import, const char *text, GError **error);
gboolean ps_read_tree(PsImport *import, const PsTree *tree, GError **error);

/* Fails where a file that has had @count timings may have no more. */
gboolean ps_import_has_room(const PsImport *import, guint count, GError **error);
