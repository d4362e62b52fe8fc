#include "app/link/recording-group.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/picture/bench.h"
#include "app/widgets/status.h"
#include "check/check.h"
#include "formats/capture/capture-file.h"
#include "model/text.h"
#include "render/image.h"
#include "render/lane-video.h"

#define PROGRESS_MS 100
#define PREVIEW_WIDTH 270

/* One reading of a file, on a worker thread. */
typedef struct {
  char *path, *map;
  int height;
  int per_mille; /* atomic */
  PsLaneWords *words;
  PsLaneVideo video;
} Job;

struct _PsRecordingGroup {
  AdwPreferencesGroup parent;

  PsSession *session;
  GTask *task; /* the latest, while it runs */
  char *path;
  PsLaneWords *words; /* of the latest that succeeded */
  PsLaneVideo video;
  PsFormat shown_format;
  guint timer;

  GtkWidget *card, *busy, *result;
  GtkProgressBar *progress;
  GtkLabel *file, *complaint, *timing, *verdict;
  GtkEditable *map;
  GtkPicture *preview;
};

G_DEFINE_FINAL_TYPE(PsRecordingGroup, ps_recording_group, ADW_TYPE_PREFERENCES_GROUP)

static void
job_free(gpointer data)
{
  Job *job = data;

  g_free(job->path);
  g_free(job->map);
  g_clear_pointer(&job->words, ps_lane_words_free);
  g_free(job);
}

static void
note_progress(double share, gpointer job)
{
  g_atomic_int_set(&((Job *) job)->per_mille, (int) (1000 * share));
}

