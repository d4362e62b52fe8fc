#include <string.h>

#include "formats/export/software.h"
#include "model/text.h"

static void
append_parameter(GString *text, const char *prefix, const char *name, double value)
{
  if (ps_known(value))
    g_string_append_printf(text, "localparam %s%-*s = %s%s;\n", prefix, 20 - (int) strlen(prefix),
                           name, value > G_MAXINT32 ? "64'd" : "", PS_EXACT(round(value)));
}

static void
append_axis(GString *text, const char *prefix, const PsAxis *axis)
{
  append_parameter(text, prefix, "ACTIVE", axis->active);
  append_parameter(text, prefix, "FRONT", axis->front);
  append_parameter(text, prefix, "SYNC", axis->sync);
  append_parameter(text, prefix, "BACK", axis->back);
  append_parameter(text, prefix, "TOTAL", ps_axis_total(axis));
  append_parameter(text, prefix, "SYNC_POSITIVE", axis->sync_positive);
}

GBytes *
ps_export_verilog(const PsDesign *design, GError **error)
{
  PsDelays delays = ps_export_delays(design);
  PsTiming t;

  if (!ps_export_timing(design, &t, error))
    return NULL;

  GString *text = ps_export_begin(design, &t, "// ", "");
  g_string_append(text, "// Include this inside a module.\n");
  append_parameter(text, "", "PIXEL_CLOCK_HZ", t.clock_hz);
  append_axis(text, "H_", &t.h);
  append_axis(text, "V_", &t.v);
  if (design->link.format != PS_FORMAT_UNKNOWN) {
    g_string_append_printf(text, "// %s\n", ps_format_names[design->link.format]);
    append_parameter(text, "LVDS_", "LANES", ps_format_lanes(design->link.format));
    append_parameter(text, "LVDS_", "JEIDA", design->link.format != PS_FORMAT_VESA_24);
  }
  append_parameter(text, "LVDS_", "CHANNELS", design->link.channels);
  append_parameter(text, "", "PWM_HZ", design->backlight.pwm_hz);
  g_string_append(text, "// The least delays that the panel allows\n");
  append_parameter(text, "", "VDD_TO_VIDEO_MS", delays.prepare);
  append_parameter(text, "", "VIDEO_TO_LIGHT_MS", delays.enable);
  append_parameter(text, "", "LIGHT_TO_VIDEO_MS", delays.disable);
  append_parameter(text, "", "VDD_OFF_MS", delays.unprepare);
  return g_string_free_to_bytes(text);
}
