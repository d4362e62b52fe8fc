/* An EDID in a file: binary, hex in any form that docs/edid.md lists, or a capture of DDC. */
#pragma once

#include <glib.h>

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
