/* A video timing. On dual link the figures are those of the whole picture, as in a modeline. */
#pragma once

#include <glib.h>

typedef struct {
  double active, front, sync, back; /* whole numbers of pixels or lines */
  gboolean sync_positive;
} PsAxis;

/* Any number may be unknown, and so is then whatever is computed from it. */
typedef struct {
  double clock_hz;
  PsAxis h, v;
  gboolean interlaced;
} PsTiming;

#define PS_TIMING_MAX_COUNT 65535

/* A timing with every number unknown. */
PsTiming ps_timing_unknown(void);
gboolean ps_timing_is_complete(const PsTiming *timing);
gboolean ps_timing_equal(const PsTiming *a, const PsTiming *b);

double ps_axis_blanking(const PsAxis *axis);
double ps_axis_total(const PsAxis *axis);
double ps_timing_frame_rate(const PsTiming *timing);

/* Splits @blanking into porches and a sync that hosts accept: horizontal parts are even wherever
 * @blanking is, and no sync is one unit wide where there is room for more. */
void ps_axis_split_blanking(PsAxis *axis, int blanking, gboolean horizontal);

/* Changes the blanking, keeping the sync and the front porch where they still fit. */
void ps_axis_resize_blanking(PsAxis *axis, int blanking, gboolean horizontal);

/* Fails, saying why, where a complete @timing cannot describe a real signal. */
gboolean ps_timing_validate(const PsTiming *timing, GError **error);

/* "1280×720 at 60.03 Hz, 61.5 MHz" */
char *ps_timing_describe(const PsTiming *timing);

/* The control bits as sent for pixel (@x, @y), counted from the first active pixel. */
void
ps_timing_controls(const PsTiming *timing, int x, int y, gboolean *de, gboolean *hs, gboolean *vs);
