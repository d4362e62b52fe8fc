/* 7:1 LVDS: which bit travels in which slot, and what faulty wiring does to it. */
#pragma once

#include <glib.h>

#define PS_LVDS_SLOTS 7
#define PS_LVDS_LANES 4
#define PS_LVDS_CLOCK 0x63 /* 1100011 */

/* Named as in Linux's lvds-data-mapping binding. */
typedef enum {
  PS_FORMAT_UNKNOWN = -1,
  PS_FORMAT_JEIDA_18,
  PS_FORMAT_JEIDA_24,
  PS_FORMAT_VESA_24,
  PS_N_FORMATS,
} PsFormat;

extern const char *const ps_format_names[];

/* Also takes the usual other names: "spwg-24", "ns-like", any name with 18 in it. */
gboolean ps_format_parse(const char *name, PsFormat *format, GError **error);
int ps_format_bits(PsFormat format);
int ps_format_lanes(PsFormat format);

typedef enum {
  PS_BIT_RED,
  PS_BIT_GREEN,
  PS_BIT_BLUE,
  PS_BIT_DE,
  PS_BIT_HS,
  PS_BIT_VS,
  PS_BIT_NONE, /* the spare slot, or an absent lane */
} PsBitKind;

typedef struct {
  PsBitKind kind;
  int index; /* of a colour bit, in the format's own depth */
  char name[4];
} PsBit;

/* Slot 0 is sent first. */
PsBit ps_format_bit(PsFormat format, int lane, int slot);

typedef struct {
  guint8 code[3]; /* red, green and blue in the format's own depth */
  gboolean de, hs, vs;
} PsPixel;

/* One clock period on the data lanes. Slot 0 is bit 6. */
typedef struct {
  guint8 lane[PS_LVDS_LANES];
} PsWord;

static inline int
ps_lane_bit(guint8 lane, int slot)
{
  return (lane >> (PS_LVDS_SLOTS - 1 - slot)) & 1;
}

PsWord ps_lvds_serialise(PsFormat format, const PsPixel *pixel);
PsPixel ps_lvds_deserialise(PsFormat format, PsWord word);

/* What is wrong between the transmitter and the panel. All zero is sound wiring. */
typedef struct {
  guint8 stuck_high[3], stuck_low[3]; /* masks on the transmitter's colour inputs */
  guint8 inverted;                    /* mask of lanes whose pair is crossed */
  guint8 dead;                        /* mask of lanes that read 0 */
  guint8 swap[2];                     /* two lanes that changed places */
  guint8 reversed;                    /* each word is sent last slot first */
  gint8 slip;                         /* slots by which the data lags the clock, -6 to 6 */
} PsFaults;

gboolean ps_faults_any(const PsFaults *faults);

/* Adds one fault: "invert:LANE", "dead:LANE", "swap:LANE,LANE", "stuck:B3=1", "slip:SLOTS" or
 * "reverse". */
gboolean ps_faults_add(PsFaults *faults, const char *spec, GError **error);

/* The word that the panel latches while @pixels[1] is sent. A slip brings in bits of the pixel
 * before, @pixels[0], or of the one after, @pixels[2]. */
PsWord ps_lvds_transmit(PsFormat format, const PsFaults *faults, const PsPixel pixels[3]);
