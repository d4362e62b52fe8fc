/* Hex on its own, and rows of hex among other text: xrandr, Xorg and kernel logs, edid-decode,
 * i2cdump, xxd, hexdump and od. */
#include <string.h>

#include "formats/edid/dump.h"

#define SEPARATORS " \t\n\f,;|[]{}\"'"
#define LEAST_ROW 8

GStrv
ps_dump_words(const char *line)
{
  GPtrArray *words = g_ptr_array_new();

  while (*(line += strspn(line, SEPARATORS))) {
    gsize length = strcspn(line, SEPARATORS);
    gsize skip = length > 2 && g_ascii_strncasecmp(line, "0x", 2) == 0 ? 2 : 0;
    g_ptr_array_add(words, g_strndup(line + skip, length - skip));
    line += length;
  }
  g_ptr_array_add(words, NULL);
  return (GStrv) g_ptr_array_free(words, FALSE);
}

gsize
ps_dump_hex_length(const char *word)
{
  gsize length = strspn(word, "0123456789abcdefABCDEF");

  return word[length] == '\0' && length % 2 == 0 ? length : 0;
}

void
ps_dump_append(GByteArray *bytes, const char *word)
{
  for (; *word; word += 2) {
    guint8 byte = g_ascii_xdigit_value(word[0]) * 16 + g_ascii_xdigit_value(word[1]);
    g_byte_array_append(bytes, &byte, 1);
  }
}

gboolean
ps_dump_has_header(const GByteArray *bytes)
{
  guint right = 0;

  for (gsize i = 0; i < MIN(bytes->len, sizeof ps_edid_header); i++)
    right += bytes->data[i] == ps_edid_header[i];
  /* Six are also right in a run of 0xFF, and in a header that is one byte out of place. */
  return right >= 7 ||
         (right == 6 && bytes->data[0] == 0 && (bytes->data[1] != 0 || bytes->data[7] != 0xff));
}

gboolean
ps_dump_read_plain(const char *text, GByteArray *bytes, GError **error)
{
  if (text[strspn(text, SEPARATORS "0123456789abcdefABCDEFxX")] != '\0')
    return TRUE;
  g_auto(GStrv) words = ps_dump_words(text);
  GStrv word = words;

  for (; *word && ps_dump_hex_length(*word); word++)
    ps_dump_append(bytes, *word);
  /* Anything odd may be rows with addresses, which another reader knows. */
  if (*word || bytes->len < sizeof ps_edid_header ||
      (bytes->len % PS_EDID_BLOCK != 0 &&
       memcmp(bytes->data, ps_edid_header, sizeof ps_edid_header) != 0))
    g_byte_array_set_size(bytes, 0);
  return TRUE;
}

/* The longest run of equally wide hex words on a line. */
typedef struct {
  GStrv words;
  guint first, count;
  gsize width;
} Row;

static void
row_clear(Row *row)
{
  g_strfreev(row->words);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Row, row_clear)

static Row
row_find(const char *line)
{
  Row row = { ps_dump_words(line) };

  for (guint i = 0, count; row.words[i]; i += count) {
    gsize width = ps_dump_hex_length(row.words[i]);
    for (count = 1; row.words[i + count] && ps_dump_hex_length(row.words[i + count]) == width;)
      count++;
    if (count * width > row.count * row.width)
      row = (Row){ row.words, i, count, width };
  }
  /* One word more than a row of 16 bytes, at the start of the line, is an address. */
  if (row.first == 0 && row.count > 2 && (row.count - 1) * row.width == 32) {
    row.first++;
    row.count--;
  }
  return row;
}

static void
row_append(const Row *row, guint count, gboolean swapped, GByteArray *bytes)
{
  for (guint i = 0; i < MIN(count, row->count); i++) {
    ps_dump_append(bytes, row->words[row->first + i]);
    if (swapped) {
      guint8 *pair = bytes->data + bytes->len - 2, low = pair[1];
      pair[1] = pair[0];
      pair[0] = low;
    }
  }
}

/* The number before the run, or -1. */
static gint64
row_address(const Row *row, guint radix)
{
  char *end;

  if (row->first == 0)
    return -1;
  const char *word = row->words[row->first - 1];
  gint64 address = g_ascii_strtoll(word, &end, radix);
  return end != word && (*end == '\0' || g_str_equal(end, ":")) ? address : -1;
}

