#include <string.h>

#include "formats/output.h"
#include "formats/panel-file.h"
#include "model/text.h"

static void
write_statement(PsJsonWriter *w, const char *key, const PsLimit *limit)
{
  const PsCondition *when = &limit->when;

  ps_json_begin_object(w, key, PS_JSON_INLINE);
  ps_json_optional_number(w, limit->min_exclusive ? "above" : "min", limit->min);
  ps_json_optional_number(w, "typ", limit->typ);
  ps_json_optional_number(w, limit->max_exclusive ? "below" : "max", limit->max);
  if (limit->kind != PS_LIMIT_OPERATING)
    ps_json_string(w, "kind", ps_limit_kind_names[limit->kind]);
  if (when->variant || ps_known(when->pwm_from_hz) || ps_known(when->pwm_to_hz) ||
      ps_known(when->pwm_below_hz)) {
    ps_json_begin_object(w, "when", PS_JSON_INLINE);
    ps_json_optional_string(w, "variant", when->variant);
    ps_json_optional_number(w, "pwm_from_hz", when->pwm_from_hz);
    ps_json_optional_number(w, "pwm_to_hz", when->pwm_to_hz);
    ps_json_optional_number(w, "pwm_below_hz", when->pwm_below_hz);
    ps_json_end(w);
  }
  ps_json_optional_string(w, "source", limit->source);
  ps_json_string(w, "basis", ps_basis_names[limit->basis]);
  ps_json_optional_string(w, "note", limit->note);
  ps_json_end(w);
}

/* Writes each of @count items with @write_item under @key; nothing where there are none. */
static void
write_list(PsJsonWriter *w,
           const char *key,
           const PsPanel *panel,
           guint first,
           guint count,
           void (*write_item)(PsJsonWriter *, const PsPanel *, guint))
{
  if (first >= count)
    return;
  ps_json_begin_array(w, key, PS_JSON_LINES);
  for (guint i = first; i < count; i++) {
    write_item(w, panel, i);
    ps_json_end(w);
  }
  ps_json_end(w);
}

static void
write_limits(PsJsonWriter *w, const char *key, const GArray *limits)
{
  if (limits->len == 1)
    write_statement(w, key, ps_limits_at(limits, 0));
  if (limits->len <= 1)
    return;
  ps_json_begin_array(w, key, PS_JSON_LINES);
  for (guint i = 0; i < limits->len; i++)
    write_statement(w, NULL, ps_limits_at(limits, i));
  ps_json_end(w);
}

static void
write_group(PsJsonWriter *w, const PsPanel *panel, PsGroup group)
{
  ps_json_begin_object(w, ps_group_keys[group], PS_JSON_LINES);
  for (int q = 0; q < PS_N_QUANTITIES; q++)
    if (ps_quantities[q].group == group)
      write_limits(w, ps_quantities[q].key, panel->limits[q]);
  ps_json_end(w);
}

/* Each of these opens an object, which write_list() closes. */

static void
write_variant(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "id", ps_panel_variant(panel, i)->id);
  ps_json_string(w, "name", ps_panel_variant(panel, i)->name);
}

static void
write_strap(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsStrap *strap = ps_panel_strap(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "pin", strap->name);
  if (strap->open_reads != PS_LEVEL_UNKNOWN)
    ps_json_string(w, "open_reads", ps_level_names[strap->open_reads]);
}

static void
write_mode(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsInputMode *mode = ps_panel_mode(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "format", ps_format_names[mode->format]);
  if (panel->straps->len == 0)
    return;
  ps_json_begin_object(w, "straps", PS_JSON_INLINE);
  for (guint s = 0; s < panel->straps->len; s++)
    if (mode->straps[s] != PS_LEVEL_UNKNOWN)
      ps_json_string(w, ps_panel_strap(panel, s)->name, ps_level_names[mode->straps[s]]);
  ps_json_end(w);
}

static void
write_signal(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsSignal *signal = ps_panel_signal(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "id", signal->id);
  ps_json_string(w, "label", signal->label);
  ps_json_boolean(w, "rail", signal->rail);
}

