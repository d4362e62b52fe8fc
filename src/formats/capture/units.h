/* Units as instruments spell them. Private to this folder. */
#pragma once

#include <glib.h>

typedef enum {
  PS_UNIT_NONE,
  PS_UNIT_SECOND,
  PS_UNIT_VOLT,
  PS_UNIT_AMPERE,
  PS_UNIT_HERTZ, /* also a sample rate */
  PS_UNIT_INDEX,
  PS_UNIT_LOGIC,
  PS_UNIT_OTHER,
} PsUnitKind;

typedef struct {
  PsUnitKind kind;
  double scale; /* to the unit with no prefix */
} PsUnit;

/* "ms", "(mV)", "Volt", "microseconds", "MSa/s". PS_UNIT_NONE where @text is no unit. */
PsUnit ps_unit_parse(const char *text);

/* Takes the unit off "CH1 (mV)", "Time[s]", "C1 in V", "t/ms" or "time_us", changing @heading. */
PsUnit ps_unit_split(char *heading);

/* "1 MHz", "-0.05s" or "2e-7" without its prefix; NAN unless its unit is absent or of @kind. */
double ps_quantity_parse(const char *text, PsUnitKind kind);
