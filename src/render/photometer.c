#include "render/photometer.h"

#include "model/text.h"
#include "render/probe.h"

#define RIM_INSET_MM 10.0
#define SCAN_STEP_DEG 1.0
#define SCAN_STEPS 90

#define SETTLED_MS 1e4
#define BISECTIONS 24

const PsChromaticity ps_ntsc_primaries[3] = { { 0.67, 0.33 }, { 0.21, 0.71 }, { 0.14, 0.08 } };

static const double contour_contrasts[PS_METER_CONTOURS] = { 5, PS_METER_ANGLE_CONTRAST, 30, 100 };
static const PsView curve_views[PS_METER_CURVES] = {
  { 0, 0 }, { 45, 0 }, { 0, 20 }, { 0, -20 }, { 0, -40 }
};

/* The unit under test, and the pattern generator that drives it. */
typedef struct {
  const PsDesign *design;
  PsScene scene;
  PsSimulation *simulation;
} Rig;

/* CIE 1931 XYZ; `y` is the luminance in cd/m². */
typedef struct {
  double x, y, z;
} Light;

static void
show(Rig *rig, const char *pattern, int level)
{
  rig->scene.pattern = ps_pattern_parse(pattern, &rig->scene.level, NULL);
  rig->scene.level = level;
  if (rig->simulation)
    ps_simulation_update(rig->simulation, rig->design, &rig->scene);
  else
    rig->simulation = ps_simulation_new(rig->design, &rig->scene);
}

