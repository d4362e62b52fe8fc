/* Presentation mode: the showroom, its few controls and its tour. It changes nothing in the design.
 *
 * Actions:
 *   present.left (s), present.right (s)  a panel's id; empty for none on the right
 *   present.picture (s)                  a pattern's name; empty for the user's picture
 *   present.depth (s)                    six, dithered or eight
 *   present.open, present.save, present.tour */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_PRESENTATION (ps_presentation_get_type())
G_DECLARE_FINAL_TYPE(PsPresentation, ps_presentation, PS, PRESENTATION, GtkBox)

/* It starts with the design's panel on the left, and shows any picture that the session opens. */
GtkWidget *ps_presentation_new(PsSession *session);

/* Writes the view, without the controls, as a PNG. */
gboolean ps_presentation_save(PsPresentation *self, const char *path, GError **error);
