#pragma once

#include "edid/edid.h"

/* A panel with what @edid tells: resolution, size, colours and a typical timing. An EDID states no
 * limits, so none is invented. Fails where it has no usable detailed timing. */
PsPanel *ps_edid_to_panel(const PsEdid *edid, GError **error);
