#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PICTURE_PAGE (ps_picture_page_get_type())
G_DECLARE_FINAL_TYPE(PsPicturePage, ps_picture_page, PS, PICTURE_PAGE, AdwBin)

GtkWidget *ps_picture_page_new(PsSession *session);

/* Shows the PNG or JPEG at @path in place of the pattern. On failure nothing changes. */
gboolean ps_picture_page_open_image(PsPicturePage *self, const char *path, GError **error);
