#pragma once

#include "render/camera.h"

/* Reads the "H,V" of --view. With no @text the view is head-on. */
gboolean ps_cli_read_view(const char *text, PsView *view, GError **error);
