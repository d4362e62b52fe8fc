/* The frame of a page: inputs on the left, the instrument as large as possible, findings below.
 *
 * In a template, set the properties "sidebar" (put AdwPreferencesGroups in a vertical GtkBox; it is
 * scrolled and 320 pixels wide) and "instrument". */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PAGE_LAYOUT (ps_page_layout_get_type())
G_DECLARE_FINAL_TYPE(PsPageLayout, ps_page_layout, PS, PAGE_LAYOUT, AdwBin)

/* Lists the findings that belong to @page ("timing", "power", "link"). Without this call the
 * instrument has the full height. */
void ps_page_layout_show_findings(PsPageLayout *self, PsSession *session, const char *page);
