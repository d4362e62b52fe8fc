#include "app/edid/edid-page.h"

GtkWidget *
ps_edid_page_new(PsSession *session)
{
  return adw_bin_new();
}
