#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/c-text.h"
#include "formats/timing/tree.h"
#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

#define BLANKS " \t\n"
#define WORD G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"
#define NAME WORD ",.+*#?@-"
#define MAX_LABELS 8

typedef struct {
  PsTree *tree;
  const PsCText *source;
  const char *p;
  PsLineCounter lines;
} Parser;

static char
peek(Parser *parser)
{
  parser->p += strspn(parser->p, BLANKS);
  return *parser->p;
}

static gboolean
accept(Parser *parser, const char *token)
{
  if (!peek(parser) || strncmp(parser->p, token, strlen(token)) != 0)
    return FALSE;
  parser->p += strlen(token);
  return TRUE;
}

static const char *
skip_parentheses(const char *p)
{
  for (int open = 0; *p && *p != ';' && (open += (*p == '(') - (*p == ')')) > 0;)
    p++;
  return p + (*p == ')');
}

/* A name, a reference, a number, a macro with its arguments, or an expression. At least one byte.
 */
static char *
take_token(Parser *parser, const char *characters)
{
  const char *start = parser->p, *p = start + (*start == '&');

  if (*start == '&' && *p == '{')
    p += strcspn(p, "};\n") + (p[strcspn(p, "};\n")] == '}');
  else
    p += strspn(p, *start == '&' ? WORD : characters);
  if (*p == '(')
    p = skip_parentheses(p);
  parser->p = MAX(p, start + (*start != '\0'));
  return g_strndup(start, parser->p - start);
}

static void
add_cell(Parser *parser, PsProperty *property)
{
  char *text = take_token(parser, WORD ".-");

  if (*parser->p == ':' || g_str_equal(text, ",")) { /* a label on a cell, or a C habit */
    parser->p += *parser->p == ':';
    g_free(text);
  } else {
    *(PsCell32 *) ps_array_add(property->cells) =
        (PsCell32){ ps_c_evaluate(parser->source, text), text };
  }
}

static void
add_string(PsProperty *property, const char *quote, const char *end)
{
  g_ptr_array_add(property->strings, g_strndup(quote + 1, MAX(0, end - quote - 2)));
}

static void
read_value(Parser *parser, PsProperty *property)
{
  if (accept(parser, "/bits/") && peek(parser))
    g_free(take_token(parser, WORD));
  if (accept(parser, "<")) {
    while (!accept(parser, ">") && *parser->p && *parser->p != ';')
      add_cell(parser, property);
  } else if (*parser->p == '"') {
    const char *quote = parser->p;
    add_string(property, quote, parser->p = ps_c_skip_string(quote));
  } else if (*parser->p == '[') {
    parser->p += strcspn(parser->p, "];");
    accept(parser, "]");
  } else if (*parser->p && *parser->p != ';') {
    add_cell(parser, property);
    const PsCell32 *cell = property->cells->len
                               ? &g_array_index(property->cells, PsCell32, property->cells->len - 1)
                               : NULL;
    const char *replacement = cell ? g_hash_table_lookup(parser->source->macros, cell->text) : NULL;
    const char *quote = replacement ? strchr(replacement, '"') : NULL;
    if (quote)
      add_string(property, quote, ps_c_skip_string(quote));
  }
}

static void
read_property(Parser *parser, PsNode *node, const char *name, guint line)
{
  PsProperty *property = ps_node_add_property(node, name, line);

  if (accept(parser, "=")) {
    do
      read_value(parser, property);
    while (accept(parser, ","));
  }
  if (g_str_has_suffix(name, "phandle") && ps_known(ps_node_number(node, name)))
    g_hash_table_insert(parser->tree->labels, g_strdup(PS_EXACT(ps_node_number(node, name))), node);
}

/* Returns whether the statement was one of the two deletions. */
static gboolean
read_deletion(Parser *parser, PsNode *node)
{
  gboolean of_node = accept(parser, "/delete-node/");

  if (!of_node && !accept(parser, "/delete-property/"))
    return FALSE;
  peek(parser);
  g_autofree char *name = take_token(parser, NAME);
  PsNode *doomed =
      *name == '&' ? ps_tree_resolve(parser->tree, name) : g_hash_table_lookup(node->by_name, name);
  if (of_node && doomed)
    doomed->deleted = TRUE;
  if (!of_node)
    g_hash_table_remove(node->properties, name);
  return TRUE;
}

