#include "model/lvds.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/text.h"

#define LANE_MASK 0x7f

const char *const ps_format_names[] = { "jeida-18", "jeida-24", "vesa-24", NULL };

static const char *const slot_names[PS_N_FORMATS][PS_LVDS_LANES] = {
  [PS_FORMAT_JEIDA_18] = { "G0 R5 R4 R3 R2 R1 R0", "B1 B0 G5 G4 G3 G2 G1", "DE VS HS B5 B4 B3 B2", "-- -- -- -- -- -- --", },
  [PS_FORMAT_JEIDA_24] = { "G2 R7 R6 R5 R4 R3 R2", "B3 B2 G7 G6 G5 G4 G3", "DE VS HS B7 B6 B5 B4", "-- B1 B0 G1 G0 R1 R0", },
  [PS_FORMAT_VESA_24] = { "G0 R5 R4 R3 R2 R1 R0", "B1 B0 G5 G4 G3 G2 G1", "DE VS HS B5 B4 B3 B2", "-- B7 B6 G7 G6 R7 R6", },
};

gboolean
ps_format_parse(const char *name, PsFormat *format, GError **error)
{
  static const char *const names_18[] = { "vesa-18", "spwg-18", "ns-18", "18", "18-bit", NULL };
  static const char *const names_vesa[] = { "spwg-24", "ns-like", "ns-like-24", "ns-24", NULL };
  int index = PS_FORMAT_JEIDA_18;

  if (ps_name_index(name, names_vesa) >= 0)
    index = PS_FORMAT_VESA_24;
  else if (ps_name_index(name, names_18) < 0)
    index = ps_name_lookup(_("LVDS format"), name, ps_format_names, error);
  if (index >= 0)
    *format = (PsFormat) index;
  return index >= 0;
}

int
ps_format_bits(PsFormat format)
{
  return format == PS_FORMAT_JEIDA_18 ? 6 : 8;
}

int
ps_format_lanes(PsFormat format)
{
  return format == PS_FORMAT_JEIDA_18 ? 3 : 4;
}

PsBit
ps_format_bit(PsFormat format, int lane, int slot)
{
  static const char initials[] = "RGBDHV-"; /* in the order of PsBitKind */
  const char *name = &slot_names[format][lane][3 * slot];
  PsBitKind kind = PS_BIT_RED;

  while (initials[kind] != name[0])
    kind++;
  return (PsBit){ kind, kind <= PS_BIT_BLUE ? name[1] - '0' : 0, { name[0], name[1] } };
}

PsWord
ps_lvds_serialise(PsFormat format, const PsPixel *pixel)
{
  const int sources[] = {
    pixel->code[0], pixel->code[1], pixel->code[2], !!pixel->de, !!pixel->hs, !!pixel->vs, 0
  };
  PsWord word = { { 0 } };

  for (int lane = 0; lane < PS_LVDS_LANES; lane++)
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++) {
      PsBit bit = ps_format_bit(format, lane, slot);
      word.lane[lane] = (guint8) (word.lane[lane] << 1 | ((sources[bit.kind] >> bit.index) & 1));
    }
  return word;
}

PsPixel
ps_lvds_deserialise(PsFormat format, PsWord word)
{
  guint8 sinks[PS_BIT_NONE + 1] = { 0 };

  for (int lane = 0; lane < PS_LVDS_LANES; lane++)
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++) {
      PsBit bit = ps_format_bit(format, lane, slot);
      sinks[bit.kind] |= (guint8) (ps_lane_bit(word.lane[lane], slot) << bit.index);
    }
  return (PsPixel){
    { sinks[0], sinks[1], sinks[2] }, sinks[PS_BIT_DE], sinks[PS_BIT_HS], sinks[PS_BIT_VS]
  };
}

gboolean
ps_faults_any(const PsFaults *faults)
{
  static const PsFaults none;

  return memcmp(faults, &none, sizeof none) != 0;
}