/* What the first row says about those that follow. */
typedef struct {
  guint count, size;
  gsize width;
  gboolean swapped; /* plain hexdump prints little-endian words */
  guint radix;      /* of the addresses; 0 where there are none */
} Shape;

static gboolean
read_first_row(const char *line, Shape *shape, GByteArray *bytes)
{
  g_auto(Row) row = row_find(line);
  gboolean swapped = row.width == 4 && g_ascii_strcasecmp(row.words[row.first], "ff00") == 0;

  g_byte_array_set_size(bytes, 0);
  row_append(&row, row.count, swapped, bytes);
  *shape =
      (Shape){ row.count, bytes->len, row.width, swapped, row_address(&row, 16) == 0 ? 16 : 0 };
  return bytes->len >= LEAST_ROW && ps_dump_has_header(bytes);
}

/* hexdump and od print a star for rows that repeat the last. */
static void
repeat_row(GByteArray *bytes, guint size, gint64 until)
{
  while (bytes->len < MIN(until, (gint64) PS_EDID_MAX_SIZE)) {
    g_byte_array_set_size(bytes, bytes->len + size);
    memcpy(bytes->data + bytes->len - size, bytes->data + bytes->len - 2 * size, size);
  }
}

/* Whether @line is mostly hex digits, like a row with a slip in it. */
static gboolean
resembles_row(const char *line, const Shape *shape)
{
  guint digits = 0, others = 0;

  for (; *line; line++) {
    digits += g_ascii_isxdigit(*line) != 0;
    others += g_ascii_isalpha(*line) && !g_ascii_isxdigit(*line) && *line != 'x';
  }
  return digits >= MIN(shape->size, 16) * 3 / 2 && digits > 2 * others;
}

static gboolean
read_further_rows(GStrv lines, guint start, Shape *shape, GByteArray *bytes, GError **error)
{
  gboolean star = FALSE;
  guint short_line = 0;

  for (guint i = start; lines[i] && bytes->len < PS_EDID_MAX_SIZE; i++) {
    g_auto(Row) row = row_find(lines[i]);
    if (!row.words[0] || (g_str_equal(row.words[0], "*") && !row.words[1])) {
      star |= row.words[0] != NULL;
      continue;
    }
    /* od counts its rows of 16 bytes in octal. */
    if (shape->radix && bytes->len == 16 && row_address(&row, 8) == 16)
      shape->radix = 8;
    if (star && shape->radix)
      repeat_row(bytes, shape->size,
                 row.words[1] ? row_address(&row, shape->radix)
                              : g_ascii_strtoll(row.words[0], NULL, shape->radix));
    star = FALSE;

    gboolean at_block_end = bytes->len % PS_EDID_BLOCK == 0;
    gboolean whole = row.width == shape->width &&
                     (row.count == shape->count || (shape->radix && row.count > shape->count));
    if (!whole && at_block_end && (row.width != shape->width || row.count * row.width < LEAST_ROW))
      break;
    if (row.width != shape->width && !resembles_row(lines[i], shape))
      break;
    if (short_line || row.width != shape->width || (!whole && row.count > shape->count))
      return ps_fail(error, _("line %u: expected a row of %u bytes in hex"),
                     short_line ? short_line : i + 1, shape->size);
    if (whole && shape->radix && row_address(&row, shape->radix) != bytes->len) {
      if (at_block_end)
        break;
      return ps_fail(error, _("line %u: expected the row at address 0x%02X"), i + 1, bytes->len);
    }
    short_line = whole ? 0 : i + 1;
    row_append(&row, shape->count, shape->swapped, bytes);
  }
  if (short_line && bytes->len % PS_EDID_BLOCK != 0)
    return ps_fail(error, _("line %u: expected a row of %u bytes in hex"), short_line, shape->size);
  return TRUE;
}

gboolean
ps_dump_read_rows(const char *text, GByteArray *bytes, GError **error)
{
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  Shape shape;

  for (guint i = 0; lines[i]; i++)
    if (read_first_row(lines[i], &shape, bytes))
      return read_further_rows(lines, i + 1, &shape, bytes, error);
  g_byte_array_set_size(bytes, 0);
  return TRUE;
}
