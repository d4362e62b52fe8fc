#include "formats/edid/edid-file.h"

#include <string.h>

#include "formats/edid/dump.h"
#include "formats/input.h"

#define MAX_FILE_SIZE (16 * PS_MIB)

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
parse(GBytes *contents, gboolean *found, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(contents, &size);

  *found = ps_edid_recognise(data, size);
  if (*found)
    return g_bytes_new_from_bytes(contents, 0, MIN(size, PS_EDID_MAX_SIZE));

  g_autofree char *text = ps_input_text(contents, NULL);
  GBytes *bytes = text ? parse_text(text, found, error) : NULL;
  if (!*found)
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID, why_not(data, size));
  return bytes;
}

GBytes *
ps_edid_file_parse(GBytes *contents, GError **error)
{
  gboolean found;

  return parse(contents, &found, error);
}

gboolean
ps_edid_file_detect(GBytes *contents)
{
  gboolean found;

  g_bytes_unref(parse(contents, &found, NULL));
  return found;
}

GBytes *
ps_edid_file_load(const char *path, GError **error)
{
  g_autoptr(GBytes) contents = ps_input_read(path, MAX_FILE_SIZE, error);
  GBytes *bytes = contents ? ps_edid_file_parse(contents, error) : NULL;

  if (contents && !bytes) {
    g_autofree char *name = ps_input_name(path);
    g_prefix_error(error, "%s: ", name);
  }
  return bytes;
}
