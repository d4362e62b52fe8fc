/* The room behind the presentation's panels. */
#pragma once

#include <gtk/gtk.h>

/* A panel's light on the wall. */
typedef struct {
  graphene_rect_t place; /* of the panel's view, in shares of the backdrop's size */
  GdkRGBA colour;
} PsLamp;

typedef struct {
  PsLamp lamps[2];
  int width, height;
  float daylight; /* from 0 to 1 */
} PsBackdrop;

/* A new ARGB32 surface. */
cairo_surface_t *ps_backdrop_draw(const PsBackdrop *backdrop);

gboolean ps_backdrop_equal(const PsBackdrop *a, const PsBackdrop *b);
