#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_POWER_PAGE (ps_power_page_get_type())
G_DECLARE_FINAL_TYPE(PsPowerPage, ps_power_page, PS, POWER_PAGE, AdwBin)

GtkWidget *ps_power_page_new(PsSession *session);

/* Adds the captures at the NULL-terminated @paths to those that are open. It returns at once; the
 * page shows progress, questions and errors, and the result is one step that can be undone. */
void ps_power_page_open(PsPowerPage *self, const char *const *paths);
