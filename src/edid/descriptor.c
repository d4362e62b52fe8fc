/* The four descriptors of the base block. E-EDID §3.10.3. */
#include <string.h>

#include "edid/decoder.h"

#define PAYLOAD 5
#define PAYLOAD_SIZE 13

enum {
  TAG_EPI = 0x0e,
  TAG_LAST_OWN = 0x0f,
  TAG_RANGES = 0xfd,
  TAG_NAME = 0xfc,
  TAG_TEXT = 0xfe
};

static char *
describe_text(const PsEdid *edid, const PsEdidField *field)
{
  return ps_edid_text(edid->data + field->offset + PAYLOAD, PAYLOAD_SIZE);
}

/* §3.10.3.1, 3.10.3.2 and 3.10.3.4 */
static void
decode_text(PsEdidNode group, guint offset)
{
  static const PsEdidSpec spec = { N_("Text"), PS_EDID_TEXT };
  const guint8 *text = group.edid->data + offset + PAYLOAD;
  const guint8 *end = memchr(text, '\n', PAYLOAD_SIZE);

  ps_edid_add(group, &spec, offset + PAYLOAD, PAYLOAD_SIZE);
  if (end && end > text && end[-1] == ' ')
    ps_edid_add_remark(group.edid, PS_EDID_NOTE, end - 1 - group.edid->data,
                       _("A text ends in a space."));
}

/* In version 1.4, a flag in byte 4 adds 255 to each of the four rates. */
static guint
range_limit(const PsEdid *edid, guint descriptor, guint index)
{
  const guint8 *data = edid->data + descriptor;

  return data[5 + index] + (edid->revision >= 4 && (data[4] >> index & 1) ? 255 : 0);
}

static char *
describe_range_limit(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf("%u %s", range_limit(edid, field->base, field->spec->bits[0].byte - 5),
                         field->spec->unit);
}

static char *
describe_ranges(const PsEdid *edid, const PsEdidField *field)
{
  return g_strdup_printf("%u–%u Hz, %u–%u kHz", range_limit(edid, field->base, 0),
                         range_limit(edid, field->base, 1), range_limit(edid, field->base, 2),
                         range_limit(edid, field->base, 3));
}

/* §3.10.3.3 */
static const PsEdidSpec range_fields[] = {
  { N_("Rate offsets"), PS_EDID_CODE, { { 4, 0, 4 } } },
  { N_("Least frame rate"),
    PS_EDID_NUMBER,
    { { 5, 0, 8 } },
    "Hz",
    .describe = describe_range_limit },
  { N_("Greatest frame rate"),
    PS_EDID_NUMBER,
    { { 6, 0, 8 } },
    "Hz",
    .describe = describe_range_limit },
  { N_("Least line rate"),
    PS_EDID_NUMBER,
    { { 7, 0, 8 } },
    "kHz",
    .describe = describe_range_limit },
  { N_("Greatest line rate"),
    PS_EDID_NUMBER,
    { { 8, 0, 8 } },
    "kHz",
    .describe = describe_range_limit },
  { N_("Greatest pixel clock"), PS_EDID_NUMBER, { { 9, 0, 8 } }, "MHz", 10 },
  SPEC_CHOICE(N_("Timing formula"),
              10,
              0,
              8,
              "GTF",
              N_("None"),
              N_("Secondary GTF"),
              N_("Reserved"),
              "CVT"),
  { NULL },
};
static const PsEdidSpec gtf_fields[] = {
  { N_("Start of the secondary curve"), PS_EDID_NUMBER, { { 12, 0, 8 } }, "kHz", 2 },
  { "C", PS_EDID_NUMBER, { { 13, 0, 8 } }, .scale = 0.5 },
  { "M", PS_EDID_NUMBER, { { 14, 0, 16 } } },
  { "K", PS_EDID_NUMBER, { { 16, 0, 8 } } },
  { "J", PS_EDID_NUMBER, { { 17, 0, 8 } }, .scale = 0.5 },
  { NULL },
};
static const PsEdidSpec cvt_fields[] = {
  { N_("CVT version"), PS_EDID_CODE, { { 11, 0, 8 } } },
  { N_("Off the greatest clock"), PS_EDID_NUMBER, { { 12, 2, 6 } }, "MHz", 0.25 },
  { N_("Greatest active width"), PS_EDID_NUMBER, { { 13, 0, 8 }, { 12, 0, 2 } }, .scale = 8 },
  { N_("Aspect ratios"), PS_EDID_CODE, { { 14, 0, 8 } } },
  SPEC_CHOICE(N_("Preferred aspect ratio"), 15, 5, 3, "4:3", "16:9", "16:10", "5:4", "15:9"),
  SPEC_FLAG(N_("Reduced blanking"), 15, 4),
  SPEC_FLAG(N_("Standard blanking"), 15, 3),
  { N_("Scaling"), PS_EDID_CODE, { { 16, 4, 4 } } },
  { N_("Preferred frame rate"), PS_EDID_NUMBER, { { 17, 0, 8 } }, "Hz" },
  { NULL },
};

