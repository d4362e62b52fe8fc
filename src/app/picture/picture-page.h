#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PICTURE_PAGE (ps_picture_page_get_type())
G_DECLARE_FINAL_TYPE(PsPicturePage, ps_picture_page, PS, PICTURE_PAGE, AdwBin)

GtkWidget *ps_picture_page_new(PsSession *session);
