/* Edits one field of an EDID by its value.
 *
 * Signals:
 *   "submitted" (const char *)  a value for ps_edid_field_set() */
#pragma once

#include <adwaita.h>

#include "edid/field.h"

#define PS_TYPE_FIELD_EDITOR (ps_field_editor_get_type())
G_DECLARE_FINAL_TYPE(PsFieldEditor, ps_field_editor, PS, FIELD_EDITOR, AdwBin)

/* @index may be -1. */
void ps_field_editor_show(PsFieldEditor *self, const PsEdid *edid, int index);
void ps_field_editor_refuse(PsFieldEditor *self, const GError *error);
void ps_field_editor_focus(PsFieldEditor *self);
