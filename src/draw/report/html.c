/* A document as one HTML file that loads nothing and runs nothing. It is well-formed XML too. */
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

#include "draw/palette.h"
#include "draw/report/mark.h"
#include "draw/report/writers.h"
#include "draw/stream.h"
#include "model/text.h"

static const char style[] =
    "html{background:#eceef1;color:var(--text);color-scheme:light;"
    "font:14px/1.4 'Adwaita Sans',Cantarell,system-ui,sans-serif}\n"
    "body{max-width:860px;margin:24px auto;padding:44px 52px;background:#fff;border-radius:8px;"
    "box-shadow:0 1px 4px #0003;overflow-wrap:anywhere}\n"
    "h1{font-size:30px;line-height:1.2;margin:2px 0 12px}\n"
    "h2{font-size:22px;margin:40px 0 8px;color:var(--accent)}\n"
    "h3{font-size:16px;margin:24px 0 6px}\n"
    "h2,h3,.group{break-after:avoid}\n"
    "p{margin:8px 0}\n"
    "p,td,th{white-space:pre-line}\n"
    "pre,.code{font-family:'Adwaita Mono',monospace;font-size:12px}\n"
    "pre{overflow-x:auto}\n"
    ".label{margin:0;font-weight:700;font-size:16px;color:var(--accent)}\n"
    ".mark{width:14px;height:14px;margin-right:6px;vertical-align:-2px;flex:none}\n"
    ".verdict{display:flex;gap:14px;margin-top:20px;padding:18px 20px;border-radius:8px;"
    "border:1.5px solid var(--status);background:var(--tint)}\n"
    ".verdict .mark{width:44px;height:44px}\n"
    ".verdict strong{font-size:23px;line-height:1.25}\n"
    ".verdict p{margin:4px 0 0}\n"
    ".counts{display:flex;flex-wrap:wrap;gap:8px;margin:14px 0;padding:0 20px;list-style:none}\n"
    ".counts li{display:flex;flex:1 0 120px;gap:4px}\n"
    ".counts .mark{width:22px;height:22px;margin-top:4px}\n"
    ".counts b{display:block;font-size:25px;line-height:1.2}\n"
    ".none,.none b{font-weight:400;color:var(--dim)}\n"
    "table{width:100%;margin:8px 0;border-collapse:collapse;table-layout:fixed;font-size:13px}\n"
    "tbody{border-bottom:1px solid var(--grid);break-inside:avoid}\n"
    "th,td{padding:5px 12px 5px 0;text-align:left;vertical-align:top}\n"
    "th:last-child,td:last-child{padding-right:0}\n"
    "thead th{font-size:12px;color:var(--dim);border-bottom:1px solid var(--text)}\n"
    "tr+tr td{padding-top:0}\n"
    "tr:not(:last-child)>*{padding-bottom:1px}\n"
    ".number{text-align:right}\n"
    ".number+.text{padding-left:8px}\n"
    ".group th{padding-top:14px;font-size:15px;color:var(--accent)}\n"
    ".note{font-size:12px;color:var(--dim)}\n"
    ".advice{font-weight:700;color:var(--accent)}\n"
    "td.warn,td.fail{font-weight:700;color:var(--status)}\n"
    "figure{margin:16px 0;break-inside:avoid}\n"
    "figure svg{display:block;box-sizing:border-box;width:100%;border:1px solid var(--grid);"
    "border-radius:8px}\n"
    "figcaption,footer{margin-top:6px;font-size:12.5px;color:var(--dim)}\n"
    "footer{margin-top:36px}\n"
    "nav{display:flex;flex-wrap:wrap;gap:4px 20px;margin-top:28px;break-after:page}\n"
    "a{color:var(--accent)}\n"
    "@media screen and (max-width:760px){body{margin:0;padding:20px 14px}table{font-size:11px}"
    "th,td{padding-right:4px}}\n"
    "@page{size:A4;margin:15mm}\n"
    "@media print{html{background:none}body{max-width:none;margin:0;padding:0;box-shadow:none;"
    "zoom:.8}nav a{display:none}}\n";

/* Every argument is escaped, so markup can only come from @format. */
static void G_GNUC_PRINTF(2, 3) put(GString *html, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_markup_vprintf_escaped(format, args);
  va_end(args);
  g_string_append(html, text);
}

static void
put_colour(GString *html, const char *name, PsColour colour, const char *alpha)
{
  put(html, "--%s:#%02lx%02lx%02lx%s;", name, lround(255 * colour.red), lround(255 * colour.green),
      lround(255 * colour.blue), alpha);
}

