/* Rows that pick one of a few values. Declared in key-row.h. */
#include <glib/gi18n.h>
#include <string.h>

#include "app/widgets/key-row.h"
#include "model/design-keys.h"
#include "model/text.h"

typedef struct {
  PsSession *session;
  char *path;
  GPtrArray *values; /* as ps_design_set() takes them */
  gboolean busy;
} Choice;

static void
choice_free(gpointer data)
{
  Choice *choice = data;

  g_object_unref(choice->session);
  g_free(choice->path);
  g_ptr_array_unref(choice->values);
  g_free(choice);
}

static void
offer(Choice *choice, GtkStringList *labels, const char *value, const char *label)
{
  g_ptr_array_add(choice->values, g_strdup(value));
  gtk_string_list_append(labels, label);
}

/* Fills in the values and their labels, and returns the row's title. */
static const char *
list_choices(Choice *choice, GtkStringList *labels)
{
  const PsPanel *panel = ps_session_get_design(choice->session)->panel;
  const PsKey *key = ps_key_find(choice->path);

  if (key && key->type == PS_KEY_FLAG) {
    offer(choice, labels, "false", _("No"));
    offer(choice, labels, "true", _("Yes"));
    return _(key->label);
  }
  offer(choice, labels, "", _("Not given"));
  if (key) {
    for (int format = 0; format < PS_N_FORMATS; format++)
      offer(choice, labels, ps_format_names[format], ps_format_names[format]);
    return _(key->label);
  }
  if (g_str_equal(choice->path, "variant")) {
    for (guint v = 0; v < panel->variants->len; v++)
      offer(choice, labels, ps_panel_variant(panel, v)->id, ps_panel_variant(panel, v)->name);
    return _("Variant");
  }
  offer(choice, labels, ps_level_names[PS_LEVEL_LOW], _("Low"));
  offer(choice, labels, ps_level_names[PS_LEVEL_HIGH], _("High"));
  offer(choice, labels, ps_level_names[PS_LEVEL_OPEN], C_("pin", "Open"));
  return choice->path + strlen("straps.");
}

static guint
current_choice(const Choice *choice)
{
  const PsDesign *design = ps_session_get_design(choice->session);
  const PsKey *key = ps_key_find(choice->path);
  PsLevel levels[PS_PANEL_MAX_STRAPS];

  if (key)
    return (guint) (ps_or(ps_key_get(key, design), -1) + (key->type == PS_KEY_FORMAT));
  if (g_str_equal(choice->path, "variant"))
    return design->variant ? 1 + ps_panel_find_variant(design->panel, design->variant, NULL) : 0;

  int strap = ps_panel_find_strap(design->panel, choice->path + strlen("straps."), NULL);
  ps_design_strap_levels(design, levels);
  return strap < 0 ? 0 : 1 + levels[strap];
}

static void
update_choice(AdwComboRow *row)
{
  Choice *choice = g_object_get_data(G_OBJECT(row), "choice");

  choice->busy = TRUE;
  adw_combo_row_set_selected(row, current_choice(choice));
  choice->busy = FALSE;
}

static void
on_selected(AdwComboRow *row, GParamSpec *spec, Choice *choice)
{
  guint selected = adw_combo_row_get_selected(row);

  if (!choice->busy && selected < choice->values->len)
    ps_session_set(choice->session, choice->path, choice->values->pdata[selected], NULL);
}

static void
on_focus_finding(GtkWidget *row, const PsFinding *finding)
{
  if (g_strcmp0(finding->key, gtk_widget_get_name(row)) == 0 && gtk_widget_get_mapped(row))
    gtk_widget_grab_focus(row);
}

GtkWidget *
ps_choice_row_new(PsSession *session, const char *path)
{
  Choice *choice = g_memdup2(&(Choice){ g_object_ref(session), g_strdup(path),
                                        g_ptr_array_new_with_free_func(g_free), FALSE },
                             sizeof *choice);
  g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
  const char *title = list_choices(choice, labels);
  GtkWidget *row = g_object_new(ADW_TYPE_COMBO_ROW, "name", path, "use-markup", FALSE, "title",
                                title, "model", labels, NULL);

  g_object_set_data_full(G_OBJECT(row), "choice", choice, choice_free);
  g_signal_connect(row, "notify::selected", G_CALLBACK(on_selected), choice);
  g_signal_connect_object(session, "focus-finding", G_CALLBACK(on_focus_finding), row,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  ps_session_watch(session, G_CALLBACK(update_choice), row);
  return row;
}

/* A group whose rows depend on the panel. */
typedef struct {
  PsSession *session;
  PsPanel *panel;
  GPtrArray *rows;
  gboolean straps; /* otherwise the variant */
} PanelGroup;

static void
panel_group_free(gpointer data)
{
  PanelGroup *group = data;

  g_object_unref(group->session);
  g_clear_pointer(&group->panel, ps_panel_unref);
  g_ptr_array_unref(group->rows);
  g_free(group);
}

static void
update_group(AdwPreferencesGroup *widget)
{
  PanelGroup *group = g_object_get_data(G_OBJECT(widget), "group");
  PsPanel *panel = ps_session_get_design(group->session)->panel;

  if (panel == group->panel)
    return;
  g_clear_pointer(&group->panel, ps_panel_unref);
  group->panel = ps_panel_ref(panel);
  while (group->rows->len)
    adw_preferences_group_remove(widget, g_ptr_array_steal_index(group->rows, 0));

  for (guint i = 0; i < (group->straps ? panel->straps->len : MIN(panel->variants->len, 1)); i++) {
    g_autofree char *path = group->straps
                                ? g_strconcat("straps.", ps_panel_strap(panel, i)->name, NULL)
                                : g_strdup("variant");
    GtkWidget *row = ps_choice_row_new(group->session, path);
    g_ptr_array_add(group->rows, row);
    adw_preferences_group_add(widget, row);
  }
  gtk_widget_set_visible(GTK_WIDGET(widget), group->rows->len > 0);
}

static GtkWidget *
panel_group_new(PsSession *session, gboolean straps)
{
  PanelGroup group = { g_object_ref(session), NULL, g_ptr_array_new(), straps };
  GtkWidget *widget =
      g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", straps ? _("Panel Straps") : "", NULL);

  g_object_set_data_full(G_OBJECT(widget), "group", g_memdup2(&group, sizeof group),
                         panel_group_free);
  ps_session_watch(session, G_CALLBACK(update_group), widget);
  return widget;
}

GtkWidget *
ps_variant_group_new(PsSession *session)
{
  return panel_group_new(session, FALSE);
}

GtkWidget *
ps_straps_group_new(PsSession *session)
{
  return panel_group_new(session, TRUE);
}
