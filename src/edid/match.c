/* Tells which panel an EDID belongs to. */
#include <glib/gi18n.h>
#include <string.h>

#include "edid/edid.h"
#include "model/text.h"

#define IDENTITY 8
#define IDENTITY_SIZE 4

/* Two models of one family differ in at least their code, their name and their checksum. */
#define MAX_CORRUPT_BYTES 2

GArray *
ps_edid_differences(const PsEdid *edid, GBytes *reference)
{
  GArray *offsets = g_array_new(FALSE, FALSE, sizeof(guint));
  gsize size;
  const guint8 *data = g_bytes_get_data(reference, &size);

  for (guint i = 0; i < MIN(edid->size, size); i++)
    if (edid->data[i] != data[i])
      g_array_append_val(offsets, i);
  return offsets;
}

static gboolean
is_corrupt_copy(const PsEdid *edid, const PsPanel *panel)
{
  if (edid->checksum_ok || edid->size < PS_EDID_BLOCK)
    return FALSE;
  g_autoptr(GArray) differences = ps_edid_differences(edid, panel->edid);
  return differences->len <= MAX_CORRUPT_BYTES;
}

static gboolean
has_identity(const PsEdid *edid, const PsPanel *panel)
{
  const guint8 *data = g_bytes_get_data(panel->edid, NULL);

  if (edid->size < IDENTITY + IDENTITY_SIZE ||
      memcmp(edid->data + IDENTITY, data + IDENTITY, IDENTITY_SIZE) != 0)
    return FALSE;
  /* Makers reuse product codes, so a sound EDID that names another model is another panel. */
  if (!edid->checksum_ok || !edid->model || !strpbrk(edid->model, "0123456789"))
    return TRUE;
  g_autoptr(PsEdid) own = ps_edid_decode(panel->edid);
  return !own->model || ps_name_equal(edid->model, own->model) ||
         ps_name_equal(edid->model, panel->id);
}

PsPanel *
ps_edid_match(const PsEdid *edid, const GPtrArray *panels)
{
  PsPanel *found = NULL;

  for (guint i = 0; i < panels->len; i++) {
    PsPanel *panel = g_ptr_array_index(panels, i);
    if (!panel->edid || g_bytes_get_size(panel->edid) < PS_EDID_BLOCK)
      continue;
    if (g_bytes_equal(edid->bytes, panel->edid) || is_corrupt_copy(edid, panel))
      return panel;
    if (!found && has_identity(edid, panel))
      found = panel;
  }
  return found;
}

char *
ps_edid_differences_describe(const GArray *differences)
{
  if (differences->len == 0)
    return g_strdup(_("No byte differs from the datasheet’s EDID"));
  return g_strdup_printf(ngettext("%u byte differs from the datasheet’s EDID",
                                  "%u bytes differ from the datasheet’s EDID", differences->len),
                         differences->len);
}
