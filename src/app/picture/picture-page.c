#include "app/picture/picture-page.h"

GtkWidget *
ps_picture_page_new(PsSession *session)
{
  return adw_bin_new();
}
