#include "formats/capture/ddc-i2c.h"

#include <math.h>

/* Of the swing. The gap between the two keeps noise on a slow edge from clocking twice. */
#define RISEN 0.6
#define FALLEN 0.4

typedef struct {
  const PsWave *wave;
  double risen, fallen;
  gboolean high;
  gsize index;   /* of the sample that changes the level next */
  double next_s; /* its time, or infinity */
} Line;

static gboolean
level_at(const Line *line, gsize index)
{
  float value = line->wave->values[index];

  if (isnan(value))
    return line->wave->held || line->high;
  return value > (line->high ? line->fallen : line->risen);
}

static void
seek_edge(Line *line)
{
  while (line->index < line->wave->length && level_at(line, line->index) == line->high)
    line->index++;
  line->next_s =
      line->index < line->wave->length ? ps_times_get(line->wave->times, line->index) : INFINITY;
}

/* The mean of the samples on one side of the middle, which overshoot barely moves. */
static double
resting_level(const PsWave *wave, gboolean high)
{
  double middle = (wave->min + wave->max) / 2, sum = 0, count = 0;

  for (gsize i = 0; i < wave->length; i++)
    if (high ? wave->values[i] > middle : wave->values[i] <= middle) {
      sum += wave->values[i];
      count++;
    }
  return sum / count;
}

static Line
line_start(const PsWave *wave)
{
  gboolean analog = wave->kind == PS_CHANNEL_ANALOG;
  double low = analog ? resting_level(wave, FALSE) : 0,
         high = analog ? resting_level(wave, TRUE) : 1;
  Line line = { wave, low + RISEN * (high - low), low + FALLEN * (high - low), TRUE };

  line.high = wave->length == 0 || level_at(&line, 0);
  seek_edge(&line);
  return line;
}

void
ps_i2c_decode(const PsWave *scl,
              const PsWave *sda,
              void (*heard)(const PsI2cEvent *event, gpointer data),
              gpointer data)
{
  Line clock = line_start(scl), bits = line_start(sda);
  guint word = 0, count = 0;
  gboolean started = FALSE;

  while (isfinite(clock.next_s) || isfinite(bits.next_s)) {
    /* Where both change in one sample, the data changed while the clock was low. */
    gboolean clocked = clock.next_s < bits.next_s || (clock.next_s == bits.next_s && clock.high);
    Line *line = clocked ? &clock : &bits;
    line->high = !line->high;
    seek_edge(line);
    if (!clock.high)
      continue;
    if (!clocked) {
      started = !bits.high;
      count = 0;
      heard(&(PsI2cEvent){ started ? PS_I2C_START : PS_I2C_STOP }, data);
    } else if (started) {
      word = word << 1 | (guint) bits.high;
      if (++count % 9 == 0)
        heard(&(PsI2cEvent){ PS_I2C_BYTE, (guint8) (word >> 1), !bits.high }, data);
    }
  }
}
