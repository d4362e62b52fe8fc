/* Numbers and names as text. Nothing here depends on the locale. */
#pragma once

#include <glib.h>
#include <math.h>

/* Throughout Panelscope a number that is not known is NAN. */
#define ps_known(number) (!isnan(number))

/* @number, or @fallback where it is not known. */
static inline double
ps_or(double number, double fallback)
{
  return ps_known(number) ? number : fallback;
}

/* A short string returned by value. `.str` of a temporary lasts to the end of the expression. */
typedef struct {
  char str[64];
} PsShort;

/* @value with at most @digits significant digits and no trailing zeros. Whole numbers are never
 * rounded. An unknown value is a dash. */
PsShort ps_digits(double value, int digits);

/* @unit for people. Symbols stay as they are, and a word is translated. */
const char *ps_unit_label(const char *unit);

/* "61.5 MHz". @unit may be NULL or empty. */
PsShort ps_amount(double value, const char *unit);

/* For use as printf arguments: for people, with a unit, and for files. */
#define PS_NUM(value) (ps_digits(value, 5).str)
#define PS_AMOUNT(value, unit) (ps_amount(value, unit).str)
#define PS_EXACT(value) (ps_digits(value, 13).str)

/* Reads the whole of @text as one finite decimal number. A decimal comma is taken, except where
 * it could separate thousands ("1,000"). */
gboolean ps_parse_number(const char *text, double *value, GError **error);

/* @name in lower case, without spaces and punctuation. */
char *ps_name_fold(const char *name);

/* Whether two names are equal once folded. NULL equals nothing. */
gboolean ps_name_equal(const char *a, const char *b);

/* The index of @name in the NULL-terminated @names, compared folded, or -1. */
int ps_name_index(const char *name, const char *const *names);

/* Sets @error to say that @name is no known @kind ("panel", "key"), naming the nearest of the
 * NULL-terminated @names, or listing them where none is near. Returns FALSE. */
gboolean
ps_fail_unknown(GError **error, const char *kind, const char *name, const char *const *names);

/* Like ps_name_index(), with the error of ps_fail_unknown() where it gives -1. */
int ps_name_lookup(const char *kind, const char *name, const char *const *names, GError **error);

/* A user's @text as one line of valid UTF-8 with no control characters, cut to @max_chars. */
char *ps_text_plain(const char *text, gsize max_chars);

/* A user's @text reduced to ASCII letters, digits and @filler, starting with a letter: safe as a
 * name in generated code. */
char *ps_text_identifier(const char *text, char filler);

/* Takes the user's language, but keeps the decimal point. PANELSCOPE_LOCALEDIR names another folder
 * of translations, for running from a build tree. */
void ps_locale_init(void);
