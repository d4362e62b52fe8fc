/* A power sequence for G101STN01.C, written from the limits in its datasheet:
 *
 *   ms     0     20    100    150   300     1000    1020  1040   1300  1320
 *          VDD↑  LVDS↑ VLED↑  PWM↑  LED_EN↑ LED_EN↓ PWM↓  VLED↓  LVDS↓ VDD↓ */
#pragma once

#include "draw/scope/scene.h"
#include "support/support.h"

/* That sequence, changed by one "sequence.…" key unless @key is NULL. */
PsDesign *fixture_design(const char *key, const char *value);

/* Appends the sequence to @design's, starting at @start_ms. */
void fixture_add_cycle(PsDesign *design, double start_ms);

PsScopeScene *fixture_scene(const PsDesign *design);

/* fixture_design() with a capture of 2 s: VDD rises straight to 3.3 V from 100 to 105 ms, and
 * LED_EN is on from 500 to 1200 ms and, unless that is 0, for sample number @glitch. */
PsDesign *fixture_captured(gsize samples, gsize glitch);
