#pragma once

#include <cairo.h>

/* Lines of text in growing sizes, dark on light and light on dark. */
void ps_pattern_draw_text(cairo_t *cr, int width, int height);