static void
rig_clear(Rig *rig)
{
  g_clear_pointer(&rig->simulation, ps_simulation_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rig, rig_clear)

static PsProbe
aim(const Rig *rig, PsView view, double u, double v)
{
  const PsPanel *panel = rig->design->panel;

  return (PsProbe){ .x = (int) (u * ps_panel_width(panel)),
                    .y = (int) (v * ps_panel_height(panel)),
                    .view = view };
}

static Light
read_probe(Rig *rig, const PsProbe *probe)
{
  double xyz[3];

  ps_probe_read(rig->simulation, probe, xyz);
  return (Light){ xyz[0], xyz[1], xyz[2] };
}

static Light
read_at(Rig *rig, PsView view, double u, double v)
{
  PsProbe probe = aim(rig, view, u, v);

  return read_probe(rig, &probe);
}

/* A ratio of two lights, of which the second may be none. */
static double
ratio(double a, double b)
{
  return b > 0 ? a / b : NAN;
}

static void
place_spots(PsPhotometry *self)
{
  double u = fmin(RIM_INSET_MM / self->outline.active_width_mm, 0.125);
  double v = fmin(RIM_INSET_MM / self->outline.active_height_mm, 0.125);
  const PsMeterSpot spots[PS_METER_SPOTS] = {
    { 0.5, 0.5 }, { 0.25, 0.25 }, { 0.75, 0.25 },   { 0.25, 0.75 }, { 0.75, 0.75 },
    { u, v },     { 0.5, v },     { 1 - u, v },     { u, 0.5 },     { 1 - u, 0.5 },
    { u, 1 - v }, { 0.5, 1 - v }, { 1 - u, 1 - v },
  };

  for (int i = 0; i < PS_METER_SPOTS; i++)
    self->spots[i] = spots[i];
}

static double
uniformity(const PsMeterSpot *spots, int n_spots)
{
  double least = INFINITY, most = 0;

  for (int i = 0; i < n_spots; i++) {
    least = fmin(least, spots[i].cd_m2);
    most = fmax(most, spots[i].cd_m2);
  }
  return ratio(most, least);
}

static void
measure_white(PsPhotometry *self, Rig *rig, PsView view)
{
  int n_averaged = self->panel->luminance_at_centre ? 1 : PS_METER_INNER_SPOTS;
  double sum = 0;

  place_spots(self);
  show(rig, "white", 0);
  for (int i = 0; i < PS_METER_SPOTS; i++) {
    self->spots[i].cd_m2 = read_at(rig, view, self->spots[i].u, self->spots[i].v).y;
    sum += i < n_averaged ? self->spots[i].cd_m2 : 0;
  }
  self->figures[PS_Q_LUMINANCE] = sum / n_averaged;
  self->figures[PS_Q_UNIFORMITY_5] = uniformity(self->spots, PS_METER_INNER_SPOTS);
  self->figures[PS_Q_UNIFORMITY_13] = uniformity(self->spots, PS_METER_SPOTS);
}

static double
read_centre(Rig *rig, PsView view)
{
  return read_at(rig, view, 0.5, 0.5).y;
}

/* The slope of log luminance against log code, above black, by least squares through white. */
static double
fit_gamma(const double *cd_m2, int n_codes)
{
  double xy = 0, xx = 0;

  for (int code = n_codes / 8; code < n_codes - 1; code++) {
    double x = log(code / (n_codes - 1.0));

    xy += x * log(ratio(cd_m2[code] - cd_m2[0], cd_m2[n_codes - 1] - cd_m2[0]));
    xx += x * x;
  }
  return isfinite(xy) ? xy / xx : NAN;
}

static void
measure_greys(PsPhotometry *self, Rig *rig, PsView view, GCancellable *cancellable)
{
  self->n_codes = 1 << ps_format_bits(self->wiring.panel_format);
  self->greys.view = view;
  for (int code = 0; code < self->n_codes && !g_cancellable_is_cancelled(cancellable); code++) {
    show(rig, "gray", (int) lround(code * 255.0 / (self->n_codes - 1)));
    self->greys.cd_m2[code] = read_centre(rig, view);
    for (int i = 0; i < PS_METER_CURVES; i++) {
      self->curves[i].view = curve_views[i];
      self->curves[i].cd_m2[code] = read_centre(rig, curve_views[i]);
    }
  }
  self->figures[PS_Q_CONTRAST] = ratio(self->greys.cd_m2[self->n_codes - 1], self->greys.cd_m2[0]);
  self->figures[PS_Q_GAMMA] = fit_gamma(self->greys.cd_m2, self->n_codes);
}

/* The centre's luminance along each azimuth, from head-on outwards. */
typedef struct {
  double cd_m2[PS_METER_AZIMUTHS][SCAN_STEPS];
} Scan;

static Scan *
scan_pattern(Rig *rig, const char *pattern)
{
  Scan *scan = g_new(Scan, 1);

  show(rig, pattern, 0);
  for (int i = 0; i < PS_METER_AZIMUTHS; i++)
    for (int step = 0; step < SCAN_STEPS; step++) {
      double azimuth = 2 * G_PI * i / PS_METER_AZIMUTHS,
             off_axis = step * SCAN_STEP_DEG * G_PI / 180;
      PsView view = { atan2(sin(off_axis) * cos(azimuth), cos(off_axis)) * 180 / G_PI,
                      asin(sin(off_axis) * sin(azimuth)) * 180 / G_PI };

      scan->cd_m2[i][step] = read_centre(rig, view);
    }
  return scan;
}

static double
find_crossing_deg(const double *white, const double *black, double contrast)
{
  double before = 0;

  for (int step = 0; step < SCAN_STEPS; step++) {
    double excess = log(white[step] / black[step] / contrast);

    if (excess < 0)
      return step ? (step - excess / (excess - before)) * SCAN_STEP_DEG : 0;
    before = excess;
  }
  return PS_VIEW_MAX_DEG;
}

static void
measure_angles(PsPhotometry *self, Rig *rig)
{
  static const PsQuantity sides[] = { PS_Q_ANGLE_RIGHT, PS_Q_ANGLE_UP, PS_Q_ANGLE_LEFT,
                                      PS_Q_ANGLE_DOWN };
  g_autofree Scan *white = scan_pattern(rig, "white"), *black = scan_pattern(rig, "black");

  for (int level = 0; level < PS_METER_CONTOURS; level++) {
    PsMeterContour *contour = &self->contours[level];

    contour->contrast = contour_contrasts[level];
    for (int i = 0; i < PS_METER_AZIMUTHS; i++)
      contour->off_axis_deg[i] =
          find_crossing_deg(white->cd_m2[i], black->cd_m2[i], contour->contrast);
    for (int side = 0; side < 4 && contour->contrast == PS_METER_ANGLE_CONTRAST; side++)
      self->figures[sides[side]] = contour->off_axis_deg[side * PS_METER_AZIMUTHS / 4];
  }
}

static double
triangle_area(const PsChromaticity p[3])
{
  return fabs((p[1].x - p[0].x) * (p[2].y - p[0].y) - (p[2].x - p[0].x) * (p[1].y - p[0].y)) / 2;
}

void
ps_photometry_get_colours(const PsPhotometry *self, PsChromaticity colours[4])
{
  for (int i = 0; i < 4; i++)
    colours[i] =
        (PsChromaticity){ self->figures[PS_Q_RED_X + 2 * i], self->figures[PS_Q_RED_Y + 2 * i] };
}

static void
measure_colours(PsPhotometry *self, Rig *rig, PsView view)
{
  static const char *const patterns[] = { "red", "green", "blue", "white" };
  PsChromaticity colours[4];

  for (int i = 0; i < 4; i++) {
    show(rig, patterns[i], 0);
    Light light = read_at(rig, view, 0.5, 0.5);
    self->figures[PS_Q_RED_X + 2 * i] = ratio(light.x, light.x + light.y + light.z);
    self->figures[PS_Q_RED_Y + 2 * i] = ratio(light.y, light.x + light.y + light.z);
  }
  ps_photometry_get_colours(self, colours);
  self->figures[PS_Q_GAMUT] = 100 * triangle_area(colours) / triangle_area(ps_ntsc_primaries);
}

/* The largest change that a black window makes to the grey above, below and beside it. */
static void
measure_crosstalk(PsPhotometry *self, Rig *rig, PsView view)
{
  static const PsMeterSpot places[] = {
    { 0.5, 0.125 }, { 0.5, 0.875 }, { 0.125, 0.5 }, { 0.875, 0.5 }
  };
  double plain[G_N_ELEMENTS(places)];

  show(rig, "gray", PS_PATTERN_DEFAULT_LEVEL);
  for (gsize i = 0; i < G_N_ELEMENTS(places); i++)
    plain[i] = read_at(rig, view, places[i].u, places[i].v).y;
  show(rig, "crosstalk", 0);
  for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
    double change = read_at(rig, view, places[i].u, places[i].v).y - plain[i];

    self->figures[PS_Q_CROSSTALK] =
        fmax(self->figures[PS_Q_CROSSTALK], 100 * ratio(fabs(change), plain[i]));
  }
}

