/* A picture as codes. Each colour is a plane of its own and each row is padded to whole vectors,
 * so that every stage can work on rows independently. */
#pragma once

#include <glib.h>

#define PS_FRAME_ALIGN 64

typedef struct {
  int width, height;
  int bits; /* the depth of the codes */
  gsize stride;
  guint8 *data;
} PsFrame;

/* All codes are 0. */
PsFrame *ps_frame_new(int width, int height, int bits);
void ps_frame_free(PsFrame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsFrame, ps_frame_free)

/* @channel is 0 for red, 1 for green and 2 for blue. */
static inline guint8 *
ps_frame_row(const PsFrame *frame, int channel, int y)
{
  return frame->data + ((gsize) y * 3 + channel) * frame->stride;
}

/* The codes at a pixel as 0xRRGGBB. */
static inline guint32
ps_frame_get(const PsFrame *frame, int x, int y)
{
  return (guint32) ps_frame_row(frame, 0, y)[x] << 16 | ps_frame_row(frame, 1, y)[x] << 8 |
         ps_frame_row(frame, 2, y)[x];
}

static inline void
ps_frame_set(PsFrame *frame, int x, int y, guint32 rgb)
{
  for (int c = 0; c < 3; c++)
    ps_frame_row(frame, c, y)[x] = (guint8) (rgb >> (16 - 8 * c));
}

/* The column that lands on @x when the frame moves right by 0 ≤ @scroll_px < width, wrapping round.
 */
static inline int
ps_frame_unscroll(const PsFrame *frame, int x, int scroll_px)
{
  return (x + frame->width - scroll_px) % frame->width;
}

/* Threads take rows in bands. */
#define PS_BAND_ROWS 32

static inline int
ps_band_count(int rows)
{
  return (rows + PS_BAND_ROWS - 1) / PS_BAND_ROWS;
}

static inline int
ps_band_end(int band, int rows)
{
  return MIN((band + 1) * PS_BAND_ROWS, rows);
}
