#include "draw/report/box.h"

#include <pango/pangocairo.h>

#include "draw/report/mark.h"
#include "model/array.h"

#define CARD_RADIUS 5.0

typedef struct {
  PangoLayoutLine *line;
  double x, top, baseline, bottom;
  PsColour colour;
} Line;

typedef enum {
  SHAPE_RULE,
  SHAPE_CARD,
  SHAPE_MARK
} ShapeKind;

typedef struct {
  ShapeKind kind;
  double x, y, size, tint;
  PsColour colour;
  PsStatus status;
} Shape;

PsBox *
ps_box_new(const PsBlock *block, double space_before)
{
  PsBox *box = g_rc_box_new0(PsBox);

  box->block = block;
  box->space_before = space_before;
  box->layouts = g_ptr_array_new_with_free_func(g_object_unref);
  box->lines = ps_array_new(sizeof(Line), NULL);
  box->shapes = ps_array_new(sizeof(Shape), NULL);
  return box;
}

PsBox *
ps_box_ref(PsBox *box)
{
  return g_rc_box_acquire(box);
}

static void
box_clear(gpointer data)
{
  PsBox *box = data;

  g_clear_pointer(&box->head, ps_box_unref);
  g_ptr_array_unref(box->layouts);
  g_array_unref(box->lines);
  g_array_unref(box->shapes);
}

void
ps_box_unref(PsBox *box)
{
  g_rc_box_release_full(box, box_clear);
}

double
ps_box_add_text(
    PsBox *box, cairo_t *cr, double x, double y, double width, PsType type, const char *text)
{
  PangoLayout *layout = ps_paragraph_new(cr, width, type.size, type.flags, text);
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();

  /* A file name must be found, and copied, as it is spelt. */
  pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
  pango_attr_list_insert(attributes, pango_attr_font_features_new("liga 0, calt 0"));
  pango_layout_set_attributes(layout, attributes);
  pango_layout_set_auto_dir(layout, FALSE);
  g_ptr_array_add(box->layouts, layout);

  /* Lines are evenly spaced, whichever fonts their characters fall back on. */
  for (GSList *each = pango_layout_get_lines_readonly(layout); each; each = each->next) {
    PangoRectangle extent;
    pango_layout_line_get_extents(each->data, NULL, &extent);
    double indent = type.flags & PS_TEXT_RIGHT ? width - pango_units_to_double(extent.width) : 0;
    *(Line *) ps_array_add(box->lines) =
        (Line){ each->data, x + indent, y, y + type.size, y + 1.35 * type.size, type.colour };
    y += 1.35 * type.size;
  }
  box->height = MAX(box->height, y);
  return y;
}

void
ps_box_add_rule(PsBox *box, double y, double thickness, PsColour colour)
{
  *(Shape *) ps_array_add(box->shapes) =
      (Shape){ SHAPE_RULE, .y = y, .size = thickness, .colour = colour };
}

void
ps_box_add_card(PsBox *box, double height, double tint, PsColour colour)
{
  *(Shape *) ps_array_add(box->shapes) =
      (Shape){ SHAPE_CARD, .size = height, .tint = tint, .colour = colour };
}

void
ps_box_add_mark(PsBox *box, double x, double y, double size, PsStatus status)
{
  *(Shape *) ps_array_add(box->shapes) = (Shape){ SHAPE_MARK, x, y, size, .status = status };
}

static void
draw_shape(cairo_t *cr, const Shape *shape)
{
  cairo_save(cr);
  ps_paint_colour(cr, shape->colour, 1);
  if (shape->kind == SHAPE_RULE) {
    ps_paint_line(cr, 0, shape->y, PS_BOX_WIDTH, shape->y, shape->size);
  } else if (shape->kind == SHAPE_CARD) {
    ps_paint_rounded(cr, 0, 0, PS_BOX_WIDTH, shape->size, CARD_RADIUS);
    cairo_set_line_width(cr, 0.9);
    cairo_stroke_preserve(cr);
    ps_paint_colour(cr, shape->colour, shape->tint);
    cairo_fill(cr);
  } else {
    cairo_translate(cr, shape->x, shape->y);
    cairo_scale(cr, shape->size / PS_MARK_SIZE, shape->size / PS_MARK_SIZE);
    ps_draw_mark(cr, shape->status);
  }
  cairo_restore(cr);
}

static void
draw_figure(cairo_t *cr, const PsBlock *figure)
{
  double scale = PS_BOX_WIDTH / PS_FIGURE_WIDTH;

  cairo_save(cr);
  ps_paint_rounded(cr, 0, 0, PS_BOX_WIDTH, figure->height * scale, CARD_RADIUS);
  cairo_clip(cr);
  cairo_scale(cr, scale, scale);
  figure->draw(cr, PS_FIGURE_WIDTH, figure->height, figure->data);
  cairo_restore(cr);
}

void
ps_box_draw(const PsBox *box, cairo_t *cr, double from, double to)
{
  if (from == 0 && box->block && box->block->draw)
    draw_figure(cr, box->block);
  for (guint i = 0; from == 0 && i < box->shapes->len; i++)
    draw_shape(cr, &g_array_index(box->shapes, Shape, i));
  for (guint i = 0; i < box->lines->len; i++) {
    const Line *line = &g_array_index(box->lines, Line, i);
    if (line->bottom <= from || line->bottom > to)
      continue;
    ps_paint_colour(cr, line->colour, 1);
    cairo_move_to(cr, line->x, line->baseline);
    pango_cairo_show_layout_line(cr, line->line);
    cairo_new_path(cr);
  }
}

double
ps_box_resume_at(const PsBox *box, double cut)
{
  double top = box->height;

  for (guint i = 0; i < box->lines->len; i++)
    if (g_array_index(box->lines, Line, i).bottom > cut)
      top = MIN(top, g_array_index(box->lines, Line, i).top);
  return top;
}
