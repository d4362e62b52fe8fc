/* The common ways for a link to be wrong, to compare against a misbehaving panel. */
#pragma once

#include "model/design.h"

typedef struct {
  char *title, *cause, *cure;
  PsFormat host;
  int mode; /* the index of the panel's input mode, or -1 where it lists none */
  PsFaults faults;
} PsSuspect;

/* PsSuspect: sound wiring, each wrong pairing of formats that the panel's straps allow, then the
 * wiring faults on an otherwise sound link. */
GArray *ps_suspects_list(const PsDesign *design);

#define ps_suspects_at(suspects, i) (&g_array_index(suspects, PsSuspect, i))

/* Gives @design the suspect's host format and straps. */
void ps_suspect_apply(const PsSuspect *suspect, PsDesign *design);
