#include "reading.h"

#include <string.h>

const char *const report_names[] = { "r.pdf", "r.html", NULL };

gboolean
report_can_read(void)
{
  return test_needs_tool("pdftotext") && test_needs_tool("pdfinfo");
}

static char *
squeeze(const char *text)
{
  GString *kept = g_string_new(NULL);

  for (; *text; text++)
    if (!g_ascii_isspace(*text))
      g_string_append_c(kept, *text);
  return g_string_free(kept, FALSE);
}

static void
on_element(GMarkupParseContext *context,
           const char *element,
           const char **names,
           const char **values,
           gpointer text,
           GError **error)
{
  static const char *const harmless[] = {
    "html",
    "head",
    "meta",
    "title",
    "style",
    "body",
    "p",
    "h1",
    "h2",
    "h3",
    "pre",
    "div",
    "strong",
    "ul",
    "li",
    "span",
    "b",
    "nav",
    "a",
    "footer",
    "table",
    "colgroup",
    "col",
    "thead",
    "tbody",
    "tr",
    "th",
    "td",
    "figure",
    "figcaption",
    "svg",
    "defs",
    "g",
    "symbol",
    "use",
    "path",
    "rect",
    "clipPath",
    "mask",
    "filter",
    "feColorMatrix",
    "linearGradient",
    "stop",
    "image",
    NULL,
  };

  if (!g_strv_contains(harmless, element))
    g_error("the report has a <%s>", element);
  for (int i = 0; names[i]; i++) {
    gboolean is_address = strstr(names[i], "href") || strstr(names[i], "src");
    if (g_str_has_prefix(names[i], "on") ||
        (is_address && values[i][0] != '#' && !g_str_has_prefix(values[i], "data:image/png")))
      g_error("the report has <%s %s=\"%s\">", element, names[i], values[i]);
  }
}

static void
on_text(GMarkupParseContext *context, const char *part, gsize length, gpointer text, GError **error)
{
  const char *element = g_markup_parse_context_get_element(context);

  if (g_strcmp0(element, "style") == 0)
    g_assert_true(!g_strstr_len(part, (gssize) length, "url(") &&
                  !g_strstr_len(part, (gssize) length, "@import"));
  else
    g_string_append_len(text, part, (gssize) length);
}

static char *
html_text(const char *name, gboolean first_page)
{
  static const GMarkupParser parser = { .start_element = on_element, .text = on_text };
  g_autofree char *html = test_read(test_scratch(name));
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, text, NULL);
  g_autoptr(GError) error = NULL;

  if (g_markup_parse_context_parse(context, html, first_page ? strstr(html, "<nav>") - html : -1,
                                   &error) &&
      !first_page)
    g_markup_parse_context_end_parse(context, &error);
  g_assert_no_error(error);
  return squeeze(text->str);
}

static char *
pdf_text(const char *name, gboolean first_page)
{
  g_autoptr(TestRun) run =
      test_run("pdftotext", "-raw", "-enc", "UTF-8", "-l", first_page ? "1" : "0", name, "-", NULL);

  g_assert_cmpstr(run->err, ==, "");
  g_assert_cmpint(run->status, ==, 0);
  return squeeze(run->out);
}

char *
report_text(const char *name)
{
  return g_str_has_suffix(name, ".pdf") ? pdf_text(name, FALSE) : html_text(name, FALSE);
}

char *
report_first_page(const char *name)
{
  return g_str_has_suffix(name, ".pdf") ? pdf_text(name, TRUE) : html_text(name, TRUE);
}

gboolean
report_says(const char *text, const char *part)
{
  g_autofree char *squeezed = squeeze(part);

  return strstr(text, squeezed) != NULL;
}

char *
report_sha256(const char *name)
{
  g_autoptr(TestRun) run = test_run("sha256sum", name, NULL);

  g_assert_cmpint(run->status, ==, 0);
  return g_strndup(run->out, 64);
}

TestRun *
report_shell(const char *command)
{
  g_autofree char *script = g_strconcat("cli=$PS_TEST_CLI; ", command, NULL);

  return test_run("sh", "-c", script, NULL);
}
