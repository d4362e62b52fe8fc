/* A design in the forms that other tools take. */
#pragma once

#include "model/design.h"

typedef struct {
  const char *name;   /* as --to takes it */
  const char *label;  /* not yet translated */
  const char *suffix; /* of its files, without the dot */
  gboolean is_text;
  GBytes *(*write)(const PsDesign *design, GError **error);
} PsExporter;

const PsExporter *ps_exporter_find(const char *name, GError **error);

/* The word on the lanes for a pixel, counted through the frame with its blanking. */
typedef PsWord (*PsWordFunc)(gpointer data, gint64 index);

typedef struct {
  PsTiming timing;
  PsFormat format;
  int links;
  gint64 first_line, last_line; /* inclusive; they may run into the frames before and after */
  PsWordFunc word;
  gpointer word_data;
} PsLaneVector;

/* The clock and data lanes as a VCD, with the wires clk, lane0, lane1 and so on. A second link's
 * lanes start at lane4. */
GBytes *ps_export_lanes(const PsLaneVector *vector, GError **error);
