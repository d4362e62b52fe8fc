/* One panel showing one scene: pattern → dither → lanes → the panel's codes, and the panel's
 * optics. A stage is worked out when it is asked for, and kept until its inputs change. */
#pragma once

#include "model/design.h"
#include "render/dither.h"
#include "render/drives.h"
#include "render/image.h"
#include "render/optics.h"
#include "render/pattern.h"
#include "render/wire.h"

/* What is shown and how, apart from the design. */
typedef struct {
  const PsPattern *pattern;
  int level;        /* of a pattern that has one */
  GdkPixbuf *image; /* shown in place of the pattern, or NULL */
  PsDither dither;
  PsFaults faults;
  PsGrade unit;
  double ambient_lux;   /* falling on the screen, up to PS_AMBIENT_MAX_LUX */
  double duty_pct;      /* of the backlight's PWM; 0 stands for 100 */
  double adapted_cd_m2; /* see PsConditions */
  int bits; /* 6 or 8 puts a sound link of that depth in place of the design's; else 0 */
  /* A share of the width, or 0 for none. To the right of it the light is that of an ideal link and
   * panel of 8 bits; the codes are not affected. */
  double split;
} PsScene;

typedef struct PsSimulation PsSimulation;

PsSimulation *ps_simulation_new(const PsDesign *design, const PsScene *scene);
PsSimulation *ps_simulation_ref(PsSimulation *self);
void ps_simulation_unref(PsSimulation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsSimulation, ps_simulation_unref)

/* Keeps what it needs of both. Where one end of the link is unknown it is taken to match the other.
 * Returns whether the picture may have changed. */
gboolean ps_simulation_update(PsSimulation *self, const PsDesign *design, const PsScene *scene);

const PsWiring *ps_simulation_get_wiring(const PsSimulation *self);

/* A sentence on what the wiring takes for granted of @design's formats, or NULL. */
const char *ps_simulation_assumption(const PsDesign *design);

/* The dither in use: none where all eight bits are meant to reach the panel. */
PsDither ps_simulation_get_dither(const PsSimulation *self);

/* Whether one frame differs from the next: the pattern scrolls, or FRC is in use. */
gboolean ps_simulation_moves(const PsSimulation *self);

/* The design's PWM frequency, else one that suits the panel. */
double ps_simulation_get_pwm_hz(const PsSimulation *self);

/* What the host gives its transmitter at a pixel, in the depth of its format. Outside the active
 * area that is blanking: all zero, with DE low. */
PsPixel ps_simulation_host_pixel(PsSimulation *self, int x, int y, guint frame);

/* The codes that the panel receives. They last until the next update or, while the pattern scrolls,
 * until another frame is asked for. */
const PsFrame *ps_simulation_get_codes(PsSimulation *self, guint frame);

/* How many pixels of that frame arrive without DE. */
int ps_simulation_count_lost(PsSimulation *self, guint frame);

/* What the cells do during that frame. A scrolling pattern has been running for ever, so that even
 * frame 0 has a trail. They last until the next update, or until another frame is asked for. */
const PsDrives *ps_simulation_get_drives(PsSimulation *self, guint frame);

/* The drive that one cell heads for in that frame. */
float ps_simulation_goal(PsSimulation *self, int channel, int x, int y, guint frame);

/* Lasts until an update brings another panel or unit; other conditions change it in place. */
const PsOptics *ps_simulation_get_optics(PsSimulation *self);
