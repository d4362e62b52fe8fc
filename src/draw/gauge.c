#include "draw/gauge.h"

#include "check/judge.h"
#include "draw/paint.h"
#include "model/text.h"

#define BAR_Y 6.0
#define BAR_HEIGHT 4.0
#define DOT_RADIUS 4.5
#define LABEL_SIZE 10.0
#define OVERHANG 0.14 /* of the bar, at each end, for values past a limit */

gboolean
ps_gauge_has_scale(const PsFinding *finding)
{
  const PsRange *range = &finding->range;

  return range->min != range->max &&
         (ps_known(range->min) || ps_known(range->max) || ps_known(range->typ));
}

typedef struct {
  double low, high, width;
} Scale;

/* An open end gets a length that keeps the typical value, or failing that the limit, in view. */
static Scale
scale_of(const PsRange *range, double width)
{
  double low = range->min, high = range->max;

  if (!ps_known(low) && !ps_known(high)) {
    low = range->typ - fabs(range->typ) * PS_TYPICAL_TOLERANCE;
    high = 2 * range->typ - low;
  }
  double bound = ps_or(low, high);
  double reach = ps_or(3 * fabs(range->typ - bound), fabs(bound));
  reach = reach > 0 ? reach : 1;
  low = ps_or(low, high - (high > 0 ? MIN(reach, high) : reach));
  return (Scale){ low, high > low ? high : low + reach, width };
}

static double
position(const Scale *scale, double value)
{
  double share = OVERHANG + (1 - 2 * OVERHANG) * (value - scale->low) / (scale->high - scale->low);

  return CLAMP(share * scale->width, DOT_RADIUS + 1, scale->width - DOT_RADIUS - 1);
}

static void
draw_labels(cairo_t *cr, const Scale *scale, const PsRange *range, double y)
{
  const double marks[] = { range->min, range->max, range->typ };
  double taken[2] = { NAN, NAN };

  for (int i = 0; i < 3; i++) {
    if (!ps_known(marks[i]))
      continue;
    double x = position(scale, marks[i]);
    double room = ps_text_width(cr, LABEL_SIZE, 0, PS_NUM(marks[i])) + 6;
    if (i == 2)
      ps_paint_line(cr, x, BAR_Y - 4, x, BAR_Y + 4, 1);
    if (!(fabs(x - taken[0]) < room) && !(fabs(x - taken[1]) < room))
      ps_paint_text(cr, x, y, LABEL_SIZE, PS_TEXT_CENTRE, PS_NUM(marks[i]));
    taken[i % 2] = x;
  }
}

void
ps_draw_gauge(
    cairo_t *cr, double width, double height, const PsFinding *finding, const PsPalette *palette)
{
  const PsRange *range = &finding->range;
  Scale scale = scale_of(range, width);
  double left = !ps_known(range->min) && ps_known(range->max) ? 0 : position(&scale, scale.low);
  double right =
      !ps_known(range->max) && ps_known(range->min) ? width : position(&scale, scale.high);

  ps_paint_colour(cr, palette->text, 0.12);
  ps_paint_rounded(cr, 0, BAR_Y - BAR_HEIGHT / 2, width, BAR_HEIGHT, BAR_HEIGHT / 2);
  cairo_fill(cr);
  ps_paint_colour(cr, palette->status[PS_STATUS_PASS], 0.45);
  ps_paint_rounded(cr, left, BAR_Y - BAR_HEIGHT / 2, right - left, BAR_HEIGHT, BAR_HEIGHT / 2);
  cairo_fill(cr);

  ps_paint_colour(cr, palette->dim, 1);
  draw_labels(cr, &scale, range, height - LABEL_SIZE / 2 - 1);
  if (!ps_known(finding->value))
    return;
  ps_paint_colour(cr, palette->status[finding->status], 1);
  cairo_arc(cr, position(&scale, finding->value), BAR_Y, DOT_RADIUS, 0, 2 * G_PI);
  cairo_fill(cr);
}
