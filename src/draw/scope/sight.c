#include "draw/scope/sight.h"

#include <glib/gi18n.h>

#include "model/text.h"

#define BACKLIGHT (1u << PS_SIGNAL_VLED | 1u << PS_SIGNAL_PWM | 1u << PS_SIGNAL_LED_EN)

/* The limits on the time from an edge of LVDS to the same edge of a signal in @signals. */
static PsRange
limits_after_video(const PsScopeScene *scene, gboolean rising, guint signals)
{
  PsRange found = { .min = NAN, .typ = NAN, .max = NAN };

  for (guint i = 0; i < scene->panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(scene->panel, i);
    for (guint r = 0; r < interval->readings->len; r++) {
      const PsReading *reading = ps_interval_reading(interval, r);
      if (reading->from.signal != PS_SIGNAL_LVDS || reading->from.rising != rising ||
          reading->to.rising != rising || !(signals & 1u << reading->to.signal))
        continue;
      PsRange range = ps_limits_range(interval->limits, scene->variant, NAN);
      found.min = fmax(found.min, range.min);
      found.max = fmin(found.max, range.max);
    }
  }
  return found;
}

static gboolean
is_on(const PsTrack *track, double time_ms)
{
  return track->present && ps_track_level(track, time_ms) >= 0.5;
}

/* When @track last passed @point of a rise or a fall, up to @time_ms; NAN if it never did. */
static double
last_edge_ms(const PsTrack *track, gboolean rising, PsEdgePoint point, double time_ms)
{
  double last_ms = NAN;

  for (guint i = 0; i < track->edges->len; i++) {
    const PsEdge *edge = ps_track_edge(track, i);
    if (edge->rising == rising && ps_edge_time(edge, point).nominal <= time_ms)
      last_ms = ps_edge_time(edge, point).nominal;
  }
  return last_ms;
}

/* Whether, by @time_ms, VDD has outlasted the video of its own cycle by more than is allowed. */
static gboolean
held_too_long(const PsScopeScene *scene, double time_ms)
{
  const PsTrack *vdd = &scene->trace->tracks[PS_SIGNAL_VDD];
  double ended_ms =
      last_edge_ms(&scene->trace->tracks[PS_SIGNAL_LVDS], FALSE, PS_AT_MIDDLE, time_ms);
  double down_ms = last_edge_ms(vdd, FALSE, PS_AT_START, time_ms);

  if (last_edge_ms(vdd, TRUE, PS_AT_START, time_ms) > ended_ms)
    return FALSE;
  return (down_ms >= ended_ms ? down_ms : time_ms) - ended_ms >
         limits_after_video(scene, FALSE, 1u << PS_SIGNAL_VDD).max;
}

static PsSight
lit_picture(const PsScopeScene *scene, double time_ms)
{
  const PsTrack *vdd = &scene->trace->tracks[PS_SIGNAL_VDD];
  double video_ms =
      last_edge_ms(&scene->trace->tracks[PS_SIGNAL_LVDS], TRUE, PS_AT_MIDDLE, time_ms);
  double power_ms = last_edge_ms(vdd, TRUE, PS_AT_MIDDLE, time_ms);
  double down_ms = last_edge_ms(vdd, FALSE, PS_AT_START, power_ms);

  if (time_ms - fmax(video_ms, power_ms) < limits_after_video(scene, TRUE, BACKLIGHT).min)
    return PS_SIGHT_GARBAGE;
  return held_too_long(scene, down_ms) ? PS_SIGHT_RETAINED : PS_SIGHT_PICTURE;
}

PsSight
ps_sight_at(const PsScopeScene *scene, double time_ms)
{
  const PsTrack *tracks = scene->trace->tracks;
  gboolean lit = TRUE, backlight_known = TRUE;

  if (scene->take >= 0 &&
      (time_ms < tracks[PS_SIGNAL_VDD].first_ms || time_ms > tracks[PS_SIGNAL_VDD].last_ms))
    return PS_SIGHT_UNKNOWN;
  for (int s = PS_SIGNAL_VLED; s <= PS_SIGNAL_LED_EN; s++) {
    backlight_known &= tracks[s].present;
    lit &= !tracks[s].present || is_on(&tracks[s], time_ms);
  }
  if (!tracks[PS_SIGNAL_VDD].present || !tracks[PS_SIGNAL_LVDS].present ||
      (lit && !backlight_known))
    return PS_SIGHT_UNKNOWN;

  gboolean powered = is_on(&tracks[PS_SIGNAL_VDD], time_ms);
  if (powered && is_on(&tracks[PS_SIGNAL_LVDS], time_ms))
    return lit ? lit_picture(scene, time_ms) : PS_SIGHT_UNLIT;
  if (lit)
    return PS_SIGHT_FLASH;
  return powered && held_too_long(scene, time_ms) ? PS_SIGHT_GHOST : PS_SIGHT_DARK;
}

static const struct {
  const char *title, *cause;
} words[PS_N_SIGHTS] = {
  [PS_SIGHT_UNKNOWN] = { N_("Not known"), N_("Not all signals are known here.") },
  [PS_SIGHT_DARK] = { N_("Dark"), N_("No picture, and the backlight is off.") },
  [PS_SIGHT_UNLIT] = { N_("Unlit picture"), N_("Video runs, but the backlight is off.") },
  [PS_SIGHT_PICTURE] = { N_("Normal picture"), N_("Video runs and the backlight is on.") },
  [PS_SIGHT_GHOST] = { N_("Ghost image"), N_("VDD stays up too long without video.") },
  [PS_SIGHT_RETAINED] = { N_("Picture with a ghost"), N_("VDD stayed up too long last cycle.") },
  [PS_SIGHT_GARBAGE] = { N_("Colour flash"), N_("Lit before the video has settled.") },
  [PS_SIGHT_FLASH] = { N_("White flash"), N_("The backlight is on without a picture.") },
};

const char *
ps_sight_title(PsSight sight, const PsPanel *panel)
{
  return sight == PS_SIGHT_FLASH && panel->normally_black ? _("Grey glow") : _(words[sight].title);
}

const char *
ps_sight_cause(PsSight sight)
{
  return _(words[sight].cause);
}
