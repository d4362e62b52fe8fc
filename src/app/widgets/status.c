#include "app/widgets/status.h"

const char *
ps_status_icon_name(PsStatus status)
{
  static const char *const names[] = {
    "ps-pass-symbolic", "ps-unspecified-symbolic", "ps-unmeasured-symbolic",
    "ps-warn-symbolic", "ps-fail-symbolic",
  };

  return names[status];
}

void
ps_status_style(GtkWidget *widget, PsStatus status)
{
  static const char *const classes[] = { "success", "unspecified", "unmeasured", "warning",
                                         "error" };

  for (PsStatus other = 0; other < PS_N_STATUSES; other++)
    if (other != status)
      gtk_widget_remove_css_class(widget, classes[other]);
  gtk_widget_add_css_class(widget, classes[status]);
}

void
ps_status_show(GtkImage *image, PsStatus status)
{
  if (g_strcmp0(gtk_image_get_icon_name(image), ps_status_icon_name(status)) == 0)
    return;
  gtk_image_set_from_icon_name(image, ps_status_icon_name(status));
  gtk_accessible_update_property(GTK_ACCESSIBLE(image), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 ps_status_label(status), -1);
  ps_status_style(GTK_WIDGET(image), status);
}

const char *
ps_finding_page(const PsFinding *finding)
{
  if (g_str_has_prefix(finding->id, "timing."))
    return "timing";
  if (g_str_has_prefix(finding->id, "edid."))
    return "edid";
  return g_str_has_prefix(finding->id, "link.") ? "link" : "power";
}
