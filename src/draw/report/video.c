/* The video timing and the EDID. */
#include <glib/gi18n.h>

#include "draw/frame-diagram.h"
#include "draw/report/sections.h"
#include "edid/design-timing.h"
#include "edid/edid.h"
#include "formats/input.h"
#include "model/text.h"

#define FRAME_HEIGHT 380.0
#define HEX_ROW 16

static void
draw_frame(cairo_t *cr, double width, double height, gconstpointer data)
{
  const PsSubject *subject = data;
  PsTiming timing = ps_design_timing(subject->design);

  ps_draw_frame_diagram(cr, width, height, &timing, subject->findings, &ps_palette_print);
}

static void
add_axis(PsBlock *table, const char *label, const PsAxis *axis)
{
  ps_block_add_row(table, label, PS_NUM(axis->active), PS_NUM(axis->front), PS_NUM(axis->sync),
                   PS_NUM(axis->back), PS_NUM(ps_axis_blanking(axis)), PS_NUM(ps_axis_total(axis)));
}

void
ps_report_timing(PsDoc *doc, const PsSubject *subject)
{
  const PsColumn columns[] = {
    { _("Axis"), 22, PS_COLUMN_LABEL },         { _("Active"), 13, PS_COLUMN_NUMBER },
    { _("Front porch"), 13, PS_COLUMN_NUMBER }, { _("Sync"), 13, PS_COLUMN_NUMBER },
    { _("Back porch"), 13, PS_COLUMN_NUMBER },  { _("Blanking"), 13, PS_COLUMN_NUMBER },
    { _("Total"), 13, PS_COLUMN_NUMBER },       { 0 },
  };
  PsTiming timing = ps_design_timing(subject->design);

  ps_doc_add(doc, PS_BLOCK_HEADING, _("Video timing"));
  if (!ps_timing_is_complete(&timing)) {
    ps_doc_add(doc, PS_BLOCK_PARAGRAPH, _("The design has no complete timing."));
    return;
  }

  g_autofree char *description = ps_frame_diagram_describe(&timing);
  ps_doc_add_figure(doc, description, description, FRAME_HEIGHT, draw_frame,
                    g_memdup2(subject, sizeof *subject));
  PsBlock *table = ps_doc_add_table(doc, columns);
  add_axis(table, _("Horizontal, pixels"), &timing.h);
  add_axis(table, _("Vertical, lines"), &timing.v);
}

static void
add_edid_facts(PsDoc *doc, const PsEdid *edid, GBytes *reference)
{
  PsBlock *facts = ps_doc_add_facts(doc);
  g_autofree char *title = ps_edid_title(edid);

  if (edid->size >= PS_EDID_BLOCK) {
    ps_block_add_fact(facts, _("Identity"), _("%s (%s, product 0x%04X), EDID %u.%u"), title,
                      edid->manufacturer, edid->product_code, edid->version, edid->revision);
    ps_block_add_row(facts, _("Base checksum"), edid->checksum_ok ? _("Correct") : _("Wrong"));
  }
  for (guint i = 0; i < edid->timings->len; i++) {
    const PsEdidTiming *entry = ps_edid_timing(edid, i);
    g_autofree char *mode = ps_edid_timing_describe(&entry->timing);
    g_autofree char *porches = ps_edid_porches_describe(&entry->timing);
    ps_block_add_fact(facts, entry->preferred ? _("Preferred timing") : _("Timing"), "%s\n%s", mode,
                      porches);
  }
  if (reference) {
    g_autoptr(GArray) differences = ps_edid_differences(edid, reference);
    g_autofree char *text = ps_edid_differences_describe(differences);
    ps_block_add_row(facts, _("Comparison"), text);
  }
  for (guint i = 0; i < edid->remarks->len; i++)
    ps_block_add_row(facts,
                     ps_edid_remark(edid, i)->severity == PS_EDID_FAULT ? _("Fault") : _("Note"),
                     ps_edid_remark(edid, i)->text);
}

/* One box for each block of the EDID. */
static void
add_hex(PsDoc *doc, GBytes *bytes)
{
  g_auto(GStrv) rows = ps_hex_rows(bytes);
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; rows[i]; i++) {
    g_string_append_printf(text, "%s%04x:  %s", text->len ? "\n" : "", i * HEX_ROW, rows[i]);
    if (!rows[i + 1] || (i + 1) * HEX_ROW % PS_EDID_BLOCK == 0) {
      ps_doc_add(doc, PS_BLOCK_CODE, text->str);
      g_string_truncate(text, 0);
    }
  }
}

void
ps_report_edid(PsDoc *doc, const PsSubject *subject)
{
  const PsDesign *design = subject->design;
  GBytes *bytes = ps_design_get_edid(design);

  ps_doc_add(doc, PS_BLOCK_HEADING, _("EDID"));
  if (!bytes) {
    ps_doc_add(doc, PS_BLOCK_PARAGRAPH, _("Neither the design nor the panel file has an EDID."));
    return;
  }

  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
  ps_doc_add(doc, PS_BLOCK_PARAGRAPH,
             design->edid ? _("This EDID belongs to the design: it was imported or edited.")
                          : _("This is the EDID in the panel file. None was read from a real "
                              "panel, and no rule checks it."));
  add_edid_facts(doc, edid, design->edid ? design->panel->edid : NULL);
  add_hex(doc, bytes);
}
