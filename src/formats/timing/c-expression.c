/* C's integer expressions, by precedence climbing. Declared in c-text.h. */
#include <string.h>

#include "formats/timing/c-text.h"
#include "model/text.h"

#define MAX_DEPTH 48
#define MAX_STEPS 2000 /* macros that double each other would otherwise never end */
#define MAX_EXPANDED_BYTES ((gsize) 16 << 20)
#define LARGEST 0x1p52

typedef struct {
  const PsCText *source;
  const char *p;
  int *steps;
} Parser;

static double parse_conditional(Parser *parser, int depth);

static gboolean
accept(Parser *parser, const char *token)
{
  parser->p += strspn(parser->p, " \t\n");
  if (strncmp(parser->p, token, strlen(token)) != 0)
    return FALSE;
  parser->p += strlen(token);
  return TRUE;
}

static double
parse_whole(Parser parser, int depth)
{
  double value = parse_conditional(&parser, depth);

  return accept(&parser, "") && *parser.p == '\0' ? value : NAN;
}

static double
parse_name(Parser *parser, int depth)
{
  gsize length = strspn(parser->p, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
  g_autofree char *name = g_strndup(parser->p, length);
  const char *replacement = g_hash_table_lookup(parser->source->macros, name);

  parser->p += length;
  if (replacement && (*parser->source->expanded_bytes += strlen(replacement)) > MAX_EXPANDED_BYTES)
    return NAN;
  if (replacement)
    return parse_whole((Parser){ parser->source, replacement, parser->steps }, depth + 1);
  if (!accept(parser, "("))
    return NAN;
  double argument = parse_conditional(parser, depth + 1);
  if (!accept(parser, ")"))
    return NAN;
  if (g_str_equal(name, "KHZ2PICOS") || g_str_equal(name, "PICOS2KHZ"))
    return argument > 0 ? trunc(1e9 / argument) : NAN;
  return g_str_equal(name, "BIT") && argument >= 0 && argument < 32 ? exp2(argument) : NAN;
}

static double
parse_unary(Parser *parser, int depth)
{
  if (depth > MAX_DEPTH || ++*parser->steps > MAX_STEPS)
    return NAN;
  if (accept(parser, "(")) {
    double value = parse_conditional(parser, depth + 1);
    return accept(parser, ")") ? value : NAN;
  }
  if (*parser->p && strchr("+-~!", *parser->p)) {
    char sign = *parser->p++;
    double value = parse_unary(parser, depth + 1);
    return sign == '+' || !ps_known(value) ? value
           : sign == '!'                   ? value == 0
                                           : -value - (sign == '~');
  }
  if (!g_ascii_isdigit(*parser->p))
    return parse_name(parser, depth);

  char *end = NULL;
  double value = (double) g_ascii_strtoull(parser->p, &end, 0);
  parser->p = end + strspn(end, "uUlL");
  return value <= LARGEST ? value : NAN;
}

/* Longer tokens come before those that they start with. */
static const struct {
  const char *token;
  int precedence;
  char code;
} operators[] = {
  { "||", 1, 'o' }, { "&&", 2, 'a' }, { "==", 6, '=' }, { "!=", 6, '!' }, { "<<", 8, 'l' },
  { ">>", 8, 'r' }, { "<=", 7, '[' }, { ">=", 7, ']' }, { "|", 3, '|' },  { "^", 4, '^' },
  { "&", 5, '&' },  { "<", 7, '<' },  { ">", 7, '>' },  { "+", 9, '+' },  { "-", 9, '-' },
  { "*", 10, '*' }, { "/", 10, '/' }, { "%", 10, '%' },
};

static double
apply(char code, double a, double b)
{
  if (!(fabs(a) <= LARGEST && fabs(b) <= LARGEST))
    return NAN;
  switch (code) {
  case '+':
    return a + b;
  case '-':
    return a - b;
  case '*':
    return a * b;
  case '/':
    return b != 0 ? trunc(a / b) : NAN;
  case '%':
    return fmod(a, b);
  case 'l':
    return a * exp2(b);
  case 'r':
    return floor(a / exp2(b));
  case '|':
    return (double) ((gint64) a | (gint64) b);
  case '&':
    return (double) ((gint64) a & (gint64) b);
  case '^':
    return (double) ((gint64) a ^ (gint64) b);
  case 'o':
    return a != 0 || b != 0;
  case 'a':
    return a != 0 && b != 0;
  default:
    return strchr(a < b ? "<[!" : a > b ? ">]!" : "=[]", code) != NULL;
  }
}

static double
parse_binary(Parser *parser, int least, int depth)
{
  double value = parse_unary(parser, depth);

  for (;;) {
    const char *before = parser->p;
    gsize i = 0;
    while (i < G_N_ELEMENTS(operators) && !accept(parser, operators[i].token))
      i++;
    if (i == G_N_ELEMENTS(operators) || operators[i].precedence < least || !ps_known(value)) {
      parser->p = before;
      return value;
    }
    value = apply(operators[i].code, value,
                  parse_binary(parser, operators[i].precedence + 1, depth + 1));
  }
}

static double
parse_conditional(Parser *parser, int depth)
{
  double condition = parse_binary(parser, 1, depth);

  if (!ps_known(condition) || !accept(parser, "?"))
    return condition;
  double chosen = parse_conditional(parser, depth + 1);
  double otherwise = accept(parser, ":") ? parse_conditional(parser, depth + 1) : NAN;
  return condition != 0 ? chosen : otherwise;
}

double
ps_c_evaluate(const PsCText *source, const char *expression)
{
  int steps = 0;
  double value = parse_whole((Parser){ source, expression, &steps }, 0);

  return fabs(value) <= LARGEST ? value : NAN;
}