static void
decode_ranges(PsEdidNode group, guint offset)
{
  guint8 formula = group.edid->data[offset + 10];

  ps_edid_add_table(group, range_fields, offset);
  if (formula == 2 || formula == 4)
    ps_edid_add_table(group, formula == 2 ? gtf_fields : cvt_fields, offset);
}

/* §3.10.3.5 */
static void
decode_white_points(PsEdidNode group, guint offset)
{
  static const PsEdidSpec specs[] = {
    { N_("White point"), PS_EDID_NUMBER, { { 0, 0, 8 } } },
    { N_("White x"), PS_EDID_NUMBER, { { 1, 2, 2 }, { 2, 0, 8 } }, .scale = 1.0 / 1024 },
    { N_("White y"), PS_EDID_NUMBER, { { 1, 0, 2 }, { 3, 0, 8 } }, .scale = 1.0 / 1024 },
    { N_("Gamma"), PS_EDID_NUMBER, { { 4, 0, 8 } }, .scale = 0.01, .bias = 100 },
    { NULL },
  };

  for (guint at = offset + PAYLOAD; at < offset + 15 && group.edid->data[at]; at += 5)
    ps_edid_add_table(group, specs, at);
}

/* §3.10.3.6 */
static void
decode_standard_timings(PsEdidNode group, guint offset)
{
  ps_edid_decode_standard_timings(group, offset + PAYLOAD, 6);
}

/* §3.10.3.7 */
static void
decode_colour_management(PsEdidNode group, guint offset)
{
#define COEFFICIENT(label, byte)                                                                   \
  {                                                                                                \
    label, PS_EDID_NUMBER, { { byte, 0, 16 } }, .scale = 0.01                                      \
  }
  static const PsEdidSpec specs[] = {
    { N_("Version"), PS_EDID_NUMBER, { { 5, 0, 8 } } },
    COEFFICIENT(N_("Red a3"), 6),
    COEFFICIENT(N_("Red a2"), 8),
    COEFFICIENT(N_("Green a3"), 10),
    COEFFICIENT(N_("Green a2"), 12),
    COEFFICIENT(N_("Blue a3"), 14),
    COEFFICIENT(N_("Blue a2"), 16),
    { NULL },
  };

  ps_edid_add_table(group, specs, offset);
}

/* §3.10.3.8 */
static const PsEdidSpec cvt_code_fields[] = {
  { N_("Vertical active"), PS_EDID_NUMBER, { { 0, 0, 8 }, { 1, 4, 4 } }, .scale = 2, .bias = 1 },
  SPEC_CHOICE(N_("Aspect ratio"), 1, 2, 2, "4:3", "16:9", "16:10", "15:9"),
  SPEC_CHOICE(N_("Preferred frame rate"), 2, 5, 2, "50 Hz", "60 Hz", "75 Hz", "85 Hz"),
  { N_("Frame rates"), PS_EDID_CODE, { { 2, 0, 5 } } },
  { NULL },
};

static void
decode_cvt_codes(PsEdidNode group, guint offset)
{
  for (guint at = offset + 6; at < offset + PS_EDID_DESCRIPTOR; at += 3)
    if (group.edid->data[at] || group.edid->data[at + 1])
      ps_edid_add_table(group, cvt_code_fields, at);
}

static void
decode_data(PsEdidNode group, guint offset)
{
  static const PsEdidSpec spec = { N_("Data"), .describe = ps_edid_describe_hex };

  ps_edid_add(group, &spec, offset + PAYLOAD, PAYLOAD_SIZE);
}

typedef struct {
  guint8 first_tag, last_tag;
  PsEdidPart part;
  PsEdidSpec spec;
  void (*decode)(PsEdidNode group, guint offset);
} Descriptor;

