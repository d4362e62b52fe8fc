/* The names of the edges that a panel's intervals run between. Declared in panel.h. */
#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/panel.h"
#include "model/text.h"

/* Indexed by 3 × falling + PsEdgePoint. */
static const char *const point_names[] = {
  "rise 10%", "on", "rise 90%", "fall 90%", "off", "fall 10%", NULL,
};

static int
point_index(const PsEvent *event)
{
  return (event->rising ? 0 : 3) + (int) event->point;
}

gboolean
ps_event_equal(const PsEvent *a, const PsEvent *b)
{
  return a->signal == b->signal && point_index(a) == point_index(b);
}

char *
ps_event_to_string(const PsPanel *panel, const PsEvent *event)
{
  return g_strdup_printf("%s %s", ps_panel_signal(panel, event->signal)->id,
                         point_names[point_index(event)]);
}

gboolean
ps_event_parse(const PsPanel *panel, const char *text, PsEvent *event, GError **error)
{
  g_auto(GStrv) words = g_strsplit(text, " ", 2);

  if (g_strv_length(words) != 2)
    return ps_fail(
        error, _("an edge is a signal and a point on it, such as “lvds on” or “vdd rise 90%%”"));
  int signal = ps_panel_find_signal(panel, words[0], error);
  int point = signal < 0 ? -1 : ps_name_lookup(_("edge point"), words[1], point_names, error);
  if (point < 0)
    return FALSE;
  *event = (PsEvent){ signal, point < 3, (PsEdgePoint) (point % 3) };
  return TRUE;
}

char *
ps_event_describe(const PsPanel *panel, const PsEvent *event)
{
  const char *label = ps_panel_signal(panel, event->signal)->label;

  switch (event->point) {
  case PS_AT_START:
    /* Translators: %s is a supply, such as VDD. It is “down” once it starts to fall, at 90 %. */
    return g_strdup_printf(event->rising ? _("%s starts to rise") : _("%s down"), label);
  case PS_AT_MIDDLE:
    /* Translators: %s is a signal, such as PWM. */
    return g_strdup_printf(event->rising ? _("%s on") : _("%s off"), label);
  case PS_AT_END:
  default:
    return g_strdup_printf(event->rising ? _("%s up") : _("%s fully down"), label);
  }
}

gboolean
ps_reading_is_ramp(const PsReading *reading)
{
  return reading->from.signal == reading->to.signal && reading->from.rising == reading->to.rising;
}

gboolean
ps_reading_is_off_time(const PsReading *reading)
{
  return reading->from.signal == reading->to.signal && !reading->from.rising && reading->to.rising;
}

char *
ps_reading_describe(const PsPanel *panel, const PsReading *reading)
{
  const char *label = ps_panel_signal(panel, reading->from.signal)->label;

  if (ps_reading_is_ramp(reading))
    return g_strdup_printf(reading->from.rising ? _("%s rise time") : _("%s fall time"), label);
  if (ps_reading_is_off_time(reading))
    return g_strdup_printf(_("%s off time"), label);

  g_autofree char *from = ps_event_describe(panel, &reading->from);
  g_autofree char *to = ps_event_describe(panel, &reading->to);
  return g_strdup_printf("%s → %s", from, to);
}
