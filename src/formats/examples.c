/* The built-in example designs. Declared in design-file.h. */
#include "formats/built-in.h"
#include "formats/design-file.h"
#include "model/design-keys.h"

GStrv
ps_example_names(void)
{
  return ps_built_in_names("examples");
}

PsDesign *
ps_example_load(const char *name, GError **error)
{
  g_autoptr(GBytes) bytes = ps_built_in_read("examples", name, error);

  return bytes ? ps_design_parse(bytes, name, NULL, error) : NULL;
}

static PsDesign *
example_called(const char *title)
{
  g_auto(GStrv) names = ps_example_names();

  for (int i = 0; title && names[i]; i++) {
    g_autoptr(PsDesign) example = ps_example_load(names[i], NULL);
    if (g_str_equal(example->name, title))
      return g_steal_pointer(&example);
  }
  return NULL;
}

static gboolean
same_steps(const GArray *a, const GArray *b)
{
  for (guint i = 0; a->len == b->len && i < a->len; i++)
    if (ps_sequence_step(a, i)->at_ms.nominal != ps_sequence_step(b, i)->at_ms.nominal ||
        ps_sequence_step(a, i)->ramp_ms.nominal != ps_sequence_step(b, i)->ramp_ms.nominal)
      return FALSE;
  return a->len == b->len;
}

static gboolean
is_strapped_alike(gpointer pin, gpointer level, gpointer straps)
{
  return g_strcmp0(level, g_hash_table_lookup(straps, pin)) == 0;
}

gboolean
ps_example_strip(PsDesign *design)
{
  g_autoptr(PsDesign) example = example_called(design->name);

  if (!example)
    return FALSE;
  /* Half a timing is of no use, so it goes or stays as a whole. */
  gboolean own_timing = !ps_timing_equal(&design->timing, &example->timing);
  for (const PsKey *key = ps_keys; key->path; key++)
    if (!ps_design_get_origin(design, key->path) &&
        ps_key_get(key, design) == ps_key_get(key, example) &&
        !(own_timing && g_str_has_prefix(key->path, "timing.")))
      ps_key_clear(key, design);
  g_hash_table_foreach_remove(design->straps, is_strapped_alike, example->straps);
  if (same_steps(design->sequence, example->sequence))
    g_array_set_size(design->sequence, 0);
  if (g_strcmp0(design->variant, example->variant) == 0)
    g_clear_pointer(&design->variant, g_free);
  g_clear_pointer(&design->name, g_free);
  g_clear_pointer(&design->notes, g_free);
  return TRUE;
}
