/* The exporters for a board's software, and what they share. Private to this folder. */
#pragma once

#include "model/design.h"

GBytes *ps_export_modeline(const PsDesign *design, GError **error);
GBytes *ps_export_dts(const PsDesign *design, GError **error);
GBytes *ps_export_drm_mode(const PsDesign *design, GError **error);
GBytes *ps_export_edid(const PsDesign *design, GError **error);
GBytes *ps_export_verilog(const PsDesign *design, GError **error);

/* The timing that @design sends; fails where that is not complete. */
gboolean ps_export_timing(const PsDesign *design, PsTiming *timing, GError **error);

/* A new text that starts with comments on what it is for and what hosts may object to. Each line
 * goes between @open and @close. */
GString *ps_export_begin(const PsDesign *design,
                         const PsTiming *timing,
                         const char *open,
                         const char *close);

/* The delays in ms that a driver must make between two edges; NAN where the panel sets none. Of a
 * bounded window it is the low end, since the encoder adds time. */
typedef struct {
  double prepare, enable, disable, unprepare, pwm_on, pwm_off;
} PsDelays;

PsDelays ps_export_delays(const PsDesign *design);
