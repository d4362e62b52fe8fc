/* The photometer's reading of the session's panel: a table against the datasheet, and charts. It
 * measures in a thread, and only while it is shown. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PHOTOMETER_SHEET (ps_photometer_sheet_get_type())
G_DECLARE_FINAL_TYPE(PsPhotometerSheet, ps_photometer_sheet, PS, PHOTOMETER_SHEET, AdwBin)

GtkWidget *ps_photometer_sheet_new(PsSession *session);
