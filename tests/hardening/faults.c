#include "hardening/faults.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "support/support.h"

void
test_obey_permissions(void)
{
  struct __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3, 0 };
  struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3] = { 0 };

  g_assert_cmpint(syscall(SYS_capget, &header, sets), ==, 0);
  sets[0].effective &= ~CAP_TO_MASK(CAP_DAC_OVERRIDE);
  sets[0].permitted &= ~CAP_TO_MASK(CAP_DAC_OVERRIDE);
  g_assert_cmpint(syscall(SYS_capset, &header, sets), ==, 0);
  /* Or else root would have it back with the next program that it starts. */
  g_assert_cmpint(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), ==, 0);
}

void
test_limit_file_size(gssize bytes)
{
  struct rlimit limit = { 0 };

  g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &limit), ==, 0);
  limit.rlim_cur = bytes < 0 ? limit.rlim_max : (rlim_t) bytes;
  g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &limit), ==, 0);
}

void
assert_only_file(const char *folder, const char *name, const char *contents)
{
  g_autoptr(GDir) files = g_dir_open(test_scratch(folder), 0, NULL);
  g_autofree char *path = g_build_filename(test_scratch(folder), name, NULL);
  g_autofree char *found = test_read(path);

  g_assert_cmpstr(found, ==, contents);
  g_assert_cmpstr(g_dir_read_name(files), ==, name);
  g_assert_null(g_dir_read_name(files));
}
