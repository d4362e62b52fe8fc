/* A mode and a descriptor for Linux's panel-simple driver. */

#include "formats/export/software.h"
#include "model/text.h"

static void
append_member(GString *text, const char *indent, const char *name, double value)
{
  if (ps_known(value))
    g_string_append_printf(text, "%s.%s = %s,\n", indent, name, PS_EXACT(round(value)));
}

static void
append_axis(GString *text, char letter, const PsAxis *axis)
{
  static const char *const members[] = { "display", "sync_start", "sync_end", "total" };
  const double parts[] = { axis->active, axis->front, axis->sync, axis->back };

  for (gsize m = 0; m < G_N_ELEMENTS(members); m++) {
    g_string_append_printf(text, "\t.%c%s =", letter, members[m]);
    for (gsize p = 0; p <= m; p++)
      g_string_append_printf(text, "%s %s", p ? " +" : "", PS_NUM(parts[p]));
    g_string_append(text, ",\n");
  }
}

static void
append_descriptor(GString *text, const PsDesign *design, const char *name)
{
  static const char *const bus_formats[] = { "RGB666_1X7X3_SPWG", "RGB888_1X7X4_JEIDA",
                                             "RGB888_1X7X4_SPWG" };
  PsDelays delays = ps_export_delays(design);
  PsFormat format = design->link.format, shown = ps_design_panel_format(design);

  g_string_append_printf(
      text, "static const struct panel_desc %s = {\n\t.modes = &%s_mode,\n\t.num_modes = 1,\n",
      name, name);
  append_member(text, "\t", "bpc",
                format == PS_FORMAT_UNKNOWN
                    ? NAN
                    : (double) MIN(ps_format_bits(format), ps_format_bits(shown)));
  g_string_append(text, "\t.size = {\n");
  append_member(text, "\t\t", "width", ps_panel_nominal(design->panel, PS_Q_ACTIVE_WIDTH));
  append_member(text, "\t\t", "height", ps_panel_nominal(design->panel, PS_Q_ACTIVE_HEIGHT));
  g_string_append(text, "\t},\n\t/* The least that the panel allows, since the encoder adds time. "
                        "Measure the result. */\n\t.delay = {\n");
  append_member(text, "\t\t", "prepare", delays.prepare);
  append_member(text, "\t\t", "enable", delays.enable);
  append_member(text, "\t\t", "disable", delays.disable);
  append_member(text, "\t\t", "unprepare", delays.unprepare);
  g_string_append(text, "\t},\n");
  if (format != PS_FORMAT_UNKNOWN)
    g_string_append_printf(text, "\t.bus_format = MEDIA_BUS_FMT_%s,\n", bus_formats[format]);
  g_string_append(
      text,
      "\t.bus_flags = DRM_BUS_FLAG_DE_HIGH,\n\t.connector_type = DRM_MODE_CONNECTOR_LVDS,\n};\n");
}

GBytes *
ps_export_drm_mode(const PsDesign *design, GError **error)
{
  g_autofree char *stem = ps_text_identifier(design->panel->id, '_');
  g_autofree char *name = g_strconcat("panel_", stem, NULL);
  PsTiming t;

  if (!ps_export_timing(design, &t, error))
    return NULL;

  GString *text = ps_export_begin(design, &t, "/* ", " */");
  if (fmod(t.clock_hz, 1000) != 0)
    g_string_append_printf(
        text, "/* The clock of %s Hz is rounded to the kHz that the kernel counts in. */\n",
        PS_EXACT(t.clock_hz));
  g_string_append_printf(text, "static const struct drm_display_mode %s_mode = {\n", name);
  append_member(text, "\t", "clock", t.clock_hz / 1000);
  append_axis(text, 'h', &t.h);
  append_axis(text, 'v', &t.v);
  g_string_append_printf(text,
                         "\t.flags = DRM_MODE_FLAG_%cHSYNC | DRM_MODE_FLAG_%cVSYNC%s,\n};\n\n",
                         t.h.sync_positive ? 'P' : 'N', t.v.sync_positive ? 'P' : 'N',
                         t.interlaced ? " | DRM_MODE_FLAG_INTERLACE" : "");
  append_descriptor(text, design, name);
  return g_string_free_to_bytes(text);
}
