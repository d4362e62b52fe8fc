/* Intel HEX, as EEPROM programmers write it. */
#include "formats/edid/dump.h"

enum {
  RECORD_DATA,
  RECORD_END
};

gboolean
ps_dump_read_intel_hex(const char *text, GByteArray *bytes, GError **error)
{
  guint origin = 0;

  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  for (guint i = 0; lines[i]; i++) {
    g_autoptr(GByteArray) record = g_byte_array_new();
    const char *line = g_strstrip(lines[i]);
    guint8 sum = 0;
    if (*line == '\0')
      continue;
    if (*line == ':' && ps_dump_hex_length(line + 1))
      ps_dump_append(record, line + 1);
    if (record->len < 5 || record->len != record->data[0] + 5U)
      return ps_fail(error, _("line %u: this is no Intel HEX record"), i + 1);

    guint address = record->data[1] << 8 | record->data[2];
    if (record->data[3] == RECORD_END)
      break;
    if (record->data[3] != RECORD_DATA)
      continue;
    if (bytes->len == 0)
      origin = address;
    if (address != origin + bytes->len)
      return ps_fail(error, _("line %u: expected the row at address 0x%02X"), i + 1,
                     origin + bytes->len);
    g_byte_array_append(bytes, record->data + 4, record->data[0]);
    for (guint j = 0; j < record->len; j++)
      sum += record->data[j];
    if (sum != 0)
      return ps_fail(error, _("line %u: the record’s checksum is wrong"), i + 1);
  }
  return TRUE;
}
