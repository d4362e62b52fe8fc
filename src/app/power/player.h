/* Play, pause, scrub and speed for a scope's playhead. It loops over the span in view. */
#pragma once

#include "app/power/scope-view.h"

#define PS_TYPE_PLAYER (ps_player_get_type())
G_DECLARE_FINAL_TYPE(PsPlayer, ps_player, PS, PLAYER, GtkBox)

/* To be called once. */
void ps_player_set_view(PsPlayer *self, PsScopeView *view);

void ps_player_toggle(PsPlayer *self);