/* When the light has come @share of the way through the change that @probe watches. */
static double
time_to_reach_ms(Rig *rig, PsProbe probe, double share)
{
  double early_ms = 0, late_ms = SETTLED_MS, from = read_probe(rig, &probe).y;

  probe.time_ms = SETTLED_MS;
  double swing = read_probe(rig, &probe).y - from;
  if (swing == 0)
    return NAN;
  for (int i = 0; i < BISECTIONS; i++) {
    probe.time_ms = (early_ms + late_ms) / 2;
    if ((read_probe(rig, &probe).y - from) / swing < share)
      early_ms = probe.time_ms;
    else
      late_ms = probe.time_ms;
  }
  return late_ms;
}

static double
transition_ms(Rig *from, Rig *to)
{
  PsProbe probe = aim(to, (PsView){ 0 }, 0.5, 0.5);

  probe.before = from->simulation;
  return time_to_reach_ms(to, probe, 0.9) - time_to_reach_ms(to, probe, 0.1);
}

static void
measure_response(PsPhotometry *self, Rig *white)
{
  g_auto(Rig) black = { white->design, white->scene };

  show(white, "white", 0);
  show(&black, "black", 0);
  self->figures[PS_Q_TO_BLACK] = transition_ms(white, &black);
  self->figures[PS_Q_TO_WHITE] = transition_ms(&black, white);
  self->figures[PS_Q_RESPONSE] = self->figures[PS_Q_TO_BLACK] + self->figures[PS_Q_TO_WHITE];
}

static void
note_conditions(PsPhotometry *self, Rig *rig)
{
  self->panel = ps_panel_ref(rig->design->panel);
  self->unit = rig->scene.unit;
  self->wiring = *ps_simulation_get_wiring(rig->simulation);
  self->outline = ps_simulation_get_optics(rig->simulation)->outline;
  for (int i = 0; i < PS_N_QUANTITIES; i++)
    self->figures[i] = NAN;
}

PsPhotometry *
ps_photometer_measure(const PsDesign *design, PsGrade unit, PsView view, GCancellable *cancellable)
{
  g_autoptr(PsPhotometry) self = g_new0(PsPhotometry, 1);
  g_auto(Rig) rig = { design, { .unit = unit } };

  show(&rig, "white", 0);
  note_conditions(self, &rig);
  measure_greys(self, &rig, view, cancellable);
  if (g_cancellable_is_cancelled(cancellable))
    return NULL;
  measure_white(self, &rig, view);
  measure_angles(self, &rig);
  measure_colours(self, &rig, view);
  measure_crosstalk(self, &rig, view);
  measure_response(self, &rig);
  return g_steal_pointer(&self);
}

void
ps_photometry_free(PsPhotometry *self)
{
  if (self)
    ps_panel_unref(self->panel);
  g_free(self);
}
