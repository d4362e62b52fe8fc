/* Turns the sample bytes of a sigrok session into waves. Private to this folder. */
#pragma once

#include "formats/capture/sigrok-metadata.h"
#include "model/capture.h"

/* All the logic probes, or one analog channel. */
typedef struct {
  gboolean analog;
  guint unit_size;
  double step_s;
  PsWave *waves[8 * PS_SIGROK_MAX_UNIT_SIZE]; /* by bit, or the one analog wave; not owned */
  guint64 mask, levels;                       /* the bits with a wave, and their last values */
  guint64 samples;
  guint8 partial[PS_SIGROK_MAX_UNIT_SIZE]; /* a sample that the last bytes ended inside */
  guint partial_size;
} PsSigrokTrack;

/* Takes the track's next bytes, cut anywhere. Returns how many values that stored. */
gsize ps_sigrok_track_feed(PsSigrokTrack *track, const guint8 *data, gsize size);
