/* Each maker's layout, written out here from its description, round the same little signal. */
#include <string.h>

#include "formats/capture/capture-file.h"
#include "model/error.h"
#include "model/text.h"
#include "support/support.h"

/* Every sample runs from -1 ms to 2 ms, and its first channel from 0.1 V to 3.3 V. */
static const struct {
  const char *name, *channels, *text;
} dialects[] = {
  { "plain", "CH1|CH2", "Time,CH1,CH2\n-0.001,0.1,5\n0,1,5\n0.001,3.3,5\n0.002,3,5" },
  { "rigol-sequence", "CH1",
    "X,CH1,Start,Increment,\nSequence,Volt,-3e-3,1e-3\n2,0.1,\n3,1,\n4,3.3,\n5,3,\n" },
  { "rigol-no-index", "CH1|CH2",
    "CH1,CH2,Start,Increment,\nVolt,Volt,-1e-3,1e-3\n0.1,5,\n1,5,\n3,5,\n3.3,5,\n" },
  { "rigol-mso5000", "CH1|CH2",
    "CH1V,CH2V,t0 = -0.001s, tInc = 1e-03,\n0.1,5,,\n1,5,,\n3,5,,\n3.3,5,,\n" },
  { "rigol-dho", "CH1", "Time(s),CH1V\n-1e-3,0.1\n0,1\n1e-3,3.3\n2e-3,3\n" },
  { "siglent-plain", "CH1", "Source,CH1\nSecond,Volt\n-0.001,0.1\n0.0,1\n0.001,3.3\n0.002,3\n" },
  { "siglent-block", "CH1",
    "Record Length,Analog:4,\nSample Interval,CH1:0.001\nVertical Units,CH1:V,\nVertical "
    "Scale,CH1:0.50,\nHorizontal Units,us\nHorizontal "
    "Scale,100.0\nSource,CH1\nSecond,Value\n-0.001,0.1\n 0.000,1\n 0.001,3.3\n 0.002,3\n" },
  { "siglent-left", "CH1|CH2",
    "Record Length,4,,Source,CH1,CH2\nSample Interval,CH1:0.001 "
    "CH2:0.001,,Second,Volt,Volt\nVertical Unit,CH1:V CH2:V,,-0.001,0.1,5\nVertical Scale,CH1:2.00 "
    "CH2:1.00,,0.0,1,5\n,,,0.001,3.3,5\n,,,0.002,3,5\n" },
  { "tek-left", "CH2",
    "Record Length,4.000000e+00,,  -0.001000000000,   0.10000,\nSample Interval,1.000000e-03,,  "
    "00.000000000000,   1.00000,\nSource,CH2,,  00.001000000000,   3.30000,\n,,,00.002000000000,   "
    "3.00000,\n" },
  { "tek-left-points", "CH1",
    "\"Record Length\",4,\"Points\",-1e-3,0.1\n\"Sample "
    "Interval\",1e-3,s,0,1\n\"\",,,1e-3,3.3\n\"\",,,2e-3,3\n" },
  { "tek-block", "CH1|CH1 Peak Detect",
    "Model,MSO2024\nFirmware Version,1.5\n\nRecord Length,4,\nProbe Attenuation,10,10\nVertical "
    "Units,V,V\n,,\nLabel,,\nTIME,CH1,CH1 Peak "
    "Detect\n-1e-3,0.1,0\n0,1,1.5\n1e-3,3.3,4\n2e-3,3,4\n\n" },
  { "keysight", "1|2",
    "x-axis,1,2\nsecond,Volt,Volt\n-1.0E-03,,\n+0.0E+00,+100.0E-03,+5.E+00\n+1.0E-03,+3.3E+00,+5.E+"
    "00\n+2.0E-03,,\n" },
  { "C3Trace00001.txt", "C3",
    "LECROYWR64Xi 12345 Waveform\nSegments 1 SegmentSize 4\nSegment TrigTime TimeSinceSegment1\n#1 "
    "01-Jan-2020 10:00:00 0\nTime Ampl\n-1e-003 0.1\n0 1\n1e-003 3.3\n2e-003 3\n" },
  { "C2Trace.csv", "C2",
    "LECROYWS3054,1,Waveform\nSegments,1,SegmentSize,4\nSegment,TrigTime,TimeSinceSegment1\n#1,01-"
    "Jan-2020 10:00:00,0\nTime,Ampl\n-1e-003,0.1\n0,1\n1e-003,3.3\n2e-003,3\n" },
  { "rohde-schwarz", "C1|C2",
    "in s,C1 in V,C2 in V\n-1E-03,0.1,5\n0,1,5\n1E-03,3.3,5\n2E-03,3,5\n" },
  { "picoscope", "Kanal A|Kanal B",
    "Zeit;Kanal A;Kanal "
    "B\r\n(us);(mV);(V)\r\n\r\n-1000,0;100,0;5,0\r\n0,0;\xe2\x88\x9e;5,0\r\n1000,0;3300,0;5,"
    "0\r\n2000,0;-Infinity;5,0\r\n" },
  { "digilent", "Channel 1",
    "#Digilent WaveForms Oscilloscope Acquisition\n#Sample rate: 1000Hz\n#Phase: 0 \xb0\n\nTime "
    "(s),Channel 1 (V)\n-0.001,0.10000000000000001\n0,1\n0.001,3.2999999999999998\n0.002,3\n" },
  { "saleae-analog", "Channel 0",
    "Time[s], Channel 0\n-0.001000000000000, 0.1\n0.000000000000000, 1\n0.001000000000000, "
    "3.3\n0.002000000000000, 3\n" },
  { "ltspice", "V(N001,N002)|V(a)",
    "time\tV(N001,N002)\tV(a)\n-1.0e-003\t0.1\t5\n1e-9\t1\t5\n1.7e-003\t3.3\t5\n2e-003\t3\t5\n" },
  { "ngspice", "CH1|CH2",
    " -1e-3 0.1 -1e-3 5 \n 0.0 1 0.0 5 \n 1e-3 3.3 1e-3 5 \n 2e-3 3 2e-3 5 \n" },
  { "ngspice-names", "v(1)|v(2)",
    " time  v(1)  time  v(2)\n -1e-3 0.1 -1e-3 5\n 0.0 1 0.0 5\n 1e-3 3.3 1e-3 5\n 2e-3 3 2e-3 "
    "5\n" },
  { "yokogawa", "CH1|CH2",
    "\"Model\",\"DLM2000\"\n\"BlockNumber\",1\n\"TraceName\",\"CH1 \",\"CH2 "
    "\"\n\"BlockSize\",4,4\n\"VUnit\",\"V\",\"A\"\n\"HResolution\",1.0e-003,1.0e-003\n\"HOffset\",-"
    "1.0e-003,-1.0e-003\n\"HUnit\",\"s\",\"s\"\n,0.1,5\n,1,5\n,3.3,5\n,3,5\n" },
  { "spreadsheet", "VDD",
    "Board 7, cold start\r2026\r\r\"t [ms]\",\"VDD "
    "[V]\"\r\"-1,0\",\"0,1\"\r\r\"0,0\",\"9.9E+37\"\r\"1,0\",\"3,3\"\r\"2,0\",\"3,0\"\rEnd of "
    "data\r" },
  { "data-frame", "vdd", ",time_ms,vdd\n0,-1,0.1\n1,0,1\n2,1,3.3\n3,2,3\n" },
};

