#include "draw/report/typeset.h"

#include "model/text.h"

#define CELL_SIZE 8.2
#define CELL_GAP 8.0
#define ROW_PADDING 3.2
#define MOST_UNBROKEN_ROWS 8
#define VERDICT_PADDING 13.0
#define VERDICT_MARK 28.0

static const PsPalette *const ink = &ps_palette_print;

PsBox *
ps_typeset_text(cairo_t *cr, PsBlockKind kind, const char *text)
{
  const struct {
    PsType type;
    double space_before;
    gboolean leads;
  } styles[] = {
    [PS_BLOCK_LABEL] = { { 10, PS_TEXT_BOLD, ink->accent }, 0, TRUE },
    [PS_BLOCK_TITLE] = { { g_utf8_strlen(text, -1) > 80 ? 13 : 20, PS_TEXT_BOLD, ink->text },
                         1,
                         TRUE },
    [PS_BLOCK_HEADING] = { { 14, PS_TEXT_BOLD, ink->accent }, 22, TRUE },
    [PS_BLOCK_SUBHEADING] = { { 10.5, PS_TEXT_BOLD, ink->text }, 14, TRUE },
    [PS_BLOCK_PARAGRAPH] = { { 8.8, 0, ink->text }, 5, FALSE },
    [PS_BLOCK_CODE] = { { 8, PS_TEXT_MONO, ink->text }, 5, FALSE },
  };
  PsBox *box = ps_box_new(NULL, styles[kind].space_before);

  box->keep_with_next = styles[kind].leads;
  ps_box_add_text(box, cr, 0, 0, PS_BOX_WIDTH, styles[kind].type, text);
  return box;
}

static PsBox *
set_verdict(cairo_t *cr, const PsBlock *block)
{
  PsBox *box = ps_box_new(block, 12);
  double left = 2 * VERDICT_PADDING + VERDICT_MARK, width = PS_BOX_WIDTH - left - VERDICT_PADDING;
  double y = ps_box_add_text(box, cr, left, VERDICT_PADDING - 3, width,
                             (PsType){ 15, PS_TEXT_BOLD, ink->text }, block->text);

  y = ps_box_add_text(box, cr, left, y + 2, width, (PsType){ 8.8, 0, ink->text }, block->detail) +
      VERDICT_PADDING - 2;
  ps_box_add_card(box, y, 0.07, ink->status[block->status]);
  ps_box_add_mark(box, VERDICT_PADDING, VERDICT_PADDING, VERDICT_MARK, block->status);

  double tile = (PS_BOX_WIDTH - VERDICT_PADDING) / PS_N_STATUSES;
  for (PsStatus status = PS_N_STATUSES; status-- > 0;) {
    double x = VERDICT_PADDING + (PS_N_STATUSES - 1 - status) * tile;
    PsColour colour = block->counts[status] ? ink->text : ink->dim;
    ps_box_add_mark(box, x, y + 13, 14, status);
    double below = ps_box_add_text(box, cr, x + 20, y + 8, tile - 22,
                                   (PsType){ 16, block->counts[status] ? PS_TEXT_BOLD : 0, colour },
                                   PS_NUM(block->counts[status]));
    ps_box_add_text(box, cr, x + 20, below - 2, tile - 22, (PsType){ CELL_SIZE, 0, colour },
                    ps_status_label(status));
  }
  return box;
}

static PsBox *
set_figure(cairo_t *cr, const PsBlock *block)
{
  PsBox *box = ps_box_new(block, 10);
  double height = block->height * PS_BOX_WIDTH / PS_FIGURE_WIDTH;

  ps_box_add_card(box, height, 0, ink->grid);
  ps_box_add_text(box, cr, 0, height + 4, PS_BOX_WIDTH, (PsType){ 8, 0, ink->dim }, block->text);
  return box;
}

static PsType
cell_type(PsColumnKind kind, const PsRow *row)
{
  switch (kind) {
  case PS_COLUMN_STATUS:
    return (PsType){ CELL_SIZE, ps_status_is_problem(row->status) ? PS_TEXT_BOLD : 0,
                     ps_status_is_problem(row->status) ? ink->status[row->status] : ink->text };
  case PS_COLUMN_LABEL:
    return (PsType){ CELL_SIZE, PS_TEXT_BOLD, ink->text };
  case PS_COLUMN_NUMBER:
    return (PsType){ CELL_SIZE, PS_TEXT_RIGHT, ink->text };
  case PS_COLUMN_CODE:
    return (PsType){ 7, PS_TEXT_MONO, ink->text };
  case PS_COLUMN_TEXT:
  default:
    return (PsType){ CELL_SIZE, 0, ink->text };
  }
}

static double
column_x(const PsBlock *table, guint column)
{
  int percent = 0;

  for (guint i = 0; i < column; i++)
    percent += table->columns[i].percent;
  return (PS_BOX_WIDTH + CELL_GAP) * percent / 100;
}

