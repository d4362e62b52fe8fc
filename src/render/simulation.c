#include "render/simulation.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/text.h"
#include "render/cpu.h"

#define NO_FRAME G_MININT64
#define FALLBACK_PWM_HZ 1000
#define FORGOTTEN_TAUS 8 /* after which a cell's past is under half a step of its drive */

typedef struct {
  PsFrame *codes;
  gint64 frame;
  int lost;
} Received;

/* Frames are counted in gint64 here, since a trail reaches back before frame 0. */
struct PsSimulation {
  PsPanel *panel;
  PsScene scene;
  PsWire wire;
  double pwm_hz;

  /* NULL until asked for */
  PsOptics *optics;
  PsFrame *source, *diffused;
  Received received[PS_DITHER_FRAMES];
  PsDrives *drives;
  gint64 diffused_frame, drives_frame;
};

PsSimulation *
ps_simulation_new(const PsDesign *design, const PsScene *scene)
{
  PsSimulation *self = g_rc_box_new0(PsSimulation);

  ps_simulation_update(self, design, scene);
  return self;
}

PsSimulation *
ps_simulation_ref(PsSimulation *self)
{
  return g_rc_box_acquire(self);
}

static void
forget_codes(PsSimulation *self)
{
  for (int frame = 0; frame < PS_DITHER_FRAMES; frame++)
    g_clear_pointer(&self->received[frame].codes, ps_frame_free);
  g_clear_pointer(&self->diffused, ps_frame_free);
}

static void
clear(gpointer data)
{
  PsSimulation *self = data;

  g_clear_pointer(&self->panel, ps_panel_unref);
  g_clear_object(&self->scene.image);
  g_free(self->optics);
  ps_frame_free(self->source);
  g_clear_pointer(&self->drives, ps_drives_free);
  forget_codes(self);
}

void
ps_simulation_unref(PsSimulation *self)
{
  g_rc_box_release_full(self, clear);
}

static PsWiring
wiring_of(const PsDesign *design, const PsScene *scene)
{
  PsFormat host = design->link.format, panel = ps_design_panel_format(design);
  double host_links = design->link.channels,
         panel_links = ps_panel_nominal(design->panel, PS_Q_CHANNELS);

  if (scene->bits) {
    host = panel = scene->bits == 6 ? PS_FORMAT_JEIDA_18 : PS_FORMAT_VESA_24;
    host_links = panel_links;
  }
  if (host == PS_FORMAT_UNKNOWN)
    host = panel == PS_FORMAT_UNKNOWN ? PS_FORMAT_VESA_24 : panel;
  return (PsWiring){
    .host_format = host,
    .panel_format = panel == PS_FORMAT_UNKNOWN ? host : panel,
    .host_links = ps_or(host_links, panel_links) >= 2 ? 2 : 1,
    .panel_links = ps_or(panel_links, host_links) >= 2 ? 2 : 1,
    .faults = scene->faults,
    .normally_black = design->panel->normally_black,
  };
}

const char *
ps_simulation_assumption(const PsDesign *design)
{
  if (design->link.format == PS_FORMAT_UNKNOWN)
    return _("The design gives no LVDS format, so host and panel are taken to match.");
  if (ps_design_panel_format(design) == PS_FORMAT_UNKNOWN)
    return _("The panel's format is not known, so it is taken to match the host's.");
  if (!ps_design_settles_format(design))
    return _("The design does not give the straps that choose the panel's format, so they are "
             "taken as open.");
  return NULL;
}

static PsConditions
conditions_of(const PsScene *scene)
{
  return (PsConditions){ scene->unit, scene->ambient_lux, scene->duty_pct, scene->adapted_cd_m2 };
}

static gboolean
wiring_equal(const PsWiring *a, const PsWiring *b)
{
  return a->host_format == b->host_format && a->panel_format == b->panel_format &&
         a->host_links == b->host_links && a->panel_links == b->panel_links &&
         memcmp(&a->faults, &b->faults, sizeof a->faults) == 0;
}

