#include "formats/edid/edid-file.h"

#include <glib/gstdio.h>
#include <string.h>

#include "formats/capture/capture-file.h"
#include "formats/capture/ddc.h"
#include "formats/edid/dump.h"
#include "formats/input.h"

/* I²C needs only the order of edges. */
static const PsCaptureOptions any_time_base = { .sample_interval_s = 1 };

static const PsDumpReader readers[] = {
  ps_dump_read_plain, ps_dump_read_intel_hex, ps_dump_read_c_array,
  ps_dump_read_rows,  ps_dump_read_table,
};

/* Sets @found where @text holds an EDID, whether or not it can be read. */
static GBytes *
parse_text(const char *text, gboolean *found, GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS(readers); i++) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(GError) problem = NULL;
    gboolean read = readers[i](text, bytes, &problem);
    *found = ps_edid_recognise(bytes->data, bytes->len) || (!read && ps_dump_has_header(bytes));
    if (*found && read)
      return g_bytes_new(bytes->data, MIN(bytes->len, PS_EDID_MAX_SIZE));
    if (*found) {
      g_propagate_error(error, g_steal_pointer(&problem));
      return NULL;
    }
  }
  return NULL;
}

static const char *
why_not(const guint8 *data, gsize size)
{
  if (size == 0)
    return _("this is empty, as a connector’s “edid” file is while it has no EDID");
  if (size >= PS_EDID_BLOCK && (data[0] == 0 || data[0] == 0xff) &&
      memcmp(data, data + 1, PS_EDID_BLOCK - 1) == 0)
    return _("this is no EDID: its bytes are all the same, as from a blank or unpowered EEPROM");
  if (memcmp(data, ps_edid_header, MIN(size, sizeof ps_edid_header)) == 0)
    return _("this EDID is cut short before its version; a whole one has 128 bytes");
  return _("no EDID found: expected 128 bytes or more that start 00 FF FF FF FF FF FF 00, in "
           "binary or as hex");
}

static GBytes *
parse_capture(GBytes *contents, const char *map, PsDdcOutcome *outcome, GError **error)
{
  g_autoptr(PsCapture) capture = ps_capture_parse(
      contents, _("no EDID found in binary or as hex; read as a capture"), &any_time_base, error);

  return capture ? ps_ddc_read(capture, map, outcome, error) : NULL;
}

/* Only a capture in which an EDID is read counts as @found. */
static GBytes *
parse(GBytes *contents, const char *map, char **note, gboolean *found, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(contents, &size);

  *found = ps_edid_recognise(data, size);
  if (*found)
    return g_bytes_new_from_bytes(contents, 0, MIN(size, PS_EDID_MAX_SIZE));

  g_autofree char *text = ps_input_pasted_text(contents);
  GBytes *bytes = text ? parse_text(text, found, error) : NULL;
  if (*found)
    return bytes;
  if (size == 0 ||
      !ps_capture_detect(text ? text : (const char *) data, text ? strlen(text) : size)) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID, why_not(data, size));
    return NULL;
  }
  PsDdcOutcome outcome = { 0 };
  bytes = parse_capture(contents, map, &outcome, error);
  *found = outcome.heard;
  *note = outcome.note;
  return bytes;
}

GBytes *
ps_edid_file_parse(GBytes *contents, GError **error)
{
  g_autofree char *note = NULL;
  gboolean found;

  return parse(contents, NULL, &note, &found, error);
}

gboolean
ps_edid_file_detect(GBytes *contents)
{
  g_autofree char *note = NULL;
  gboolean found;

  g_bytes_unref(parse(contents, NULL, &note, &found, NULL));
  return found;
}

gboolean
ps_edid_file_is_large(const char *path)
{
  GStatBuf status;

  return !g_str_equal(path, "-") && g_stat(path, &status) == 0 &&
         (guint64) status.st_size > PS_EDID_FILE_MAX_SIZE;
}

GBytes *
ps_edid_file_read(const char *path, GError **error)
{
  g_autoptr(GError) problem = NULL;
  GBytes *contents = ps_input_read(path, PS_EDID_FILE_MAX_SIZE, &problem);

  if (g_error_matches(problem, PS_ERROR, PS_ERROR_TOO_LARGE))
    g_set_error(error, PS_ERROR, PS_ERROR_TOO_LARGE,
                _("%s; if it is a capture of the DDC bus, save it as a file and name that"),
                problem->message);
  else if (problem)
    g_propagate_error(error, g_steal_pointer(&problem));
  return contents;
}

GBytes *
ps_edid_file_load_large(
    const char *path, const char *map, char **note, char **sha256, GError **error)
{
  PsCaptureOptions options = any_time_base;
  PsDdcOutcome outcome = { 0 };

  options.digest = sha256 != NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(path, &options, error);
  GBytes *bytes = capture ? ps_ddc_read(capture, map, &outcome, error) : NULL;
  if (capture && !bytes)
    g_prefix_error(error, "%s: ", capture->name);
  if (!bytes && !outcome.heard)
    g_prefix_error(error,
                   _("a file of more than %d MiB is read only as a capture of the DDC bus: "),
                   (int) (PS_EDID_FILE_MAX_SIZE / PS_MIB));
  if (bytes && sha256)
    *sha256 = g_strdup(capture->sha256);
  *note = outcome.note;
  return bytes;
}

GBytes *
ps_edid_file_load_mapped(const char *path, const char *map, char **note, GError **error)
{
  gboolean found;

  if (ps_edid_file_is_large(path))
    return ps_edid_file_load_large(path, map, note, NULL, error);

  g_autoptr(GBytes) contents = ps_edid_file_read(path, error);
  GBytes *bytes = contents ? parse(contents, map, note, &found, error) : NULL;
  if (contents && !bytes) {
    g_autofree char *name = ps_input_name(path);
    g_prefix_error(error, "%s: ", name);
  }
  return bytes;
}

GBytes *
ps_edid_file_load(const char *path, GError **error)
{
  g_autofree char *note = NULL;

  return ps_edid_file_load_mapped(path, NULL, &note, error);
}
