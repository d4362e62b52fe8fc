/* An EDID in a file: binary, hex in any form that docs/edid.md lists, or a capture of DDC. */
#pragma once

#include <glib.h>

/* The most that is read whole. */
#define PS_EDID_FILE_MAX_SIZE ((gsize) 16 << 20)

/* The EDID's bytes from a file's @contents. They may be damaged, cut short or longer than they
 * declare. The error gives the line where there is one, but not the file. */
GBytes *ps_edid_file_parse(GBytes *contents, GError **error);

/* Whether @contents hold an EDID, even in a dump that ps_edid_file_parse() finds fault with. */
gboolean ps_edid_file_detect(GBytes *contents);

/* Reads and parses @path, or standard input for "-". The error names the file. */
GBytes *ps_edid_file_load(const char *path, GError **error);

/* The same with a capture's @map, as ps_ddc_read() takes it. Where a capture lacks bytes after the
 * base block, *@note, which must be NULL, is set to a sentence that names them. */
GBytes *ps_edid_file_load_mapped(const char *path, const char *map, char **note, GError **error);

/* The two halves of that, for a caller that also takes other kinds of file. A large file can only
 * be a capture, and is read as a stream; @sha256 may be NULL. Of any other, the contents are read.
 */
gboolean ps_edid_file_is_large(const char *path);
GBytes *ps_edid_file_load_large(
    const char *path, const char *map, char **note, char **sha256, GError **error);
GBytes *ps_edid_file_read(const char *path, GError **error);
