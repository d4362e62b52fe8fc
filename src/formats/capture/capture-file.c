#include "formats/capture/capture-file.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/capture/source.h"
#include "formats/input.h"
#include "formats/sandbox.h"
#include "model/error.h"
#include "model/text.h"

/* The first that claims a file reads it. The last takes whatever is left, and says what is wrong.
 */
static const struct {
  const char *name;
  gboolean (*detect)(const char *head, gsize size);
  PsReadFunc read;
} readers[] = {
  { "sigrok", ps_sigrok_detect, ps_sigrok_read },
  { "vcd", ps_vcd_detect, ps_vcd_read },
  { "table", ps_table_detect, ps_table_read },
};

gboolean
ps_capture_detect(const char *head, gsize size)
{
  for (gsize i = 0; i < G_N_ELEMENTS(readers); i++)
    if (readers[i].detect(head, size))
      return TRUE;
  return FALSE;
}

static gboolean
finish(PsCapture *capture, GError **error)
{
  if (capture->channels->len == 0)
    return ps_fail(error, _(" the file has no channel with values"));
  capture->start_s = ps_or(capture->start_s, capture->first_s);
  capture->end_s = ps_or(capture->end_s, capture->last_s);
  if (!isfinite(capture->end_s - capture->start_s))
    return ps_fail(error, _(" the file has no usable time stamps"));
  for (guint i = 0; i < capture->channels->len; i++) {
    const PsChannel *channel = ps_capture_channel(capture, i);
    ps_wave_finish(channel->wave);
    if (channel->wave->clipped_high + channel->wave->clipped_low)
      ps_capture_note(capture, _("%s is off the scope's screen for %s samples"), channel->name,
                      PS_NUM((double) (channel->wave->clipped_high + channel->wave->clipped_low)));
  }
  return TRUE;
}

static gboolean
read_source(PsSource *source, const PsCaptureOptions *options, PsCapture *capture, GError **error)
{
  gsize size = 0, index = 0;
  const char *head = ps_source_head(source, &size);

  while (index + 1 < G_N_ELEMENTS(readers) && !readers[index].detect(head, size))
    index++;
  capture->format = readers[index].name;
  if (!readers[index].read(source, options, capture, error) || !finish(capture, error))
    return FALSE;
  capture->sha256 = ps_source_digest(source);
  return TRUE;
}

static PsCapture *
read_stream(GInputStream *stream,
            guint64 size,
            const char *name,
            const PsCaptureOptions *options,
            GError **error)
{
  static const PsCaptureOptions defaults;
  g_autoptr(PsCapture) capture = ps_capture_new(name, NULL);
  g_autoptr(PsSource) source = ps_source_new(stream, size, options ? options : &defaults, error);

  if (source && read_source(source, options ? options : &defaults, capture, error))
    return g_steal_pointer(&capture);
  g_prefix_error(error, "%s:", name);
  return NULL;
}

PsCapture *
ps_capture_parse(GBytes *bytes, const char *name, const PsCaptureOptions *options, GError **error)
{
  g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(bytes);

  return read_stream(stream, g_bytes_get_size(bytes), name, options, error);
}

PsCapture *
ps_capture_load(const char *path, const PsCaptureOptions *options, GError **error)
{
  g_autofree char *name = ps_input_name(path);
  int fd = g_str_equal(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
  struct stat status = { 0 };

  if (fd < 0) {
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(errno), "%s: %s", name, g_strerror(errno));
    ps_sandbox_explain(error);
    return NULL;
  }
  g_autoptr(GInputStream) stream = g_unix_input_stream_new(fd, TRUE);
  return read_stream(stream,
                     fstat(fd, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0, name,
                     options, error);
}
