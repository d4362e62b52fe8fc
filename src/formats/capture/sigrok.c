/* sigrok sessions: a zip of "version", "metadata" and numbered chunks of samples. The zip's
 * directory is at its end, so the packed file is held in memory and gone through twice. */
#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/sigrok-track.h"
#include "formats/capture/source.h"
#include "formats/input.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_UNPACKED ((guint64) 8 << 30)
#define MAX_METADATA PS_MIB
#define MAX_WAITING (1024 * PS_MIB)
/* A small file must not fill the memory: beyond this many values, they have to show in its size. */
#define FREE_VALUES ((guint64) 1 << 27)
#define VALUES_PER_PACKED_BYTE 64

typedef struct archive Zip;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Zip, archive_read_free)

typedef struct {
  PsSigrokTrack track;
  char *member;        /* the chunks' name, before their number */
  guint64 chunks;      /* how many have been fed */
  GHashTable *waiting; /* GString by number: chunks that came before their turn */
} Stream;

typedef struct {
  const PsCaptureOptions *options;
  GString *packed, *metadata;
  GPtrArray *streams;
  guint64 unpacked_size, analog_values, stored, waiting_size;
} Session;

gboolean
ps_sigrok_detect(const char *head, gsize size)
{
  return size >= 4 && memcmp(head, "PK\3\4", 4) == 0;
}

static void
string_free(gpointer string)
{
  g_string_free(string, TRUE);
}

static void
stream_free(gpointer data)
{
  Stream *stream = data;

  g_free(stream->member);
  g_hash_table_unref(stream->waiting);
  g_free(stream);
}

static gboolean
fail_damaged(Zip *zip, GError **error)
{
  const char *cause = archive_error_string(zip);
  g_autofree char *shown = ps_text_plain(cause ? cause : "", 100);

  return ps_fail(error, _(" the zip is damaged or cut short (%s)"), shown);
}

static gboolean
check_values(const Session *session, guint64 values, GError **error)
{
  guint64 most = CLAMP((guint64) VALUES_PER_PACKED_BYTE * session->packed->len, FREE_VALUES,
                       PS_CAPTURE_MAX_SAMPLES);

  return values <= most ||
         ps_fail_as(error, PS_ERROR_TOO_LARGE,
                    _(" the session holds more than the %s values allowed for a file of its size"),
                    PS_EXACT((double) most));
}

static gboolean
feed(Session *session, Stream *stream, gconstpointer data, gsize size, GError **error)
{
  session->stored += ps_sigrok_track_feed(&stream->track, data, size);
  return check_values(session, session->stored, error);
}

/* Unpacks the present member, of @size bytes by the directory, to @stream or else to @kept. */
static gboolean
unpack(Session *session, Zip *zip, guint64 size, Stream *stream, GString *kept, GError **error)
{
  const void *block = NULL;
  size_t got = 0;
  la_int64_t offset = 0;
  int status;

  while ((status = archive_read_data_block(zip, &block, &got, &offset)) == ARCHIVE_OK) {
    if (got > size)
      return ps_fail(error, _(" a member of the zip is larger than its directory says"));
    size -= got;
    if (g_cancellable_set_error_if_cancelled(session->options->cancellable, error))
      return FALSE;
    if (!stream)
      g_string_append_len(kept, block, (gssize) got);
    else if (got && !feed(session, stream, block, got, error))
      return FALSE;
  }
  return status == ARCHIVE_EOF || fail_damaged(zip, error);
}

typedef gboolean (*Visit)(
    Session *session, Zip *zip, const char *name, guint64 size, GError **error);

static gboolean
visit_members(Session *session, Visit visit, GError **error)
{
  g_autoptr(Zip) zip = archive_read_new();
  struct archive_entry *entry = NULL;

  archive_read_support_format_zip_seekable(zip);
  int status = archive_read_open_memory(zip, session->packed->str, session->packed->len);
  while (status == ARCHIVE_OK && (status = archive_read_next_header(zip, &entry)) == ARCHIVE_OK) {
    const char *name = archive_entry_pathname(entry);
    if (!visit(session, zip, name ? name : "", (guint64) archive_entry_size(entry), error))
      return FALSE;
  }
  return status == ARCHIVE_EOF || fail_damaged(zip, error);
}

