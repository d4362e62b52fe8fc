#include "formats/measured-file.h"

#include <glib/gi18n.h>

#include "model/array.h"
#include "model/design-keys.h"
#include "model/text.h"

#define MAX_ENTRIES 4096

static const char *const doubt_names[] = { "none", "no-ramp", "floor", NULL };

void
ps_input_files_read(PsJson list, GArray *files)
{
  for (guint i = 0, n = ps_json_length(list, MAX_ENTRIES); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    ps_json_object_of(entry, "name", "sha256", "edited");
    *(PsInputFile *) ps_array_add(files) =
        (PsInputFile){ ps_json_dup_line(ps_json_required(entry, "name")),
                       ps_json_dup_line(ps_json_member(entry, "sha256")),
                       ps_json_get_boolean(ps_json_member(entry, "edited")) };
  }
}

void
ps_input_files_write(PsJsonWriter *w, const char *key, const GArray *files)
{
  if (files->len == 0)
    return;
  ps_json_begin_array(w, key, PS_JSON_LINES);
  for (guint i = 0; i < files->len; i++) {
    ps_json_begin_object(w, NULL, PS_JSON_INLINE);
    ps_json_string(w, "name", g_array_index(files, PsInputFile, i).name);
    ps_json_optional_string(w, "sha256", g_array_index(files, PsInputFile, i).sha256);
    if (g_array_index(files, PsInputFile, i).edited)
      ps_json_boolean(w, "edited", TRUE);
    ps_json_end(w);
  }
  ps_json_end(w);
}

static double
read_time(PsJson value, double least)
{
  double time_ms = ps_json_get_number(value);

  if (time_ms < least || fabs(time_ms) > PS_MEASURED_MAX_MS)
    ps_json_fail(value, _("this time is out of order or out of range"));
  return time_ms;
}

static void
read_edges(PsJson list, PsTrack *track)
{
  static const char *const directions[] = { "fall", "rise", NULL };
  double latest_ms = -INFINITY;

  for (guint i = 0, n = ps_json_length(list, PS_SEQUENCE_MAX_EDGES); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    PsEdge *edge = ps_array_add(track->edges);
    ps_json_object_of(entry, "edge", "at_ms", "ramp_ms", "middle", "resolution_ms", "no_start",
                      "no_end", "doubt");
    edge->rising = ps_json_get_choice(ps_json_required(entry, "edge"), directions, 0);
    edge->at_ms =
        ps_spread_exact(latest_ms = read_time(ps_json_required(entry, "at_ms"), latest_ms));
    edge->ramp_ms = ps_spread_exact(ps_or(read_time(ps_json_member(entry, "ramp_ms"), 0), 0));
    edge->middle = fmin(1, ps_or(read_time(ps_json_member(entry, "middle"), 0), 0.5));
    edge->resolution_ms = read_time(ps_json_required(entry, "resolution_ms"), 0);
    edge->no_start = ps_json_get_boolean(ps_json_member(entry, "no_start"));
    edge->no_end = ps_json_get_boolean(ps_json_member(entry, "no_end"));
    edge->doubt = ps_json_get_choice(ps_json_member(entry, "doubt"), doubt_names, PS_DOUBT_NONE);
    if (edge->rising != ((i % 2 == 0) != track->starts_high))
      ps_json_fail(entry, _("a signal rises and falls in turn"));
  }
}

static void
read_levels(PsJson list, PsTake *take, int signal)
{
  for (guint i = 0, n = ps_json_length(list, MAX_ENTRIES); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    ps_json_object_of(entry, "key", "value", "resolution");
    const char *path = ps_json_get_string(ps_json_required(entry, "key"));
    const PsKey *key = path ? ps_key_find(path) : NULL;
    if (!key)
      ps_json_fail(entry, _("this is no key of a design"));
    else
      *(PsLevelReading *) ps_array_add(take->levels) =
          (PsLevelReading){ key->path, signal, ps_json_get_number(ps_json_required(entry, "value")),
                            ps_or(ps_json_get_number(ps_json_member(entry, "resolution")), 0) };
  }
}

static void
read_oddities(PsJson list, PsTake *take, int signal)
{
  for (guint i = 0, n = ps_json_length(list, MAX_ENTRIES); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    ps_json_object_of(entry, "kind", "at_ms", "amount");
    *(PsOddity *) ps_array_add(take->oddities) =
        (PsOddity){ ps_json_get_choice(ps_json_required(entry, "kind"), ps_oddity_names, 0), signal,
                    read_time(ps_json_member(entry, "at_ms"), -INFINITY),
                    ps_json_get_number(ps_json_member(entry, "amount")) };
  }
}

