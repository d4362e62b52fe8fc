#include "app/widgets/verdict-button.h"

#include <glib/gi18n.h>

#include "app/widgets/findings-list.h"
#include "app/widgets/status.h"

struct _PsVerdictButton {
  AdwBin parent;

  PsSession *session;
  GtkWidget *button;
  GtkBox *counts;
  PsFindingsList *findings;
  AdwButtonContent *chips[PS_N_STATUSES];
};

G_DEFINE_FINAL_TYPE(PsVerdictButton, ps_verdict_button, ADW_TYPE_BIN)

static const PsStatus counted[] = { PS_STATUS_FAIL, PS_STATUS_WARN, PS_STATUS_PASS,
                                    PS_STATUS_UNMEASURED };

static void
update(PsVerdictButton *self)
{
  const GPtrArray *findings = ps_session_get_findings(self->session);
  g_autofree char *summary = ps_findings_summary(findings);

  for (gsize i = 0; i < G_N_ELEMENTS(counted); i++) {
    PsStatus status = counted[i];
    guint count = ps_findings_count(findings, status);
    g_autofree char *label = g_strdup_printf(
        status == PS_STATUS_PASS ? ngettext("%u passes", "%u pass", count) : "%u", count);
    adw_button_content_set_label(self->chips[status], label);
    gtk_widget_set_visible(
        GTK_WIDGET(self->chips[status]),
        count > 0 && (status != PS_STATUS_PASS || ps_findings_verdict(findings) == PS_STATUS_PASS));
  }
  gtk_widget_set_tooltip_text(self->button, summary);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 summary, -1);
}

static void
ps_verdict_button_dispose(GObject *object)
{
  g_clear_object(&PS_VERDICT_BUTTON(object)->session);
  G_OBJECT_CLASS(ps_verdict_button_parent_class)->dispose(object);
}

static void
ps_verdict_button_class_init(PsVerdictButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_verdict_button_dispose;
  g_type_ensure(PS_TYPE_FINDINGS_LIST);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/shell/verdict-button.ui");
  gtk_widget_class_bind_template_child(widget_class, PsVerdictButton, button);
  gtk_widget_class_bind_template_child(widget_class, PsVerdictButton, counts);
  gtk_widget_class_bind_template_child(widget_class, PsVerdictButton, findings);
}

static void
ps_verdict_button_init(PsVerdictButton *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (gsize i = 0; i < G_N_ELEMENTS(counted); i++) {
    GtkWidget *chip =
        g_object_new(ADW_TYPE_BUTTON_CONTENT, "icon-name", ps_status_icon_name(counted[i]), NULL);
    ps_status_style(chip, counted[i]);
    gtk_box_append(self->counts, chip);
    self->chips[counted[i]] = ADW_BUTTON_CONTENT(chip);
  }
}

GtkWidget *
ps_verdict_button_new(PsSession *session)
{
  PsVerdictButton *self = g_object_new(PS_TYPE_VERDICT_BUTTON, NULL);

  self->session = g_object_ref(session);
  ps_findings_list_bind(self->findings, session, NULL);
  ps_session_watch(session, G_CALLBACK(update), self);
  return GTK_WIDGET(self);
}
