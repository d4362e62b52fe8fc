#include "render/dither.h"

#include <glib/gi18n.h>

#include "render/cpu.h"
#include "render/kernels.h"

const char *const ps_dither_names[] = { "none", "bayer", "frc", "diffusion", NULL };

const char *
ps_dither_label(PsDither dither)
{
  static const char *const labels[PS_N_DITHERS] = { N_("None"), N_("Ordered"), N_("Temporal FRC"),
                                                    N_("Error diffusion") };

  return _(labels[dither]);
}

/* What is added before the low two bits are dropped. FRC takes each pixel through all four offsets
 * while each 2×2 block holds all four in every frame, so that the screen as a whole is steady. */
static int
offset(PsDither dither, int x, int y, guint frame)
{
  static const int bayer[2][2] = { { 0, 2 }, { 3, 1 } };
  static const int phases[PS_DITHER_FRAMES] = { 0, 2, 1, 3 };

  if (dither == PS_DITHER_NONE || dither == PS_DITHER_DIFFUSION)
    return 0;
  return bayer[y & 1][x & 1] ^ (dither == PS_DITHER_FRC ? phases[frame % PS_DITHER_FRAMES] : 0);
}

guint8
ps_dither_code(PsDither dither, int bits, guint8 value, int x, int y, guint frame)
{
  return (guint8) (MIN(value + offset(dither, x, y, frame), 255) >> (8 - bits));
}

void
ps_dither_row(
    PsDither dither, int bits, const guint8 *values, guint8 *codes, int width, int y, guint frame)
{
  ps_kernels_get()->quantise(values, codes, width, offset(dither, 0, y, frame),
                             offset(dither, 1, y, frame), bits);
}

/* Errors are in 256ths of a value. Rows run in alternate directions, which breaks up the worms. */
static void
diffuse_channel(gpointer data, int channel)
{
  const PsFrame *frame = data;
  g_autofree int *padded = g_new0(int, frame->width + 2);
  int *errors = padded + 1;

  for (int y = 0; y < frame->height; y++) {
    guint8 *row = ps_frame_row(frame, channel, y);
    int step = y % 2 ? -1 : 1, ahead = 0, diagonal = 0;

    errors[-1] = errors[frame->width] = 0;
    for (int n = 0, x = y % 2 ? frame->width - 1 : 0; n < frame->width; n++, x += step) {
      int wanted = MIN(row[x], 252) * 256 + errors[x] + ahead;
      int value = CLAMP(wanted + 512, 0, 252 * 256) / 1024 * 4, error = wanted - value * 256;
      int behind = error * 3 / 16, below = error * 5 / 16;

      row[x] = (guint8) value;
      errors[x - step] += behind;
      errors[x] = below + diagonal;
      diagonal = error / 16;
      ahead = error - behind - below - diagonal;
    }
  }
}

void
ps_dither_diffuse(PsFrame *frame)
{
  ps_cpu_share(3, diffuse_channel, frame);
}
