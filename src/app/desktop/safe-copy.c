#include "app/desktop/safe-copy.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "app/dialogs.h"
#include "model/error.h"

#define LOCK_SUFFIX ".lock"
#define DELAY_MS 500

static char *
folder_path(void)
{
  return g_build_filename(g_get_user_state_dir(), "panelscope", "unsaved", NULL);
}

void
ps_safe_copy_release(PsSafeCopy *self)
{
  g_clear_handle_id(&self->timeout, g_source_remove);
  if (self->lock_path && self->lock >= 0)
    close(self->lock);
  g_clear_pointer(&self->home, g_free);
  g_clear_pointer(&self->path, g_free);
  g_clear_pointer(&self->lock_path, g_free);
}

void
ps_safe_copy_discard(PsSafeCopy *self)
{
  if (self->path) {
    g_unlink(self->path);
    g_unlink(self->lock_path);
  }
  ps_safe_copy_release(self);
}

static gboolean
claim(PsSafeCopy *self, const char *stem, GError **error)
{
  g_autofree char *folder = folder_path();

  self->path = g_strconcat(folder, "/", stem, self->suffix, NULL);
  self->lock_path = g_strconcat(folder, "/", stem, LOCK_SUFFIX, NULL);
  self->lock = g_mkdir_with_parents(folder, 0700) == 0
                   ? open(self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600)
                   : -1;
  if (self->lock >= 0 && flock(self->lock, LOCK_EX | LOCK_NB) == 0)
    return TRUE;

  const char *cause = g_strerror(errno);
  g_autofree char *name = g_filename_display_name(folder);
  ps_safe_copy_release(self);
  return ps_fail(error, "%s: %s", name, cause);
}

static gboolean
write_copy(PsSafeCopy *self, GError **error)
{
  g_autofree char *stem = g_uuid_string_random();
  const char *home = self->home ? self->home : "";
  gssize size = (gssize) strlen(home) + 1;

  if (!self->path && !claim(self, stem, error))
    return FALSE;
  /* The home ends with a NUL, so that half of one is never taken for a whole. */
  if (ftruncate(self->lock, 0) != 0 || pwrite(self->lock, home, size, 0) != size)
    return ps_fail(error, "%s", g_strerror(errno));
  return self->write(self->owner, self->path, error);
}

static void
on_timeout(gpointer data)
{
  PsSafeCopy *self = data;
  g_autoptr(GError) error = NULL;

  self->timeout = 0;
  if (!write_copy(self, &error) && !self->has_complained)
    ps_session_message(self->session, _("Unsaved work would not survive a crash. %s"),
                       error->message);
  self->has_complained = error != NULL;
}

void
ps_safe_copy_schedule(PsSafeCopy *self, const char *home)
{
  g_free(self->home);
  self->home = g_strdup(home);
  if (!self->timeout)
    self->timeout = g_timeout_add_once(DELAY_MS, on_timeout, self);
}

gboolean
ps_safe_copy_adopt(PsSafeCopy *self)
{
  g_autofree char *folder = folder_path();
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

  for (const char *name = NULL; dir && (name = g_dir_read_name(dir));) {
    if (!g_str_has_suffix(name, self->suffix))
      continue;
    g_autofree char *stem = g_strndup(name, strlen(name) - strlen(self->suffix));
    /* Its window may have saved and let go since the folder was read. */
    if (claim(self, stem, NULL) && g_file_test(self->path, G_FILE_TEST_IS_REGULAR))
      return TRUE;
    ps_safe_copy_release(self);
  }
  return FALSE;
}

gboolean
ps_safe_copy_has_orphan(const char *suffix)
{
  PsSafeCopy probe = { .suffix = suffix };
  gboolean found = ps_safe_copy_adopt(&probe);

  ps_safe_copy_release(&probe);
  return found;
}

char *
ps_safe_copy_read_home(const PsSafeCopy *self)
{
  g_autofree char *home = NULL;
  gsize size = 0;

  return g_file_get_contents(self->lock_path, &home, &size, NULL) && size > 1 &&
                 home[size - 1] == '\0'
             ? g_steal_pointer(&home)
             : NULL;
}

void
ps_safe_copy_set_aside(PsSafeCopy *self, GtkWidget *window, const GError *cause)
{
  g_autoptr(GError) error = g_error_copy(cause);
  g_autofree char *aside = g_strconcat(self->path, ".unreadable", NULL);
  g_autofree char *name = g_filename_display_name(aside);

  if (g_rename(self->path, aside) == 0) {
    g_prefix_error(&error, _("It is kept as %s.\n\n"), name);
    ps_safe_copy_discard(self);
  }
  ps_safe_copy_release(self);
  ps_dialog_error(window, _("Could Not Restore Unsaved Work"), error);
}
