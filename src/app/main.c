#include <signal.h>

#include "app/application.h"
#include "model/text.h"

int
main(int argc, char **argv)
{
  /* A closed pipe or a file-size limit is then an error to report, not a silent death. */
  (void) signal(SIGXFSZ, SIG_IGN);
  (void) signal(SIGPIPE, SIG_IGN);
  gtk_disable_setlocale();
  ps_locale_init();
  g_set_application_name("Panelscope");

  g_autoptr(PsApplication) application = ps_application_new();
  return g_application_run(G_APPLICATION(application), argc, argv);
}
