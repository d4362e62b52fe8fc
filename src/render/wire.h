/* The trip from the transmitter's inputs to the panel's codes, folded into tables. Each bit that
 * the panel latches depends on at most one bit that the host sent, so the trip is the exclusive-or
 * of what each code does alone; the tables are filled by running model/lvds.h on those codes. */
#pragma once

#include "model/lvds.h"

/* Both ends of the cable, and what is wrong between them. */
typedef struct {
  PsFormat host_format, panel_format;
  int host_links, panel_links; /* 1, or 2 for dual link */
  PsFaults faults;
  gboolean normally_black;
} PsWiring;

/* Table entries hold DE, red, green and blue, a byte each from the top. */
typedef struct {
  PsWiring wiring;
  gboolean transparent;      /* every code arrives as it was sent */
  guint32 rest[2][2];        /* all codes 0, by whether the pixels before and after are active */
  guint32 change[3][3][256]; /* by pixel (before, this, after), channel and code */
} PsWire;

void ps_wire_init(PsWire *wire, const PsWiring *wiring);

/* Carries one row of red, green and blue codes. A pixel that arrives with DE low is not latched,
 * and gets the code of an undriven cell. Returns how many did. */
int ps_wire_row(const PsWire *wire, guint8 *const sent[3], guint8 *const received[3], int width);
