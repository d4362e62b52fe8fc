/* The fields of an EDID. A field holds only where it is and how to read it; its text is made on
 * demand, which keeps decoding cheap. */
#pragma once

#include "edid/edid.h"

typedef enum {
  PS_EDID_PART_STRUCTURE, /* headers, counts, checksums, padding */
  PS_EDID_PART_IDENTITY,
  PS_EDID_PART_DISPLAY,
  PS_EDID_PART_COLOUR,
  PS_EDID_PART_MODES,
  PS_EDID_PART_TIMING,
  PS_EDID_PART_TEXT,
  PS_EDID_PART_DATA,
  PS_EDID_N_PARTS,
} PsEdidPart;

typedef enum {
  PS_EDID_BYTES,   /* a run of bytes, or a group of fields */
  PS_EDID_NUMBER,  /* (bits + bias) × scale */
  PS_EDID_CODE,    /* a number that is shown in hex */
  PS_EDID_CHOICE,  /* an index into choices */
  PS_EDID_LETTERS, /* three letters of five bits */
  PS_EDID_TEXT,
} PsEdidKind;

/* @width bits from bit @shift of a byte, running on into the next bytes. */
typedef struct {
  guint8 byte, shift, width;
} PsEdidBits;

typedef struct PsEdidField PsEdidField;

typedef struct {
  const char *label; /* not yet translated, like the choices */
  PsEdidKind kind;
  PsEdidBits bits[2]; /* the low bits, then any high bits that are kept elsewhere */
  const char *unit;
  double scale, bias;         /* a scale of 0 means 1 */
  const char *const *choices; /* NULL-terminated */
  /* Words the value in place of the kind's own way, unless it returns NULL. */
  char *(*describe)(const PsEdid *edid, const PsEdidField *field);
} PsEdidSpec;

struct PsEdidField {
  const PsEdidSpec *spec;
  guint base;           /* where the spec's bits are counted from */
  guint offset, length; /* from its first byte to its last; not every bit between need be its own */
  guint depth;          /* 0 at the top of the tree */
  PsEdidPart part;
  int timing; /* the index of the timing that it is part of, or -1 */
};

#define ps_edid_field(edid, i) (&g_array_index((edid)->fields, PsEdidField, i))

const char *ps_edid_field_label(const PsEdidField *field);

/* The value for people; may be empty. */
char *ps_edid_field_text(const PsEdid *edid, const PsEdidField *field);

/* The bits of byte @offset that belong to @field. */
guint8 ps_edid_field_mask(const PsEdidField *field, guint offset);

/* The index of the first of the deepest fields that own one of @bits in byte @offset, or -1. */
int ps_edid_field_of_bits(const PsEdid *edid, guint offset, guint8 bits);

static inline int
ps_edid_field_at(const PsEdid *edid, guint offset)
{
  return ps_edid_field_of_bits(edid, offset, 0xff);
}

/* The bits that @spec names, counted from @base, and the number that they stand for. */
guint32 ps_edid_spec_bits(const PsEdidSpec *spec, const guint8 *base);
double ps_edid_spec_number(const PsEdidSpec *spec, const guint8 *base);

/* A descriptor's text up to its line feed, trimmed, with spaces for what is not printable. */
char *ps_edid_text(const guint8 *data, guint length);

/* "0x36–0x47", or "0x38, 0x3A" for a field in two places. */
char *ps_edid_field_place(const PsEdidField *field);

/* The index of the group that holds field @index, or -1. */
int ps_edid_field_parent(const PsEdid *edid, int index);

/* "Preferred timing › Pixel clock"; empty where @index is -1. */
char *ps_edid_field_path(const PsEdid *edid, int index);
