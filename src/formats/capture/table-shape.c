#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/source.h"
#include "formats/capture/table-layout.h"
#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

#define LINES_EXAMINED 600
#define LINES_SCORED 100
#define SETTINGS_COLUMNS 3

static void
column_clear(gpointer data)
{
  g_free(((PsColumn *) data)->name);
}

void
ps_layout_free(PsLayout *layout)
{
  g_ptr_array_unref(layout->header);
  g_ptr_array_unref(layout->margin);
  g_array_unref(layout->columns);
  g_array_unref(layout->first_rows);
  g_hash_table_unref(layout->settings);
  g_free(layout);
}

#define line_at(lines, i) g_array_index(lines, PsSpan, i)

static GArray *
split_lines(const char *text, gsize size)
{
  GArray *lines = ps_array_new(sizeof(PsSpan), NULL);

  for (const char *p = text, *end = NULL;
       lines->len < LINES_EXAMINED && (end = memchr(p, '\n', text + size - p)); p = end + 1)
    *(PsSpan *) ps_array_add(lines) = (PsSpan){ p, end };
  return lines;
}

/* A letter for each cell from @first on: 'n' a number, 'c' one with a comma, 'p' one with a point,
 * 'm' a marker such as x or inf, 's' a stamp, 't' text, '-' empty. Empty ones at the end drop. */
static char *
classify(PsSpan line, char separator, guint first)
{
  GString *shape = g_string_new(NULL);
  PsSpan cell;
  double epoch_s = NAN, value = 0;

  for (guint c = 0;
       c <= PS_CAPTURE_MAX_COLUMNS && ps_cell_next(&line.start, line.end, separator, &cell); c++) {
    char kind = "-nst"[ps_cell_parse(cell, 0, &epoch_s, &value)];
    for (const char *p = cell.start; strchr("ncp", kind) && p < cell.end; p++)
      kind = *p == ',' ? 'c' : *p == '.' ? 'p' : kind;
    if (c >= first)
      g_string_append_c(shape, kind == 'n' && !isfinite(value) ? 'm' : kind);
  }
  while (shape->len && shape->str[shape->len - 1] == '-')
    g_string_truncate(shape, shape->len - 1);
  return g_string_free(shape, FALSE);
}

static guint
count_letters(const char *shape, const char *letters)
{
  guint count = 0;

  for (; *shape; shape++)
    count += strchr(letters, *shape) != NULL;
  return count;
}

/* The separator that makes the largest share of the last lines' cells numbers, then the most. */
static char
choose_separator(const GArray *lines)
{
  double best_score = -1;
  char best = ',';

  for (const char *separator = "\t;|, "; *separator; separator++) {
    guint numbers = 0, texts = 0;
    for (guint i = lines->len - MIN(lines->len, LINES_SCORED); i < lines->len; i++) {
      g_autofree char *shape = classify(line_at(lines, i), *separator, 0);
      guint found = count_letters(shape, "ncps");
      numbers += found;
      texts += found ? count_letters(shape, "t") : 0;
    }
    double score = numbers ? (double) numbers * numbers / (numbers + 4.0 * texts) : 0;
    if (score > best_score) {
      best_score = score;
      best = *separator;
    }
  }
  return best;
}

/* The commonest pattern of numbers and other cells, weighted by its numbers; later lines win ties.
 */
static char *
commonest_shape(const GPtrArray *shapes)
{
  g_autoptr(GHashTable) weights = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  char *best = NULL;
  guint best_weight = 1;

  for (guint i = 0; i < shapes->len; i++) {
    char *shape = g_strdelimit(g_strdup(shapes->pdata[i]), "cpms", 'n');
    guint weight = GPOINTER_TO_UINT(g_hash_table_lookup(weights, shape)) +
                   count_letters(shapes->pdata[i], "ncps") * (strchr(shape, 't') ? 1 : 8);
    if (weight >= best_weight) {
      best_weight = weight;
      g_free(best);
      best = g_strdup(shape);
    }
    g_hash_table_insert(weights, shape, GUINT_TO_POINTER(weight));
  }
  return best;
}

