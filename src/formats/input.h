/* Every file that a user hands over is read here, and its text decoded here. */
#pragma once

#include <gio/gio.h>

#define PS_MIB ((gsize) 1 << 20)

/* "standard input" for "-", else @path as valid UTF-8. */
char *ps_input_name(const char *path);

/* The whole of @path, or of standard input for "-". The error names the file. */
GBytes *ps_input_read(const char *path, gsize max_size, GError **error);

typedef enum {
  PS_ENCODING_8_BIT,
  PS_ENCODING_UTF16_LE,
  PS_ENCODING_UTF16_BE,
} PsEncoding;

/* Tells from the first bytes how text is encoded, and how long its byte-order mark is. */
PsEncoding ps_input_encoding(const guint8 *data, gsize size, gsize *mark_size);

/* @bytes as UTF-8 with LF line ends and no byte-order mark. Takes UTF-8, UTF-16 and Windows-1252,
 * and fails on binary data. */
char *ps_input_text(GBytes *bytes, GError **error);

/* The same for text that may come from a terminal or a web page: without escape codes, and with
 * plain spaces for no-break ones. NULL for binary data. */
char *ps_input_pasted_text(GBytes *bytes);

/* Bytes as rows of 16 hex pairs, and back. Reading takes pairs with any white space between. */
GStrv ps_hex_rows(GBytes *bytes);
GBytes *ps_hex_parse(const char *text, GError **error);
