/* The exact figures of the edge that is selected on a scope. */
#pragma once

#include "app/power/scope-view.h"

#define PS_TYPE_EDGE_EDITOR (ps_edge_editor_get_type())
G_DECLARE_FINAL_TYPE(PsEdgeEditor, ps_edge_editor, PS, EDGE_EDITOR, GtkBox)

/* To be called once. */
void ps_edge_editor_attach(PsEdgeEditor *self, PsSession *session, PsScopeView *view);
