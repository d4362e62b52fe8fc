#include "app/power/bench-loader.h"

#include <glib/gi18n.h>

#include "check/bench/measure.h"
#include "model/error.h"
#include "model/text.h"

#define PROGRESS_STEPS 1000

/* Until it ends, the main thread only reads @paths, @answer and @progress. */
typedef struct {
  PsBench *bench;
  GPtrArray *paths;
  PsCaptureOptions answer; /* the time base of the first path */
  guint reading;           /* an index into @paths */
  int progress;            /* atomic, in PROGRESS_STEPS */

  GPtrArray *unclear; /* paths that need a time base */
  GString *problem;
  gboolean has_news; /* the bench differs from the one that was last measured */
  PsMeasured *measured;
} Job;

struct _PsBenchLoader {
  GObject parent_instance;

  PsSession *session;
  GHashTable *benches;  /* PsMeasured → the PsBench that gave it */
  gconstpointer design; /* as last seen; only compared */
  PsMeasured *measured; /* as last seen */
  PsBench *pending;     /* being measured, or cannot be */
  GTask *task;
  GPtrArray *unclear;
  char *problem;
};

G_DEFINE_FINAL_TYPE(PsBenchLoader, ps_bench_loader, G_TYPE_OBJECT)

static guint changed_signal;

static void
job_free(Job *job)
{
  g_clear_pointer(&job->bench, ps_bench_free);
  g_ptr_array_unref(job->paths);
  g_ptr_array_unref(job->unclear);
  g_string_free(job->problem, TRUE);
  g_clear_pointer(&job->measured, ps_measured_unref);
  g_free(job);
}

static void
report_progress(double share, gpointer data)
{
  Job *job = data;

  g_atomic_int_set(&job->progress,
                   (int) (PROGRESS_STEPS * (job->reading + share) / job->paths->len));
}

static void
add_problem(Job *job, const char *message)
{
  g_autofree char *valid = g_utf8_make_valid(message, -1);

  g_string_append_printf(job->problem, "%s%s", job->problem->len ? "\n" : "", valid);
}

/* A file that cannot be read does not keep the others from it. */
static void
read_files(Job *job, GCancellable *cancellable)
{
  g_autoptr(GPtrArray) captures = g_ptr_array_new_with_free_func((GDestroyNotify) ps_capture_unref);

  for (; job->reading < job->paths->len && !g_cancellable_is_cancelled(cancellable);
       job->reading++) {
    const char *path = job->paths->pdata[job->reading];
    g_autoptr(GError) error = NULL;
    PsCaptureOptions options = job->reading == 0 ? job->answer : (PsCaptureOptions){ 0 };
    options.digest = TRUE;
    options.cancellable = cancellable;
    options.progress = report_progress;
    options.progress_data = job;
    PsCapture *capture = ps_capture_load(path, &options, &error);
    if (capture)
      g_ptr_array_add(captures, capture);
    else if (g_error_matches(error, PS_ERROR, PS_ERROR_AMBIGUOUS))
      g_ptr_array_add(job->unclear, g_strdup(path));
    else
      add_problem(job, error->message);
  }
  g_atomic_int_set(&job->progress, PROGRESS_STEPS);
  job->has_news |= captures->len > 0;
  if (!g_cancellable_is_cancelled(cancellable))
    ps_bench_add(job->bench, captures);
}

static void
work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  const PsBench *bench = job->bench;
  g_autoptr(GError) error = NULL;

  read_files(job, cancellable);
  if (job->has_news && bench->captures->len > 0 && !g_cancellable_is_cancelled(cancellable)) {
    job->measured = ps_measure(bench->captures, bench->mapping, bench->panel, &error);
    if (error) {
      add_problem(job, bench->mapping->len ? error->message
                                           : _("Choose the channel of at least one signal."));
      add_problem(job, _("Until this is put right, the verdict stays as it was."));
    }
  }
  g_task_return_boolean(task, TRUE);
}

static void
commit(PsBenchLoader *self, PsMeasured *measured)
{
  if (measured == self->measured)
    return;
  PsDesign *draft = ps_session_draft(self->session);
  ps_design_set_measured(draft, measured);
  g_clear_pointer(&self->measured, ps_measured_unref);
  self->measured = measured ? ps_measured_ref(measured) : NULL;
  ps_session_commit(self->session, draft, NULL);
}

static void
on_done(GObject *source, GAsyncResult *result, gpointer data)
{
  PsBenchLoader *self = PS_BENCH_LOADER(source);
  Job *job = g_task_get_task_data(G_TASK(result));

  if (G_TASK(result) != self->task)
    return;
  g_clear_object(&self->task);
  while (job->unclear->len > 0)
    g_ptr_array_add(self->unclear, g_ptr_array_steal_index(job->unclear, 0));
  self->problem = job->problem->len ? g_strdup(job->problem->str) : NULL;
  g_clear_pointer(&self->pending, ps_bench_free);
  if (job->measured) {
    g_hash_table_insert(self->benches, ps_measured_ref(job->measured),
                        g_steal_pointer(&job->bench));
    if (self->measured && !g_hash_table_contains(self->benches, self->measured))
      ps_session_message(
          self->session,
          _("This replaces the captures that the design was saved with. Undo brings them back."));
    commit(self, job->measured);
  } else if (job->has_news && job->bench->captures->len == 0) {
    commit(self, NULL);
  } else if (job->has_news) {
    self->pending = g_steal_pointer(&job->bench);
  }
  g_signal_emit(self, changed_signal, 0);
}

