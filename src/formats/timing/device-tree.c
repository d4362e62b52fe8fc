#include "formats/timing/device-tree.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/text.h"

#define RANK_DISABLED (2 * PS_RANK_OTHER_OUTPUT)

gboolean
ps_node_exists(const PsNode *node)
{
  return !node || (!node->deleted && ps_node_exists(node->parent));
}

gboolean
ps_node_is_enabled(const PsNode *node)
{
  const char *status = ps_node_string(node, "status");

  return !node || (!node->deleted && (!status || g_str_has_prefix(status, "ok")) &&
                   ps_node_is_enabled(node->parent));
}

static gboolean
is_about_lvds(const PsNode *node)
{
  guint line = 0;

  for (const PsNode *above = node; above; above = above->parent)
    if (strstr(above->name, "lvds") || strstr(above->name, "ldb") ||
        ps_node_has_string(above, "compatible", "lvds"))
      return TRUE;
  return ps_node_inherited_format(node, &line) != PS_FORMAT_UNKNOWN;
}

static gboolean
is_timing(const PsNode *node)
{
  return ps_node_exists(node) && ps_node_property(node, "hactive");
}

/* As the kernel does: the native mode, or with none named the first. */
static int
rank_in_list(PsImport *import, const PsTree *tree, const PsNode *node)
{
  const PsProperty *named = ps_node_property(node->parent, "native-mode");
  const PsNode *native = ps_tree_follow(tree, node->parent, "native-mode"), *first = node;

  if (native == node || ps_node_property(node, "native-mode"))
    return PS_RANK_PREFERRED;
  for (guint i = 0; node->parent && i < node->parent->children->len; i++)
    if (is_timing(first = node->parent->children->pdata[i]))
      break;
  if (named && !native && first == node && node->parent->children->len > 1)
    ps_import_note(import, named->line,
                   _("native-mode names a timing that is not in this file; the first one is used"));
  return !(native && is_timing(native)) && first == node ? PS_RANK_LIKELY : 0;
}

/* One cell, or the middle one of three: the typical value, whichever end the triplet starts at. */
static const PsCell32 *
typical_cell(const PsProperty *property)
{
  return property && (property->cells->len == 1 || property->cells->len == 3)
             ? &g_array_index(property->cells, PsCell32, property->cells->len / 2)
             : NULL;
}

static gboolean
read_timing(PsImport *import, const PsNode *node, int rank, GError **error)
{
  static const char *const names[PS_N_TIMING_KEYS] = {
    "clock-frequency", "hactive",      "hfront-porch", "hsync-len",  "hback-porch",
    "vactive",         "vfront-porch", "vsync-len",    "vback-porch"
  };
  double n[PS_N_TIMING_KEYS];
  guint lines[PS_N_TIMING_KEYS];

  for (int i = 0; i < PS_N_TIMING_KEYS; i++) {
    const PsProperty *property = ps_node_property(node, names[i]);
    const PsCell32 *cell = typical_cell(property);
    lines[i] = property ? property->line : node->line;
    n[i] = cell ? cell->number : NAN;
    if (property && !cell)
      return ps_import_reject(import, lines[i], rank, error, _("“%s” takes one value, or three"),
                              names[i]);
    if (!ps_known(n[i]))
      return ps_import_reject_value(import, names[i], cell ? cell->text : NULL, lines[i], rank,
                                    error);
  }

  PsTiming timing = { n[0],
                      { n[1], n[2], n[3], n[4], ps_node_number(node, "hsync-active") == 1 },
                      { n[5], n[6], n[7], n[8], ps_node_number(node, "vsync-active") == 1 },
                      ps_node_property(node, "interlaced") != NULL };
  if (!ps_import_add_spread_timing(import, &timing, node->name, node->line, lines, rank, error))
    return FALSE;
  PsImportedTiming *last =
      import->timings->len ? ps_import_timing(import, import->timings->len - 1) : NULL;
  if (last && last->rank == rank && last->format == PS_FORMAT_UNKNOWN &&
      ps_timing_equal(&last->timing, &timing))
    last->format = ps_node_inherited_format(node, &last->format_line);
  return TRUE;
}

static int
standing_of(const PsNode *node, gboolean any_lvds)
{
  return (ps_node_is_enabled(node) ? 0 : RANK_DISABLED) +
         (any_lvds && !is_about_lvds(node) ? PS_RANK_OTHER_OUTPUT : 0);
}

/* A panel that the kernel knows by name has no timing in the tree. */
static const PsNode *
find_panel_without_timing(const PsTree *tree)
{
  const PsNode *best = NULL;

  for (guint i = 0; i < tree->nodes->len; i++) {
    const PsNode *node = tree->nodes->pdata[i];
    gboolean is_panel = ps_node_property(node, "data-mapping") ||
                        ps_node_property(node, "backlight") ||
                        (strstr(node->name, "panel") && ps_node_property(node, "compatible"));
    if (is_panel && ps_node_exists(node) &&
        (!best || standing_of(node, TRUE) > standing_of(best, TRUE)))
      best = node;
  }
  return best;
}

/* Returns FALSE on an error; otherwise sets *@preferred, where there is a timing at all. */
static gboolean
read_timings(PsImport *import, const PsTree *tree, const PsNode **preferred, GError **error)
{
  gboolean any_lvds = FALSE;
  int best_standing = G_MININT, best_rank = G_MININT;

  for (guint i = 0; i < tree->nodes->len; i++)
    any_lvds |= is_timing(tree->nodes->pdata[i]) && is_about_lvds(tree->nodes->pdata[i]);
  for (guint i = 0; i < tree->nodes->len; i++)
    if (is_timing(tree->nodes->pdata[i]))
      best_standing = MAX(best_standing, standing_of(tree->nodes->pdata[i], any_lvds));
  for (guint i = 0; i < tree->nodes->len; i++) {
    const PsNode *node = tree->nodes->pdata[i];
    if (!is_timing(node))
      continue;
    int rank = standing_of(node, any_lvds) - best_standing + rank_in_list(import, tree, node);
    if (!read_timing(import, node, rank, error))
      return FALSE;
    if (rank > best_rank) {
      best_rank = rank;
      *preferred = node;
    }
  }
  return TRUE;
}

gboolean
ps_read_tree(PsImport *import, const PsTree *tree, GError **error)
{
  const PsNode *timing = NULL;

  if (!read_timings(import, tree, &timing, error))
    return FALSE;

  const PsNode *named = find_panel_without_timing(tree);
  const PsNode *holder =
      timing && timing->parent && g_str_has_prefix(timing->parent->name, "display-timings")
          ? timing->parent->parent
      : timing ? timing->parent
               : NULL;
  ps_tree_read_link(import, tree, holder ? holder : named);
  ps_tree_read_power(import, tree,
                     ps_node_property(holder, "backlight") ||
                             ps_node_property(holder, "power-supply") || !named
                         ? holder
                         : named);
  ps_tree_raise_doubts(import, tree, holder ? holder : named, timing);
  if (!timing) {
    g_autofree char *compatible = ps_text_plain(ps_node_string(named, "compatible"), 60);
    if (named && *compatible)
      ps_import_note(import, named->line,
                     _("the tree has no timing: that of “%s” is in the kernel's panel driver or an "
                       "included file"),
                     compatible);
    else
      ps_import_note(
          import, 0,
          _("the tree has no timing; it may be in an included file, so try the compiled .dtb"));
  }
  ps_import_note_doubt(import, tree->doubtful_line);
  return TRUE;
}
