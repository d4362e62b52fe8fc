#include <string.h>

#include "check/check.h"
#include "check/interval.h"
#include "check/solve/fix.h"
#include "model/text.h"

#define MOST_PUSHES 200
#define LEAST_GAP_MS 1.0

/* One occurrence of an interval that is out of its limits. */
typedef struct {
  PsStep *from, *to;
  double change_ms; /* by how much its length must change */
} Breach;

static PsStep *
step_near(PsDesign *design, const PsEvent *event, double time_ms)
{
  const char *id = ps_panel_signal(design->panel, event->signal)->id;
  PsStep *nearest = NULL;

  for (guint i = 0; i < design->sequence->len; i++) {
    PsStep *step = ps_sequence_step(design->sequence, i);
    if (step->rising == event->rising && ps_name_equal(step->signal, id) &&
        fabs(step->at_ms.nominal + step->ramp_ms.nominal * event->point / 2 - time_ms) < 1e-6)
      nearest = step;
  }
  return nearest;
}

/* The first breach of any interval whose rule id is among @ids. */
static gboolean
find_breach(PsDesign *design, const GPtrArray *ids, Breach *breach)
{
  g_autoptr(PsTrace) trace = ps_check_trace(design);

  for (guint i = 0; i < design->panel->intervals->len; i++) {
    const PsInterval *interval = ps_panel_interval(design->panel, i);
    g_autofree char *id = g_strconcat("sequence.", interval->name, NULL);
    for (guint r = 0; r < interval->readings->len &&
                      g_ptr_array_find_with_equal_func((GPtrArray *) ids, id, g_str_equal, NULL);
         r++) {
      g_autoptr(GArray) found = ps_interval_measure(interval, r, design->variant, trace);
      for (guint m = 0; m < found->len; m++) {
        const PsMeasurement *one = &g_array_index(found, PsMeasurement, m);
        gboolean too_close = FALSE;
        PsJudgement judgement =
            ps_measurement_judge(one, interval->limits, design->variant, &too_close);
        *breach = (Breach){ step_near(design, &one->reading.from, one->from_ms),
                            step_near(design, &one->reading.to, one->to_ms),
                            ps_judgement_target(&judgement) - judgement.value };
        if (ps_status_is_problem(one->status) && breach->from && breach->to)
          return TRUE;
      }
    }
  }
  return FALSE;
}

static void
shift(PsSpread *spread, double by_ms)
{
  double nominal = round((spread->nominal + by_ms) * 1e6) / 1e6;

  *spread = (PsSpread){ nominal, nominal - (spread->nominal - spread->min),
                        nominal + (spread->max - spread->nominal) };
}

/* Applies @mend to one breach after the other. */
static gboolean
mend_each(PsDesign *design, const GPtrArray *ids, void (*mend)(PsDesign *, const Breach *))
{
  Breach breach;
  int count = 0;

  for (; count < MOST_PUSHES && find_breach(design, ids, &breach); count++)
    mend(design, &breach);
  return count > 0;
}

static gboolean
mend_own(PsDesign *design, const PsFinding *finding, void (*mend)(PsDesign *, const Breach *))
{
  g_autoptr(GPtrArray) ids = g_ptr_array_new();

  g_ptr_array_add(ids, finding->id);
  return mend_each(design, ids, mend);
}

static void
move_edge(PsDesign *design, const Breach *breach)
{
  shift(breach->from == breach->to ? &breach->to->ramp_ms : &breach->to->at_ms, breach->change_ms);
}

static void
move_rest(PsDesign *design, const Breach *breach)
{
  double since_ms = breach->to->at_ms.nominal;

  for (guint i = 0; i < design->sequence->len; i++) {
    PsStep *step = ps_sequence_step(design->sequence, i);
    if (step != breach->to && step != breach->from && step->at_ms.nominal >= since_ms)
      shift(&step->at_ms, breach->change_ms);
  }
  move_edge(design, breach);
}

/* Edges only ever move later, so this ends wherever the limits can be met at all. */
static void
push_edge(PsDesign *design, const Breach *breach)
{
  PsStep *pushed = breach->change_ms > 0 ? breach->to : breach->from;
  double since_ms = pushed->at_ms.nominal, overlap_ms = 0;

  if (breach->from == breach->to)
    move_edge(design, breach);
  else
    shift(&pushed->at_ms, fabs(breach->change_ms));
  for (int moving = 0; moving < 2; moving++)
    for (guint i = 0; i < design->sequence->len; i++) {
      PsStep *step = ps_sequence_step(design->sequence, i);
      if (step == pushed || step->at_ms.nominal < since_ms ||
          !g_str_equal(step->signal, pushed->signal))
        continue;
      if (moving)
        shift(&step->at_ms, overlap_ms);
      else
        overlap_ms = MAX(overlap_ms, pushed->at_ms.nominal + pushed->ramp_ms.nominal +
                                         LEAST_GAP_MS - step->at_ms.nominal);
    }
}

gboolean
ps_remedy_move_edge(PsDesign *design, const PsFinding *finding)
{
  return mend_own(design, finding, move_edge);
}

gboolean
ps_remedy_move_rest(PsDesign *design, const PsFinding *finding)
{
  return mend_own(design, finding, move_rest);
}

/* Follows the change through every interval that it breaks. Other broken ones are left alone,
 * unless @finding is about the sequence as a whole. */
gboolean
ps_remedy_push_edges(PsDesign *design, const PsFinding *finding)
{
  g_autoptr(GPtrArray) findings = ps_check(design);
  g_autoptr(GPtrArray) ids = g_ptr_array_new();
  gboolean whole = TRUE;

  for (guint i = 0; i < design->panel->intervals->len; i++)
    whole &=
        !g_str_equal(ps_panel_interval(design->panel, i)->name, finding->id + strlen("sequence."));
  for (guint i = 0; i < findings->len; i++) {
    const PsFinding *other = findings->pdata[i];
    if (whole || !ps_status_is_problem(other->status) || g_str_equal(other->id, finding->id))
      g_ptr_array_add(ids, other->id);
  }
  return mend_each(design, ids, push_edge);
}
