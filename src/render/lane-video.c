#include "render/lane-video.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "model/array.h"
#include "model/error.h"
#include "model/panel.h"
#include "model/text.h"

/* All formats have these on lane 2. */
enum {
  SLOT_DE,
  SLOT_VS,
  SLOT_HS,
  CONTROL_LANE = 2
};

/* A stretch of DE, or a group of those between two vertical blankings. */
typedef struct {
  guint start, end; /* words */
  guint lines;
  gboolean even; /* every line is whole, as wide as the others and on their beat */
} Run;

#define run_at(runs, i) (&g_array_index(runs, Run, i))

static int
control(const PsLaneWords *words, guint index, int slot)
{
  return ps_lane_bit(g_array_index(words->words, PsWord, index).lane[CONTROL_LANE], slot);
}

static GArray *
find_lines(const PsLaneWords *words)
{
  GArray *lines = ps_array_new(sizeof(Run), NULL);

  for (guint i = 0; i < words->words->len; i++) {
    if (!control(words, i, SLOT_DE))
      continue;
    if (lines->len == 0 || run_at(lines, lines->len - 1)->end < i)
      ((Run *) ps_array_add(lines))->start = i;
    run_at(lines, lines->len - 1)->end = i + 1;
  }
  return lines;
}

/* The median width of the lines, or with @spacing from one's end to the next's. */
static guint
usual_length(const GArray *lines, gboolean spacing)
{
  g_autofree double *lengths = g_new(double, lines->len);

  for (guint i = 1; i < lines->len; i++)
    lengths[i - 1] =
        run_at(lines, i)->end - (spacing ? run_at(lines, i - 1)->end : run_at(lines, i)->start);
  qsort(lengths, lines->len - 1, sizeof *lengths, ps_compare_doubles);
  return (guint) lengths[(lines->len - 2) / 2];
}

static GArray *
group_lines(const GArray *lines, guint width, guint total)
{
  GArray *frames = ps_array_new(sizeof(Run), NULL);

  for (guint i = 0; i < lines->len; i++) {
    const Run *line = run_at(lines, i);
    if (i == 0 || line->start - run_at(lines, i - 1)->end >= total)
      *(Run *) ps_array_add(frames) = (Run){ line->start, .even = TRUE };
    Run *frame = run_at(frames, frames->len - 1);
    frame->even &=
        line->end - line->start == width && line->start == frame->start + frame->lines * total;
    frame->end = line->end;
    frame->lines++;
  }
  return frames;
}

/* The first whole pulse of a sync from @from on: where it starts, and its length. */
static gboolean
find_pulse(const PsLaneWords *words, int slot, int idle, guint from, guint *start, guint *length)
{
  guint i = from, count = words->words->len;

  while (i < count && control(words, i, slot) != idle)
    i++;
  while (i < count && control(words, i, slot) == idle)
    i++;
  for (*start = i; i < count && control(words, i, slot) != idle;)
    i++;
  *length = i - *start;
  return i < count;
}

static gboolean
measure_horizontal(const PsLaneWords *words, const Run *frame, guint total, PsAxis *axis)
{
  int idle = control(words, frame->start + (guint) axis->active / 2, SLOT_HS);
  guint start = 0, length = 0;

  axis->back = total - axis->active;
  if (!find_pulse(words, SLOT_HS, idle, frame->start, &start, &length))
    return FALSE;
  double front = (start - frame->start) % total - axis->active;
  if (front < 0 || front + length > axis->back)
    return FALSE;
  *axis = (PsAxis){ axis->active, front, length, axis->back - front - length, !idle };
  return TRUE;
}

/* VS changes with the first pixel of a line, or with the HS pulse just before that. */
static gboolean
measure_vertical(
    const PsLaneWords *words, const Run *frame, guint total, double period, PsAxis *axis)
{
  int idle = control(words, (frame->start + frame->end) / 2, SLOT_VS);
  guint start = 0, length = 0, from = frame->start;

  axis->back = round(period / total) - axis->active;
  if (!ps_known(period) || (!find_pulse(words, SLOT_VS, idle, from, &start, &length) &&
                            !find_pulse(words, SLOT_VS, idle, 0, &start, &length)))
    return FALSE;
  double since = fmod(fmod((double) start - frame->start, period) + period, period);
  double front = ceil((since - MIN(4, total / 8.0)) / total) - axis->active,
         sync = round((double) length / total);
  if (front < 0 || front + sync > axis->back)
    return FALSE;
  *axis = (PsAxis){ axis->active, front, sync, axis->back - front - sync, !idle };
  return TRUE;
}

