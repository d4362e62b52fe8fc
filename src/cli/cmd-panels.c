#include <glib/gi18n.h>

#include "check/audit.h"
#include "cli/cli.h"
#include "formats/panel-store.h"
#include "model/text.h"

static void
json_panel(PsJsonWriter *writer, const PsPanel *panel)
{
  ps_json_string(writer, "id", panel->id);
  ps_json_string(writer, "name", panel->name);
  ps_json_string(writer, "manufacturer", panel->manufacturer);
  ps_json_number(writer, "width", ps_panel_width(panel));
  ps_json_number(writer, "height", ps_panel_height(panel));
  ps_json_boolean(writer, "built_in", panel->built_in);
  ps_json_begin_array(writer, "variants", PS_JSON_INLINE);
  for (guint v = 0; v < panel->variants->len; v++)
    ps_json_string(writer, NULL, ps_panel_variant(panel, v)->id);
  ps_json_end(writer);
}

static void
json_audit(PsJsonWriter *writer, const PsPanel *panel)
{
  g_autoptr(GArray) list = ps_audit(panel);

  ps_json_begin_array(writer, "contradictions", PS_JSON_INLINE);
  for (guint i = 0; i < list->len; i++) {
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    ps_json_string(writer, "topic", ps_contradiction(list, i)->topic);
    ps_json_string(writer, "text", ps_contradiction(list, i)->text);
    ps_json_end(writer);
  }
  ps_json_end(writer);
}

static void
print_audit(const GPtrArray *panels)
{
  for (guint p = 0; p < panels->len; p++) {
    const PsPanel *panel = panels->pdata[p];
    g_autoptr(GArray) list = ps_audit(panel);

    ps_cli_print("%s%s\n", p ? "\n" : "", panel->id);
    for (guint i = 0; i < list->len; i++)
      ps_cli_print("  %s: %s\n", ps_contradiction(list, i)->topic, ps_contradiction(list, i)->text);
    if (list->len == 0)
      ps_cli_print("  %s\n", _("No contradiction found."));
  }
}

static void
print_json(const GPtrArray *panels, gboolean audit)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_json_begin_array(writer, "panels", PS_JSON_LINES);
  for (guint i = 0; i < panels->len; i++) {
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    json_panel(writer, panels->pdata[i]);
    if (audit)
      json_audit(writer, panels->pdata[i]);
    ps_json_end(writer);
  }
  ps_cli_print_json(writer);
}

static void
print_list(const GPtrArray *panels)
{
  PsTable *table = ps_table_new("lrrrll");

  ps_table_add(table, NULL, _("Panel"), _("Diagonal"), _("Pixels"), _("White"), _("Formats"),
               _("Variants"));
  for (guint i = 0; i < panels->len; i++) {
    const PsPanel *panel = panels->pdata[i];
    g_autofree char *pixels =
        g_strdup_printf("%d×%d", ps_panel_width(panel), ps_panel_height(panel));
    g_autoptr(GString) formats = g_string_new(NULL);
    g_autoptr(GString) variants = g_string_new(NULL);
    for (guint m = 0; m < panel->modes->len; m++)
      g_string_append_printf(formats, "%s%s", m ? ", " : "",
                             ps_format_names[ps_panel_mode(panel, m)->format]);
    for (guint v = 0; v < panel->variants->len; v++)
      g_string_append_printf(variants, "%s%s", v ? ", " : "", ps_panel_variant(panel, v)->id);
    ps_table_add(table, "1", panel->id, PS_AMOUNT(ps_panel_inches(panel), "in"), pixels,
                 PS_AMOUNT(ps_panel_nominal(panel, PS_Q_LUMINANCE), "cd/m²"), formats->str,
                 variants->str);
  }
  ps_table_finish(table);
}

static GPtrArray *
list_one(const char *id_or_path, GError **error)
{
  PsPanel *panel = ps_panel_store_find(id_or_path, error);
  GPtrArray *panels =
      panel ? g_ptr_array_new_with_free_func((GDestroyNotify) ps_panel_unref) : NULL;

  if (panel)
    g_ptr_array_add(panels, panel);
  return panels;
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  gboolean json = FALSE, audit = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL },
    { "audit", 0, 0, G_OPTION_ARG_NONE, &audit, N_("List where each datasheet contradicts itself"),
      NULL },
    { 0 },
  };

  if (!ps_cli_parse(context, entries, args, 1, error))
    return PS_EXIT_ERROR;

  g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GPtrArray) panels =
      (*args)[1] ? list_one((*args)[1], error) : ps_panel_store_list(problems);
  if (!panels)
    return PS_EXIT_ERROR;
  for (guint i = 0; i < problems->len; i++)
    ps_cli_note(_("left out %s"), (char *) problems->pdata[i]);
  if (json)
    print_json(panels, audit);
  else if (audit)
    print_audit(panels);
  else
    print_list(panels);
  return PS_EXIT_OK;
}

const PsCommand ps_command_panels = {
  .name = "panels",
  .arguments = "[PANEL]",
  .summary = N_("List the panels"),
  .example = "panelscope-cli panels --json",
  .run = run,
};
