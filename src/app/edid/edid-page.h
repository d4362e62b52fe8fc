#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_EDID_PAGE (ps_edid_page_get_type())
G_DECLARE_FINAL_TYPE(PsEdidPage, ps_edid_page, PS, EDID_PAGE, AdwBin)

GtkWidget *ps_edid_page_new(PsSession *session);

/* Takes the EDID in @path into the design, as a step that can be undone. On failure nothing
 * changes. */
gboolean ps_edid_page_open(PsEdidPage *self, const char *path, GError **error);
