/* What a report says, apart from how it is set: a list of blocks that hold plain text. The PDF and
 * the HTML writer both set all of it, and know nothing else of the design.
 *
 * Any text may be handed in. It is copied as valid UTF-8 with no control characters but line feeds,
 * and cut with an ellipsis after PS_DOC_MAX_CHARS. */
#pragma once

#include <cairo.h>

#include "check/finding.h"

#define PS_DOC_MAX_CHARS 20000
#define PS_DOC_MAX_COLUMNS 7

/* Every figure is drawn this wide, and then scaled to the page. */
#define PS_FIGURE_WIDTH 760.0

typedef enum {
  PS_BLOCK_LABEL, /* the line above the title */
  PS_BLOCK_TITLE,
  PS_BLOCK_HEADING, /* opens a section */
  PS_BLOCK_SUBHEADING,
  PS_BLOCK_PARAGRAPH,
  PS_BLOCK_CODE,
  PS_BLOCK_VERDICT,
  PS_BLOCK_TABLE,
  PS_BLOCK_FIGURE,
  PS_BLOCK_END_OF_SUMMARY, /* on paper, what comes before it is the first page */
} PsBlockKind;

typedef enum {
  PS_COLUMN_TEXT,
  PS_COLUMN_LABEL,  /* names its row */
  PS_COLUMN_STATUS, /* the row's status as a shape, and the cell's text in its colour */
  PS_COLUMN_NUMBER,
  PS_COLUMN_CODE,
} PsColumnKind;

typedef struct {
  const char *title; /* not copied; NULL in a table with no head */
  int percent;       /* of the table's width */
  PsColumnKind kind;
} PsColumn;

typedef struct {
  char *cells[PS_DOC_MAX_COLUMNS];
  PsStatus status;
  gboolean is_group;   /* the first cell heads the rows that follow */
  char *note, *advice; /* run below the cells, from the second column on; or NULL */
} PsRow;

typedef void (*PsFigureFunc)(cairo_t *cr, double width, double height, gconstpointer data);

typedef struct {
  PsBlockKind kind;
  gboolean keep_with_next; /* on paper, where there is room */
  char *text;              /* of a verdict, its headline; of a figure, its caption */
  char *detail; /* of a verdict, the sentences below; of a figure, what it shows in words */

  PsStatus status; /* a verdict's */
  guint counts[PS_N_STATUSES];

  PsColumn columns[PS_DOC_MAX_COLUMNS]; /* a table's */
  guint n_columns;
  GPtrArray *rows;   /* PsRow */
  gboolean may_wait; /* rows that the first page has no room for go to the second */

  double height; /* a figure's */
  PsFigureFunc draw;
  gpointer data;
} PsBlock;

typedef struct {
  char *title, *footer, *creator;
  GDateTime *date;   /* in UTC */
  GPtrArray *blocks; /* PsBlock */
} PsDoc;

#define ps_doc_block(doc, i) ((const PsBlock *) g_ptr_array_index((doc)->blocks, i))
#define ps_block_row(block, i) ((const PsRow *) g_ptr_array_index((block)->rows, i))

PsDoc *ps_doc_new(const char *title, const char *footer, const char *creator, GDateTime *date);
void ps_doc_free(PsDoc *doc);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsDoc, ps_doc_free)

PsBlock *ps_doc_add(PsDoc *doc, PsBlockKind kind, const char *text);
void ps_doc_add_verdict(PsDoc *doc,
                        PsStatus status,
                        const char *headline,
                        const char *detail,
                        const GPtrArray *findings);

/* Takes @data, which is freed with g_free(). */
void ps_doc_add_figure(PsDoc *doc,
                       const char *caption,
                       const char *description,
                       double height,
                       PsFigureFunc draw,
                       gpointer data);

/* @columns ends with one of no width. */
PsBlock *ps_doc_add_table(PsDoc *doc, const PsColumn *columns);

/* One string, never NULL, for each column. */
PsRow *ps_block_add_row(PsBlock *table, ...);
void ps_block_add_group(PsBlock *table, const char *title);

/* Either may be NULL. */
void ps_row_annotate(PsRow *row, const char *note, const char *advice);

/* A table of labels and what is said of each, and one of its rows. */
PsBlock *ps_doc_add_facts(PsDoc *doc);
void ps_block_add_fact(PsBlock *table, const char *label, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