/* Whether a line can be the first row: it has the rows' leading number, and no text where they have
 * numbers or nothing. A lone number above a wider table is a title, unless its separators follow.
 */
static gboolean
starts_rows(const char *shape, const char *rows, PsSpan line, char separator)
{
  gsize lead = strcspn(rows, "n"), length = strlen(shape);

  if (length <= lead || !strchr("ncps", shape[lead]))
    return FALSE;
  for (gsize c = 0; c < length; c++)
    if (shape[c] == 't' && (c >= strlen(rows) || rows[c] != 't'))
      return FALSE;
  return length >= strlen(rows) || memchr(line.start, separator, line.end - line.start);
}

/* Whether the line above @first_row is a row with a bad cell, which must not pass for the header.
 */
static gboolean
follows_damaged_row(const GPtrArray *shapes, guint first_row, const char *rows)
{
  const char *above = first_row > 1 ? shapes->pdata[first_row - 1] : "",
             *names = first_row > 1 ? shapes->pdata[first_row - 2] : "";

  return rows[0] == 'n' && strlen(above) == strlen(rows) &&
         count_letters(names, "t") == strlen(rows) && strpbrk(above, "cp") &&
         count_letters(above, "ncp") + 1 >= strlen(rows);
}

static char *
decode_cell(PsSpan cell)
{
  gsize length = cell.end - cell.start;
  g_autofree char *raw = g_strndup(cell.start, length);

  if (g_utf8_validate(raw, -1, NULL))
    return g_steal_pointer(&raw);
  char *text = g_convert(raw, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
  return text ? text : g_utf8_make_valid(raw, -1);
}

/* Adds the first @most cells, unless all are empty. */
static void
keep_line(GPtrArray *kept, PsSpan line, char separator, guint most)
{
  g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
  gboolean blank = TRUE;
  PsSpan cell;

  for (guint c = 0; c < most && ps_cell_next(&line.start, line.end, separator, &cell); c++) {
    g_autofree char *text = decode_cell(cell);
    blank &= !*text;
    g_strv_builder_add(cells, text);
  }
  if (!blank)
    g_ptr_array_add(kept, g_strv_builder_end(cells));
}

/* The commoner mark. The other may then only separate thousands. */
static char
choose_decimal(const GArray *lines, const GPtrArray *shapes, guint first_row)
{
  guint commas = 0, points = 0;

  for (guint i = first_row; i < lines->len; i++) {
    commas += count_letters(shapes->pdata[i], "c");
    points += count_letters(shapes->pdata[i], "p");
  }
  return commas > points ? ',' : '.';
}

static void
sample_rows(PsLayout *layout, const GArray *lines)
{
  guint width = layout->columns->len, rows = 0;
  g_autofree guint *texts = g_new0(guint, width);
  double epoch_s = NAN;

  for (guint i = layout->header_lines; i < lines->len; i++) {
    PsSpan line = line_at(lines, i), cell;
    guint start = layout->first_rows->len, numbers = 0;
    for (guint c = 0; c < width; c++) {
      double value = NAN;
      PsCellKind kind = ps_cell_next(&line.start, line.end, layout->punctuation.separator, &cell)
                            ? ps_cell_parse(cell, layout->punctuation.decimal, &epoch_s, &value)
                            : PS_CELL_EMPTY;
      g_array_append_val(layout->first_rows, value);
      ps_layout_column(layout, c)->has_numbers |= ps_known(value);
      ps_layout_column(layout, c)->has_stamps |= kind == PS_CELL_STAMP;
      texts[c] += kind == PS_CELL_TEXT;
      numbers += c >= layout->first_column && ps_known(value);
    }
    if (numbers)
      rows++;
    else
      g_array_set_size(layout->first_rows, start);
    if (layout->first_column)
      keep_line(layout->margin, line_at(lines, i), layout->punctuation.separator,
                layout->first_column);
  }
  for (guint c = 0; c < width; c++)
    ps_layout_column(layout, c)->has_text = 2 * texts[c] > rows;
}

/* Older Tektronix and Siglent scopes put their settings beside the first rows, not above them. */
static guint
settings_columns(const GArray *lines, char separator)
{
  for (guint i = 0; i < lines->len; i++) {
    PsSpan line = line_at(lines, i), cell;
    g_autofree char *shape = classify(line, separator, 0);
    if (ps_cell_next(&line.start, line.end, separator, &cell) &&
        g_ascii_strncasecmp(cell.start, "Record Length", strlen("Record Length")) == 0)
      return strlen(shape) > SETTINGS_COLUMNS + 1 && shape[SETTINGS_COLUMNS - 1] != 'n' &&
                     shape[SETTINGS_COLUMNS - 1] != 'p' && !g_str_has_prefix(shape, "ttt")
                 ? SETTINGS_COLUMNS
                 : 0;
  }
  return 0;
}

static PsLayout *
layout_new(const char *text, const GArray *lines, guint first_row, guint width)
{
  PsLayout *layout = g_new0(PsLayout, 1);

  layout->header_lines = first_row;
  layout->header_bytes = line_at(lines, first_row).start - text;
  layout->header = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);
  layout->margin = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);
  layout->columns = ps_array_new(sizeof(PsColumn), column_clear);
  layout->first_rows = ps_array_new(sizeof(double), NULL);
  layout->settings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  for (guint c = 0; c < width; c++)
    *(PsColumn *) ps_array_add(layout->columns) =
        (PsColumn){ .name = g_strdup(""), .unit = { PS_UNIT_NONE, 1 } };
  return layout;
}

