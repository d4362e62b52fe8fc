#include "formats/export/software.h"

#include <glib/gi18n.h>
#include <string.h>

#include "edid/design-timing.h"
#include "edid/encode.h"
#include "model/error.h"
#include "model/text.h"

gboolean
ps_export_timing(const PsDesign *design, PsTiming *timing, GError **error)
{
  *timing = ps_design_timing(design);
  if (!ps_timing_is_complete(timing))
    return ps_fail(error,
                   _("the design has no complete timing to export; “new” writes one that works"));
  return ps_timing_validate(timing, error);
}

/* Leaves nothing that could end a comment, continue a line or start a directive. */
static char *
comment_text(const char *text)
{
  char *plain = ps_text_plain(text, 80);

  return g_strdelimit(plain, "*/\\`?\"#", ' ');
}

GString *
ps_export_begin(const PsDesign *design, const PsTiming *timing, const char *open, const char *close)
{
  g_autofree char *panel = comment_text(design->panel->name);
  g_autofree char *name = comment_text(design->name);
  GString *text = g_string_new(NULL);

  g_string_printf(text, "%s%s%s%s: %s Hz, from Panelscope%s\n", open, name, *name ? ", " : "",
                  panel, ps_digits(ps_timing_frame_rate(timing), 4).str, close);
  if (fmod(timing->h.front, 2) + fmod(timing->h.sync, 2) + fmod(timing->h.back, 2) > 0 ||
      timing->h.sync < 2)
    g_string_append_printf(text,
                           "%sSome hosts need even horizontal values and a sync of 2 or more; "
                           "\"solve\" gives those.%s\n",
                           open, close);
  return text;
}

GBytes *
ps_export_edid(const PsDesign *design, GError **error)
{
  g_autoptr(PsDesign) resolved = ps_design_copy(design);

  return ps_export_timing(design, &resolved->timing, error) ? ps_edid_generate(resolved, error)
                                                            : NULL;
}

/* The longest wait that the panel demands from one edge to another, through any chain of its
 * intervals. */
static double
least_wait_ms(const PsDesign *design, PsEvent from, PsEvent to)
{
  const PsPanel *panel = design->panel;
  double wait_ms[PS_PANEL_MAX_SIGNALS];

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    wait_ms[s] = s == from.signal && from.rising == to.rising ? 0 : NAN;
  for (guint round = 0; round < panel->signals->len; round++)
    for (guint i = 0; i < panel->intervals->len; i++) {
      const PsInterval *interval = ps_panel_interval(panel, i);
      double least = ps_limits_range(interval->limits, design->variant, NAN).min;
      for (guint r = 0; r < interval->readings->len; r++) {
        const PsReading *one = ps_interval_reading(interval, r);
        if (one->from.rising != from.rising || one->to.rising != to.rising ||
            ps_reading_is_ramp(one))
          continue;
        double before = from.rising == to.rising          ? wait_ms[one->from.signal]
                        : one->from.signal == from.signal ? 0
                                                          : NAN;
        wait_ms[one->to.signal] = fmax(wait_ms[one->to.signal], before + least);
      }
    }
  return wait_ms[to.signal];
}

/* The design's own ramp of VDD, else the longest that the panel allows. */
static double
vdd_ramp_ms(const PsDesign *design, gboolean rising)
{
  double ramp_ms = NAN;

  for (guint i = 0; i < design->sequence->len; i++) {
    const PsStep *step = ps_sequence_step(design->sequence, i);
    if (step->rising == rising && g_str_equal(step->signal, ps_common_signal_ids[PS_SIGNAL_VDD]))
      ramp_ms = fmax(ramp_ms, step->ramp_ms.max);
  }
  /* From 0 to 100 % takes a quarter longer than from 10 % to 90 %. */
  return 1.25 *
         ps_or(ramp_ms, ps_or(ps_panel_longest_ramp_ms(design->panel, PS_SIGNAL_VDD, rising), 0));
}

PsDelays
ps_export_delays(const PsDesign *design)
{
  const PsEvent vdd_on = { PS_SIGNAL_VDD, TRUE }, video_on = { PS_SIGNAL_LVDS, TRUE },
                pwm_on = { PS_SIGNAL_PWM, TRUE }, light_on = { PS_SIGNAL_LED_EN, TRUE };
  const PsEvent vdd_off = { PS_SIGNAL_VDD }, video_off = { PS_SIGNAL_LVDS },
                pwm_off = { PS_SIGNAL_PWM }, light_off = { PS_SIGNAL_LED_EN };

  return (PsDelays){
    ceil(vdd_ramp_ms(design, TRUE) + least_wait_ms(design, vdd_on, video_on)),
    ceil(least_wait_ms(design, video_on, light_on)),
    ceil(least_wait_ms(design, light_off, video_off)),
    ceil(vdd_ramp_ms(design, FALSE) + least_wait_ms(design, vdd_off, vdd_on)),
    ceil(least_wait_ms(design, pwm_on, light_on)),
    ceil(least_wait_ms(design, light_off, pwm_off)),
  };
}
