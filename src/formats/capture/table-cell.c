#include "formats/capture/table-cell.h"

#include <math.h>
#include <string.h>

#define MAX_NUMBER_BYTES 64
/* SCPI instruments write 9.9E+37 for a value off the scale, and 9.91E+37 for none at all. */
#define SCPI_OVERRANGE 9.89e37
#define SCPI_NO_VALUE 9.91e37

static gboolean
is_blank(char c, char separator)
{
  return c == ' ' || c == '\r' || c == '\x1a' || (c == '\t' && separator != '\t');
}

/* Where the cell at @p ends: a separator inside quotes, or inside "V(a,b)", does not count. */
static const char *
cell_end(const char *p, const char *line_end, char separator)
{
  const char *closing = *p == '"' ? memchr(p + 1, '"', line_end - p - 1) : NULL;

  if (!closing && line_end - p > 2 && (*p | 0x20) == 'v' && p[1] == '(')
    closing = memchr(p, ')', line_end - p);
  for (p = closing ? closing : p; p < line_end; p++)
    if (separator == ' ' ? is_blank(*p, separator) : *p == separator)
      break;
  return p;
}

gboolean
ps_cell_next(const char **cursor, const char *line_end, char separator, PsSpan *cell)
{
  const char *p = *cursor;

  while (p < line_end && is_blank(*p, separator))
    p++;
  if (p >= line_end)
    return FALSE;

  const char *end = cell_end(p, line_end, separator);
  *cursor = MIN(end + 1, line_end);
  while (end > p && is_blank(end[-1], separator))
    end--;
  if (end - p >= 2 && *p == '"' && end[-1] == '"')
    for (p++, end--; p < end && *p == ' ';)
      p++;
  *cell = (PsSpan){ p, end };
  return TRUE;
}

static gboolean
parse_marker(const char *text, double *value)
{
  static const char *const clipped[] = {
    "inf", "infinity", "∞", "1.#inf", "overrange", "ovl", NULL
  };
  static const char *const missing[] = { "nan", "n/a", "#n/a", "na", "null",
                                         "--",  "-",   "x",    "z",  NULL };
  g_autofree char *lower = g_ascii_strdown(text, -1);
  const char *bare = lower + (*lower == '-' || *lower == '+');

  *value = g_strv_contains(clipped, bare) ? (*lower == '-' ? -INFINITY : INFINITY) : NAN;
  return isinf(*value) || g_strv_contains(missing, lower) || g_str_equal(bare, "nan");
}

static gboolean
parse_stamp(char *text, double *epoch_s, double *value)
{
  char *mark = strpbrk(text, ".,");
  double fraction = 0;

  if (strlen(text) < strlen("2000-01-01T00:00:00") || text[4] != '-' || text[7] != '-')
    return FALSE;
  if (mark) {
    char *end = NULL;
    *mark = '.';
    fraction = g_ascii_strtod(mark, &end);
    memmove(mark, end, strlen(end) + 1);
  }
  g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
  g_autoptr(GDateTime) moment = g_date_time_new_from_iso8601(text, utc);
  if (!moment)
    return FALSE;
  if (isnan(*epoch_s))
    *epoch_s = (double) g_date_time_to_unix(moment);
  *value = ((double) g_date_time_to_unix(moment) - *epoch_s) + fraction;
  return TRUE;
}

/* Makes @text a C number. A mark other than @decimal may only separate thousands. */
static gboolean
normalise(char *text, char decimal)
{
  char *out = text;

  if (g_str_has_prefix(text, "−")) {
    text[0] = '-';
    memmove(text + 1, text + strlen("−"), strlen(text + strlen("−")) + 1);
  }
  /* Nobody groups thousands before an exponent. */
  if (!decimal || strpbrk(text, "eE")) {
    const char *comma = strrchr(text, ','), *point = strrchr(text, '.');
    decimal = comma && (!point || comma > point) ? ',' : '.';
  }
  for (const char *in = text; *in; in++) {
    if (*in == decimal || (*in != '.' && *in != ','))
      *out++ = *in == decimal ? '.' : *in;
    else if (out == text || !g_ascii_isdigit(out[-1]) || strspn(in + 1, "0123456789") != 3 ||
             memchr(text, '.', out - text) || text[*text == '-'] == '0')
      return FALSE;
  }
  *out = '\0';
  return TRUE;
}

static gboolean
parse_number(char *text, char decimal, double *value)
{
  char *end = NULL;

  if (!normalise(text, decimal) || !strpbrk(text, "0123456789"))
    return FALSE;
  *value = g_ascii_strtod(text, &end); /* takes a pod's 0xFF too */
  if (fabs(*value) > SCPI_OVERRANGE)
    *value = *value == SCPI_NO_VALUE ? NAN : copysign(INFINITY, *value);
  return end > text && *end == '\0';
}

PsCellKind
ps_cell_parse(PsSpan cell, char decimal, double *epoch_s, double *value)
{
  char text[MAX_NUMBER_BYTES] = "", copy[MAX_NUMBER_BYTES];
  gsize length = cell.end - cell.start;

  *value = NAN;
  if (length == 0)
    return PS_CELL_EMPTY;
  if (length >= sizeof text || memchr(cell.start, 0, length))
    return PS_CELL_TEXT;
  memcpy(text, cell.start, length);
  if (parse_number(memcpy(copy, text, sizeof copy), decimal, value) || parse_marker(text, value))
    return PS_CELL_NUMBER;
  return parse_stamp(text, epoch_s, value) ? PS_CELL_STAMP : PS_CELL_TEXT;
}
