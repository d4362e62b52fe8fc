#include "model/measured.h"

#include "model/array.h"
#include "model/text.h"

const char *const ps_oddity_names[] = { "dip", "glitch", "guess", "clipped", "time-base", NULL };

static void
file_clear(gpointer data)
{
  g_free(((PsInputFile *) data)->name);
  g_free(((PsInputFile *) data)->sha256);
}

GArray *
ps_input_files_new(void)
{
  return ps_array_new(sizeof(PsInputFile), file_clear);
}

void
ps_input_files_add(GArray *files, const char *name, const char *sha256)
{
  *(PsInputFile *) ps_array_add(files) = (PsInputFile){ g_strdup(name), g_strdup(sha256) };
}

static void
take_clear(gpointer data)
{
  PsTake *take = data;

  ps_trace_unref(take->trace);
  for (int s = 0; s < PS_PANEL_MAX_SIGNALS; s++) {
    g_free(take->probes[s].origin);
    g_clear_pointer(&take->probes[s].wave, ps_wave_unref);
  }
  g_array_unref(take->levels);
  g_array_unref(take->oddities);
}

PsMeasured *
ps_measured_new(void)
{
  PsMeasured *measured = g_atomic_rc_box_new0(PsMeasured);

  measured->signals = g_ptr_array_new_with_free_func(g_free);
  measured->takes = ps_array_new(sizeof(PsTake), take_clear);
  measured->files = ps_input_files_new();
  return measured;
}

PsMeasured *
ps_measured_ref(PsMeasured *measured)
{
  return g_atomic_rc_box_acquire(measured);
}

static void
measured_clear(gpointer data)
{
  PsMeasured *measured = data;

  g_ptr_array_unref(measured->signals);
  g_array_unref(measured->takes);
  g_array_unref(measured->files);
}

void
ps_measured_unref(PsMeasured *measured)
{
  g_atomic_rc_box_release_full(measured, measured_clear);
}

PsTake *
ps_measured_add_take(PsMeasured *measured)
{
  PsTake *take = ps_array_add(measured->takes);

  take->trace = ps_trace_new();
  take->levels = ps_array_new(sizeof(PsLevelReading), NULL);
  take->oddities = ps_array_new(sizeof(PsOddity), NULL);
  return take;
}

int
ps_measured_signal(const PsMeasured *measured, const PsPanel *panel, int signal)
{
  for (guint s = 0; s < measured->signals->len; s++)
    if (ps_name_equal(measured->signals->pdata[s], ps_panel_signal(panel, signal)->id))
      return (int) s;
  return -1;
}

void
ps_track_copy(PsTrack *to, const PsTrack *from, double shift_ms, double blur_ms)
{
  *to = (PsTrack){ from->present, from->starts_high, from->first_ms + shift_ms,
                   from->last_ms + shift_ms, g_array_set_size(to->edges, 0) };
  for (guint i = 0; i < from->edges->len; i++) {
    PsEdge edge = *ps_track_edge(from, i);
    edge.at_ms = ps_spread_exact(edge.at_ms.nominal + shift_ms);
    edge.resolution_ms += blur_ms;
    g_array_append_val(to->edges, edge);
  }
}

PsTrace *
ps_measured_trace(const PsMeasured *measured, guint take, const PsPanel *panel)
{
  PsTrace *trace = ps_trace_new();

  for (int s = 0; s < (int) panel->signals->len; s++) {
    int index = ps_measured_signal(measured, panel, s);
    if (index >= 0)
      ps_track_copy(&trace->tracks[s], &ps_measured_take(measured, take)->trace->tracks[index], 0,
                    0);
  }
  return trace;
}
