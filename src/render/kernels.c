/* Written for the compiler's vectoriser: counted loops with no calls, no table look-ups and no
 * overlapping arrays. The build defines PS_KERNELS as the name of each variant. */
#include "render/kernels.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define EACH_CHANNEL(c) _Pragma("GCC unroll 3") for (int(c) = 0; (c) < 3; (c)++)
/* Unrolled, a tile's loop would be left to the weaker straight-line vectoriser. */
#define EACH_IN_TILE(i) _Pragma("GCC unroll 2") for (int(i) = 0; (i) < PS_TILE_WIDTH; (i)++)

static void
quantise(
    const guint8 *restrict values, guint8 *restrict codes, int width, int even, int odd, int bits)
{
  const int shift = (8 - bits) & 7;
  const guint8 offsets[2] = { (guint8) even, (guint8) odd };

  for (int x = 0; x + 1 < width; x += 2)
    for (int i = 0; i < 2; i++)
      codes[x + i] = (guint8) (MIN(values[x + i], (guint8) ~offsets[i]) + offsets[i]) >> shift;
  codes[width - 1] = (guint8) (MIN(values[width - 1] + offsets[(width - 1) % 2], 255) >> shift);
}

static int
sum(const guint32 *restrict texels, int channel, int *restrict columns, int width)
{
  int total = 0;

  for (int x = 0; x < width; x++) {
    columns[x] += ps_texel_steps(texels[x], channel);
    total += ps_texel_steps(texels[x], channel);
  }
  return total;
}

ALWAYS_INLINE guint32
to_texel(float drive, int channel)
{
  return (guint32) (int) (drive * PS_DRIVE_STEPS + 0.5F) << (PS_DRIVE_BITS * channel);
}

ALWAYS_INLINE void
drive_row(const PsDrives *drives,
          const PsOptics *optics,
          int y,
          gboolean settled,
          guint32 *restrict mean,
          const guint32 *restrict start,
          guint32 *restrict end)
{
  const float *restrict columns = drives->column_means;
  const float *means = drives->row_means + 3 * (gsize) y, row[3] = { means[0], means[1], means[2] };
  const float coupling = optics->coupling;
  const PsLag rise = optics->to_white, fall = optics->to_black;
  const int width = drives->width;

  for (int x = 0; x < width; x++) {
    guint32 shown = 0, reached = 0;

    EACH_CHANNEL(c)
    {
      float target =
          ps_optics_couple(coupling, ps_texel_drive(mean[x], c), row[c], columns[c * width + x]);
      float gap = settled ? 0 : ps_texel_drive(start[x], c) - target;

      shown |= to_texel(
          settled ? target : target + gap * (gap < 0 ? rise.mean_left : fall.mean_left), c);
      reached |= to_texel(target + gap * (gap < 0 ? rise.end_left : fall.end_left), c);
    }
    mean[x] = shown;
    if (!settled)
      end[x] = reached;
  }
}

static void
drive(const PsDrives *drives, const PsOptics *optics, int y, gboolean settled)
{
  gsize at = (gsize) y * drives->width;

  if (settled)
    drive_row(drives, optics, y, TRUE, drives->mean + at, NULL, NULL);
  else
    drive_row(drives, optics, y, FALSE, drives->mean + at, drives->start + at, drives->end + at);
}

/* The sRGB curve times 255. Above its straight foot it is a polynomial in the square root, fitted
 * to within a third of a level. */
ALWAYS_INLINE float
encode_srgb(float linear)
{
  float light = linear > 0 ? linear : 0;

  light = light < 1 ? light : 1;
  float s = sqrtf(light);
  float curve = -9.4393F + s * (369.2429F + s * (-241.0111F + s * (214.9723F + s * -78.9535F)));

  return light > 0.0031308F ? curve : light * (12.92F * 255);
}

ALWAYS_INLINE guint32
encode_pixel(const float mix[3][3], const float light[3], float cover)
{
  guint32 pixel = (guint32) (int) (255 * cover + 0.5F);

  EACH_CHANNEL(c)
  {
    float linear = mix[c][0] * light[0] + mix[c][1] * light[1] + mix[c][2] * light[2];

    pixel = pixel << 8 | (guint32) (int) (encode_srgb(linear) * cover + 0.5F);
  }
  return pixel;
}

/* The terms along one row of one tile. */
typedef struct {
  float left[4], slope[4];
} Span;

