#include "app/datasheet/datasheet-page.h"

GtkWidget *
ps_datasheet_page_new(PsSession *session)
{
  return adw_bin_new();
}
