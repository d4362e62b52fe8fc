/* Decodes an EDID, however broken, into a summary, a tree of fields and a list of remarks. */
#pragma once

#include "model/panel.h"
#include "model/timing.h"

#define PS_EDID_BLOCK 128
#define PS_EDID_MAX_SIZE ((gsize) 256 * PS_EDID_BLOCK)

typedef enum {
  PS_EDID_FAULT, /* a host may refuse the EDID or set a wrong mode */
  PS_EDID_NOTE,  /* it departs from the standard in a way that hosts put up with */
} PsEdidSeverity;

typedef struct {
  PsEdidSeverity severity;
  guint offset; /* the first byte that it is about */
  char *text;
} PsEdidRemark;

/* A detailed timing. Borders count as back porch, so that the totals are true. An interlaced
 * timing has the active lines of a frame and the porches of one field. */
typedef struct {
  PsTiming timing; /* as stated: may fail ps_timing_validate() */
  guint offset;
  gboolean preferred;
} PsEdidTiming;

typedef struct {
  GBytes *bytes;      /* the declared blocks, as far as they are there */
  const guint8 *data; /* of those bytes */
  guint size;

  char manufacturer[4];
  guint product_code;
  guint version, revision;
  char *model;                /* the product name, else the likeliest free text, else NULL */
  double width_cm, height_cm; /* NAN where not stated, as are the next two */
  double gamma;
  double chromaticity[4][2]; /* x and y of red, green, blue and white */
  gboolean checksum_ok;      /* of the base block */

  GArray *timings; /* PsEdidTiming, in byte order */
  GArray *fields;  /* PsEdidField (see field.h), each group followed by what it holds */
  GArray *remarks; /* PsEdidRemark */
} PsEdid;

#define ps_edid_timing(edid, i) (&g_array_index((edid)->timings, PsEdidTiming, i))
#define ps_edid_remark(edid, i) (&g_array_index((edid)->remarks, PsEdidRemark, i))

/* Never fails: what is wrong with @bytes becomes remarks. */
PsEdid *ps_edid_decode(GBytes *bytes);
void ps_edid_free(PsEdid *edid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsEdid, ps_edid_free)

/* The fixed pattern that opens an EDID. */
extern const guint8 ps_edid_header[8];

/* Whether @data is an EDID, even a damaged one, and not something else. */
gboolean ps_edid_recognise(const guint8 *data, gsize size);

/* What the last byte of the 128 at @block should be. */
guint8 ps_edid_checksum(const guint8 *block);

/* @bytes with the right checksum in every whole block. */
GBytes *ps_edid_repair_checksums(GBytes *bytes);

/* "1280×720 at 60.03 Hz, 61.5 MHz", with the field rate where it is interlaced. */
char *ps_edid_timing_describe(const PsTiming *timing);

/* The company behind three letters, from hwdata's pnp.ids; NULL where that does not say. */
const char *ps_edid_vendor(const char *manufacturer);

/* The one of @panels (PsPanel) that @edid belongs to, or NULL. Manufacturer and product code
 * decide, unless the EDID names another model. An EDID with a wrong checksum also matches the
 * panel whose bytes it all but equals. */
PsPanel *ps_edid_match(const PsEdid *edid, const GPtrArray *panels);

/* The offsets (guint) at which @edid and @reference both have a byte and the two differ. */
GArray *ps_edid_differences(const PsEdid *edid, GBytes *reference);

/* "2 bytes differ from the datasheet’s EDID" */
char *ps_edid_differences_describe(const GArray *differences);

/* "AU Optronics B101EW01 V0", with codes for the names that are missing. */
char *ps_edid_title(const PsEdid *edid);

/* "Front porch, sync and back porch: 48, 32, 32 pixels; 3, 6, 7 lines" */
char *ps_edid_porches_describe(const PsTiming *timing);
