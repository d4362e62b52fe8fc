#include "config.h"

#include "formats/sandbox.h"

#include <gio/gunixmounts.h>
#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "model/text.h"

static gboolean
is_sandboxed(void)
{
  return g_strcmp0(g_getenv("FLATPAK_ID"), PS_APP_ID) == 0;
}

void
ps_sandbox_explain(GError **error)
{
  if (!is_sandboxed() || !error || !g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    return;
  g_autofree char *cause = (*error)->message;
  (*error)->message =
      g_strconcat(cause, "\n",
                  _("The Flatpak sees only the files that it is given. Choose the file in the "
                    "window, pass it through standard input or output as “-”, or share its folder "
                    "with “flatpak run --filesystem=FOLDER”."),
                  NULL);
}

/* The mount that holds @path, which is a real path. */
static GUnixMountEntry *
find_mount(const char *path)
{
  g_autofree char *place = g_strdup(path);
  GUnixMountEntry *mount = NULL;

  while (!(mount = g_unix_mount_at(place, NULL)) && !g_str_equal(place, "/")) {
    g_autofree char *child = place;
    place = g_path_get_dirname(child);
  }
  return mount;
}

/* The sandbox's root, home included, is in memory, and its /tmp is a folder of Flatpak's own. */
static gboolean
is_private(GUnixMountEntry *mount)
{
  const char *origin = g_unix_mount_get_root_path(mount);

  if (g_str_equal(g_unix_mount_get_mount_path(mount), "/"))
    return g_str_equal(g_unix_mount_get_fs_type(mount), "tmpfs");
  return origin && strstr(origin, "/.flatpak/" PS_APP_ID "/");
}

gboolean
ps_sandbox_check_output(const char *path, GError **error)
{
  if (!is_sandboxed())
    return TRUE;
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *place = realpath(g_file_test(path, G_FILE_TEST_EXISTS) ? path : folder, NULL);
  g_autoptr(GUnixMountEntry) mount = place ? find_mount(place) : NULL;
  if (!mount || !is_private(mount))
    return TRUE;

  g_autofree char *name = ps_text_plain(path, PATH_MAX);
  g_set_error(
      error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
      _("%s: not written, because this folder is the sandbox’s own and the file would be lost"),
      name);
  ps_sandbox_explain(error);
  return FALSE;
}
