/* The CTA-861 extension: its data blocks by name, and its detailed timings. CTA-861-G §7.3–7.5. */
#include <string.h>

#include "edid/decoder.h"

static const PsEdidSpec header[] = {
  { N_("Tag"), PS_EDID_CODE, { { 0, 0, 8 } } },
  { N_("Revision"), PS_EDID_NUMBER, { { 1, 0, 8 } } },
  { N_("Start of timings"), PS_EDID_CODE, { { 2, 0, 8 } } },
  { NULL },
};

static const PsEdidSpec flags[] = {
  SPEC_FLAG(N_("Underscans"), 3, 7),
  SPEC_FLAG(N_("Basic audio"), 3, 6),
  SPEC_FLAG("YCbCr 4:4:4", 3, 5),
  SPEC_FLAG("YCbCr 4:2:2", 3, 4),
  { N_("Native timings"), PS_EDID_NUMBER, { { 3, 0, 4 } } },
  { NULL },
};

static void
decode_data_blocks(PsEdidNode block, guint offset, guint end)
{
  static const PsEdidSpec by_tag[8] = {
    { N_("Reserved data"), .describe = ps_edid_describe_hex },
    { N_("Audio formats"), .describe = ps_edid_describe_hex },
    { N_("Video formats"), .describe = ps_edid_describe_hex },
    { N_("Vendor’s data"), .describe = ps_edid_describe_hex },
    { N_("Speakers"), .describe = ps_edid_describe_hex },
    { N_("Transfer characteristic"), .describe = ps_edid_describe_hex },
    { N_("Reserved data"), .describe = ps_edid_describe_hex },
    { N_("Extended data"), .describe = ps_edid_describe_hex },
  };

  while (offset < end) {
    guint8 first = block.edid->data[offset];
    guint length = 1 + (first & 31);
    if (offset + length > end) {
      ps_edid_add_remark(block.edid, PS_EDID_NOTE, offset,
                         _("A CTA-861 data block runs into the timings."));
      return;
    }
    ps_edid_add_part(block, PS_EDID_PART_DATA, &by_tag[first >> 5], offset, length);
    offset += length;
  }
}

void
ps_edid_decode_cta(PsEdidNode block, guint offset)
{
  static const guint8 padding[PS_EDID_DESCRIPTOR] = { 0 };
  const guint8 *data = block.edid->data + offset;
  guint revision = data[1], start = data[2];

  ps_edid_add_table(block, header, offset);
  if (revision >= 2)
    ps_edid_add_table(block, flags, offset);
  if (start == 0)
    return;
  if (start < 4 || start >= PS_EDID_BLOCK) {
    ps_edid_add_remark(block.edid, PS_EDID_NOTE, offset + 2,
                       _("The timings of a CTA-861 block cannot start at its byte %u."), start);
    return;
  }
  if (revision >= 3)
    decode_data_blocks(block, offset + 4, offset + start);
  for (guint at = start; at + PS_EDID_DESCRIPTOR < PS_EDID_BLOCK; at += PS_EDID_DESCRIPTOR) {
    /* Padding ends the timings. Makers leave serial numbers and old timings behind it. */
    if (memcmp(data + at, padding, sizeof padding) == 0)
      break;
    ps_edid_decode_detailed_timing(block, offset + at);
  }
}
