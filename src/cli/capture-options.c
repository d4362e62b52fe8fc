#include "cli/capture-options.h"

#include <glib/gi18n.h>

#include "cli/cli.h"
#include "model/text.h"

void
ps_capture_flags_add(PsCaptureFlags *flags, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "sample-interval", 0, 0, G_OPTION_ARG_FILENAME, &flags->sample_interval,
      N_("The time between the rows of a table with no time base, such as 100us"), "TIME" },
    { "time-unit", 0, 0, G_OPTION_ARG_FILENAME, &flags->time_unit,
      N_("The unit of a time column that names none, such as ms"), "UNIT" },
    { "backwards", 0, 0, G_OPTION_ARG_FILENAME, &flags->backwards,
      N_("Which gives the order where time stamps count down"), "rows|stamps" },
    { 0 },
  };

  g_option_context_add_main_entries(context, entries, NULL);
}

void
ps_capture_flags_clear(PsCaptureFlags *flags)
{
  g_free(flags->sample_interval);
  g_free(flags->time_unit);
  g_free(flags->backwards);
}

PsCapture *
ps_cli_load_capture(const char *path, const PsCaptureFlags *flags, gboolean digest, GError **error)
{
  static const char *const orders[] = { "detect", "rows", "stamps", NULL };
  PsCaptureOptions options = { .digest = digest };
  int order = flags->backwards ? ps_name_lookup(_("value"), flags->backwards, orders, error) : 0;

  if (order < 0 ||
      (flags->sample_interval &&
       !ps_parse_duration(flags->sample_interval, &options.sample_interval_s, error)) ||
      (flags->time_unit && !ps_parse_duration(flags->time_unit, &options.time_unit_s, error)))
    return NULL;
  options.backwards = (PsBackwards) order;

  PsCapture *capture = ps_capture_load(path, &options, error);
  for (guint i = 0; capture && i < capture->notes->len; i++)
    ps_cli_note("%s: %s", capture->name, (char *) capture->notes->pdata[i]);
  return capture;
}