/* Numbers keep their distance from text that starts right after them. */
static double
column_end(const PsBlock *table, guint column)
{
  gboolean meets_text = table->columns[column].kind == PS_COLUMN_NUMBER &&
                        column + 1 < table->n_columns &&
                        table->columns[column + 1].kind != PS_COLUMN_NUMBER;

  return column_x(table, column + 1) - (meets_text ? 2 : 1) * CELL_GAP;
}

static PsBox *
set_head(cairo_t *cr, const PsBlock *table)
{
  PsBox *box = ps_box_new(table, 0);

  for (guint i = 0; i < table->n_columns; i++) {
    PsType type = { 7.4,
                    PS_TEXT_BOLD | (table->columns[i].kind == PS_COLUMN_NUMBER ? PS_TEXT_RIGHT : 0),
                    ink->dim };
    ps_box_add_text(box, cr, column_x(table, i), 0, column_end(table, i) - column_x(table, i), type,
                    table->columns[i].title);
  }
  box->height += ROW_PADDING;
  ps_box_add_rule(box, box->height - 0.5, 0.7, ink->text);
  return box;
}

static void
set_cells(PsBox *box, cairo_t *cr, const PsBlock *table, const PsRow *row)
{
  double indent = column_x(table, 1);

  for (guint i = 0; i < table->n_columns; i++) {
    double x = column_x(table, i);
    PsType type = cell_type(table->columns[i].kind, row);
    if (table->columns[i].kind == PS_COLUMN_STATUS) {
      ps_box_add_mark(box, x, ROW_PADDING + 1, 9, row->status);
      x += 13;
    }
    ps_box_add_text(box, cr, x, ROW_PADDING + CELL_SIZE - type.size, column_end(table, i) - x, type,
                    row->cells[i]);
  }
  if (row->note)
    ps_box_add_text(box, cr, indent, box->height + 0.5, PS_BOX_WIDTH - indent,
                    table->may_wait ? (PsType){ CELL_SIZE, 0, ink->text }
                                    : (PsType){ 7.3, 0, ink->dim },
                    row->note);
  if (row->advice)
    ps_box_add_text(box, cr, indent, box->height + 0.5, PS_BOX_WIDTH - indent,
                    (PsType){ CELL_SIZE, PS_TEXT_BOLD, ink->accent }, row->advice);
}

static void
set_table(GPtrArray *boxes, cairo_t *cr, const PsBlock *table)
{
  g_autoptr(PsBox) head = table->columns[0].title ? set_head(cr, table) : NULL;

  for (guint i = 0; i < table->rows->len; i++) {
    const PsRow *row = ps_block_row(table, i);
    PsBox *box = ps_box_new(table, i == 0 ? PS_TABLE_SPACE : 0);
    box->head = head ? ps_box_ref(head) : NULL;
    box->keep_with_next =
        i + 1 == table->rows->len
            ? table->keep_with_next
            : row->is_group || (table->rows->len <= MOST_UNBROKEN_ROWS && !table->may_wait);
    if (row->is_group)
      ps_box_add_text(box, cr, 0, 8, PS_BOX_WIDTH, (PsType){ 9.2, PS_TEXT_BOLD, ink->accent },
                      row->cells[0]);
    else
      set_cells(box, cr, table, row);
    box->height += ROW_PADDING;
    ps_box_add_rule(box, box->height, 0.4, ink->grid);
    g_ptr_array_add(boxes, box);
  }
}

static PsBox *
set_block(cairo_t *cr, const PsBlock *block)
{
  if (block->kind == PS_BLOCK_VERDICT)
    return set_verdict(cr, block);
  if (block->kind == PS_BLOCK_FIGURE)
    return set_figure(cr, block);
  if (block->kind == PS_BLOCK_END_OF_SUMMARY)
    return ps_box_new(block, 0);

  PsBox *box = ps_typeset_text(cr, block->kind, block->text);
  box->block = block;
  return box;
}

GPtrArray *
ps_typeset(cairo_t *cr, const PsDoc *doc)
{
  GPtrArray *boxes = g_ptr_array_new_with_free_func((GDestroyNotify) ps_box_unref);

  for (guint i = 0; i < doc->blocks->len; i++) {
    const PsBlock *block = ps_doc_block(doc, i);
    PsBlockKind next = i + 1 < doc->blocks->len ? ps_doc_block(doc, i + 1)->kind : PS_BLOCK_HEADING;
    if (block->kind == PS_BLOCK_TABLE) {
      set_table(boxes, cr, block);
      continue;
    }
    PsBox *box = set_block(cr, block);
    /* A paragraph introduces whatever follows it in its section. */
    box->keep_with_next |= block->kind == PS_BLOCK_PARAGRAPH && next != PS_BLOCK_HEADING &&
                           next != PS_BLOCK_END_OF_SUMMARY;
    g_ptr_array_add(boxes, box);
  }
  return boxes;
}