gboolean
ps_simulation_update(PsSimulation *self, const PsDesign *design, const PsScene *scene)
{
  PsWiring wiring = wiring_of(design, scene);
  gboolean new_panel = design->panel != self->panel;
  gboolean new_source = new_panel || scene->pattern != self->scene.pattern ||
                        scene->level != self->scene.level || scene->image != self->scene.image;
  gboolean new_wiring = new_panel || !wiring_equal(&wiring, &self->wire.wiring);
  gboolean new_codes = new_source || new_wiring || scene->dither != self->scene.dither;
  gboolean new_optics = new_panel || scene->unit != self->scene.unit;
  gboolean new_light = scene->ambient_lux != self->scene.ambient_lux ||
                       scene->duty_pct != self->scene.duty_pct ||
                       scene->adapted_cd_m2 != self->scene.adapted_cd_m2;
  gboolean new_drives = new_codes || new_optics || scene->split != self->scene.split;

  self->pwm_hz = ps_or(design->backlight.pwm_hz,
                       ps_or(ps_panel_nominal(design->panel, PS_Q_PWM_FREQUENCY), FALLBACK_PWM_HZ));
  if (!new_drives && !new_light)
    return FALSE;
  if (new_panel) {
    g_clear_pointer(&self->panel, ps_panel_unref);
    g_clear_pointer(&self->drives, ps_drives_free);
    self->panel = ps_panel_ref(design->panel);
  }
  if (new_optics)
    g_clear_pointer(&self->optics, g_free);
  if (new_source)
    g_clear_pointer(&self->source, ps_frame_free);
  if (new_wiring)
    ps_wire_init(&self->wire, &wiring);
  if (new_codes)
    forget_codes(self);
  if (new_drives)
    self->drives_frame = NO_FRAME;
  g_set_object(&self->scene.image, scene->image);
  self->scene = *scene;
  if (new_light && self->optics) {
    PsConditions conditions = conditions_of(scene);
    ps_optics_relight(self->optics, self->panel, &conditions);
  }
  return TRUE;
}

const PsWiring *
ps_simulation_get_wiring(const PsSimulation *self)
{
  return &self->wire.wiring;
}

PsDither
ps_simulation_get_dither(const PsSimulation *self)
{
  const PsWiring *wiring = &self->wire.wiring;
  /* A JEIDA host may drive a 6-bit panel on purpose. A VESA host believes that it has eight. */
  gboolean six_bits =
      wiring->host_format == PS_FORMAT_JEIDA_18 ||
      (wiring->host_format == PS_FORMAT_JEIDA_24 && wiring->panel_format == PS_FORMAT_JEIDA_18);

  return six_bits ? self->scene.dither : PS_DITHER_NONE;
}

static int
speed_px(const PsSimulation *self)
{
  return self->scene.image ? 0 : self->scene.pattern->scroll_px;
}

gboolean
ps_simulation_moves(const PsSimulation *self)
{
  return speed_px(self) != 0 || ps_simulation_get_dither(self) == PS_DITHER_FRC;
}

double
ps_simulation_get_pwm_hz(const PsSimulation *self)
{
  return self->pwm_hz;
}

/* The first frame that looks like @frame. */
static gint64
first_like(const PsSimulation *self, gint64 frame)
{
  if (speed_px(self) != 0)
    return frame;
  return ps_simulation_moves(self) ? frame % PS_DITHER_FRAMES : 0;
}

static int
scroll_px(const PsSimulation *self, gint64 frame)
{
  int width = ps_panel_width(self->panel);

  return (int) ((frame * speed_px(self) % width + width) % width);
}

static const PsFrame *
get_source(PsSimulation *self)
{
  const PsScene *scene = &self->scene;

  if (!self->source) {
    int width = ps_panel_width(self->panel), height = ps_panel_height(self->panel);

    self->source = scene->image ? ps_image_fit(scene->image, width, height)
                                : ps_pattern_generate(scene->pattern, scene->level, width, height);
  }
  return self->source;
}

/* The host's picture before it drops any bits: @values, moved right by @scroll_px. */
typedef struct {
  const PsFrame *values;
  int scroll_px;
} Picture;

static void
copy_row(const Picture *picture, int channel, int y, guint8 *to)
{
  const guint8 *from = ps_frame_row(picture->values, channel, y);
  int kept = picture->values->width - picture->scroll_px;

  memcpy(to + picture->scroll_px, from, kept);
  memcpy(to, from + kept, picture->scroll_px);
}

static Picture
get_picture(PsSimulation *self, gint64 frame)
{
  Picture picture = { get_source(self), scroll_px(self, frame) };

  if (ps_simulation_get_dither(self) != PS_DITHER_DIFFUSION)
    return picture;
  if (!self->diffused || self->diffused_frame != first_like(self, frame)) {
    if (!self->diffused)
      self->diffused = ps_frame_new(picture.values->width, picture.values->height, 8);
    for (int y = 0; y < picture.values->height; y++)
      for (int c = 0; c < 3; c++)
        copy_row(&picture, c, y, ps_frame_row(self->diffused, c, y));
    ps_dither_diffuse(self->diffused);
    self->diffused_frame = first_like(self, frame);
  }
  return (Picture){ self->diffused };
}

