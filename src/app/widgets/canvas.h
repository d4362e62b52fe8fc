/* Hosts a function of src/draw in a GtkDrawingArea. */
#pragma once

#include <adwaita.h>

#include "draw/palette.h"

typedef void (*PsCanvasFunc)(
    cairo_t *cr, double width, double height, const PsPalette *palette, gpointer data);

/* Draws @area with @draw in the current light or dark palette, and again when that changes. */
void ps_canvas_attach(GtkDrawingArea *area, PsCanvasFunc draw, gpointer data);

/* The drawing's text equivalent, for screen readers. */
void ps_canvas_describe(GtkWidget *canvas, const char *label, const char *description);
