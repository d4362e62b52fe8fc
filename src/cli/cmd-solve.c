#include <glib/gi18n.h>

#include "check/solve/solve.h"
#include "cli/cli.h"
#include "formats/design-file.h"
#include "formats/panel-store.h"
#include "model/error.h"
#include "model/text.h"

typedef struct {
  GStrv panels;
  char *variant, *clock, *source, *dividers, *align, *rate, *output;
  gboolean json;
} Options;

static void
options_clear(Options *o)
{
  char *strings[] = { o->variant, o->clock, o->source, o->dividers, o->align, o->rate, o->output };

  g_strfreev(o->panels);
  for (gsize i = 0; i < G_N_ELEMENTS(strings); i++)
    g_free(strings[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

/* Leaves *@value alone where the option is not given. */
static gboolean
read_positive(const char *option,
              const char *text,
              double most,
              gboolean whole,
              double *value,
              GError **error)
{
  if (text && ps_parse_number(text, value, error) &&
      (*value <= 0 || *value > most || (whole && *value != floor(*value))))
    g_set_error(error, PS_ERROR, PS_ERROR_INVALID,
                whole ? _("takes a whole number from 1 to %s")
                      : _("takes a number above 0, up to %s"),
                PS_NUM(most));
  g_prefix_error(error, "%s: ", option);
  return *error == NULL;
}

static gboolean
read_host(const Options *o, PsHost *host, GError **error)
{
  g_auto(GStrv) dividers =
      g_regex_split_simple("-|\\.\\.|:", o->dividers ? o->dividers : "", G_REGEX_RAW, 0);
  const char *last = dividers[0] && dividers[1] ? dividers[1] : dividers[0];
  double mhz = 0, least = 0, most = 0, align = 0;

  if ((o->clock && o->source) || !o->source != !o->dividers)
    return ps_fail(error, _("give either --clock-mhz, or both --source-mhz and --dividers"));
  if (!read_positive(o->clock ? "--clock-mhz" : "--source-mhz", o->clock ? o->clock : o->source,
                     1e5, FALSE, &mhz, error) ||
      !read_positive("--dividers", dividers[0], 65536, TRUE, &least, error) ||
      !read_positive("--dividers", last, 65536, TRUE, &most, error) ||
      !read_positive("--align", o->align, 4096, TRUE, &align, error) ||
      !read_positive("--frame-rate", o->rate, 1e4, FALSE, &host->frame_rate_hz, error))
    return FALSE;
  *host = (PsHost){ round(mhz * 1e6), (int) MIN(least, most), (int) MAX(least, most), (int) align,
                    host->frame_rate_hz };
  return TRUE;
}

/* The panels go into @owned, which keeps them. */
static GArray *
read_targets(const Options *o, GPtrArray *owned, GError **error)
{
  g_autoptr(GArray) targets = g_array_new(FALSE, FALSE, sizeof(PsTarget));
  gboolean variant_used = FALSE;

  for (int i = 0; o->panels[i]; i++) {
    PsTarget target = { ps_panel_store_find(o->panels[i], error) };
    if (!target.panel)
      return NULL;
    g_ptr_array_add(owned, target.panel);
    int variant = o->variant ? ps_panel_find_variant(target.panel, o->variant, NULL) : -1;
    target.variant = variant < 0 ? NULL : ps_panel_variant(target.panel, variant)->id;
    variant_used |= variant >= 0;
    g_array_append_val(targets, target);
  }
  if (o->variant && !variant_used && ps_panel_find_variant(owned->pdata[0], o->variant, error) < 0)
    return NULL;
  return g_steal_pointer(&targets);
}

static void
json_strings(PsJsonWriter *writer, const char *key, const GPtrArray *strings)
{
  ps_json_begin_array(writer, key, PS_JSON_LINES);
  for (guint i = 0; i < strings->len; i++)
    ps_json_string(writer, NULL, strings->pdata[i]);
  ps_json_end(writer);
}

static void
print_json(const PsSolution *solution)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_json_boolean(writer, "solved", solution->design != NULL);
  if (solution->design && !solution->design->timing_from_edid)
    ps_cli_json_timing(writer, "timing", &solution->design->timing);
  ps_json_begin_array(writer, "windows", PS_JSON_LINES);
  for (guint i = 0; i < solution->windows->len; i++) {
    const PsWindow *window = &g_array_index(solution->windows, PsWindow, i);
    const PsQuantityInfo *info = &ps_quantities[window->quantity];
    g_autofree char *name = g_strconcat(ps_group_keys[info->group], ".", info->key, NULL);
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    ps_json_string(writer, "quantity", name);
    ps_json_number(writer, "min", window->min);
    ps_json_number(writer, "max", window->max);
    ps_json_end(writer);
  }
  ps_json_end(writer);
  json_strings(writer, "conflicts", solution->conflicts);
  json_strings(writer, "notes", solution->notes);
  ps_cli_print_json(writer);
}

static void
print_text(const PsSolution *solution)
{
  const PsDesign *design = solution->design;
  PsTable *table = ps_table_new("ll");

  if (design && !design->timing_from_edid) {
    g_autofree char *mode = ps_timing_describe(&design->timing);
    g_autofree char *text =
        g_strdup_printf(_("%s, totals %s × %s"), mode, PS_NUM(ps_axis_total(&design->timing.h)),
                        PS_NUM(ps_axis_total(&design->timing.v)));
    ps_table_add(table, "1", _("Timing"), text);
  }
  for (guint i = 0; i < solution->windows->len; i++) {
    const PsWindow *window = &g_array_index(solution->windows, PsWindow, i);
    g_autofree char *range = ps_window_describe(window);
    ps_table_add(table, NULL, ps_quantity_label(window->quantity), range);
  }
  ps_table_finish(table);
  for (guint i = 0; i < solution->notes->len; i++)
    ps_cli_print("%s%s\n", i ? "" : "\n", (char *) solution->notes->pdata[i]);
  if (!design)
    ps_cli_print("\n%s\n", _("Nothing fits. These limits conflict:"));
  for (guint i = 0; !design && i < solution->conflicts->len; i++)
    ps_cli_print("  ✖ %s\n", (char *) solution->conflicts->pdata[i]);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(Options) o = { 0 };
  const GOptionEntry entries[] = {
    { "panel", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &o.panels,
      N_("A panel that the board must drive; repeatable"), "ID" },
    { "variant", 0, 0, G_OPTION_ARG_FILENAME, &o.variant,
      N_("The panel's variant; by default the one that fits best"), "ID" },
    { "clock-mhz", 0, 0, G_OPTION_ARG_FILENAME, &o.clock, N_("The host's fixed pixel clock"), "X" },
    { "source-mhz", 0, 0, G_OPTION_ARG_FILENAME, &o.source,
      N_("The clock that the host divides down"), "X" },
    { "dividers", 0, 0, G_OPTION_ARG_FILENAME, &o.dividers, N_("The range of its divider"),
      "2-16" },
    { "align", 0, 0, G_OPTION_ARG_FILENAME, &o.align,
      N_("Make the horizontal total a multiple of this; 2 by default"), "N" },
    { "frame-rate", 0, 0, G_OPTION_ARG_FILENAME, &o.rate,
      N_("The frame rate to meet, within 0.5 %"), "HZ" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &o.output, N_("Write the design to this file"),
      "FILE" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &o.json, N_("Print JSON"), NULL },
    { 0 },
  };
  g_autoptr(GPtrArray) panels = g_ptr_array_new_with_free_func((GDestroyNotify) ps_panel_unref);
  PsHost host = { 0 };

  if (!ps_cli_parse(context, entries, args, 0, error) ||
      !ps_cli_require(o.panels, "--panel ID", error) || !read_host(&o, &host, error))
    return PS_EXIT_ERROR;
  g_autoptr(GArray) targets = read_targets(&o, panels, error);
  if (!targets)
    return PS_EXIT_ERROR;

  g_autoptr(PsSolution) solution =
      ps_solve((PsTarget *) (gpointer) targets->data, targets->len, &host);
  if (solution->design && o.output && !ps_design_save(solution->design, o.output, error))
    return PS_EXIT_ERROR;
  if (!solution->design || g_strcmp0(o.output, "-") != 0)
    (o.json ? print_json : print_text)(solution);
  return solution->design ? PS_EXIT_OK : PS_EXIT_FINDING;
}

const PsCommand ps_command_solve = {
  .name = "solve",
  .arguments = "--panel ID [--panel ID…] -o FILE",
  .summary = N_("Find the design with the most margin for one or several panels"),
  .example = "panelscope-cli solve --panel B156XTN04.3 --clock-mhz 74.25 -o board.panelscope\n"
             "panelscope-cli solve --panel B101EW01-V0 --panel G101STN01.C -o shared.panelscope",
  .run = run,
};
