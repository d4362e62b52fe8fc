#pragma once

#include <adwaita.h>

#include "app/session.h"

/* A drop-down that plugs another panel into the session's board. */
GtkWidget *ps_panel_picker_new(PsSession *session);
