#include <glib/gi18n.h>

#include "formats/input.h"
#include "formats/panel-file.h"
#include "model/array.h"
#include "model/text.h"

#define MAX_ENTRIES 256
#define MAX_STATEMENTS 16
#define MAX_FIGURE 1e12

static double
read_figure(PsJson object, const char *key)
{
  PsJson member = ps_json_member(object, key);
  double figure = ps_json_get_number(member);

  if (fabs(figure) > MAX_FIGURE)
    ps_json_fail(member, _("this number is too large"));
  return figure;
}

/* A bound is given under its inclusive key or its exclusive one. */
static double
read_bound(PsJson object, const char *key, const char *exclusive_key, gboolean *exclusive)
{
  double bound = read_figure(object, key), strict = read_figure(object, exclusive_key);

  if (ps_known(bound) && ps_known(strict))
    ps_json_fail(object, _("give “%s” or “%s”, not both"), key, exclusive_key);
  *exclusive = ps_known(strict);
  return ps_or(bound, strict);
}

static void
read_condition(PsJson object, const PsPanel *panel, PsCondition *when)
{
  g_autoptr(GError) error = NULL;

  if (!ps_json_object_of(object, "variant", "pwm_from_hz", "pwm_to_hz", "pwm_below_hz"))
    return;
  const char *variant = ps_json_get_string(ps_json_member(object, "variant"));
  int index = variant ? ps_panel_find_variant(panel, variant, &error) : -1;
  ps_json_take_error(object, &error);
  when->variant = index < 0 ? NULL : g_strdup(ps_panel_variant(panel, index)->id);
  when->pwm_from_hz = read_figure(object, "pwm_from_hz");
  when->pwm_to_hz = read_figure(object, "pwm_to_hz");
  when->pwm_below_hz = read_figure(object, "pwm_below_hz");
}

static void
read_statement(PsJson object, const PsPanel *panel, GArray *limits)
{
  if (!ps_json_object_of(object, "min", "above", "typ", "max", "below", "kind", "when", "source",
                         "basis", "note"))
    return;

  PsLimit *limit = ps_limits_add(limits);
  limit->min = read_bound(object, "min", "above", &limit->min_exclusive);
  limit->typ = read_figure(object, "typ");
  limit->max = read_bound(object, "max", "below", &limit->max_exclusive);
  limit->kind =
      ps_json_get_choice(ps_json_member(object, "kind"), ps_limit_kind_names, PS_LIMIT_OPERATING);
  limit->basis =
      ps_json_get_choice(ps_json_member(object, "basis"), ps_basis_names, PS_BASIS_DATASHEET);
  limit->source = ps_json_dup_line(ps_json_member(object, "source"));
  limit->note = ps_json_dup_line(ps_json_member(object, "note"));
  read_condition(ps_json_member(object, "when"), panel, &limit->when);
}

static void
read_limits(PsJson value, const PsPanel *panel, GArray *limits)
{
  if (!ps_json_holds(value, JSON_NODE_ARRAY)) {
    read_statement(value, panel, limits);
    return;
  }
  for (guint i = 0, n = ps_json_length(value, MAX_STATEMENTS); i < n; i++)
    read_statement(ps_json_element(value, i), panel, limits);
}

/* A maximum in Hz for MHz, mV for V or ps for ns would let any board pass. */
static void
check_unit(PsJson value, const GArray *limits, const char *unit)
{
  double most = g_str_equal(unit, "MHz")  ? 5000
                : g_str_equal(unit, "V")  ? 200
                : g_str_equal(unit, "ns") ? 50
                                          : INFINITY;

  for (guint i = 0; i < limits->len; i++) {
    const PsLimit *limit = ps_limits_at(limits, i);
    double largest = fmax(limit->min, fmax(limit->typ, limit->max));
    if (largest > most)
      ps_json_fail(value, _("no panel takes %s; give the figure in %s"), PS_AMOUNT(largest, unit),
                   unit);
  }
}

