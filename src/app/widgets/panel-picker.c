#include "app/widgets/panel-picker.h"

#include <glib/gi18n.h>

#include "formats/panel-store.h"
#include "model/text.h"

#define MAX_NAME_CHARS 22

typedef struct {
  PsSession *session;
  GPtrArray *panels;
  gboolean busy;
} Picker;

static void
picker_free(gpointer data)
{
  Picker *picker = data;

  g_object_unref(picker->session);
  g_clear_pointer(&picker->panels, g_ptr_array_unref);
  g_free(picker);
}

static void
list_panels(GtkDropDown *drop_down, Picker *picker, PsPanel *current)
{
  g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);

  g_clear_pointer(&picker->panels, g_ptr_array_unref);
  picker->panels = ps_panel_store_list_with(current);
  for (guint i = 0; i < picker->panels->len; i++)
    gtk_string_list_take(
        names, ps_text_plain(((PsPanel *) picker->panels->pdata[i])->name, MAX_NAME_CHARS));
  gtk_drop_down_set_model(drop_down, G_LIST_MODEL(names));
}

static void
update(GtkDropDown *drop_down)
{
  Picker *picker = g_object_get_data(G_OBJECT(drop_down), "picker");
  PsPanel *current = ps_session_get_design(picker->session)->panel;
  guint index = 0;

  picker->busy = TRUE;
  if (!picker->panels || !g_ptr_array_find(picker->panels, current, NULL))
    list_panels(drop_down, picker, current);
  g_ptr_array_find(picker->panels, current, &index);
  gtk_drop_down_set_selected(drop_down, index);
  picker->busy = FALSE;
}

static void
on_selected(GtkDropDown *drop_down, GParamSpec *spec, Picker *picker)
{
  guint index = gtk_drop_down_get_selected(drop_down);

  if (picker->busy || index >= picker->panels->len)
    return;
  PsDesign *draft = ps_session_draft(picker->session);
  ps_design_set_panel(draft, picker->panels->pdata[index]);
  ps_session_commit(picker->session, draft, NULL);
}

GtkWidget *
ps_panel_picker_new(PsSession *session)
{
  GtkWidget *drop_down = g_object_new(GTK_TYPE_DROP_DOWN, "name", "panel_picker", "tooltip-text",
                                      _("The panel that is plugged into this board"), NULL);
  Picker *picker = g_new0(Picker, 1);

  picker->session = g_object_ref(session);
  g_object_set_data_full(G_OBJECT(drop_down), "picker", picker, picker_free);
  gtk_accessible_update_property(GTK_ACCESSIBLE(drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _("Panel"), -1);
  g_signal_connect(drop_down, "notify::selected", G_CALLBACK(on_selected), picker);
  ps_session_watch(session, G_CALLBACK(update), drop_down);
  return drop_down;
}
