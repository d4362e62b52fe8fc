#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_TIMING_PAGE (ps_timing_page_get_type())
G_DECLARE_FINAL_TYPE(PsTimingPage, ps_timing_page, PS, TIMING_PAGE, AdwBin)

GtkWidget *ps_timing_page_new(PsSession *session);
