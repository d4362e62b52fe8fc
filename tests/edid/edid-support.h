#pragma once

#include "edid/field.h"
#include "support/support.h"

#define TEST_PANEL "B101EW01-V0"

/* A built-in panel's EDID with the bits of @flip changed in one byte. */
static inline GBytes *
test_edid_flipped(const char *panel_id, guint offset, guint8 flip)
{
  GByteArray *bytes = g_bytes_unref_to_array(g_bytes_ref(test_panel(panel_id)->edid));

  bytes->data[offset] ^= flip;
  return g_byte_array_free_to_bytes(bytes);
}

static inline const PsEdidField *
test_edid_field(const PsEdid *edid, const char *label)
{
  for (guint i = 0; i < edid->fields->len; i++)
    if (g_str_equal(ps_edid_field(edid, i)->spec->label, label))
      return ps_edid_field(edid, i);
  g_error("no field “%s”", label);
}

static inline guint
test_edid_faults(const PsEdid *edid)
{
  guint count = 0;

  for (guint i = 0; i < edid->remarks->len; i++)
    count += ps_edid_remark(edid, i)->severity == PS_EDID_FAULT;
  return count;
}
