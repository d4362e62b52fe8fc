/* Deals a document's boxes onto A4 pages. */
#include <cairo-pdf.h>
#include <glib/gi18n.h>

#include "draw/report/typeset.h"
#include "draw/report/writers.h"
#include "draw/stream.h"
#include "model/array.h"

#define PAGE_WIDTH 595.276
#define PAGE_HEIGHT 841.89
#define LEFT ((PAGE_WIDTH - PS_BOX_WIDTH) / 2)
#define TOP 44.0
#define ROOM (PAGE_HEIGHT - TOP - 58)
#define FOOTER_Y (PAGE_HEIGHT - 34)
#define NOTICE_ROOM 32.0

/* A taller box is split between pages rather than moved whole; it starts with this much. */
#define TALLEST_WHOLE (0.7 * ROOM)
#define LEAST_SLICE 60.0

#define box_at(boxes, i) ((PsBox *) g_ptr_array_index(boxes, i))

/* A box, or the part of it between two cuts, on a page. */
typedef struct {
  const PsBox *box;
  int page;
  double y, from, to;
} Slice;

typedef struct {
  GArray *slices; /* Slice */
  int page;
  double y;
  const PsBox *head; /* of the table that is running on this page */
} Pages;

static gboolean
is_kind(const PsBox *box, PsBlockKind kind)
{
  return box->block && box->block->kind == kind;
}

/* The room above @box, after a box under @head. */
static double
lead_in(const PsBox *box, const PsBox *head)
{
  return box->space_before + (box->head && box->head != head ? box->head->height : 0);
}

static double
height_of(const GPtrArray *boxes, guint count)
{
  double height = 0;

  for (guint i = 0; i < count; i++)
    height +=
        lead_in(box_at(boxes, i), i ? box_at(boxes, i - 1)->head : NULL) + box_at(boxes, i)->height;
  return height;
}

/* Moves rows that may wait to the second page, until the summary fits the first. */
static void
fit_summary(cairo_t *cr, GPtrArray *boxes)
{
  guint end = 0, gap = 0, moved = 0;

  for (; end < boxes->len && !is_kind(box_at(boxes, end), PS_BLOCK_END_OF_SUMMARY); end++)
    if (box_at(boxes, end)->block->may_wait)
      gap = end + 1;
  while (gap > 0 && end < boxes->len && box_at(boxes, gap - 1)->block->may_wait &&
         height_of(boxes, end) > ROOM - (moved ? NOTICE_ROOM : 0)) {
    g_ptr_array_insert(boxes, (int) end--, g_ptr_array_steal_index(boxes, --gap));
    moved++;
  }
  if (!moved)
    return;

  g_autofree char *notice = g_strdup_printf(
      ngettext("%u more follows on the next page.", "%u more follow on the next page.", moved),
      moved);
  box_at(boxes, end + 1)->space_before = PS_TABLE_SPACE;
  g_ptr_array_insert(boxes, (int) end + 1,
                     ps_typeset_text(cr, PS_BLOCK_SUBHEADING, _("Continued from the first page")));
  g_ptr_array_insert(boxes, (int) gap, ps_typeset_text(cr, PS_BLOCK_PARAGRAPH, notice));
}

/* The room that box @index needs, together with those that it must stay with. */
static double
room_needed(const GPtrArray *boxes, guint index, const PsBox *head)
{
  double room = 0;

  for (guint i = index; i < boxes->len; i++) {
    const PsBox *box = box_at(boxes, i);
    room += lead_in(box, head);
    if (box->height > TALLEST_WHOLE && !is_kind(box, PS_BLOCK_FIGURE))
      return room + LEAST_SLICE;
    room += box->height;
    head = box->head;
    if (!box->keep_with_next)
      break;
  }
  return room;
}

static void
turn_page(Pages *pages)
{
  *pages = (Pages){ pages->slices, pages->page + (pages->y > 0) };
}

static void
place_head(Pages *pages, const PsBox *head)
{
  if (head && head != pages->head) {
    *(Slice *) ps_array_add(pages->slices) =
        (Slice){ head, pages->page, pages->y, 0, head->height };
    pages->y += head->height;
  }
  pages->head = head;
}

