/* The EDID that a host read, from a capture of the DDC bus. See docs/edid.md. */
#pragma once

#include "model/capture.h"

typedef struct {
  gboolean heard; /* an EDID's address answered a read, whether or not that gives an EDID */
  char *note;     /* for the user, who frees it: which bytes after the base block are missing */
} PsDdcOutcome;

/* The declared blocks, up to the first byte that was not read. Fails, and names the bytes, where
 * the base block is not whole or two reads disagree. @map is NULL, or "scl=CHANNEL,sda=CHANNEL" or
 * one half of that. Fills @outcome even on failure. The error does not name the file. */
GBytes *
ps_ddc_read(const PsCapture *capture, const char *map, PsDdcOutcome *outcome, GError **error);
