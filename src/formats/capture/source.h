/* A capture file as a stream, since it may be larger than memory. Private to this folder. */
#pragma once

#include "formats/capture/capture-file.h"

/* A chunk is followed by this many readable bytes, the first of them zero. */
#define PS_SOURCE_PADDING 16

typedef struct PsSource PsSource;

/* @size is 0 where it is not known. Fails where the first read does. */
PsSource *
ps_source_new(GInputStream *stream, guint64 size, const PsCaptureOptions *options, GError **error);
void ps_source_free(PsSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsSource, ps_source_free)

/* The first chunk, which the first ps_source_next() gives again. Text is 8-bit, with no byte-order
 * mark; UTF-16 arrives as UTF-8. */
const char *ps_source_head(PsSource *source, gsize *size);

/* The next few megabytes, which last until the next call; *@size is 0 at the end. With @lines they
 * end with a whole line and its LF, and a line that ends in CR alone gets an LF instead. */
gboolean
ps_source_next(PsSource *source, gboolean lines, const char **chunk, gsize *size, GError **error);

/* Reads to the end. NULL unless the options asked for it. */
char *ps_source_digest(PsSource *source);

/* A reader fills @capture's channels, rows and times. Its errors start with the line ("12: ") or
 * with a space, so that they follow the file's name and a colon. */
typedef gboolean (*PsReadFunc)(PsSource *source,
                               const PsCaptureOptions *options,
                               PsCapture *capture,
                               GError **error);

gboolean ps_table_detect(const char *head, gsize size);
gboolean ps_table_read(PsSource *source,
                       const PsCaptureOptions *options,
                       PsCapture *capture,
                       GError **error);

gboolean ps_vcd_detect(const char *head, gsize size);
gboolean
ps_vcd_read(PsSource *source, const PsCaptureOptions *options, PsCapture *capture, GError **error);

gboolean ps_sigrok_detect(const char *head, gsize size);
gboolean ps_sigrok_read(PsSource *source,
                        const PsCaptureOptions *options,
                        PsCapture *capture,
                        GError **error);
