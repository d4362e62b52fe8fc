/* Finds a board that one or several panels accept. */
#pragma once

#include "model/design.h"

/* A panel, and which of its variants; NULL means that all of them must fit. */
typedef struct {
  PsPanel *panel;
  const char *variant;
} PsTarget;

/* What the host can do. All zero is any clock, even horizontal values and the panel's frame rate.
 */
typedef struct {
  double clock_hz; /* a fixed pixel clock, or with dividers their source */
  int least_divider, most_divider;
  int h_align;          /* the horizontal total is a multiple of this */
  double frame_rate_hz; /* met within PS_RATE_TOLERANCE */
} PsHost;

#define PS_RATE_TOLERANCE 0.005

/* The values of a quantity that every target passes without a warning. Open ends are infinite. */
typedef struct {
  PsQuantity quantity;
  double min, typ, max;
  const PsPanel *min_by, *max_by; /* whose limits these are, or NULL */
} PsWindow;

PsWindow ps_window_of(const PsTarget *targets, guint n_targets, PsQuantity quantity, double pwm_hz);

/* "200–1000 Hz" */
char *ps_window_describe(const PsWindow *window);

/* Each part adds a sentence to @conflicts (strings, or NULL) on each limit that is in the way. */

/* Whether the window holds any value. */
gboolean ps_window_is_open(const PsWindow *window, GPtrArray *conflicts);

/* The timing with the most margin; or, given a complete @near, the one closest to it that has some.
 * A host's alignment is kept, and porches are even. */
gboolean ps_solve_timing(const PsTarget *targets,
                         guint n_targets,
                         const PsHost *host,
                         const PsTiming *near,
                         PsTiming *timing,
                         GPtrArray *conflicts);

/* Sets @design's format, straps, levels, PWM and climate, and adds each one's PsWindow to @windows,
 * which may be NULL. What cannot be met is left unknown. */
gboolean ps_solve_levels(const PsTarget *targets,
                         guint n_targets,
                         PsDesign *design,
                         GArray *windows,
                         GPtrArray *conflicts);

/* One power cycle and the next rise of VDD, as PsStep, that holds under every reading of every
 * interval, with margin wherever the limits leave room; or NULL. */
GArray *ps_solve_sequence(const PsTarget *targets, guint n_targets, GPtrArray *conflicts);

typedef struct {
  PsDesign *design;     /* for the first panel; NULL where limits conflict */
  GArray *windows;      /* PsWindow: what the panels have in common, conflicts or not */
  GPtrArray *conflicts; /* strings */
  GPtrArray *notes;     /* strings: the variants chosen, and where the timing comes from */
} PsSolution;

/* All parts together. A target with no variant gets the one with the fewest conflicts. Panels that
 * share no timing each take their own EDID's, if the host's clock is free. */
PsSolution *ps_solve(const PsTarget *given, guint n_targets, const PsHost *host);
void ps_solution_free(PsSolution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsSolution, ps_solution_free)

void ps_conflict_add(GPtrArray *conflicts, const char *format, ...) G_GNUC_PRINTF(2, 3);