static void
run_job(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_load(job->path,
                                                 &(PsCaptureOptions){ .cancellable = cancellable,
                                                                      .progress = note_progress,
                                                                      .progress_data = job },
                                                 &error);

  job->words = capture ? ps_lane_words_read(capture, job->map, &error) : NULL;
  if (job->words && ps_lane_video_find(job->words, job->height, &job->video, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static GdkPixbuf *
picture_as(PsRecordingGroup *self, PsFormat format)
{
  g_autoptr(PsFrame) frame = ps_lane_video_picture(
      self->words, &self->video, format == PS_FORMAT_UNKNOWN ? PS_FORMAT_VESA_24 : format);

  return ps_image_to_pixbuf(frame);
}

static void
show_result(PsRecordingGroup *self)
{
  gtk_widget_set_visible(self->result, self->words != NULL);
  if (!self->words)
    return;

  const PsDesign *design = ps_session_get_design(self->session);
  g_autoptr(GPtrArray) findings = ps_check_timing(design->panel, &self->video.timing);
  g_autofree char *mode = ps_timing_describe(&self->video.timing);
  g_autofree char *summary = ps_findings_summary(findings);
  gtk_label_set_label(self->timing, mode);
  gtk_label_set_label(self->verdict, summary);
  ps_status_style(GTK_WIDGET(self->verdict), ps_findings_verdict(findings));
  if (self->shown_format == ps_design_panel_format(design))
    return;

  g_autoptr(GdkPixbuf) picture =
      picture_as(self, self->shown_format = ps_design_panel_format(design));
  g_autoptr(GdkPixbuf) small = gdk_pixbuf_scale_simple(
      picture, PREVIEW_WIDTH,
      CLAMP((int) (PREVIEW_WIDTH * self->video.timing.v.active / self->video.timing.h.active), 1,
            PREVIEW_WIDTH),
      GDK_INTERP_BILINEAR);
  g_autoptr(GdkTexture) texture = gdk_texture_new_for_pixbuf(small);
  gtk_picture_set_paintable(self->preview, GDK_PAINTABLE(texture));
  gtk_widget_set_size_request(GTK_WIDGET(self->preview), -1, gdk_pixbuf_get_height(small));
}

static void
stop(PsRecordingGroup *self)
{
  if (self->task)
    g_cancellable_cancel(g_task_get_cancellable(self->task));
  g_clear_object(&self->task);
  g_clear_handle_id(&self->timer, g_source_remove);
}

static void
on_cancel(PsRecordingGroup *self)
{
  stop(self);
  gtk_widget_set_visible(self->busy, FALSE);
}

static void
on_done(GObject *source, GAsyncResult *result, gpointer data)
{
  PsRecordingGroup *self = PS_RECORDING_GROUP(source);
  Job *job = g_task_get_task_data(G_TASK(result));
  g_autoptr(GError) error = NULL;

  if (G_TASK(result) != self->task)
    return;
  if (job->words)
    gtk_editable_set_text(self->map, job->words->map);
  if (g_task_propagate_boolean(G_TASK(result), &error)) {
    self->words = g_steal_pointer(&job->words);
    self->video = job->video;
    self->shown_format = PS_N_FORMATS;
  }
  gtk_label_set_label(self->complaint, error ? error->message : "");
  gtk_widget_set_visible(GTK_WIDGET(self->complaint), error != NULL);
  on_cancel(self);
  show_result(self);
}

static gboolean
show_progress(gpointer data)
{
  PsRecordingGroup *self = data;

  gtk_progress_bar_set_fraction(
      self->progress,
      g_atomic_int_get(&((Job *) g_task_get_task_data(self->task))->per_mille) / 1000.0);
  return G_SOURCE_CONTINUE;
}

static void
start(PsRecordingGroup *self)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  const char *map = gtk_editable_get_text(self->map);
  Job job = { g_strdup(self->path), *map ? g_strdup(map) : NULL,
              ps_panel_height(ps_session_get_design(self->session)->panel) };

  stop(self);
  g_clear_pointer(&self->words, ps_lane_words_free);
  show_result(self);
  gtk_widget_set_visible(self->busy, TRUE);
  self->task = g_task_new(self, cancellable, on_done, NULL);
  g_task_set_task_data(self->task, g_memdup2(&job, sizeof job), job_free);
  g_task_run_in_thread(self->task, run_job);
  self->timer = g_timeout_add(PROGRESS_MS, show_progress, self);
}

void
ps_recording_group_open(PsRecordingGroup *self, const char *path)
{
  g_autofree char *name = g_filename_display_basename(path);

  g_free(self->path);
  self->path = g_strdup(path);
  gtk_label_set_label(self->file, name);
  gtk_editable_set_text(self->map, "");
  gtk_widget_set_visible(self->card, TRUE);
  start(self);
}

static void
on_open(GtkWidget *widget)
{
  ps_dialog_open(widget, _("Open Simulated Lanes"), "*.vcd", (PsFileFunc) ps_recording_group_open);
}

/* Sent again in the same format and undithered, the picture puts the very same bits on the lanes.
 */
static void
on_use(PsRecordingGroup *self)
{
  PsBench *bench = ps_bench_get(self->session);
  PsScene scene = *ps_bench_get_scene(bench);
  PsDesign *draft = ps_session_draft(self->session);
  g_autoptr(GdkPixbuf) picture =
      picture_as(self, ps_simulation_get_wiring(ps_bench_get_simulation(bench))->host_format);

  ps_design_set_timing(draft, &self->video.timing);
  ps_design_set_origin(draft, "timing", gtk_label_get_label(self->file));
  draft->link.channels = self->words->links;
  ps_session_commit(self->session, draft, NULL);
  scene.image = picture;
  scene.dither = PS_DITHER_NONE;
  ps_bench_set_scene(bench, &scene);
}

static void
ps_recording_group_dispose(GObject *object)
{
  PsRecordingGroup *self = PS_RECORDING_GROUP(object);

  stop(self);
  g_clear_object(&self->session);
  g_clear_pointer(&self->path, g_free);
  g_clear_pointer(&self->words, ps_lane_words_free);
  G_OBJECT_CLASS(ps_recording_group_parent_class)->dispose(object);
}

static void
ps_recording_group_class_init(PsRecordingGroupClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = ps_recording_group_dispose;
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/panelscope/Panelscope/ui/link/recording-group.ui");
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, card);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, busy);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, result);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, progress);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, file);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, complaint);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, timing);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, verdict);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, map);
  gtk_widget_class_bind_template_child(widget_class, PsRecordingGroup, preview);
  gtk_widget_class_bind_template_callback(widget_class, on_open);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel);
  gtk_widget_class_bind_template_callback(widget_class, on_use);
  gtk_widget_class_bind_template_callback(widget_class, start);
}

static void
ps_recording_group_init(PsRecordingGroup *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect(self, "unrealize", G_CALLBACK(stop), NULL);
}

PsRecordingGroup *
ps_recording_group_new(PsSession *session)
{
  PsRecordingGroup *self = g_object_new(PS_TYPE_RECORDING_GROUP, NULL);

  self->session = g_object_ref(session);
  ps_session_watch(session, G_CALLBACK(show_result), self);
  return self;
}
