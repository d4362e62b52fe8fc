/* A device-tree fragment for Linux's panel-lvds and pwm-backlight drivers. */
#include <glib/gi18n.h>

#include "formats/export/software.h"
#include "model/error.h"
#include "model/text.h"

#define BRIGHTNESS_STEPS 7

static void
append_cell(GString *text, const char *indent, const char *name, double value)
{
  if (value >= 0 && value <= G_MAXUINT32)
    g_string_append_printf(text, "%s%s = <%s>;\n", indent, name, PS_EXACT(round(value)));
}

static void
append_regulator(GString *text, const char *name, double volts)
{
  if (!(volts > 0))
    return;
  g_string_append_printf(text,
                         "\tlcd_%s: regulator-lcd-%s {\n\t\tcompatible = "
                         "\"regulator-fixed\";\n\t\tregulator-name = \"lcd-%s\";\n",
                         name, name, name);
  append_cell(text, "\t\t", "regulator-min-microvolt", volts * 1e6);
  append_cell(text, "\t\t", "regulator-max-microvolt", volts * 1e6);
  g_string_append(text, "\t};\n\n");
}

/* From the lowest duty to full, in steps that look even, on a scale fine enough to be exact. */
static void
append_brightness(GString *text, const PsBacklight *backlight)
{
  double top = ps_or(backlight->max_level,
                     fmod(round(backlight->min_duty_pct * 100), 100) == 0 ? 100 : 10000);
  double lowest = MAX(1, ceil(backlight->min_duty_pct * top / 100 - 1e-6)), previous = 0;
  int count = 0;

  if (!ps_known(backlight->min_duty_pct))
    return;
  g_string_append(text, "\t\tbrightness-levels = <0");
  for (int step = 0; step <= BRIGHTNESS_STEPS; step++) {
    double level = round(lowest * pow(top / lowest, (double) step / BRIGHTNESS_STEPS));
    if (level > previous && ++count)
      g_string_append_printf(text, " %s", PS_EXACT(level));
    previous = level;
  }
  g_string_append(text, ">;\n");
  append_cell(text, "\t\t", "default-brightness-level", count);
}

static void
append_backlight(GString *text, const PsDesign *design)
{
  PsDelays delays = ps_export_delays(design);

  g_string_append(text,
                  "\t/*\n"
                  "\t * pwm-backlight starts the PWM before its supply. A VLED that this node\n"
                  "\t * switches cannot meet \"VLED up -> PWM on\": switch VLED on earlier.\n"
                  "\t */\n"
                  "\tlcd_backlight: backlight {\n\t\tcompatible = \"pwm-backlight\";\n");
  g_string_append_printf(text,
                         "\t\tpwms = <&pwm0 0 %s 0>; /* your PWM controller; the period in ns */\n",
                         PS_EXACT(round(1e9 / design->backlight.pwm_hz)));
  append_brightness(text, &design->backlight);
  if (design->vled.volts > 0)
    g_string_append(text, "\t\tpower-supply = <&lcd_vled>;\n");
  append_cell(text, "\t\t", "post-pwm-on-delay-ms", delays.pwm_on);
  append_cell(text, "\t\t", "pwm-off-delay-ms", delays.pwm_off);
  g_string_append(text, "\t\t/* Add enable-gpios for LED_EN. */\n\t};\n\n");
}

static void
append_timing(GString *text, const PsTiming *t)
{
  const char *indent = "\t\t\t";

  g_string_append(text, "\n\t\tpanel-timing {\n");
  append_cell(text, indent, "clock-frequency", t->clock_hz);
  append_cell(text, indent, "hactive", t->h.active);
  append_cell(text, indent, "hfront-porch", t->h.front);
  append_cell(text, indent, "hsync-len", t->h.sync);
  append_cell(text, indent, "hback-porch", t->h.back);
  append_cell(text, indent, "vactive", t->v.active);
  append_cell(text, indent, "vfront-porch", t->v.front);
  append_cell(text, indent, "vsync-len", t->v.sync);
  append_cell(text, indent, "vback-porch", t->v.back);
  append_cell(text, indent, "hsync-active", t->h.sync_positive);
  append_cell(text, indent, "vsync-active", t->v.sync_positive);
  append_cell(text, indent, "de-active", 1);
  g_string_append_printf(text, "%s\t\t};\n", t->interlaced ? "\t\t\tinterlaced;\n" : "");
}

static void
append_ports(GString *text, gboolean dual)
{
  g_string_append(text,
                  "\n\t\t/* Link each endpoint and your LVDS output's with remote-endpoint. */\n");
  if (!dual) {
    g_string_append(text, "\t\tport {\n\t\t\tlcd_in: endpoint {\n\t\t\t};\n\t\t};\n");
    return;
  }
  g_string_append(text, "\t\tports {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n");
  for (int port = 0; port < 2; port++)
    g_string_append_printf(
        text,
        "\n\t\t\tport@%d {\n\t\t\t\treg = <%d>;\n\t\t\t\tdual-lvds-%s-pixels;\n\t\t\t\tlcd_in%d: "
        "endpoint {\n\t\t\t\t};\n\t\t\t};\n",
        port, port, port ? "even" : "odd", port);
  g_string_append(text, "\t\t};\n");
}

static void
append_panel(GString *text, const PsDesign *design, const PsTiming *timing, gboolean has_backlight)
{
  g_string_append(
      text,
      "\t/* panel-lvds makes no power-sequence delays; panel-simple does (--to drm-mode). */\n"
      "\tpanel {\n\t\tcompatible = \"panel-lvds\";\n");
  append_cell(text, "\t\t", "width-mm", ps_panel_nominal(design->panel, PS_Q_ACTIVE_WIDTH));
  append_cell(text, "\t\t", "height-mm", ps_panel_nominal(design->panel, PS_Q_ACTIVE_HEIGHT));
  if (design->link.format != PS_FORMAT_UNKNOWN)
    g_string_append_printf(text, "\t\tdata-mapping = \"%s\";\n",
                           ps_format_names[design->link.format]);
  else
    g_string_append(text, "\t\t/* Add data-mapping: the design gives no LVDS format. */\n");
  if (design->vdd.volts > 0)
    g_string_append(text, "\t\tpower-supply = <&lcd_vdd>;\n");
  if (has_backlight)
    g_string_append(text, "\t\tbacklight = <&lcd_backlight>;\n");
  append_timing(text, timing);
  append_ports(text, design->link.channels == 2);
  g_string_append(text, "\t};\n");
}

GBytes *
ps_export_dts(const PsDesign *design, GError **error)
{
  gboolean has_backlight = ps_known(design->backlight.pwm_hz);
  PsTiming timing;

  if (!ps_export_timing(design, &timing, error))
    return NULL;
  if (timing.clock_hz > G_MAXUINT32 || 1e9 / design->backlight.pwm_hz > G_MAXUINT32) {
    g_set_error_literal(error, PS_ERROR, PS_ERROR_INVALID,
                        _("the pixel clock or the PWM period is too large for a device-tree cell"));
    return NULL;
  }

  GString *text = ps_export_begin(design, &timing, "/* ", " */");
  g_string_append(text, "/ {\n");
  append_regulator(text, "vdd", design->vdd.volts);
  if (has_backlight) {
    append_regulator(text, "vled", design->vled.volts);
    append_backlight(text, design);
  }
  append_panel(text, design, &timing, has_backlight);
  g_string_append(text, "};\n");
  return g_string_free_to_bytes(text);
}
