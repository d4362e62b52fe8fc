#include <glib/gi18n.h>
#include <libfdt.h>

#include "formats/timing/tree.h"
#include "model/array.h"
#include "model/error.h"
#include "model/text.h"

gboolean
ps_tree_is_blob(GBytes *bytes)
{
  return g_bytes_get_size(bytes) >= 4 &&
         memcmp(g_bytes_get_data(bytes, NULL), "\xd0\x0d\xfe\xed", 4) == 0;
}

/* A blob does not say which a value is, so it is kept both as cells and as strings. */
static void
read_properties(PsTree *tree, PsNode *node, const void *blob, int offset)
{
  for (int at = fdt_first_property_offset(blob, offset); at >= 0;
       at = fdt_next_property_offset(blob, at)) {
    const char *name = NULL;
    int length = 0;
    const char *value = fdt_getprop_by_offset(blob, at, &name, &length);
    if (!value || !name)
      continue;
    PsProperty *property = ps_node_add_property(node, name, 0);
    for (int i = 0; length % 4 == 0 && i < length; i += 4)
      ((PsCell32 *) ps_array_add(property->cells))->number =
          fdt32_ld((const fdt32_t *) (gconstpointer) (value + i));
    for (const char *p = value;
         p < value + length && value[length - 1] == '\0' && g_ascii_isprint(*p); p += strlen(p) + 1)
      g_ptr_array_add(property->strings, g_utf8_make_valid(p, -1));
  }
  if (fdt_get_phandle(blob, offset))
    g_hash_table_insert(tree->labels, g_strdup(PS_EXACT(fdt_get_phandle(blob, offset))), node);
}

PsTree *
ps_tree_from_blob(GBytes *bytes, GError **error)
{
  gsize size = g_bytes_get_size(bytes);
  /* libfdt wants its alignment, and older versions read a whole header before they check a size. */
  g_autofree char *blob =
      memcpy(g_malloc0(size + sizeof(struct fdt_header)), g_bytes_get_data(bytes, NULL), size);
  g_autoptr(PsTree) tree = ps_tree_new();
  PsNode *stack[PS_TREE_MAX_DEPTH + 1] = { tree->nodes->pdata[0] };
  /* Versions before 16 name nodes by path, and libfdt 1.6 crashes on some broken ones. */
  int problem = fdt_version(blob) < 16 ? -FDT_ERR_BADVERSION : fdt_check_full(blob, size),
      depth = 0;

  if (problem) {
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
                _(" this compiled device tree is damaged or cut short (%s)"),
                fdt_strerror(problem));
    return NULL;
  }
  for (int offset = 0; offset >= 0 && depth >= 0; offset = fdt_next_node(blob, offset, &depth)) {
    const char *name = fdt_get_name(blob, offset, NULL);
    if (depth > PS_TREE_MAX_DEPTH) {
      g_set_error(error, PS_ERROR, PS_ERROR_TOO_LARGE, _(" nodes are nested more than %d deep"),
                  PS_TREE_MAX_DEPTH);
      return NULL;
    }
    if (depth > 0)
      stack[depth] = ps_tree_child(tree, stack[depth - 1], name ? name : "", 0);
    read_properties(tree, stack[depth], blob, offset);
  }
  return g_steal_pointer(&tree);
}
