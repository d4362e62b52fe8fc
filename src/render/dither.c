#include "render/dither.h"

#include <glib/gi18n.h>

const char *const ps_dither_names[] = { "none", "bayer", "frc", NULL };

const char *
ps_dither_label(PsDither dither)
{
  static const char *const labels[PS_N_DITHERS] = { N_("None"), N_("Ordered"), N_("Temporal FRC") };

  return _(labels[dither]);
}

/* What is added before the low two bits are dropped. FRC takes each pixel through all four offsets
 * while each 2×2 block holds all four in every frame, so that the screen as a whole is steady. */
static int
offset(PsDither dither, int x, int y, guint frame)
{
  static const int bayer[2][2] = { { 0, 2 }, { 3, 1 } };
  static const int phases[PS_DITHER_FRAMES] = { 0, 2, 1, 3 };

  if (dither == PS_DITHER_NONE)
    return 0;
  return bayer[y & 1][x & 1] ^ (dither == PS_DITHER_FRC ? phases[frame % PS_DITHER_FRAMES] : 0);
}

static inline guint8
quantise(int value, int bits)
{
  return (guint8) (MIN(value, 255) >> (8 - bits));
}

guint8
ps_dither_code(PsDither dither, int bits, guint8 value, int x, int y, guint frame)
{
  return quantise(value + offset(dither, x, y, frame), bits);
}

void
ps_dither_row(
    PsDither dither, int bits, const guint8 *values, guint8 *codes, int width, int y, guint frame)
{
  const int offsets[2] = { offset(dither, 0, y, frame), offset(dither, 1, y, frame) };

  for (int x = 0; x < width; x++)
    codes[x] = quantise(values[x] + offsets[x & 1], bits);
}