static gboolean
survey_member(Session *session, Zip *zip, const char *name, guint64 size, GError **error)
{
  if (size > MAX_UNPACKED - session->unpacked_size)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE,
                      _(" the session unpacks to more than the %d GiB allowed"),
                      (int) (MAX_UNPACKED >> 30));
  session->unpacked_size += size;
  if (g_str_has_prefix(name, "analog-"))
    session->analog_values += size / sizeof(float);
  if (!g_str_equal(name, "metadata"))
    return TRUE;
  if (size > MAX_METADATA)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE,
                      _(" the session's metadata is larger than the %d MiB allowed"),
                      (int) (MAX_METADATA / PS_MIB));
  return unpack(session, zip, size, NULL, g_string_truncate(session->metadata, 0), error);
}

/* The chunk of @stream that @name is, from 1; or 0. Version 1 has a single one, with no number. */
static guint
chunk_number(const Stream *stream, const char *name)
{
  guint64 number = 0;

  if (!g_str_has_prefix(name, stream->member))
    return 0;
  name += strlen(stream->member);
  if (*name == '-')
    g_ascii_string_to_unsigned(name + 1, 10, 1, G_MAXINT, &number, NULL);
  return *name ? (guint) number : 1;
}

static gboolean
read_chunk(Session *session, Zip *zip, Stream *stream, guint number, guint64 size, GError **error)
{
  if (number <= stream->chunks || g_hash_table_contains(stream->waiting, GUINT_TO_POINTER(number)))
    return ps_fail(error, _(" the session has part %u of its samples twice"), number);
  if (number > stream->chunks + 1) {
    GString *early = g_string_new(NULL);
    g_hash_table_insert(stream->waiting, GUINT_TO_POINTER(number), early);
    session->waiting_size += size;
    if (session->waiting_size > MAX_WAITING)
      return ps_fail_as(
          error, PS_ERROR_TOO_LARGE,
          _(" more than the %d MiB allowed of the session's samples are out of order"),
          (int) (MAX_WAITING / PS_MIB));
    return unpack(session, zip, size, NULL, early, error);
  }
  if (!unpack(session, zip, size, stream, NULL, error))
    return FALSE;
  for (stream->chunks++;; stream->chunks++) {
    gpointer next = GUINT_TO_POINTER(stream->chunks + 1);
    const GString *early = g_hash_table_lookup(stream->waiting, next);
    if (!early)
      return TRUE;
    for (gsize at = 0; at < early->len; at += PS_MIB)
      if (!feed(session, stream, early->str + at, MIN(PS_MIB, early->len - at), error))
        return FALSE;
    session->waiting_size -= early->len;
    g_hash_table_remove(stream->waiting, next);
  }
}

static gboolean
read_member(Session *session, Zip *zip, const char *name, guint64 size, GError **error)
{
  for (guint i = 0; i < session->streams->len; i++) {
    guint number = chunk_number(session->streams->pdata[i], name);
    if (number)
      return read_chunk(session, zip, session->streams->pdata[i], number, size, error);
  }
  return TRUE;
}

/* Takes @member. */
static void
add_stream(Session *session, char *member, PsSigrokTrack track)
{
  Stream *stream = g_new0(Stream, 1);

  stream->track = track;
  stream->member = member;
  stream->waiting = g_hash_table_new_full(NULL, NULL, NULL, string_free);
  g_ptr_array_add(session->streams, stream);
}

