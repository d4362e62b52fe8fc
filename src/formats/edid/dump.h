/* The readers of EDIDs written as text, one for each family of forms. */
#pragma once

#include <glib/gi18n.h>

#include "edid/edid.h"
#include "model/error.h"

/* Appends to @bytes what @text holds in the reader's form, which may be nothing. On an error
 * @bytes has what came before it, so that the caller can tell whether this was an EDID at all. */
typedef gboolean (*PsDumpReader)(const char *text, GByteArray *bytes, GError **error);

gboolean ps_dump_read_c_array(const char *text, GByteArray *bytes, GError **error);
gboolean ps_dump_read_intel_hex(const char *text, GByteArray *bytes, GError **error);
gboolean ps_dump_read_plain(const char *text, GByteArray *bytes, GError **error);
gboolean ps_dump_read_rows(const char *text, GByteArray *bytes, GError **error);
gboolean ps_dump_read_table(const char *text, GByteArray *bytes, GError **error);

/* The words of @line, each without its "0x". */
GStrv ps_dump_words(const char *line);

/* The length of @word if it is nothing but pairs of hex digits, else 0. */
gsize ps_dump_hex_length(const char *word);

/* Appends the bytes of a word that ps_dump_hex_length() takes. */
void ps_dump_append(GByteArray *bytes, const char *word);

/* Whether @bytes open with an EDID's header, give or take two bytes. */
gboolean ps_dump_has_header(const GByteArray *bytes);
