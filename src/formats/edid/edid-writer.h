/* Writes an EDID in forms that ps_edid_file_parse() reads back. */
#pragma once

#include <glib.h>

/* Rows of 16 bytes in hex. */
char *ps_edid_to_hex(GBytes *bytes);
char *ps_edid_to_c_array(GBytes *bytes);

/* Writes hex where @path ends in .txt, Intel HEX for .hex, a C array for .c or .h, and otherwise
 * the bytes themselves. */
gboolean ps_edid_file_save(const char *path, GBytes *bytes, GError **error);
