/* Unsaved work outlives a crash. While something has changes, a copy of it stands in
 * $XDG_STATE_HOME/panelscope/unsaved, beside a file that names where it belongs and that its window
 * holds locked. The kernel drops the lock when the process dies, so a copy with no lock is an
 * orphan. */
#pragma once

#include <gtk/gtk.h>

#include "app/session.h"

/* Writes @owner's work to @path. */
typedef gboolean (*PsSafeCopyFunc)(gpointer owner, const char *path, GError **error);

/* Set the first four members, and zero the rest. */
typedef struct {
  const char *suffix; /* tells one kind of work from another */
  PsSafeCopyFunc write;
  gpointer owner;
  PsSession *session; /* is told if a copy cannot be written */

  char *path, *lock_path; /* NULL while there is no copy */
  char *home;
  int lock;
  guint timeout;
  gboolean has_complained;
} PsSafeCopy;

/* The work has changed: it is written in a moment. @home is where it belongs, or NULL. */
void ps_safe_copy_schedule(PsSafeCopy *self, const char *home);

/* Both let go of the copy. Releasing leaves it behind as an orphan. */
void ps_safe_copy_discard(PsSafeCopy *self);
void ps_safe_copy_release(PsSafeCopy *self);

gboolean ps_safe_copy_has_orphan(const char *suffix);

/* Takes an orphan over, if there is one. It is then at self->path. */
gboolean ps_safe_copy_adopt(PsSafeCopy *self);

/* Where the adopted work belongs, or NULL. */
char *ps_safe_copy_read_home(const PsSafeCopy *self);

/* For an adopted copy that cannot be read: keeps it under another name, and shows @cause. */
void ps_safe_copy_set_aside(PsSafeCopy *self, GtkWidget *window, const GError *cause);