/* "/dts-v1/", "/plugin/", "/include/" and the like say nothing about a panel. */
static gboolean
skip_keyword(Parser *parser)
{
  gsize length = *parser->p == '/' ? strspn(parser->p + 1, WORD "-") : 0;

  if (length == 0 || parser->p[length + 1] != '/')
    return FALSE;
  parser->p += length + 2;
  if (peek(parser) == '"')
    parser->p = ps_c_skip_string(parser->p);
  return TRUE;
}

static PsNode *
open_node(Parser *parser, PsNode *parent, const char *name, guint line)
{
  PsNode *root = parser->tree->nodes->pdata[0];
  PsNode *node = g_str_equal(name, "/") ? root
                 : *name == '&'         ? ps_tree_resolve(parser->tree, name)
                                        : NULL;

  if (!node)
    node = ps_tree_child(parser->tree, *name == '&' ? root : parent, name, line);
  if (*name == '&')
    g_hash_table_insert(parser->tree->labels, g_strdup(name), node);
  return node;
}

static int
depth_of(const PsNode *node)
{
  int depth = 0;

  for (; node->parent; node = node->parent)
    depth++;
  return depth;
}

/* Returns the node that the statement opens, or NULL. */
static PsNode *
read_statement(Parser *parser, PsNode *node)
{
  g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
  guint line = ps_line_at(&parser->lines, parser->p);
  g_autofree char *name = take_token(parser, NAME);

  while (labels->len < MAX_LABELS && accept(parser, ":") && peek(parser)) {
    g_ptr_array_add(labels, g_strconcat("&", name, NULL));
    g_free(name);
    name = take_token(parser, NAME);
  }
  if (!accept(parser, "{")) {
    read_property(parser, node, name, line);
    return NULL;
  }
  PsNode *opened = open_node(parser, node, name, line);
  for (guint i = 0; i < labels->len; i++)
    g_hash_table_insert(parser->tree->labels, g_strdup(labels->pdata[i]), opened);
  return opened;
}

static guint
last_include_line(const char *text)
{
  g_autoptr(GRegex) regex = g_regex_new(
      "^[ \\t]*(?:#[ \\t]*include|/include/)[ \\t]*[\"<][^\">\\n]{1,300}\\.dts[io]?[\">]",
      G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  int start = -1;

  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL))
    g_match_info_fetch_pos(match, 0, &start, NULL);
  return start < 0 ? 0 : ps_line_at(&(PsLineCounter){ text, 1 }, text + start);
}

PsTree *
ps_tree_from_source(const char *text, GError **error)
{
  g_auto(PsCText) source = { 0 };
  g_autoptr(PsTree) tree = ps_tree_new();
  PsNode *stack[PS_TREE_MAX_DEPTH + 1] = { tree->nodes->pdata[0] };
  int depth = 0;

  ps_c_text_init(&source, text);
  tree->doubtful_line = source.doubtful_line;
  tree->last_include_line = last_include_line(text);
  for (Parser parser = { tree, &source, source.text, { source.text, 1 } }; peek(&parser);) {
    if (accept(&parser, "}")) {
      depth -= depth > 0; /* a pasted fragment may close more than it opens */
      continue;
    }
    if (accept(&parser, ";") || read_deletion(&parser, stack[depth]) || skip_keyword(&parser))
      continue;
    PsNode *opened = read_statement(&parser, stack[depth]);
    if (opened && MAX(depth + 1, depth_of(opened)) > PS_TREE_MAX_DEPTH) {
      g_set_error(error, PS_ERROR, PS_ERROR_TOO_LARGE, _("%u: nodes are nested more than %d deep"),
                  opened->line, PS_TREE_MAX_DEPTH);
      return NULL;
    }
    if (opened)
      stack[++depth] = opened;
  }
  return g_steal_pointer(&tree);
}