PsLayout *
ps_layout_from_shape(const char *text, gsize size, GError **error)
{
  g_autoptr(GArray) lines = split_lines(text, size);
  g_autoptr(GPtrArray) shapes = g_ptr_array_new_with_free_func(g_free);
  char separator = choose_separator(lines);
  guint first_column = settings_columns(lines, separator), first_row = 0, width = 0;

  for (guint i = 0; i < lines->len; i++)
    g_ptr_array_add(shapes, classify(line_at(lines, i), separator, first_column));
  g_autofree char *rows = commonest_shape(shapes);
  while (rows && first_row < lines->len &&
         !starts_rows(shapes->pdata[first_row], rows, line_at(lines, first_row), separator))
    first_row++;
  if (!rows || first_row == lines->len) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
                _(" no rows of numbers in the first %d lines; expected a CSV or text export, a VCD "
                  "or a sigrok session"),
                LINES_EXAMINED);
    return NULL;
  }

  first_row -= follows_damaged_row(shapes, first_row, rows);

  /* The line above the rows counts too: a channel may be empty at first. */
  for (guint i = first_row - MIN(first_row, 1); i < lines->len; i++)
    if (i >= first_row ? strpbrk(shapes->pdata[i], "ncps") != NULL : separator != ' ')
      width = MAX(width, first_column + strlen(shapes->pdata[i]));
  if (width > PS_CAPTURE_MAX_COLUMNS) {
    g_set_error(error, PS_ERROR, PS_ERROR_TOO_LARGE, _("%u: more than %d columns"), first_row + 1,
                PS_CAPTURE_MAX_COLUMNS);
    return NULL;
  }

  PsLayout *layout = layout_new(text, lines, first_row, width);
  layout->first_column = first_column;
  layout->punctuation = (PsPunctuation){ separator, choose_decimal(lines, shapes, first_row) };
  for (guint i = 0; i < first_row; i++)
    keep_line(layout->header, line_at(lines, i), separator, PS_CAPTURE_MAX_COLUMNS);
  sample_rows(layout, lines);
  return layout;
}

gboolean
ps_table_detect(const char *head, gsize size)
{
  g_autoptr(PsLayout) layout =
      memchr(head, 0, size) ? NULL : ps_layout_from_shape(head, size, NULL);
  guint numeric = 0, textual = 0;

  for (guint c = 0; layout && c < layout->columns->len; c++) {
    numeric += ps_layout_column(layout, c)->has_numbers;
    textual += ps_layout_column(layout, c)->has_text;
  }
  return numeric > textual && ps_layout_rows(layout) >= 4;
}