static void
add_channels(Session *session, const PsSigrokMetadata *metadata, double step_s, PsCapture *capture)
{
  PsSigrokTrack logic = { .unit_size = metadata->unit_size, .step_s = step_s };

  for (guint bit = 0; bit < 8 * metadata->unit_size; bit++) {
    if (!metadata->probes[bit])
      continue;
    g_autoptr(PsWave) wave = ps_wave_new(PS_CHANNEL_LOGIC, NULL);
    wave->resolution_s = step_s;
    logic.waves[bit] = ps_capture_add(capture, metadata->probes[bit], "", wave)->wave;
    logic.mask |= (guint64) 1 << bit;
  }
  if (logic.mask)
    add_stream(session, g_strdup(metadata->logic_member ? metadata->logic_member : "logic-1"),
               logic);
  for (guint i = 0; i < PS_SIGROK_MAX_CHANNELS; i++) {
    if (!metadata->analogs[i])
      continue;
    g_autoptr(PsTimes) times = ps_times_new_even(0, step_s, 0);
    g_autoptr(PsWave) wave = ps_wave_new(PS_CHANNEL_ANALOG, times);
    ps_capture_add(capture, metadata->analogs[i], "V", wave);
    add_stream(session, g_strdup_printf("analog-1-%u", i + 1),
               (PsSigrokTrack){ TRUE, sizeof(float), step_s, { wave } });
  }
}

static gboolean
close_streams(const Session *session, double step_s, PsCapture *capture, GError **error)
{
  guint64 shortest = G_MAXUINT64;

  for (guint i = 0; i < session->streams->len; i++) {
    const Stream *stream = session->streams->pdata[i];
    g_autofree char *member = ps_text_plain(stream->member, 40);
    if (g_hash_table_size(stream->waiting) || !stream->track.samples)
      return ps_fail(error, _(" the session lacks the samples in “%s-%u”"), member,
                     (guint) stream->chunks + 1);
    if (stream->track.partial_size)
      ps_capture_note(capture, _("“%s” ends inside a sample, which is left out"), member);
    capture->rows = MAX(capture->rows, stream->track.samples);
    shortest = MIN(shortest, stream->track.samples);
  }
  if (shortest < capture->rows)
    ps_capture_note(capture, _("Some channels end early, after %s"),
                    PS_AMOUNT((double) shortest * step_s, "s"));
  capture->first_s = 0;
  capture->last_s = ((double) capture->rows - 1) * step_s;
  return TRUE;
}

static gboolean
read_session(Session *session, PsCapture *capture, GError **error)
{
  if (!visit_members(session, survey_member, error) ||
      !check_values(session, session->analog_values, error))
    return FALSE;
  if (!session->metadata->len)
    return ps_fail_as(error, PS_ERROR_UNSUPPORTED,
                      _(" this zip is no sigrok session; export the capture as CSV or VCD"));

  g_autoptr(PsSigrokMetadata) metadata =
      ps_sigrok_metadata_parse(session->metadata->str, session->metadata->len, error);
  if (!metadata)
    return FALSE;
  double step_s = ps_or(1 / metadata->rate_hz, session->options->sample_interval_s);
  if (!(step_s > 0))
    return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                      _(" the session has no sample rate; give one such as --sample-interval 1us"));
  if (metadata->more_devices)
    ps_capture_note(capture, _("Only the session's first device is read"));
  add_channels(session, metadata, step_s, capture);
  return visit_members(session, read_member, error) &&
         close_streams(session, step_s, capture, error);
}

gboolean
ps_sigrok_read(PsSource *source,
               const PsCaptureOptions *options,
               PsCapture *capture,
               GError **error)
{
  g_autoptr(GString) packed = g_string_new(NULL);
  g_autoptr(GString) metadata = g_string_new(NULL);
  g_autoptr(GPtrArray) streams = g_ptr_array_new_with_free_func(stream_free);
  const char *chunk = NULL;
  gsize size = 0;

  do {
    if (!ps_source_next(source, FALSE, &chunk, &size, error))
      return FALSE;
    g_string_append_len(packed, chunk, (gssize) size);
    if (packed->len > MAX_UNPACKED)
      return ps_fail_as(error, PS_ERROR_TOO_LARGE,
                        _(" larger than the %d GiB allowed for a session"),
                        (int) (MAX_UNPACKED >> 30));
  } while (size);
  return read_session(&(Session){ options, packed, metadata, streams }, capture, error);
}
