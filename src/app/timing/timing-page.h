#pragma once

#include <adwaita.h>

#include "app/session.h"
#include "formats/timing/import.h"

#define PS_TYPE_TIMING_PAGE (ps_timing_page_get_type())
G_DECLARE_FINAL_TYPE(PsTimingPage, ps_timing_page, PS, TIMING_PAGE, AdwBin)

GtkWidget *ps_timing_page_new(PsSession *session);

/* Takes @import, puts its preferred timing into the design, and offers the others. */
void ps_timing_page_import(PsTimingPage *self, PsImport *import);