static void
write_interval(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsInterval *interval = ps_panel_interval(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_LINES);
  ps_json_string(w, "name", interval->name);
  ps_json_begin_array(w, "readings", PS_JSON_INLINE);
  for (guint r = 0; r < interval->readings->len; r++) {
    g_autofree char *from = ps_event_to_string(panel, &ps_interval_reading(interval, r)->from);
    g_autofree char *to = ps_event_to_string(panel, &ps_interval_reading(interval, r)->to);
    ps_json_begin_object(w, NULL, PS_JSON_INLINE);
    ps_json_string(w, "from", from);
    ps_json_string(w, "to", to);
    ps_json_end(w);
  }
  ps_json_end(w);
  write_limits(w, "limit", interval->limits);
}

static void
write_pin(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsPin *pin = ps_panel_pin(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_number(w, "pin", i + 1);
  ps_json_string(w, "name", pin->name);
  ps_json_string(w, "kind", ps_pin_kind_names[pin->kind]);
  ps_json_optional_string(w, "net", pin->net);
  ps_json_optional_string(w, "note", pin->note);
}

static void
write_remark(PsJsonWriter *w, const PsPanel *panel, guint i)
{
  const PsRemark *remark = ps_panel_remark(panel, i);

  ps_json_begin_object(w, NULL, PS_JSON_INLINE);
  ps_json_string(w, "kind", ps_remark_kind_names[remark->kind]);
  ps_json_string(w, "topic", remark->topic);
  ps_json_string(w, "text", remark->text);
  ps_json_optional_string(w, "source", remark->source);
}

void
ps_panel_write(PsJsonWriter *w, const PsPanel *panel)
{
  ps_json_number(w, "panelscope_panel", PS_PANEL_FORMAT);
  ps_json_string(w, "id", panel->id);
  ps_json_string(w, "name", panel->name);
  ps_json_optional_string(w, "manufacturer", panel->manufacturer);
  ps_json_optional_string(w, "datasheet", panel->datasheet);

  ps_json_begin_object(w, "cell", PS_JSON_INLINE);
  ps_json_string(w, "type", ps_cell_names[panel->cell]);
  ps_json_boolean(w, "normally_black", panel->normally_black);
  ps_json_boolean(w, "anti_glare", panel->anti_glare);
  ps_json_boolean(w, "luminance_at_centre", panel->luminance_at_centre);
  ps_json_end(w);

  write_list(w, "variants", panel, 0, panel->variants->len, write_variant);
  for (int group = 0; group < PS_N_GROUPS; group++)
    write_group(w, panel, group);

  ps_json_begin_object(w, "input", PS_JSON_LINES);
  ps_json_optional_string(w, "source", panel->modes_source);
  write_list(w, "straps", panel, 0, panel->straps->len, write_strap);
  write_list(w, "formats", panel, 0, panel->modes->len, write_mode);
  ps_json_end(w);

  ps_json_begin_object(w, "sequence", PS_JSON_LINES);
  write_list(w, "signals", panel, PS_N_COMMON_SIGNALS, panel->signals->len, write_signal);
  ps_json_optional_string(w, "inputs_idle_while_off", panel->inputs_off_source);
  write_list(w, "intervals", panel, 0, panel->intervals->len, write_interval);
  ps_json_end(w);

  ps_json_begin_object(w, "connector", PS_JSON_LINES);
  ps_json_optional_string(w, "part", panel->connector);
  ps_json_optional_string(w, "plug", panel->plug);
  ps_json_optional_string(w, "source", panel->pins_source);
  write_list(w, "pins", panel, 0, panel->pins->len, write_pin);
  ps_json_end(w);

  write_list(w, "remarks", panel, 0, panel->remarks->len, write_remark);
  ps_json_optional_hex(w, "edid", panel->edid);
}

char *
ps_panel_to_json(const PsPanel *panel)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_panel_write(writer, panel);
  return ps_json_writer_finish(writer);
}

gboolean
ps_panel_save(const PsPanel *panel, const char *path, GError **error)
{
  g_autofree char *json = ps_panel_to_json(panel);

  return ps_output_write(path, json, -1, error);
}

PsPanel *
ps_panel_copy(const PsPanel *panel, GError **error)
{
  char *json = ps_panel_to_json(panel);
  g_autoptr(GBytes) bytes = g_bytes_new_take(json, strlen(json));

  return ps_panel_parse(bytes, panel->name, error);
}
