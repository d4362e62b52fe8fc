/* The data mapping and the number of channels. */
#include <glib/gi18n.h>
#include <string.h>

#include "formats/timing/device-tree.h"
#include "model/text.h"

typedef struct {
  PsFormat format;
  guint line;
  gboolean by_host; /* in the transmitter's own words, as opposed to the panel's */
} Statement;

static const Statement silence = { PS_FORMAT_UNKNOWN };

PsFormat
ps_format_from_bus_name(const char *name)
{
  static const char *const names[] = { "MEDIA_BUS_FMT_RGB666_1X7X3",
                                       "MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA",
                                       "MEDIA_BUS_FMT_RGB888_1X7X4_SPWG" };

  for (int format = 0; format < PS_N_FORMATS; format++)
    if (strncmp(name, names[format], strlen(names[format])) == 0)
      return (PsFormat) format;
  return PS_FORMAT_UNKNOWN;
}

/* i.MX and Rockchip give the order and the width apart. */
static Statement
vendor_statement(const PsNode *node, const char *mapping_name, const char *width_name)
{
  const char *mapping = ps_node_string(node, mapping_name);
  double width = ps_node_number(node, width_name);
  Statement statement = { PS_FORMAT_UNKNOWN,
                          mapping ? ps_node_property(node, mapping_name)->line : 0, TRUE };

  if (mapping && (width == 18 || width == 24)) {
    g_autofree char *name = g_strdup_printf("%s-%d", mapping, (int) width);
    ps_format_parse(name, &statement.format, NULL);
  }
  return statement;
}

static Statement
bus_statement(const PsNode *node)
{
  const PsProperty *property = ps_node_property(node, "bus-format");
  const PsCell32 *cell =
      property && property->cells->len ? &g_array_index(property->cells, PsCell32, 0) : NULL;

  if (!cell)
    return silence;
  /* The numbers are Linux's media bus codes. */
  PsFormat format = cell->number == 0x1010   ? PS_FORMAT_JEIDA_18
                    : cell->number == 0x1011 ? PS_FORMAT_VESA_24
                    : cell->number == 0x1012
                        ? PS_FORMAT_JEIDA_24
                        : ps_format_from_bus_name(cell->text ? cell->text : "");
  return (Statement){ format, property->line };
}

static Statement
statement_of(const PsNode *node)
{
  const char *mapping = ps_node_string(node, "data-mapping");
  Statement statements[] = { vendor_statement(node, "fsl,data-mapping", "fsl,data-width"),
                             vendor_statement(node, "rockchip,data-mapping", "rockchip,data-width"),
                             silence, bus_statement(node) };

  if (mapping && ps_format_parse(mapping, &statements[2].format, NULL))
    statements[2].line = ps_node_property(node, "data-mapping")->line;
  for (gsize i = 0; i < G_N_ELEMENTS(statements); i++)
    if (statements[i].format != PS_FORMAT_UNKNOWN)
      return statements[i];
  return silence;
}

static Statement
inherited_statement(const PsNode *node)
{
  while (node && statement_of(node).format == PS_FORMAT_UNKNOWN)
    node = node->parent;
  return node ? statement_of(node) : silence;
}

PsFormat
ps_node_inherited_format(const PsNode *node, guint *line)
{
  Statement statement = inherited_statement(node);

  *line = statement.line;
  return statement.format;
}

/* Where nothing is enabled, the file is an include for others to enable, and all of it counts. */
static gboolean
counts(const PsNode *node, const PsNode *panel)
{
  return ps_node_is_enabled(panel) ? ps_node_is_enabled(node) : ps_node_exists(node);
}

/* What one side says in the whole tree, unless it says different things for different outputs. */
static Statement
side_statement(PsImport *import, const PsTree *tree, const PsNode *panel, gboolean by_host)
{
  Statement found = silence;

  for (guint i = 0; i < tree->nodes->len; i++) {
    Statement one =
        counts(tree->nodes->pdata[i], panel) ? statement_of(tree->nodes->pdata[i]) : silence;
    if (one.format == PS_FORMAT_UNKNOWN || one.by_host != by_host)
      continue;
    if (found.format != PS_FORMAT_UNKNOWN && found.format != one.format) {
      ps_import_note(import, one.line,
                     _("other outputs have different data mappings, so none of those is taken"));
      return silence;
    }
    found = one;
  }
  return found;
}

static void
note_unreadable(PsImport *import, const PsNode *node)
{
  static const char *const names[] = { "data-mapping", "fsl,data-mapping",
                                       "rockchip,data-mapping" };

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    if (ps_node_property(node, names[i]) && statement_of(node).format == PS_FORMAT_UNKNOWN)
      ps_import_note(import, ps_node_property(node, names[i])->line,
                     _("“%s” is no LVDS format that Panelscope knows, or lacks its data width; it "
                       "is left out"),
                     names[i]);
}

static const PsProperty *
dual_link_mark(const PsNode *node)
{
  static const char *const names[] = { "fsl,dual-channel", "dual-lvds-odd-pixels",
                                       "dual-lvds-even-pixels", "dual-channel", "split-mode" };

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    if (ps_node_property(node, names[i]))
      return ps_node_property(node, names[i]);
  return ps_node_has_string(node, "rockchip,output", "duallvds")
             ? ps_node_property(node, "rockchip,output")
             : NULL;
}

void
ps_tree_read_link(PsImport *import, const PsTree *tree, const PsNode *panel)
{
  Statement own = inherited_statement(panel);
  gboolean has_own = own.format != PS_FORMAT_UNKNOWN;
  Statement host = has_own && own.by_host ? own : side_statement(import, tree, panel, TRUE);
  Statement generic = has_own && !own.by_host ? own : side_statement(import, tree, panel, FALSE);
  Statement first = host.format != PS_FORMAT_UNKNOWN ? host : generic;
  const PsNode *port = panel ? g_hash_table_lookup(panel->by_name, "port") : NULL;

  if (first.format != PS_FORMAT_UNKNOWN)
    ps_import_add_setting(import, "link.format", ps_format_names[first.format], first.line);
  if (generic.format != PS_FORMAT_UNKNOWN && generic.format != first.format)
    ps_import_add_setting(import, "link.other_format", ps_format_names[generic.format],
                          generic.line);
  if (port && ps_node_has_string(panel, "compatible", "panel-lvds"))
    ps_import_add_setting(import, "link.channels", "1", port->line);
  for (guint i = 0; i < tree->nodes->len; i++) {
    const PsNode *node = tree->nodes->pdata[i];
    if (!counts(node, panel))
      continue;
    note_unreadable(import, node);
    if (dual_link_mark(node))
      ps_import_add_setting(import, "link.channels", "2", dual_link_mark(node)->line);
  }
}
