#include "config.h"

#include "model/text.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#include "model/error.h"

#define MAX_NAME_CHARS 60
#define MAX_LISTED_NAMES 16

PsShort
ps_digits(double value, int digits)
{
  PsShort out = { "–" };
  char format[16];

  if (!ps_known(value))
    return out;
  if (fabs(value) >= 1e15 || (value != 0 && fabs(value) < 1e-15)) {
    g_ascii_formatd(out.str, sizeof out.str, "%.6g", value);
    return out;
  }
  /* Most numbers are whole, and printf is far quicker with an integer. */
  if (value == trunc(value)) {
    g_snprintf(out.str, sizeof out.str, "%" G_GINT64_FORMAT, (gint64) value);
    return out;
  }
  int magnitude = (int) floor(log10(fabs(value)));
  g_snprintf(format, sizeof format, "%%.%df", MAX(0, digits - 1 - magnitude));
  g_ascii_formatd(out.str, sizeof out.str, format, value);
  if (strchr(out.str, '.')) {
    char *last = out.str + strlen(out.str) - 1;
    while (*last == '0')
      *last-- = '\0';
    if (*last == '.')
      *last = '\0';
  }
  return out;
}

const char *
ps_unit_label(const char *unit)
{
  /* Translators: the unit of a picture's height. */
  return g_strcmp0(unit, "lines") == 0 ? C_("unit", "lines") : unit;
}

PsShort
ps_amount(double value, const char *unit)
{
  PsShort out = ps_digits(value, 5);

  if (ps_known(value) && unit && *unit) {
    if (!g_str_equal(unit, "°"))
      g_strlcat(out.str, " ", sizeof out.str);
    g_strlcat(out.str, ps_unit_label(unit), sizeof out.str);
  }
  return out;
}

gboolean
ps_parse_number(const char *text, double *value, GError **error)
{
  g_autofree char *shown = ps_text_plain(text, MAX_NAME_CHARS);
  g_autofree char *copy = g_strstrip(g_strdup(text));
  char *comma = strchr(copy, ',');
  char *end = NULL;

  if (comma) {
    if (strspn(comma + 1, "0123456789") == 3 && comma[4] == '\0' && copy[0] != '0')
      return ps_fail_as(
          error, PS_ERROR_AMBIGUOUS,
          _("“%s” can be read in two ways: use a decimal point and no thousands separator"), shown);
    *comma = '.';
  }
  double number = g_ascii_strtod(copy, &end);
  if (end == copy || *end != '\0' || !isfinite(number) || strpbrk(copy, "xX"))
    return ps_fail(error, _("“%s” is not a number"), shown);
  *value = number;
  return TRUE;
}

char *
ps_name_fold(const char *name)
{
  GString *folded = g_string_new(NULL);

  for (const char *p = name; *p; p++)
    if (g_ascii_isalnum(*p) || (guchar) *p >= 0x80)
      g_string_append_c(folded, g_ascii_tolower(*p));
  return g_string_free(folded, FALSE);
}

gboolean
ps_name_equal(const char *a, const char *b)
{
  if (!a || !b)
    return FALSE;
  g_autofree char *folded_a = ps_name_fold(a);
  g_autofree char *folded_b = ps_name_fold(b);
  return *folded_a ? g_str_equal(folded_a, folded_b) : g_str_equal(a, b);
}

int
ps_name_index(const char *name, const char *const *names)
{
  for (int i = 0; names[i]; i++)
    if (ps_name_equal(name, names[i]))
      return i;
  return -1;
}

/* Levenshtein's distance, over the first MAX_NAME_CHARS bytes. */
static int
edit_distance(const char *a, const char *b)
{
  int length_a = (int) MIN(strlen(a), MAX_NAME_CHARS);
  int length_b = (int) MIN(strlen(b), MAX_NAME_CHARS);
  int row[MAX_NAME_CHARS + 1] = { 0 };

  for (int j = 0; j <= length_b; j++)
    row[j] = j;
  for (int i = 1; i <= length_a; i++) {
    int diagonal = row[0];
    row[0] = i;
    for (int j = 1; j <= length_b; j++) {
      int best = MIN(diagonal + (a[i - 1] != b[j - 1]), MIN(row[j], row[j - 1]) + 1);
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row[length_b];
}

static const char *
nearest_name(const char *name, const char *const *names)
{
  g_autofree char *wanted = ps_name_fold(name);
  const char *nearest = NULL;
  int least = MAX(2, (int) strlen(wanted) / 3) + 1;

  for (int i = 0; names[i]; i++) {
    g_autofree char *candidate = ps_name_fold(names[i]);
    int distance = edit_distance(wanted, candidate);
    if (strlen(wanted) >= 3 && strstr(candidate, wanted))
      distance = MIN(distance, 2);
    if (distance < least) {
      least = distance;
      nearest = names[i];
    }
  }
  return nearest;
}

gboolean
ps_fail_unknown(GError **error, const char *kind, const char *name, const char *const *names)
{
  g_autofree char *shown = ps_text_plain(name, MAX_NAME_CHARS);
  const char *nearest = nearest_name(name, names);
  g_autoptr(GString) list = g_string_new(NULL);

  if (nearest)
    /* Translators: the first %s is a kind of thing, such as "panel" or "key". */
    return ps_fail(error, _("unknown %s “%s”; did you mean “%s”?"), kind, shown, nearest);
  if (!names[0])
    return ps_fail(error, _("unknown %s “%s”; there is none to choose from"), kind, shown);
  for (int i = 0; names[i] && i <= MAX_LISTED_NAMES; i++)
    g_string_append_printf(list, "%s%s", i ? ", " : "", i < MAX_LISTED_NAMES ? names[i] : "…");
  return ps_fail(error, _("unknown %s “%s”; choose from: %s"), kind, shown, list->str);
}

int
ps_name_lookup(const char *kind, const char *name, const char *const *names, GError **error)
{
  int index = ps_name_index(name, names);

  if (index < 0)
    ps_fail_unknown(error, kind, name, names);
  return index;
}

char *
ps_text_plain(const char *text, gsize max_chars)
{
  g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
  GString *plain = g_string_new(NULL);
  gsize count = 0;

  for (const char *p = valid; *p; p = g_utf8_next_char(p)) {
    gunichar c = g_utf8_get_char(p);
    if (count++ == max_chars) {
      g_string_append(plain, "…");
      break;
    }
    gboolean breaks =
        g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029 || c == 0xfffe || c == 0xffff;
    g_string_append_unichar(plain, breaks ? ' ' : c);
  }
  return g_string_free(plain, FALSE);
}

char *
ps_text_identifier(const char *text, char filler)
{
  GString *name = g_string_new(NULL);

  for (const char *p = text; *p && name->len < MAX_NAME_CHARS; p++) {
    if (g_ascii_isalnum(*p))
      g_string_append_c(name, g_ascii_tolower(*p));
    else if (name->len && name->str[name->len - 1] != filler)
      g_string_append_c(name, filler);
  }
  if (name->len && name->str[name->len - 1] == filler)
    g_string_truncate(name, name->len - 1);
  if (!g_ascii_isalpha(name->str[0]))
    g_string_prepend(name, "lcd");
  return g_string_free(name, FALSE);
}

void
ps_locale_init(void)
{
  const char *folder = g_getenv("PANELSCOPE_LOCALEDIR");

  (void) setlocale(LC_ALL, "");
  (void) setlocale(LC_NUMERIC, "C");
  bindtextdomain(GETTEXT_PACKAGE, folder ? folder : PS_LOCALEDIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}
