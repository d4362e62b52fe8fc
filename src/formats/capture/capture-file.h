/* Reads what scopes, logic analysers and simulators save. The kind of file is told from its
 * content. See docs/captures.md. */
#pragma once

#include <gio/gio.h>

#include "model/capture.h"

/* Each lies well above what a deep-memory scope saves. */
#define PS_CAPTURE_MAX_BYTES ((guint64) 64 << 30)
#define PS_CAPTURE_MAX_LINE ((gsize) 1 << 20)
#define PS_CAPTURE_MAX_COLUMNS 1024
#define PS_CAPTURE_MAX_SAMPLES ((guint64) 1 << 32)

/* What stamps that count down mean. */
typedef enum {
  PS_BACKWARDS_DETECT,
  PS_BACKWARDS_ROWS,   /* the rows are in time order, and the stamps have the wrong sign */
  PS_BACKWARDS_STAMPS, /* the stamps are right, and the last row is the earliest */
} PsBackwards;

/* All zero reads a file as it describes itself. */
typedef struct {
  double sample_interval_s; /* the time base of a table that has none */
  double time_unit_s;       /* the table's first column is time, in this unit */
  PsBackwards backwards;
  gboolean digest; /* also compute the file's SHA-256, which takes longer than reading it */

  GCancellable *cancellable;
  void (*progress)(double share, gpointer data); /* called on the reading thread */
  gpointer progress_data;
} PsCaptureOptions;

/* @options may be NULL. Errors name the file, the line and the cause; a PS_ERROR_AMBIGUOUS also
 * names the option that settles it. */
PsCapture *ps_capture_load(const char *path, const PsCaptureOptions *options, GError **error);
PsCapture *
ps_capture_parse(GBytes *bytes, const char *name, const PsCaptureOptions *options, GError **error);

/* Whether a file that starts with @head looks like a capture. */
gboolean ps_capture_detect(const char *head, gsize size);

/* Reads "100us", "2.5 ms" or "1e-6" as seconds, and a bare unit such as "ms" as one of them. */
gboolean ps_parse_duration(const char *text, double *seconds, GError **error);
