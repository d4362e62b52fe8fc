#include "formats/json-syntax.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/text.h"

#define MAX_INTEGER_DIGITS 18
#define MAX_KEY_BYTES 200
/* Each value is kept with its path, so these two bound the memory. */
#define MAX_PATH_BYTES 256
#define MAX_VALUES 1000000
#define DIGITS "0123456789"

typedef struct {
  const char *p, *line_start;
  guint line;
  GString *path;
  GHashTable *lines;
  GError **error;
} Scanner;

static gboolean
fail(Scanner *s, const char *cause)
{
  g_autofree char *path = ps_text_plain(s->path->str, 80);

  return ps_fail(s->error, "%u:%ld: %s%s%s", s->line,
                 g_utf8_strlen(s->line_start, s->p - s->line_start) + 1, path, *path ? ": " : "",
                 *s->p ? cause : _("the file ends too early"));
}

static void
skip_space(Scanner *s)
{
  for (; *s->p == ' ' || *s->p == '\t' || *s->p == '\n'; s->p++)
    if (*s->p == '\n') {
      s->line++;
      s->line_start = s->p + 1;
    }
}

/* The code unit of the \uXXXX at @p, or -1. */
static int
code_unit(const char *p)
{
  int unit = 0;

  if (p[0] != '\\' || p[1] != 'u')
    return -1;
  for (int i = 2; i < 6; i++) {
    if (!g_ascii_isxdigit(p[i]))
      return -1;
    unit = unit * 16 + g_ascii_xdigit_value(p[i]);
  }
  return unit;
}

static gboolean
scan_escape(Scanner *s)
{
  int unit = code_unit(s->p);

  if (s->p[1] && strchr("\"\\/bfnrt", s->p[1]))
    s->p += 2;
  else if (unit >= 0xd800 && unit < 0xdc00 && (code_unit(s->p + 6) & ~0x3ff) == 0xdc00)
    s->p += 12;
  else if (unit > 0 && (unit < 0xd800 || unit > 0xdfff))
    s->p += 6;
  else
    return fail(s, _("this is no valid escape; a backslash is written twice"));
  return TRUE;
}

static gboolean
scan_string(Scanner *s)
{
  for (s->p++; *s->p != '"';) {
    if ((guchar) *s->p < 0x20)
      return fail(s, _("the text has no closing quote, or holds a tab or line break"));
    if (*s->p != '\\')
      s->p++;
    else if (!scan_escape(s))
      return FALSE;
  }
  s->p++;
  return TRUE;
}

static gboolean
scan_number(Scanner *s)
{
  const char *digits = s->p + (*s->p == '-');
  gsize count = strspn(digits, DIGITS);
  const char *end = digits + count;

  if (count == 0)
    return fail(s, _("expected a number, a text in double quotes, true, false or null; NaN and "
                     "Infinity are no values"));
  if (*end == '.' && g_ascii_isdigit(end[1]))
    end += 1 + strspn(end + 1, DIGITS);
  if (*end == 'e' || *end == 'E') {
    const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
    if (g_ascii_isdigit(*exponent))
      end = exponent + strspn(exponent, DIGITS);
  }
  if ((count > 1 && *digits == '0') || g_ascii_isalpha(*end) || *end == '.')
    return fail(s, _("write a plain decimal number, with no unit and no leading zero"));
  if (count > MAX_INTEGER_DIGITS || !isfinite(g_ascii_strtod(s->p, NULL)))
    return fail(s, _("this number is too large"));
  s->p = end;
  return TRUE;
}

static gboolean
scan_key(Scanner *s)
{
  const char *start = s->p;

  if (*s->p != '"')
    return fail(s, g_ascii_isdigit(*s->p) ? _("numbers take a decimal point, not a comma")
                                          : _("expected a key in double quotes"));
  if (!scan_string(s))
    return FALSE;
  if (s->p - start > MAX_KEY_BYTES)
    return fail(s, _("this key is too long"));
  if (s->path->len)
    g_string_append_c(s->path, '.');
  g_string_append_len(s->path, start + 1, s->p - start - 2);
  if (g_hash_table_contains(s->lines, s->path->str)) {
    s->p = start;
    return fail(s, _("this key is given twice"));
  }
  skip_space(s);
  if (*s->p != ':')
    return fail(s, _("expected “:” after the key"));
  s->p++;
  return TRUE;
}

static gboolean scan_value(Scanner *s, int depth);

static gboolean
scan_container(Scanner *s, char closer, int depth)
{
  gsize path_length = s->path->len;

  if (depth > PS_JSON_MAX_DEPTH)
    return fail(s, _("this is nested too deeply"));
  s->p++;
  skip_space(s);
  for (guint index = 0; *s->p != closer; index++) {
    if (closer == ']')
      g_string_append_printf(s->path, "[%u]", index);
    else if (!scan_key(s))
      return FALSE;
    if (!scan_value(s, depth))
      return FALSE;
    g_string_truncate(s->path, path_length);
    skip_space(s);
    if (*s->p == closer)
      break;
    if (*s->p != ',')
      return fail(s, _("a comma or a closing bracket is missing before this"));
    s->p++;
    skip_space(s);
    if (*s->p == closer)
      return fail(s, _("remove the comma before the closing bracket"));
  }
  s->p++;
  return TRUE;
}

static gboolean
scan_value(Scanner *s, int depth)
{
  static const char *const words[] = { "true", "false", "null" };

  skip_space(s);
  if (s->path->len > MAX_PATH_BYTES)
    return fail(s, _("this is nested too deeply"));
  if (g_hash_table_size(s->lines) == MAX_VALUES)
    return fail(s, _("the file has more than a million values"));
  g_hash_table_insert(s->lines, g_strdup(s->path->str), GUINT_TO_POINTER(s->line));
  if (*s->p == '{' || *s->p == '[')
    return scan_container(s, *s->p == '{' ? '}' : ']', depth + 1);
  if (*s->p == '"')
    return scan_string(s);
  for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
    if (strncmp(s->p, words[i], strlen(words[i])) == 0) {
      s->p += strlen(words[i]);
      return TRUE;
    }
  return scan_number(s);
}

GHashTable *
ps_json_syntax_check(const char *text, GError **error)
{
  g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GString) path = g_string_new(NULL);
  Scanner s = { text, text, 1, path, lines, error };

  skip_space(&s);
  gboolean sound = *s.p == '{' ? scan_value(&s, 0)
                               : fail(&s, _("this is no JSON object: it should start with “{”"));
  skip_space(&s);
  if (sound && *s.p)
    sound = fail(&s, _("there is more text after the closing brace"));
  return sound ? g_steal_pointer(&lines) : NULL;
}
