#include "formats/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "formats/sandbox.h"
#include "model/text.h"

#define MAX_LINKS 40
#define ACL_ATTRIBUTE "system.posix_acl_access"

/* The helpers that write return 0 or an errno. */

static int
write_and_close(int fd, const char *data, gsize size, gboolean durable)
{
  int problem = 0;

  if (fd < 0)
    return errno;
  while (size > 0 && !problem) {
    ssize_t count = write(fd, data, size);
    if (count >= 0) {
      data += count;
      size -= (gsize) count;
    } else if (errno != EINTR) {
      problem = errno;
    }
  }
  if (!problem && durable && fsync(fd) != 0 && errno != EINVAL)
    problem = errno;
  if (close(fd) != 0 && !problem)
    problem = errno;
  return problem;
}

/* The descriptor that @path is a name for, or -1. Opening such a name afresh would lose the place
 * in a log that is being appended to. */
static int
descriptor_named(const char *path)
{
  guint64 fd = 0;

  if (g_str_equal(path, "/dev/stdout"))
    return STDOUT_FILENO;
  if (!g_str_has_prefix(path, "/dev/fd/") && !g_str_has_prefix(path, "/proc/self/fd/"))
    return -1;
  return g_ascii_string_to_unsigned(strrchr(path, '/') + 1, 10, 0, G_MAXINT, &fd, NULL) ? (int) fd
                                                                                        : -1;
}

/* Unlike realpath(), this also follows a link to a file that is not there yet. */
static char *
follow_links(const char *path)
{
  char *target = g_strdup(path);

  for (int hops = 0; hops < MAX_LINKS && descriptor_named(target) < 0; hops++) {
    g_autofree char *link = g_file_read_link(target, NULL);
    if (!link)
      break;
    g_autofree char *folder = g_path_get_dirname(target);
    g_free(target);
    target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
  }
  return target;
}

/* As far as the user and the file system allow. */
static void
copy_permissions(int fd, const char *path, const GStatBuf *old)
{
  char acl[4096];
  ssize_t acl_size = getxattr(path, ACL_ATTRIBUTE, acl, sizeof acl);

  if (fchown(fd, old->st_uid, old->st_gid) != 0 && fchown(fd, (uid_t) -1, old->st_gid) != 0)
    g_debug("%s cannot keep its group", path);
  (void) fchmod(fd, old->st_mode & 0777);
  if (acl_size > 0)
    (void) fsetxattr(fd, ACL_ATTRIBUTE, acl, (gsize) acl_size, 0);
}

/* Makes a rename outlast a power cut. Not every file system can. */
static void
sync_folder(const char *folder)
{
  (void) write_and_close(open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC), "", 0, TRUE);
}

/* g_file_set_contents() would lose the permissions, and g_file_replace() falls back to overwriting
 * in place. Sets *@outcome where there is more to say than the errno. */
static int
replace_file(
    const char *path, const GStatBuf *old, const char *data, gsize size, const char **outcome)
{
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *temporary = g_build_filename(folder, ".panelscope-XXXXXX", NULL);

  if (old && g_access(path, W_OK) != 0)
    return errno;
  int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
  int problem = fd < 0 ? errno : 0;
  if (problem == EACCES) {
    *outcome = _("Saving makes a new file, which this folder does not allow.");
    return problem;
  }
  if (old)
    *outcome = _("The file is as it was.");
  if (problem)
    return problem;
  if (old)
    copy_permissions(fd, path, old);
  problem = write_and_close(fd, data, size, TRUE);
  if (!problem && g_rename(temporary, path) != 0)
    problem = errno;
  if (problem)
    g_unlink(temporary);
  else
    sync_folder(folder);
  return problem;
}

static int
write_to(const char *path, const char *data, gsize size, const char **outcome)
{
  g_autofree char *target = follow_links(path);
  int fd = descriptor_named(target);
  GStatBuf old;

  if (fd >= 0) {
    (void) fflush(stdout); /* a failure shows again on the next write */
    return write_and_close(dup(fd), data, size, FALSE);
  }
  if (g_stat(path, &old) != 0)
    return errno == ENOENT ? replace_file(target, NULL, data, size, outcome) : errno;
  if (S_ISREG(old.st_mode))
    return replace_file(target, &old, data, size, outcome);
  return write_and_close(open(path, O_WRONLY | O_CLOEXEC), data, size, FALSE);
}

gboolean
ps_output_write(const char *path, gconstpointer data, gssize size, GError **error)
{
  gboolean to_stdout = g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout");
  const char *outcome = NULL;

  if (!to_stdout && !ps_sandbox_check_output(path, error))
    return FALSE;
  int problem = write_to(to_stdout ? "/dev/stdout" : path, data,
                         size < 0 ? strlen(data) : (gsize) size, &outcome);

  if (!problem)
    return TRUE;
  g_autofree char *name = ps_text_plain(to_stdout ? _("standard output") : path, PATH_MAX);
  g_autofree char *cause = g_strjoin(". ", g_strerror(problem), outcome, NULL);
  g_set_error(error, G_IO_ERROR, g_io_error_from_errno(problem), _("%s: cannot write: %s"), name,
              cause);
  ps_sandbox_explain(error);
  return FALSE;
}

gboolean
ps_output_write_bytes(const char *path, GBytes *bytes, GError **error)
{
  return ps_output_write(path, g_bytes_get_data(bytes, NULL), (gssize) g_bytes_get_size(bytes),
                         error);
}
