#include "formats/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formats/sandbox.h"
#include "model/text.h"

/* These helpers return 0 or an errno. */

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

/* g_file_set_contents() would replace a symbolic link and lose the permissions, and
 * g_file_replace() falls back to overwriting in place. */
static int
replace_file(const char *path, const GStatBuf *old, const char *data, gsize size)
{
  g_autofree char *resolved = realpath(path, NULL);
  const char *target = resolved ? resolved : path;
  g_autofree char *folder = g_path_get_dirname(target);
  g_autofree char *temporary = g_build_filename(folder, ".panelscope-XXXXXX", NULL);

  if (old && g_access(target, W_OK) != 0)
    return errno;
  int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
  if (fd < 0)
    return errno;
  if (old)
    (void) fchmod(fd, old->st_mode & 0777); /* some file systems have no modes */
  int problem = write_and_close(fd, data, size, TRUE);
  if (!problem && g_rename(temporary, target) != 0)
    problem = errno;
  if (problem)
    g_unlink(temporary);
  return problem;
}

gboolean
ps_output_write(const char *path, gconstpointer data, gssize size, GError **error)
{
  gsize length = size < 0 ? strlen(data) : (gsize) size;
  gboolean to_stdout = g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout");
  GStatBuf old;
  int problem = 0;

  if (!to_stdout && !ps_sandbox_check_output(path, error))
    return FALSE;
  if (to_stdout) {
    (void) fflush(stdout); /* a failure shows again on the next write */
    problem = write_and_close(dup(STDOUT_FILENO), data, length, FALSE);
  } else if (g_stat(path, &old) != 0) {
    problem = replace_file(path, NULL, data, length);
  } else if (S_ISREG(old.st_mode)) {
    problem = replace_file(path, &old, data, length);
  } else {
    problem = write_and_close(open(path, O_WRONLY | O_CLOEXEC), data, length, FALSE);
  }
  if (problem) {
    g_autofree char *name = ps_text_plain(to_stdout ? _("standard output") : path, PATH_MAX);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(problem), _("%s: cannot write: %s"), name,
                g_strerror(problem));
    ps_sandbox_explain(error);
  }
  return !problem;
}

gboolean
ps_output_write_bytes(const char *path, GBytes *bytes, GError **error)
{
  return ps_output_write(path, g_bytes_get_data(bytes, NULL), (gssize) g_bytes_get_size(bytes),
                         error);
}