static void
read_group(PsJson object, PsPanel *panel, PsGroup group)
{
  const char *keys[PS_N_QUANTITIES + 1] = { NULL };
  int count = 0;

  for (int q = 0; q < PS_N_QUANTITIES; q++)
    if (ps_quantities[q].group == group)
      keys[count++] = ps_quantities[q].key;
  if (!ps_json_expect_object(object, keys))
    return;
  for (int q = 0; q < PS_N_QUANTITIES; q++) {
    if (ps_quantities[q].group != group)
      continue;
    PsJson member = ps_json_member(object, ps_quantities[q].key);
    read_limits(member, panel, panel->limits[q]);
    check_unit(member, panel->limits[q], ps_quantities[q].unit);
  }
}

/* Ids and names end up in rule ids, option values and file names. */
static char *
read_name(PsJson object, const char *key)
{
  PsJson member = ps_json_required(object, key);
  const char *name = ps_json_get_string(member);

  if (name && !g_regex_match_simple("^[A-Za-z0-9][A-Za-z0-9_.+-]{0,30}\\z", name, 0, 0))
    ps_json_fail(member,
                 _("use at most 31 letters, digits and “_.+-”, starting with a letter or digit"));
  return g_strdup(name ? name : "");
}

static char *
read_label(PsJson object, const char *key, const char *fallback)
{
  char *label = ps_json_dup_line(ps_json_member(object, key));

  return label ? label : g_strdup(fallback);
}

/* @first is the index at which a look-up finds the entry that was added at @index. */
static void
expect_unique(PsJson entry, int first, guint index)
{
  if (first != (int) index)
    ps_json_fail(entry, _("this name is already in use"));
}

static void
read_variants(PsJson list, PsPanel *panel)
{
  for (guint i = 0, n = ps_json_length(list, MAX_STATEMENTS); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    PsVariant *variant = ps_array_add(panel->variants);
    ps_json_object_of(entry, "id", "name");
    variant->id = read_name(entry, "id");
    variant->name = read_label(entry, "name", variant->id);
    expect_unique(entry, ps_panel_find_variant(panel, variant->id, NULL), i);
  }
}

static PsLevel
read_driven_level(PsJson value)
{
  static const char *const names[] = { "low", "high", NULL };

  return ps_json_get_choice(value, names, PS_LEVEL_UNKNOWN);
}

static void
read_mode(PsJson entry, PsPanel *panel)
{
  g_autoptr(GError) error = NULL;
  PsInputMode *mode = ps_array_add(panel->modes);

  ps_json_object_of(entry, "format", "straps");
  const char *format = ps_json_get_string(ps_json_required(entry, "format"));
  if (format && !ps_format_parse(format, &mode->format, &error))
    ps_json_take_error(entry, &error);

  PsJson levels = ps_json_member(entry, "straps");
  g_autofree const char **pins = ps_json_keys(levels);
  for (int s = 0; s < PS_PANEL_MAX_STRAPS; s++)
    mode->straps[s] = PS_LEVEL_UNKNOWN;
  for (int i = 0; pins[i]; i++) {
    int strap = ps_panel_find_strap(panel, pins[i], &error);
    ps_json_take_error(levels, &error);
    if (strap >= 0)
      mode->straps[strap] = read_driven_level(ps_json_member(levels, pins[i]));
  }
}

static void
read_input(PsJson object, PsPanel *panel)
{
  ps_json_object_of(object, "source", "straps", "formats");
  panel->modes_source = ps_json_dup_line(ps_json_member(object, "source"));

  PsJson straps = ps_json_member(object, "straps"), formats = ps_json_member(object, "formats");
  for (guint i = 0, n = ps_json_length(straps, PS_PANEL_MAX_STRAPS); i < n; i++) {
    PsJson entry = ps_json_element(straps, i);
    PsStrap *strap = ps_array_add(panel->straps);
    ps_json_object_of(entry, "pin", "open_reads");
    strap->name = read_name(entry, "pin");
    strap->open_reads = read_driven_level(ps_json_member(entry, "open_reads"));
    expect_unique(entry, ps_panel_find_strap(panel, strap->name, NULL), i);
  }
  for (guint i = 0, n = ps_json_length(formats, MAX_STATEMENTS); i < n; i++)
    read_mode(ps_json_element(formats, i), panel);
}

static void
read_event(PsJson object, const char *key, const PsPanel *panel, PsEvent *event)
{
  g_autoptr(GError) error = NULL;
  PsJson member = ps_json_required(object, key);
  const char *text = ps_json_get_string(member);

  if (text && !ps_event_parse(panel, text, event, &error))
    ps_json_take_error(member, &error);
}

