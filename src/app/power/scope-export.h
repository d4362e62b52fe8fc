/* Saves what a scope shows. */
#pragma once

#include "app/power/scope-view.h"

/* @format is "png" or "svg". */
gboolean
ps_scope_view_export(PsScopeView *self, const char *format, const char *path, GError **error);

/* Asks where to, and tells the user how it went. */
void ps_scope_view_ask_export(PsScopeView *self, const char *format);
