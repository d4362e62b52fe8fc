#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_LINK_PAGE (ps_link_page_get_type())
G_DECLARE_FINAL_TYPE(PsLinkPage, ps_link_page, PS, LINK_PAGE, AdwBin)

GtkWidget *ps_link_page_new(PsSession *session);

/* Starts to read recorded lanes. */
void ps_link_page_open(PsLinkPage *self, const char *path);

/* Writes the lanes of the line in view as a VCD, wiring faults included. */
void ps_link_page_export_line(GtkWidget *page, const char *path);
