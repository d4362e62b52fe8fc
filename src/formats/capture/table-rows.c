#include <glib/gi18n.h>
#include <string.h>

#include "formats/capture/source.h"
#include "formats/capture/table-part.h"
#include "model/error.h"
#include "model/text.h"

#define N_PARTS 3
#define LEAST_PART_BYTES 65536
#define MAX_FOOTER_LINES 100

typedef struct {
  const PsLayout *layout;
  PsCapture *capture;
  PsTimes *times; /* the stamps, negated if they count down */
  PsWave **waves; /* by column; NULL for those that are no channel */
  PsTablePart parts[N_PARTS];
  guint64 line;                                      /* the number of the next */
  double direction, latest_s, shortest_s, longest_s; /* of the stamps and the steps between them */

  /* Lines that are no rows may follow the table, but not interrupt it. */
  char *oddity;
  guint64 odd_line, odd_lines;
} Reader;

static void
reader_clear(Reader *reader)
{
  for (guint c = 0; c < reader->layout->columns->len; c++)
    g_clear_pointer(&reader->waves[c], ps_wave_unref);
  for (int i = 0; i < N_PARTS; i++) {
    g_array_unref(reader->parts[i].values);
    g_array_unref(reader->parts[i].lines);
    g_free(reader->parts[i].oddity);
  }
  ps_times_unref(reader->times);
  g_free(reader->waves);
  g_free(reader->oddity);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean
take_stamps(Reader *reader, const PsTablePart *part, GError **error)
{
  const PsLayout *layout = reader->layout;
  const double *stamps = &g_array_index(part->values, double, layout->time_column);

  for (gsize r = 0; r < part->lines->len; r++) {
    double time_s =
        reader->direction * (layout->start_s + layout->scale_s * stamps[r * layout->columns->len]);
    double step_s = time_s - reader->latest_s;
    /* Rounding may set a stamp back by a step. More than that is another run or segment. */
    if (step_s < 0 && -step_s > 1.5 * reader->longest_s)
      return ps_fail(
          error, _("%s: the time jumps back from %s s to %s s; save one run or segment to a file"),
          PS_NUM((double) (reader->line + g_array_index(part->lines, guint, r))),
          PS_NUM(reader->direction * reader->latest_s), PS_NUM(reader->direction * time_s));
    if (step_s > reader->longest_s)
      reader->longest_s = step_s;
    if (step_s > 0 && step_s < reader->shortest_s)
      reader->shortest_s = step_s;
    reader->latest_s = step_s < 0 ? reader->latest_s : time_s;
    ps_times_append(reader->times, reader->latest_s);
  }
  return TRUE;
}

static gboolean
take_part(Reader *reader, PsTablePart *part, GError **error)
{
  guint width = reader->layout->columns->len, rows = part->lines->len;

  if (part->oddity && !reader->oddity) {
    reader->oddity = g_steal_pointer(&part->oddity);
    reader->odd_line = reader->line + part->first_odd_line;
  }
  reader->odd_lines += part->odd_lines;
  if (reader->oddity &&
      (reader->odd_lines > MAX_FOOTER_LINES ||
       (rows && reader->line + g_array_index(part->lines, guint, rows - 1) > reader->odd_line)))
    return ps_fail(error, "%s: %s", PS_NUM((double) reader->odd_line), reader->oddity);
  if ((guint64) (reader->capture->rows += rows) * width > PS_CAPTURE_MAX_SAMPLES)
    return ps_fail_as(error, PS_ERROR_TOO_LARGE, _(" more than the %s samples allowed"),
                      PS_NUM((double) PS_CAPTURE_MAX_SAMPLES));
  if (rows && reader->layout->time_column >= 0 && !take_stamps(reader, part, error))
    return FALSE;

  for (guint c = 0; rows && c < width; c++) {
    float *values = reader->waves[c] ? ps_wave_extend(reader->waves[c], rows) : NULL;
    const double *cells = &g_array_index(part->values, double, c),
                 scale = ps_layout_column(reader->layout, c)->unit.scale;
    for (gsize r = 0; values && r < rows; r++)
      values[r] = (float) (scale * cells[r * width]);
  }
  reader->line += part->n_lines;
  return TRUE;
}

static void
aim(PsTablePart *part, const PsLayout *layout, const char *start, const char *end, double epoch_s)
{
  g_free(part->oddity);
  *part = (PsTablePart){ layout, start, end, epoch_s, part->values, part->lines };
}

/* A second thread parses the larger part of the chunk. Meanwhile this one stores what that thread
 * made of the chunk before, and then does the smaller part. An empty chunk flushes. */
static gboolean
read_chunk(Reader *reader, const char *start, const char *end, GError **error)
{
  PsTablePart *own = &reader->parts[0], *other = &reader->parts[1], *waiting = &reader->parts[2];
  const char *cut = start + (end - start) / 3;
  /* ISO stamps count from the first, so that one has to be read before any other. */
  gboolean split = end - start > LEAST_PART_BYTES && reader->capture->rows > 0;
  const char *middle = split ? (const char *) memchr(cut, '\n', end - cut) + 1 : end;

  aim(own, reader->layout, start, middle, own->epoch_s);
  aim(other, reader->layout, middle, end, own->epoch_s);

  GThread *helper = split ? g_thread_try_new("table", ps_table_part_parse, other, NULL) : NULL;
  gboolean ok = take_part(reader, waiting, error);
  ps_table_part_parse(own);
  ok = ok && take_part(reader, own, error);
  if (helper)
    g_thread_join(helper);
  else
    ps_table_part_parse(other);

  PsTablePart stored = *waiting;
  *waiting = *other;
  *other = stored;
  return ok;
}

static PsTimes *
reverse_rows(Reader *reader)
{
  PsTimes *times = ps_times_new();
  gsize rows = reader->times->length;

  for (gsize r = rows; r-- > 0;)
    ps_times_append(times, -ps_times_get(reader->times, r));
  for (guint c = 0; c < reader->layout->columns->len; c++)
    for (gsize r = 0; reader->waves[c] && r < rows / 2; r++) {
      float *values = reader->waves[c]->values, kept = values[r];
      values[r] = values[rows - 1 - r];
      values[rows - 1 - r] = kept;
    }
  return times;
}

/* The times that the waves get. */
static PsTimes *
settle_times(Reader *reader, const PsCaptureOptions *options)
{
  const PsLayout *layout = reader->layout;
  PsCapture *capture = reader->capture;
  double steps = (double) capture->rows - 1;

  if (layout->time_column < 0) {
    capture->first_s = layout->start_s;
    capture->last_s = layout->start_s + steps * layout->scale_s;
    return ps_times_new_even(layout->start_s, layout->scale_s, capture->rows);
  }
  capture->first_s = reader->direction * ps_times_get(reader->times, 0);
  capture->last_s = reader->direction * reader->latest_s;
  if (reader->direction > 0) {
    /* Some scopes round their stamps, but state the true interval. */
    gboolean even = fabs(capture->last_s - capture->first_s - steps * layout->interval_s) <
                    MIN(steps * layout->interval_s / 500, reader->longest_s);
    return even ? ps_times_new_even(capture->first_s, layout->interval_s, capture->rows)
                : ps_times_ref(reader->times);
  }
  /* OWON's stamps count down while its rows run forwards: its RC edges settle in row order. */
  if (options->backwards == PS_BACKWARDS_ROWS ||
      (options->backwards == PS_BACKWARDS_DETECT && layout->counts_rows)) {
    ps_capture_note(capture, _("the time stamps count down; the rows are taken to be in time order "
                               "(--backwards stamps says otherwise)"));
    return ps_times_ref(reader->times);
  }
  ps_capture_note(capture, _("the time stamps count down; the last row is taken to be the earliest "
                             "(--backwards rows says otherwise)"));
  return reverse_rows(reader);
}

static gboolean
holds_only_bits(const PsWave *wave)
{
  for (gsize i = 0; i < wave->length; i++)
    if (wave->values[i] != 0 && wave->values[i] != 1 && !isnan(wave->values[i]))
      return FALSE;
  return TRUE;
}

static void
add_channel(Reader *reader, const PsColumn *column, PsWave *wave)
{
  static const char *const units[] = {
    [PS_UNIT_NONE] = "V",   [PS_UNIT_VOLT] = "V",  [PS_UNIT_AMPERE] = "A", [PS_UNIT_SECOND] = "s",
    [PS_UNIT_HERTZ] = "Hz", [PS_UNIT_INDEX] = "?", [PS_UNIT_LOGIC] = "V",  [PS_UNIT_OTHER] = "?"
  };
  g_autofree char *name = *column->name
                              ? g_strdup(column->name)
                              : g_strdup_printf("CH%u", reader->capture->channels->len + 1);

  ps_wave_finish(wave);
  if (!ps_known(wave->max) && !wave->clipped_high && !wave->clipped_low) {
    ps_capture_note(reader->capture, _("the column “%s” is empty"), name);
    return;
  }
  if (g_regex_match_simple("^D\\d+-D\\d+$", name, 0, 0))
    wave->kind = PS_CHANNEL_BUS;
  else if ((column->unit.kind == PS_UNIT_NONE || column->unit.kind == PS_UNIT_LOGIC) &&
           holds_only_bits(wave))
    wave->kind = PS_CHANNEL_LOGIC;
  wave->held = wave->kind != PS_CHANNEL_ANALOG;
  /* Rows that come evenly are samples; otherwise they are changes, and only the header can tell. */
  wave->resolution_s = ps_or(
      reader->layout->interval_s,
      reader->longest_s < 2.5 * reader->shortest_s && wave->length > 50 ? reader->longest_s : 0);
  ps_capture_add(reader->capture, name, wave->held ? "" : units[column->unit.kind], wave);
}

static void
finish(Reader *reader, const PsCaptureOptions *options)
{
  const PsLayout *layout = reader->layout;
  PsCapture *capture = reader->capture;
  g_autoptr(PsTimes) times = settle_times(reader, options);

  capture->start_s = ps_times_get(times, 0);
  capture->end_s = ps_times_get(times, capture->rows - 1);
  if (reader->oddity)
    ps_capture_note(capture, _("the table ends before line %s (%s)"),
                    PS_NUM((double) reader->odd_line), reader->oddity);
  for (guint c = layout->first_column; c < layout->columns->len; c++) {
    if (ps_layout_column(layout, c)->has_text)
      ps_capture_note(capture, _("column %u holds text, and is left out"), c + 1);
    if (!reader->waves[c])
      continue;
    ps_times_unref(reader->waves[c]->times);
    reader->waves[c]->times = ps_times_ref(times);
    add_channel(reader, ps_layout_column(layout, c), reader->waves[c]);
  }
}

static void
reader_init(Reader *reader, const PsLayout *layout, PsCapture *capture)
{
  guint rows = ps_layout_rows(layout);
  gboolean descends = layout->time_column >= 0 &&
                      ps_layout_value(layout, rows - 1, layout->time_column) <
                          ps_layout_value(layout, 0, layout->time_column) &&
                      !(ps_layout_value(layout, MIN(1, rows - 1), layout->time_column) >
                        ps_layout_value(layout, 0, layout->time_column));

  *reader = (Reader){ layout,
                      capture,
                      ps_times_new(),
                      g_new0(PsWave *, layout->columns->len),
                      .line = layout->header_lines + 1,
                      .direction = descends ? -1 : 1,
                      .latest_s = NAN,
                      .shortest_s = INFINITY };
  for (int i = 0; i < N_PARTS; i++)
    reader->parts[i] = (PsTablePart){ .epoch_s = NAN,
                                      .values = g_array_new(FALSE, FALSE, sizeof(double)),
                                      .lines = g_array_new(FALSE, FALSE, sizeof(guint)) };
  for (guint c = 0; c < layout->columns->len; c++)
    if (ps_layout_column(layout, c)->role == PS_COLUMN_CHANNEL)
      reader->waves[c] = ps_wave_new(PS_CHANNEL_ANALOG, reader->times);
}

static gboolean
read_rows(PsSource *source,
          PsLayout *layout,
          const char *chunk,
          gsize size,
          const PsCaptureOptions *options,
          PsCapture *capture,
          GError **error)
{
  g_auto(Reader) reader;

  if (layout->time_column >= 0 && ps_layout_column(layout, layout->time_column)->has_stamps)
    layout->start_s = -ps_layout_value(layout, 0, layout->time_column);
  reader_init(&reader, layout, capture);
  for (gsize skip = layout->header_bytes; size > 0; skip = 0)
    if (!read_chunk(&reader, chunk + skip, chunk + size, error) ||
        !ps_source_next(source, TRUE, &chunk, &size, error))
      return FALSE;
  if (!read_chunk(&reader, chunk, chunk, error))
    return FALSE;
  if (capture->rows < 2)
    return ps_fail(error, "%u: %s", layout->header_lines + 1,
                   reader.oddity ? reader.oddity : _("the table has fewer than two rows"));
  finish(&reader, options);
  return TRUE;
}

gboolean
ps_table_read(PsSource *source, const PsCaptureOptions *options, PsCapture *capture, GError **error)
{
  gsize size = 0;
  const char *chunk = ps_source_head(source, &size);

  if (memchr(chunk, 0, MIN(size, 4096)))
    return ps_fail(
        error, _(" this is a binary file; export the waveform as CSV, VCD or a sigrok session"));
  if (!ps_source_next(source, TRUE, &chunk, &size, error))
    return FALSE;

  g_autoptr(PsLayout) layout = ps_layout_from_shape(chunk, size, error);
  return layout && ps_layout_read_header(layout, capture->name, error) &&
         ps_layout_find_time(layout, options, error) &&
         read_rows(source, layout, chunk, size, options, capture, error);
}
