/* A strict pass over JSON text before json-glib reads it. json-glib keeps no positions, lets a
 * repeated key win silently, overflows on long integers and recurses without limit. */
#pragma once

#include <glib.h>

#define PS_JSON_MAX_DEPTH 32

/* Returns a table from each value's path ("timing.h_front", "sequence[2].at_ms") to its line. The
 * error starts with "line:column: ". */
GHashTable *ps_json_syntax_check(const char *text, GError **error);
