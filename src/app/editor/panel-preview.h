/* What a panel that is being edited would make of the open design. */
#pragma once

#include <adwaita.h>

#include "model/design.h"

#define PS_TYPE_PANEL_PREVIEW (ps_panel_preview_get_type())
G_DECLARE_FINAL_TYPE(PsPanelPreview, ps_panel_preview, PS, PANEL_PREVIEW, GtkBox)

/* Shows @design with @panel plugged in: its power sequence if @on_scope, else its picture. */
void ps_panel_preview_show(PsPanelPreview *self,
                           const PsDesign *design,
                           PsPanel *panel,
                           gboolean on_scope);
