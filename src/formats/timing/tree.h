/* A device tree, from source or from a blob. Private to this folder. */
#pragma once

#include <glib.h>

#define PS_TREE_MAX_DEPTH 64

typedef struct {
  double number; /* NAN for a reference, and for what cannot be worked out */
  char *text;    /* as written: "&pwm2", "GPIO_ACTIVE_HIGH"; NULL from a blob */
} PsCell32;

typedef struct {
  GArray *cells; /* PsCell32 */
  GPtrArray *strings;
  guint line;
} PsProperty;

typedef struct PsNode PsNode;
struct PsNode {
  char *name; /* "&label" for one that amends a node of another file */
  guint line;
  gboolean deleted;
  PsNode *parent;
  GPtrArray *children;    /* not owned */
  GHashTable *by_name;    /* of the children */
  GHashTable *properties; /* name → PsProperty */
};

typedef struct {
  GPtrArray *nodes;    /* all of them, in the order of their first mention; the root is the first */
  GHashTable *labels;  /* "&label", or a phandle in decimal → PsNode */
  guint doubtful_line; /* see PsCText */
  guint last_include_line; /* of another tree's source, or 0 */
} PsTree;

PsTree *ps_tree_new(void);
void ps_tree_free(PsTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsTree, ps_tree_free)

/* The child called @name, made if there is none. */
PsNode *ps_tree_child(PsTree *tree, PsNode *parent, const char *name, guint line);

/* An empty property, in place of any by that name. */
PsProperty *ps_node_add_property(PsNode *node, const char *name, guint line);

/* These take a NULL node, and give NULL, NAN or FALSE where there is no such thing. */
const PsProperty *ps_node_property(const PsNode *node, const char *name);
const char *ps_node_string(const PsNode *node, const char *name);
double ps_node_number(const PsNode *node, const char *name);
gboolean ps_node_has_string(const PsNode *node, const char *name, const char *part);

/* The node that @reference ("&label", "&{/path}") means, or that a property's first cell does. */
PsNode *ps_tree_resolve(const PsTree *tree, const char *reference);
PsNode *ps_tree_follow(const PsTree *tree, const PsNode *node, const char *name);

/* Reads as much as makes sense: includes stay unread, and fragments need no root. The error starts
 * with the line. */
PsTree *ps_tree_from_source(const char *text, GError **error);

gboolean ps_tree_is_blob(GBytes *bytes);
PsTree *ps_tree_from_blob(GBytes *bytes, GError **error);
