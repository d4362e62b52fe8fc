/* The state of the simulation that several pages share: what is shown, what is wrong with the
 * wiring, and which pixel is picked. It is no part of the design, and is neither saved nor undone.
 *
 * Signals:
 *   "changed" ()  the picture or the picked pixel changed, here or through the design */
#pragma once

#include "app/session.h"
#include "render/simulation.h"

#define PS_TYPE_BENCH (ps_bench_get_type())
G_DECLARE_FINAL_TYPE(PsBench, ps_bench, PS, BENCH, GObject)

/* The session's one bench, which the session owns. */
PsBench *ps_bench_get(PsSession *session);

/* To change the scene, copy it, edit the copy and set that. */
const PsScene *ps_bench_get_scene(PsBench *self);
void ps_bench_set_scene(PsBench *self, const PsScene *scene);

/* Shows the PNG or JPEG at @path. The error names the file. */
gboolean ps_bench_open_image(PsBench *self, const char *path, GError **error);

const PsFaults *ps_bench_get_faults(PsBench *self);
void ps_bench_set_faults(PsBench *self, const PsFaults *faults);

/* The picked pixel, which is always within the panel. */
void ps_bench_get_pick(PsBench *self, int *x, int *y);
void ps_bench_set_pick(PsBench *self, int x, int y);

/* The scene on the session's design as it is now. ps_simulation_get_wiring() gives the formats. */
PsSimulation *ps_bench_get_simulation(PsBench *self);

/* ps_simulation_assumption() as of the last "changed". */
const char *ps_bench_get_assumption(PsBench *self);

/* ps_simulation_host_pixel() in the first frame. */
PsPixel ps_bench_host_pixel(PsBench *self, int x, int y);
