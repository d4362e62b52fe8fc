/* Descriptors that only built-in panels have: those of the SPWG notebook panel specification and
 * of the Embedded Panel Interface. */
#include <string.h>

#include "edid/decoder.h"

enum {
  SPWG_PARTS = 0x5a,
  SPWG_LINK = 0x6c
};

static const PsEdidSpec spwg_link_fields[] = {
  { N_("LVDS channels"), PS_EDID_NUMBER, { { 13, 0, 8 } } },
  SPEC_FLAG(N_("Self-test"), 14, 0),
  { NULL },
};

/* Nothing marks SPWG's two descriptors but that both are tagged as text and the second has a
 * channel count and a flag where text would be. */
static gboolean
is_spwg(const PsEdid *edid)
{
  static const guint8 text_tag[] = { 0, 0, 0, 0xfe };

  if (edid->size < PS_EDID_BLOCK)
    return FALSE;
  const guint8 *link = edid->data + SPWG_LINK;
  return memcmp(edid->data + SPWG_PARTS, text_tag, sizeof text_tag) == 0 &&
         memcmp(link, text_tag, sizeof text_tag) == 0 && (link[13] == 1 || link[13] == 2) &&
         link[14] <= 1;
}

gboolean
ps_edid_decode_spwg(PsEdidNode parent, guint offset)
{
  static const PsEdidSpec parts = { N_("SPWG part numbers") },
                          link = { N_("SPWG panel description") };
  static const PsEdidSpec maker = { N_("Computer maker’s part"), PS_EDID_TEXT };
  static const PsEdidSpec revision = { N_("Revision"), PS_EDID_CODE, { { 10, 0, 8 } } };
  static const PsEdidSpec supplier = { N_("Panel maker’s part"), PS_EDID_TEXT };
  static const PsEdidSpec steps = { N_("SMBus brightness steps"),
                                    .describe = ps_edid_describe_hex };
  PsEdid *edid = parent.edid;

  if (offset < SPWG_PARTS || !is_spwg(edid))
    return FALSE;
  PsEdidNode group = ps_edid_add_part(
      parent, PS_EDID_PART_DATA, offset == SPWG_PARTS ? &parts : &link, offset, PS_EDID_DESCRIPTOR);
  if (offset == SPWG_LINK) {
    ps_edid_add(group, &steps, offset + 5, 8);
    ps_edid_add_table(group, spwg_link_fields, offset);
    return TRUE;
  }
  ps_edid_add(group, &maker, offset + 5, 5);
  ps_edid_add_bits(group, &revision, offset);
  ps_edid_add(group, &supplier, offset + 11, 7);
  if (!edid->model && g_ascii_isgraph(edid->data[offset + 11]))
    edid->model = ps_edid_text(edid->data + offset + 11, 7);
  return TRUE;
}

static char *
describe_delay(const PsEdid *edid, const PsEdidField *field)
{
  return ps_edid_spec_bits(field->spec, edid->data + field->base)
             ? NULL
             : g_strdup(_("The host’s default"));
}

static const PsEdidSpec epi_fields[] = {
  SPEC_CHOICE(N_("Bits per pixel"), 5, 0, 3, "18", "24", "30"),
  SPEC_CHOICE(N_("Pixels per clock"), 5, 3, 2, "1", "2", "4"),
  SPEC_CHOICE(N_("Colour mapping"), 5, 5, 2, N_("Conventional"), N_("Non-conventional")),
  SPEC_CHOICE(N_("Interface"),
              6,
              0,
              4,
              "LVDS TFT",
              N_("Monochrome STN"),
              N_("Colour STN"),
              N_("18-bit TFT"),
              N_("24-bit TFT"),
              "TMDS"),
  SPEC_FLAG(N_("DE is active low"), 6, 4),
  SPEC_FLAG(N_("Clock is inverted"), 6, 5),
  SPEC_FLAG(N_("Flipped vertically"), 7, 0),
  SPEC_FLAG(N_("Flipped horizontally"), 7, 1),
  { N_("Power-on delay"), PS_EDID_NUMBER, { { 8, 0, 4 } }, "ms", 10, .describe = describe_delay },
  { N_("Power-off delay"), PS_EDID_NUMBER, { { 8, 4, 4 } }, "ms", 10, .describe = describe_delay },
  { N_("Contrast power-on delay"),
    PS_EDID_NUMBER,
    { { 9, 0, 4 } },
    "ms",
    10,
    .describe = describe_delay },
  { N_("Contrast power-off delay"),
    PS_EDID_NUMBER,
    { { 9, 4, 4 } },
    "ms",
    10,
    .describe = describe_delay },
  { N_("Backlight control"), PS_EDID_CODE, { { 10, 0, 8 } } },
  { N_("Contrast control"), PS_EDID_CODE, { { 11, 0, 8 } } },
  { N_("Version"), PS_EDID_CODE, { { 17, 0, 8 } } },
  { NULL },
};

void
ps_edid_decode_epi(PsEdidNode parent, guint offset)
{
  ps_edid_add_table(parent, epi_fields, offset);
}
