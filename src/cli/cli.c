#include "cli/cli.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "model/error.h"
#include "model/text.h"

/* GOption's own message for an unknown option suggests nothing. */
static gboolean
fail_unknown_option(const char *argument, const char *help, GError **error)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_autoptr(GRegex) regex =
      g_regex_new("^  (?:-., )?(--[a-z][a-z0-9-]+)", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  g_auto(GStrv) parts = g_strsplit(argument, "=", 2);

  for (g_regex_match(regex, help, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_autofree char *name = g_match_info_fetch(match, 1);
    g_strv_builder_add(builder, name);
  }
  g_auto(GStrv) names = g_strv_builder_end(builder);
  return ps_fail_unknown(error, _("option"), parts[0], (const char *const *) names);
}

gboolean
ps_cli_parse(GOptionContext *context,
             const GOptionEntry *entries,
             GStrv *args,
             guint max_files,
             GError **error)
{
  if (entries)
    g_option_context_add_main_entries(context, entries, NULL);
  g_option_context_set_ignore_unknown_options(context, TRUE);
  if (!g_option_context_parse_strv(context, args, error))
    return FALSE;

  char **kept = *args + 1;
  gboolean options_ended = FALSE;
  for (char **argument = kept; *argument && !options_ended; argument++) {
    options_ended = g_str_equal(*argument, "--");
    if (!options_ended && (*argument)[0] == '-' && (*argument)[1]) {
      g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
      return fail_unknown_option(*argument, help, error);
    }
    if (options_ended) {
      g_free(*argument);
      memmove(argument, argument + 1, (g_strv_length(argument + 1) + 1) * sizeof *argument);
    }
  }
  if (g_strv_length(kept) > max_files) {
    g_autofree char *extra = ps_text_plain(kept[max_files], 200);
    return ps_fail(error, _("unexpected argument “%s”; see --help"), extra);
  }
  return TRUE;
}

gboolean
ps_cli_require(gconstpointer value, const char *usage, GError **error)
{
  return value || ps_fail(error, _("%s is needed; see --help"), usage);
}

void
ps_cli_print(const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  (void) fputs(text, stdout);
}

void
ps_cli_note(const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  (void) fprintf(stderr, "panelscope-cli: %s\n", text);
}

void
ps_cli_print_json(PsJsonWriter *writer)
{
  g_autofree char *text = ps_json_writer_finish(writer);

  (void) fputs(text, stdout);
}

void
ps_cli_json_timing(PsJsonWriter *writer, const char *key, const PsTiming *timing)
{
  ps_json_begin_object(writer, key, PS_JSON_INLINE);
  ps_json_number(writer, "clock_hz", timing->clock_hz);
  ps_json_number(writer, "h_active", timing->h.active);
  ps_json_number(writer, "h_front", timing->h.front);
  ps_json_number(writer, "h_sync", timing->h.sync);
  ps_json_number(writer, "h_back", timing->h.back);
  ps_json_number(writer, "v_active", timing->v.active);
  ps_json_number(writer, "v_front", timing->v.front);
  ps_json_number(writer, "v_sync", timing->v.sync);
  ps_json_number(writer, "v_back", timing->v.back);
  ps_json_end(writer);
}
