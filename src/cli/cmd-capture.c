#include <glib/gi18n.h>

#include "cli/capture-options.h"
#include "cli/cli.h"
#include "model/text.h"

static const char *const kind_names[] = { "analog", "logic", "bus" };

/* Samples are floats, and their eighth digit is noise. */
static double
tidy(double value, int digits)
{
  return ps_known(value) ? g_ascii_strtod(ps_digits(value, digits).str, NULL) : NAN;
}

static void
print_json(const PsCapture *capture)
{
  PsJsonWriter *writer = ps_json_writer_new(PS_JSON_LINES);

  ps_json_string(writer, "format", capture->format);
  ps_json_number(writer, "rows", (double) capture->rows);
  ps_json_number(writer, "t_first_s", capture->first_s);
  ps_json_number(writer, "t_last_s", capture->last_s);
  ps_json_begin_array(writer, "channels", PS_JSON_LINES);
  for (guint i = 0; i < capture->channels->len; i++) {
    const PsChannel *channel = ps_capture_channel(capture, i);
    ps_json_begin_object(writer, NULL, PS_JSON_INLINE);
    ps_json_string(writer, "name", channel->name);
    ps_json_number(writer, "min", tidy(channel->wave->min, 7));
    ps_json_number(writer, "max", tidy(channel->wave->max, 7));
    ps_json_string(writer, "kind", kind_names[channel->wave->kind]);
    ps_json_string(writer, "unit", *channel->unit ? channel->unit : NULL);
    ps_json_optional_string(writer, "path", channel->path);
    ps_json_end(writer);
  }
  ps_cli_print_json(writer);
}

static void
print_text(const PsCapture *capture)
{
  PsTable *table = ps_table_new("llrr");

  ps_cli_print(_("%s: %s rows from %s s to %s s\n"), capture->name, PS_NUM((double) capture->rows),
               ps_digits(capture->first_s, 7).str, ps_digits(capture->last_s, 7).str);
  ps_table_add(table, NULL, _("Channel"), _("Kind"), _("Min"), _("Max"));
  for (guint i = 0; i < capture->channels->len; i++) {
    const PsChannel *channel = ps_capture_channel(capture, i);
    ps_table_add(table, "1", channel->path ? channel->path : channel->name,
                 kind_names[channel->wave->kind], PS_AMOUNT(channel->wave->min, channel->unit),
                 PS_AMOUNT(channel->wave->max, channel->unit));
  }
  ps_table_finish(table);
}

static int
run(GOptionContext *context, GStrv *args, GError **error)
{
  g_auto(PsCaptureFlags) flags = { 0 };
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL },
    { 0 },
  };

  ps_capture_flags_add(&flags, context);
  if (!ps_cli_parse(context, entries, args, 1, error) || !ps_cli_require((*args)[1], "FILE", error))
    return PS_EXIT_ERROR;

  g_autoptr(PsCapture) capture = ps_cli_load_capture((*args)[1], &flags, FALSE, error);
  if (!capture)
    return PS_EXIT_ERROR;
  (json ? print_json : print_text)(capture);
  return PS_EXIT_OK;
}

const PsCommand ps_command_capture = {
  .name = "capture",
  .arguments = "FILE",
  .summary = N_("List the channels of a scope, logic-analyser or simulator export"),
  .example = "panelscope-cli capture scope.csv",
  .run = run,
};
