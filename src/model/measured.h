/* What captures showed of a board: edges and levels. A design keeps this, and not the samples, so
 * that its verdict can be had again without the files. Once shared, it is never changed. */
#pragma once

#include "model/capture.h"
#include "model/trace.h"

/* Wide enough for stamps that count from 1970. */
#define PS_MEASURED_MAX_MS 1e13

/* Something about a capture that the user must hear of. */
typedef enum {
  PS_ODDITY_DIP,       /* a rail turns back while rising; amount is in per cent of its level */
  PS_ODDITY_GLITCH,    /* a pulse of a sample or two, left out; amount is how many there are */
  PS_ODDITY_GUESS,     /* the channel was matched to its signal by a guess */
  PS_ODDITY_CLIPPED,   /* a rail's on level is off the scope's screen */
  PS_ODDITY_TIME_BASE, /* its file covers another time than the others, and shares no signal */
} PsOddityKind;

extern const char *const ps_oddity_names[];

typedef struct {
  PsOddityKind kind;
  int signal;
  double at_ms, amount; /* or NAN */
} PsOddity;

/* Where a signal was recorded. */
typedef struct {
  char *origin;     /* "scope.csv, CH1"; NULL where it was not */
  PsWave *wave;     /* NULL in a design that was opened from its file */
  double shift_ms;  /* added to the wave's times */
  double low, high; /* the wave's values for off and on */
} PsBenchProbe;

typedef struct {
  const char *key; /* one of ps_keys */
  int signal;
  double value, resolution;
} PsLevelReading;

/* Signals on one time axis: one file, or several that were lined up. */
typedef struct {
  PsTrace *trace;
  PsBenchProbe probes[PS_PANEL_MAX_SIGNALS];
  GArray *levels;   /* PsLevelReading; a second one of a key is the furthest that it strayed */
  GArray *oddities; /* PsOddity */
} PsTake;

typedef struct {
  char *name;
  char *sha256;    /* or NULL */
  gboolean edited; /* a value of the design was changed after this file gave it */
} PsInputFile;

/* An empty array of PsInputFile. */
GArray *ps_input_files_new(void);
void ps_input_files_add(GArray *files, const char *name, const char *sha256);

typedef struct {
  GPtrArray *signals; /* the ids, as strings, that the takes' signal indices stand for */
  GArray *takes;      /* PsTake; each is judged, and the worst counts */
  GArray *files;      /* PsInputFile */
} PsMeasured;

#define ps_measured_take(measured, i) (&g_array_index((measured)->takes, PsTake, i))

PsMeasured *ps_measured_new(void);
PsMeasured *ps_measured_ref(PsMeasured *measured);
void ps_measured_unref(PsMeasured *measured);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsMeasured, ps_measured_unref)

/* The pointer lasts until the next take is added. */
PsTake *ps_measured_add_take(PsMeasured *measured);

/* The index that the takes use for @panel's @signal, or -1. */
int ps_measured_signal(const PsMeasured *measured, const PsPanel *panel, int signal);

/* A take's trace, indexed like @panel's signals. */
PsTrace *ps_measured_trace(const PsMeasured *measured, guint take, const PsPanel *panel);

/* Makes @to a copy of @from, @shift_ms later and with @blur_ms added to its resolution. */
void ps_track_copy(PsTrack *to, const PsTrack *from, double shift_ms, double blur_ms);
