/* The sidebar's list of captures: their channels, the take on the scope, and work in progress. */
#pragma once

#include "app/power/scope-view.h"

#define PS_TYPE_CAPTURE_TAB (ps_capture_tab_get_type())
G_DECLARE_FINAL_TYPE(PsCaptureTab, ps_capture_tab, PS, CAPTURE_TAB, GtkBox)

/* To be called once. */
void ps_capture_tab_attach(PsCaptureTab *self, PsSession *session, PsScopeView *view);

void ps_capture_tab_open(PsCaptureTab *self, const char *const *paths);
