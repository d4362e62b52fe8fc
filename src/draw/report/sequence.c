/* The scope: the design, each captured take, and each violation close up. */
#include <glib/gi18n.h>

#include "draw/report/sections.h"
#include "draw/scope/figure.h"
#include "model/text.h"

#define OVERVIEW_HEIGHT 420.0
#define CLOSE_UP_HEIGHT 320.0
#define EXTRA_LANE 24.0

typedef struct {
  const PsSubject *subject;
  PsFinding frame; /* only its status, its take and its times are set */
} View;

static void
draw_view(cairo_t *cr, double width, double height, gconstpointer data)
{
  const View *view = data;

  ps_scope_draw_finding(cr, width, height, &ps_palette_print, view->subject->design,
                        view->subject->findings, &view->frame);
}

static void
add_view(PsDoc *doc,
         const PsSubject *subject,
         const PsFinding *frame,
         const char *caption,
         const char *description)
{
  View view = { subject,
                { .status = frame->status,
                  .take = frame->take,
                  .from_ms = frame->from_ms,
                  .to_ms = frame->to_ms } };
  guint extra = subject->design->panel->signals->len - PS_N_COMMON_SIGNALS;
  double height =
      (ps_known(frame->from_ms) ? CLOSE_UP_HEIGHT : OVERVIEW_HEIGHT) + EXTRA_LANE * extra;

  ps_doc_add_figure(doc, caption, description, height, draw_view, g_memdup2(&view, sizeof view));
}

static void
add_overview(PsDoc *doc, const PsSubject *subject, int take, const char *caption)
{
  g_autoptr(PsScopeScene) scene =
      ps_scope_scene_new_for_take(subject->design, subject->findings, take);
  g_autofree char *description = ps_scope_scene_describe(scene);

  add_view(doc, subject, &(PsFinding){ .take = take, .from_ms = NAN, .to_ms = NAN }, caption,
           description);
}

static gboolean
is_guessed(const PsTake *take, int signal)
{
  for (guint i = 0; i < take->oddities->len; i++) {
    const PsOddity *oddity = &g_array_index(take->oddities, PsOddity, i);
    if (oddity->kind == PS_ODDITY_GUESS && oddity->signal == signal)
      return TRUE;
  }
  return FALSE;
}

/* The coarsest that any of its edges is known to; NAN where none says. */
static double
resolution_ms(const PsTrack *track)
{
  double worst = 0;

  for (guint i = 0; i < track->edges->len; i++)
    worst = MAX(worst, ps_track_edge(track, i)->resolution_ms);
  return worst > 0 ? worst : NAN;
}

static void
add_channels(PsDoc *doc, const PsDesign *design, const PsTake *take)
{
  const PsColumn columns[] = {
    { _("Signal"), 14, PS_COLUMN_LABEL },
    { _("File and channel"), 44 },
    { _("Matched"), 18 },
    { _("Edges"), 9, PS_COLUMN_NUMBER },
    { _("Resolution"), 15, PS_COLUMN_NUMBER },
    { 0 },
  };
  PsBlock *table = ps_doc_add_table(doc, columns);

  for (int s = 0; s < (int) design->panel->signals->len; s++) {
    const char *label = ps_panel_signal(design->panel, s)->label;
    int index = ps_measured_signal(design->measured, design->panel, s);
    const PsTrack *track = index >= 0 ? &take->trace->tracks[index] : NULL;
    if (!track || !track->present)
      ps_block_add_row(table, label, _("Not captured"), "", "", "");
    else
      ps_block_add_row(table, label, take->probes[index].origin ? take->probes[index].origin : "–",
                       is_guessed(take, index) ? _("By a guess") : _("Named or mapped"),
                       PS_NUM(track->edges->len), PS_AMOUNT(resolution_ms(track), "ms"));
  }
}

gboolean
ps_report_has_samples(const PsTake *take)
{
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++)
    if (take->probes[s].wave)
      return TRUE;
  return FALSE;
}

static void
add_take(PsDoc *doc, const PsSubject *subject, guint index)
{
  const PsTake *take = ps_measured_take(subject->design->measured, index);
  g_autofree char *title = g_strdup_printf(_("As captured: take %u"), index + 1);
  g_autofree char *caption = g_strjoin(
      " ",
      ps_report_has_samples(take)
          ? _("The recorded samples.")
          : _("Redrawn from the edges that the design file keeps; it does not keep the samples."),
      subject->design->sequence->len ? _("The designed sequence is the dashed line behind.") : NULL,
      NULL);

  ps_doc_add(doc, PS_BLOCK_SUBHEADING, title);
  add_overview(doc, subject, (int) index, caption);
  add_channels(doc, subject->design, take);
}

static void
add_close_ups(PsDoc *doc, const PsSubject *subject)
{
  guint count = 0;

  for (PsStatus status = PS_STATUS_FAIL; status >= PS_STATUS_WARN; status--)
    for (guint i = 0; i < subject->findings->len; i++) {
      const PsFinding *finding = subject->findings->pdata[i];
      if (finding->status != status || !ps_known(finding->from_ms))
        continue;
      g_autofree char *title = ps_report_title(finding);
      g_autofree char *gist = ps_finding_gist(finding);
      g_autofree char *where = finding->take < 0 ? g_strdup(_("as designed"))
                                                 : g_strdup_printf(_("take %d"), finding->take + 1);
      g_autofree char *whole =
          g_strdup_printf("%s · %s (%s) · %s", ps_status_label(status), title, where, gist);
      g_autofree char *caption = ps_text_plain(whole, 600);
      if (count++ == 0)
        ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("Each violation, close up"));
      add_view(doc, subject, finding, caption, finding->message);
    }
}

void
ps_report_sequence(PsDoc *doc, const PsSubject *subject)
{
  const PsDesign *design = subject->design;

  ps_doc_add(doc, PS_BLOCK_HEADING, _("Power sequence"));
  if (design->sequence->len == 0 && !design->measured) {
    ps_doc_add(doc, PS_BLOCK_PARAGRAPH,
               _("The design has no power sequence, and no capture was given."));
    return;
  }
  ps_doc_add(doc, PS_BLOCK_PARAGRAPH,
             _("As in a datasheet, time is not to scale: every gap between edges gets room. A "
               "shaded span breaks a rule."));
  if (design->sequence->len) {
    ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("As designed"));
    add_overview(doc, subject, -1, _("A plan, not a measurement."));
  }
  for (guint i = 0; design->measured && i < design->measured->takes->len; i++)
    add_take(doc, subject, i);
  add_close_ups(doc, subject);
}
