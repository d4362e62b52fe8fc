#include <glib/gi18n.h>

#include "formats/capture/table-layout.h"
#include "model/error.h"
#include "model/text.h"

static const char *const time_names[] = {
  "time",         "t",     "x",     "x-axis", "second", "seconds", "timestamp", "time stamp",
  "elapsed time", "zeit",  "temps", "tiempo", "tempo",  "tijd",    "tid",       "czas",
  "время",        "Время", "時間",  "时间",   "시간",   NULL,
};
static const char *const index_names[] = { "#",      "index",         "idx",   "no",  "nr", "n",
                                           "sample", "sample number", "point", "row", NULL };

typedef struct {
  gboolean steady; /* it moves, and only one way */
  gboolean whole;  /* every value is a whole number */
  gboolean counts; /* it goes up by one each row */
} Trend;

static Trend
trend_of(const PsLayout *layout, guint column)
{
  guint rows = ps_layout_rows(layout), rises = 0, falls = 0;
  Trend trend = { FALSE, TRUE, rows > 1 };

  for (guint r = 0; r < rows; r++) {
    double value = ps_layout_value(layout, r, column),
           step = r ? value - ps_layout_value(layout, r - 1, column) : NAN;
    trend.whole &= value == floor(value);
    trend.counts &= r == 0 || step == 1;
    rises += step > 0;
    falls += step < 0;
  }
  trend.steady = (rises == 0) != (falls == 0) && 10 * (rises + falls) >= rows;
  return trend;
}

static gboolean
is_index(const PsLayout *layout, guint c)
{
  const PsColumn *column = ps_layout_column(layout, c);

  return column->unit.kind == PS_UNIT_INDEX ||
         (column->unit.kind == PS_UNIT_NONE && ps_name_index(column->name, index_names) >= 0 &&
          trend_of(layout, c).counts);
}

static int
find_named_time(const PsLayout *layout)
{
  for (guint c = layout->first_column; c < layout->columns->len; c++) {
    const PsColumn *column = ps_layout_column(layout, c);
    gboolean named =
        column->unit.kind == PS_UNIT_NONE && ps_name_index(column->name, time_names) >= 0;
    if (column->role == PS_COLUMN_CHANNEL && column->has_numbers &&
        (column->has_stamps || column->unit.kind == PS_UNIT_SECOND || named))
      return (int) c;
  }
  return -1;
}

static void
use_column(PsLayout *layout, int column, double scale_s)
{
  layout->time_column = column;
  layout->scale_s = scale_s;
  ps_layout_column(layout, column)->role = PS_COLUMN_TIME;

  /* ngspice repeats the time before every vector, and data frames put a row number before it. */
  for (int c = (int) layout->first_column; c < (int) layout->columns->len; c++) {
    PsColumn *other = ps_layout_column(layout, c);
    gboolean repeats =
        c > column &&
        (!*other->name || g_str_equal(other->name, ps_layout_column(layout, column)->name)) &&
        trend_of(layout, c).steady;
    for (guint r = 0; repeats && r < ps_layout_rows(layout); r++)
      repeats = ps_layout_value(layout, r, c) == ps_layout_value(layout, r, column);
    gboolean counts = c < column && trend_of(layout, c).counts;
    layout->counts_rows |= counts;
    if (repeats || counts)
      other->role = PS_COLUMN_IGNORED;
  }
}

/* sigrok writes whole numbers of the largest unit that still counts single samples. */
static double
sigrok_unit(double interval_s)
{
  return pow(1000, floor(log(interval_s) / log(1000) + 1e-9));
}

static gboolean
use_time_column(PsLayout *layout, int c, const PsCaptureOptions *options, GError **error)
{
  const PsColumn *column = ps_layout_column(layout, c);

  if (options->time_unit_s > 0 && column->unit.kind != PS_UNIT_SECOND && !column->has_stamps)
    use_column(layout, c, options->time_unit_s);
  else if (column->unit.kind == PS_UNIT_SECOND)
    use_column(layout, c, column->unit.scale);
  else if (g_hash_table_contains(layout->settings, "sigrok") && trend_of(layout, c).whole &&
           layout->interval_s > 0)
    use_column(layout, c, sigrok_unit(layout->interval_s));
  else if (column->has_stamps || !trend_of(layout, c).whole ||
           ps_name_equal(column->name, "second"))
    use_column(layout, c, 1);
  else
    return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                      _(" the time column holds whole numbers and names no unit; give one with "
                        "--time-unit, such as --time-unit us"));
  return TRUE;
}

