#include <math.h>
#include <string.h>

#include "formats/capture/capture-file.h"
#include "support/support.h"

#define HEADER                                                                                     \
  "$timescale 1 fs $end $scope module tb $end $var wire 1 # a $end $var wire 1 # alias "           \
  "$end\n$var reg 4 $ n [3:0] $end $var real 64 long v $end $enddefinitions $end\n"

static PsCapture *
parse(const char *text, GError **error)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

  return ps_capture_parse(bytes, "t.vcd", NULL, error);
}

static void
test_values(void)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = parse(HEADER "#0 x# b101\n$ r3.25 long #9 1# b1", NULL);

  g_assert_true(ps_capture_channel(capture, 0)->wave == ps_capture_channel(capture, 1)->wave);
  g_assert_true(isnan(ps_capture_channel(capture, 0)->wave->values[0]));
  g_assert_cmpstr(ps_capture_channel(capture, 2)->path, ==, "tb.n[3:0]");
  g_assert_cmpfloat(ps_capture_channel(capture, 2)->wave->max, ==, 5);
  g_assert_cmpfloat(ps_capture_channel(capture, 3)->wave->max, ==, 3.25);
  assert_contains((char *) capture->notes->pdata[0], "cut short");
  g_assert_null(parse(HEADER "#5 1#\n#4 0#\n", &error));
  assert_contains(error->message, "t.vcd:4: the time");
}

/* Bursts with pauses from a nanosecond to a second between them. */
static void
test_edge_times(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);
  g_autoptr(GString) text = g_string_new(HEADER);
  static guint64 ticks[20000];

  for (gsize i = 1; i < G_N_ELEMENTS(ticks); i++) {
    ticks[i] = ticks[i - 1] + (i % 1000 ? (guint64) g_rand_int_range(rand, 1000000, 2000000)
                                        : 1ULL << (20 + i / 650));
    g_string_append_printf(text, "#%" G_GUINT64_FORMAT " %zu#\n", ticks[i], i % 2);
  }
  g_autoptr(PsCapture) capture = parse(text->str, NULL);
  for (gsize i = 1; i < G_N_ELEMENTS(ticks); i++)
    g_assert_cmpfloat_with_epsilon(ps_times_get(ps_capture_channel(capture, 0)->wave->times, i - 1),
                                   (double) ticks[i] * 1e-15, 1.1e-12);
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/vcd/values", test_values);
  g_test_add_func("/vcd/edge-times", test_edge_times);
  return g_test_run();
}
