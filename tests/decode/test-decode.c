/* Recorded lanes, from a transmitter that Icarus Verilog simulates and from the test vector. */
#include "formats/capture/capture-file.h"
#include "formats/export/export.h"
#include "render/lane-video.h"
#include "support/support.h"

static void
assert_axis(const PsAxis *axis, int active, int front, int sync, int back)
{
  g_assert_cmpfloat(axis->active, ==, active);
  g_assert_cmpfloat(axis->front, ==, front);
  g_assert_cmpfloat(axis->sync, ==, sync);
  g_assert_cmpfloat(axis->back, ==, back);
}

static PsLaneWords *
decode(const char *map, PsLaneVideo *video)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(test_scratch("lanes.vcd"), NULL, &error);

  g_assert_no_error(error);
  PsLaneWords *words = ps_lane_words_read(capture, map, &error);
  g_assert_no_error(error);
  ps_lane_video_find(words, 0, video, &error);
  g_assert_no_error(error);
  return words;
}

static void
test_icarus_transmitter(void)
{
  static const PsFormat formats[] = { PS_FORMAT_JEIDA_18, PS_FORMAT_JEIDA_24, PS_FORMAT_VESA_24 };

  if (!test_needs_tool("iverilog"))
    return;
  for (int f = 0; f < 3; f++) {
    g_autofree char *parameter = g_strdup_printf("-Ptransmitter.FORMAT=%d", f);
    g_autoptr(TestRun) compiled = test_run("iverilog", parameter, "-o", "tx",
                                           test_source("tests/decode/transmitter.v"), NULL);
    g_autoptr(TestRun) simulated = test_run("vvp", "tx", NULL);
    PsLaneVideo video;

    g_assert_cmpint(compiled->status, ==, 0);
    g_assert_cmpint(simulated->status, ==, 0);
    g_autoptr(PsLaneWords) words =
        decode("clk=clk,lane0=tx[1],lane1=tx[2],lane2=tx[3],lane3=tx[4]", &video);
    g_autoptr(PsFrame) picture = ps_lane_video_picture(words, &video, formats[f]);
    int mask = f == 0 ? 0xfc : 0xff;

    g_assert_cmpfloat_with_epsilon(words->clock_hz, 1 / 14e-9, 1e3);
    assert_axis(&video.timing.h, 16, 2, 4, 6);
    assert_axis(&video.timing.v, 6, 1, 2, 3);
    for (int y = 0; y < 6; y++)
      for (int x = 0; x < 16; x++) {
        g_assert_cmpint(ps_frame_row(picture, 0, y)[x] & mask, ==, (13 * x + y) & mask);
        g_assert_cmpint(ps_frame_row(picture, 1, y)[x] & mask, ==, (41 * y + x) & mask);
        g_assert_cmpint(ps_frame_row(picture, 2, y)[x] & mask, ==, (255 - 7 * x - 19 * y) & mask);
      }
  }
}

static PsWord
random_timing_word(gpointer data, gint64 index)
{
  const PsTiming *timing = data;
  gint64 line = (gint64) ps_axis_total(&timing->h),
         frame = line * (gint64) ps_axis_total(&timing->v);
  int at = (int) ((index % frame + frame) % frame);
  PsPixel pixel = { { at % line, at / line, 0 } };

  ps_timing_controls(timing, at % line, at / line, &pixel.de, &pixel.hs, &pixel.vs);
  return ps_lvds_serialise(PS_FORMAT_VESA_24, &pixel);
}

static void
test_random_vectors_read_back(void)
{
  g_autoptr(GRand) dice = g_rand_new_with_seed(4);
  g_autoptr(PsDesign) design = test_design("B101EW01-V0", NULL);
  PsTiming timing = design->timing;

  for (int round = 0; round < 20; round++) {
    int n[8];
    for (int i = 0; i < 8; i++)
      n[i] = 2 * g_rand_int_range(dice, i % 4 ? 1 : 8, i % 4 ? 4 : 16);
    timing.h.active = n[0], timing.h.front = n[1], timing.h.sync = n[2], timing.h.back = n[3];
    timing.v.active = n[4], timing.v.front = n[5], timing.v.sync = n[6], timing.v.back = n[7];
    PsLaneVector vector = { timing, PS_FORMAT_VESA_24,  1 + round % 2, -20,
                            120,    random_timing_word, &timing };
    g_autoptr(GBytes) vcd = ps_export_lanes(&vector, NULL);
    PsLaneVideo video;

    test_write("lanes.vcd", g_bytes_get_data(vcd, NULL), (gssize) g_bytes_get_size(vcd));
    g_autoptr(PsLaneWords) words = decode(NULL, &video);
    g_autoptr(PsFrame) picture = ps_lane_video_picture(words, &video, PS_FORMAT_VESA_24);
    g_assert_cmpint(words->links, ==, vector.links);
    assert_axis(&video.timing.h, n[0], n[1], n[2], n[3]);
    assert_axis(&video.timing.v, n[4], n[5], n[6], n[7]);
    for (int x = 0; x < n[0]; x++)
      g_assert_cmpint(ps_frame_row(picture, 0, n[4] - 1)[x], ==, x);
  }
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/decode/icarus-transmitter", test_icarus_transmitter);
  g_test_add_func("/decode/random-vectors-read-back", test_random_vectors_read_back);
  return g_test_run();
}
