#include "formats/export/software.h"
#include "model/text.h"

static void
append_axis(GString *text, const PsAxis *axis)
{
  g_string_append_printf(
      text, "  %s %s %s %s", PS_NUM(axis->active), PS_NUM(axis->active + axis->front),
      PS_NUM(axis->active + axis->front + axis->sync), PS_NUM(ps_axis_total(axis)));
}

GBytes *
ps_export_modeline(const PsDesign *design, GError **error)
{
  PsTiming t;

  if (!ps_export_timing(design, &t, error))
    return NULL;

  GString *text = ps_export_begin(design, &t, "# ", "");
  g_string_append_printf(text, "Modeline \"%sx%s_%s\"  %s", PS_NUM(t.h.active), PS_NUM(t.v.active),
                         ps_digits(ps_timing_frame_rate(&t), 4).str, PS_EXACT(t.clock_hz / 1e6));
  append_axis(text, &t.h);
  append_axis(text, &t.v);
  g_string_append_printf(text, " %chsync %cvsync%s\n", t.h.sync_positive ? '+' : '-',
                         t.v.sync_positive ? '+' : '-', t.interlaced ? " interlace" : "");
  return g_string_free_to_bytes(text);
}
