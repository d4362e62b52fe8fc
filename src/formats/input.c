#include "formats/input.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <unistd.h>

#include "formats/sandbox.h"
#include "model/error.h"
#include "model/text.h"

#define SNIFF_BYTES 256
#define HEX_ROW 16

char *
ps_input_name(const char *path)
{
  return g_str_equal(path, "-") ? g_strdup(_("standard input")) : ps_text_plain(path, PATH_MAX);
}

/* Returns 0, an errno, or EFBIG past @max_size. */
static int
read_all(int fd, GString *contents, gsize max_size)
{
  char chunk[32768];

  for (;;) {
    ssize_t count = read(fd, chunk, sizeof chunk);
    if (count == 0)
      return 0;
    if (count < 0 && errno != EINTR)
      return errno;
    if (count > 0)
      g_string_append_len(contents, chunk, count);
    if (contents->len > max_size)
      return EFBIG;
  }
}

GBytes *
ps_input_read(const char *path, gsize max_size, GError **error)
{
  g_autoptr(GString) contents = g_string_new(NULL);
  int fd = g_str_equal(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
  int problem = fd < 0 ? errno : read_all(fd, contents, max_size);

  if (fd >= 0)
    close(fd);
  if (!problem)
    return g_string_free_to_bytes(g_steal_pointer(&contents));

  g_autofree char *name = ps_input_name(path);
  g_autofree char *limit = g_format_size_full(max_size, G_FORMAT_SIZE_IEC_UNITS);
  if (problem == EFBIG)
    g_set_error(error, PS_ERROR, PS_ERROR_TOO_LARGE,
                _("%s: larger than the %s allowed for this kind of file"), name, limit);
  else
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(problem), "%s: %s", name,
                g_strerror(problem));
  ps_sandbox_explain(error);
  return NULL;
}

PsEncoding
ps_input_encoding(const guint8 *data, gsize size, gsize *mark_size)
{
  gsize pairs = MIN(size, SNIFF_BYTES) / 2, little = 0, big = 0;

  *mark_size = 0;
  if (size >= 3 && memcmp(data, "\xef\xbb\xbf", 3) == 0) {
    *mark_size = 3;
    return PS_ENCODING_8_BIT;
  }
  if (size >= 2 && (memcmp(data, "\xff\xfe", 2) == 0 || memcmp(data, "\xfe\xff", 2) == 0)) {
    *mark_size = 2;
    return data[0] == 0xff ? PS_ENCODING_UTF16_LE : PS_ENCODING_UTF16_BE;
  }
  /* Without a mark, UTF-16 shows as ASCII with every other byte zero. */
  for (gsize i = 0; i < pairs; i++) {
    little += data[2 * i] != 0 && data[2 * i + 1] == 0;
    big += data[2 * i] == 0 && data[2 * i + 1] != 0;
  }
  if (pairs >= 2 && MAX(little, big) * 10 >= pairs * 9)
    return little > big ? PS_ENCODING_UTF16_LE : PS_ENCODING_UTF16_BE;
  return PS_ENCODING_8_BIT;
}

static char *
decode_8_bit(const char *data, gsize size)
{
  if (memchr(data, 0, size))
    return NULL;
  if (g_utf8_validate_len(data, size, NULL))
    return g_strndup(data, size);
  char *text = g_convert(data, (gssize) size, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
  return text ? text : g_convert(data, (gssize) size, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

static char *
decode_16_bit(const char *data, gsize size, PsEncoding encoding)
{
  gsize length = 0;
  g_autofree char *text =
      g_convert(data, (gssize) size, "UTF-8",
                encoding == PS_ENCODING_UTF16_LE ? "UTF-16LE" : "UTF-16BE", NULL, &length, NULL);

  return text && strlen(text) == length ? g_steal_pointer(&text) : NULL;
}

/* Also drops the end-of-file mark of DOS editors. */
static void
unify_line_ends(char *text)
{
  char *out = text;

  for (const char *in = text; *in; in++) {
    /* A CRLF file that was converted a second time has CR CR LF. */
    if (in[0] == '\r' && (in[1] == '\n' || (in[1] == '\r' && in[2] == '\n')))
      continue;
    if (*in != '\x1a' || in[1])
      *out++ = *in == '\r' ? '\n' : *in;
  }
  *out = '\0';
}

char *
ps_input_text(GBytes *bytes, GError **error)
{
  gsize size = 0, mark = 0;
  const char *data = g_bytes_get_data(bytes, &size);

  if (size == 0)
    return g_strdup("");
  PsEncoding encoding = ps_input_encoding((const guint8 *) data, size, &mark);
  char *text = encoding == PS_ENCODING_8_BIT ? decode_8_bit(data + mark, size - mark)
                                             : decode_16_bit(data + mark, size - mark, encoding);
  if (text)
    unify_line_ends(text);
  else
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _("this is binary data, or damaged text"));
  return text;
}

/* The length of the terminal escape code at @p (ECMA-48), or 0. None spans two lines. */
static gsize
escape_length(const char *p)
{
  const char *end = p + 2;

  if (p[0] != '\033' || !p[1])
    return 0;
  if (p[1] == ']') { /* a window title or a link */
    end += strcspn(end, "\a\033\n");
    return end - p + (*end == '\a');
  }
  if (p[1] != '[')
    end = p + 1;
  while (*end >= ' ' && *end <= (p[1] == '[' ? '?' : '/'))
    end++;
  return end - p + g_ascii_isgraph(*end);
}

char *
ps_input_pasted_text(GBytes *bytes)
{
  char *text = ps_input_text(bytes, NULL), *out = text;

  if (!text)
    return NULL;
  for (const char *in = text; *in;) {
    gsize escape = escape_length(in);
    if (escape) {
      in += escape;
    } else if (in[0] == '\xc2' && in[1] == '\xa0') {
      *out++ = ' ';
      in += 2;
    } else {
      *out++ = *in++;
    }
  }
  *out = '\0';
  return text;
}

GStrv
ps_hex_rows(GBytes *bytes)
{
  g_autoptr(GStrvBuilder) rows = g_strv_builder_new();
  g_autoptr(GString) row = g_string_new(NULL);
  gsize size = 0;
  const guint8 *data = g_bytes_get_data(bytes, &size);

  for (gsize i = 0; i < size; i++) {
    g_string_append_printf(row, "%s%02x", row->len ? " " : "", data[i]);
    if (i % HEX_ROW == HEX_ROW - 1 || i == size - 1) {
      g_strv_builder_add(rows, row->str);
      g_string_truncate(row, 0);
    }
  }
  return g_strv_builder_end(rows);
}

GBytes *
ps_hex_parse(const char *text, GError **error)
{
  g_autoptr(GByteArray) bytes = g_byte_array_new();

  for (const char *p = text; *p; p++) {
    if (g_ascii_isspace(*p))
      continue;
    if (!g_ascii_isxdigit(p[0]) || !g_ascii_isxdigit(p[1])) {
      g_set_error(error, PS_ERROR, PS_ERROR_INVALID, _("byte %u is not a pair of hex digits"),
                  bytes->len);
      return NULL;
    }
    guint8 byte = (guint8) (g_ascii_xdigit_value(p[0]) * 16 + g_ascii_xdigit_value(p[1]));
    g_byte_array_append(bytes, &byte, 1);
    p++;
  }
  return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