static void
read_signal(PsJson object, const char *id, PsMeasured *measured, PsTake *take)
{
  guint signal = 0;

  if (!g_ptr_array_find_with_equal_func(measured->signals, id, (GEqualFunc) ps_name_equal,
                                        &signal)) {
    signal = measured->signals->len;
    g_ptr_array_add(measured->signals, ps_text_plain(id, 31));
  }
  if (signal >= PS_PANEL_MAX_SIGNALS || take->trace->tracks[signal].present)
    ps_json_fail(object, _("there are too many signals, or this one is given twice"));
  if (!ps_json_object_of(object, "origin", "first_ms", "last_ms", "starts_high", "edges", "levels",
                         "oddities"))
    return;

  PsTrack *track = &take->trace->tracks[signal];
  take->probes[signal].origin = ps_json_dup_line(ps_json_required(object, "origin"));
  track->present = TRUE;
  track->first_ms = read_time(ps_json_required(object, "first_ms"), -INFINITY);
  track->last_ms = read_time(ps_json_required(object, "last_ms"), track->first_ms);
  track->starts_high = ps_json_get_boolean(ps_json_member(object, "starts_high"));
  read_edges(ps_json_member(object, "edges"), track);
  read_levels(ps_json_member(object, "levels"), take, (int) signal);
  read_oddities(ps_json_member(object, "oddities"), take, (int) signal);
}

PsMeasured *
ps_measured_read(PsJson object)
{
  if (!ps_json_object_of(object, "files", "takes"))
    return NULL;

  PsMeasured *measured = ps_measured_new();
  PsJson takes = ps_json_required(object, "takes");
  ps_input_files_read(ps_json_member(object, "files"), measured->files);
  for (guint t = 0, n = ps_json_length(takes, MAX_ENTRIES); t < n; t++) {
    PsJson entry = ps_json_element(takes, t);
    PsTake *take = ps_measured_add_take(measured);
    g_autofree const char **ids = ps_json_keys(entry);
    for (int s = 0; ids[s] && ps_json_ok(entry); s++)
      read_signal(ps_json_member(entry, ids[s]), ids[s], measured, take);
  }
  if (measured->takes->len == 0)
    ps_json_fail(takes, _("there must be at least one take"));
  return measured;
}

/* Nothing is rounded here: a saved design must get the verdict that it had. */
static void
write_edge(PsJsonWriter *w, const PsEdge *edge)
{
  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "edge", edge->rising ? "rise" : "fall");
  ps_json_lossless_number(w, "at_ms", edge->at_ms.nominal);
  if (edge->ramp_ms.nominal > 0) {
    ps_json_lossless_number(w, "ramp_ms", edge->ramp_ms.nominal);
    ps_json_lossless_number(w, "middle", edge->middle);
  }
  ps_json_lossless_number(w, "resolution_ms", edge->resolution_ms);
  if (edge->no_start)
    ps_json_boolean(w, "no_start", TRUE);
  if (edge->no_end)
    ps_json_boolean(w, "no_end", TRUE);
  ps_json_optional_string(w, "doubt", edge->doubt ? doubt_names[edge->doubt] : NULL);
  ps_json_end(w);
}

static void
write_signal(PsJsonWriter *w, const PsTake *take, int signal)
{
  const PsTrack *track = &take->trace->tracks[signal];

  ps_json_string(w, "origin", take->probes[signal].origin);
  ps_json_lossless_number(w, "first_ms", track->first_ms);
  ps_json_lossless_number(w, "last_ms", track->last_ms);
  ps_json_boolean(w, "starts_high", track->starts_high);
  ps_json_begin_array(w, "edges", PS_JSON_LINES);
  for (guint i = 0; i < track->edges->len; i++)
    write_edge(w, ps_track_edge(track, i));
  ps_json_end(w);

  ps_json_begin_array(w, "levels", PS_JSON_LINES);
  for (guint i = 0; i < take->levels->len; i++) {
    const PsLevelReading *level = &g_array_index(take->levels, PsLevelReading, i);
    if (level->signal != signal)
      continue;
    ps_json_begin_object(w, NULL, PS_JSON_INLINE);
    ps_json_string(w, "key", level->key);
    ps_json_lossless_number(w, "value", level->value);
    ps_json_optional_number(w, "resolution", level->resolution > 0 ? level->resolution : NAN);
    ps_json_end(w);
  }
  ps_json_end(w);

  ps_json_begin_array(w, "oddities", PS_JSON_LINES);
  for (guint i = 0; i < take->oddities->len; i++) {
    const PsOddity *oddity = &g_array_index(take->oddities, PsOddity, i);
    if (oddity->signal != signal)
      continue;
    ps_json_begin_object(w, NULL, PS_JSON_INLINE);
    ps_json_string(w, "kind", ps_oddity_names[oddity->kind]);
    ps_json_optional_number(w, "at_ms", oddity->at_ms);
    ps_json_optional_number(w, "amount", oddity->amount);
    ps_json_end(w);
  }
  ps_json_end(w);
}

void
ps_measured_write(PsJsonWriter *w, const char *key, const PsMeasured *measured)
{
  ps_json_begin_object(w, key, PS_JSON_LINES);
  ps_input_files_write(w, "files", measured->files);
  ps_json_begin_array(w, "takes", PS_JSON_LINES);
  for (guint t = 0; t < measured->takes->len; t++) {
    const PsTake *take = ps_measured_take(measured, t);
    ps_json_begin_object(w, NULL, PS_JSON_LINES);
    for (guint s = 0; s < measured->signals->len; s++) {
      if (!take->trace->tracks[s].present)
        continue;
      ps_json_begin_object(w, measured->signals->pdata[s], PS_JSON_LINES);
      write_signal(w, take, (int) s);
      ps_json_end(w);
    }
    ps_json_end(w);
  }
  ps_json_end(w);
  ps_json_end(w);
}
