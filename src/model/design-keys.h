/* The scalar keys of a design. This one table drives the file's reader and writer, `--set` and
 * the window's input rows. */
#pragma once

#include "model/design.h"

typedef enum {
  PS_KEY_NUMBER,
  PS_KEY_COUNT, /* a whole number */
  PS_KEY_FLAG,
  PS_KEY_FORMAT,
} PsKeyType;

typedef struct {
  const char *path; /* "timing.h_front" */
  PsKeyType type;
  gsize offset;
  double least, most; /* what makes physical sense, not what a panel allows */
  const char *label;  /* not yet translated */
  const char *unit;
} PsKey;

/* Ends with a key whose path is NULL. The keys of a group are next to each other. */
extern const PsKey ps_keys[];

/* NULL where there is none. */
const PsKey *ps_key_find(const char *path);

/* Flags are 0 or 1, a format is its PsFormat, and what is unknown is NAN. */
double ps_key_get(const PsKey *key, const PsDesign *design);
gboolean ps_key_set(const PsKey *key, PsDesign *design, double value, GError **error);
void ps_key_clear(const PsKey *key, PsDesign *design);

/* Sets any key from text: those in ps_keys, "name", "notes", "variant", "straps.PIN", and
 * "sequence.SIGNAL.rise|fall[N].at_ms|ramp_ms". An empty @text makes the value unknown. On failure
 * @design is unchanged. */
gboolean ps_design_set(PsDesign *design, const char *path, const char *text, GError **error);