static void
read_interval(PsJson entry, PsPanel *panel)
{
  /* Rules of their own already have these ids under "sequence.". */
  static const char *const reserved[] = { "order", "input_while_off", "video_gap", "monotonic",
                                          NULL };

  ps_json_object_of(entry, "name", "readings", "limit");
  g_autofree char *name = read_name(entry, "name");
  gboolean taken = g_strv_contains(reserved, name);
  for (guint i = 0; i < panel->intervals->len; i++)
    taken |= g_str_equal(ps_panel_interval(panel, i)->name, name);
  if (taken)
    ps_json_fail(entry, _("this name is already in use"));

  PsInterval *interval = ps_panel_add_interval(panel, name);
  PsJson readings = ps_json_required(entry, "readings");
  for (guint i = 0, n = ps_json_length(readings, MAX_STATEMENTS); i < n; i++) {
    PsJson pair = ps_json_element(readings, i);
    PsReading *reading = ps_array_add(interval->readings);
    ps_json_object_of(pair, "from", "to");
    read_event(pair, "from", panel, &reading->from);
    read_event(pair, "to", panel, &reading->to);
    if (ps_reading_is_ramp(reading) && reading->from.point >= reading->to.point)
      ps_json_fail(pair, _("on one edge, “from” must come before “to”"));
  }
  if (interval->readings->len == 0)
    ps_json_fail(readings, _("an interval needs at least one reading"));
  read_limits(ps_json_member(entry, "limit"), panel, interval->limits);
}

static void
read_sequence(PsJson object, PsPanel *panel)
{
  ps_json_object_of(object, "signals", "inputs_idle_while_off", "intervals");
  panel->inputs_off_source = ps_json_dup_line(ps_json_member(object, "inputs_idle_while_off"));

  PsJson signals = ps_json_member(object, "signals"),
         intervals = ps_json_member(object, "intervals");
  for (guint i = 0, n = ps_json_length(signals, PS_PANEL_MAX_SIGNALS - PS_N_COMMON_SIGNALS); i < n;
       i++) {
    PsJson entry = ps_json_element(signals, i);
    PsSignal *signal = ps_array_add(panel->signals);
    ps_json_object_of(entry, "id", "label", "rail");
    signal->id = read_name(entry, "id");
    signal->label = read_label(entry, "label", signal->id);
    signal->rail = ps_json_get_boolean(ps_json_member(entry, "rail"));
    expect_unique(entry, ps_panel_find_signal(panel, signal->id, NULL), panel->signals->len - 1);
  }
  for (guint i = 0, n = ps_json_length(intervals, MAX_ENTRIES); i < n; i++)
    read_interval(ps_json_element(intervals, i), panel);
}

static void
read_connector(PsJson object, PsPanel *panel)
{
  ps_json_object_of(object, "part", "plug", "source", "pins");
  panel->connector = ps_json_dup_line(ps_json_member(object, "part"));
  panel->plug = ps_json_dup_line(ps_json_member(object, "plug"));
  panel->pins_source = ps_json_dup_line(ps_json_member(object, "source"));

  PsJson pins = ps_json_member(object, "pins");
  for (guint i = 0, n = ps_json_length(pins, MAX_ENTRIES); i < n; i++) {
    PsJson entry = ps_json_element(pins, i);
    PsPin *pin = ps_array_add(panel->pins);
    ps_json_object_of(entry, "pin", "name", "kind", "net", "note");
    if (ps_json_get_number(ps_json_required(entry, "pin")) != i + 1)
      ps_json_fail(entry, _("pins are listed in order from 1, so this should be pin %u"), i + 1);
    pin->name = ps_json_dup_line(ps_json_required(entry, "name"));
    pin->kind = ps_json_get_choice(ps_json_required(entry, "kind"), ps_pin_kind_names, PS_PIN_NC);
    pin->net = ps_json_dup_line(ps_json_member(entry, "net"));
    pin->note = ps_json_dup_line(ps_json_member(entry, "note"));
  }
}

