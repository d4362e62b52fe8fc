/* The clock and data lanes as waveforms, with each bit cell named. */
#pragma once

#include <cairo.h>

#include "draw/palette.h"
#include "formats/export/export.h"
#include "model/timing.h"
#include "render/wire.h"

/* Fills in the codes that the host sends at an active pixel. */
typedef PsPixel (*PsPixelFunc)(gpointer data, int x, int y);

typedef struct {
  PsWiring wiring;
  PsTiming timing; /* complete */
  PsPixelFunc pixel;
  gpointer pixel_data;
  double position; /* the pixel in the middle, counted through the frame; a fraction scrolls */
} PsLaneView;

/* One clock period, from the host's inputs to the panel's. */
typedef struct {
  int x, y;
  PsPixel sent, received;
  PsWord intended, latched; /* without and with the wiring's faults */
} PsLanePeriod;

/* @index wraps round the frame. */
PsLanePeriod ps_lane_period(const PsLaneView *view, gint64 index);

/* A whole frame with the blanking around it. It refers to @view. */
PsLaneVector ps_lane_view_vector(PsLaneView *view);

/* Whether the panel takes a slot for another bit than the host sends in it. */
gboolean ps_slot_is_misread(PsFormat host, PsFormat panel, int lane, int slot);

PsColour ps_bit_colour(const PsPalette *palette, PsBitKind kind);

void ps_draw_lanes(
    cairo_t *cr, double width, double height, const PsLaneView *view, const PsPalette *palette);

/* The middle period in words. */
char *ps_lanes_describe(const PsLaneView *view);
