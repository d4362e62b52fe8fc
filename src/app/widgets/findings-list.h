/* The session's findings, worst first, under a line that counts them. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_FINDINGS_LIST (ps_findings_list_get_type())
G_DECLARE_FINAL_TYPE(PsFindingsList, ps_findings_list, PS, FINDINGS_LIST, AdwBin)

/* Lists those of @page, a static string, or all for NULL. */
void ps_findings_list_bind(PsFindingsList *self, PsSession *session, const char *page);
