/* Makes the captures that a scope would take of a G101STN01.C board with known intervals. */
#pragma once

#include "model/capture.h"

typedef enum {
  VIDEO_LEVEL,
  VIDEO_SINGLE_ENDED, /* 1.25 V ± 175 mV, sampled far too slowly */
  VIDEO_DIFFERENTIAL, /* ± 350 mV round 0 V */
  N_VIDEO_KINDS,
} VideoKind;

typedef struct {
  double t[13];                  /* T1 to T12 in ms, from index 1 */
  double step_ms, noise, offset; /* noise and offset as shares of each level */
  double pwm_hz, duty;
  gboolean rc, ringing;
  VideoKind video;
  double residual; /* the share at which VDD stays after it falls */
  double shift_ms; /* of the trigger */
} Board;

/* Meets every limit. */
Board board_typical(void);

/* One cycle and the next rise of VDD. Channels are named after the signals in @mask, whose bits
 * are PsCommonSignal. @tweak, if given, can change each clean sample. */
typedef double (*Tweak)(int signal, double time_ms, double volts);
PsCapture *board_capture(const Board *board, guint mask, Tweak tweak, GRand *rand);

#define ALL_SIGNALS 0x1f
