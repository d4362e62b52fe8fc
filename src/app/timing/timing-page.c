#include "app/timing/timing-page.h"

GtkWidget *
ps_timing_page_new(PsSession *session)
{
  return adw_bin_new();
}
