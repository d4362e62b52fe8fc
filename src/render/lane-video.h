/* LVDS words → their timing and their first whole frame. */
#pragma once

#include "model/timing.h"
#include "render/frame.h"
#include "render/lane-words.h"

typedef struct {
  /* With no sync on an axis, all of its blanking is back porch. The vertical blanking is unknown
   * where the recording has only the one frame. */
  PsTiming timing;
  gboolean has_syncs;
  guint first_word; /* of the frame */
} PsLaneVideo;

/* A frame is whole where vertical blanking lies on both sides of it, or where it is as high as one
 * that has that, or as @height (0 if not known). */
gboolean
ps_lane_video_find(const PsLaneWords *words, int height, PsLaneVideo *video, GError **error);

/* The frame as a receiver of @format reads it, in 8 bits. Six are widened by repeating the top two.
 */
PsFrame *ps_lane_video_picture(const PsLaneWords *words, const PsLaneVideo *video, PsFormat format);
