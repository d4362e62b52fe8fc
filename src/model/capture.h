/* What a scope, a logic analyser or a simulator recorded. Once finished, it is never changed. */
#pragma once

#include "model/times.h"

typedef enum {
  PS_CHANNEL_ANALOG, /* volts, unless the unit says otherwise; straight between samples */
  PS_CHANNEL_LOGIC,  /* 0 or 1, held until the next sample */
  PS_CHANNEL_BUS,    /* a whole number, held; bits above the 24th are rounded away */
} PsChannelKind;

/* The least and greatest of some samples; NAN where none of them is known. */
typedef struct {
  float min, max;
} PsExtremes;

typedef struct {
  PsChannelKind kind;
  PsTimes *times;
  float *values; /* NAN where unknown: an empty cell, x or z */
  gsize length, room;
  gboolean held;       /* a value holds until the next; always so but for sampled analog data */
  double resolution_s; /* of held data: the sample period behind it, or 0 where that is not known */
  gsize clipped_high, clipped_low; /* samples off the scope's screen, stored as max and min */
  double min, max;
  GPtrArray *summaries; /* arrays of PsExtremes, each coarser than the last */
} PsWave;

/* A named column, probe or variable. Aliases share one wave. */
typedef struct {
  char *name;
  char *path;       /* with its scopes, where it has any: "tb.dut.clk"; or NULL */
  const char *unit; /* interned: "V", "A", or "" */
  PsWave *wave;
} PsChannel;

typedef struct {
  char *name;             /* of the file */
  char *sha256;           /* NULL unless asked for */
  const char *format;     /* "table", "vcd", "sigrok" */
  GArray *channels;       /* PsChannel, in the file's order */
  gsize rows;             /* data lines, time markers or samples */
  double first_s, last_s; /* the file's first and last stamps, as written */
  double start_s,
      end_s;        /* the time that the waves cover, which differs where stamps run backwards */
  GPtrArray *notes; /* strings for the user: what was left out or assumed */
} PsCapture;

#define ps_capture_channel(capture, i) (&g_array_index((capture)->channels, PsChannel, i))

/* Shares @times, or with NULL has its own, which the caller fills. */
PsWave *ps_wave_new(PsChannelKind kind, PsTimes *times);
PsWave *ps_wave_ref(PsWave *wave);
void ps_wave_unref(PsWave *wave);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsWave, ps_wave_unref)

/* Makes room for @count more values, and returns where they go. */
float *ps_wave_extend(PsWave *wave, gsize count);

/* Once all values are in: replaces infinities, which mark clipping, and builds the summaries.
 * Calling it again does nothing. */
void ps_wave_finish(PsWave *wave);

/* Of samples @first to @end - 1, in time that does not grow with their number. */
PsExtremes ps_wave_extremes(const PsWave *wave, gsize first, gsize end);

/* NAN before the first sample. */
double ps_wave_value_at(const PsWave *wave, double time_s);

/* One bit of a bus as a finished logic wave. */
PsWave *ps_wave_bit(const PsWave *bus, int bit);

PsCapture *ps_capture_new(const char *name, const char *format);
PsCapture *ps_capture_ref(PsCapture *capture);
void ps_capture_unref(PsCapture *capture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsCapture, ps_capture_unref)

/* Keeps a reference to @wave, and a harmless copy of @name. */
PsChannel *ps_capture_add(PsCapture *capture, const char *name, const char *unit, PsWave *wave);
void ps_capture_note(PsCapture *capture, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A new reference to the wave that @name means: a channel's name or path, "CH2" for the second
 * channel however the maker spells it, "bus[3]", or "D3" of a pod "D7-D0". Sets *@channel, if
 * given. A name that fits different waves is a PS_ERROR_AMBIGUOUS. */
PsWave *ps_capture_find(const PsCapture *capture,
                        const char *name,
                        const PsChannel **channel,
                        GError **error);
