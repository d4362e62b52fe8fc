#include "formats/capture/sigrok-metadata.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/units.h"
#include "model/error.h"
#include "model/text.h"

void
ps_sigrok_metadata_free(PsSigrokMetadata *metadata)
{
  for (guint i = 0; i < PS_SIGROK_MAX_CHANNELS; i++) {
    g_free(metadata->probes[i]);
    g_free(metadata->analogs[i]);
  }
  g_free(metadata->logic_member);
  g_free(metadata);
}

/* Takes @value as the name of channel @number, counted from 1 to @most. */
static gboolean
name_channel(char **names, const char *number, guint most, char **value)
{
  guint64 index = 0;

  if (most == 0 || !g_ascii_string_to_unsigned(number, 10, 1, most, &index, NULL))
    return FALSE;
  g_free(names[index - 1]);
  names[index - 1] = g_steal_pointer(value);
  return TRUE;
}

/* A value with a broken escape is taken as it stands. GLib 2.74 trips over two of them. */
static char *
get_text(GKeyFile *file, const char *group, const char *key)
{
  g_autofree char *raw = g_key_file_get_value(file, group, key, NULL);

  for (const char *p = raw; p && (p = strchr(p, '\\')); p += 2)
    if (!p[1] || !strchr("sntr\\", p[1]))
      return g_steal_pointer(&raw);
  return g_key_file_get_string(file, group, key, NULL);
}

static gboolean
read_key(PsSigrokMetadata *metadata, GKeyFile *file, const char *group, const char *key)
{
  g_autofree char *value = get_text(file, group, key);
  guint64 size = 0;

  if (!value)
    return FALSE;
  g_strstrip(value);
  if (g_str_has_prefix(key, "probe"))
    return name_channel(metadata->probes, key + strlen("probe"), 8 * metadata->unit_size, &value);
  if (g_str_has_prefix(key, "analog"))
    return name_channel(metadata->analogs, key + strlen("analog"), PS_SIGROK_MAX_CHANNELS, &value);
  if (g_str_equal(key, "samplerate")) {
    double rate_hz = ps_quantity_parse(value, PS_UNIT_HERTZ);
    metadata->rate_hz = rate_hz > 0 ? rate_hz : NAN;
    return rate_hz == 0 || (rate_hz > 1e-9 && rate_hz < 1e18);
  }
  if (g_str_equal(key, "unitsize")) {
    gboolean valid = g_ascii_string_to_unsigned(value, 10, 0, PS_SIGROK_MAX_UNIT_SIZE, &size, NULL);
    metadata->unit_size = (guint) size;
    return valid;
  }
  return TRUE;
}

PsSigrokMetadata *
ps_sigrok_metadata_parse(const char *data, gsize size, GError **error)
{
  static const char group[] = "device 1";
  g_autoptr(PsSigrokMetadata) metadata = g_new0(PsSigrokMetadata, 1);
  g_autoptr(GKeyFile) file = g_key_file_new();
  g_autofree char *text = g_utf8_make_valid(size ? data : "", (gssize) size);
  g_auto(GStrv) keys = g_key_file_load_from_data(file, text, strlen(text), 0, NULL)
                           ? g_key_file_get_keys(file, group, NULL, NULL)
                           : NULL;

  if (!keys) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _(" the session's metadata is damaged or describes no device"));
    return NULL;
  }
  metadata->rate_hz = NAN;
  metadata->logic_member = get_text(file, group, "capturefile");
  metadata->more_devices = g_key_file_has_group(file, "device 2");
  /* Probes are checked against the sample size, which is written after them. */
  const char *bad = g_key_file_has_key(file, group, "unitsize", NULL) &&
                            !read_key(metadata, file, group, "unitsize")
                        ? "unitsize"
                        : NULL;
  for (GStrv key = keys; *key && !bad; key++)
    bad = read_key(metadata, file, group, *key) ? NULL : *key;
  if (!bad)
    return g_steal_pointer(&metadata);
  g_autofree char *shown = ps_text_plain(bad, 40);
  g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
              _(" “%s” in the session's metadata is damaged or out of range"), shown);
  return NULL;
}
