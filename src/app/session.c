#include "app/session.h"

#include <glib/gi18n.h>

#include "check/check.h"
#include "formats/design-file.h"
#include "model/design-keys.h"
#include "model/text.h"

#define MAX_STEPS 500
#define GESTURE_PAUSE_US (3 * G_USEC_PER_SEC)

struct _PsSession {
  GObject parent;

  GPtrArray *history; /* PsDesign, oldest first */
  guint current;
  GPtrArray *findings;

  char *path;
  char *saved_json; /* what the document was when last opened or saved */
  gboolean modified;

  char *gesture;
  gint64 gesture_us;
};

G_DEFINE_FINAL_TYPE(PsSession, ps_session, G_TYPE_OBJECT)

enum {
  CHANGED,
  FOCUS_FINDING,
  MESSAGE,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
ps_session_finalize(GObject *object)
{
  PsSession *self = PS_SESSION(object);

  g_ptr_array_unref(self->history);
  g_clear_pointer(&self->findings, g_ptr_array_unref);
  g_free(self->path);
  g_free(self->saved_json);
  g_free(self->gesture);
  G_OBJECT_CLASS(ps_session_parent_class)->finalize(object);
}

static void
ps_session_class_init(PsSessionClass *klass)
{
  GType type = G_TYPE_FROM_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = ps_session_finalize;
  signals[CHANGED] =
      g_signal_new("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[FOCUS_FINDING] = g_signal_new("focus-finding", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                        NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[MESSAGE] = g_signal_new("message", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ps_session_init(PsSession *self)
{
  self->history = g_ptr_array_new_with_free_func((GDestroyNotify) ps_design_free);
}

static void
announce(PsSession *self)
{
  const PsDesign *design = ps_session_get_design(self);
  g_autofree char *json = ps_design_to_json(design);

  self->modified = g_strcmp0(json, self->saved_json) != 0;
  g_clear_pointer(&self->findings, g_ptr_array_unref);
  self->findings = ps_check(design);
  g_signal_emit(self, signals[CHANGED], 0);
}

static void
mark_saved(PsSession *self, const char *path)
{
  G_GNUC_UNUSED g_autofree char *old_path = self->path; /* @path may be this very string */

  self->path = g_strdup(path);
  g_free(self->saved_json);
  self->saved_json = ps_design_to_json(ps_session_get_design(self));
  ps_session_end_gesture(self);
  announce(self);
}

PsSession *
ps_session_new(PsDesign *design)
{
  PsSession *self = g_object_new(PS_TYPE_SESSION, NULL);

  ps_session_replace(self, design, NULL);
  return self;
}

const PsDesign *
ps_session_get_design(PsSession *self)
{
  return self->history->pdata[self->current];
}

const GPtrArray *
ps_session_get_findings(PsSession *self)
{
  return self->findings;
}

PsDesign *
ps_session_draft(PsSession *self)
{
  return ps_design_copy(ps_session_get_design(self));
}

static gboolean
has_origins(const PsDesign *design)
{
  for (const PsKey *key = ps_keys; key->path; key++)
    if (ps_design_get_origin(design, key->path))
      return TRUE;
  return FALSE;
}

/* A report must not credit a file with a pass that a later edit earned. Origins are not saved, so
 * in a design that was opened again any value may be the file's. */
static void
mark_edited_inputs(const PsDesign *before, PsDesign *draft)
{
  gboolean edited = FALSE;

  for (const PsKey *key = ps_keys; key->path; key++) {
    double old = ps_key_get(key, before);
    gboolean imported = ps_design_get_origin(before, key->path) || !has_origins(before);
    edited |= imported && !ps_design_get_origin(draft, key->path) && ps_known(old) &&
              old != ps_key_get(key, draft);
  }
  if (edited && before->inputs->len > 0 && draft->inputs->len > 0)
    g_array_index(draft->inputs, PsInputFile, draft->inputs->len - 1).edited = TRUE;
}

void
ps_session_commit(PsSession *self, PsDesign *draft, const char *gesture)
{
  gint64 now_us = g_get_monotonic_time();
  gboolean continues = gesture && g_strcmp0(gesture, self->gesture) == 0 &&
                       now_us - self->gesture_us < GESTURE_PAUSE_US;

  /* An example's passes must not be taken for those of the board whose file has just come in. */
  gboolean left_example =
      !self->path && (draft->measured || has_origins(draft)) && ps_example_strip(draft);

  if (!left_example)
    mark_edited_inputs(ps_session_get_design(self), draft);
  g_ptr_array_set_size(self->history, (int) self->current + !continues);
  if (self->history->len > MAX_STEPS)
    g_ptr_array_remove_index(self->history, 0);
  self->current = self->history->len;
  g_ptr_array_add(self->history, draft);
  g_free(self->gesture);
  self->gesture = g_strdup(gesture);
  self->gesture_us = now_us;
  announce(self);
  if (left_example)
    ps_session_message(self,
                       _("The example’s values are cleared, so that only your board is judged."));
}

void
ps_session_end_gesture(PsSession *self)
{
  g_clear_pointer(&self->gesture, g_free);
}

gboolean
ps_session_set(PsSession *self, const char *key, const char *text, GError **error)
{
  g_autoptr(PsDesign) draft = ps_session_draft(self);
  const PsKey *known = ps_key_find(key);

  if (!ps_design_set(draft, key, text, error))
    return FALSE;
  /* Typing is one gesture; each choice from a list is a step of its own. */
  gboolean is_choice = known ? known->type == PS_KEY_FLAG || known->type == PS_KEY_FORMAT
                             : g_str_equal(key, "variant") || g_str_has_prefix(key, "straps.");
  ps_session_commit(self, g_steal_pointer(&draft), is_choice ? NULL : key);
  return TRUE;
}

gboolean
ps_session_can_undo(PsSession *self)
{
  return self->current > 0;
}

gboolean
ps_session_can_redo(PsSession *self)
{
  return self->current + 1 < self->history->len;
}

static void
go_to_step(PsSession *self, guint step)
{
  self->current = step;
  ps_session_end_gesture(self);
  announce(self);
}

void
ps_session_undo(PsSession *self)
{
  if (ps_session_can_undo(self))
    go_to_step(self, self->current - 1);
}

void
ps_session_redo(PsSession *self)
{
  if (ps_session_can_redo(self))
    go_to_step(self, self->current + 1);
}

void
ps_session_replace(PsSession *self, PsDesign *design, const char *path)
{
  g_ptr_array_set_size(self->history, 0);
  g_ptr_array_add(self->history, design);
  self->current = 0;
  mark_saved(self, path);
}

void
ps_session_restore(PsSession *self, PsDesign *design, const char *path)
{
  ps_session_replace(self, design, path);
  g_clear_pointer(&self->saved_json, g_free);
  announce(self);
}

gboolean
ps_session_save(PsSession *self, const char *path, GError **error)
{
  if (!ps_design_save(ps_session_get_design(self), path, error))
    return FALSE;
  mark_saved(self, path);
  return TRUE;
}

const char *
ps_session_get_path(PsSession *self)
{
  return self->path;
}

gboolean
ps_session_is_modified(PsSession *self)
{
  return self->modified;
}

void
ps_session_focus_finding(PsSession *self, const PsFinding *finding)
{
  /* A handler may commit, which would otherwise free @finding under the next one. */
  G_GNUC_UNUSED g_autoptr(GPtrArray) held = g_ptr_array_ref(self->findings);

  g_signal_emit(self, signals[FOCUS_FINDING], 0, finding);
}

void
ps_session_message(PsSession *self, const char *format, ...)
{
  va_list args;

  va_start(args, format);
  g_autofree char *text = g_strdup_vprintf(format, args);
  va_end(args);
  g_signal_emit(self, signals[MESSAGE], 0, text);
}

void
ps_session_watch(PsSession *self, GCallback update, gpointer widget)
{
  g_signal_connect_object(self, "changed", update, widget, G_CONNECT_SWAPPED);
  ((void (*)(gpointer)) update)(widget);
}