static void
stop(PsBenchLoader *self)
{
  if (self->task)
    g_cancellable_cancel(g_task_get_cancellable(self->task));
  g_clear_object(&self->task);
  g_clear_pointer(&self->problem, g_free);
}

static void
add_path(Job *job, const char *path)
{
  if (!g_ptr_array_find_with_equal_func(job->paths, path, g_str_equal, NULL))
    g_ptr_array_add(job->paths, g_strdup(path));
}

/* Work under way is started again as part of this, so that none of its files is lost. */
static void
start(PsBenchLoader *self, const char *const *paths, const PsCaptureOptions *answer)
{
  const Job *running = self->task ? g_task_get_task_data(self->task) : NULL;
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  Job *job = g_new0(Job, 1);

  *job = (Job){ .bench = ps_bench_loader_draft(self),
                .paths = g_ptr_array_new_with_free_func(g_free),
                .unclear = g_ptr_array_new_with_free_func(g_free),
                .problem = g_string_new(NULL),
                .has_news = self->pending != NULL };
  if (running) {
    job->answer = running->answer;
    for (guint i = 0; i < running->paths->len; i++)
      add_path(job, running->paths->pdata[i]);
  } else if (answer) {
    job->answer = *answer;
  }
  for (int i = 0; paths && paths[i]; i++)
    add_path(job, paths[i]);
  stop(self);
  self->task = g_task_new(self, cancellable, on_done, NULL);
  g_task_set_task_data(self->task, job, (GDestroyNotify) job_free);
  g_task_run_in_thread(self->task, work);
  g_signal_emit(self, changed_signal, 0);
}

PsBench *
ps_bench_loader_draft(PsBenchLoader *self)
{
  const PsDesign *design = ps_session_get_design(self->session);

  return ps_bench_copy(self->pending ? self->pending
                                     : g_hash_table_lookup(self->benches, design->measured),
                       design->panel);
}

void
ps_bench_loader_submit(PsBenchLoader *self, PsBench *draft)
{
  g_clear_pointer(&self->pending, ps_bench_free);
  self->pending = draft;
  start(self, NULL, NULL);
}

void
ps_bench_loader_open(PsBenchLoader *self, const char *const *paths)
{
  start(self, paths, NULL);
}

void
ps_bench_loader_cancel(PsBenchLoader *self)
{
  stop(self);
  g_clear_pointer(&self->pending, ps_bench_free);
  g_signal_emit(self, changed_signal, 0);
}

double
ps_bench_loader_get_progress(PsBenchLoader *self)
{
  Job *job = self->task ? g_task_get_task_data(self->task) : NULL;

  return job ? g_atomic_int_get(&job->progress) / (double) PROGRESS_STEPS : NAN;
}

const char *
ps_bench_loader_get_problem(PsBenchLoader *self)
{
  return self->problem;
}

const char *
ps_bench_loader_get_question(PsBenchLoader *self)
{
  return self->unclear->len > 0 && !self->task ? self->unclear->pdata[0] : NULL;
}

void
ps_bench_loader_answer(PsBenchLoader *self, const PsCaptureOptions *answer)
{
  if (!ps_bench_loader_get_question(self))
    return;
  g_autofree char *path = g_ptr_array_steal_index(self->unclear, 0);
  if (answer)
    start(self, (const char *const[]){ path, NULL }, answer);
  else
    g_signal_emit(self, changed_signal, 0);
}

/* Undo, redo or another document makes whatever was under way stale. */
static void
follow_session(PsBenchLoader *self)
{
  const PsDesign *design = ps_session_get_design(self->session);
  gboolean new_document = design != self->design && !ps_session_can_undo(self->session) &&
                          !ps_session_can_redo(self->session);

  self->design = design;
  if (new_document) {
    g_hash_table_remove_all(self->benches);
    g_ptr_array_set_size(self->unclear, 0);
  }
  if (new_document || design->measured != self->measured) {
    g_clear_pointer(&self->measured, ps_measured_unref);
    self->measured = design->measured ? ps_measured_ref(design->measured) : NULL;
    ps_bench_loader_cancel(self);
  } else {
    g_signal_emit(self, changed_signal, 0);
  }
}

static void
ps_bench_loader_finalize(GObject *object)
{
  PsBenchLoader *self = PS_BENCH_LOADER(object);

  g_clear_object(&self->session);
  g_hash_table_unref(self->benches);
  g_clear_pointer(&self->measured, ps_measured_unref);
  g_clear_pointer(&self->pending, ps_bench_free);
  g_ptr_array_unref(self->unclear);
  g_free(self->problem);
  G_OBJECT_CLASS(ps_bench_loader_parent_class)->finalize(object);
}

static void
ps_bench_loader_class_init(PsBenchLoaderClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = ps_bench_loader_finalize;
  changed_signal = g_signal_new("changed", PS_TYPE_BENCH_LOADER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
ps_bench_loader_init(PsBenchLoader *self)
{
  self->benches = g_hash_table_new_full(NULL, NULL, (GDestroyNotify) ps_measured_unref,
                                        (GDestroyNotify) ps_bench_free);
  self->unclear = g_ptr_array_new_with_free_func(g_free);
}

PsBenchLoader *
ps_bench_loader_new(PsSession *session)
{
  PsBenchLoader *self = g_object_new(PS_TYPE_BENCH_LOADER, NULL);

  self->session = g_object_ref(session);
  ps_session_watch(session, G_CALLBACK(follow_session), self);
  return self;
}