static void
place(Pages *pages, const PsBox *box)
{
  double done = 0, top = 0;

  pages->y += pages->y > 0 ? box->space_before : 0;
  for (;;) {
    place_head(pages, box->head);
    double cut = top + ROOM - pages->y;
    *(Slice *) ps_array_add(pages->slices) = (Slice){ box, pages->page, pages->y - top, done, cut };
    pages->y += box->height - top;
    top = ps_box_resume_at(box, cut);
    if (top >= box->height)
      return;
    done = cut;
    turn_page(pages);
  }
}

static GArray *
paginate(const GPtrArray *boxes)
{
  Pages pages = { ps_array_new(sizeof(Slice), NULL) };

  for (guint i = 0; i < boxes->len; i++) {
    const PsBox *box = box_at(boxes, i);
    double room = room_needed(boxes, i, pages.head);
    /* Boxes that no page could keep together only need room to start. */
    if (room > ROOM)
      room = lead_in(box, pages.head) + MIN(box->height, TALLEST_WHOLE) + LEAST_SLICE;
    if (is_kind(box, PS_BLOCK_END_OF_SUMMARY) || pages.y + room > ROOM)
      turn_page(&pages);
    place(&pages, box);
  }
  return pages.slices;
}

static void
finish_page(cairo_t *cr, const PsDoc *doc, int page, int count)
{
  g_autofree char *number = g_strdup_printf(_("Page %d of %d"), page + 1, count);

  ps_paint_colour(cr, ps_palette_print.grid, 1);
  ps_paint_line(cr, LEFT, FOOTER_Y - 10, LEFT + PS_BOX_WIDTH, FOOTER_Y - 10, 0.5);
  ps_paint_colour(cr, ps_palette_print.dim, 1);
  ps_paint_text_within(cr, LEFT, FOOTER_Y, PS_BOX_WIDTH - 80, 7.4, PS_TEXT_LEFT, doc->footer);
  ps_paint_text(cr, LEFT + PS_BOX_WIDTH, FOOTER_Y, 7.4, PS_TEXT_RIGHT, number);
  cairo_show_page(cr);
}

/* cairo parses a link's attributes, so nothing but numbers goes into them. */
static void
add_bookmark(cairo_t *cr, const Slice *slice)
{
  g_autofree char *link = g_strdup_printf("page=%d pos=[0 %d]", slice->page + 1, (int) slice->y);

  cairo_pdf_surface_add_outline(cairo_get_target(cr), CAIRO_PDF_OUTLINE_ROOT,
                                slice->box->block->text, link, 0);
}

static void
draw_pages(cairo_t *cr, const PsDoc *doc, const GArray *slices)
{
  int page = 0, count = g_array_index(slices, Slice, slices->len - 1).page + 1;

  for (guint i = 0; i < slices->len; i++) {
    const Slice *slice = &g_array_index(slices, Slice, i);
    for (; page < slice->page; page++)
      finish_page(cr, doc, page, count);
    if (is_kind(slice->box, PS_BLOCK_HEADING))
      add_bookmark(cr, slice);
    cairo_save(cr);
    cairo_translate(cr, LEFT, TOP + slice->y);
    ps_box_draw(slice->box, cr, slice->from, slice->to);
    cairo_restore(cr);
  }
  finish_page(cr, doc, page, count);
}

static void
set_metadata(cairo_surface_t *surface, const PsDoc *doc)
{
  g_autofree char *date = g_date_time_format(doc->date, "%Y-%m-%dT%H:%M:%SZ");
  /* cairo 1.16 writes an ASCII title without escaping its brackets, but any other in hex. */
  g_autofree char *title =
      g_strconcat(doc->title, g_str_is_ascii(doc->title) ? "\u00a0" : "", NULL);

  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, doc->creator);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
}

GBytes *
ps_doc_to_pdf(const PsDoc *doc, GError **error)
{
  g_autoptr(GString) pdf = g_string_new(NULL);
  cairo_t *cr = cairo_create(
      cairo_pdf_surface_create_for_stream(ps_stream_append, pdf, PAGE_WIDTH, PAGE_HEIGHT));
  g_autoptr(GPtrArray) boxes = ps_typeset(cr, doc);

  fit_summary(cr, boxes);
  g_autoptr(GArray) slices = paginate(boxes);
  set_metadata(cairo_get_target(cr), doc);
  draw_pages(cr, doc, slices);
  return ps_stream_finish(cr, error) ? g_string_free_to_bytes(g_steal_pointer(&pdf)) : NULL;
}
