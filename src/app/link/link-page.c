#include "app/link/link-page.h"

GtkWidget *
ps_link_page_new(PsSession *session)
{
  return adw_bin_new();
}
