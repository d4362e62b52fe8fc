#include "formats/timing/c-text.h"

#include <string.h>

#include "model/text.h"

#define MAX_NESTING 64
#define MAX_MACRO_BYTES 1000

guint
ps_line_at(PsLineCounter *counter, const char *place)
{
  for (; counter->at < place; counter->at++)
    counter->line += *counter->at == '\n';
  return counter->line;
}

const char *
ps_c_skip_string(const char *p)
{
  for (p++; *p && *p != '"' && *p != '\n'; p++)
    p += *p == '\\' && p[1];
  return p + (*p == '"');
}

static void
blank(char *from, const char *to)
{
  for (; from < to; from++)
    if (*from != '\n')
      *from = ' ';
}

static void
blank_comments(char *p)
{
  while (*p) {
    char *end = p + 1;
    if (p[0] == '/' && p[1] == '*') {
      end = strstr(p + 2, "*/");
      blank(p, end = end ? end + 2 : p + strlen(p));
    } else if (p[0] == '/' && p[1] == '/') {
      blank(p, end = p + strcspn(p, "\n"));
    } else if (*p == '"') {
      end = p + (ps_c_skip_string(p) - p);
    }
    p = end;
  }
}

typedef struct {
  gboolean live, taken, doubtful;
} Branch;

typedef struct {
  PsCText *source;
  Branch branches[MAX_NESTING];
  int depth, excess;
} Preprocessor;

static gboolean
is_live(const Preprocessor *pp)
{
  for (int i = 0; i < pp->depth; i++)
    if (!pp->branches[i].live)
      return FALSE;
  return TRUE;
}

/* A condition that the file does not settle is taken to hold. */
static void
enter_branch(Preprocessor *pp, Branch *branch, const char *word, const char *rest)
{
  gboolean asks_name = g_str_has_suffix(word, "def");
  double value = asks_name ? (g_hash_table_contains(pp->source->macros, rest)
                                  ? (double) !g_str_equal(word, "ifndef")
                                  : NAN)
                           : ps_c_evaluate(pp->source, rest);

  branch->live = !branch->taken && value != 0;
  branch->doubtful |= !branch->taken && !ps_known(value);
  branch->taken |= branch->live;
}

static void
run_directive(Preprocessor *pp, const char *word, const char *rest, guint line)
{
  Branch *top = pp->depth && !pp->excess ? &pp->branches[pp->depth - 1] : NULL;
  gsize name_length = strspn(rest, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");

  if (g_str_has_prefix(word, "if") && pp->depth == MAX_NESTING) {
    pp->excess++;
    pp->source->doubtful_line = line;
  } else if (g_str_has_prefix(word, "if")) {
    pp->branches[pp->depth] = (Branch){ 0 };
    enter_branch(pp, &pp->branches[pp->depth++], word, rest);
  } else if (g_str_has_prefix(word, "el") && top) {
    if (top->doubtful && !pp->source->doubtful_line)
      pp->source->doubtful_line = line;
    enter_branch(pp, top, word, g_str_equal(word, "else") ? "1" : rest);
  } else if (g_str_equal(word, "endif")) {
    pp->depth -= top != NULL;
    pp->excess -= pp->excess > 0;
  } else if (g_str_equal(word, "define") && is_live(pp) && rest[name_length] != '(') {
    g_hash_table_insert(pp->source->macros, g_strndup(rest, name_length),
                        g_strdup(strlen(rest) > MAX_MACRO_BYTES ? "?" : rest + name_length));
  }
}

/* A device tree's own "#address-cells" is no directive. */
static const char *
directive_at(const char *line, const char **rest)
{
  static const char *const words[] = { "include", "define", "undef", "ifdef", "ifndef",  "if",
                                       "elif",    "else",   "endif", "error", "warning", "pragma" };

  line += strspn(line, " \t");
  if (*line++ != '#')
    return NULL;
  line += strspn(line, " \t");
  for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
    if (strncmp(line, words[i], strlen(words[i])) == 0 &&
        !g_ascii_isalnum(*(*rest = line + strlen(words[i]))) && **rest != '-')
      return words[i];
  *rest = line;
  return g_ascii_isdigit(*line) ? "line" : NULL;
}

void
ps_c_text_init(PsCText *source, const char *text)
{
  Preprocessor pp = { source };

  *source =
      (PsCText){ g_strdup(text), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free) };
  source->expanded_bytes = g_new0(gsize, 1);
  blank_comments(source->text);

  PsLineCounter lines = { source->text, 1 };
  for (char *line = source->text, *end = NULL; *line; line = end + (*end != '\0')) {
    const char *rest = NULL, *word = directive_at(line, &rest);
    end = line + strcspn(line, "\n");
    while (word && *end && end[-1] == '\\')
      end += 1 + strcspn(end + 1, "\n");
    if (word) {
      g_autofree char *argument =
          g_strstrip(g_strdelimit(g_strndup(rest, end - rest), "\\\n", ' '));
      run_directive(&pp, word, argument, ps_line_at(&lines, line));
    }
    if (word || !is_live(&pp))
      blank(line, end);
  }
}

void
ps_c_text_clear(PsCText *source)
{
  g_free(source->text);
  g_free(source->expanded_bytes);
  g_clear_pointer(&source->macros, g_hash_table_unref);
}