static gboolean
is_enclosed(const PsLaneWords *words, const Run *frame, guint total)
{
  return frame->start >= total && words->words->len - frame->end >= total;
}

/* The index of the first whole frame, or -1. */
static int
choose_frame(const PsLaneWords *words, const GArray *frames, guint total, guint height)
{
  for (guint i = frames->len; i-- > 0;)
    if (is_enclosed(words, run_at(frames, i), total) && run_at(frames, i)->even)
      height = run_at(frames, i)->lines;
  for (guint i = 0; i < frames->len; i++)
    if (run_at(frames, i)->even && run_at(frames, i)->lines == height)
      return (int) i;
  return -1;
}

static gboolean
fail_without_frame(const GArray *lines, guint width, guint total, GError **error)
{
  for (guint i = 1; i + 1 < lines->len; i++) {
    const Run *line = run_at(lines, i);
    guint since = line->end - run_at(lines, i - 1)->end;
    if (line->end - line->start != width || (since != total && since < total + width))
      return ps_fail(error,
                     _("DE is uneven: at pixel %u it lasts %u clocks and comes after %u, where "
                       "most lines have %u and %u. Is lane2 the right wire, and the word aligned?"),
                     line->start, line->end - line->start, since, width, total);
  }
  return ps_fail(error,
                 _("there is no whole frame among the %u lines; record from one vertical blanking "
                   "through the next"),
                 lines->len);
}

gboolean
ps_lane_video_find(const PsLaneWords *words, int height, PsLaneVideo *video, GError **error)
{
  g_autoptr(GArray) lines = find_lines(words);

  if (lines->len < 3)
    return ps_fail(error,
                   _("DE marks fewer than three lines in %u clocks. Is lane2 the right wire, and "
                     "the recording long enough?"),
                   words->words->len / words->links);

  guint width = usual_length(lines, FALSE), total = usual_length(lines, TRUE);
  g_autoptr(GArray) frames = group_lines(lines, width, total);
  int chosen = choose_frame(words, frames, total, height);
  if (chosen < 0)
    return fail_without_frame(lines, width, total, error);

  const Run *frame = run_at(frames, chosen);
  if (MAX(width, frame->lines) > PS_PANEL_MAX_PIXELS || total > PS_TIMING_MAX_COUNT)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _("the frame is larger than %d pixels a side"),
                      PS_PANEL_MAX_PIXELS);
  double period = (guint) chosen + 1 < frames->len ? (double) (frame[1].start - frame->start)
                  : chosen > 0                     ? (double) (frame->end - frame[-1].end)
                                                   : NAN;
  /* A transmitter with a fixed number of clocks to a frame cannot be off the lines' beat. */
  if (ps_known(period) && (fmod(period, total) != 0 || period / total > PS_TIMING_MAX_COUNT))
    return ps_fail(error, _("a frame lasts %s clocks, which is no whole number of its lines of %u"),
                   PS_NUM(period), total);

  *video =
      (PsLaneVideo){ { words->clock_hz, { width }, { frame->lines } }, .first_word = frame->start };
  video->has_syncs = measure_horizontal(words, frame, total, &video->timing.h);
  video->has_syncs &= measure_vertical(words, frame, total, period, &video->timing.v);
  return TRUE;
}

PsFrame *
ps_lane_video_picture(const PsLaneWords *words, const PsLaneVideo *video, PsFormat format)
{
  PsFrame *frame = ps_frame_new((int) video->timing.h.active, (int) video->timing.v.active, 8);
  int spare = 8 - ps_format_bits(format), total = (int) ps_axis_total(&video->timing.h);

  for (int y = 0; y < frame->height; y++)
    for (int x = 0; x < frame->width; x++) {
      PsPixel pixel = ps_lvds_deserialise(
          format, g_array_index(words->words, PsWord, video->first_word + (gsize) y * total + x));
      for (int c = 0; c < 3; c++)
        ps_frame_row(frame, c, y)[x] =
            (guint8) (pixel.code[c] << spare | (spare ? pixel.code[c] >> 4 : 0));
    }
  return frame;
}
