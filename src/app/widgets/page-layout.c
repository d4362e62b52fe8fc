#include "app/widgets/page-layout.h"

#include "app/widgets/findings-list.h"

struct _PsPageLayout {
  AdwBin parent;

  GtkScrolledWindow *scroller;
  GtkPaned *paned;
  PsFindingsList *findings;
  GtkWidget *sidebar;
};

G_DEFINE_FINAL_TYPE(PsPageLayout, ps_page_layout, ADW_TYPE_BIN)

enum {
  PROP_SIDEBAR = 1,
  PROP_INSTRUMENT
};

static void
ps_page_layout_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  PsPageLayout *self = PS_PAGE_LAYOUT(object);
  GtkWidget *child = g_value_get_object(value);

  if (id == PROP_INSTRUMENT) {
    gtk_paned_set_start_child(self->paned, child);
    return;
  }
  self->sidebar = child;
  gtk_widget_add_css_class(child, "inputs");
  gtk_scrolled_window_set_child(self->scroller, child);
  gtk_viewport_set_scroll_to_focus(GTK_VIEWPORT(gtk_scrolled_window_get_child(self->scroller)),
                                   TRUE);
}

static void
ps_page_layout_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  PsPageLayout *self = PS_PAGE_LAYOUT(object);

  g_value_set_object(value, id == PROP_INSTRUMENT ? gtk_paned_get_start_child(self->paned)
                                                  : self->sidebar);
}

static void
ps_page_layout_class_init(PsPageLayoutClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;

  object_class->set_property = ps_page_layout_set_property;
  object_class->get_property = ps_page_layout_get_property;
  g_object_class_install_property(
      object_class, PROP_SIDEBAR,
      g_param_spec_object("sidebar", NULL, NULL, GTK_TYPE_WIDGET, flags));
  g_object_class_install_property(
      object_class, PROP_INSTRUMENT,
      g_param_spec_object("instrument", NULL, NULL, GTK_TYPE_WIDGET, flags));

  g_type_ensure(PS_TYPE_FINDINGS_LIST);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/shell/page-layout.ui");
  gtk_widget_class_bind_template_child(widget_class, PsPageLayout, scroller);
  gtk_widget_class_bind_template_child(widget_class, PsPageLayout, paned);
  gtk_widget_class_bind_template_child(widget_class, PsPageLayout, findings);
}

static void
ps_page_layout_init(PsPageLayout *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

void
ps_page_layout_show_findings(PsPageLayout *self, PsSession *session, const char *page)
{
  gtk_widget_set_visible(GTK_WIDGET(self->findings), TRUE);
  ps_findings_list_bind(self->findings, session, g_intern_string(page));
}
