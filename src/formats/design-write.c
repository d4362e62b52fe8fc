#include <glib/gi18n.h>
#include <string.h>

#include "formats/design-file.h"
#include "formats/input.h"
#include "formats/measured-file.h"
#include "formats/output.h"
#include "formats/panel-file.h"
#include "model/design-keys.h"
#include "model/error.h"
#include "model/text.h"

static void
write_keys(PsJsonWriter *w, const PsDesign *design)
{
  g_autofree char *open_group = NULL;

  for (const PsKey *key = ps_keys; key->path; key++) {
    const char *name = strchr(key->path, '.') + 1;
    g_autofree char *group = g_strndup(key->path, name - key->path - 1);
    double value = ps_key_get(key, design);
    if (!ps_known(value) || (key->type == PS_KEY_FLAG && value == 0))
      continue;
    if (g_strcmp0(group, open_group) != 0) {
      if (open_group)
        ps_json_end(w);
      ps_json_begin_object(w, group, PS_JSON_LINES);
      g_free(open_group);
      open_group = g_steal_pointer(&group);
    }
    if (key->type == PS_KEY_FLAG)
      ps_json_boolean(w, name, TRUE);
    else if (key->type == PS_KEY_FORMAT)
      ps_json_string(w, name, ps_format_names[(int) value]);
    else
      ps_json_number(w, name, value);
  }
  if (open_group)
    ps_json_end(w);
}

static void
add_once(GPtrArray *names, const char *name)
{
  if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
    g_ptr_array_add(names, g_strdup(name));
}

static void
write_straps(PsJsonWriter *w, const PsDesign *design, GPtrArray *unused)
{
  g_autoptr(GList) pins = g_list_sort(g_hash_table_get_keys(design->straps), (GCompareFunc) strcmp);

  if (!pins)
    return;
  ps_json_begin_object(w, "straps", PS_JSON_LINES);
  for (GList *pin = pins; pin; pin = pin->next) {
    ps_json_string(w, pin->data, g_hash_table_lookup(design->straps, pin->data));
    if (ps_panel_find_strap(design->panel, pin->data, NULL) < 0)
      add_once(unused, pin->data);
  }
  ps_json_end(w);
}

static void
write_spread(PsJsonWriter *w, const char *key, const PsSpread *spread)
{
  if (spread->min == spread->max) {
    ps_json_number(w, key, spread->nominal);
    return;
  }
  ps_json_begin_object(w, key, PS_JSON_INLINE);
  ps_json_number(w, "min", spread->min);
  ps_json_number(w, "typ", spread->nominal);
  ps_json_number(w, "max", spread->max);
  ps_json_end(w);
}

static void
write_sequence(PsJsonWriter *w, const PsDesign *design, GPtrArray *unused)
{
  g_autoptr(GArray) steps = g_array_copy(design->sequence);

  if (steps->len == 0)
    return;
  ps_sequence_sort(steps);
  ps_json_begin_array(w, "sequence", PS_JSON_LINES);
  for (guint i = 0; i < steps->len; i++) {
    const PsStep *step = ps_sequence_step(steps, i);
    int signal = ps_panel_find_signal(design->panel, step->signal, NULL);
    if (signal < 0)
      add_once(unused, step->signal);
    ps_json_begin_object(w, NULL, PS_JSON_INLINE);
    ps_json_string(w, "signal", step->signal);
    ps_json_string(w, "edge", step->rising ? "rise" : "fall");
    write_spread(w, "at_ms", &step->at_ms);
    if (step->ramp_ms.max > 0 || (signal >= 0 && ps_panel_signal(design->panel, signal)->rail))
      write_spread(w, "ramp_ms", &step->ramp_ms);
    ps_json_end(w);
  }
  ps_json_end(w);
}

static void
write_strings(PsJsonWriter *w, const char *key, const GPtrArray *strings)
{
  if (strings->len == 0)
    return;
  ps_json_begin_array(w, key, PS_JSON_INLINE);
  for (guint i = 0; i < strings->len; i++)
    ps_json_string(w, NULL, strings->pdata[i]);
  ps_json_end(w);
}

char *
ps_design_to_json(const PsDesign *design)
{
  PsJsonWriter *w = ps_json_writer_new(PS_JSON_LINES);
  g_autoptr(GPtrArray) unused = g_ptr_array_new_with_free_func(g_free);

  ps_json_number(w, "panelscope_design", PS_DESIGN_FORMAT);
  ps_json_optional_string(w, "name", design->name);
  ps_json_optional_string(w, "notes", design->notes);
  if (design->panel->built_in)
    ps_json_string(w, "panel", design->panel->id);
  ps_json_optional_string(w, "variant", design->variant);
  if (design->variant && design->panel->variants->len == 0)
    add_once(unused, design->variant);
  write_keys(w, design);
  write_straps(w, design, unused);
  write_sequence(w, design, unused);
  write_strings(w, "unused", unused);
  write_strings(w, "doubts", design->doubts);
  ps_json_optional_hex(w, "edid", design->edid);
  ps_input_files_write(w, "inputs", design->inputs);
  if (design->measured)
    ps_measured_write(w, "measured", design->measured);
  /* An embedded panel is long, so it goes last. */
  if (!design->panel->built_in) {
    ps_json_begin_object(w, "panel", PS_JSON_LINES);
    ps_panel_write(w, design->panel);
  }
  return ps_json_writer_finish(w);
}

gboolean
ps_design_save(const PsDesign *design, const char *path, GError **error)
{
  g_autofree char *text = ps_design_to_json(design);

  if (strlen(text) > PS_JSON_MAX_SIZE) {
    g_autofree char *name = ps_input_name(path);
    return ps_fail_as(error, PS_ERROR_TOO_LARGE,
                      _("%s: not saved, because a design of more than %d MiB cannot be opened "
                        "again; use fewer or shorter captures"),
                      name, (int) (PS_JSON_MAX_SIZE / PS_MIB));
  }
  return ps_output_write(path, text, -1, error);
}
