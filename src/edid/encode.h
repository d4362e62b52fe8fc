/* Writes fields and whole EDIDs. A value that does not fit its field is refused, never cut. */
#pragma once

#include "edid/field.h"
#include "model/design.h"

/* The value as ps_edid_field_set() takes it, or NULL where @field is only a run of bytes. That of
 * a choice is its index. */
char *ps_edid_field_value(const PsEdid *edid, const PsEdidField *field);

/* @bytes, from which @field was decoded, with that field set from @text. The checksum of its block
 * stays right if it was right. */
GBytes *
ps_edid_field_set(GBytes *bytes, const PsEdidField *field, const char *text, GError **error);

/* A conforming version 1.4 EDID with the timing of @design and the size and colours of its panel.
 * The pixel clock is rounded to the 10 kHz that an EDID counts in. */
GBytes *ps_edid_generate(const PsDesign *design, GError **error);
