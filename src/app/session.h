/* The one live design that every page shows, with its findings, its history and its file.
 *
 * Signals:
 *   "changed" ()                         the design, its findings or its file changed
 *   "focus-finding" (const PsFinding *)  show where this finding comes from
 *   "message" (const char *)             tell the user something in passing */
#pragma once

#include <gio/gio.h>

#include "check/finding.h"
#include "model/design.h"

#define PS_TYPE_SESSION (ps_session_get_type())
G_DECLARE_FINAL_TYPE(PsSession, ps_session, PS, SESSION, GObject)

/* Takes @design. */
PsSession *ps_session_new(PsDesign *design);

/* Both last until the next "changed". */
const PsDesign *ps_session_get_design(PsSession *self);
const GPtrArray *ps_session_get_findings(PsSession *self);

/* A copy of the design to change and then commit. */
PsDesign *ps_session_draft(PsSession *self);

/* Takes @draft as the design, in one step that can be undone. Quickly repeated commits with the
 * same non-NULL @gesture, such as a drag or typing in one field, make a single step. The first file
 * that is imported into an example clears the example's own values. */
void ps_session_commit(PsSession *self, PsDesign *draft, const char *gesture);

/* The next commit is a new step, whatever its gesture. */
void ps_session_end_gesture(PsSession *self);

/* Commits one ps_design_set(). */
gboolean ps_session_set(PsSession *self, const char *key, const char *text, GError **error);

gboolean ps_session_can_undo(PsSession *self);
gboolean ps_session_can_redo(PsSession *self);
void ps_session_undo(PsSession *self);
void ps_session_redo(PsSession *self);

/* Takes @design as a fresh document with no history. @path is its file, or NULL. */
void ps_session_replace(PsSession *self, PsDesign *design, const char *path);

/* The same for work that its file, if it has one, does not hold. */
void ps_session_restore(PsSession *self, PsDesign *design, const char *path);

/* On failure nothing changes. */
gboolean ps_session_save(PsSession *self, const char *path, GError **error);

const char *ps_session_get_path(PsSession *self);
gboolean ps_session_is_modified(PsSession *self);

void ps_session_focus_finding(PsSession *self, const PsFinding *finding);
void ps_session_message(PsSession *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Calls @update(@widget) now and after every change, for as long as @widget lives. */
void ps_session_watch(PsSession *self, GCallback update, gpointer widget);
