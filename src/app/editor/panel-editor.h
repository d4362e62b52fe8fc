/* A window in which a panel is edited beside a live preview. Saving puts the panel among the user's
 * own, and plugs it into the session's design. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PANEL_EDITOR (ps_panel_editor_get_type())
G_DECLARE_FINAL_TYPE(PsPanelEditor, ps_panel_editor, PS, PANEL_EDITOR, AdwWindow)

/* Shows an editor on a copy of @start. Saving replaces @start if it is one of the user's stored
 * panels and @in_place is set; any other gets an id of its own. */
void ps_panel_editor_open(GtkWindow *parent,
                          PsSession *session,
                          const PsPanel *start,
                          gboolean in_place);

/* Reopens an editor that a crash cut short, if there was one. */
void ps_panel_editor_recover(GtkWindow *parent, PsSession *session);
