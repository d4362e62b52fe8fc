#include "model/design.h"

#include <string.h>

#include "model/array.h"
#include "model/design-keys.h"
#include "model/text.h"

static GHashTable *
string_table_copy(GHashTable *table)
{
  GHashTable *copy = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  GHashTableIter iter;
  gpointer key = NULL, value = NULL;

  if (table) {
    g_hash_table_iter_init(&iter, table);
    while (g_hash_table_iter_next(&iter, &key, &value))
      g_hash_table_insert(copy, g_strdup(key), g_strdup(value));
  }
  return copy;
}

PsDesign *
ps_design_new(PsPanel *panel)
{
  PsDesign *design = g_new0(PsDesign, 1);

  design->panel = ps_panel_ref(panel);
  for (const PsKey *key = ps_keys; key->path; key++)
    ps_key_clear(key, design);
  design->straps = string_table_copy(NULL);
  design->origins = string_table_copy(NULL);
  design->sequence = ps_sequence_new();
  design->inputs = ps_input_files_new();
  design->doubts = g_ptr_array_new_with_free_func(g_free);
  return design;
}

PsDesign *
ps_design_copy(const PsDesign *design)
{
  PsDesign *copy = g_memdup2(design, sizeof *design);

  copy->name = g_strdup(design->name);
  copy->notes = g_strdup(design->notes);
  copy->panel = ps_panel_ref(design->panel);
  copy->variant = g_strdup(design->variant);
  copy->straps = string_table_copy(design->straps);
  copy->origins = string_table_copy(design->origins);
  copy->sequence = g_array_copy(design->sequence);
  copy->edid = design->edid ? g_bytes_ref(design->edid) : NULL;
  copy->doubts = g_ptr_array_copy(design->doubts, ps_copy_string, NULL);
  copy->inputs = ps_input_files_new();
  for (guint i = 0; i < design->inputs->len; i++) {
    const PsInputFile *file = &g_array_index(design->inputs, PsInputFile, i);
    ps_input_files_add(copy->inputs, file->name, file->sha256);
    g_array_index(copy->inputs, PsInputFile, i).edited = file->edited;
  }
  copy->measured = design->measured ? ps_measured_ref(design->measured) : NULL;
  return copy;
}

void
ps_design_free(PsDesign *design)
{
  if (!design)
    return;
  g_free(design->name);
  g_free(design->notes);
  ps_panel_unref(design->panel);
  g_free(design->variant);
  g_hash_table_unref(design->straps);
  g_hash_table_unref(design->origins);
  g_array_unref(design->sequence);
  g_array_unref(design->inputs);
  g_ptr_array_unref(design->doubts);
  g_bytes_unref(design->edid);
  ps_design_set_measured(design, NULL);
  g_free(design);
}

void
ps_design_set_measured(PsDesign *design, PsMeasured *measured)
{
  if (measured)
    ps_measured_ref(measured);
  g_clear_pointer(&design->measured, ps_measured_unref);
  design->measured = measured;
}

void
ps_design_set_panel(PsDesign *design, PsPanel *panel)
{
  int variant = design->variant ? ps_panel_find_variant(panel, design->variant, NULL) : -1;

  if (panel->variants->len) {
    g_free(design->variant);
    design->variant = variant < 0 ? NULL : g_strdup(ps_panel_variant(panel, variant)->id);
  }
  ps_panel_ref(panel);
  ps_panel_unref(design->panel);
  design->panel = panel;
}

static gboolean
is_timing_key(gpointer key, gpointer value, gpointer data)
{
  return g_str_has_prefix(key, "timing");
}

void
ps_design_set_timing(PsDesign *design, const PsTiming *timing)
{
  design->timing = *timing;
  design->timing_from_edid = FALSE;
  g_ptr_array_set_size(design->doubts, 0);
  g_hash_table_foreach_remove(design->origins, is_timing_key, NULL);
}

static gboolean
strap_is_named(gpointer key, gpointer value, gpointer name)
{
  return ps_name_equal(key, name);
}

void
ps_design_strap_levels(const PsDesign *design, PsLevel levels[PS_PANEL_MAX_STRAPS])
{
  for (guint s = 0; s < PS_PANEL_MAX_STRAPS; s++) {
    const char *level = NULL;
    if (s < design->panel->straps->len)
      level =
          g_hash_table_find(design->straps, strap_is_named, ps_panel_strap(design->panel, s)->name);
    levels[s] = level ? (PsLevel) ps_name_index(level, ps_level_names) : PS_LEVEL_UNKNOWN;
  }
}

void
ps_design_set_strap(PsDesign *design, const char *name, PsLevel level)
{
  g_hash_table_foreach_remove(design->straps, strap_is_named, (gpointer) name);
  if (level != PS_LEVEL_UNKNOWN)
    g_hash_table_insert(design->straps, g_strdup(name), g_strdup(ps_level_names[level]));
}

void
ps_design_set_mode(PsDesign *design, const PsInputMode *mode)
{
  for (guint s = 0; s < design->panel->straps->len; s++)
    ps_design_set_strap(design, ps_panel_strap(design->panel, s)->name,
                        mode->straps[s] == PS_LEVEL_HIGH ? PS_LEVEL_HIGH : PS_LEVEL_LOW);
}

PsFormat
ps_design_panel_format(const PsDesign *design)
{
  PsLevel levels[PS_PANEL_MAX_STRAPS];

  ps_design_strap_levels(design, levels);
  for (int s = 0; s < PS_PANEL_MAX_STRAPS; s++)
    if (levels[s] == PS_LEVEL_UNKNOWN)
      levels[s] = PS_LEVEL_OPEN;
  return (PsFormat) g_bit_nth_lsf(ps_panel_formats(design->panel, levels), -1);
}

gboolean
ps_design_settles_format(const PsDesign *design)
{
  PsLevel levels[PS_PANEL_MAX_STRAPS];

  ps_design_strap_levels(design, levels);
  return __builtin_popcount(ps_panel_formats(design->panel, levels)) == 1;
}

GBytes *
ps_design_get_edid(const PsDesign *design)
{
  return design->edid ? design->edid : design->panel->edid;
}

void
ps_design_set_origin(PsDesign *design, const char *key, const char *origin)
{
  g_hash_table_insert(design->origins, g_strdup(key), g_strdup(origin ? origin : ""));
}

const char *
ps_design_get_origin(const PsDesign *design, const char *key)
{
  const char *origin = g_hash_table_lookup(design->origins, key);
  g_autofree char *group = g_strndup(key, strcspn(key, "."));

  origin = origin ? origin : g_hash_table_lookup(design->origins, group);
  return origin && *origin ? origin : NULL;
}
