/* Why a kernel might not drive the panel as the values read from its tree suggest. */
#include <glib/gi18n.h>

#include "formats/timing/device-tree.h"
#include "model/text.h"

static void
doubt_if_disabled(PsImport *import, const PsNode *node)
{
  g_autofree char *name = node ? ps_text_plain(node->name, 60) : NULL;

  if (node && !ps_node_is_enabled(node))
    ps_import_doubt(import, node->line, _("the panel needs “%s”, which is disabled"), name);
}

/* The transmitter is at the far end of the panel's endpoint. */
static void
follow_endpoints(PsImport *import, const PsTree *tree, const PsNode *node)
{
  const PsNode *remote = ps_tree_follow(tree, node, "remote-endpoint");

  while (remote && remote->parent &&
         (g_str_has_prefix(remote->name, "endpoint") || g_str_has_prefix(remote->name, "port")))
    remote = remote->parent;
  doubt_if_disabled(import, remote);
  for (guint i = 0; i < node->children->len; i++) {
    const PsNode *child = node->children->pdata[i];
    if (ps_node_is_enabled(child) &&
        (g_str_has_prefix(child->name, "port") || g_str_has_prefix(child->name, "endpoint")))
      follow_endpoints(import, tree, child);
  }
}

static void
check_needs(PsImport *import, const PsTree *tree, const PsNode *panel)
{
  const PsNode *backlight = ps_tree_follow(tree, panel, "backlight");

  doubt_if_disabled(import, backlight);
  doubt_if_disabled(import, ps_tree_follow(tree, backlight, "pwms"));
  doubt_if_disabled(import, ps_tree_follow(tree, backlight, "power-supply"));
  doubt_if_disabled(import, ps_tree_follow(tree, panel, "power-supply"));
  follow_endpoints(import, tree, panel);
}

/* The panel-lvds binding spells these one way only. */
static void
check_spelling(PsImport *import, const PsNode *panel, const PsNode *timing)
{
  const char *mapping = ps_node_string(panel, "data-mapping");
  g_autofree char *shown = ps_text_plain(mapping, 30);

  if (!ps_node_has_string(panel, "compatible", "panel-lvds"))
    return;
  if (mapping && !g_strv_contains(ps_format_names, mapping))
    ps_import_doubt(import, ps_node_property(panel, "data-mapping")->line,
                    _("“%s” is none of jeida-18, jeida-24 and vesa-24"), shown);
  if (timing && timing->parent == panel && !g_str_equal(timing->name, "panel-timing"))
    ps_import_doubt(import, timing->line,
                    _("panel-lvds takes its timing only from a node called “panel-timing”"));
}

void
ps_tree_raise_doubts(PsImport *import,
                     const PsTree *tree,
                     const PsNode *panel,
                     const PsNode *timing)
{
  if (timing && !ps_node_is_enabled(timing))
    ps_import_doubt(import, timing->line, _("this timing is under a disabled node"));
  else if (panel && ps_node_is_enabled(panel))
    check_needs(import, tree, panel);
  check_spelling(import, panel, timing);
  if (timing && tree->last_include_line > timing->line)
    ps_import_doubt(import, tree->last_include_line,
                    _("this include is not read, and may change the timing above it"));
}
