/* A status as a shape that needs neither colour nor a font. */
#pragma once

#include <cairo.h>

#include "check/finding.h"

#define PS_MARK_SIZE 16.0

/* Fills a square of PS_MARK_SIZE at the origin. */
void ps_draw_mark(cairo_t *cr, PsStatus status);
