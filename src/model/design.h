/* A design describes a board. Whatever it leaves unknown is reported as unmeasured. */
#pragma once

#include "model/measured.h"
#include "model/panel.h"
#include "model/sequence.h"
#include "model/timing.h"

#define PS_DESIGN_MAX_DOUBTS 16

typedef struct {
  double channels, vid_mv, vcm_v, skew_ns, transition_ns, imbalance_mv;
  PsFormat format;
  PsFormat other_format; /* a second one that the board's software states, in contradiction */
} PsLink;

typedef struct {
  double volts, tolerance_pct;
  double overshoot_mv; /* the highest peak, above the level */
  double ripple_mv, inrush_ma;
} PsRail;

typedef struct {
  double pwm_hz, min_duty_pct;
  gboolean pwm_inverted; /* the host's output is active low */
  double max_level;      /* the software's brightness level for full duty */
  double pwm_high_v, pwm_low_v, enable_high_v, enable_low_v;
  double pull_kohm;
} PsBacklight;

typedef struct {
  double min_c, max_c, storage_min_c, storage_max_c;
} PsClimate;

typedef struct {
  char *name, *notes;
  PsPanel *panel; /* never NULL */
  char *variant;  /* one of the panel's, if it has any; or NULL */

  PsTiming timing;           /* see also ps_design_timing() */
  gboolean timing_from_edid; /* the board sends whatever the panel's EDID asks for instead */
  PsLink link;
  GHashTable *straps; /* pin name → one of ps_level_names; may name pins that this panel lacks */
  PsRail vdd, vled;
  double vedid_v;
  PsBacklight backlight;
  PsClimate climate;
  GArray *sequence; /* PsStep */
  GBytes *edid;     /* one that was read or edited; NULL means the panel's own */

  PsMeasured *measured; /* what captures showed, or NULL */

  GArray *inputs; /* PsInputFile: what was imported */

  GPtrArray *doubts; /* strings: why the board may not do what its imported source says */

  /* Not saved: design key or group ("timing") → "file:line" that its value was imported from. */
  GHashTable *origins;
} PsDesign;

/* A design for @panel with everything unknown. */
PsDesign *ps_design_new(PsPanel *panel);
PsDesign *ps_design_copy(const PsDesign *design);
void ps_design_free(PsDesign *design);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsDesign, ps_design_free)

/* Plugs another panel into the same board. Only a variant that clashes with @panel's is dropped. */
void ps_design_set_panel(PsDesign *design, PsPanel *panel);

/* Also forgets where the old timing came from, and the doubts about that source. */
void ps_design_set_timing(PsDesign *design, const PsTiming *timing);

/* @measured may be NULL. */
void ps_design_set_measured(PsDesign *design, PsMeasured *measured);

/* The levels on the panel's straps, in the panel's order. */
void ps_design_strap_levels(const PsDesign *design, PsLevel levels[PS_PANEL_MAX_STRAPS]);
void ps_design_set_strap(PsDesign *design, const char *name, PsLevel level);

/* Sets the straps that select @mode, one of the panel's; those that do not matter go low. */
void ps_design_set_mode(PsDesign *design, const PsInputMode *mode);

/* The format that the panel decodes, taking unknown straps to be open. PS_FORMAT_UNKNOWN where the
 * panel does not say. */
PsFormat ps_design_panel_format(const PsDesign *design);

/* Whether the straps, as far as they are given, leave the panel just one format. */
gboolean ps_design_settles_format(const PsDesign *design);

/* The design's own EDID, else the panel's, else NULL. */
GBytes *ps_design_get_edid(const PsDesign *design);

/* Records that @key, or a whole group of keys, came from @origin. NULL says that it was typed. */
void ps_design_set_origin(PsDesign *design, const char *key, const char *origin);
const char *ps_design_get_origin(const PsDesign *design, const char *key);
