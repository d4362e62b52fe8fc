#include "app/power/channel-group.h"

#include <glib/gi18n.h>

#include "model/text.h"

#define MOST_NAME_CHARS 60
#define MOST_BUS_BITS 24

struct _PsChannelGroup {
  AdwBin parent_instance;

  PsBenchLoader *loader;
  guint capture;
  GPtrArray *channels; /* for each choice, what ps_capture_find() takes; the first is NULL */
  AdwComboRow *rows[PS_PANEL_MAX_SIGNALS];
  GtkWidget *guess_marks[PS_PANEL_MAX_SIGNALS];
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(PsChannelGroup, ps_channel_group, ADW_TYPE_BIN)

/* A bus is offered bit by bit. */
static GtkStringList *
list_choices(PsChannelGroup *self, const PsCapture *capture)
{
  GtkStringList *names = gtk_string_list_new((const char *const[]){ _("Not captured"), NULL });

  g_ptr_array_add(self->channels, NULL);
  for (guint i = 0; i < capture->channels->len; i++) {
    const PsChannel *channel = ps_capture_channel(capture, i);
    const char *name = channel->path ? channel->path : channel->name;
    if (channel->wave->kind != PS_CHANNEL_BUS) {
      g_ptr_array_add(self->channels, g_strdup_printf("#%u", i + 1));
      gtk_string_list_append(names, name);
      continue;
    }
    for (int bit = 0; bit < MOST_BUS_BITS && (1 << bit) <= channel->wave->max; bit++) {
      g_ptr_array_add(self->channels, g_strdup_printf("%s[%d]", name, bit));
      gtk_string_list_append(names, self->channels->pdata[self->channels->len - 1]);
    }
  }
  return names;
}

static guint
find_choice(PsChannelGroup *self, const PsCapture *capture, const char *name)
{
  for (guint i = 1; i < self->channels->len; i++)
    if (g_str_equal(self->channels->pdata[i], name))
      return i;

  /* A guess gives the channel's name, where the choices give its position. */
  const PsChannel *channel = NULL;
  g_autoptr(PsWave) wave = ps_capture_find(capture, name, &channel, NULL);
  if (!wave || name[0] == '#')
    return 0;
  g_autofree char *position =
      g_strdup_printf("#%d", (int) (channel - ps_capture_channel(capture, 0)) + 1);
  for (guint i = 1; i < self->channels->len; i++)
    if (g_str_equal(self->channels->pdata[i], position))
      return i;
  return 0;
}

void
ps_channel_group_show(PsChannelGroup *self, const PsBench *bench)
{
  self->updating = TRUE;
  for (int s = 0; s < (int) bench->panel->signals->len; s++) {
    const PsAssignment *one = ps_bench_find(bench, self->capture, s);
    adw_combo_row_set_selected(
        self->rows[s],
        one ? find_choice(self, bench->captures->pdata[self->capture], one->channel) : 0);
    gtk_widget_set_visible(self->guess_marks[s], one && one->match == PS_MATCH_GUESSED);
  }
  self->updating = FALSE;
}

static void
on_chosen(PsChannelGroup *self, GParamSpec *property, AdwComboRow *row)
{
  guint choice = adw_combo_row_get_selected(row);
  int signal = 0, holder = -1;

  if (self->updating || choice >= self->channels->len)
    return;
  PsBench *draft = ps_bench_loader_draft(self->loader);
  for (int s = 0; s < (int) draft->panel->signals->len; s++)
    if (self->rows[s] == row)
      signal = s;
    else if (choice > 0 && adw_combo_row_get_selected(self->rows[s]) == choice)
      holder = s;
  ps_bench_assign(draft, self->capture, signal, self->channels->pdata[choice], holder);
  ps_bench_loader_submit(self->loader, draft);
}

static void
on_remove(PsChannelGroup *self)
{
  PsBench *draft = ps_bench_loader_draft(self->loader);

  ps_bench_remove(draft, self->capture);
  ps_bench_loader_submit(self->loader, draft);
}

static void
name_widget(GtkWidget *widget, const char *name)
{
  gtk_widget_set_tooltip_text(widget, name);
  gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static AdwPreferencesGroup *
group_new(PsChannelGroup *self, const PsCapture *capture)
{
  g_autofree char *base = g_filename_display_basename(capture->name);
  g_autofree char *plain = ps_text_plain(base, MOST_NAME_CHARS);
  g_autofree char *title = g_markup_escape_text(plain, -1);
  g_autofree char *removal = g_strdup_printf(_("Remove %s"), plain);
  g_autoptr(GString) notes = g_string_new(NULL);
  GtkWidget *remove =
      g_object_new(GTK_TYPE_BUTTON, "name", "remove_capture", "icon-name", "user-trash-symbolic",
                   "has-frame", FALSE, "valign", GTK_ALIGN_START, NULL);

  for (guint i = 0; i < capture->notes->len; i++) {
    g_autofree char *note = g_markup_escape_text(capture->notes->pdata[i], -1);
    g_string_append_printf(notes, "%s%s", i ? "\n" : "", note);
  }
  name_widget(remove, removal);
  g_signal_connect_object(remove, "clicked", G_CALLBACK(on_remove), self, G_CONNECT_SWAPPED);
  return g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, "description", notes->str,
                      "header-suffix", remove, NULL);
}

GtkWidget *
ps_channel_group_new(PsBenchLoader *loader, const PsBench *bench, guint capture)
{
  PsChannelGroup *self = g_object_new(PS_TYPE_CHANNEL_GROUP, NULL);
  AdwPreferencesGroup *group = group_new(self, bench->captures->pdata[capture]);
  g_autoptr(GtkStringList) names = list_choices(self, bench->captures->pdata[capture]);

  self->loader = loader;
  self->capture = capture;
  for (int s = 0; s < (int) bench->panel->signals->len; s++) {
    const PsSignal *signal = ps_panel_signal(bench->panel, s);
    g_autofree char *title = g_markup_escape_text(signal->label, -1);
    g_autofree char *id = g_strconcat("channel_", signal->id, NULL);
    self->rows[s] =
        g_object_new(ADW_TYPE_COMBO_ROW, "name", id, "title", title, "model", names, NULL);
    self->guess_marks[s] = gtk_image_new_from_icon_name("dialog-question-symbolic");
    gtk_widget_add_css_class(self->guess_marks[s], "warning");
    name_widget(self->guess_marks[s], _("Guessed"));
    adw_action_row_add_suffix(ADW_ACTION_ROW(self->rows[s]), self->guess_marks[s]);
    adw_preferences_group_add(group, GTK_WIDGET(self->rows[s]));
    g_signal_connect_object(self->rows[s], "notify::selected", G_CALLBACK(on_chosen), self,
                            G_CONNECT_SWAPPED);
  }
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(group));
  return GTK_WIDGET(self);
}

static void
ps_channel_group_dispose(GObject *object)
{
  /* Rows lose their selection as they go, which is not the user's choice. */
  PS_CHANNEL_GROUP(object)->updating = TRUE;
  g_clear_pointer(&PS_CHANNEL_GROUP(object)->channels, g_ptr_array_unref);
  G_OBJECT_CLASS(ps_channel_group_parent_class)->dispose(object);
}

static void
ps_channel_group_class_init(PsChannelGroupClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = ps_channel_group_dispose;
}

static void
ps_channel_group_init(PsChannelGroup *self)
{
  self->channels = g_ptr_array_new_with_free_func(g_free);
  gtk_widget_add_css_class(GTK_WIDGET(self), "channel-group");
}
