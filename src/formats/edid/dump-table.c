/* A datasheet's table: a line for each byte, with its address in hex, perhaps a description, and
 * its value in hex, often repeated in binary and decimal. */
#include <string.h>

#include "formats/edid/dump.h"

static int
hex_byte(const char *word)
{
  gsize length = strspn(word, "0123456789abcdefABCDEF");

  if (length < 1 || length > 2 || (word[length] && g_ascii_strcasecmp(word + length, "h") != 0))
    return -1;
  return (int) g_ascii_strtoll(word, NULL, 16);
}

/* The value among @words, or -1. A description can hold words that read as hex, so the value is
 * the one that its binary form confirms, or else the only candidate. */
static int
find_value(GStrv words)
{
  int value = -1, candidates = 0;

  for (guint i = 0; words[i]; i++) {
    if (i > 0 && strlen(words[i]) == 8 && strspn(words[i], "01") == 8)
      return hex_byte(words[i - 1]) == g_ascii_strtoll(words[i], NULL, 2) ? hex_byte(words[i - 1])
                                                                          : -1;
    if (strlen(words[i]) >= 2 && hex_byte(words[i]) >= 0) {
      value = hex_byte(words[i]);
      candidates++;
    }
  }
  return candidates == 1 ? value : -1;
}

gboolean
ps_dump_read_table(const char *text, GByteArray *bytes, GError **error)
{
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

  for (guint i = 0; lines[i]; i++) {
    g_auto(GStrv) words = ps_dump_words(lines[i]);
    int address = words[0] && words[1] ? hex_byte(words[0]) : -1;
    int value = address >= 0 ? find_value(words + 1) : -1;
    gboolean started = ps_dump_has_header(bytes);
    guint8 byte = value;

    if (address == 0 && !started)
      g_byte_array_set_size(bytes, 0);
    if (address == (int) bytes->len && value >= 0)
      g_byte_array_append(bytes, &byte, 1);
    else if (started && bytes->len % PS_EDID_BLOCK != 0 && address > (int) bytes->len &&
             value >= 0 && address <= (int) bytes->len + 16)
      return ps_fail(error,
                     _("line %u: the table has no clear value for address 0x%02X before this line"),
                     i + 1, bytes->len);
  }
  return TRUE;
}