static const Descriptor descriptors[] = {
  { 0xff,
    0xff,
    PS_EDID_PART_TEXT,
    { N_("Serial number"), .describe = describe_text },
    decode_text },
  { TAG_TEXT,
    TAG_TEXT,
    PS_EDID_PART_TEXT,
    { N_("Free text"), .describe = describe_text },
    decode_text },
  { TAG_RANGES,
    TAG_RANGES,
    PS_EDID_PART_MODES,
    { N_("Range limits"), .describe = describe_ranges },
    decode_ranges },
  { TAG_NAME,
    TAG_NAME,
    PS_EDID_PART_TEXT,
    { N_("Product name"), .describe = describe_text },
    decode_text },
  { 0xfb, 0xfb, PS_EDID_PART_COLOUR, { N_("More white points") }, decode_white_points },
  { 0xfa, 0xfa, PS_EDID_PART_MODES, { N_("More standard timings") }, decode_standard_timings },
  { 0xf9, 0xf9, PS_EDID_PART_COLOUR, { N_("Colour management") }, decode_colour_management },
  { 0xf8, 0xf8, PS_EDID_PART_MODES, { N_("CVT timing codes") }, decode_cvt_codes },
  { 0xf7, 0xf7, PS_EDID_PART_MODES, { N_("More established timings") }, decode_data },
  { 0x10, 0x10, PS_EDID_PART_STRUCTURE, { N_("Unused descriptor") }, decode_data },
  { TAG_EPI, TAG_EPI, PS_EDID_PART_DATA, { N_("EPI panel description") }, ps_edid_decode_epi },
  { 0x00, TAG_LAST_OWN, PS_EDID_PART_DATA, { N_("Manufacturer’s descriptor") }, decode_data },
  { 0x00, 0xff, PS_EDID_PART_DATA, { N_("Unknown descriptor") }, decode_data },
};

/* Laptop panels put their maker and their model in free texts, in either order. The model is the
 * one with a digit. */
static void
offer_model(PsEdid *edid, guint offset, gboolean is_name)
{
  g_autofree char *text = ps_edid_text(edid->data + offset + PAYLOAD, PAYLOAD_SIZE);

  if (*text && (is_name || !edid->model || strpbrk(text, "0123456789"))) {
    g_free(edid->model);
    edid->model = g_steal_pointer(&text);
  }
}

/* Returns its tag, or -1 where it has none. */
static int
decode_descriptor(PsEdidNode root, guint offset)
{
  static const PsEdidSpec filler = { N_("Filler"), .describe = ps_edid_describe_hex };
  static const PsEdidSpec tag_spec = { N_("Tag"), PS_EDID_CODE, { { 3, 0, 8 } } };
  const guint8 *data = root.edid->data + offset;
  const Descriptor *descriptor = descriptors;

  if (ps_edid_decode_detailed_timing(root, offset) || ps_edid_decode_spwg(root, offset))
    return -1;
  if (data[0] != 0) {
    ps_edid_add(root, &filler, offset, PS_EDID_DESCRIPTOR);
    return -1;
  }
  while (data[3] < descriptor->first_tag || data[3] > descriptor->last_tag)
    descriptor++;
  PsEdidNode group =
      ps_edid_add_part(root, descriptor->part, &descriptor->spec, offset, PS_EDID_DESCRIPTOR);
  ps_edid_add_bits(group, &tag_spec, offset);
  descriptor->decode(group, offset);
  return data[3];
}

void
ps_edid_decode_descriptors(PsEdidNode root)
{
  PsEdid *edid = root.edid;
  gboolean named = FALSE, ranged = FALSE;

  for (guint offset = PS_EDID_FIRST_DESCRIPTOR;
       offset + PS_EDID_DESCRIPTOR <= MIN(edid->size, PS_EDID_BLOCK);
       offset += PS_EDID_DESCRIPTOR) {
    int tag = decode_descriptor(root, offset);
    if (!named && (tag == TAG_NAME || tag == TAG_TEXT))
      offer_model(edid, offset, tag == TAG_NAME);
    named |= tag == TAG_NAME && edid->model;
    ranged |= tag == TAG_RANGES;
  }
  if (edid->timings->len > 0 && !ps_edid_timing(edid, 0)->preferred)
    ps_edid_add_remark(edid, PS_EDID_NOTE, PS_EDID_FIRST_DESCRIPTOR,
                       _("The first descriptor should be the preferred timing."));
  if (edid->revision != 3 || edid->size < PS_EDID_BLOCK)
    return;
  if (!named)
    ps_edid_add_remark(edid, PS_EDID_NOTE, PS_EDID_FIRST_DESCRIPTOR,
                       _("Version 1.3 asks for a product name descriptor."));
  if (!ranged)
    ps_edid_add_remark(edid, PS_EDID_NOTE, PS_EDID_FIRST_DESCRIPTOR,
                       _("Version 1.3 asks for a range limits descriptor."));
}
