#include "draw/report/document.h"

#include "model/text.h"

/* These would turn round the text that follows a user's, such as a limit. */
static gboolean
overrides_direction(gunichar c)
{
  return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
}

static char *
clean(const char *text)
{
  if (!text)
    return NULL;

  g_autofree char *valid = g_utf8_make_valid(text, -1);
  g_autofree char *plain = ps_text_plain(valid, PS_DOC_MAX_CHARS);
  GString *kept = g_string_new(NULL);
  /* The two match character for character, up to the ellipsis. */
  for (const char *p = plain, *v = valid; *p; p = g_utf8_next_char(p), v = g_utf8_next_char(v)) {
    gunichar c = g_utf8_get_char(p);
    g_string_append_unichar(kept, c == ' ' && *v == '\n'   ? '\n'
                                  : overrides_direction(c) ? 0xfffd
                                                           : c);
  }
  return g_string_free(kept, FALSE);
}

static void
row_free(gpointer data)
{
  PsRow *row = data;

  for (int i = 0; i < PS_DOC_MAX_COLUMNS; i++)
    g_free(row->cells[i]);
  g_free(row->note);
  g_free(row->advice);
  g_free(row);
}

static void
block_free(gpointer data)
{
  PsBlock *block = data;

  g_free(block->text);
  g_free(block->detail);
  g_clear_pointer(&block->rows, g_ptr_array_unref);
  g_free(block->data);
  g_free(block);
}

PsDoc *
ps_doc_new(const char *title, const char *footer, const char *creator, GDateTime *date)
{
  PsDoc doc = { clean(title), clean(footer), clean(creator), g_date_time_to_utc(date),
                g_ptr_array_new_with_free_func(block_free) };

  return g_memdup2(&doc, sizeof doc);
}

void
ps_doc_free(PsDoc *doc)
{
  g_free(doc->title);
  g_free(doc->footer);
  g_free(doc->creator);
  g_date_time_unref(doc->date);
  g_ptr_array_unref(doc->blocks);
  g_free(doc);
}

PsBlock *
ps_doc_add(PsDoc *doc, PsBlockKind kind, const char *text)
{
  PsBlock *block = g_new0(PsBlock, 1);

  block->kind = kind;
  block->text = clean(text);
  g_ptr_array_add(doc->blocks, block);
  return block;
}

void
ps_doc_add_verdict(PsDoc *doc,
                   PsStatus status,
                   const char *headline,
                   const char *detail,
                   const GPtrArray *findings)
{
  PsBlock *block = ps_doc_add(doc, PS_BLOCK_VERDICT, headline);

  block->status = status;
  block->detail = clean(detail);
  for (PsStatus counted = 0; counted < PS_N_STATUSES; counted++)
    block->counts[counted] = ps_findings_count(findings, counted);
}

void
ps_doc_add_figure(PsDoc *doc,
                  const char *caption,
                  const char *description,
                  double height,
                  PsFigureFunc draw,
                  gpointer data)
{
  PsBlock *block = ps_doc_add(doc, PS_BLOCK_FIGURE, caption);

  block->detail = clean(description);
  block->height = height;
  block->draw = draw;
  block->data = data;
}

PsBlock *
ps_doc_add_table(PsDoc *doc, const PsColumn *columns)
{
  PsBlock *table = ps_doc_add(doc, PS_BLOCK_TABLE, NULL);

  table->rows = g_ptr_array_new_with_free_func(row_free);
  for (; columns->percent > 0; columns++) {
    g_assert(table->n_columns < PS_DOC_MAX_COLUMNS);
    table->columns[table->n_columns++] = *columns;
  }
  return table;
}

PsRow *
ps_block_add_row(PsBlock *table, ...)
{
  PsRow *row = g_new0(PsRow, 1);
  va_list cells;

  va_start(cells, table);
  for (guint i = 0; i < table->n_columns; i++)
    row->cells[i] = clean(va_arg(cells, const char *));
  va_end(cells);
  g_ptr_array_add(table->rows, row);
  return row;
}

void
ps_block_add_group(PsBlock *table, const char *title)
{
  PsRow *row = g_new0(PsRow, 1);

  row->cells[0] = clean(title);
  row->is_group = TRUE;
  g_ptr_array_add(table->rows, row);
}

void
ps_row_annotate(PsRow *row, const char *note, const char *advice)
{
  row->note = clean(note);
  row->advice = clean(advice);
}

PsBlock *
ps_doc_add_facts(PsDoc *doc)
{
  static const PsColumn columns[] = { { NULL, 20, PS_COLUMN_LABEL }, { NULL, 80 }, { 0 } };

  return ps_doc_add_table(doc, columns);
}

void
ps_block_add_fact(PsBlock *table, const char *label, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  ps_block_add_row(table, label, text);
}
