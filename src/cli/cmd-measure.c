#include <glib/gi18n.h>

#include "check/typical.h"
#include "cli/cli.h"
#include "cli/view-option.h"
#include "render/photometer-table.h"

/* Six digits are more than the model knows, and the same on every processor. */
static void
write_number(PsJsonWriter *json, const char *key, double value)
{
  ps_json_number(json, key,
                 ps_known(value) ? g_ascii_strtod(ps_digits(value, 6).str, NULL) : value);
}

/* An object of the figures from @first on, one for each of the NULL-terminated @keys. */
static void
write_figures(PsJsonWriter *json, const char *key, const double *first, const char *const *keys)
{
  ps_json_begin_object(json, key, PS_JSON_INLINE);
  for (int i = 0; keys[i]; i++)
    write_number(json, keys[i], first[i]);
  ps_json_end(json);
}

static void
write_series(PsJsonWriter *json, const PsPhotometry *reading)
{
  ps_json_begin_array(json, "points_cd_m2", PS_JSON_INLINE);
  for (int i = 0; i < PS_METER_SPOTS; i++)
    write_number(json, NULL, reading->spots[i].cd_m2);
  ps_json_end(json);
  ps_json_begin_array(json, "gray_cd_m2", PS_JSON_INLINE);
  for (int code = 0; code < reading->n_codes; code++)
    write_number(json, NULL, reading->greys.cd_m2[code]);
  ps_json_end(json);
}

static void
print_json(const PsPhotometry *reading)
{
  static const char *const colours[] = { "red", "green", "blue", "white" };
  const double *figures = reading->figures;
  PsView view = reading->greys.view;
  PsJsonWriter *json = ps_json_writer_new(PS_JSON_LINES);

  ps_json_string(json, "panel", reading->panel->id);
  ps_json_string(json, "basis", "fit");
  ps_json_string(json, "unit", ps_grade_names[reading->unit]);
  ps_json_string(json, "host_format", ps_format_names[reading->wiring.host_format]);
  ps_json_string(json, "panel_format", ps_format_names[reading->wiring.panel_format]);
  ps_json_number(json, "host_channels", reading->wiring.host_links);
  ps_json_number(json, "panel_channels", reading->wiring.panel_links);
  write_figures(json, "view_deg", (double[]){ view.h_deg, view.v_deg },
                (const char *[]){ "h", "v", NULL });
  write_number(json, "white_cd_m2", figures[PS_Q_LUMINANCE]);
  write_number(json, "contrast", figures[PS_Q_CONTRAST]);
  write_number(json, "uniformity_5", figures[PS_Q_UNIFORMITY_5]);
  write_number(json, "uniformity_13", figures[PS_Q_UNIFORMITY_13]);
  write_figures(json, "viewing_angle_deg", &figures[PS_Q_ANGLE_LEFT],
                (const char *[]){ "left", "right", "up", "down", NULL });
  write_figures(json, "response_ms", &figures[PS_Q_RESPONSE],
                (const char *[]){ "total", "to_black", "to_white", NULL });
  write_number(json, "crosstalk_pct", figures[PS_Q_CROSSTALK]);
  ps_json_begin_object(json, "chromaticity", PS_JSON_LINES);
  for (int i = 0; i < 4; i++)
    write_figures(json, colours[i], &figures[PS_Q_RED_X + 2 * i],
                  (const char *[]){ "x", "y", NULL });
  ps_json_end(json);
  write_number(json, "ntsc_pct", figures[PS_Q_GAMUT]);
  write_number(json, "gamma", figures[PS_Q_GAMMA]);
  write_series(json, reading);
  ps_cli_print_json(json);
}

static void
print_text(const PsPhotometry *reading)
{
  PsTable *table = ps_table_new("lrrrrl");
  g_autofree char *name = ps_text_plain(reading->panel->id, 40);
  g_autofree char *method = ps_photometry_describe(reading);
  PsMeterRow row;

  ps_table_add(table, "1", name, _("Datasheet min"), _("typ"), _("max"), _("Simulated"), "");
  for (PsQuantity quantity = 0; quantity < PS_N_QUANTITIES; quantity++)
    if (ps_photometry_get_row(reading, quantity, &row))
      ps_table_add(table, NULL, row.label, row.min.str, row.typ.str, row.max.str, row.simulated.str,
                   row.unit);
  ps_table_add(table, NULL, "", "", "", "", "", "");
  ps_table_add_note(table, method);
  ps_table_finish(table);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_autofree char *view_text = NULL, *unit_text = NULL;
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "view", 0, 0, G_OPTION_ARG_FILENAME, &view_text,
      N_("The meter’s direction in degrees, to the right and from above"), "H,V" },
    { "unit", 0, 0, G_OPTION_ARG_FILENAME, &unit_text,
      N_("A typical unit (default), or the worst that the datasheet allows"), "typical|worst" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON, with every grey and the 13 points"),
      NULL },
    { NULL },
  };
  g_autoptr(PsDesign) design = ps_cli_parse_design(context, entries, args, error);
  PsView view;

  if (!design || !ps_cli_read_view(view_text, &view, error))
    return PS_EXIT_ERROR;
  int unit =
      unit_text ? ps_name_lookup(_("unit"), unit_text, ps_grade_names, error) : PS_GRADE_TYPICAL;
  if (unit < 0)
    return PS_EXIT_ERROR;
  ps_design_fill(design);

  g_autoptr(PsPhotometry) reading = ps_photometer_measure(design, (PsGrade) unit, view, NULL);
  if (json)
    print_json(reading);
  else
    print_text(reading);
  return PS_EXIT_OK;
}

const PsCommand ps_command_measure = {
  .name = "measure",
  .arguments = "[DESIGN]",
  .summary = N_("Read the simulated panel with a photometer, beside its datasheet"),
  .example = "panelscope-cli measure --panel B101EW01-V0\n"
             "panelscope-cli measure --panel G101STN01.C --unit worst --view 0,-30 --json",
  .run = run,
};
