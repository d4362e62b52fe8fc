#include "app/power/capture-tab.h"

#include <glib/gi18n.h>

#include "app/power/channel-group.h"
#include "app/widgets/label.h"
#include "app/widgets/table-card.h"
#include "model/text.h"

#define PROGRESS_MS 120
#define MOST_ORIGIN_CHARS 22

struct _PsCaptureTab {
  GtkBox parent_instance;

  GtkWidget *busy, *question, *empty, *guessed, *saved;
  GtkProgressBar *progress;
  GtkLabel *problem, *question_text, *saved_text;
  GtkDropDown *answer_kind, *takes;
  GtkEditable *answer;
  GtkStringList *take_names;
  GtkBox *files;

  PsSession *session;
  PsScopeView *view;
  PsBenchLoader *loader;
  PsBench *listed;   /* what the groups in @files were made for */
  PsMeasured *named; /* what @take_names was made for */
  guint timer;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(PsCaptureTab, ps_capture_tab, GTK_TYPE_BOX)

/* The bar appears with the first tick, so that quick work does not make the tab jump. */
static gboolean
show_progress(gpointer data)
{
  PsCaptureTab *self = data;
  double share = ps_bench_loader_get_progress(self->loader);

  gtk_widget_set_visible(self->busy, TRUE);
  gtk_progress_bar_set_text(self->progress, share < 1 ? _("Reading…") : _("Measuring…"));
  if (share < 1)
    gtk_progress_bar_set_fraction(self->progress, share);
  else
    gtk_progress_bar_pulse(self->progress);
  return G_SOURCE_CONTINUE;
}

static void
show_problem(PsCaptureTab *self, const char *problem)
{
  ps_label_show(self->problem, problem);
}

static void
show_question(PsCaptureTab *self, const char *path)
{
  gtk_widget_set_visible(self->question, path != NULL);
  if (!path)
    return;
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *text =
      g_strdup_printf(_("“%s” does not say how far apart its samples are. Give the time between "
                        "rows or, if its first column is time, that column’s unit."),
                      name);
  gtk_label_set_text(self->question_text, text);
}

static gboolean
has_same_files(const PsBench *a, const PsBench *b)
{
  if (!a || a->panel != b->panel || a->captures->len != b->captures->len)
    return FALSE;
  for (guint c = 0; c < a->captures->len; c++)
    if (a->captures->pdata[c] != b->captures->pdata[c])
      return FALSE;
  return TRUE;
}

/* Groups are kept where they can be, and with them the keyboard's focus. */
static void
show_files(PsCaptureTab *self)
{
  PsBench *bench = ps_bench_loader_draft(self->loader);

  if (!has_same_files(self->listed, bench)) {
    ps_box_clear(self->files);
    for (guint c = 0; c < bench->captures->len; c++)
      gtk_box_append(self->files, ps_channel_group_new(self->loader, bench, c));
  }
  for (GtkWidget *group = gtk_widget_get_first_child(GTK_WIDGET(self->files)); group;
       group = gtk_widget_get_next_sibling(group))
    ps_channel_group_show(PS_CHANNEL_GROUP(group), bench);
  gtk_widget_set_visible(GTK_WIDGET(self->files), bench->captures->len > 0);
  gtk_widget_set_visible(self->guessed, ps_bench_has_guess(bench));
  g_clear_pointer(&self->listed, ps_bench_free);
  self->listed = bench;
}

/* Measurements that came with the design's file. */
static void
show_saved(PsCaptureTab *self, const PsMeasured *measured)
{
  gtk_widget_set_visible(self->saved, measured != NULL);
  if (!measured)
    return;
  g_autoptr(GString) text =
      g_string_new(_("The design keeps the edges and levels of these captures. Opening captures "
                     "replaces them, and shows the waves."));
  for (guint i = 0; i < measured->files->len; i++) {
    g_autofree char *name =
        g_filename_display_basename(g_array_index(measured->files, PsInputFile, i).name);
    g_string_append_printf(text, "\n• %s", name);
  }
  gtk_label_set_text(self->saved_text, text->str);
}

static void
update(PsCaptureTab *self)
{
  const PsMeasured *measured = ps_session_get_design(self->session)->measured;
  const char *question = ps_bench_loader_get_question(self->loader);
  gboolean busy = ps_known(ps_bench_loader_get_progress(self->loader));

  if (!busy) {
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_widget_set_visible(self->busy, FALSE);
  } else if (!self->timer) {
    self->timer = g_timeout_add(PROGRESS_MS, show_progress, self);
  }
  show_problem(self, ps_bench_loader_get_problem(self->loader));
  show_question(self, question);
  show_files(self);
  gboolean no_files = self->listed->captures->len == 0;
  show_saved(self, no_files && !busy ? measured : NULL);
  gtk_widget_set_visible(self->empty, no_files && !measured && !busy && !question);
}

/* "Take 1: shot.csv", after the file of its first signal. */
static char *
take_name(const PsMeasured *measured, guint take)
{
  const char *origin = NULL;

  for (int s = 0; s < PS_PANEL_MAX_SIGNALS && !origin; s++)
    origin = ps_measured_take(measured, take)->probes[s].origin;
  g_auto(GStrv) parts = g_strsplit(origin ? origin : "", ", ", 2);
  g_autofree char *file = ps_text_plain(parts[0] ? parts[0] : "", MOST_ORIGIN_CHARS);
  return g_strdup_printf(_("Take %u: %s"), take + 1, file);
}

static void
show_takes(PsCaptureTab *self)
{
  PsMeasured *measured = ps_session_get_design(self->session)->measured;

  self->updating = TRUE;
  if (measured && measured != self->named) {
    gtk_string_list_splice(self->take_names, 0,
                           g_list_model_get_n_items(G_LIST_MODEL(self->take_names)),
                           (const char *const[]){ _("The design alone"), NULL });
    for (guint t = 0; t < measured->takes->len; t++)
      gtk_string_list_take(self->take_names, take_name(measured, t));
  }
  g_clear_pointer(&self->named, ps_measured_unref);
  self->named = measured ? ps_measured_ref(measured) : NULL;
  gtk_drop_down_set_selected(self->takes, ps_scope_view_get_scope(self->view).scene->take + 1);
  gtk_widget_set_visible(GTK_WIDGET(self->takes), measured != NULL);
  self->updating = FALSE;
}

static void
on_take_chosen(PsCaptureTab *self)
{
  guint choice = gtk_drop_down_get_selected(self->takes);

  if (self->loader && !self->updating && choice != GTK_INVALID_LIST_POSITION)
    ps_scope_view_set_take(self->view, (int) choice - 1);
}

static void
on_cancel(PsCaptureTab *self)
{
  ps_bench_loader_cancel(self->loader);
}

static void
on_answer(PsCaptureTab *self)
{
  PsCaptureOptions answer = { 0 };
  g_autoptr(GError) error = NULL;
  gboolean is_unit = gtk_drop_down_get_selected(self->answer_kind) == 1;

  if (ps_parse_duration(gtk_editable_get_text(self->answer),
                        is_unit ? &answer.time_unit_s : &answer.sample_interval_s, &error))
    ps_bench_loader_answer(self->loader, &answer);
  else
    show_problem(self, error->message);
}

static void
on_skip(PsCaptureTab *self)
{
  ps_bench_loader_answer(self->loader, NULL);
}

static void
on_confirm(PsCaptureTab *self)
{
  PsBench *draft = ps_bench_loader_draft(self->loader);

  ps_bench_confirm(draft);
  ps_bench_loader_submit(self->loader, draft);
}

static void
on_forget(PsCaptureTab *self)
{
  ps_bench_loader_submit(self->loader,
                         ps_bench_copy(NULL, ps_session_get_design(self->session)->panel));
}

void
ps_capture_tab_open(PsCaptureTab *self, const char *const *paths)
{
  ps_bench_loader_open(self->loader, paths);
}

void
ps_capture_tab_attach(PsCaptureTab *self, PsSession *session, PsScopeView *view)
{
  self->session = session;
  self->view = view;
  self->loader = ps_bench_loader_new(session);
  g_signal_connect_object(self->loader, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(view, "changed", G_CALLBACK(show_takes), self, G_CONNECT_SWAPPED);
  update(self);
  show_takes(self);
}

static void
ps_capture_tab_dispose(GObject *object)
{
  PsCaptureTab *self = PS_CAPTURE_TAB(object);

  if (self->loader) {
    g_signal_handlers_disconnect_by_data(self->loader, self);
    ps_bench_loader_cancel(self->loader);
  }
  g_clear_object(&self->loader);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->listed, ps_bench_free);
  g_clear_pointer(&self->named, ps_measured_unref);
  G_OBJECT_CLASS(ps_capture_tab_parent_class)->dispose(object);
}

static void
ps_capture_tab_class_init(PsCaptureTabClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_capture_tab_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/panelscope/Panelscope/ui/power/capture-tab.ui");
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, busy);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, question);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, empty);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, guessed);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, saved);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, progress);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, problem);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, question_text);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, saved_text);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, answer_kind);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, takes);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, answer);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, take_names);
  gtk_widget_class_bind_template_child(widget_class, PsCaptureTab, files);
  gtk_widget_class_bind_template_callback(widget_class, on_take_chosen);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_answer);
  gtk_widget_class_bind_template_callback(widget_class, on_skip);
  gtk_widget_class_bind_template_callback(widget_class, on_confirm);
  gtk_widget_class_bind_template_callback(widget_class, on_forget);
}

static void
ps_capture_tab_init(PsCaptureTab *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
