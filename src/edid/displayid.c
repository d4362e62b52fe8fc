/* The DisplayID extension: its data blocks by name, and its detailed timings of type I (DisplayID
 * 1.3 §4.4.1), type II (§4.4.2) and type VII (DisplayID 2.0 §4.3.1). */
#include "edid/decoder.h"

#define BLOCK_HEADER 3

/* Every figure is stored less one. The order is that of a detailed timing in the base block. */
#define COUNT(label, byte, shift, width, step)                                                     \
  {                                                                                                \
    label, PS_EDID_NUMBER, { { byte, shift, width } }, .scale = (step), .bias = 1                  \
  }
#define POLARITY(label, byte, bit) SPEC_CHOICE(label, byte, bit, 1, N_("Negative"), N_("Positive"))

enum {
  H_POSITIVE = 8,
  V_POSITIVE,
  INTERLACED,
  PREFERRED
};

static const PsEdidSpec clock_10_khz = {
  N_("Pixel clock"), PS_EDID_NUMBER, { { 0, 0, 24 } }, "MHz", 0.01, 1
};
static const PsEdidSpec clock_1_khz = {
  N_("Pixel clock"), PS_EDID_NUMBER, { { 0, 0, 24 } }, "MHz", 0.001, 1
};

static const PsEdidSpec long_form[] = {
  COUNT(N_("Horizontal active"), 4, 0, 16, 1),
  COUNT(N_("Horizontal blanking"), 6, 0, 16, 1),
  COUNT(N_("Horizontal front porch"), 8, 0, 15, 1),
  COUNT(N_("Horizontal sync"), 10, 0, 16, 1),
  COUNT(N_("Vertical active"), 12, 0, 16, 1),
  COUNT(N_("Vertical blanking"), 14, 0, 16, 1),
  COUNT(N_("Vertical front porch"), 16, 0, 15, 1),
  COUNT(N_("Vertical sync"), 18, 0, 16, 1),
  POLARITY(N_("Horizontal sync polarity"), 9, 7),
  POLARITY(N_("Vertical sync polarity"), 17, 7),
  SPEC_FLAG(N_("Interlaced"), 3, 4),
  SPEC_FLAG(N_("Preferred"), 3, 7),
  { NULL },
};

static const PsEdidSpec short_form[] = {
  COUNT(N_("Horizontal active"), 4, 0, 9, 8),
  COUNT(N_("Horizontal blanking"), 5, 1, 7, 8),
  COUNT(N_("Horizontal front porch"), 6, 4, 4, 8),
  COUNT(N_("Horizontal sync"), 6, 0, 4, 8),
  COUNT(N_("Vertical active"), 7, 0, 12, 1),
  COUNT(N_("Vertical blanking"), 9, 0, 8, 1),
  COUNT(N_("Vertical front porch"), 10, 4, 4, 1),
  COUNT(N_("Vertical sync"), 10, 0, 4, 1),
  POLARITY(N_("Horizontal sync polarity"), 3, 3),
  POLARITY(N_("Vertical sync polarity"), 3, 2),
  SPEC_FLAG(N_("Interlaced"), 3, 4),
  SPEC_FLAG(N_("Preferred"), 3, 7),
  { NULL },
};

static void
decode_timing(
    PsEdidNode parent, guint offset, guint size, const PsEdidSpec *clock, const PsEdidSpec *form)
{
  const guint8 *data = parent.edid->data + offset;
  PsEdidTiming entry = {
    { round(ps_edid_spec_number(clock, data) * 1e6), ps_edid_read_axis(&form[0], data),
      ps_edid_read_axis(&form[4], data), ps_edid_spec_bits(&form[INTERLACED], data) != 0 },
    offset,
    ps_edid_spec_bits(&form[PREFERRED], data) != 0,
  };
  PsAxis *v = &entry.timing.v;

  entry.timing.h.sync_positive = ps_edid_spec_bits(&form[H_POSITIVE], data) != 0;
  v->sync_positive = ps_edid_spec_bits(&form[V_POSITIVE], data) != 0;
  if (entry.timing.interlaced) /* stated for the frame, kept for one field */
    *v = (PsAxis){ v->active, floor(v->front / 2), floor(v->sync / 2), floor(v->back / 2),
                   v->sync_positive };
  PsEdidNode group = ps_edid_add_timing(parent, &entry, size);
  ps_edid_add_bits(group, clock, offset);
  ps_edid_add_table(group, form, offset);
}

