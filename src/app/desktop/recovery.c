#include "app/desktop/recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "app/dialogs.h"
#include "formats/design-file.h"
#include "model/error.h"

#define COPY_SUFFIX ".panelscope"
#define LOCK_SUFFIX ".lock"
#define DELAY_MS 500

typedef struct {
  PsSession *session;
  char *copy_path, *lock_path; /* NULL while there is no copy */
  int lock;
  guint timeout;
  gboolean has_complained;
} Keeper;

static char *
folder_path(void)
{
  return g_build_filename(g_get_user_state_dir(), "panelscope", "unsaved", NULL);
}

/* Leaves the files as they are. */
static void
release(Keeper *self)
{
  if (self->lock_path && self->lock >= 0)
    close(self->lock);
  g_clear_pointer(&self->copy_path, g_free);
  g_clear_pointer(&self->lock_path, g_free);
}

static gboolean
claim(Keeper *self, const char *stem, GError **error)
{
  g_autofree char *folder = folder_path();

  self->copy_path = g_strconcat(folder, "/", stem, COPY_SUFFIX, NULL);
  self->lock_path = g_strconcat(folder, "/", stem, LOCK_SUFFIX, NULL);
  self->lock = g_mkdir_with_parents(folder, 0700) == 0
                   ? open(self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600)
                   : -1;
  if (self->lock >= 0 && flock(self->lock, LOCK_EX | LOCK_NB) == 0)
    return TRUE;

  const char *cause = g_strerror(errno);
  g_autofree char *name = g_filename_display_name(folder);
  release(self);
  return ps_fail(error, "%s: %s", name, cause);
}

static gboolean
claim_orphan(Keeper *self)
{
  g_autofree char *folder = folder_path();
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

  for (const char *name = NULL; dir && (name = g_dir_read_name(dir));) {
    if (!g_str_has_suffix(name, COPY_SUFFIX))
      continue;
    g_autofree char *stem = g_strndup(name, strlen(name) - strlen(COPY_SUFFIX));
    /* Its window may have saved and let go since the folder was read. */
    if (claim(self, stem, NULL) && g_file_test(self->copy_path, G_FILE_TEST_IS_REGULAR))
      return TRUE;
    release(self);
  }
  return FALSE;
}

static void
discard(Keeper *self)
{
  g_clear_handle_id(&self->timeout, g_source_remove);
  if (self->copy_path) {
    g_unlink(self->copy_path);
    g_unlink(self->lock_path);
  }
  release(self);
}

static gboolean
write_copy(Keeper *self, GError **error)
{
  const char *home = ps_session_get_path(self->session);
  g_autofree char *absolute = home ? g_canonicalize_filename(home, NULL) : g_strdup("");
  g_autofree char *stem = g_uuid_string_random();
  gssize length = (gssize) strlen(absolute);

  if (!self->copy_path && !claim(self, stem, error))
    return FALSE;
  /* The path ends with a NUL, so that half of one is never taken for a whole. */
  if (ftruncate(self->lock, 0) != 0 || pwrite(self->lock, absolute, length + 1, 0) != length + 1)
    return ps_fail(error, "%s", g_strerror(errno));
  return ps_design_save(ps_session_get_design(self->session), self->copy_path, error);
}

static void
on_timeout(gpointer data)
{
  Keeper *self = data;
  g_autoptr(GError) error = NULL;

  self->timeout = 0;
  if (!write_copy(self, &error) && !self->has_complained)
    ps_session_message(self->session, _("Unsaved work would not survive a crash. %s"),
                       error->message);
  self->has_complained = error != NULL;
}

static void
on_changed(Keeper *self)
{
  if (!ps_session_is_modified(self->session))
    discard(self);
  else if (!self->timeout)
    self->timeout = g_timeout_add_once(DELAY_MS, on_timeout, self);
}

/* A window is only destroyed once its work is saved or given up. */
static void
on_closed(Keeper *self, GtkWidget *window)
{
  g_signal_handlers_disconnect_by_data(window, self);
  g_signal_handlers_disconnect_by_data(self->session, self);
  discard(self);
  g_object_unref(self->session);
  g_free(self);
}

static gboolean
restore(Keeper *self, PsWindow *window)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *home = NULL;
  gsize size = 0;
  PsDesign *design = ps_design_load(self->copy_path, &error);

  if (!design) {
    g_autofree char *aside = g_strconcat(self->copy_path, ".unreadable", NULL);
    g_autofree char *name = g_filename_display_name(aside);

    if (g_rename(self->copy_path, aside) == 0) {
      g_prefix_error(&error, _("It is kept as %s.\n\n"), name);
      discard(self);
    }
    release(self);
    ps_dialog_error(GTK_WIDGET(window), _("Could Not Restore Unsaved Work"), error);
    return FALSE;
  }
  gboolean has_home = g_file_get_contents(self->lock_path, &home, &size, NULL) && size > 1 &&
                      home[size - 1] == '\0';
  ps_session_restore(self->session, design, has_home ? home : NULL);
  ps_session_message(self->session, _("Your unsaved work is restored."));
  return TRUE;
}

gboolean
ps_recovery_attach(PsWindow *window, gboolean adopt)
{
  Keeper *self = g_new0(Keeper, 1);

  self->session = g_object_ref(ps_window_get_session(window));
  gboolean restored = adopt && claim_orphan(self) && restore(self, window);
  g_signal_connect_swapped(self->session, "changed", G_CALLBACK(on_changed), self);
  g_signal_connect_swapped(window, "unrealize", G_CALLBACK(on_closed), self);
  return restored;
}

gboolean
ps_recovery_has_orphan(void)
{
  Keeper probe = { 0 };
  gboolean found = claim_orphan(&probe);

  release(&probe);
  return found;
}
