/* A photometer's reading beside the datasheet, as text for the command and the window. */
#pragma once

#include "model/text.h"
#include "render/photometer.h"

typedef struct {
  const char *label;
  PsShort min, typ, max; /* a dash where the panel file has none */
  PsShort simulated;
  const char *unit;
} PsMeterRow;

/* The row of @quantity. Returns FALSE for one that the photometer does not measure. */
gboolean ps_photometry_get_row(const PsPhotometry *self, PsQuantity quantity, PsMeterRow *row);

/* Sentences on what was measured and how, which say that the light is a fit. */
char *ps_photometry_describe(const PsPhotometry *self);
