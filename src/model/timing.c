#include "model/timing.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/text.h"

PsTiming
ps_timing_unknown(void)
{
  const PsAxis axis = { NAN, NAN, NAN, NAN, FALSE };

  return (PsTiming){ NAN, axis, axis, FALSE };
}

gboolean
ps_timing_is_complete(const PsTiming *timing)
{
  return ps_known(timing->clock_hz + ps_axis_total(&timing->h) + ps_axis_total(&timing->v));
}

static gboolean
axis_equal(const PsAxis *a, const PsAxis *b)
{
  return a->active == b->active && a->front == b->front && a->sync == b->sync &&
         a->back == b->back && a->sync_positive == b->sync_positive;
}

gboolean
ps_timing_equal(const PsTiming *a, const PsTiming *b)
{
  return a->clock_hz == b->clock_hz && axis_equal(&a->h, &b->h) && axis_equal(&a->v, &b->v) &&
         a->interlaced == b->interlaced;
}

double
ps_axis_blanking(const PsAxis *axis)
{
  return axis->front + axis->sync + axis->back;
}

double
ps_axis_total(const PsAxis *axis)
{
  return axis->active + ps_axis_blanking(axis);
}

double
ps_timing_frame_rate(const PsTiming *timing)
{
  double pixels = ps_axis_total(&timing->h) * ps_axis_total(&timing->v);

  return pixels > 0 ? timing->clock_hz / pixels : NAN;
}

void
ps_axis_split_blanking(PsAxis *axis, int blanking, gboolean horizontal)
{
  int step = horizontal && blanking >= 6 ? 2 : 1;
  int sync = MIN(blanking, CLAMP(blanking / 4 / step * step, 2, horizontal ? 32 : 6));
  /* An EDID has six bits for the vertical front porch and ten for the horizontal one. */
  int front = MIN((blanking - sync) / 2 / step * step, horizontal ? 1022 : 62);

  axis->sync = sync;
  axis->front = front;
  axis->back = blanking - sync - front;
}

void
ps_axis_resize_blanking(PsAxis *axis, int blanking, gboolean horizontal)
{
  double back = blanking - axis->front - axis->sync;

  if (back >= 2)
    axis->back = back;
  else
    ps_axis_split_blanking(axis, blanking, horizontal);
}

static gboolean
validate_axis(const PsAxis *axis, GError **error)
{
  const double parts[] = { axis->active, axis->front, axis->sync, axis->back };

  for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
    if (parts[i] < 0)
      return ps_fail(error,
                     _("a porch or sync comes out negative (%s): the values are out of order"),
                     PS_NUM(parts[i]));
    if (!(parts[i] <= PS_TIMING_MAX_COUNT) || parts[i] != floor(parts[i]))
      return ps_fail(error, _("%s is no pixel or line count (a whole number up to %d)"),
                     PS_NUM(parts[i]), PS_TIMING_MAX_COUNT);
  }
  if (axis->active == 0 || ps_axis_blanking(axis) == 0)
    return ps_fail(error,
                   _("this is no real timing: it has no blanking or no picture. Frame-buffer "
                     "drivers make such values up; use the device tree or the EDID instead"));
  return TRUE;
}

gboolean
ps_timing_validate(const PsTiming *timing, GError **error)
{
  const PsAxis *h = &timing->h;

  /* Tools that have no timing print zeros for the sync's positions. */
  if (h->active + h->front == 0 && h->sync == 0)
    return validate_axis(&(PsAxis){ 0 }, error);
  if (!validate_axis(&timing->h, error) || !validate_axis(&timing->v, error))
    return FALSE;
  if (!(timing->clock_hz >= 1 && timing->clock_hz <= 1e11))
    return ps_fail(error, _("this is no real timing: its pixel clock is %s Hz"),
                   PS_NUM(timing->clock_hz));
  return TRUE;
}

char *
ps_timing_describe(const PsTiming *timing)
{
  return g_strdup_printf(_("%s×%s%s at %s Hz, %s MHz"), PS_NUM(timing->h.active),
                         PS_NUM(timing->v.active), timing->interlaced ? "i" : "",
                         ps_digits(ps_timing_frame_rate(timing), 4).str,
                         PS_NUM(timing->clock_hz / 1e6));
}

static gboolean
sync_level(const PsAxis *axis, int position)
{
  double start = axis->active + axis->front;
  gboolean in_sync = position >= start && position < start + axis->sync;

  return axis->sync_positive ? in_sync : !in_sync;
}

void
ps_timing_controls(const PsTiming *timing, int x, int y, gboolean *de, gboolean *hs, gboolean *vs)
{
  *de = x < timing->h.active && y < timing->v.active;
  *hs = sync_level(&timing->h, x);
  *vs = sync_level(&timing->v, y);
}