gboolean
ps_faults_add(PsFaults *faults, const char *spec, GError **error)
{
  static const char *const kinds[] = { "invert", "dead", "swap", "stuck", "slip", "reverse", NULL };
  static const char *const forms[] = { "^[0-3]$",           "^[0-3]$",   "^[0-3],[0-3]$",
                                       "^[RGB][0-7]=[01]$", "^-?[1-6]$", "^$" };
  static const char *const examples[] = { "invert:1",   "dead:2",  "swap:0,1",
                                          "stuck:B3=1", "slip:-1", "reverse" };
  enum {
    INVERT,
    DEAD,
    SWAP,
    STUCK,
    SLIP,
    REVERSE
  };
  g_auto(GStrv) parts = g_strsplit(spec, ":", 2);
  int kind = ps_name_lookup(_("fault"), parts[0] ? parts[0] : "", kinds, error);

  if (kind < 0)
    return FALSE;
  g_autofree char *upper = g_ascii_strup(parts[1] ? parts[1] : "", -1);
  g_autofree char *arg = ps_text_plain(upper, 20);
  if (!g_regex_match_simple(forms[kind], arg, 0, 0))
    return ps_fail(error, _("cannot read the fault “%s:%s”; write it like “%s”, with lanes 0 to 3"),
                   kinds[kind], arg, examples[kind]);

  switch (kind) {
  case INVERT:
    faults->inverted |= 1 << (arg[0] - '0');
    break;
  case DEAD:
    faults->dead |= 1 << (arg[0] - '0');
    break;
  case SWAP:
    if (faults->swap[0] != faults->swap[1])
      return ps_fail(error, _("only one pair of lanes can be swapped"));
    faults->swap[0] = arg[0] - '0';
    faults->swap[1] = arg[2] - '0';
    break;
  case STUCK:
    (arg[3] == '1' ? faults->stuck_high : faults->stuck_low)[arg[0] == 'R'   ? 0
                                                             : arg[0] == 'G' ? 1
                                                                             : 2] |=
        1 << (arg[1] - '0');
    break;
  case SLIP:
    faults->slip = (gint8) g_ascii_strtoll(arg, NULL, 10);
    break;
  default:
    faults->reversed = TRUE;
  }
  return TRUE;
}

static guint8
reverse_slots(guint8 lane)
{
  guint8 reversed = 0;

  for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
    reversed |= ps_lane_bit(lane, slot) << slot;
  return reversed;
}

static PsWord
send_word(PsFormat format, const PsFaults *faults, PsPixel pixel)
{
  for (int c = 0; c < 3; c++)
    pixel.code[c] = (pixel.code[c] | faults->stuck_high[c]) & ~faults->stuck_low[c];

  PsWord word = ps_lvds_serialise(format, &pixel);
  /* A lane that nothing drives reads 0 whichever way round it is wired. */
  for (int lane = 0; lane < ps_format_lanes(format); lane++) {
    if (faults->reversed)
      word.lane[lane] = reverse_slots(word.lane[lane]);
    if (faults->inverted & (1 << lane))
      word.lane[lane] ^= LANE_MASK;
    if (faults->dead & (1 << lane))
      word.lane[lane] = 0;
  }
  guint8 moved = word.lane[faults->swap[0]];
  word.lane[faults->swap[0]] = word.lane[faults->swap[1]];
  word.lane[faults->swap[1]] = moved;
  return word;
}

PsWord
ps_lvds_transmit(PsFormat format, const PsFaults *faults, const PsPixel pixels[3])
{
  PsWord word = send_word(format, faults, pixels[1]);

  if (faults->slip == 0)
    return word;
  PsWord before = send_word(format, faults, pixels[0]);
  PsWord after = send_word(format, faults, pixels[2]);
  for (int lane = 0; lane < PS_LVDS_LANES; lane++) {
    guint32 stream = (guint32) before.lane[lane] << (2 * PS_LVDS_SLOTS) |
                     (guint32) word.lane[lane] << PS_LVDS_SLOTS | after.lane[lane];
    word.lane[lane] = (stream >> (PS_LVDS_SLOTS + faults->slip)) & LANE_MASK;
  }
  return word;
}
