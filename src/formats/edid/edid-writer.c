#include "formats/edid/edid-writer.h"

#include <string.h>

#include "formats/input.h"
#include "formats/output.h"

#define RECORD_SIZE 16

char *
ps_edid_to_hex(GBytes *bytes)
{
  g_auto(GStrv) rows = ps_hex_rows(bytes);
  g_autofree char *text = g_strjoinv("\n", rows);

  return g_strconcat(text, "\n", NULL);
}

char *
ps_edid_to_c_array(GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  GString *text = g_string_new(NULL);

  g_string_printf(text, "static const unsigned char edid[%" G_GSIZE_FORMAT "] = {", size);
  for (gsize i = 0; i < size; i++)
    g_string_append_printf(text, "%s0x%02x,", i % 8 ? " " : "\n\t", data[i]);
  return g_string_free(g_string_append(text, "\n};\n"), FALSE);
}

static char *
to_intel_hex(GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  GString *text = g_string_new(NULL);

  for (guint address = 0; address < size; address += RECORD_SIZE) {
    guint count = MIN(RECORD_SIZE, size - address), sum = count + (address >> 8) + address;
    g_string_append_printf(text, ":%02X%04X00", count, address);
    for (guint i = address; i < address + count; i++) {
      g_string_append_printf(text, "%02X", data[i]);
      sum += data[i];
    }
    g_string_append_printf(text, "%02X\n", -sum & 0xff);
  }
  return g_string_free(g_string_append(text, ":00000001FF\n"), FALSE);
}

gboolean
ps_edid_file_save(const char *path, GBytes *bytes, GError **error)
{
  static const struct {
    const char *suffix;
    char *(*write)(GBytes *bytes);
  } forms[] = {
    { ".txt", ps_edid_to_hex },
    { ".hex", to_intel_hex },
    { ".c", ps_edid_to_c_array },
    { ".h", ps_edid_to_c_array },
  };
  const char *suffix = strrchr(path, '.');

  for (gsize i = 0; suffix && i < G_N_ELEMENTS(forms); i++) {
    if (g_ascii_strcasecmp(suffix, forms[i].suffix) == 0) {
      g_autofree char *text = forms[i].write(bytes);
      return ps_output_write(path, text, -1, error);
    }
  }
  return ps_output_write_bytes(path, bytes, error);
}
