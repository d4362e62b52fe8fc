/* The light of a simulation as a meter reads it: linear, in cd/m², and at any moment. It is worked
 * out by the functions that make the picture, without their rounding. */
#pragma once

#include "render/camera.h"
#include "render/simulation.h"

/* All zero reads the top left pixel square-on. */
typedef struct {
  int x, y;    /* a pixel of the panel */
  PsView view; /* the meter's direction from that pixel, so 0, 0 is square-on anywhere */
  guint frame;
  double time_ms; /* since that frame's codes arrived; they are then held for as long as is asked */
  /* What the panel showed, settled, until then: a simulation of the same panel. With NULL a still
   * picture has settled, and a scrolling one comes from its previous frame. */
  PsSimulation *before;
  gboolean sees_pwm; /* the backlight as it is at that moment, and not its mean */
} PsProbe;

/* CIE 1931 XYZ, with Y in cd/m². Further readings of the same frame are cheap. */
void ps_probe_read(PsSimulation *simulation, const PsProbe *probe, double xyz[3]);
