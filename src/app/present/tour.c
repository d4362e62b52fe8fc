#include "app/present/tour.h"

#include <glib/gi18n.h>

/* From 0 up to 1 and back, at rest at both ends. */
static double
swell(double progress)
{
  return 0.5 - 0.5 * cos(2 * G_PI * progress);
}

/* Out to one side, across to the other and back, at rest at both ends. */
static double
sway(double progress)
{
  return sin(G_PI * (1 - cos(G_PI * progress)));
}

static void
switch_on(double progress, PsShot *shot, PsView *view)
{
  shot->power_on = fmin(progress * 1.15, 1);
}

static void
walk_past(double progress, PsShot *shot, PsView *view)
{
  view->h_deg = 58 * sway(progress);
}

static void
stand_and_sit(double progress, PsShot *shot, PsView *view)
{
  view->v_deg = 36 * sway(progress);
}

static void
open_the_blinds(double progress, PsShot *shot, PsView *view)
{
  shot->daylight = fmin(1.15 * swell(progress), 1);
}

static void
show_colours(double progress, PsShot *shot, PsView *view)
{
  shot->pattern = ps_pattern_parse("color-bars", &(int){ 0 }, NULL);
  shot->image = NULL;
  view->h_deg = 16 * sway(progress);
}

static void
show_depths(double progress, PsShot *shot, PsView *view)
{
  static const char *const captions[] = {
    N_("With 6 bits a smooth shade breaks into bands."),
    N_("Dithering hides the bands in a fine pattern."),
    N_("With 8 bits there are four times as many levels."),
  };

  shot->pattern = ps_pattern_parse("color-ramps", &(int){ 0 }, NULL);
  shot->image = NULL;
  shot->depth = (PsDepth) (progress * 3);
  shot->caption = _(captions[shot->depth]);
}

static const struct {
  double seconds;
  void (*direct)(double progress, PsShot *shot, PsView *view);
  const char *heading, *caption;
} stops[] = {
  { 12, walk_past, N_("From the side"),
    N_("Watch how contrast and colour hold as you walk past.") },
  { 10, stand_and_sit, N_("From above and below"),
    N_("Standing up or sitting down changes what you see.") },
  { 12, open_the_blinds, N_("From a dark room to daylight"),
    N_("Brightness and the front surface decide what stays readable.") },
  { 7, show_colours, N_("Colour"), N_("The purest colours that each panel can show.") },
  { 10, show_depths, N_("Colour depth"), NULL },
  { 9, switch_on, N_("Switching on"),
    N_("Power, then video, then the backlight: a sequence within the datasheet, in slow motion.") },
};

double
ps_tour_length_s(void)
{
  double seconds = 0;

  for (gsize i = 0; i < G_N_ELEMENTS(stops); i++)
    seconds += stops[i].seconds;
  return seconds;
}

void
ps_tour_direct(double seconds, PsShot *shot, PsView *view)
{
  gsize i = 0;

  seconds = fmod(seconds, ps_tour_length_s());
  while (i + 1 < G_N_ELEMENTS(stops) && seconds >= stops[i].seconds)
    seconds -= stops[i++].seconds;
  shot->heading = _(stops[i].heading);
  shot->caption = stops[i].caption ? _(stops[i].caption) : NULL;
  shot->daylight = 0;
  *view = (PsView){ 0 };
  stops[i].direct(fmin(seconds / stops[i].seconds, 0.9999), shot, view);
}
