#include <glib/gi18n.h>
#include <string.h>

#include "formats/design-file.h"
#include "formats/input.h"
#include "formats/measured-file.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"
#include "model/design-keys.h"
#include "model/text.h"

static PsPanel *
read_panel(PsJson value, const char *folder)
{
  if (ps_json_holds(value, JSON_NODE_OBJECT))
    return ps_panel_read(value);

  g_autoptr(GError) error = NULL;
  const char *name = ps_json_get_string(value);
  if (!name)
    return NULL;
  gboolean is_relative_path =
      !g_path_is_absolute(name) &&
      (strchr(name, '/') || g_str_has_suffix(name, ".json") || g_str_equal(name, "-"));
  g_autofree char *located =
      is_relative_path ? g_build_filename(folder ? folder : ".", name, NULL) : g_strdup(name);
  /* A design from someone else must not make its reader wait on a pipe or a terminal. */
  if (strchr(located, '/') && g_file_test(located, G_FILE_TEST_EXISTS) &&
      !g_file_test(located, G_FILE_TEST_IS_REGULAR)) {
    ps_json_fail(value, _("this is a folder, a pipe or a device, not a panel file"));
    return NULL;
  }
  PsPanel *panel = ps_panel_store_find(located, &error);
  ps_json_take_error(value, &error);
  return panel;
}

static void
read_key(PsJson value, const PsKey *key, PsDesign *design)
{
  g_autoptr(GError) error = NULL;
  const char *format = key->type == PS_KEY_FORMAT ? ps_json_get_string(value) : NULL;

  if (format)
    ps_format_parse(format, G_STRUCT_MEMBER_P(design, key->offset), &error);
  else if (key->type == PS_KEY_FLAG)
    ps_key_set(key, design, ps_json_get_boolean(value), &error);
  else
    ps_key_set(key, design, ps_json_get_number(value), &error);
  ps_json_take_error(value, &error);
}

/* Reads the group that starts at @first, and returns the first key of the next. */
static const PsKey *
read_group(PsJson root, const PsKey *first, PsDesign *design)
{
  gsize prefix = strcspn(first->path, ".") + 1;
  g_autofree char *group = g_strndup(first->path, prefix - 1);
  g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
  PsJson object = ps_json_member(root, group);
  const PsKey *end = first;

  for (; end->path && strncmp(end->path, first->path, prefix) == 0; end++)
    g_ptr_array_add(names, (gpointer) (end->path + prefix));
  if (ps_json_expect_object(object, (const char *const *) names->pdata))
    for (const PsKey *key = first; key < end; key++)
      read_key(ps_json_member(object, key->path + prefix), key, design);
  return end;
}

/* A board keeps its straps, signals and variant when another panel is plugged in, so a design may
 * name some that its panel lacks. Those are listed under "unused", or else they are typing errors.
 */
static void
expect_known_name(PsJson value, PsJson unused, const char *name, GError **lookup_error)
{
  for (guint i = 0, n = *lookup_error ? ps_json_length(unused, PS_SEQUENCE_MAX_EDGES) : 0; i < n;
       i++)
    if (g_strcmp0(ps_json_get_string(ps_json_element(unused, i)), name) == 0)
      g_clear_error(lookup_error);
  ps_json_take_error(value, lookup_error);
}

static void
read_straps(PsJson object, PsJson unused, PsDesign *design)
{
  g_autofree const char **pins = ps_json_keys(object);

  for (int i = 0; pins[i] && ps_json_ok(object); i++) {
    g_autoptr(GError) error = NULL;
    PsJson value = ps_json_member(object, pins[i]);
    guint before = g_hash_table_size(design->straps);
    ps_panel_find_strap(design->panel, pins[i], &error);
    expect_known_name(value, unused, pins[i], &error);
    ps_design_set_strap(design, pins[i],
                        ps_json_get_choice(value, ps_level_names, PS_LEVEL_UNKNOWN));
    if (value.node && g_hash_table_size(design->straps) == before)
      ps_json_fail(value, _("this key is given twice"));
  }
}

/* A plain number, or { "min": …, "typ": …, "max": … }. */
static PsSpread
read_spread(PsJson value)
{
  PsSpread spread = ps_spread_exact(0);

  if (ps_json_holds(value, JSON_NODE_OBJECT) && ps_json_object_of(value, "min", "typ", "max")) {
    spread.nominal = ps_json_get_number(ps_json_required(value, "typ"));
    spread.min = ps_or(ps_json_get_number(ps_json_member(value, "min")), spread.nominal);
    spread.max = ps_or(ps_json_get_number(ps_json_member(value, "max")), spread.nominal);
  } else if (value.node) {
    spread = ps_spread_exact(ps_json_get_number(value));
  }
  if (fabs(spread.min) > PS_SEQUENCE_MAX_MS || fabs(spread.max) > PS_SEQUENCE_MAX_MS)
    ps_json_fail(value, _("this number is too large"));
  return spread;
}

