/* What the two halves of the VCD reader share. Private to this folder. */
#pragma once

#include <string.h>

#include "formats/capture/source.h"
#include "formats/capture/table-cell.h"

/* Identifiers of up to three characters are looked up in an array, and the rest by hash. */
#define PS_VCD_ID_BASE 95
#define PS_VCD_SHORT_ID 3

/* What one identifier stands for. */
typedef struct {
  PsWave *wave; /* NULL for text and events, which have no level */
  guint64 changed_tick;
  float value;
} PsVcdSignal;

typedef struct {
  PsSource *source;
  PsCapture *capture;
  const char *cursor, *end; /* in the present chunk, which ends with a line */
  gsize line;
  GError *read_error; /* why the tokens ended early */

  GHashTable *signals; /* owns every PsVcdSignal, by identifier */
  PsVcdSignal **short_ids;
  double tick_s, resolution_s;
} PsVcd;

/* Moves to the next chunk. FALSE at the end of the file, or with read_error set. */
gboolean ps_vcd_refill(PsVcd *vcd);

/* The next word, which lasts until the next call. */
static inline gboolean
ps_vcd_token(PsVcd *vcd, PsSpan *token)
{
  const char *p = vcd->cursor;

  while (G_UNLIKELY(p == vcd->end) || (guchar) *p <= ' ') {
    if (p != vcd->end)
      vcd->line += *p++ == '\n';
    else if (ps_vcd_refill(vcd))
      p = vcd->cursor;
    else
      return FALSE;
  }
  token->start = p;
  while ((guchar) *p > ' ')
    p++;
  vcd->cursor = token->end = p;
  return TRUE;
}

static inline gboolean
ps_vcd_token_is(PsSpan token, const char *word)
{
  return (gsize) (token.end - token.start) == strlen(word) &&
         g_ascii_strncasecmp(token.start, word, strlen(word)) == 0;
}

/* The place of @id in short_ids, or 0 where it has none. */
static inline guint
ps_vcd_short_id(PsSpan id)
{
  guint index = 0;

  if (id.end - id.start > PS_VCD_SHORT_ID)
    return 0;
  for (const char *p = id.end; p-- > id.start;) {
    if ((guchar) *p > '~')
      return 0;
    index = index * PS_VCD_ID_BASE + (guchar) *p - ' ';
  }
  return index;
}

/* The words up to the next $end, of a long comment only the first; NULL if the file ends first. */
GStrv ps_vcd_words(PsVcd *vcd);

/* Reads up to and including $enddefinitions, and adds the capture's channels. */
gboolean ps_vcd_read_header(PsVcd *vcd, const PsCaptureOptions *options, GError **error);