static void
put_style(GString *html)
{
  g_string_append(html, "<style>\nhtml{");
  put_colour(html, "text", ps_palette_print.text, "");
  put_colour(html, "dim", ps_palette_print.dim, "");
  put_colour(html, "grid", ps_palette_print.grid, "");
  put_colour(html, "accent", ps_palette_print.accent, "");
  for (PsStatus status = 0; status < PS_N_STATUSES; status++) {
    put(html, "}\n.%s{", ps_status_names[status]);
    put_colour(html, "status", ps_palette_print.status[status], "");
    put_colour(html, "tint", ps_palette_print.status[status], "12");
  }
  g_string_append_printf(html, "}\n%s</style>\n", style);
}

static cairo_t *
begin_drawing(GString *svg, double width, double height)
{
  return cairo_create(cairo_svg_surface_create_for_stream(ps_stream_append, svg, width, height));
}

/* Appends what is inside the <svg> element. cairo writes text as outlines, so none of it is the
 * user's. Ids get @prefix, since all drawings of a page share them. */
static gboolean
end_drawing(GString *html, cairo_t *cr, GString *svg, const char *prefix, GError **error)
{
  if (!ps_stream_finish(cr, error))
    return FALSE;

  /* A surface's number counts all that the process has made. */
  g_autoptr(GRegex) wrapping = g_regex_new(
      "<\\?xml[^>]*>|</?svg[^>]*>|xlink:|(?<=<g) id=\"surface\\d+\"", G_REGEX_RAW, 0, NULL);
  g_autoptr(GRegex) ids = g_regex_new(" id=\"|href=\"#|url\\(#", G_REGEX_RAW, 0, NULL);
  g_autofree char *prefixed = g_strdup_printf("\\0%s-", prefix);
  g_autofree char *inside = g_regex_replace_literal(wrapping, svg->str, -1, 0, "", 0, error);
  g_autofree char *renamed =
      inside ? g_regex_replace(ids, inside, -1, 0, prefixed, 0, error) : NULL;
  if (renamed)
    g_string_append(html, renamed);
  return renamed != NULL;
}

static gboolean
define_marks(GString *html, GError **error)
{
  put(html, "<svg display=\"none\">");
  for (PsStatus status = 0; status < PS_N_STATUSES; status++) {
    g_autoptr(GString) svg = g_string_new(NULL);
    cairo_t *cr = begin_drawing(svg, PS_MARK_SIZE, PS_MARK_SIZE);
    ps_draw_mark(cr, status);
    put(html, "<symbol id=\"%s\" viewBox=\"0 0 %s %s\">", ps_status_names[status],
        PS_NUM(PS_MARK_SIZE), PS_NUM(PS_MARK_SIZE));
    if (!end_drawing(html, cr, svg, ps_status_names[status], error))
      return FALSE;
    put(html, "</symbol>");
  }
  put(html, "</svg>\n");
  return TRUE;
}

static void
put_mark(GString *html, PsStatus status)
{
  put(html, "<svg class=\"mark\" aria-hidden=\"true\"><use href=\"#%s\"/></svg>",
      ps_status_names[status]);
}

static gboolean
put_figure(GString *html, const PsBlock *figure, guint index, GError **error)
{
  g_autoptr(GString) svg = g_string_new(NULL);
  g_autofree char *prefix = g_strdup_printf("f%u", index);
  cairo_t *cr = begin_drawing(svg, PS_FIGURE_WIDTH, figure->height);

  figure->draw(cr, PS_FIGURE_WIDTH, figure->height, figure->data);
  put(html, "<figure><svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">",
      PS_NUM(PS_FIGURE_WIDTH), PS_NUM(figure->height), figure->detail);
  if (!end_drawing(html, cr, svg, prefix, error))
    return FALSE;
  put(html, "</svg><figcaption>%s</figcaption></figure>\n", figure->text);
  return TRUE;
}

static void
put_verdict(GString *html, const PsBlock *verdict)
{
  put(html, "<div class=\"verdict %s\">", ps_status_names[verdict->status]);
  put_mark(html, verdict->status);
  put(html, "<div><strong>%s</strong>\n<p>%s</p></div></div>\n<ul class=\"counts\">\n",
      verdict->text, verdict->detail);
  for (PsStatus status = PS_N_STATUSES; status-- > 0;) {
    put(html, verdict->counts[status] ? "<li>" : "<li class=\"none\">");
    put_mark(html, status);
    put(html, "<span><b>%u</b> %s</span></li>\n", verdict->counts[status], ps_status_label(status));
  }
  put(html, "</ul>\n");
}

