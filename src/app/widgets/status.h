/* How a status looks in the window. */
#pragma once

#include <adwaita.h>

#include "check/finding.h"

const char *ps_status_icon_name(PsStatus status);

/* Gives @widget the status's colour, in place of any other status's. */
void ps_status_style(GtkWidget *widget, PsStatus status);

/* Sets @image to the status's icon, colour and accessible name. */
void ps_status_show(GtkImage *image, PsStatus status);

/* The name of the page that shows @finding's cause. */
const char *ps_finding_page(const PsFinding *finding);
