#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_DATASHEET_PAGE (ps_datasheet_page_get_type())
G_DECLARE_FINAL_TYPE(PsDatasheetPage, ps_datasheet_page, PS, DATASHEET_PAGE, AdwBin)

GtkWidget *ps_datasheet_page_new(PsSession *session);