ALWAYS_INLINE Span
span_of(const PsTileRow *tiles, int tile, int y)
{
  const PsCorner *above = tiles->above + tile, *below = tiles->below + tile;
  float down = (float) (y - tiles->top) / PS_TILE_HEIGHT;
  Span span;

  for (int k = 0; k < 4; k++) {
    float right = above[1].terms[k] + down * (below[1].terms[k] - above[1].terms[k]);

    span.left[k] = above[0].terms[k] + down * (below[0].terms[k] - above[0].terms[k]);
    span.slope[k] = (right - span.left[k]) / PS_TILE_WIDTH;
  }
  return span;
}

ALWAYS_INLINE float
pass(const Span *span, int i, guint32 texel, int channel)
{
  const float at = (float) i,
              terms[4] = { span->left[0] + at * span->slope[0], span->left[1] + at * span->slope[1],
                           span->left[2] + at * span->slope[2],
                           span->left[3] + at * span->slope[3] };

  return ps_optics_pass(terms, ps_texel_drive(texel, channel));
}

/* One output pixel for each of the panel's. */
ALWAYS_INLINE void
shade_direct(const Span *span,
             const float mix[3][3],
             const guint32 *restrict texels,
             guint32 *restrict pixels)
{
  EACH_IN_TILE(i)
  {
    const float light[3] = { pass(span, i, texels[i], 0), pass(span, i, texels[i], 1),
                             pass(span, i, texels[i], 2) };

    pixels[i] = encode_pixel(mix, light, 1);
  }
}

typedef struct {
  float light[3][PS_TILE_WIDTH], hits[PS_TILE_WIDTH];
} Sums;

/* Adds one sample to each pixel of the tile row whose first sample is at @x, @y. */
ALWAYS_INLINE void
add_samples(const PsTileRow *tiles, const Span *span, float x, float y, Sums *restrict sums)
{
  const int width = tiles->drives->width, height = tiles->drives->height;
  int places[PS_TILE_WIDTH];
  float hits[PS_TILE_WIDTH];
  guint32 texels[PS_TILE_WIDTH];

  EACH_IN_TILE(i)
  {
    float u, v;
    gboolean hit = ps_camera_locate(tiles->camera, x + (float) i, y, &u, &v);
    int column = (int) ((hit ? u : 0) * (float) width),
        row = (int) ((hit ? v : 0) * (float) height);

    places[i] = MIN(row, height - 1) * width + MIN(column, width - 1);
    hits[i] = hit ? 1 : 0;
  }
  for (int i = 0; i < PS_TILE_WIDTH; i++)
    texels[i] = tiles->drives->mean[places[i]];
  EACH_IN_TILE(i)
  {
    EACH_CHANNEL(c)
    sums->light[c][i] += hits[i] * pass(span, i, texels[i], c);
    sums->hits[i] += hits[i];
  }
}

ALWAYS_INLINE void
shade_sampled(const PsTileRow *tiles,
              const Span *span,
              const float mix[3][3],
              int x,
              int y,
              guint32 *restrict pixels)
{
  const int samples = tiles->camera->samples;
  const float step = 1.0F / (float) samples;
  Sums sums = { 0 };

  for (int j = 0; j < samples; j++)
    for (int i = 0; i < samples; i++)
      add_samples(tiles, span, (float) x + ((float) i + 0.5F) * step,
                  (float) y + ((float) j + 0.5F) * step, &sums);
  EACH_IN_TILE(i)
  {
    const float share = 1 / (sums.hits[i] + 1e-6F); /* a pixel with no hits has no light */
    const float light[3] = { sums.light[0][i] * share, sums.light[1][i] * share,
                             sums.light[2][i] * share };

    pixels[i] = encode_pixel(mix, light, sums.hits[i] * step * step);
  }
}

static void
shade(const PsTileRow *tiles, int y, guint32 *restrict pixels)
{
  const PsCamera *camera = tiles->camera;
  const PsDrives *drives = tiles->drives;
  const gboolean direct =
      camera->scale == 0 && camera->width == drives->width && camera->height == drives->height;

  for (int tile = 0, x = 0; tile < tiles->n_tiles; tile++, x += PS_TILE_WIDTH) {
    Span span = span_of(tiles, tile, y);

    if (direct)
      shade_direct(&span, tiles->optics->to_srgb, drives->mean + (gsize) y * drives->width + x,
                   pixels + x);
    else
      shade_sampled(tiles, &span, tiles->optics->to_srgb, camera->bounds.x + x, y, pixels + x);
  }
}

const PsKernels PS_KERNELS = { quantise, sum, drive, shade };
