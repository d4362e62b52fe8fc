#include "config.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>

#include "cli/cli.h"
#include "model/text.h"

#define COMMAND(name) extern const PsCommand ps_command_##name;
#include "cli/commands.def"
#undef COMMAND

static const PsCommand *const commands[] = {
#define COMMAND(name) &ps_command_##name,
#include "cli/commands.def"
#undef COMMAND
};

static void
print_overview(void)
{
  PsTable *table = ps_table_new("lll");

  ps_cli_print("%s\n\n%s panelscope-cli COMMAND [OPTION…]\n\n",
               _("Checks a board against its LVDS panel's datasheet, and shows what the picture "
                 "will look like."),
               _("Usage:"));
  for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
    ps_table_add(table, NULL, "", commands[i]->name, _(commands[i]->summary));
  ps_table_finish(table);
  ps_cli_print("\n%s\n  panelscope-cli new --panel G101STN01.C -o board.panelscope\n  "
               "panelscope-cli check board.panelscope\n\n%s\n",
               _("Example:"),
               _("Each command has its own --help. The exit status is 0 when nothing fails, 1 when "
                 "a\nfinding fails, and 2 on bad input."));
}

static int
run_command(const PsCommand *command, char **argv, GError **error)
{
  g_autofree char *program = g_strconcat("panelscope-cli ", command->name, NULL);
  g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
  g_auto(GStrv) lines = g_strsplit(command->example, "\n", -1);
  g_autofree char *indented = g_strjoinv("\n  ", lines);
  g_autofree char *example = g_strdup_printf("%s\n  %s\n", _("Example:"), indented);
  g_auto(GStrv) args = g_strdupv(argv);

  g_set_prgname(program);
  g_option_context_set_main_group(context, g_option_group_new(NULL, NULL, NULL, NULL, NULL));
  g_option_context_set_summary(context, _(command->summary));
  g_option_context_set_description(context, example);
  return command->run(context, &args, error);
}

static int
dispatch(char **argv, GError **error)
{
  const char *names[G_N_ELEMENTS(commands) + 1] = { NULL };

  if (!ps_cli_require(argv[0], _("a command"), error))
    return PS_EXIT_ERROR;
  if (g_str_equal(argv[0], "--help") || g_str_equal(argv[0], "-h") ||
      g_str_equal(argv[0], "help")) {
    print_overview();
    return PS_EXIT_OK;
  }
  if (g_str_equal(argv[0], "--version")) {
    ps_cli_print("panelscope-cli %s\n", PS_VERSION);
    return PS_EXIT_OK;
  }
  for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
    names[i] = commands[i]->name;
  int index = ps_name_lookup(_("command"), argv[0], names, error);
  return index < 0 ? PS_EXIT_ERROR : run_command(commands[index], argv, error);
}

static gboolean
flush_output(void)
{
  if (fflush(stdout) == 0 && !ferror(stdout))
    return TRUE;
  ps_cli_note(_("%s: cannot write: %s"), _("standard output"), g_strerror(errno));
  return FALSE;
}

/* GOption prints --help through this, and then exits with success. */
static void
print_utf8(const char *text)
{
  (void) fputs(text, stdout);
  if (!flush_output())
    exit(PS_EXIT_ERROR);
}

static void
set_up_locale(const char *const *argv)
{
  ps_locale_init();
  /* What programs read is never translated. */
  if (g_strv_contains(argv, "--json") || g_strv_contains(argv, "--junit"))
    (void) setlocale(LC_MESSAGES, "C");

  g_set_print_handler(print_utf8);
}

int
main(int argc, char **argv)
{
  g_autoptr(GError) error = NULL;

  /* A closed pipe or a file-size limit is then an error to report, not a silent death. */
  (void) signal(SIGPIPE, SIG_IGN);
  (void) signal(SIGXFSZ, SIG_IGN);
  set_up_locale((const char *const *) argv);

  int status = dispatch(argv + 1, &error);
  if (!error)
    return flush_output() ? status : PS_EXIT_ERROR;
  (void) fflush(stdout); /* so that the error comes last */
  ps_cli_note("%s", error->message);
  return PS_EXIT_ERROR;
}