PsPixel
ps_simulation_host_pixel(PsSimulation *self, int x, int y, guint frame)
{
  Picture picture = get_picture(self, frame);
  const PsFrame *values = picture.values;
  PsPixel pixel = { .de = x >= 0 && y >= 0 && x < values->width && y < values->height };

  for (int c = 0; pixel.de && c < 3; c++)
    pixel.code[c] = ps_dither_code(
        ps_simulation_get_dither(self), ps_format_bits(self->wire.wiring.host_format),
        ps_frame_row(values, c, y)[ps_frame_unscroll(values, x, picture.scroll_px)], x, y, frame);
  return pixel;
}

typedef struct {
  const PsSimulation *simulation;
  Picture picture;
  Received *received;
} Sending;

static void
send_band(gpointer data, int band)
{
  const Sending *job = data;
  const PsWire *wire = &job->simulation->wire;
  const PsFrame *codes = job->received->codes;
  g_autoptr(PsFrame) scratch =
      ps_frame_new(codes->width, 2, ps_format_bits(wire->wiring.host_format));
  guint8 *values = ps_frame_row(scratch, 0, 1), *sent[3], *received[3];

  for (int y = band * PS_BAND_ROWS; y < ps_band_end(band, codes->height); y++) {
    for (int c = 0; c < 3; c++) {
      sent[c] = ps_frame_row(scratch, c, 0);
      received[c] = ps_frame_row(codes, c, y);
      copy_row(&job->picture, c, y, values);
      ps_dither_row(ps_simulation_get_dither(job->simulation), scratch->bits, values, sent[c],
                    codes->width, y, (guint) job->received->frame);
    }
    g_atomic_int_add(&job->received->lost, ps_wire_row(wire, sent, received, codes->width));
  }
}

static const Received *
receive(PsSimulation *self, gint64 frame)
{
  gint64 first = first_like(self, frame);
  Received *received = &self->received[speed_px(self) != 0 ? 0 : first];

  if (received->codes && received->frame == first)
    return received;

  Sending job = { self, get_picture(self, first), received };
  const PsFrame *values = job.picture.values;

  if (!received->codes)
    received->codes =
        ps_frame_new(values->width, values->height, ps_format_bits(self->wire.wiring.panel_format));
  *received = (Received){ received->codes, first };
  ps_cpu_share(ps_band_count(values->height), send_band, &job);
  return received;
}

const PsFrame *
ps_simulation_get_codes(PsSimulation *self, guint frame)
{
  return receive(self, frame)->codes;
}

int
ps_simulation_count_lost(PsSimulation *self, guint frame)
{
  return receive(self, frame)->lost;
}

static PsTarget
get_target(PsSimulation *self, gint64 frame)
{
  const PsFrame *codes = receive(self, frame)->codes;
  double split = self->scene.split;

  return (PsTarget){ codes, split > 0 ? get_source(self) : NULL,
                     (int) lround(fmin(fmax(split, 0), 1) * codes->width), scroll_px(self, frame) };
}

/* How many earlier frames still show in the cells. */
static int
trail_frames(const PsSimulation *self, const PsOptics *optics)
{
  double tau_ms = fmax(optics->to_black.tau_ms, optics->to_white.tau_ms);

  return speed_px(self) != 0 ? (int) ceil(FORGOTTEN_TAUS * tau_ms / optics->frame_ms) : 0;
}

const PsDrives *
ps_simulation_get_drives(PsSimulation *self, guint frame)
{
  const PsOptics *optics = ps_simulation_get_optics(self);
  gint64 wanted = first_like(self, frame), oldest = wanted - trail_frames(self, optics);

  if (!self->drives)
    self->drives = ps_drives_new(ps_panel_width(self->panel), ps_panel_height(self->panel));
  if (self->drives_frame < oldest || self->drives_frame > wanted) {
    PsTarget target = get_target(self, oldest);

    ps_drives_settle(self->drives, optics, &target);
    self->drives_frame = oldest;
  }
  while (self->drives_frame < wanted) {
    PsTarget target = get_target(self, ++self->drives_frame);

    ps_drives_step(self->drives, optics, &target);
  }
  return self->drives;
}

float
ps_simulation_goal(PsSimulation *self, int channel, int x, int y, guint frame)
{
  const PsDrives *drives = ps_simulation_get_drives(self, frame);
  PsTarget target = get_target(self, frame);

  return ps_drives_goal(drives, self->optics, &target, channel, x, y);
}

const PsOptics *
ps_simulation_get_optics(PsSimulation *self)
{
  PsConditions conditions = conditions_of(&self->scene);

  if (!self->optics)
    self->optics = ps_optics_new_in(self->panel, &conditions);
  return self->optics;
}