static char *
describe_data_block(const PsEdid *edid, const PsEdidField *field)
{
  static const char *const names[] = {
    [0x00] = N_("Identity"),         [0x01] = N_("Display"),
    [0x02] = N_("Chromaticity"),     [0x03] = N_("Type I timings"),
    [0x04] = N_("Type II timings"),  [0x09] = N_("Range limits"),
    [0x0a] = N_("Serial number"),    [0x0b] = N_("Free text"),
    [0x0c] = N_("Display device"),   [0x0d] = N_("Power sequence"),
    [0x0f] = N_("Interface"),        [0x12] = N_("Tiles"),
    [0x20] = N_("Identity"),         [0x21] = N_("Display"),
    [0x22] = N_("Type VII timings"), [0x25] = N_("Range limits"),
    [0x26] = N_("Interface"),        [0x28] = N_("Tiles"),
    [0x2b] = N_("Adaptive sync"),    [0x7e] = N_("Vendor’s data"),
    [0x7f] = N_("Vendor’s data"),    [0x81] = "CTA-861",
  };
  guint8 tag = edid->data[field->offset];

  return tag < G_N_ELEMENTS(names) && names[tag] ? g_strdup(_(names[tag]))
                                                 : g_strdup_printf(_("Unknown (0x%02X)"), tag);
}

static void
decode_data_block(PsEdidNode block, guint offset, guint length)
{
  static const PsEdidSpec spec = { N_("Data block"), .describe = describe_data_block };
  const guint8 *data = block.edid->data + offset;
  PsEdidNode group = ps_edid_add_part(block, PS_EDID_PART_DATA, &spec, offset, length);
  gboolean type_2 = data[0] == 0x04, type_7 = data[0] == 0x22;
  guint size = type_2 ? 11 : 20;

  if (data[0] != 0x03 && !type_2 && !type_7)
    return;
  if (type_7)
    size += data[1] >> 4 & 7;
  for (guint at = BLOCK_HEADER; at + size <= length; at += size)
    decode_timing(group, offset + at, size, type_7 ? &clock_1_khz : &clock_10_khz,
                  type_2 ? short_form : long_form);
}

void
ps_edid_decode_displayid(PsEdidNode block, guint offset)
{
  static const PsEdidSpec header[] = {
    { N_("Tag"), PS_EDID_CODE, { { 0, 0, 8 } } },
    { N_("Version"), PS_EDID_CODE, { { 1, 0, 8 } } },
    { N_("Length"), PS_EDID_NUMBER, { { 2, 0, 8 } } },
    { N_("Product type"), PS_EDID_NUMBER, { { 3, 0, 8 } } },
    { N_("Further sections"), PS_EDID_NUMBER, { { 4, 0, 8 } } },
    { NULL },
  };
  const guint8 *data = block.edid->data + offset;
  guint end = MIN(5 + data[2], PS_EDID_BLOCK - 2), length;

  ps_edid_add_table(block, header, offset);
  /* Padding reads as a block with no tag and no length. */
  for (guint at = 5; at + BLOCK_HEADER <= end && (data[at] || data[at + 2]); at += length) {
    length = BLOCK_HEADER + data[at + 2];
    if (at + length > end) {
      ps_edid_add_remark(block.edid, PS_EDID_NOTE, offset + at,
                         _("A DisplayID data block runs past the end of its section."));
      return;
    }
    decode_data_block(block, offset + at, length);
  }
}
