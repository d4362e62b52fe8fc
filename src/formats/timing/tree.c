#include "formats/timing/tree.h"

#include <string.h>

#include "model/array.h"
#include "model/text.h"

static void
cell_clear(gpointer data)
{
  g_free(((PsCell32 *) data)->text);
}

static void
property_free(gpointer data)
{
  PsProperty *property = data;

  g_array_unref(property->cells);
  g_ptr_array_unref(property->strings);
  g_free(property);
}

static void
node_free(gpointer data)
{
  PsNode *node = data;

  g_free(node->name);
  g_ptr_array_unref(node->children);
  g_hash_table_unref(node->by_name);
  g_hash_table_unref(node->properties);
  g_free(node);
}

static PsNode *
add_node(PsTree *tree, PsNode *parent, const char *name, guint line)
{
  PsNode *node = g_new(PsNode, 1);

  *node = (PsNode){ g_strdup(name),
                    line,
                    FALSE,
                    parent,
                    g_ptr_array_new(),
                    g_hash_table_new(g_str_hash, g_str_equal),
                    g_hash_table_new_full(g_str_hash, g_str_equal, g_free, property_free) };
  g_ptr_array_add(tree->nodes, node);
  return node;
}

PsTree *
ps_tree_new(void)
{
  PsTree *tree = g_new0(PsTree, 1);

  tree->nodes = g_ptr_array_new_with_free_func(node_free);
  tree->labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  add_node(tree, NULL, "", 1);
  return tree;
}

void
ps_tree_free(PsTree *tree)
{
  g_ptr_array_unref(tree->nodes);
  g_hash_table_unref(tree->labels);
  g_free(tree);
}

PsNode *
ps_tree_child(PsTree *tree, PsNode *parent, const char *name, guint line)
{
  PsNode *child = g_hash_table_lookup(parent->by_name, name);

  if (child && !child->deleted)
    return child;
  child = add_node(tree, parent, name, line);
  g_ptr_array_add(parent->children, child);
  g_hash_table_insert(parent->by_name, child->name, child);
  return child;
}

PsProperty *
ps_node_add_property(PsNode *node, const char *name, guint line)
{
  PsProperty *property = g_new(PsProperty, 1);

  *property = (PsProperty){ ps_array_new(sizeof(PsCell32), cell_clear),
                            g_ptr_array_new_with_free_func(g_free), line };
  g_hash_table_insert(node->properties, g_strdup(name), property);
  return property;
}

const PsProperty *
ps_node_property(const PsNode *node, const char *name)
{
  return node ? g_hash_table_lookup(node->properties, name) : NULL;
}

const char *
ps_node_string(const PsNode *node, const char *name)
{
  const PsProperty *property = ps_node_property(node, name);

  return property && property->strings->len ? property->strings->pdata[0] : NULL;
}

double
ps_node_number(const PsNode *node, const char *name)
{
  const PsProperty *property = ps_node_property(node, name);

  return property && property->cells->len ? g_array_index(property->cells, PsCell32, 0).number
                                          : NAN;
}

gboolean
ps_node_has_string(const PsNode *node, const char *name, const char *part)
{
  const PsProperty *property = ps_node_property(node, name);

  for (guint i = 0; property && i < property->strings->len; i++)
    if (strstr(property->strings->pdata[i], part))
      return TRUE;
  return FALSE;
}

PsNode *
ps_tree_resolve(const PsTree *tree, const char *reference)
{
  PsNode *node = g_hash_table_lookup(tree->labels, reference);

  if (node || !g_str_has_prefix(reference, "&{/"))
    return node;

  g_auto(GStrv) names = g_strsplit_set(reference + 2, "/}", -1);
  node = tree->nodes->pdata[0];
  for (int i = 0; node && names[i]; i++)
    node = *names[i] ? g_hash_table_lookup(node->by_name, names[i]) : node;
  return node;
}

PsNode *
ps_tree_follow(const PsTree *tree, const PsNode *node, const char *name)
{
  const PsProperty *property = ps_node_property(node, name);
  const PsCell32 *cell =
      property && property->cells->len ? &g_array_index(property->cells, PsCell32, 0) : NULL;

  return cell ? ps_tree_resolve(tree, ps_known(cell->number) ? PS_EXACT(cell->number) : cell->text)
              : NULL;
}
