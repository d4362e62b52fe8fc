/* What the top of a table says about its rows. Private to this folder.
 *
 *   table-shape.c   punctuation, and where the header ends, from the look of the lines alone
 *   table-header.c  names, units and settings, with the makers' habits
 *   table-time.c    which column or setting gives the time
 *   table-rows.c    the rows themselves */
#pragma once

#include "formats/capture/capture-file.h"
#include "formats/capture/table-cell.h"
#include "formats/capture/units.h"

typedef enum {
  PS_COLUMN_IGNORED,
  PS_COLUMN_TIME,
  PS_COLUMN_CHANNEL,
} PsColumnRole;

typedef struct {
  PsColumnRole role;
  gboolean has_numbers, has_text, has_stamps; /* in the first rows */
  char *name;                                 /* never NULL; empty where there is none */
  PsUnit unit;
} PsColumn;

typedef struct {
  PsPunctuation punctuation;
  guint first_column; /* those to its left hold settings */
  guint header_lines; /* before the first row */
  gsize header_bytes;
  GPtrArray *header;    /* each non-blank header line as a GStrv of UTF-8 cells */
  GPtrArray *margin;    /* the same for the settings beside the first rows */
  GArray *columns;      /* PsColumn */
  GArray *first_rows;   /* doubles, row by row, to tell time from data */
  GHashTable *settings; /* folded key → its value */

  /* Time is start_s + scale_s × the time column, or × the row's number where there is none. */
  int time_column;
  double start_s, scale_s;
  double interval_s;    /* the sample interval that the header states, or NAN */
  gboolean counts_rows; /* a column numbers the rows, so their order is the instrument's own */
} PsLayout;

#define ps_layout_column(layout, i) (&g_array_index((layout)->columns, PsColumn, i))

static inline guint
ps_layout_rows(const PsLayout *layout)
{
  return layout->first_rows->len / layout->columns->len;
}

static inline double
ps_layout_value(const PsLayout *layout, guint row, guint column)
{
  return g_array_index(layout->first_rows, double, row * layout->columns->len + column);
}

/* @text is the file's first chunk of whole lines. */
PsLayout *ps_layout_from_shape(const char *text, gsize size, GError **error);
void ps_layout_free(PsLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsLayout, ps_layout_free)

/* @file_name names the channel of makers that put it nowhere else. */
gboolean ps_layout_read_header(PsLayout *layout, const char *file_name, GError **error);

/* The first of the settings with these folded keys as a quantity of @kind, or NAN. */
double ps_layout_setting(const PsLayout *layout, PsUnitKind kind, ...) G_GNUC_NULL_TERMINATED;

/* Gives each column its role. */
gboolean ps_layout_find_time(PsLayout *layout, const PsCaptureOptions *options, GError **error);
