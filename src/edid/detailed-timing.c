/* The 18-byte detailed timing of the base block and of CTA-861 blocks. E-EDID §3.10.2. */
#include <string.h>

#include "edid/decoder.h"

const PsEdidSpec ps_edid_dtd[] = {
  [PS_DTD_CLOCK] = { N_("Pixel clock"), PS_EDID_NUMBER, { { 0, 0, 16 } }, "MHz", 0.01 },
  [PS_DTD_H_ACTIVE] = { N_("Horizontal active"), PS_EDID_NUMBER, { { 2, 0, 8 }, { 4, 4, 4 } } },
  [PS_DTD_H_BLANKING] = { N_("Horizontal blanking"), PS_EDID_NUMBER, { { 3, 0, 8 }, { 4, 0, 4 } } },
  [PS_DTD_H_FRONT] = { N_("Horizontal front porch"),
                       PS_EDID_NUMBER,
                       { { 8, 0, 8 }, { 11, 6, 2 } } },
  [PS_DTD_H_SYNC] = { N_("Horizontal sync"), PS_EDID_NUMBER, { { 9, 0, 8 }, { 11, 4, 2 } } },
  [PS_DTD_V_ACTIVE] = { N_("Vertical active"), PS_EDID_NUMBER, { { 5, 0, 8 }, { 7, 4, 4 } } },
  [PS_DTD_V_BLANKING] = { N_("Vertical blanking"), PS_EDID_NUMBER, { { 6, 0, 8 }, { 7, 0, 4 } } },
  [PS_DTD_V_FRONT] = { N_("Vertical front porch"), PS_EDID_NUMBER, { { 10, 4, 4 }, { 11, 2, 2 } } },
  [PS_DTD_V_SYNC] = { N_("Vertical sync"), PS_EDID_NUMBER, { { 10, 0, 4 }, { 11, 0, 2 } } },
  [PS_DTD_WIDTH] = { N_("Image width"), PS_EDID_NUMBER, { { 12, 0, 8 }, { 14, 4, 4 } }, "mm" },
  [PS_DTD_HEIGHT] = { N_("Image height"), PS_EDID_NUMBER, { { 13, 0, 8 }, { 14, 0, 4 } }, "mm" },
  [PS_DTD_H_BORDER] = { N_("Horizontal border"), PS_EDID_NUMBER, { { 15, 0, 8 } } },
  [PS_DTD_V_BORDER] = { N_("Vertical border"), PS_EDID_NUMBER, { { 16, 0, 8 } } },
  [PS_DTD_INTERLACED] = SPEC_FLAG(N_("Interlaced"), 17, 7),
  [PS_DTD_STEREO] = { N_("Stereo"),
                      PS_EDID_CHOICE,
                      { { 17, 5, 2 }, { 17, 0, 1 } },
                      .choices =
                          (const char *const[]){
                              N_("No"), N_("Sequential, right on sync"),
                              N_("Sequential, left on sync"), N_("Four-way interleaved"),
                              N_("No (low bit set)"), N_("Right on even lines"),
                              N_("Left on even lines"), N_("Side by side"), NULL } },
  [PS_DTD_SYNC_TYPE] = SPEC_CHOICE(N_("Sync type"),
                                   17,
                                   3,
                                   2,
                                   N_("Analogue composite"),
                                   N_("Bipolar analogue composite"),
                                   N_("Digital composite"),
                                   N_("Digital separate")),
  [PS_DTD_V_POSITIVE] =
      SPEC_CHOICE(N_("Vertical sync polarity"), 17, 2, 1, N_("Negative"), N_("Positive")),
  [PS_DTD_H_POSITIVE] =
      SPEC_CHOICE(N_("Horizontal sync polarity"), 17, 1, 1, N_("Negative"), N_("Positive")),
  [PS_DTD_N_FIELDS] = { NULL },
};

char *
ps_edid_timing_describe(const PsTiming *timing)
{
  PsTiming shown = *timing;

  /* A field has half the active lines, and half a line more of blanking than is stated. */
  if (shown.interlaced)
    shown.v.back += 0.5 - shown.v.active / 2;
  return ps_timing_describe(&shown);
}

static char *
describe_timing(const PsEdid *edid, const PsEdidField *field)
{
  return ps_edid_timing_describe(&ps_edid_timing(edid, field->timing)->timing);
}