static PsCapture *
parse(const char *name,
      const char *text,
      gssize size,
      const PsCaptureOptions *options,
      GError **error)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, size < 0 ? strlen(text) : (gsize) size);

  return ps_capture_parse(bytes, name, options, error);
}

static void
assert_dialect(gsize index, const char *text, gssize size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = parse(dialects[index].name, text, size, NULL, &error);
  g_autoptr(GString) names = g_string_new(NULL);

  g_assert_no_error(error);
  for (guint c = 0; c < capture->channels->len; c++)
    g_string_append_printf(names, "%s%s", c ? "|" : "", ps_capture_channel(capture, c)->name);
  g_assert_cmpstr(names->str, ==, dialects[index].channels);
  g_assert_cmpuint(capture->rows, ==, 4);
  g_assert_cmpfloat_with_epsilon(capture->first_s, -0.001, 1e-12);
  g_assert_cmpfloat_with_epsilon(capture->last_s, 0.002, 1e-12);
  g_assert_cmpfloat_with_epsilon(ps_capture_channel(capture, 0)->wave->min, 0.1, 1e-6);
  g_assert_cmpfloat_with_epsilon(ps_capture_channel(capture, 0)->wave->max, 3.3, 1e-6);
}

static void
test_dialect(gconstpointer data)
{
  gsize index = GPOINTER_TO_SIZE(data), size = 0;
  const char *text = dialects[index].text;
  g_autofree char *wide =
      g_convert(text, -1, "UTF-16", g_utf8_validate(text, -1, NULL) ? "UTF-8" : "ISO-8859-1", NULL,
                &size, NULL);
  g_autofree char *marked = g_strconcat("\xef\xbb\xbf", text, NULL);

  assert_dialect(index, text, -1);
  assert_dialect(index, wide, (gssize) size);
  assert_dialect(index, marked, -1);
}

