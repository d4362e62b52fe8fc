#include "formats/capture/table-part.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/text.h"

/* Cells that a row leaves out take memory too. */
#define MAX_CELLS_PER_BYTE 4
#define SPARE_CELLS 65536

/* Plain numbers between single separators; anything else takes parse_row_slowly(). */
static const char *
parse_row_quickly(const char *p, const PsLayout *layout, double *row)
{
  const char separator = layout->punctuation.separator, decimal = layout->punctuation.decimal;
  const PsColumn *columns = ps_layout_column(layout, 0);
  const guint width = layout->columns->len;
  guint c = 0;

  for (; c < width; c++) {
    while (*p == ' ')
      p++;
    const char *end = ps_scan_number(p, decimal, &row[c]);
    if (!end && (columns[c].role || (*p != separator && *p != '\r' && *p != '\n')))
      return NULL;
    p = end ? end : p;
    if (*p != separator)
      break;
    p++;
  }
  while (++c < width)
    if (columns[c].role)
      return NULL;
  while (*p == ' ' || *p == '\r')
    p++;
  return *p == '\n' ? p : NULL;
}

static char *
describe_cell(PsSpan cell, guint column)
{
  g_autofree char *raw = g_strndup(cell.start, MIN(cell.end - cell.start, 200));
  g_autofree char *shown = ps_text_plain(raw, 40);

  return g_strdup_printf(_("column %u: “%s” is not a number"), column + 1, shown);
}

/* Returns how many numbers the row has. Sets @oddity, and returns 0, where it is no row. */
static guint
parse_row_slowly(PsTablePart *part, const char *p, const char *line_end, double *row, char **oddity)
{
  const PsLayout *layout = part->layout;
  guint numbers = 0, c = 0;
  PsSpan cell;

  for (guint i = 0; i < layout->columns->len; i++)
    row[i] = NAN;
  for (; ps_cell_next(&p, line_end, layout->punctuation.separator, &cell); c++) {
    if (cell.start == cell.end || (c < layout->columns->len && !ps_layout_column(layout, c)->role))
      continue;
    if (c >= layout->columns->len)
      *oddity = g_strdup_printf(_("more than the %u columns that the table starts with"),
                                layout->columns->len);
    else if (ps_cell_parse(cell, layout->punctuation.decimal, &part->epoch_s, &row[c]) ==
             PS_CELL_TEXT)
      *oddity = describe_cell(cell, c);
    if (*oddity)
      return 0;
    numbers++;
  }
  if (numbers && layout->time_column >= 0 && !isfinite(row[layout->time_column])) {
    *oddity = g_strdup(_("the row has no time"));
    return 0;
  }
  return numbers;
}

gpointer
ps_table_part_parse(gpointer data)
{
  /* Parts lie side by side in memory, so each thread counts in a copy of its own. */
  PsTablePart own = *(PsTablePart *) data, *part = &own;
  guint width = part->layout->columns->len, rows = 0;

  for (const char *p = part->start; p < part->end; part->n_lines++) {
    if (rows == part->lines->len) {
      g_array_set_size(part->lines, 2 * rows + 64);
      g_array_set_size(part->values, part->lines->len * width);
    }
    double *row = &g_array_index(part->values, double, rows *width);
    const char *line_end = parse_row_quickly(p, part->layout, row);
    char *oddity = NULL;
    gboolean is_row = line_end != NULL;
    if (!is_row) {
      line_end = memchr(p, '\n', part->end - p);
      is_row = parse_row_slowly(part, p, line_end, row, &oddity) > 0;
    }
    if (is_row &&
        (gsize) rows * width > SPARE_CELLS + MAX_CELLS_PER_BYTE * (gsize) (p - part->start)) {
      oddity = g_strdup_printf(
          _("the rows have far fewer than the %u columns that the table starts with"), width);
      is_row = FALSE;
    }
    if (is_row)
      g_array_index(part->lines, guint, rows++) = part->n_lines;
    if (oddity && part->odd_lines++ == 0) {
      part->first_odd_line = part->n_lines;
      part->oddity = g_steal_pointer(&oddity);
    }
    g_free(oddity);
    p = line_end + 1;
  }
  g_array_set_size(part->lines, rows);
  *(PsTablePart *) data = own;
  return NULL;
}
