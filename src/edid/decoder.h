/* What the files of this folder share. "E-EDID" in their comments is VESA's Enhanced EDID standard,
 * release A revision 2, which defines structure 1.4. */
#pragma once

#include <glib/gi18n.h>

#include "edid/field.h"
#include "model/text.h"

#define PS_EDID_DESCRIPTOR 18
#define PS_EDID_FIRST_DESCRIPTOR 0x36
#define PS_EDID_EXTENSION_COUNT 0x7e

/* Rows of a table of PsEdidSpec, which ends with a NULL label. */
#define SPEC_FLAG(label, byte, bit)                                                                \
  {                                                                                                \
    label, PS_EDID_CHOICE, { { byte, bit, 1 } }, .choices = ps_edid_no_yes                         \
  }
#define SPEC_CHOICE(label, byte, shift, width, ...)                                                \
  {                                                                                                \
    label, PS_EDID_CHOICE, { { byte, shift, width } }, .choices = (const char *const[])            \
    {                                                                                              \
      __VA_ARGS__, NULL                                                                            \
    }                                                                                              \
  }

extern const char *const ps_edid_no_yes[];

/* Where new fields go in the tree. */
typedef struct {
  PsEdid *edid;
  guint depth;
  PsEdidPart part;
  int timing;
} PsEdidNode;

/* Adds a field that is a run of bytes, and returns the place for its children. Here and below,
 * what lies past the end of the EDID is left out. */
PsEdidNode ps_edid_add(PsEdidNode parent, const PsEdidSpec *spec, guint offset, guint length);

/* The same, starting another part. */
PsEdidNode ps_edid_add_part(
    PsEdidNode parent, PsEdidPart part, const PsEdidSpec *spec, guint offset, guint length);

/* Adds one field of bits, or a table of them, counted from @base. */
void ps_edid_add_bits(PsEdidNode parent, const PsEdidSpec *spec, guint base);
void ps_edid_add_table(PsEdidNode parent, const PsEdidSpec *specs, guint base);

/* Records @timing and adds the group for its fields. */
PsEdidNode ps_edid_add_timing(PsEdidNode parent, const PsEdidTiming *timing, guint length);

void
ps_edid_add_remark(PsEdid *edid, PsEdidSeverity severity, guint offset, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* A describe function that lists the bytes. */
char *ps_edid_describe_hex(const PsEdid *edid, const PsEdidField *field);

void ps_edid_decode_base(PsEdidNode root);
void ps_edid_decode_standard_timings(PsEdidNode parent, guint offset, guint count);
void ps_edid_decode_descriptors(PsEdidNode root);
void ps_edid_decode_epi(PsEdidNode parent, guint offset);
void ps_edid_decode_cta(PsEdidNode block, guint offset);
void ps_edid_decode_displayid(PsEdidNode block, guint offset);

/* These return FALSE, and add nothing, where the descriptor at @offset is of another sort. */
gboolean ps_edid_decode_detailed_timing(PsEdidNode parent, guint offset);
gboolean ps_edid_decode_spwg(PsEdidNode parent, guint offset);

/* The fields of a detailed timing, for reading and for writing. */
typedef enum {
  PS_DTD_CLOCK,
  PS_DTD_H_ACTIVE,
  PS_DTD_H_BLANKING,
  PS_DTD_H_FRONT,
  PS_DTD_H_SYNC,
  PS_DTD_V_ACTIVE,
  PS_DTD_V_BLANKING,
  PS_DTD_V_FRONT,
  PS_DTD_V_SYNC,
  PS_DTD_WIDTH,
  PS_DTD_HEIGHT,
  PS_DTD_H_BORDER,
  PS_DTD_V_BORDER,
  PS_DTD_INTERLACED,
  PS_DTD_STEREO,
  PS_DTD_SYNC_TYPE,
  PS_DTD_V_POSITIVE,
  PS_DTD_H_POSITIVE,
  PS_DTD_N_FIELDS,
} PsDtdField;

/* Values of PS_DTD_SYNC_TYPE. */
enum {
  PS_DTD_DIGITAL_COMPOSITE = 2,
  PS_DTD_DIGITAL_SEPARATE
};

extern const PsEdidSpec ps_edid_dtd[PS_DTD_N_FIELDS + 1];

/* Red x, red y, and so on to white y, counted from the start of the base block. */
extern const PsEdidSpec ps_edid_chromaticity[];

/* @specs are an axis's active, blanking, front porch and sync. */
PsAxis ps_edid_read_axis(const PsEdidSpec *specs, const guint8 *data);

/* Sets the checksums of the block at @offset. */
void ps_edid_seal(guint8 *data, gsize offset);
