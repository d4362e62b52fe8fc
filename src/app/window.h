#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_WINDOW (ps_window_get_type())
G_DECLARE_FINAL_TYPE(PsWindow, ps_window, PS, WINDOW, AdwApplicationWindow)

/* Takes @design. */
PsWindow *ps_window_new(GtkApplication *application, PsDesign *design);
PsSession *ps_window_get_session(PsWindow *self);

/* The pages' names, in order; NULL-terminated. */
extern const char *const ps_page_names[];

/* Shows the page called @name, and returns it. */
GtkWidget *ps_window_show_page(PsWindow *self, const char *name);

const char *ps_window_get_page(PsWindow *self);

/* Enters or leaves the full-screen presentation. */
void ps_window_set_presenting(PsWindow *self, gboolean presenting);