PsEdidNode
ps_edid_add_timing(PsEdidNode parent, const PsEdidTiming *timing, guint length)
{
  static const PsEdidSpec preferred = { N_("Preferred timing"), .describe = describe_timing };
  static const PsEdidSpec other = { N_("Detailed timing"), .describe = describe_timing };
  g_autoptr(GError) error = NULL;

  parent.timing = (int) parent.edid->timings->len;
  g_array_append_val(parent.edid->timings, *timing);
  if (!ps_timing_validate(&timing->timing, &error))
    ps_edid_add_remark(parent.edid, timing->preferred ? PS_EDID_FAULT : PS_EDID_NOTE,
                       timing->offset, _("Timing %d cannot be used: %s."), parent.timing + 1,
                       error->message);
  return ps_edid_add_part(parent, PS_EDID_PART_TIMING, timing->preferred ? &preferred : &other,
                          timing->offset, length);
}

PsAxis
ps_edid_read_axis(const PsEdidSpec *specs, const guint8 *data)
{
  PsAxis axis = { ps_edid_spec_number(&specs[0], data), ps_edid_spec_number(&specs[2], data),
                  ps_edid_spec_number(&specs[3], data) };

  axis.back = ps_edid_spec_number(&specs[1], data) - axis.front - axis.sync;
  return axis;
}

static PsTiming
read_timing(const guint8 *data)
{
  guint sync_type = ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_SYNC_TYPE], data);
  PsTiming timing = {
    .clock_hz = ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_CLOCK], data) * 1e4,
    .h = ps_edid_read_axis(&ps_edid_dtd[PS_DTD_H_ACTIVE], data),
    .v = ps_edid_read_axis(&ps_edid_dtd[PS_DTD_V_ACTIVE], data),
    .interlaced = ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_INTERLACED], data) != 0,
  };

  timing.h.sync_positive = sync_type >= PS_DTD_DIGITAL_COMPOSITE &&
                           ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_H_POSITIVE], data);
  timing.v.sync_positive = sync_type == PS_DTD_DIGITAL_SEPARATE &&
                           ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_V_POSITIVE], data);
  if (timing.interlaced)
    timing.v.active *= 2;
  return timing;
}

static void
check_size(PsEdid *edid, guint offset)
{
  double width_mm = ps_edid_spec_number(&ps_edid_dtd[PS_DTD_WIDTH], edid->data + offset);
  double height_mm = ps_edid_spec_number(&ps_edid_dtd[PS_DTD_HEIGHT], edid->data + offset);

  if (width_mm >= 10 * edid->width_cm + 10 || height_mm >= 10 * edid->height_cm + 10)
    ps_edid_add_remark(edid, PS_EDID_NOTE, offset + 12,
                       _("The image of timing %u is larger than the display."), edid->timings->len);
}

gboolean
ps_edid_decode_detailed_timing(PsEdidNode parent, guint offset)
{
  static const PsEdidSpec composite[] = { SPEC_FLAG(N_("Serrated vertical sync"), 17, 2),
                                          SPEC_FLAG(N_("Sync on all three colours"), 17, 1) };
  const guint8 *data = parent.edid->data + offset;
  guint sync_type = ps_edid_spec_bits(&ps_edid_dtd[PS_DTD_SYNC_TYPE], data);

  /* Some makers fill a spare descriptor with one repeated byte, and an erased EEPROM does too. */
  if ((data[0] == 0 && data[1] == 0) || memcmp(data, data + 1, PS_EDID_DESCRIPTOR - 1) == 0)
    return FALSE;

  const PsEdidTiming timing = { read_timing(data), offset, offset == PS_EDID_FIRST_DESCRIPTOR };
  PsEdidNode group = ps_edid_add_timing(parent, &timing, PS_EDID_DESCRIPTOR);
  for (int i = 0; i <= PS_DTD_SYNC_TYPE; i++)
    ps_edid_add_bits(group, &ps_edid_dtd[i], offset);
  ps_edid_add_bits(
      group, sync_type == PS_DTD_DIGITAL_SEPARATE ? &ps_edid_dtd[PS_DTD_V_POSITIVE] : &composite[0],
      offset);
  ps_edid_add_bits(group,
                   sync_type >= PS_DTD_DIGITAL_COMPOSITE ? &ps_edid_dtd[PS_DTD_H_POSITIVE]
                                                         : &composite[1],
                   offset);
  check_size(parent.edid, offset);
  return TRUE;
}

char *
ps_edid_porches_describe(const PsTiming *timing)
{
  return g_strdup_printf(_("Front porch, sync and back porch: %s, %s, %s pixels; %s, %s, %s lines"),
                         PS_NUM(timing->h.front), PS_NUM(timing->h.sync), PS_NUM(timing->h.back),
                         PS_NUM(timing->v.front), PS_NUM(timing->v.sync), PS_NUM(timing->v.back));
}