static void
put_cell(GString *html, PsColumnKind kind, const PsRow *row, const char *text)
{
  if (kind == PS_COLUMN_STATUS) {
    put(html, "<td class=\"%s\">", ps_status_names[row->status]);
    put_mark(html, row->status);
    put(html, "%s</td>\n", text);
  } else if (kind == PS_COLUMN_LABEL) {
    put(html, "<th scope=\"row\">%s</th>\n", text);
  } else {
    put(html, "<td class=\"%s\">%s</td>\n",
        kind == PS_COLUMN_NUMBER ? "number"
        : kind == PS_COLUMN_CODE ? "code"
                                 : "text",
        text);
  }
}

static void
put_row(GString *html, const PsBlock *table, const PsRow *row)
{
  const char *below[][2] = { { table->may_wait ? "text" : "note", row->note },
                             { "advice", row->advice } };

  if (row->is_group) {
    put(html, "<tbody class=\"group\"><tr><th colspan=\"%u\">%s</th></tr></tbody>\n",
        table->n_columns, row->cells[0]);
    return;
  }
  put(html, "<tbody><tr>");
  for (guint i = 0; i < table->n_columns; i++)
    put_cell(html, table->columns[i].kind, row, row->cells[i]);
  for (gsize i = 0; i < G_N_ELEMENTS(below); i++)
    if (below[i][1])
      put(html, "</tr><tr><td></td><td class=\"%s\" colspan=\"%u\">%s</td>\n", below[i][0],
          table->n_columns - 1, below[i][1]);
  put(html, "</tr></tbody>\n");
}

static void
put_table(GString *html, const PsBlock *table)
{
  put(html, "<table><colgroup>");
  for (guint i = 0; i < table->n_columns; i++)
    put(html, "<col style=\"width:%d%%\"/>", table->columns[i].percent);
  put(html, "</colgroup>\n");
  if (table->columns[0].title) {
    put(html, "<thead><tr>");
    for (guint i = 0; i < table->n_columns; i++)
      put(html, "<th scope=\"col\" class=\"%s\">%s</th>\n",
          table->columns[i].kind == PS_COLUMN_NUMBER ? "number" : "text", table->columns[i].title);
    put(html, "</tr></thead>\n");
  }
  for (guint i = 0; i < table->rows->len; i++)
    put_row(html, table, ps_block_row(table, i));
  put(html, "</table>\n");
}

/* Stands in for a PDF's bookmarks. */
static void
put_contents(GString *html, const PsDoc *doc)
{
  put(html, "<nav>\n");
  for (guint i = 0; i < doc->blocks->len; i++)
    if (ps_doc_block(doc, i)->kind == PS_BLOCK_HEADING)
      put(html, "<a href=\"#s%u\">%s</a>\n", i, ps_doc_block(doc, i)->text);
  put(html, "</nav>\n");
}

static gboolean
put_block(GString *html, const PsDoc *doc, guint index, GError **error)
{
  static const char *const formats[] = {
    [PS_BLOCK_LABEL] = "<p class=\"label\">%s</p>\n",
    [PS_BLOCK_TITLE] = "<h1>%s</h1>\n",
    [PS_BLOCK_SUBHEADING] = "<h3>%s</h3>\n",
    [PS_BLOCK_PARAGRAPH] = "<p>%s</p>\n",
    [PS_BLOCK_CODE] = "<pre>%s</pre>\n",
  };
  const PsBlock *block = ps_doc_block(doc, index);

  if (block->kind == PS_BLOCK_FIGURE)
    return put_figure(html, block, index, error);
  if (block->kind == PS_BLOCK_HEADING)
    put(html, "<h2 id=\"s%u\">%s</h2>\n", index, block->text);
  else if (block->kind == PS_BLOCK_VERDICT)
    put_verdict(html, block);
  else if (block->kind == PS_BLOCK_TABLE)
    put_table(html, block);
  else if (block->kind == PS_BLOCK_END_OF_SUMMARY)
    put_contents(html, doc);
  else
    put(html, formats[block->kind], block->text);
  return TRUE;
}

GBytes *
ps_doc_to_html(const PsDoc *doc, GError **error)
{
  g_autoptr(GString) html = g_string_new(NULL);

  put(html,
      "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\"/>\n"
      "<meta http-equiv=\"Content-Security-Policy\" "
      "content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\"/>\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
      "<meta name=\"generator\" content=\"%s\"/>\n<title>%s</title>\n",
      C_("the tag of the language translated into", "en"), doc->creator, doc->title);
  put_style(html);
  put(html, "</head>\n<body>\n");
  if (!define_marks(html, error))
    return NULL;
  for (guint i = 0; i < doc->blocks->len; i++)
    if (!put_block(html, doc, i, error))
      return NULL;
  put(html, "<footer>%s</footer>\n</body>\n</html>\n", doc->footer);
  return g_string_free_to_bytes(g_steal_pointer(&html));
}
