/* What a device tree says of its panel. Private to this folder. */
#pragma once

#include "formats/timing/source.h"
#include "formats/timing/tree.h"

/* Whether neither @node nor any above it is deleted; and whether none is disabled either. */
gboolean ps_node_exists(const PsNode *node);
gboolean ps_node_is_enabled(const PsNode *node);

/* @panel is the node that holds the preferred timing or names the panel; it may be NULL. */
void ps_tree_read_link(PsImport *import, const PsTree *tree, const PsNode *panel);
void ps_tree_read_power(PsImport *import, const PsTree *tree, const PsNode *panel);

/* @timing is the preferred one; it may be NULL too. */
void ps_tree_raise_doubts(PsImport *import,
                          const PsTree *tree,
                          const PsNode *panel,
                          const PsNode *timing);

/* The format that @node, or the nearest node above it, states; with its @line. */
PsFormat ps_node_inherited_format(const PsNode *node, guint *line);
