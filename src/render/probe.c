#include "render/probe.h"

static float
read_drive(PsSimulation *simulation, const PsProbe *probe, int channel)
{
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  float goal = ps_simulation_goal(simulation, channel, probe->x, probe->y, probe->frame),
        start = goal;
  const PsDrives *drives = ps_simulation_get_drives(simulation, probe->frame);

  if (probe->before)
    start = ps_simulation_goal(probe->before, channel, probe->x, probe->y, 0);
  else if (drives->start)
    start = ps_texel_drive(drives->start[(gsize) probe->y * drives->width + probe->x], channel);

  const PsLag *lag = goal > start ? &optics->to_white : &optics->to_black;
  return goal + (start - goal) * (float) exp(-fmax(probe->time_ms, 0) / lag->tau_ms);
}

/* The backlight at that moment over its mean. Each period starts lit. */
static double
read_pulse(PsSimulation *simulation, const PsProbe *probe)
{
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  double periods = (probe->frame * optics->frame_ms + probe->time_ms) *
                   ps_simulation_get_pwm_hz(simulation) / 1000;

  return periods - floor(periods) < optics->duty ? 1 / optics->duty : 0;
}

void
ps_probe_read(PsSimulation *simulation, const PsProbe *probe, double xyz[3])
{
  const PsOptics *optics = ps_simulation_get_optics(simulation);
  const PsDrives *drives = ps_simulation_get_drives(simulation, probe->frame);

  xyz[0] = xyz[1] = xyz[2] = 0;
  g_return_if_fail(probe->x >= 0 && probe->x < drives->width && probe->y >= 0 &&
                   probe->y < drives->height);

  float u = ((float) probe->x + 0.5F) / (float) drives->width,
        v = ((float) probe->y + 0.5F) / (float) drives->height, terms[4];
  double pulse = probe->sees_pwm ? read_pulse(simulation, probe) : 1;
  PsPoint meter = ps_view_eye(probe->view, &optics->outline);

  meter.x += (u - 0.5) * optics->outline.active_width_mm;
  meter.y -= (v - 0.5) * optics->outline.active_height_mm;
  double reflected = ps_optics_terms(optics, &meter, u, v, terms);
  for (int c = 0; c < 3; c++) {
    double emitted = ps_optics_pass(terms, read_drive(simulation, probe, c)) - reflected;

    for (int k = 0; k < 3; k++)
      xyz[k] += optics->to_xyz[k][c] * (emitted * pulse + reflected) * optics->peak_cd_m2;
  }
}
