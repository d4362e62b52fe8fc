#include "cli/view-option.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/text.h"

gboolean
ps_cli_read_view(const char *text, PsView *view, GError **error)
{
  g_auto(GStrv) parts = g_strsplit(text ? text : "0,0", ",", -1);

  if (g_strv_length(parts) != 2 || !ps_parse_number(parts[0], &view->h_deg, NULL) ||
      !ps_parse_number(parts[1], &view->v_deg, NULL) ||
      fmax(fabs(view->h_deg), fabs(view->v_deg)) > PS_VIEW_MAX_DEG)
    return ps_fail(error,
                   _("--view takes two angles from -%s to %s degrees, as in “--view 30,-15”"),
                   PS_NUM(PS_VIEW_MAX_DEG), PS_NUM(PS_VIEW_MAX_DEG));
  return TRUE;
}
