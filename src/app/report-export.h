/* The sign-off report from the window. */
#pragma once

#include <gtk/gtk.h>

#include "app/session.h"

/* Writes the report on the design as it is now, saved or not. The end of @path picks PDF or HTML.
 */
gboolean ps_report_export(PsSession *session, const char *path, GError **error);

/* Adds "win.report", which asks where to write it. */
void ps_report_export_install_action(GtkWidgetClass *window_class);
