#include "render/simulation.h"

#include <string.h>

#include "model/text.h"

typedef struct {
  PsFrame *codes;
  int lost;
} Received;

struct PsSimulation {
  PsPanel *panel;
  PsScene scene;
  PsWire wire;

  /* NULL until asked for */
  PsOptics *optics;
  PsFrame *source;
  Received received[PS_DITHER_FRAMES];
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
}

static void
clear(gpointer data)
{
  PsSimulation *self = data;

  g_clear_pointer(&self->panel, ps_panel_unref);
  g_clear_object(&self->scene.image);
  g_free(self->optics);
  ps_frame_free(self->source);
  forget_codes(self);
}

void
ps_simulation_unref(PsSimulation *self)
{
  g_rc_box_release_full(self, clear);
}

static PsWiring
wiring_of(const PsDesign *design, const PsFaults *faults)
{
  PsFormat host = design->link.format, panel = ps_design_panel_format(design);
  double host_links = design->link.channels,
         panel_links = ps_panel_nominal(design->panel, PS_Q_CHANNELS);

  if (host == PS_FORMAT_UNKNOWN)
    host = panel == PS_FORMAT_UNKNOWN ? PS_FORMAT_VESA_24 : panel;
  return (PsWiring){
    .host_format = host,
    .panel_format = panel == PS_FORMAT_UNKNOWN ? host : panel,
    .host_links = ps_or(host_links, panel_links) >= 2 ? 2 : 1,
    .panel_links = ps_or(panel_links, host_links) >= 2 ? 2 : 1,
    .faults = *faults,
    .normally_black = design->panel->normally_black,
  };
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
  PsWiring wiring = wiring_of(design, &scene->faults);
  gboolean new_panel = design->panel != self->panel;
  gboolean new_source = new_panel || scene->pattern != self->scene.pattern ||
                        scene->level != self->scene.level || scene->image != self->scene.image;
  gboolean new_wiring = new_panel || !wiring_equal(&wiring, &self->wire.wiring);

  if (!new_source && !new_wiring && scene->dither == self->scene.dither)
    return FALSE;
  if (new_panel) {
    g_clear_pointer(&self->panel, ps_panel_unref);
    g_clear_pointer(&self->optics, g_free);
    self->panel = ps_panel_ref(design->panel);
  }
  if (new_source)
    g_clear_pointer(&self->source, ps_frame_free);
  if (new_wiring)
    ps_wire_init(&self->wire, &wiring);
  forget_codes(self);
  g_set_object(&self->scene.image, scene->image);
  self->scene = *scene;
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

PsPixel
ps_simulation_host_pixel(PsSimulation *self, int x, int y, guint frame)
{
  const PsFrame *source = get_source(self);
  PsPixel pixel = { .de = x >= 0 && y >= 0 && x < source->width && y < source->height };

  for (int c = 0; pixel.de && c < 3; c++)
    pixel.code[c] = ps_dither_code(ps_simulation_get_dither(self),
                                   ps_format_bits(self->wire.wiring.host_format),
                                   ps_frame_row(source, c, y)[x], x, y, frame);
  return pixel;
}

/* @scratch is one row high. Returns the number of pixels lost. */
static int
send_row(const PsSimulation *self, const PsFrame *scratch, const PsFrame *codes, int y, guint frame)
{
  guint8 *sent[3], *received[3];

  for (int c = 0; c < 3; c++) {
    sent[c] = ps_frame_row(scratch, c, 0);
    received[c] = ps_frame_row(codes, c, y);
    ps_dither_row(ps_simulation_get_dither(self), scratch->bits, ps_frame_row(self->source, c, y),
                  sent[c], scratch->width, y, frame);
  }
  return ps_wire_row(&self->wire, sent, received, scratch->width);
}

static const Received *
receive(PsSimulation *self, guint frame)
{
  const PsWiring *wiring = &self->wire.wiring;
  const PsFrame *source = get_source(self);
  guint phase = ps_simulation_get_dither(self) == PS_DITHER_FRC ? frame % PS_DITHER_FRAMES : 0;
  Received *received = &self->received[phase];

  if (received->codes)
    return received;

  g_autoptr(PsFrame) scratch = ps_frame_new(source->width, 1, ps_format_bits(wiring->host_format));
  *received = (Received){ ps_frame_new(source->width, source->height,
                                       ps_format_bits(wiring->panel_format)) };
  for (int y = 0; y < source->height; y++)
    received->lost += send_row(self, scratch, received->codes, y, phase);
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

const PsOptics *
ps_simulation_get_optics(PsSimulation *self)
{
  if (!self->optics)
    self->optics = ps_optics_new(self->panel);
  return self->optics;
}
