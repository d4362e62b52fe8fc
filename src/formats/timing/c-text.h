/* What C and device-tree source have in common: comments, the preprocessor and integer
 * expressions. Private to this folder. */
#pragma once

#include <glib.h>

typedef struct {
  char *text;         /* with comments, directives and dead branches blanked, so that places hold */
  GHashTable *macros; /* name → replacement, for those without parameters */
  guint doubtful_line; /* of an #else whose condition depends on something not in the file; or 0 */
  gsize *expanded_bytes; /* of macros so far, which ps_c_evaluate() counts and limits */
} PsCText;

void ps_c_text_init(PsCText *source, const char *text);
void ps_c_text_clear(PsCText *source);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PsCText, ps_c_text_clear)

/* NAN where @expression is malformed or uses a name that the file does not define. */
double ps_c_evaluate(const PsCText *source, const char *expression);

/* Past the string whose opening quote is at @p. It ends with its line at the latest. */
const char *ps_c_skip_string(const char *p);

/* Tells the line of places that never go backwards. Start it as { text, 1 }. */
typedef struct {
  const char *at;
  guint line;
} PsLineCounter;

guint ps_line_at(PsLineCounter *counter, const char *place);
