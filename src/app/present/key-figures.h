/* The few figures that a customer chooses a panel by. */
#pragma once

#include "model/panel.h"
#include "model/text.h"

#define PS_N_KEY_FIGURES 8

typedef struct {
  const char *label;
  PsShort text;   /* a dash where the datasheet is silent */
  gboolean leads; /* it is better than the rival's, and both datasheets state it in the same way */
} PsKeyFigure;

/* @rival may be NULL. */
PsKeyFigure ps_key_figure(int index, const PsPanel *panel, const PsPanel *rival);

/* The deepest format that @panel takes, as 6 or 8; 0 where it does not say. */
int ps_panel_bits(const PsPanel *panel);
