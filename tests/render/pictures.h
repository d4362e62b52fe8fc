/* What the tests of the simulated light share. */
#pragma once

#include "render/light-cpu.h"
#include "render/simulation.h"
#include "support/support.h"

/* @scene with @pattern, which is spelt as on the command line. */
PsSimulation *test_simulate(const PsDesign *design, const char *pattern, PsScene scene);

/* The flat camera, and what the CPU draws through it. */
PsCamera test_camera(PsSimulation *simulation, PsView view);
PsFrame *test_light(PsSimulation *simulation, const PsCamera *camera, guint frame);

/* Takes @surface. */
PsFrame *test_frame_of(cairo_surface_t *surface);

/* The largest difference between two frames of one size. */
int test_difference(const PsFrame *a, const PsFrame *b);
