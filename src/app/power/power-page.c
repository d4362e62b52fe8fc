#include "app/power/power-page.h"

GtkWidget *
ps_power_page_new(PsSession *session)
{
  return adw_bin_new();
}
