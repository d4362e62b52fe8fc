/* Aligned columns for the terminal. Declared in cli.h. */
#include <string.h>
#include <unistd.h>

#include "cli/cli.h"

#define NOTE_INDENT 4
#define NOTE_WIDTH 96

typedef struct {
  const char *colour;
  GStrv cells; /* NULL for a note */
  char *note;
} Row;

struct PsTable {
  char *alignments;
  GArray *rows;
};

static int
display_width(const char *text)
{
  int width = 0;

  for (const char *p = text; *p; p = g_utf8_next_char(p))
    width += g_unichar_iswide(g_utf8_get_char(p)) ? 2 : !g_unichar_iszerowidth(g_utf8_get_char(p));
  return width;
}

PsTable *
ps_table_new(const char *alignments)
{
  PsTable *table = g_new0(PsTable, 1);

  table->alignments = g_strdup(alignments);
  table->rows = g_array_new(FALSE, TRUE, sizeof(Row));
  return table;
}

void
ps_table_add_cells(PsTable *table, const char *colour, const char *const *cells)
{
  gsize columns = strlen(table->alignments);
  Row row = { colour, g_new0(char *, columns + 1), NULL };

  for (gsize c = 0; c < columns; c++)
    row.cells[c] = g_utf8_make_valid(cells[c] ? cells[c] : "", -1);
  g_array_append_val(table->rows, row);
}

void
ps_table_add(PsTable *table, const char *colour, ...)
{
  g_autofree const char **cells = g_new0(const char *, strlen(table->alignments));
  va_list args;

  va_start(args, colour);
  for (gsize c = 0; table->alignments[c]; c++)
    cells[c] = va_arg(args, const char *);
  va_end(args);
  ps_table_add_cells(table, colour, cells);
}

void
ps_table_add_note(PsTable *table, const char *text)
{
  Row row = { NULL, NULL, g_utf8_make_valid(text, -1) };

  g_array_append_val(table->rows, row);
}

static void
print_note(const char *text)
{
  g_auto(GStrv) words = g_strsplit(text, " ", -1);
  int column = 0;

  for (int i = 0; words[i]; i++) {
    int width = display_width(words[i]);
    if (column > 0 && column + 1 + width > NOTE_WIDTH) {
      ps_cli_print("\n");
      column = 0;
    }
    ps_cli_print("%*s%s", column ? 1 : NOTE_INDENT, "", words[i]);
    column += width + (column ? 1 : NOTE_INDENT);
  }
  ps_cli_print("\n");
}

static gboolean
use_colour(void)
{
  const char *no_colour = g_getenv("NO_COLOR");

  return isatty(STDOUT_FILENO) && !(no_colour && *no_colour) &&
         g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

static void
print_row(const PsTable *table, const Row *row, const int *widths)
{
  g_autoptr(GString) line = g_string_new(NULL);

  for (int c = 0; row->cells[c]; c++) {
    int padding = widths[c] - display_width(row->cells[c]);
    gboolean right = table->alignments[c] == 'r';
    g_string_append_printf(line, "%*s", (c ? 2 : 0) + (right ? padding : 0), "");
    if (c == 0 && row->colour && use_colour())
      g_string_append_printf(line, "\033[%sm%s\033[0m", row->colour, row->cells[c]);
    else
      g_string_append(line, row->cells[c]);
    g_string_append_printf(line, "%*s", right ? 0 : padding, "");
  }
  ps_cli_print("%s\n", g_strchomp(line->str));
}

void
ps_table_finish(PsTable *table)
{
  g_autofree int *widths = g_new0(int, strlen(table->alignments));

  for (guint r = 0; r < table->rows->len; r++) {
    GStrv cells = g_array_index(table->rows, Row, r).cells;
    for (int c = 0; cells && cells[c]; c++)
      widths[c] = MAX(widths[c], display_width(cells[c]));
  }
  for (guint r = 0; r < table->rows->len; r++) {
    Row *row = &g_array_index(table->rows, Row, r);
    if (row->cells)
      print_row(table, row, widths);
    else
      print_note(row->note);
    g_strfreev(row->cells);
    g_free(row->note);
  }
  g_array_unref(table->rows);
  g_free(table->alignments);
  g_free(table);
}
