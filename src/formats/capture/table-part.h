/* Parses a table's lines into numbers. Private to this folder. */
#pragma once

#include "formats/capture/table-layout.h"

/* A stretch of whole lines. Parts of a chunk are parsed side by side, then taken in order. */
typedef struct {
  const PsLayout *layout;
  const char *start, *end;
  double epoch_s;

  GArray *values; /* doubles, a row of all columns after the other */
  GArray *lines;  /* each row's line within the part, from 0 */
  guint n_lines;
  guint odd_lines, first_odd_line; /* lines that are no rows */
  char *oddity;                    /* what is wrong with the first of them */
} PsTablePart;

/* Fills in the results of a PsTablePart. A GThreadFunc. */
gpointer ps_table_part_parse(gpointer data);
