/* The T arrows, packed into rows below the lanes. */
#include "draw/scope/layers.h"
#include "model/array.h"

#define LABEL_PADDING 4.0

static PsTextFlags
label_flags(const PsArrow *arrow)
{
  return PS_TEXT_CENTRE | (ps_status_is_problem(arrow->measured.status) ? PS_TEXT_BOLD : 0);
}

/* The first row with room for @arrow, or -1. Arrows that only meet share a row, as in a chain of
 * dimensions. */
static int
find_row(const PsScope *scope, const GArray *placed, const PsPlacedArrow *arrow)
{
  guint taken = 0;

  for (guint i = 0; i < placed->len; i++) {
    const PsPlacedArrow *other = &g_array_index(placed, PsPlacedArrow, i);
    if (other->left < arrow->right && arrow->left < other->right)
      taken |= 1u << other->row;
  }
  int row = g_bit_nth_lsf(~taken, -1);
  return row < scope->arrow_rows ? row : -1;
}

GArray *
ps_scope_place_arrows(cairo_t *cr, const PsScope *scope, guint *left_out)
{
  GArray *placed = ps_array_new(sizeof(PsPlacedArrow), NULL);

  *left_out = 0;
  for (guint i = 0; i < scope->scene->arrows->len; i++) {
    const PsArrow *arrow = ps_scope_scene_arrow(scope->scene, i);
    double from_x = ps_scope_x(scope, arrow->measured.from_ms),
           to_x = ps_scope_x(scope, arrow->measured.to_ms);
    double left = fmax(fmin(from_x, to_x), scope->left),
           right = fmin(fmax(from_x, to_x), scope->right);
    if (left > right)
      continue;

    g_autofree char *label = ps_arrow_label(arrow);
    double half = ps_text_width(cr, PS_SCOPE_TEXT, label_flags(arrow), label) / 2 + LABEL_PADDING;
    double x = fmax(fmin((left + right) / 2, scope->right - half), scope->left + half);
    PsPlacedArrow candidate = {
      arrow, 0, fmin(left, x - half), fmax(right, x + half), x, 2 * half
    };
    candidate.row = find_row(scope, placed, &candidate);
    if (candidate.row >= 0)
      g_array_append_val(placed, candidate);
    else
      ++*left_out;
  }
  return placed;
}

static double
row_y(const PsScope *scope, int row)
{
  return floor(scope->arrows_top + (row + 1) * PS_SCOPE_ARROW_ROW) - 3.5;
}

static PsColour
arrow_colour(const PsPalette *palette, const PsArrow *arrow, PsColour sound)
{
  return ps_status_is_problem(arrow->measured.status) ? palette->status[arrow->measured.status]
                                                      : sound;
}

/* From the point on the edge that is timed, down to the arrow. */
static void
draw_leader(cairo_t *cr, const PsScope *scope, const PsEvent *event, double time_ms, double y)
{
  static const double dashes[] = { 2, 3 };
  double done = event->point == PS_AT_START ? 0.1 : event->point == PS_AT_END ? 0.9 : 0.5;
  double x = floor(ps_scope_near_x(scope, time_ms)) + 0.5;

  cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
  ps_paint_line(cr, x, ps_scope_y(scope, event->signal, event->rising ? done : 1 - done), x, y, 1);
  cairo_set_dash(cr, NULL, 0, 0);
  ps_paint_line(cr, x, y - 4, x, y + 4, 1);
}

static void
draw_arrow(cairo_t *cr, const PsScope *scope, const PsPalette *palette, const PsPlacedArrow *placed)
{
  const PsArrow *arrow = placed->arrow;
  g_autofree char *label = ps_arrow_label(arrow);
  double y = row_y(scope, placed->row);

  ps_paint_colour(cr, palette->background, 1);
  cairo_rectangle(cr, placed->label_x - placed->label_width / 2 + 2, y - 17,
                  placed->label_width - 4, 13);
  cairo_fill(cr);
  ps_paint_colour(cr, arrow_colour(palette, arrow, palette->dim), 1);
  ps_paint_dimension(cr, ps_scope_near_x(scope, arrow->measured.from_ms), y,
                     ps_scope_near_x(scope, arrow->measured.to_ms), y);
  ps_paint_colour(cr, arrow_colour(palette, arrow, palette->text), 1);
  ps_paint_text(cr, placed->label_x, y - 10, PS_SCOPE_TEXT, label_flags(arrow), label);
}

guint
ps_scope_draw_arrows(cairo_t *cr, const PsScope *scope, const PsPalette *palette)
{
  guint left_out = 0;
  g_autoptr(GArray) all = ps_scope_place_arrows(cr, scope, &left_out);

  /* All leaders come first, so that none crosses a label. */
  for (guint i = 0; i < all->len; i++) {
    const PsPlacedArrow *placed = &g_array_index(all, PsPlacedArrow, i);
    const PsMeasurement *measured = &placed->arrow->measured;
    ps_paint_colour(cr, arrow_colour(palette, placed->arrow, palette->dim), 0.55);
    draw_leader(cr, scope, &measured->reading.from, measured->from_ms, row_y(scope, placed->row));
    draw_leader(cr, scope, &measured->reading.to, measured->to_ms, row_y(scope, placed->row));
  }
  for (guint i = 0; i < all->len; i++)
    draw_arrow(cr, scope, palette, &g_array_index(all, PsPlacedArrow, i));
  return left_out;
}
