/* The cells of a table's lines, and the numbers in them. Private to this folder. */
#pragma once

#include <glib.h>

typedef struct {
  char separator; /* a space stands for any run of blanks */
  char decimal;   /* '.' or ',' */
} PsPunctuation;

typedef struct {
  const char *start, *end; /* without blanks and quotes round it */
} PsSpan;

/* Finds the cell at *@cursor and moves that past its separator. Returns FALSE once the line, which
 * ends at @line_end, has no more cells. */
gboolean ps_cell_next(const char **cursor, const char *line_end, char separator, PsSpan *cell);

typedef enum {
  PS_CELL_EMPTY,
  PS_CELL_NUMBER, /* an infinity for a clipped sample, NAN for a missing one */
  PS_CELL_STAMP,  /* an ISO 8601 date and time */
  PS_CELL_TEXT,
} PsCellKind;

/* A stamp is given in seconds from *@epoch_s, which is set to its whole seconds if it is NAN, so
 * that nanoseconds survive. A @decimal of 0 takes either mark. */
PsCellKind ps_cell_parse(PsSpan cell, char decimal, double *epoch_s, double *value);

/* The common case, quickly: reads a plain decimal number at @p, which must be followed by padding.
 * Returns its end, or NULL where it takes ps_cell_parse() to tell. */
static inline const char *
ps_scan_number(const char *p, char decimal, double *value)
{
  static const double tens[] = { 1e-30, 1e-29, 1e-28, 1e-27, 1e-26, 1e-25, 1e-24, 1e-23, 1e-22,
                                 1e-21, 1e-20, 1e-19, 1e-18, 1e-17, 1e-16, 1e-15, 1e-14, 1e-13,
                                 1e-12, 1e-11, 1e-10, 1e-9,  1e-8,  1e-7,  1e-6,  1e-5,  1e-4,
                                 1e-3,  1e-2,  1e-1,  1e0,   1e1,   1e2,   1e3,   1e4,   1e5,
                                 1e6,   1e7,   1e8,   1e9,   1e10,  1e11,  1e12 };
  const int least_power = -30;
  /* Noise makes signs random, so they are handled without a branch. */
  int negative = *p == '-', exponent = 0;
  guint64 mantissa = 0;

  p += negative | (*p == '+');
  const char *start = p;
  for (; (guchar) (*p - '0') < 10; p++)
    mantissa = mantissa * 10 + (guchar) (*p - '0');
  gsize digits = p - start;
  if (*p == decimal) {
    const char *fraction = ++p;
    for (; (guchar) (*p - '0') < 10; p++)
      mantissa = mantissa * 10 + (guchar) (*p - '0');
    exponent = (int) (fraction - p);
    digits += p - fraction;
  }
  if (digits - 1 >= 19)
    return NULL;
  if ((*p | 0x20) == 'e') {
    int down = p[1] == '-', power = 0;
    const char *first = p += 1 + (down | (p[1] == '+'));
    for (; (guchar) (*p - '0') < 10 && p - first < 4; p++)
      power = power * 10 + (*p - '0');
    if (p == first)
      return NULL;
    exponent += power * (1 - 2 * down);
  }
  if ((gsize) (exponent - least_power) >= G_N_ELEMENTS(tens))
    return NULL;
  /* Within two units of a double's last place, and far quicker than dividing. */
  *value = (1 - 2 * negative) * ((double) mantissa * tens[exponent - least_power]);
  return p;
}