static void
read_step(PsJson entry, PsJson unused, PsDesign *design)
{
  static const char *const directions[] = { "fall", "rise", NULL };
  g_autoptr(GError) error = NULL;

  ps_json_object_of(entry, "signal", "edge", "at_ms", "ramp_ms");
  const char *name = ps_json_get_string(ps_json_required(entry, "signal"));
  if (!name)
    return;
  int index = ps_panel_find_signal(design->panel, name, &error);
  expect_known_name(ps_json_member(entry, "signal"), unused, name, &error);

  const PsSignal *signal = index < 0 ? NULL : ps_panel_signal(design->panel, index);
  PsStep *step =
      ps_sequence_add(design->sequence, signal ? signal->id : name,
                      ps_json_get_choice(ps_json_required(entry, "edge"), directions, 0), 0, 0);
  step->at_ms = read_spread(ps_json_required(entry, "at_ms"));
  /* A supply's ramp is itself checked, so it is never assumed. */
  step->ramp_ms = read_spread(signal && signal->rail ? ps_json_required(entry, "ramp_ms")
                                                     : ps_json_member(entry, "ramp_ms"));
}

static void
read_sequence(PsJson list, PsJson unused, PsDesign *design)
{
  g_autoptr(GError) error = NULL;

  for (guint i = 0, n = ps_json_length(list, PS_SEQUENCE_MAX_EDGES); i < n; i++)
    read_step(ps_json_element(list, i), unused, design);
  if (ps_json_ok(list) && !ps_sequence_validate(design->sequence, &error))
    ps_json_take_error(list, &error);
}

static void
read_doubts(PsJson list, PsDesign *design)
{
  for (guint i = 0, n = ps_json_length(list, PS_DESIGN_MAX_DOUBTS); i < n; i++) {
    char *doubt = ps_json_dup_line(ps_json_element(list, i));
    if (doubt)
      g_ptr_array_add(design->doubts, doubt);
  }
}

static PsDesign *
read_design(PsJson root, const char *folder)
{
  g_autoptr(GError) error = NULL;

  ps_json_expect_version(root, "panelscope_design", PS_DESIGN_FORMAT, _("design"));
  ps_json_object_of(root, "$schema", "panelscope_design", "name", "notes", "panel", "variant",
                    "timing", "link", "straps", "supply", "backlight", "environment", "sequence",
                    "unused", "edid", "inputs", "doubts", "measured");
  g_autoptr(PsPanel) panel = read_panel(ps_json_required(root, "panel"), folder);
  if (!panel)
    return NULL;

  PsDesign *design = ps_design_new(panel);
  design->name = g_strdup(ps_json_get_string(ps_json_member(root, "name")));
  design->notes = g_strdup(ps_json_get_string(ps_json_member(root, "notes")));
  const char *variant = ps_json_get_string(ps_json_member(root, "variant"));
  if (variant && !ps_design_set(design, "variant", variant, &error)) {
    expect_known_name(ps_json_member(root, "variant"), ps_json_member(root, "unused"), variant,
                      &error);
    design->variant = panel->variants->len ? NULL : ps_text_plain(variant, 31);
  }
  for (const PsKey *key = ps_keys; key->path;)
    key = read_group(root, key, design);
  read_straps(ps_json_member(root, "straps"), ps_json_member(root, "unused"), design);
  read_sequence(ps_json_member(root, "sequence"), ps_json_member(root, "unused"), design);
  design->edid = ps_json_get_edid(ps_json_member(root, "edid"));
  ps_input_files_read(ps_json_member(root, "inputs"), design->inputs);
  read_doubts(ps_json_member(root, "doubts"), design);
  design->measured = ps_measured_read(ps_json_member(root, "measured"));
  return design;
}

PsDesign *
ps_design_parse(GBytes *bytes, const char *name, const char *folder, GError **error)
{
  PsJsonReader *reader = ps_json_reader_new(bytes, name);
  g_autoptr(PsDesign) design = read_design(ps_json_root(reader), folder);

  return ps_json_reader_finish(reader, error) ? g_steal_pointer(&design) : NULL;
}

PsDesign *
ps_design_load(const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = ps_input_read(path, PS_JSON_MAX_SIZE, error);
  g_autofree char *name = ps_input_name(path);
  g_autofree char *folder = g_path_get_dirname(path);

  return bytes ? ps_design_parse(bytes, name, folder, error) : NULL;
}
