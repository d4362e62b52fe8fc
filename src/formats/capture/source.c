#include "formats/capture/source.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/input.h"
#include "model/error.h"

#define CHUNK (2 * PS_MIB)
#define RAW_CHUNK (CHUNK / 2) /* of UTF-16, which grows by at most half as UTF-8 */
#define BUFFER (CHUNK + PS_CAPTURE_MAX_LINE + PS_SOURCE_PADDING + 1)

struct PsSource {
  GInputStream *stream;
  const PsCaptureOptions *options;
  guint64 size, consumed;
  GChecksum *checksum;
  PsEncoding encoding;
  gboolean ended, lone_returns;

  char *buffer;
  gsize filled, given; /* bytes in the buffer, and how many of them the last chunk had */
  char held;           /* the byte that the last chunk's terminator replaced */
  guint8 *raw;
};

static gboolean
read_raw(PsSource *source, gpointer into, gsize wanted, gsize *got, GError **error)
{
  const PsCaptureOptions *options = source->options;

  if (!g_input_stream_read_all(source->stream, into, wanted, got, options->cancellable, error)) {
    g_prefix_error(error, " ");
    return FALSE;
  }
  source->ended = *got < wanted;
  source->consumed += *got;
  if (source->checksum)
    g_checksum_update(source->checksum, into, (gssize) *got);
  if (options->progress && source->size)
    options->progress((double) source->consumed / (double) source->size, options->progress_data);
  if (MAX(source->size, source->consumed) > PS_CAPTURE_MAX_BYTES)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _(" larger than the %d GiB allowed for a capture"),
                      (int) (PS_CAPTURE_MAX_BYTES >> 30));
  return TRUE;
}

/* Characters outside the basic plane occur in no number, so they may become U+FFFD. */
static void
append_utf16(PsSource *source, const guint8 *raw, gsize size)
{
  int high = source->encoding == PS_ENCODING_UTF16_LE;

  for (gsize i = 0; i + 1 < size; i += 2) {
    gunichar c = (gunichar) raw[i + high] << 8 | raw[i + !high];
    if (c < 0x80)
      source->buffer[source->filled++] = (char) c;
    else
      source->filled += g_unichar_to_utf8(c >= 0xd800 && c < 0xe000 ? 0xfffd : c,
                                          source->buffer + source->filled);
  }
}

static gboolean
refill(PsSource *source, GError **error)
{
  gsize got = 0;

  if (source->ended)
    return TRUE;
  if (source->encoding == PS_ENCODING_8_BIT) {
    if (!read_raw(source, source->buffer + source->filled, CHUNK, &got, error))
      return FALSE;
    source->filled += got;
  } else {
    if (!read_raw(source, source->raw, RAW_CHUNK, &got, error))
      return FALSE;
    append_utf16(source, source->raw, got);
  }
  return TRUE;
}

PsSource *
ps_source_new(GInputStream *stream, guint64 size, const PsCaptureOptions *options, GError **error)
{
  g_autoptr(PsSource) source = g_new0(PsSource, 1);
  gsize got = 0, mark = 0;

  *source = (PsSource){ g_object_ref(stream), options, size, .buffer = g_malloc0(BUFFER),
                        .raw = g_malloc(RAW_CHUNK) };
  source->checksum = options->digest ? g_checksum_new(G_CHECKSUM_SHA256) : NULL;
  if (!read_raw(source, source->raw, RAW_CHUNK, &got, error))
    return NULL;
  source->encoding = ps_input_encoding(source->raw, got, &mark);
  if (source->encoding == PS_ENCODING_8_BIT)
    memcpy(source->buffer, source->raw + mark, source->filled = got - mark);
  else
    append_utf16(source, source->raw + mark, got - mark);

  const char *line_end = strpbrk(source->buffer, "\r\n");
  source->lone_returns = line_end && line_end[strspn(line_end, "\r")] != '\n';
  source->held = source->buffer[0];
  return g_steal_pointer(&source);
}

void
ps_source_free(PsSource *source)
{
  g_object_unref(source->stream);
  g_clear_pointer(&source->checksum, g_checksum_free);
  g_free(source->buffer);
  g_free(source->raw);
  g_free(source);
}

const char *
ps_source_head(PsSource *source, gsize *size)
{
  *size = source->filled;
  return source->buffer;
}

/* How much of the buffer is whole lines. */
static gsize
cut_at_line(PsSource *source)
{
  for (char *p = source->buffer;
       source->lone_returns && (p = memchr(p, '\r', source->buffer + source->filled - p)); p++)
    *p = '\n';
  if (source->ended && source->filled && source->buffer[source->filled - 1] != '\n')
    source->buffer[source->filled++] = '\n';
  const char *last = memrchr(source->buffer, '\n', source->filled);
  return last ? (gsize) (last + 1 - source->buffer) : 0;
}

gboolean
ps_source_next(PsSource *source, gboolean lines, const char **chunk, gsize *size, GError **error)
{
  gboolean fresh = source->given == 0;

  source->buffer[source->given] = source->held;
  memmove(source->buffer, source->buffer + source->given, source->filled -= source->given);
  if (!fresh && !refill(source, error))
    return FALSE;
  source->given = lines ? cut_at_line(source) : source->filled;
  if (source->filled - source->given > PS_CAPTURE_MAX_LINE ||
      (source->given == 0 && source->filled > 0))
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _(" a line is longer than the %d MiB allowed"),
                      (int) (PS_CAPTURE_MAX_LINE >> 20));
  source->held = source->buffer[source->given];
  source->buffer[source->given] = '\0';
  *chunk = source->buffer;
  *size = source->given;
  return TRUE;
}

char *
ps_source_digest(PsSource *source)
{
  gsize got = 0;

  while (source->checksum && !source->ended)
    if (!read_raw(source, source->raw, RAW_CHUNK, &got, NULL))
      return NULL;
  return source->checksum ? g_strdup(g_checksum_get_string(source->checksum)) : NULL;
}
