/* Recorded LVDS lanes → the words that they carried. */
#pragma once

#include "model/capture.h"
#include "model/lvds.h"

typedef struct {
  GArray *words;    /* PsWord, a pixel each; on dual link the first link's comes first */
  double clock_hz;  /* pixels a second */
  int links, lanes; /* lanes of one link that were recorded */
  char *map;        /* the channels used: "clk=…,lane0=…" */
} PsLaneWords;

/* @map, which may be NULL or partial, names the channels for clk and lane0 to lane3, and lane4 to
 * lane7 for a second link. The rest are looked for by name. Where the clock stops or changes, the
 * longest steady stretch is taken. */
PsLaneWords *ps_lane_words_read(const PsCapture *capture, const char *map, GError **error);
void ps_lane_words_free(PsLaneWords *words);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsLaneWords, ps_lane_words_free)

/* Whether channels are named like three data lanes. */
gboolean ps_capture_has_lanes(const PsCapture *capture);