static void
read_remarks(PsJson list, PsPanel *panel)
{
  for (guint i = 0, n = ps_json_length(list, MAX_ENTRIES); i < n; i++) {
    PsJson entry = ps_json_element(list, i);
    PsRemark *remark = ps_array_add(panel->remarks);
    ps_json_object_of(entry, "kind", "topic", "text", "source");
    remark->kind =
        ps_json_get_choice(ps_json_member(entry, "kind"), ps_remark_kind_names, PS_REMARK_FACT);
    remark->topic = ps_json_dup_line(ps_json_required(entry, "topic"));
    remark->text = ps_json_dup_line(ps_json_required(entry, "text"));
    remark->source = ps_json_dup_line(ps_json_member(entry, "source"));
  }
}

static void
read_cell(PsJson object, PsPanel *panel)
{
  ps_json_object_of(object, "type", "normally_black", "anti_glare", "luminance_at_centre");
  panel->cell = ps_json_get_choice(ps_json_member(object, "type"), ps_cell_names, PS_CELL_TN);

  PsJson normally_black = ps_json_member(object, "normally_black");
  panel->normally_black =
      normally_black.node ? ps_json_get_boolean(normally_black) : panel->cell != PS_CELL_TN;
  panel->anti_glare = ps_json_get_boolean(ps_json_member(object, "anti_glare"));
  panel->luminance_at_centre = ps_json_get_boolean(ps_json_member(object, "luminance_at_centre"));
}

static void
expect_resolution(PsJson timing, const PsPanel *panel, PsQuantity quantity)
{
  double pixels = ps_panel_nominal(panel, quantity);

  if (!(pixels >= 1 && pixels <= PS_PANEL_MAX_PIXELS) || pixels != floor(pixels))
    ps_json_fail(ps_json_member(timing, ps_quantities[quantity].key),
                 _("every panel states its resolution, such as { \"typ\": 1024 }, up to %d"),
                 PS_PANEL_MAX_PIXELS);
}

PsPanel *
ps_panel_read(PsJson object)
{
  g_autoptr(PsPanel) panel = ps_panel_new();

  ps_json_expect_version(object, "panelscope_panel", PS_PANEL_FORMAT, _("panel"));
  ps_json_object_of(object, "$schema", "panelscope_panel", "id", "name", "manufacturer",
                    "datasheet", "cell", "variants", "mechanical", "optical", "timing", "link",
                    "supply", "backlight", "environment", "input", "sequence", "connector",
                    "remarks", "edid");
  panel->id = read_name(object, "id");
  panel->name = read_label(object, "name", panel->id);
  panel->manufacturer = ps_json_dup_line(ps_json_member(object, "manufacturer"));
  panel->datasheet = ps_json_dup_line(ps_json_member(object, "datasheet"));
  read_cell(ps_json_member(object, "cell"), panel);
  read_variants(ps_json_member(object, "variants"), panel);
  for (int group = 0; group < PS_N_GROUPS; group++)
    read_group(ps_json_member(object, ps_group_keys[group]), panel, group);
  expect_resolution(ps_json_member(object, "timing"), panel, PS_Q_H_ACTIVE);
  expect_resolution(ps_json_member(object, "timing"), panel, PS_Q_V_ACTIVE);
  read_input(ps_json_member(object, "input"), panel);
  read_sequence(ps_json_member(object, "sequence"), panel);
  read_connector(ps_json_member(object, "connector"), panel);
  read_remarks(ps_json_member(object, "remarks"), panel);

  PsJson edid = ps_json_member(object, "edid");
  panel->edid = ps_json_get_edid(edid);
  if (panel->edid && g_bytes_get_size(panel->edid) < PS_EDID_BLOCK)
    ps_json_fail(edid, _("an EDID has at least %d bytes"), PS_EDID_BLOCK);
  return ps_json_ok(object) ? g_steal_pointer(&panel) : NULL;
}

PsPanel *
ps_panel_parse(GBytes *bytes, const char *name, GError **error)
{
  PsJsonReader *reader = ps_json_reader_new(bytes, name);
  PsPanel *panel = ps_panel_read(ps_json_root(reader));

  ps_json_reader_finish(reader, error);
  return panel;
}

PsPanel *
ps_panel_load(const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = ps_input_read(path, PS_JSON_MAX_SIZE, error);
  g_autofree char *name = ps_input_name(path);

  return bytes ? ps_panel_parse(bytes, name, error) : NULL;
}
