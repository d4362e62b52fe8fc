/* Sessions as sigrok-cli writes them, and ones that are cut short or unpack to too much. */
#include "formats/capture/capture-file.h"
#include "model/error.h"
#include "support/support.h"

static void
test_session_from_sigrok_cli(void)
{
  if (!test_needs_tool("sigrok-cli"))
    return;
  test_write("in.csv", "vdd,pwm\n0,0\n0,0\n1,0\n1,0\n1,1\n1,1\n", -1);
  g_autoptr(TestRun) run =
      test_run("sigrok-cli", "-I", "csv:samplerate=1000", "-i", "in.csv", "-o", "s.sr", NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(test_scratch("s.sr"), NULL, &error);

  g_assert_cmpint(run->status, ==, 0);
  g_assert_no_error(error);
  g_assert_cmpuint(capture->channels->len, ==, 2);
  for (guint c = 0; c < 2; c++) {
    const PsWave *wave = ps_capture_channel(capture, c)->wave;
    gsize i = 0;
    while (i + 1 < wave->length && wave->values[i] == 0)
      i++;
    g_assert_cmpfloat_with_epsilon(ps_times_get(wave->times, i), 0.002 * (c + 1), 1e-9);
  }
}

/* Runs @script, which writes s.sr through the zipfile @z, and gives the reason for refusing it. */
static GError *
refusal(const char *script)
{
  g_autofree char *whole = g_strconcat("import zipfile, os\nz = zipfile.ZipFile('s.sr', 'w', "
                                       "zipfile.ZIP_DEFLATED)\nz.writestr('version', '2')\n",
                                       script, NULL);
  g_autoptr(TestRun) run = test_run("python3", "-c", whole, NULL);
  GError *error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(test_scratch("s.sr"), NULL, &error);

  g_assert_cmpint(run->status, ==, 0);
  g_assert_null(capture);
  return error;
}

#define METADATA                                                                                   \
  "z.writestr('metadata', '[device 1]\\ncapturefile=logic-1\\ntotal probes=1\\nsamplerate=1 "      \
  "kHz\\nprobe1=a\\nunitsize=1\\n')\n"

static void
test_refusals(void)
{
  g_autoptr(GError) metadata = refusal("z.writestr('metadata', ' ' * (2 << 20))\nz.close()");
  g_autoptr(GError) cut = refusal(
      METADATA "z.writestr('logic-1-1', os.urandom(99999))\nz.close()\nos.truncate('s.sr', 50000)");
  /* The entry's header is written again, to claim 9 GiB. */
  g_autoptr(GError) huge =
      refusal(METADATA "z.writestr('logic-1-1', bytes(999))\ni = z.filelist[-1]\ni.file_size = 9 "
                       "<< 30\nz.fp.seek(i.header_offset)\nz.fp.write(i.FileHeader(True) + "
                       "bytes(99))\nz.start_dir = z.fp.tell()\nz.close()");

  g_assert_error(metadata, PS_ERROR, PS_ERROR_TOO_LARGE);
  assert_contains(cut->message, "s.sr");
  assert_contains(huge->message, "8 GiB");
}

int
main(int argc, char **argv)
{
  test_init(&argc, &argv);
  g_test_add_func("/sigrok/session-from-sigrok-cli", test_session_from_sigrok_cli);
  g_test_add_func("/sigrok/refusals", test_refusals);
  return g_test_run();
}
