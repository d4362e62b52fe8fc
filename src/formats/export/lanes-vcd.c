#include <glib/gi18n.h>

#include "formats/export/export.h"
#include "model/error.h"
#include "model/text.h"

#define MAX_PIXELS 8e6 /* about a gigabyte of text */
#define MAX_WIRES (1 + 2 * PS_LVDS_LANES)

static void
append_header(GString *text, const PsLaneVector *vector)
{
  g_string_append_printf(text,
                         "$version Panelscope $end\n$comment %s, slot 0 first $end\n$timescale 1 "
                         "ps $end\n$scope module lvds $end\n$var wire 1 a clk $end\n",
                         ps_format_names[vector->format]);
  for (int lane = 0; lane < vector->links * PS_LVDS_LANES; lane++)
    if (lane % PS_LVDS_LANES < ps_format_lanes(vector->format))
      g_string_append_printf(text, "$var wire 1 %c lane%d $end\n", 'b' + lane, lane);
  g_string_append(text, "$upscope $end\n$enddefinitions $end\n");
}

/* Appends the wires that differ from @levels, under their time. */
static void
append_slot(GString *text,
            const PsLaneVector *vector,
            const PsWord *words,
            int slot,
            double time_ps,
            int *levels)
{
  gboolean stamped = FALSE;

  for (int wire = 0; wire <= vector->links * PS_LVDS_LANES; wire++) {
    int lane = (wire - 1) % PS_LVDS_LANES;
    int level =
        ps_lane_bit(wire ? words[(wire - 1) / PS_LVDS_LANES].lane[lane] : PS_LVDS_CLOCK, slot);
    if (level == levels[wire] || lane >= ps_format_lanes(vector->format))
      continue;
    if (!stamped)
      g_string_append_printf(text, "#%" G_GINT64_FORMAT "\n", (gint64) round(time_ps));
    stamped = TRUE;
    levels[wire] = level;
    const char change[] = { (char) ('0' + level), (char) ('a' + wire), '\n' };
    g_string_append_len(text, change, sizeof change);
  }
}

GBytes *
ps_export_lanes(const PsLaneVector *vector, GError **error)
{
  gint64 line = (gint64) ps_axis_total(&vector->timing.h), first = vector->first_line * line,
         count = (vector->last_line + 1) * line - first;
  double slot_ps = 1e12 * vector->links / vector->timing.clock_hz / PS_LVDS_SLOTS, slots = 0;
  int levels[MAX_WIRES];

  if (count <= 0 || (double) count > MAX_PIXELS || line % vector->links) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
                _("a test vector takes one line or more, up to %s pixels in all; dual link needs "
                  "an even line"),
                PS_NUM(MAX_PIXELS));
    return NULL;
  }

  GString *text = g_string_new(NULL);
  append_header(text, vector);
  for (int wire = 0; wire < MAX_WIRES; wire++)
    levels[wire] = -1;
  for (gint64 index = first; index < first + count; index += vector->links) {
    PsWord words[2] = { vector->word(vector->word_data, index),
                        vector->word(vector->word_data, index + vector->links - 1) };
    for (int slot = 0; slot < PS_LVDS_SLOTS; slot++)
      append_slot(text, vector, words, slot, slots++ * slot_ps, levels);
  }
  g_string_append_printf(text, "#%" G_GINT64_FORMAT "\n", (gint64) round(slots * slot_ps));
  return g_string_free_to_bytes(text);
}
