/* The header's count of failures, warnings and gaps. It opens the list of all findings. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_VERDICT_BUTTON (ps_verdict_button_get_type())
G_DECLARE_FINAL_TYPE(PsVerdictButton, ps_verdict_button, PS, VERDICT_BUTTON, AdwBin)

GtkWidget *ps_verdict_button_new(PsSession *session);
