#include "edid/to-panel.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/text.h"

#define MAX_NAME_CHARS 26 /* an EDID's text has 13, and an id at most 31 */

static void
state_typical(PsPanel *panel, PsQuantity quantity, double value)
{
  if (!(value > 0))
    return;

  PsLimit *limit = ps_limits_add(panel->limits[quantity]);
  limit->typ = value;
  limit->basis = PS_BASIS_DERIVED;
  limit->source = g_strdup("EDID");
  if (quantity == PS_Q_H_ACTIVE || quantity == PS_Q_V_ACTIVE)
    limit->min = limit->max = value;
}

/* The detailed timing gives the size in millimetres; the base block only in centimetres. */
static void
state_size(PsPanel *panel, const PsEdid *edid, const PsEdidTiming *detailed)
{
  const guint8 *bytes = edid->data + detailed->offset;
  gboolean in_base_block = detailed->offset < PS_EDID_BLOCK;
  int width_mm = in_base_block ? bytes[12] | (bytes[14] & 0xF0) << 4 : 0;
  int height_mm = in_base_block ? bytes[13] | (bytes[14] & 0x0F) << 8 : 0;
  /* Some EDIDs hold centimetres or an aspect ratio there. */
  gboolean agrees =
      fabs(width_mm - 10 * edid->width_cm) <= 15 && fabs(height_mm - 10 * edid->height_cm) <= 15;

  state_typical(panel, PS_Q_ACTIVE_WIDTH, agrees ? width_mm : 10 * edid->width_cm);
  state_typical(panel, PS_Q_ACTIVE_HEIGHT, agrees ? height_mm : 10 * edid->height_cm);
}

PsPanel *
ps_edid_to_panel(const PsEdid *edid, GError **error)
{
  const PsTiming *timing = edid->timings->len ? &ps_edid_timing(edid, 0)->timing : NULL;

  if (!timing || timing->interlaced || !ps_timing_validate(timing, NULL) ||
      MAX(timing->h.active, timing->v.active) > PS_PANEL_MAX_PIXELS) {
    g_set_error_literal(
        error, PS_ERROR, PS_ERROR_INVALID,
        _("This EDID has no timing that a panel could use, so it does not tell the resolution."));
    return NULL;
  }

  PsPanel *panel = ps_panel_new();
  double h_total = ps_axis_total(&timing->h), v_total = ps_axis_total(&timing->v);
  g_autofree char *code = g_strdup_printf("%s-%04X", edid->manufacturer, edid->product_code);

  panel->name = ps_text_plain(edid->model ? edid->model : code, MAX_NAME_CHARS);
  panel->id = ps_text_identifier(panel->name, '-');
  panel->manufacturer = g_strdup(ps_edid_vendor(edid->manufacturer));
  panel->edid = edid->size >= PS_EDID_BLOCK ? g_bytes_ref(edid->bytes) : NULL;
  state_typical(panel, PS_Q_H_ACTIVE, timing->h.active);
  state_typical(panel, PS_Q_V_ACTIVE, timing->v.active);
  state_typical(panel, PS_Q_H_TOTAL, h_total);
  state_typical(panel, PS_Q_V_TOTAL, v_total);
  state_typical(panel, PS_Q_CLOCK, timing->clock_hz / 1e6);
  state_typical(panel, PS_Q_FRAME_RATE, round(100 * timing->clock_hz / h_total / v_total) / 100);
  state_typical(panel, PS_Q_GAMMA, edid->gamma);
  state_size(panel, edid, ps_edid_timing(edid, 0));
  for (int i = 0; i < 8; i++)
    state_typical(panel, PS_Q_RED_X + i, round(1000 * edid->chromaticity[i / 2][i % 2]) / 1000);
  return panel;
}
