/* The files of data/ that are compiled in. */
#pragma once

#include <gio/gio.h>

/* The names in @folder ("panels", "examples"), sorted. */
GStrv ps_built_in_names(const char *folder);
GBytes *ps_built_in_read(const char *folder, const char *name, GError **error);