static void
test_refusals(void)
{
  static const char *const cases[][2] = {
    { "0.3,1.5\n0.1,1.2\n0.4,1.1\n0.2,1.7\n", "--sample-interval" },
    { "Time,CH1\n0,1.5\n10,1.2\n20,1.1\n", "--time-unit" },
    { "v1\tV(out)\n0.0\t0.1\n0.5\t0.2\n1.0\t0.3\n", "--time-unit" },
    { "Frequency (Hz),Channel 1 Magnitude (dB)\n10,0.1\n20,0.2\n30,0.3\n", "over frequency" },
    { "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,I2C,Setup\n0.2,I2C,Read\n",
      "protocol analyser" },
    { "Time,CH1\n0.1,1\n0.2,oops\n0.3,1\n0.4,2\n", "f.csv:3: column 2: “oops”" },
    { "Time,CH1\n0.1,1\n0.2,1\n0.3,1\n0.0,2\n0.1,2\n0.2,2\n", "f.csv:5: the time jumps back" },
    { "time\tV(a)\nStep Information: R=1\n0.1\t1\n0.2\t1\nStep Information: R=2\n0.1\t1\n0.2\t1\n",
      "f.csv:5:" },
    { "Time;CH1\n0,1;1,5\n0,2;1.25\n0,3;1,5\n", "f.csv:3: column 2" },
    { "Time,CH1,CH2\n#DIV/0!,1.5,2.5\n0.2,1.5,2.5\n0.3,1.5,2.5\n", "f.csv:2: column 1" },
    { "just some words\n", "no rows of numbers" },
    { "", "no rows of numbers" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(parse("f.csv", cases[i][0], -1, NULL, &error));
    assert_contains(error->message, cases[i][1]);
  }
}

static void
test_options_settle_the_time_base(void)
{
  g_autoptr(PsCapture) spaced = parse("f", "0.3,1.5\n0.1,1.2\n0.4,1.1\n0.2,1.7\n", -1,
                                      &(PsCaptureOptions){ .sample_interval_s = 1e-4 }, NULL);
  g_autoptr(PsCapture) scaled = parse("f", "Time,CH1\n0,1.5\n10,1.2\n20,1.1\n", -1,
                                      &(PsCaptureOptions){ .time_unit_s = 1e-6 }, NULL);

  g_assert_cmpuint(spaced->channels->len, ==, 2);
  g_assert_cmpfloat_with_epsilon(spaced->last_s, 3e-4, 1e-12);
  g_assert_cmpfloat_with_epsilon(scaled->last_s, 20e-6, 1e-12);
}

static void
test_stamps_that_count_down(void)
{
  g_autoptr(PsCapture) owon =
      parse("f", "#,Time(ms),CH1(mV)\n0,1.0,0\n1,0.0,1000\n2,-1.0,3000\n", -1, NULL, NULL);
  g_autoptr(PsCapture) sorted =
      parse("f", "Time(ms),CH1(mV)\n1.0,0\n0.0,1000\n-1.0,3000\n", -1, NULL, NULL);

  g_assert_cmpfloat(owon->first_s, ==, 0.001);
  g_assert_cmpfloat(ps_wave_value_at(ps_capture_channel(owon, 0)->wave, 0.002), ==, 3);
  g_assert_cmpfloat(ps_wave_value_at(ps_capture_channel(sorted, 0)->wave, 0.002), ==, 0);
  g_assert_cmpuint(owon->notes->len + sorted->notes->len, ==, 2);
}

static void
test_limits(void)
{
  g_autofree char *long_line = g_strnfill(3 * PS_CAPTURE_MAX_LINE, '1');
  g_autoptr(GString) wide = g_string_new(NULL);
  g_autoptr(GError) error = NULL;

  g_assert_null(parse("f", long_line, -1, NULL, &error));
  g_assert_error(error, PS_ERROR, PS_ERROR_TOO_LARGE);
  g_clear_error(&error);
  for (int i = 0; i < 3 * (PS_CAPTURE_MAX_COLUMNS + 1); i++)
    g_string_append(wide, (i + 1) % (PS_CAPTURE_MAX_COLUMNS + 1) ? "1.5," : "1.5\n");
  g_assert_null(parse("f", wide->str, -1, NULL, &error));
  g_assert_error(error, PS_ERROR, PS_ERROR_TOO_LARGE);
}

/* Long enough to cross chunks and threads. strtod() and a plain loop are the references. */
static void
test_random_table(void)
{
  static const char *const formats[] = { "%.3f", "%+.6E", "%.17g", "%g", "%.0f" };
  const guint rows = 200000;
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);
  g_autoptr(GString) text = g_string_new("Time (s),A\n");
  g_autofree float *values = g_new(float, rows);
  g_autofree double *times = g_new(double, rows);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint r = 0; r < rows; r++) {
    times[r] = r ? times[r - 1] + (r % 5000 ? g_rand_double_range(rand, 1e-9, 1e-7) : 1) : 0;
    g_string_append(text, g_ascii_dtostr(number, sizeof number, times[r]));
    g_snprintf(number, sizeof number, formats[r % G_N_ELEMENTS(formats)],
               g_rand_double_range(rand, -50, 50));
    g_string_append_printf(text, ",%s\n", number);
    values[r] = (float) g_ascii_strtod(number, NULL);
  }

  g_autoptr(PsCapture) capture = parse("f", text->str, -1, NULL, NULL);
  const PsWave *wave = ps_capture_channel(capture, 0)->wave;
  g_assert_cmpuint(wave->length, ==, rows);
  for (guint r = 0; r < rows; r++) {
    g_assert_cmpfloat(wave->values[r], ==, values[r]);
    g_assert_cmpfloat_with_epsilon(ps_times_get(wave->times, r), times[r], r % 5000 ? 1e-10 : 1e-3);
  }
  for (int round = 0; round < 200; round++) {
    guint first = g_rand_int_range(rand, 0, (int) rows - 1),
          end = first + 1 + g_rand_int_range(rand, 0, (int) (rows - first)) / (1 << round % 12);
    float most = -INFINITY;
    for (guint r = first; r < end; r++)
      most = MAX(most, values[r]);
    g_assert_cmpfloat(ps_wave_extremes(wave, first, end).max, ==, most);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS(dialects); i++) {
    g_autofree char *path = g_strconcat("/tables/dialect/", dialects[i].name, NULL);
    g_test_add_data_func(path, GSIZE_TO_POINTER(i), test_dialect);
  }
  g_test_add_func("/tables/refusals", test_refusals);
  g_test_add_func("/tables/options-settle-the-time-base", test_options_settle_the_time_base);
  g_test_add_func("/tables/stamps-that-count-down", test_stamps_that_count_down);
  g_test_add_func("/tables/limits", test_limits);
  g_test_add_func("/tables/random-table", test_random_table);
  return g_test_run();
}