static gboolean
fail_without_time(const PsLayout *layout, guint first, GError **error)
{
  const PsColumn *column = ps_layout_column(layout, first);
  g_autofree char *name = ps_text_plain(column->name, 40);

  if (column->unit.kind == PS_UNIT_HERTZ || ps_name_equal(name, "Freq") ||
      ps_name_equal(name, "Frequency"))
    return ps_fail(error, _(" this is a sweep over frequency, not a recording over time"));
  if (trend_of(layout, first).steady)
    return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                      _(" no time base: if the first column (“%s”) is time, give its unit with "
                        "--time-unit; otherwise give the time between rows with --sample-interval"),
                      name);
  return ps_fail_as(error, PS_ERROR_AMBIGUOUS,
                    _(" no time base: no column holds time and the header gives no sample "
                      "interval; give it with --sample-interval, such as --sample-interval 100us"));
}

static void
read_time_settings(PsLayout *layout)
{
  const char *horizontal_unit = g_hash_table_lookup(layout->settings, "hunit");
  double scale = ps_unit_parse(horizontal_unit ? horizontal_unit : "").scale;
  double rate_hz = ps_layout_setting(layout, PS_UNIT_HERTZ, "samplerate", "samplingrate", NULL);

  layout->interval_s =
      scale * ps_or(ps_layout_setting(layout, PS_UNIT_SECOND, "increment", "tinc", "hresolution",
                                      "sampleinterval", "xincrement", "timeinterval", NULL),
                    1 / rate_hz);
  if (!(layout->interval_s > 0) || isinf(layout->interval_s))
    layout->interval_s = NAN;
  layout->time_column = -1;
}

/* The time follows from the sample interval, times an index column or the row's number. */
static void
use_interval(PsLayout *layout, int index_column, double interval_s)
{
  const char *horizontal_unit = g_hash_table_lookup(layout->settings, "hunit");

  layout->start_s =
      ps_unit_parse(horizontal_unit ? horizontal_unit : "").scale *
      ps_or(ps_layout_setting(layout, PS_UNIT_SECOND, "start", "t0", "hoffset", "xorigin", NULL),
            0);
  layout->interval_s = layout->scale_s = interval_s;
  if (index_column >= 0)
    use_column(layout, index_column, interval_s);
}

gboolean
ps_layout_find_time(PsLayout *layout, const PsCaptureOptions *options, GError **error)
{
  int first = -1, numeric = 0;

  read_time_settings(layout);
  for (guint c = layout->first_column; c < layout->columns->len; c++) {
    PsColumn *column = ps_layout_column(layout, c);
    column->role = !column->has_text && (column->has_numbers || *column->name) ? PS_COLUMN_CHANNEL
                                                                               : PS_COLUMN_IGNORED;
    numeric += column->role && column->has_numbers;
    if (first < 0 && numeric)
      first = (int) c;
  }
  if (first < 0)
    return ps_fail(error, _(" the file has no channel with values"));

  const PsColumn *leading = ps_layout_column(layout, first);
  double interval_s =
      ps_or(layout->interval_s, options->sample_interval_s > 0 ? options->sample_interval_s : NAN);
  int named = find_named_time(layout);
  gboolean unnamed = !*leading->name && leading->unit.kind == PS_UNIT_NONE && numeric > 1;
  Trend trend = trend_of(layout, first);

  if (named >= 0 && !(named == first && leading->unit.kind == PS_UNIT_NONE && trend.counts &&
                      ps_known(interval_s) && options->time_unit_s == 0 &&
                      !g_hash_table_contains(layout->settings, "sigrok")))
    return use_time_column(layout, named, options, error);
  if (ps_known(interval_s) && (named >= 0 || is_index(layout, first) || (unnamed && trend.counts)))
    use_interval(layout, first, interval_s);
  else if (numeric > 1 && (options->time_unit_s > 0 ||
                           (unnamed && trend.steady && options->sample_interval_s == 0)))
    return use_time_column(layout, first, options, error);
  else if (ps_known(interval_s))
    use_interval(layout, -1, interval_s);
  else
    return fail_without_time(layout, first, error);
  return TRUE;
}
