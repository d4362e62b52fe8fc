/* An array initialiser in C, with comments, and with numbers in any base. */
#include <string.h>

#include "formats/edid/dump.h"

static const char *
skip_blank(const char *p)
{
  for (;;) {
    p += strspn(p, " \t\n,\\");
    if (g_str_has_prefix(p, "//")) {
      p += strcspn(p, "\n");
    } else if (g_str_has_prefix(p, "/*")) {
      const char *end = strstr(p + 2, "*/");
      p = end ? end + 2 : p + strlen(p);
    } else {
      return p;
    }
  }
}

/* Returns where the numbers end. */
static const char *
read_numbers(const char *p, GByteArray *bytes)
{
  while (g_ascii_isdigit(*(p = skip_blank(p)))) {
    char *end;
    guint64 value = g_ascii_strtoull(p, &end, 0);
    guint8 byte = value;
    end += strspn(end, "uU");
    if (value > 0xff || g_ascii_isalnum(*end))
      break;
    g_byte_array_append(bytes, &byte, 1);
    p = end;
  }
  return p;
}

gboolean
ps_dump_read_c_array(const char *text, GByteArray *bytes, GError **error)
{
  for (const char *p = text; (p = strchr(p, '{'));) {
    guint line = 1;
    p = read_numbers(p + 1, bytes);
    if (!ps_dump_has_header(bytes)) {
      g_byte_array_set_size(bytes, 0);
      continue;
    }
    if (*p == '}' || *p == '\0')
      return TRUE;
    for (; text < p; text++)
      line += *text == '\n';
    return ps_fail(error, _("line %u: byte %u of the array is not a number from 0 to 255"), line,
                   bytes->len);
  }
  return TRUE;
}
