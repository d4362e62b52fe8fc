/* Where a panel's datasheet contradicts itself. None of it changes a verdict. */
#pragma once

#include "model/panel.h"

typedef struct {
  char *topic, *text;
} PsContradiction;

/* PsContradiction: the computed ones, then those that the panel file notes. */
GArray *ps_audit(const PsPanel *panel);

#define ps_contradiction(list, i) (&g_array_index(list, PsContradiction, i))
